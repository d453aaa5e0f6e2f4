// Multiplies a sample by a twiddle that changes on every cycle, in PRODUCT_LATENCY cycles.
// The sample is rounded before the multipliers as well as after, which keeps it within one DSP port.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_product #(
    parameter int IN_WIDTH      = 20,
    parameter int DROP          = 2,   // low bits to round away
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18,
    parameter int COARSER       = 0,   // the multipliers' operand has up to this many bits fewer than the result
    parameter bit TO_ODD        = 0,   // 1: the first rounding is to odd, and not to nearest
    parameter bit UNITY         = 0    // 1: the twiddle is always 1, so only round and wait
) (
    input  wire                        clk,
    input  wire                        en,
    /* verilator lint_off UNUSEDSIGNAL */
    input  wire                        negate,   // not with TO_ODD
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire  [     2*IN_WIDTH-1:0] in,
    /* verilator lint_off UNUSEDSIGNAL */  // with UNITY
    input  wire  [2*TWIDDLE_WIDTH-1:0] twiddle,  // TWIDDLE_LATENCY - STREAM_LEAD cycles after `in`
    /* verilator lint_on UNUSEDSIGNAL */
    output logic [    2*OUT_WIDTH-1:0] out
);
  localparam int EARLY_DROP = UNITY ? DROP : IN_WIDTH > OUT_WIDTH - COARSER ? DROP + COARSER : 0;
  localparam int WIDTH = UNITY ? OUT_WIDTH : rtlfft_math_pkg::min(IN_WIDTH, OUT_WIDTH - COARSER);
  localparam int WAIT = rtlfft_pkg::PRODUCT_LATENCY - 1 - (UNITY ? 0 : rtlfft_pkg::MULTIPLY_LATENCY + 1);

  logic [2*WIDTH-1:0] narrowed, operand;

  genvar c;
  generate
    if (TO_ODD && EARLY_DROP > 0) begin : g_to_odd
      for (c = 0; c < 2; c++) begin : g_component
        logic [EARLY_DROP+WIDTH-1:0] wide;  // a pipeline's first rounding also adds the bit of headroom
        logic [WIDTH-1:0] shortened;

        assign wide = (EARLY_DROP + WIDTH)'({in[c*IN_WIDTH+IN_WIDTH-1], in[c*IN_WIDTH+:IN_WIDTH]});
        rtlfft_round_odd #(
            .IN_WIDTH(EARLY_DROP + WIDTH),
            .DROP(EARLY_DROP)
        ) u_shorten (
            .in (wide),
            .out(shortened)
        );
        always_ff @(posedge clk) if (en) narrowed[c*WIDTH+:WIDTH] <= shortened;
      end
    end else begin : g_to_nearest
      rtlfft_round #(
          .IN_WIDTH(IN_WIDTH),
          .DROP(EARLY_DROP),
          .OUT_WIDTH(WIDTH)
      ) u_narrow (
          .clk,
          .en,
          .negate({2{negate}}),
          .in,
          .out(narrowed)
      );
    end
  endgenerate

  rtlfft_delay #(
      .WIDTH(2 * WIDTH),
      .DEPTH(WAIT)
  ) u_wait (
      .clk,
      .en,
      .in (narrowed),
      .out(operand)
  );

  generate
    if (UNITY) begin : g_unity
      assign out = operand;
    end else begin : g_multiply
      localparam int LATE_DROP = TWIDDLE_WIDTH - 2 + DROP - EARLY_DROP;

      logic [2*(WIDTH+TWIDDLE_WIDTH)-1:0] product;
      logic [2*OUT_WIDTH-1:0] rounded;

      rtlfft_multiply #(
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH),
          .DROP(LATE_DROP)
      ) u_multiply (
          .clk,
          .en,
          .in (operand),
          .twiddle,
          .out(product)
      );
      rtlfft_round_off #(
          .IN_WIDTH(WIDTH + TWIDDLE_WIDTH),
          .DROP(LATE_DROP),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_round (
          .in (product),
          .out(rounded)
      );
      always_ff @(posedge clk) if (en) out <= rounded;
    end
  endgenerate
endmodule
