// A pipelined FFT of 2^a * 3^b * 5^c points that takes a sample on every clock, with frames back to back.
//
//   input ----> transform ----> finish ----> reorder ----> output
//   stripping   stages of radix shifts,      natural or
//   a prefix    5, 3 and 2      rounds,      centred,
//                               saturates    a prefix
//
// The algorithm is in rtlfft_mixed_transform. For a power of two this is rtlfft_stream.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed #(
    parameter int POINTS = 1536,  // 6 to 65536, with no prime factor but 2, 3 and 5
    parameter int IN_WIDTH = 16,  // bits in each part of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each part of an output sample; 4 to 50
    parameter int SHIFT = $clog2(POINTS),  // the result is divided by 2^SHIFT; 0 to $clog2(POINTS) + 1
    parameter int TWIDDLE_WIDTH = 18,  // bits in each part of a twiddle factor; 8 to 32
    parameter int GUARD_BITS = 1,  // extra fraction bits kept inside; 0 to 8
    parameter int MULTIPLIERS = 4,  // real multipliers for each complex product; 3 or 4
    parameter int CYCLIC_PREFIX = 0,  // 1: each frame chooses a cyclic prefix
    parameter int DC_CENTRED = 0,  // 1: bins are in the order of numpy.fft.fftshift
    parameter int STRIP_PREFIX = 0,  // 1: a forward frame arrives behind a prefix, which is dropped
    parameter int DSP_WIDTH = MULTIPLIERS == 4 ? 18 : 25  // a wider operand is multiplied in pieces; 16 to 32
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,  // {imaginary, real} in whole bytes
    input wire s_axis_tlast,
    input wire [31:0] s_axis_tuser,  // bit 0: inverse; 31:16: prefix

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 0: inverse; 1: saturated; 2: bad frame; 31:8: bin
);
  localparam int LOG2_N = $clog2(POINTS);

  logic [1:0] unused_passed;

  rtlfft_check #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(OUT_WIDTH),
      .SHIFT(SHIFT),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .GUARD_BITS(GUARD_BITS),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_check (
      .passed(unused_passed[0])
  );
  rtlfft_check_options #(
      .CYCLIC_PREFIX(CYCLIC_PREFIX),
      .DC_CENTRED(DC_CENTRED),
      .STRIP_PREFIX(STRIP_PREFIX)
  ) u_check_options (
      .passed(unused_passed[1])
  );

  generate
    if (POINTS < 6 || POINTS > 65536) begin : g_points
      rtlfft_POINTS_must_be_6_to_65536 stop ();
    end else if (rtlfft_mixed_pkg::is_legal(POINTS) == 0) begin : g_factors
      rtlfft_POINTS_must_be_a_product_of_2s_3s_and_5s_with_no_other_factor stop ();
    end else if (POINTS == 1 << LOG2_N) begin : g_power_of_two
      rtlfft_stream #(
          .LOG2_N(LOG2_N),
          .IN_WIDTH(IN_WIDTH),
          .OUT_WIDTH(OUT_WIDTH),
          .SHIFT(SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .CYCLIC_PREFIX(CYCLIC_PREFIX),
          .DC_CENTRED(DC_CENTRED),
          .STRIP_PREFIX(STRIP_PREFIX),
          .DSP_WIDTH(DSP_WIDTH)
      ) u_stream (
          .*
      );
    end else begin : g_core
      localparam int EVEN = rtlfft_mixed_pkg::circle(POINTS, 2), EVEN_STAGES = $clog2(EVEN);
      localparam int EVEN_BITS = rtlfft_math_pkg::max(EVEN_STAGES, 1);
      localparam int ROUNDED = LOG2_N - EVEN_STAGES + rtlfft_stream_pkg::last_rounding(EVEN_STAGES, 3, EVEN_STAGES);
      localparam int EXTRA = rtlfft_mixed_pkg::extra_bits(POINTS, rtlfft_mixed_pkg::stages(POINTS, EVEN));
      localparam int LSB = rtlfft_width_pkg::data_lsb(LOG2_N, IN_WIDTH, SHIFT, GUARD_BITS, ROUNDED) - EXTRA;
      localparam int WIDTH = rtlfft_width_pkg::pipeline_width(IN_WIDTH, LOG2_N, ROUNDED, LSB);
      localparam int FLUSH_LATENCY = rtlfft_pkg::mixed_flush_latency(POINTS);

      logic advance, hold, en, in_valid, in_inverse, spectrum_valid, finished_valid, out_valid, out_last;
      logic [1:0] out_labels, spectrum_labels;  // {misframed, inverse}
      /* verilator lint_off UNUSEDSIGNAL */  // no frame has an extra shift
      logic [6:0] in_labels, finished_labels;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [LOG2_N-1:0] in_prefix, finished_prefix, out_bin, unused_last_position, unused_position;
      logic [3:0] unused_halvings;
      logic [EVEN_BITS-1:0] unused_even_position, unused_prefix;
      logic [2*IN_WIDTH-1:0] sample;
      logic [2*WIDTH-1:0] spectrum;
      logic [2*OUT_WIDTH:0] finished, result;

      assign en = advance && !hold;

      rtlfft_stream_input #(
          .LOG2_N(LOG2_N),
          .POINTS(POINTS),
          .BITS(LOG2_N),
          .WIDTH(IN_WIDTH),
          .CYCLIC_PREFIX(CYCLIC_PREFIX == 1),
          .STRIP_PREFIX(STRIP_PREFIX == 1)
      ) u_input (
          .clk,
          .rst,
          .en,
          .s_axis_tvalid,
          .s_axis_tready,
          .s_axis_tdata,
          .s_axis_tlast,
          .s_axis_tuser,
          .frame_left(1'b0),
          .last_position(unused_last_position),
          .halvings(unused_halvings),
          .valid(in_valid),
          .position(unused_position),
          .samples(sample),
          .is_inverse(in_inverse),
          .labels(in_labels),
          .prefix(in_prefix)
      );

      // A centred input to an inverse transform of even size only negates odd results, which u_finish does.
      rtlfft_mixed_transform #(
          .POINTS(POINTS),
          .IN_WIDTH(IN_WIDTH),
          .SHIFT(SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH),
          .OUT_WIDTH(WIDTH)
      ) u_transform (
          .clk,
          .rst,
          .en,
          .in_valid,
          .in_centred(DC_CENTRED == 1 && EVEN == 1 && in_inverse),
          .in(sample),
          .out_valid(spectrum_valid),
          .out(spectrum)
      );

      // Results follow a frame's last beat at a fixed time and on consecutive clocks, so delays bring its labels.
      // verilog_format: off  (one line for each delay)
      rtlfft_delay #(.WIDTH(2), .DEPTH(FLUSH_LATENCY)) u_labels (.clk, .en, .in(in_labels[1:0]), .out(spectrum_labels));
      rtlfft_delay #(.WIDTH(LOG2_N), .DEPTH(FLUSH_LATENCY + rtlfft_pkg::FINISH_LATENCY))
          u_prefix (.clk, .en, .in(in_prefix), .out(finished_prefix));
      // verilog_format: on

      rtlfft_stream_finish #(
          .STAGES(EVEN_STAGES),
          .BITS(EVEN_BITS),
          .DC_CENTRED(DC_CENTRED == 1 && EVEN > 1),
          .IN_WIDTH(WIDTH),
          .DROP(SHIFT - LSB),
          .OUT_WIDTH(OUT_WIDTH),
          .WORD(2 * OUT_WIDTH + 1)
      ) u_finish (
          .clk,
          .rst,
          .en,
          .last_position({EVEN_BITS{EVEN > 1}}),
          .in_valid(spectrum_valid),
          .in_prefix({EVEN_BITS{1'b0}}),
          .in_labels({5'd0, spectrum_labels}),
          .in(spectrum),
          .out_valid(finished_valid),
          .out_position(unused_even_position),
          .out_prefix(unused_prefix),
          .out_labels(finished_labels),
          .out(finished)
      );

      rtlfft_mixed_reorder #(
          .POINTS(POINTS),
          .WIDTH(2 * OUT_WIDTH + 1),
          .CYCLIC_PREFIX(CYCLIC_PREFIX == 1),
          .DC_CENTRED(DC_CENTRED == 1)
      ) u_reorder (
          .clk,
          .rst,
          .en(advance),
          .hold,
          .in_valid(finished_valid),
          .in_prefix(CYCLIC_PREFIX == 1 ? finished_prefix : LOG2_N'(1'b0)),
          .in_labels(finished_labels[1:0]),
          .in(finished),
          .out_valid,
          .out_last,
          .out_bin,
          .out_labels,
          .out(result)
      );

      rtlfft_axis_out #(
          .WIDTH(OUT_WIDTH),
          .INDEX_BITS(LOG2_N)
      ) u_output (
          .clk,
          .rst,
          .advance,
          .valid(out_valid),
          .last(out_last),
          .inverse(out_labels[0]),
          .misframed(out_labels[1]),
          .shift(5'd0),
          .index(out_bin),
          .results(result),
          .m_axis_tvalid,
          .m_axis_tready,
          .m_axis_tdata,
          .m_axis_tlast,
          .m_axis_tuser
      );
    end
  endgenerate
endmodule
