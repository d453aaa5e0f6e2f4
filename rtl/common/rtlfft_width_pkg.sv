// Word lengths inside the cores.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_width_pkg;

  // The least shift that a full-size frame may have. Word lengths are set by it, in place of SHIFT.
  function automatic int least_shift(input int shift, input int block_float, input int runtime_shift,
                                     input int min_shift);
    least_shift = block_float != 0 || (runtime_shift != 0 && min_shift < shift) ? min_shift : shift;
  endfunction

  // A smaller frame is shifted by one bit less for each halving, and never by less than 0.
  function automatic logic [4:0] shift_at(input logic [4:0] shift, input logic [3:0] halvings);
    shift_at = shift > {1'b0, halvings} ? shift - {1'b0, halvings} : 5'd0;
  endfunction

  // Bits kept in each part when it is rounded after `stage` radix-2 stages. That is the input, one
  // bit of headroom for a 45-degree turn, the guard bits, and the growth that SHIFT doesn't take
  // back. Below 8 bits, rounding errors alone could use up the headroom.
  function automatic int data_width(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                    input int stage);
    int growth;
    growth = shift < log2_n ? log2_n - shift : 0;
    data_width = in_width + 1 + guard_bits + (stage < growth ? stage : growth);
    if (data_width < 8) data_width = 8;
  endfunction

  // The weight of such a part's lowest bit, as a power of two of the input's.
  function automatic int data_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                  input int stage);
    data_lsb = in_width + 1 + stage - data_width(log2_n, in_width, shift, guard_bits, stage);
  endfunction

  // The same weight in a pipeline that last rounded after stage `rounded`, or never if that is 0.
  function automatic int pipeline_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                      input int rounded);
    pipeline_lsb = rounded == 0 ? 0 : data_lsb(log2_n, in_width, shift, guard_bits, rounded);
  endfunction

  // Bits in each part there after `stage`. Headroom is needed only from the first rounding on.
  function automatic int pipeline_width(input int in_width, input int stage, input int rounded, input int lsb);
    pipeline_width = in_width + stage + (rounded == 0 ? 0 : 1) - lsb;
  endfunction

  // ---- Operands that are too wide for a DSP block (rtlfft_product) ----

  // The block's port for an operand of `width` bits. Only one is wider than 18, and it goes to the
  // wider operand.
  function automatic int port_width(input int width, input int other_width, input int dsp_width);
    port_width = dsp_width == 0 ? width : width >= other_width || dsp_width < 18 ? dsp_width : 18;
  endfunction

  // Bits in a piece below the top one. With its zero sign, it fits either port.
  function automatic int piece_bits(input int dsp_width);
    piece_bits = dsp_width > 0 && dsp_width < 18 ? dsp_width - 1 : 17;
  endfunction

  function automatic int pieces(input int width, input int other_width, input int dsp_width);
    int excess;
    excess = width - port_width(width, other_width, dsp_width);
    pieces = excess <= 0 ? 1 : 2 + (excess - 1) / piece_bits(dsp_width);
  endfunction

  // If the operands are equally wide, x takes the wider port.
  function automatic int partial_products(input int x_width, input int y_width, input int dsp_width);
    partial_products = pieces(x_width, y_width, dsp_width) * pieces(y_width, x_width + 1, dsp_width);
  endfunction

  // The lowest bit of a piece. A single bit too many is a piece of its own, which needs no multiplier.
  function automatic int piece_start(input int width, input int other_width, input int dsp_width, input int piece);
    int bits;
    bits = piece_bits(dsp_width);
    if (piece == pieces(width, other_width, dsp_width)) piece_start = width;
    else if (piece == 0) piece_start = 0;
    else
      piece_start = (piece - 1) * bits + ((width - port_width(width, other_width, dsp_width)) % bits == 1 ? 1 : bits);
  endfunction

  // On xc7, Yosys moves an operand's adder into one DSP block, and silently gives zero to any other that shares the
  // operand. It leaves an adder that has a second reader. Other tools get none, so that they can use their pre-adders.
  /* verilator lint_off UNUSEDPARAM */
`ifdef YOSYS
  localparam bit HOLD_SHARED_ADDERS = 1;
`elsif __slang__
  localparam bit HOLD_SHARED_ADDERS = 1;
`else
  localparam bit HOLD_SHARED_ADDERS = 0;
`endif
  /* verilator lint_on UNUSEDPARAM */

  // ---- Tables ----

  // On iCE40, Yosys corrupts a table in block RAM whose changing columns don't fill groups of 16. So it gets
  // this many more, which nothing reads. Give `columns` as 1 if it is not known how many change.
`ifdef YOSYS
  localparam int COLUMN_GROUP = 16;
`else
  localparam int COLUMN_GROUP = 1;
`endif
  function automatic int spare_columns(input int rows, input int columns);
    spare_columns = rows < 128 ? 0 : COLUMN_GROUP - 1 - (columns - 1) % COLUMN_GROUP;
  endfunction

endpackage
