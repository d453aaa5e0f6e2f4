// One older tap of rtlfft_framer_buffer: a frame of memory that follows the newer tap's accesses, LAG steps behind.
// It needs no reset, because every word is written again before a frame comes out.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_framer_tap #(
    parameter int LOG2_BEATS = 10,
    parameter int BITS       = 10,
    parameter int LAG        = 1,   // 0 or 1
    parameter int WIDTH      = 32
) (
    input wire clk,
    input wire step,
    input wire [BITS+1:0] newer_access,  // {read, replace, address}
    input wire [WIDTH-1:0] newer,  // a step after its access
    output logic [BITS+1:0] access,
    output logic [WIDTH-1:0] out
);
  logic [WIDTH-1:0] arriving;

  rtlfft_delay #(
      .WIDTH(BITS + 2 + WIDTH),
      .DEPTH(LAG)
  ) u_lag (
      .clk,
      .en (step),
      .in ({newer_access, newer}),
      .out({access, arriving})
  );

  generate
    if (LOG2_BEATS == 0) begin : g_register
      always_ff @(posedge clk) if (step && access[BITS+1]) out <= arriving;
    end else begin : g_memory
      logic read, replace, replace_q;
      logic [BITS-1:0] address, address_q;

      assign {read, replace, address} = access;

      always_ff @(posedge clk) if (step) {replace_q, address_q} <= {replace, address};

      rtlfft_ram #(
          .ADDRESS_BITS(BITS),
          .WIDTH(WIDTH)
      ) u_ram (
          .clk,
          .write(step && replace_q),
          .write_address(address_q),
          .write_data(arriving),
          .read(step && read),
          .read_address(address),
          .read_data(out)
      );
    end
  endgenerate
endmodule
