// The stages of the mixed-radix core. Each splits a block of samples by its radix: 5 for as long as that
// divides the block, then 3, then 2. Stages count from 1.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_mixed_pkg;

  function automatic int radix(input int block);
    radix = block % 5 == 0 ? 5 : block % 3 == 0 ? 3 : 2;
  endfunction

  // The largest power of `factor` that divides a block. That is the circle of the stage's twiddles.
  function automatic int circle(input int block, input int factor);
    circle = 1;
    while (block > 0 && block % (circle * factor) == 0) circle = circle * factor;
  endfunction

  function automatic int is_legal(input int points);
    is_legal = points == circle(points, 2) * circle(points, 3) * circle(points, 5) ? 1 : 0;
  endfunction

  // The size of the blocks that are left after `stage`.
  function automatic int block_after(input int points, input int stage);
    int s;
    block_after = points;
    for (s = 0; s < stage; s = s + 1) block_after = block_after / radix(block_after);
  endfunction

  // How many stages it takes to leave blocks of `last` samples.
  function automatic int stages(input int points, input int last);
    int block;
    stages = 0;
    for (block = points; block > last; block = block / radix(block)) stages = stages + 1;
  endfunction

  // The bits of growth after `stage`, which stand for a number of radix-2 stages in rtlfft_width_pkg.
  function automatic int growth(input int points, input int stage);
    growth = $clog2(points / block_after(points, stage));
  endfunction

  // The final rounding comes straight after an odd size's last stage, which keeps more bits so as not to round twice.
  function automatic int extra_bits(input int points, input int stage);
    extra_bits = block_after(points, stage) == 1 ? 2 : 0;
  endfunction

  // The fraction bits in a butterfly's sums: 2 for a quarter, and 4 below the result's lowest, if a product has them.
  function automatic int fraction(input int drop, input int twiddle_width);
    fraction = drop > 2 ? 2 : 4 - drop < twiddle_width - 2 ? 4 - drop : twiddle_width - 2;
  endfunction

  // The last bin of all the stages after `stage`, while the earlier ones give their first results.
  function automatic int last_bin(input int points, input int stage);
    int block, factor;
    last_bin = 0;
    for (block = block_after(points, stage); block > 1; block = block / factor) begin
      factor   = radix(block);
      last_bin = last_bin + (factor - 1) * (points / circle(block, factor));
    end
  endfunction

  // What the bin moves by, modulo the size, when `stage` goes on to its next result and the later ones start again.
  function automatic int bin_step(input int points, input int stage);
    int block;
    block = block_after(points, stage - 1);
    bin_step = (points / circle(block, radix(block)) + points - last_bin(points, stage) % points) % points;
  endfunction

endpackage
