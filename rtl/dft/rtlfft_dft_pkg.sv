// The sizes of rtlfft_dft, and the passes that each needs.
//
// The three lanes take one factor of 3. The passes count from 0, and take the other factors in this order: 3s, 5s, a 2
// if the power of two is odd, and 4s. So the last pass always has radix 4.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_dft_pkg;

  localparam int MOST_SIZES = 128;
  localparam int MOST_PASSES = 8;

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

  // ---- One size ----

  // The radix that takes the next factor out of `left`.
  function automatic int next_radix(input int left);
    next_radix = left <= 1 ? 1 : left % 3 == 0 ? 3 : left % 5 == 0 ? 5 : $clog2(left) % 2 == 1 ? 2 : 4;
  endfunction

  // The product of the radices before `pass`, which is the distance between a butterfly's legs.
  function automatic int span(input int size, input int pass);
    int p;
    span = 1;
    for (p = 0; p < pass; p = p + 1) span = span * next_radix(size / 3 / span);
  endfunction

  // It is 1 after the last pass.
  function automatic int radix(input int size, input int pass);
    radix = next_radix(size / 3 / span(size, pass));
  endfunction

  function automatic int passes(input int size);
    int left;
    passes = 0;
    for (left = size / 3; left > 1; left = left / next_radix(left)) passes = passes + 1;
  endfunction

  // The circle of a pass's twiddles: the power of its prime in the transforms that it completes.
  function automatic int circle(input int size, input int pass);
    int prime, complete;
    prime = radix(size, pass);
    complete = 3 * span(size, pass) * prime;
    if (prime == 4) prime = 2;
    circle = 1;
    while (prime > 1 && complete % (circle * prime) == 0) circle = circle * prime;
  endfunction

  // The input is read in the prime-factor (Good-Thomas) order, in which the digit of each pass weighs size / circle.
  // This is what the index moves by when the digit of `pass` goes on, and those of the earlier passes start again.
  function automatic int input_step(input int size, input int pass);
    int p;
    input_step = size / circle(size, pass);
    for (p = 0; p < pass; p = p + 1) input_step = input_step - (radix(size, p) - 1) * (size / circle(size, p));
    input_step = size > 0 ? (input_step % size + size) % size : 0;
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
