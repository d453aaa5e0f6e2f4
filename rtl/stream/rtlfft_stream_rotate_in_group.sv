// The rotation inside a radix-2^k group, with no multiplier.
//
// A stage's differences need W_16^(4*t1 + 2*t2 + t3), where t1, t2 and t3 are the time bits that the
// rest of the group resolves. The next butterfly takes in t1's -j. Here are t2's W8 and,
// in a group of four, t3's W16.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_rotate_in_group #(
    parameter int TIME_BITS     = 2,   // 2 or 3
    parameter int LANES         = 1,
    parameter int IN_WIDTH      = 19,
    parameter int DROP          = 1,   // low bits to round away
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18
) (
    input wire clk,
    input wire en,
    /* verilator lint_off UNUSEDSIGNAL */  // t1
    input wire [TIME_BITS:0] position,  // {difference, t1, t2, t3}, STREAM_LEAD cycles ahead of `in`
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [LANES-1:0][2*IN_WIDTH-1:0] in,
    output logic [LANES-1:0][2*OUT_WIDTH-1:0] out  // in_group_latency cycles later
);
  localparam int LEAD = rtlfft_pkg::STREAM_LEAD;

  logic by_w8;
  logic [LANES-1:0][2*OUT_WIDTH-1:0] after_w8;

  rtlfft_delay #(
      .DEPTH(LEAD)
  ) u_by_w8 (
      .clk,
      .en,
      .in (position[TIME_BITS] && position[TIME_BITS-2]),
      .out(by_w8)
  );

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane++) begin : g_lane
      rtlfft_stream_rotate_w8 #(
          .IN_WIDTH(IN_WIDTH),
          .DROP(DROP),
          .OUT_WIDTH(OUT_WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH)
      ) u_rotate_w8 (
          .clk,
          .en,
          .rotate(by_w8),
          .in(in[lane]),
          .out(after_w8[lane])
      );
    end

    if (TIME_BITS == 2) begin : g_w8_only
      assign out = after_w8;
    end else begin : g_w16
      logic by_w16;
      logic [LANES*2*OUT_WIDTH-1:0] rotated, straight;

      rtlfft_delay #(
          .DEPTH(LEAD + rtlfft_pkg::W8_LATENCY + rtlfft_pkg::ROTATE_LATENCY)
      ) u_by_w16 (
          .clk,
          .en,
          .in (position[TIME_BITS] && position[0]),
          .out(by_w16)
      );
      rtlfft_delay #(
          .WIDTH(LANES * 2 * OUT_WIDTH),
          .DEPTH(rtlfft_pkg::ROTATE_LATENCY)
      ) u_straight (
          .clk,
          .en,
          .in (after_w8),
          .out(straight)
      );
      for (lane = 0; lane < LANES; lane++) begin : g_lane
        rtlfft_rotate_const #(
            .LOG2_N(4),
            .INDEX(1),
            .WIDTH(OUT_WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(0)
        ) u_rotate_w16 (
            .clk,
            .en,
            .in (after_w8[lane]),
            .out(rotated[lane*2*OUT_WIDTH+:2*OUT_WIDTH])
        );
      end
      always_ff @(posedge clk) if (en) out <= by_w16 ? rotated : straight;
    end
  endgenerate
endmodule
