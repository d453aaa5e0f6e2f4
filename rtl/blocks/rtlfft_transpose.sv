// The corner turn between the two passes of a two-dimensional transform. It takes R = 2^LOG2_ROWS frames of N samples,
// and gives N frames of R samples, in one matrix of memory.
//
//   input --> core --> output
/* verilator lint_off TIMESCALEMOD */
module rtlfft_transpose #(
    parameter int LOG2_N = 10,  // an input frame has 2^LOG2_N samples; 3 to 16
    parameter int IN_WIDTH = 16,  // bits in each component of a sample; 4 to 50
    parameter int CHANNELS = 1,  // interleaved signals; a power of two up to 64
    parameter int REAL_INPUT = 0,  // 1: the samples on both sides are real
    parameter int LOG2_ROWS = 6  // a matrix has 2^LOG2_ROWS frames, and at most 2^22 samples; 1 to 16
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,  // on each frame's last beat
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [31:0] s_axis_tuser,  // on a matrix's first beat; bit 0: inverse, which is passed on
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(IN_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 0: inverse; 2: bad matrix; 31:8: the sample's place in its frame
);
  localparam int COMPONENTS = REAL_INPUT == 1 ? 1 : 2;
  localparam int LOG2_CHANNELS = $clog2(CHANNELS);

  logic unused_passed;

  rtlfft_check_block #(
      .LOG2_N(LOG2_N),
      .CHANNELS(CHANNELS),
      .REAL_INPUT(REAL_INPUT),
      .LOG2_ROWS(LOG2_ROWS)
  ) u_check_block (
      .passed(unused_passed)
  );

  generate
    if (IN_WIDTH < 4 || IN_WIDTH > 50) begin : g_in_width
      rtlfft_IN_WIDTH_must_be_4_to_50 stop ();  // export: omit
    end else if (LOG2_ROWS < 1 || LOG2_ROWS > 16) begin : g_log2_rows
      rtlfft_LOG2_ROWS_must_be_1_to_16 stop ();  // export: omit
    end else if (LOG2_N > 0 && LOG2_N + LOG2_ROWS + LOG2_CHANNELS <= 22) begin : g_block
      localparam int IN_BITS = LOG2_N + LOG2_CHANNELS, OUT_BITS = LOG2_ROWS + LOG2_CHANNELS;  // of a position

      logic accepted, in_ready, wrong_tlast, advance, out_valid, out_inverse, out_misframed;
      logic [ IN_BITS-1:0] in_position;
      logic [OUT_BITS-1:0] out_position;
      logic [COMPONENTS*IN_WIDTH-1:0] samples, out;

      rtlfft_axis_in #(
          .COMPONENTS(COMPONENTS),
          .WIDTH(IN_WIDTH)
      ) u_input (
          .ready(in_ready),
          .last (&in_position),
          .*
      );

      // verilog_format: off  (the same for each side)
      rtlfft_counter #(.BITS(IN_BITS))
          u_in_position (.clk, .rst, .step(accepted), .top({IN_BITS{1'b1}}), .count(in_position));
      rtlfft_counter #(.BITS(OUT_BITS))
          u_out_position (.clk, .rst, .step(advance && out_valid), .top({OUT_BITS{1'b1}}), .count(out_position));
      // verilog_format: on

      rtlfft_transpose_core #(
          .LOG2_N(LOG2_N),
          .LOG2_ROWS(LOG2_ROWS),
          .LOG2_CHANNELS(LOG2_CHANNELS),
          .WIDTH(COMPONENTS * IN_WIDTH)
      ) u_core (
          .in_valid(accepted),
          .in_inverse(s_axis_tuser[rtlfft_tuser_pkg::INVERSE]),
          .in_misframed(wrong_tlast),
          .in(samples),
          .*
      );

      rtlfft_axis_out #(
          .COMPONENTS(COMPONENTS),
          .WIDTH(IN_WIDTH),
          .INDEX_BITS(OUT_BITS)
      ) u_output (
          .valid(out_valid),
          .last(&out_position),
          .inverse(out_inverse),
          .saturated(1'b0),
          .misframed(out_misframed),
          .shift(5'd0),
          .index(out_position),
          .samples(out),
          .*
      );
    end
  endgenerate
endmodule
