// Turns a sample of two integers into binary32 components, in FROM_FIXED_LATENCY cycles. Each is rounded to nearest with
// ties to even. Below the normal range it becomes zero, and above it infinity. Both keep their sign.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_float_from_fixed #(
    parameter int WIDTH = 33
) (
    input  wire                clk,
    input  wire                en,
    input  wire                is_nan,     // both results are NaN, whatever `in` holds
    input  wire  [        9:0] exponent,   // the biased exponent of the integer 1, in two's complement
    input  wire  [2*WIDTH-1:0] in,
    output logic               overflows,
    output logic [       63:0] out
);
  localparam logic [31:0] QUIET_NAN = 32'h7fc0_0000;

  logic late_nan;
  logic [1:0] negative, is_infinite;
  logic [9:0] late_exponent;

  rtlfft_delay #(
      .WIDTH(13),
      .DEPTH(rtlfft_pkg::FROM_FIXED_LATENCY - 1)
  ) u_wait (
      .clk,
      .en,
      .in ({is_nan, exponent, in[2*WIDTH-1], in[WIDTH-1]}),
      .out({late_nan, late_exponent, negative})
  );

  genvar c;
  generate
    for (c = 0; c < 2; c++) begin : g_component
      logic zero, is_tiny;
      logic [WIDTH-1:0] value;
      logic [WIDTH-2:0] magnitude_q;  // no result reaches the negative rail
      logic [7:0] top_bit;
      logic [9:0] biased;
      logic [22:0] fraction;
      logic [31:0] word_q;

      assign value = in[c*WIDTH+:WIDTH];
      always_ff @(posedge clk)
        if (en)
          magnitude_q <= (value[WIDTH-2:0] ^ {(WIDTH - 1) {value[WIDTH-1]}}) + (WIDTH - 1)'(value[WIDTH-1]);

      rtlfft_normalise #(
          .IN_WIDTH(WIDTH - 1),
          .LSB_EXPONENT(0)
      ) u_normalise (
          .clk,
          .en,
          .in(magnitude_q),
          .less(5'd0),
          .zero,
          .exponent(top_bit),
          .fraction
      );

      assign biased = late_exponent + 10'(top_bit);
      assign is_tiny = zero || biased[9] || biased == 0;
      assign is_infinite[c] = !is_tiny && (biased[8] || &biased[7:0]);

      always_ff @(posedge clk)
        if (en) begin
          if (late_nan) word_q <= QUIET_NAN;
          else if (is_tiny || is_infinite[c]) word_q <= {negative[c], {8{is_infinite[c]}}, 23'd0};
          else word_q <= {negative[c], biased[7:0], fraction};
        end
      assign out[32*c+:32] = word_q;
    end
  endgenerate

  always_ff @(posedge clk) if (en) overflows <= !late_nan && |is_infinite;
endmodule
