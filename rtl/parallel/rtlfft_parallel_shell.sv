// Everything in a fully parallel core but its transform: the ports, flow control, bit reversal
// and final rounding. The transform sits between `samples` and `spectrum`.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_parallel_shell #(
    parameter int LOG2_N        = 4,
    parameter int IN_WIDTH      = 16,
    parameter int OUT_WIDTH     = 16,
    parameter int SHIFT         = 4,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int GUARD_BITS    = 1,
    parameter int MULTIPLIERS   = 4,
    parameter int WIDTH         = 18,  // bits in each component of `samples`
    parameter int LATENCY       = 15   // of the whole core
) (
    input wire clk,
    input wire rst,

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [(2**LOG2_N)*2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,
    /* verilator lint_off UNUSEDSIGNAL */  // the other bits are reserved
    input wire [31:0] s_axis_tuser,
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(2**LOG2_N)*2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser,

    output logic en,  // the transform's clock enable
    output logic [(2**LOG2_N)*2*WIDTH-1:0] samples,  // in bit-reversed order
    input wire [2**LOG2_N-1:0][2*(WIDTH+LOG2_N)-1:0] spectrum
);
  localparam int N = 1 << LOG2_N;
  localparam int FRACTION = WIDTH - 1 - IN_WIDTH;
  localparam int FINISH = rtlfft_pkg::FINISH_LATENCY;

  logic unused_passed;

  rtlfft_check #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(OUT_WIDTH),
      .SHIFT(SHIFT),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .GUARD_BITS(GUARD_BITS),
      .MULTIPLIERS(MULTIPLIERS),
      .CONSTANTS(1'b1)
  ) u_check (
      .passed(unused_passed)
  );

  logic accepted, in_inverse, in_misframed, spectrum_inverse, valid, inverse, misframed;
  logic [N*2*IN_WIDTH-1:0] in, frame;
  logic [N-1:0][2*OUT_WIDTH-1:0] results;
  logic [N-1:0] saturated;

  rtlfft_axis_in #(
      .LANES(N),
      .WIDTH(IN_WIDTH)
  ) u_in (
      .clk,
      .rst,
      .s_axis_tvalid,
      .s_axis_tready,
      .s_axis_tdata,
      .s_axis_tlast,
      .ready(en),
      .last(1'b1),
      .accepted,
      .wrong_tlast(in_misframed),
      .samples(in)
  );
  rtlfft_direction #(
      .LANES(N),
      .WIDTH(IN_WIDTH)
  ) u_exchange (
      .clk,
      .accepted,
      .first(1'b1),
      .in_inverse(s_axis_tuser[rtlfft_tuser_pkg::INVERSE]),
      .in,
      .inverse(in_inverse),
      .out(frame)
  );

  // Each component gains a bit of headroom above, and its guard bits below.
  function automatic logic [N*2*WIDTH-1:0] reversed(input logic [N*2*IN_WIDTH-1:0] natural);
    logic [IN_WIDTH-1:0] value;
    for (int n = 0; n < N; n++)
    for (int c = 0; c < 2; c++) begin
      value = natural[(2*rtlfft_math_pkg::reverse_bits(n, LOG2_N)+c)*IN_WIDTH+:IN_WIDTH];
      reversed[(2*n+c)*WIDTH+:WIDTH] = WIDTH'({value[IN_WIDTH-1], value}) << FRACTION;
    end
  endfunction

  always_ff @(posedge clk) if (en) samples <= reversed(frame);

  genvar k;
  generate
    for (k = 0; k < N; k++) begin : g_bin
      rtlfft_finish #(
          .IN_WIDTH(WIDTH + LOG2_N),
          .DROP(FRACTION + SHIFT),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_finish (
          .clk,
          .en,
          .negate(2'b00),
          .swap(spectrum_inverse),
          .in(spectrum[k]),
          .out({saturated[k], results[k]})
      );
    end
  endgenerate

  rtlfft_valid_delay #(
      .DEPTH(LATENCY)
  ) u_valid (
      .clk,
      .rst,
      .en,
      .in (accepted),
      .out(valid)
  );
  rtlfft_delay #(
      .DEPTH(LATENCY)
  ) u_misframed (
      .clk,
      .en,
      .in (in_misframed),
      .out(misframed)
  );
  rtlfft_delay #(
      .DEPTH(LATENCY - FINISH)
  ) u_direction (
      .clk,
      .en,
      .in (in_inverse),
      .out(spectrum_inverse)
  );
  rtlfft_delay #(
      .DEPTH(FINISH)
  ) u_inverse (
      .clk,
      .en,
      .in (spectrum_inverse),
      .out(inverse)
  );

  rtlfft_axis_out #(
      .LANES(N),
      .WIDTH(OUT_WIDTH)
  ) u_out (
      .clk,
      .rst,
      .advance(en),
      .valid,
      .last(1'b1),
      .inverse,
      .saturated(|saturated),
      .misframed,
      .shift(5'd0),
      .index(1'b0),
      .samples(results),
      .m_axis_tvalid,
      .m_axis_tready,
      .m_axis_tdata,
      .m_axis_tlast,
      .m_axis_tuser
  );
endmodule
