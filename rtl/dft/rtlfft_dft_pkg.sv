// The sizes of rtlfft_dft, and the passes that each needs.
//
// The three lanes take one factor of 3. The passes count from 0, and take the other factors in this order: 3s, 5s, a 2
// if the power of two is odd, and 4s. So the last pass always has radix 4.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_dft_pkg;

  localparam int MOST_SIZES = 128;
  localparam int MOST_PASSES = 8;
  localparam int PASS_BITS = 3 * 32;

  function automatic int is_legal(input int size);
    int left, factor;
    left = size;
    for (factor = 2; factor <= 5; factor = factor + 1) while (left > 1 && left % factor == 0) left = left / factor;
    is_legal = size % 12 == 0 && left == 1 ? 1 : 0;
  endfunction

  // Each size up to `points` in 16 bits, with the smallest in the low bits, and zeros after the last.
  function automatic logic [MOST_SIZES*16-1:0] sizes(input int points);
    int size;
    sizes = '0;
    for (size = points; size > 0; size = size - 12)
    if (is_legal(size) != 0) sizes = {sizes[(MOST_SIZES-1)*16-1:0], size[15:0]};
  endfunction

  function automatic int count_sizes(input int points);
    int size;
    count_sizes = 0;
    for (size = points; size > 0; size = size - 12) count_sizes = count_sizes + is_legal(size);
  endfunction

  // The largest power of `prime` in any size up to `points`, and at least its square, or 8.
  function automatic int largest_circle(input int points, input int prime);
    int others;
    others = prime == 2 ? 3 : prime == 3 ? 4 : 12;
    largest_circle = prime == 2 ? 8 : prime * prime;
    while (prime > 1 && largest_circle * prime * others <= points) largest_circle = largest_circle * prime;
  endfunction

  // The bits in an exponent on any of those three circles.
  function automatic int exponent_bits(input int points);
    int prime;
    exponent_bits = 0;
    for (prime = 2; prime <= 5; prime = 2 * prime - 1)
    if (largest_circle(points, prime) > 1 << exponent_bits) exponent_bits = $clog2(largest_circle(points, prime));
  endfunction

  // Three ints for each pass of a size, with the first pass lowest, and zeros after the last. From the lowest up:
  //
  //   radix
  //   circle   that of its twiddles: the power of its prime in the transforms that it completes
  //   step     what the input's index moves by when its digit goes on, and the earlier digits start again
  //
  // The input is read in the prime-factor (Good-Thomas) order, in which a pass's digit weighs size / circle.
  // It is all one function, because Yosys takes minutes if each entry of a table costs several calls.
  function automatic logic [MOST_PASSES*PASS_BITS-1:0] plan(input int size);
    int pass, left, radix, circle, earlier_radix, rewind, step;
    plan   = '0;
    pass   = 0;
    circle = 3;
    radix  = 3;
    rewind = 0;
    left   = size / 3;
    while (left > 1) begin
      earlier_radix = radix;
      radix = left % 3 == 0 ? 3 : left % 5 == 0 ? 5 : $clog2(left) % 2 == 1 ? 2 : 4;
      circle = radix == earlier_radix || earlier_radix == 2 ? circle * radix : radix;
      step = (size / circle + size - rewind) % size;
      plan[pass*PASS_BITS+:PASS_BITS] = {step, circle, radix};

      rewind = (rewind + (radix - 1) * (size / circle)) % size;
      left = left / radix;
      pass = pass + 1;
    end
  endfunction

  // ---- Word lengths ----

  // The bits in a component between passes. They are two fewer where the input's own rounding noise, which grows with
  // the square root of the size, is above the output's lowest bit at the least shift.
  function automatic int width(input int log2_n, input int in_width, input int least_shift, input int guard_bits);
    width = in_width + 1 + guard_bits + (least_shift < log2_n ? log2_n - least_shift : 0);
    if (2 * least_shift + 4 <= log2_n) width = width - 2;
    if (width < 8) width = 8;
  endfunction

endpackage
