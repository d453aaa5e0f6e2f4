// Each of the fully parallel cores: one tree of butterflies and rotations, in a shell that serves the ports.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_parallel_core #(
    parameter int LOG2_N = 4,
    parameter int IN_WIDTH = 16,
    parameter int OUT_WIDTH = 16,
    parameter int SHIFT = 4,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int GUARD_BITS = 1,
    parameter int MULTIPLIERS = 4,
    parameter int RADIX = 2,
    parameter bit WRITTEN_OUT = 0,  // 1: the butterfly is, for a radix of 2, 4 or 8
    parameter bit SPLIT = 0  // 1: split radix
) (
    input wire clk,
    input wire rst,

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [(2**LOG2_N)*2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,
    input wire [31:0] s_axis_tuser,

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(2**LOG2_N)*2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser
);
  localparam int WIDTH = rtlfft_width_pkg::data_width(LOG2_N, IN_WIDTH, SHIFT, GUARD_BITS, 0);
  localparam int LOG2_RADIX = rtlfft_math_pkg::max(1, $clog2(RADIX));
  localparam int LATENCY = SPLIT ? rtlfft_pkg::split_radix_latency(
      LOG2_N
  ) : rtlfft_pkg::parallel_latency(
      LOG2_N, RADIX
  );

  logic en;
  logic [2**LOG2_N-1:0][2*WIDTH-1:0] samples;  // in bit-reversed order
  logic [2**LOG2_N-1:0][2*(WIDTH+LOG2_N)-1:0] spectrum;

  generate
    if (LOG2_N < 1 || LOG2_N > 10) begin : g_log2_n
      rtlfft_LOG2_N_must_be_1_to_10 stop ();  // export: omit
    end else if (RADIX != 1 << LOG2_RADIX) begin : g_radix
      rtlfft_RADIX_must_be_a_power_of_two_from_2 stop ();  // export: omit
    end else begin : g_core
      rtlfft_parallel_shell #(
          .LOG2_N(LOG2_N),
          .IN_WIDTH(IN_WIDTH),
          .OUT_WIDTH(OUT_WIDTH),
          .SHIFT(SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .WIDTH(WIDTH),
          .LATENCY(LATENCY)
      ) u_shell (
          .*
      );

      if (SPLIT) begin : g_split_radix
        // export: keep if CORE == "split-radix"
        rtlfft_split_radix_tree #(
            .LOG2_N(LOG2_N),
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_tree (
            .clk,
            .en,
            .in (samples),
            .out(spectrum)
        );
        // export: end
      end else if (!WRITTEN_OUT) begin : g_any_radix
        // export: keep if CORE == "parallel"
        rtlfft_dit #(
            .LOG2_N(LOG2_N),
            .LOG2_RADIX(LOG2_RADIX),
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_tree (
            .clk,
            .en,
            .in (samples),
            .out(spectrum)
        );
        // export: end
      end else if (RADIX == 2) begin : g_radix2
        // export: keep if CORE == "radix2"
        rtlfft_radix2_tree #(
            .LOG2_N(LOG2_N),
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_tree (
            .clk,
            .en,
            .in (samples),
            .out(spectrum)
        );
        // export: end
      end else begin : g_radix4_or_8
        // export: keep if CORE in ["radix4", "radix8"]
        rtlfft_radix_tree #(
            .LOG2_N(LOG2_N),
            .LOG2_RADIX(LOG2_RADIX),
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_tree (
            .clk,
            .en,
            .in (samples),
            .out(spectrum)
        );
        // export: end
      end
    end
  endgenerate
endmodule
