// The lowest bit of each field of s_axis_tuser. These are not a struct, because Icarus 11 fails on a package's.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_tuser_pkg;

  /* verilator lint_off UNUSEDPARAM */  // no core has them all
  localparam int INVERSE = 0;
  localparam int SHIFT = 3;  // 5 bits
  localparam int LOG2_SIZE = 8;  // 5 bits
  localparam int PREFIX = 16;  // 16 bits

  // rtlfft_dft has this in place of the last two.
  localparam int SIZE = 16;  // 16 bits

  // The spectrometer has these in their place.
  localparam int PEAK_HOLD = 1;
  localparam int LOG2_FRAMES = 3;  // 5 bits
  /* verilator lint_on UNUSEDPARAM */

endpackage
