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

  // Bits kept in each component when it is rounded after `stage` radix-2 stages. That is the input, one
  // bit of headroom for a rotation by 45 degrees, the guard bits, and the growth that SHIFT doesn't take
  // back. Below 8 bits, rounding errors alone could use up the headroom.
  function automatic int data_width(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                    input int stage);
    int growth;
    growth = shift < log2_n ? log2_n - shift : 0;
    data_width = in_width + 1 + guard_bits + (stage < growth ? stage : growth);
    if (data_width < 8) data_width = 8;
  endfunction

  // The weight of such a component's lowest bit, as a power of two of the input's.
  function automatic int data_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                  input int stage);
    data_lsb = in_width + 1 + stage - data_width(log2_n, in_width, shift, guard_bits, stage);
  endfunction

  // The same weight in a pipeline that last rounded after stage `rounded`, or never if that is 0.
  function automatic int pipeline_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                      input int rounded);
    pipeline_lsb = rounded == 0 ? 0 : data_lsb(log2_n, in_width, shift, guard_bits, rounded);
  endfunction

  // Bits in each component there after `stage`. Headroom is needed only from the first rounding on.
  function automatic int pipeline_width(input int in_width, input int stage, input int rounded, input int lsb);
    pipeline_width = in_width + stage + (rounded == 0 ? 0 : 1) - lsb;
  endfunction

  // The bits by which a filter bank's sum can pass full scale. Its coefficients' magnitudes add up to less than 2 over
  // four taps, and to less than 4 over sixteen.
  function automatic int tap_headroom(input int taps);
    tap_headroom = taps > 4 ? 2 : taps > 1 ? 1 : 0;
  endfunction

endpackage
