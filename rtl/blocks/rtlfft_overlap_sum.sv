// Adds to each sample of a frame what the earlier frames left at its place. The result comes a cycle later.
//
// The first HOP sums are finished. Each of the others is needed HOP places earlier in the next frame, which is
// N - HOP samples later. So the memory is a delay line of that length.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_overlap_sum #(
    parameter int LOG2_N     = 10,
    parameter int HOP        = 512,
    parameter int COMPONENTS = 2,
    parameter int WIDTH      = 33    // must hold a sum
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,
    input wire [COMPONENTS*WIDTH-1:0] in,

    output logic out_valid,  // the sum is finished
    output logic out_ends,  // a frame's last sample has been added
    output logic [COMPONENTS*WIDTH-1:0] out
);
  localparam int OVERLAP = (1 << LOG2_N) - HOP, WORD = COMPONENTS * WIDTH;
  localparam int LAST_FINISHED = HOP - 1, LAST_OVERLAPPED = OVERLAP - 1;

  logic step, finishes_q, overlaps_q;
  logic [LOG2_N-1:0] position_q;
  logic [  WORD-1:0] earlier;

  assign step = en && in_valid;

  always_ff @(posedge clk)
    if (rst) begin
      {position_q, finishes_q, overlaps_q, out_valid, out_ends} <= {LOG2_N'(1'b0), 4'b1000};
    end else if (en) begin
      {out_valid, out_ends} <= {in_valid && finishes_q, in_valid && &position_q};
      if (in_valid) begin
        position_q <= position_q + 1'b1;
        finishes_q <= &position_q || (finishes_q && position_q != LAST_FINISHED[LOG2_N-1:0]);
        overlaps_q <= OVERLAP > 0 && (&position_q || (overlaps_q && position_q != LAST_OVERLAPPED[LOG2_N-1:0]));
      end
    end

  genvar c;
  generate
    for (c = 0; c < COMPONENTS; c++) begin : g_component
      logic [WIDTH-1:0] sum_q;

      always_ff @(posedge clk) if (step) sum_q <= in[c*WIDTH+:WIDTH] + (overlaps_q ? earlier[c*WIDTH+:WIDTH] : '0);
      assign out[c*WIDTH+:WIDTH] = sum_q;
`ifdef RTLFFT_COUNT
      if (OVERLAP > 0) begin : g_count
        initial $display("real_adders=1");
      end
`endif
    end

    // `out` is the line's first register.
    if (OVERLAP < 4) begin : g_registers
      rtlfft_delay #(
          .WIDTH(WORD),
          .DEPTH(rtlfft_math_pkg::max(OVERLAP - 1, 0))
      ) u_line (
          .clk,
          .en (step),
          .in (out),
          .out(earlier)
      );
    end else begin : g_memory
      localparam int WORDS = OVERLAP - 2, LAST_WORD = WORDS - 1, BITS = $clog2(WORDS);

      logic [BITS-1:0] read_address, write_address_q;
      logic [WORD-1:0] word;

      rtlfft_counter #(
          .BITS(BITS),
          .ANY_TOP(1)
      ) u_address (
          .clk,
          .rst,
          .step,
          .top  (LAST_WORD[BITS-1:0]),
          .count(read_address)
      );
      rtlfft_ram #(
          .ADDRESS_BITS(BITS),
          .WORDS(WORDS),
          .WIDTH(WORD)
      ) u_line (
          .clk,
          .write(step),
          .write_address(write_address_q),
          .write_data(out),
          .read(step),
          .read_address,
          .read_data(word)
      );

      always_ff @(posedge clk) begin
        if (rst) write_address_q <= LAST_WORD[BITS-1:0];
        else if (step) write_address_q <= read_address;
        if (step) earlier <= word;
      end
    end
  endgenerate
endmodule
