// What the logic beside a core must know: the width of a component on its ports, and its latency.
// The rest is the latency of the cores' modules, and is internal. It is here because Icarus cannot
// evaluate a function that calls into another package.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_pkg;

  // ---- Shared modules, in cycles ----

  localparam int MULTIPLY_LATENCY = 4;  // rtlfft_multiply
  localparam int ROTATE_LATENCY = MULTIPLY_LATENCY;  // rtlfft_rotate_const
  localparam int TWIDDLE_LATENCY = 4;  // rtlfft_twiddle
  localparam int FINISH_LATENCY = 2;  // rtlfft_finish
  localparam int BLOCK_FLOAT_LATENCY = 3;  // rtlfft_block_float

  // rtlfft_rescale, which takes a cycle more with per-frame scaling.
  function automatic int finish_latency(input int per_frame_scaling);
    finish_latency = FINISH_LATENCY + per_frame_scaling;
  endfunction

  // rtlfft_shared_products, in steps of `reuse` cycles.
  function automatic int shared_latency(input int reuse);
    shared_latency = reuse > 4 ? 1 : reuse > 2 ? 2 : 3;
  endfunction

  // The steps for a complex product.
  function automatic int multiply_latency(input int reuse);
    multiply_latency = reuse == 1 ? MULTIPLY_LATENCY : shared_latency(reuse);
  endfunction

  // ---- Modules of the fully parallel cores ----

  // One factored butterfly of 2^log2_n points: a layer of adders for each bit, and a layer of
  // rotations between one pair of bits and the next.
  function automatic int butterfly_latency(input int log2_n);
    butterfly_latency = log2_n == 0 ? 0 : log2_n + (log2_n - 1) / 2 * ROTATE_LATENCY;
  endfunction

  // rtlfft_dit. Below 8 points the only twiddles are 1 and -j, which take no cycle.
  function automatic int dit_latency(input int log2_n, input int log2_radix);
    int left;
    dit_latency = 0;
    for (left = log2_n; left > 2 && left > log2_radix; left = left - log2_radix)
    dit_latency = dit_latency + ROTATE_LATENCY + butterfly_latency(log2_radix);
    dit_latency = dit_latency + butterfly_latency(left);
  endfunction

  // rtlfft_split_radix_tree. Its longest path runs through the quarter-size transforms.
  function automatic int split_tree_latency(input int log2_n);
    split_tree_latency = butterfly_latency(log2_n);
  endfunction

  // ---- Modules of the streaming core ----

  localparam int STREAM_LEAD = 2;  // cycles by which a valid flag runs ahead of its samples
  localparam int BLOCK_RAM_WORDS = 64;  // a delay line this long is taken to be in block RAM
  localparam int W8_LATENCY = 4;  // rtlfft_stream_rotate_w8
  // rtlfft_stream_product waits for its twiddle, multiplies and rounds.
  localparam int PRODUCT_LATENCY = TWIDDLE_LATENCY - STREAM_LEAD + MULTIPLY_LATENCY + 1;

  // rtlfft_stream_rotate_in_group: W8, and with a third time bit W16.
  function automatic int in_group_latency(input int time_bits);
    in_group_latency = time_bits < 2 ? 0 : W8_LATENCY + (time_bits == 3 ? ROTATE_LATENCY + 1 : 0);
  endfunction

  // rtlfft_stream_commutator, from a beat of a block's second half to its valid flag at the output.
  function automatic int commutator_latency(input int block_bits, input int first);
    commutator_latency = (first != 0 ? 0 : STREAM_LEAD) + (1 << block_bits >= BLOCK_RAM_WORDS ? 1 : 0);
  endfunction

  // rtlfft_stream_merge. A frame of one beat needs no commutator, and no rotation between lanes.
  function automatic int stream_merge_latency(input int stages, input int log2_lanes);
    stream_merge_latency = log2_lanes == 0 ? 0 : 1 + (stages == 0 ? 0 : PRODUCT_LATENCY) + dit_latency(log2_lanes, 2);
  endfunction

  // From a frame's last beat in the input register to its first beat of unrounded results. A stage
  // takes a cycle, a product follows each group but the last, and the groups are as even as can be.
  // With lanes, each stage also has a commutator, and the results wait for half a frame less a cycle besides.
  function automatic int stream_flush_latency(input int stages, input int log2_lanes, input int group_stages);
    int groups, group, size, stage;
    groups = (stages + group_stages - 1) / group_stages;
    stream_flush_latency = STREAM_LEAD + stages + stream_merge_latency(stages, log2_lanes);
    for (group = 0; group < groups; group = group + 1) begin
      size = (stages + group) / groups;
      stream_flush_latency = stream_flush_latency + in_group_latency(size - 1) + in_group_latency(size - 2);
      if (group > 0) stream_flush_latency = stream_flush_latency + PRODUCT_LATENCY;
    end
    for (stage = 1; stage <= stages && log2_lanes > 0; stage = stage + 1)
    stream_flush_latency = stream_flush_latency +
        commutator_latency(stage == 1 ? stages : stages + 2 - stage, stage == 1 ? 1 : 0);
  endfunction

  // The beat after which the reorder memory may start reading and never overtake the writes. With
  // one lane it is the largest value of reverse_bits(k) - k, and centring adds 1 to that.
  function automatic int reorder_lag(input int stages, input int log2_lanes, input int channels, input int dc_centred,
                                     input int whole_frame);
    int bits;
    bits = whole_frame != 0 || stages < log2_lanes ? 0 : stages - log2_lanes;
    reorder_lag = (1 << stages) - (1 << bits) + ((1 << bits / 2) - 1) * ((1 << (bits + 1) / 2) - 1);
    if (bits == stages && dc_centred != 0) reorder_lag = reorder_lag + 1;
    reorder_lag = (reorder_lag + 1) * channels - 1;
  endfunction

  // rtlfft_stream_banks. More than one lane needs a switch on each side of the RAM.
  function automatic int reorder_read_latency(input int log2_lanes);
    reorder_read_latency = log2_lanes > 0 ? 4 : 2;
  endfunction

  // ---- Modules of the mixed-radix core ----

  localparam int MIXED_READ_LATENCY = 3;  // rtlfft_mixed_reorder

  // rtlfft_mixed_butterfly waits for its samples, and has a multiplier in cascade for each pair of them.
  function automatic int odd_butterfly_latency(input int radix);
    odd_butterfly_latency = radix + radix / 2 + 5;
  endfunction

  // As stream_flush_latency, but without the time for which rtlfft_mixed_gather waits for more of a block.
  function automatic int mixed_flush_latency(input int points);
    int left, stages, radix, cycles;
    stages = 0;
    for (left = points; left > 1 && left % 2 == 0; left = left / 2) stages = stages + 1;
    cycles = stream_flush_latency(stages, 0, 3) + (stages > 2 ? PRODUCT_LATENCY : stages > 0 ? 1 : 0);
    for (radix = 3; radix <= 5; radix = radix + 2)
    while (left > 1 && left % radix == 0) begin
      left   = left / radix;
      cycles = cycles + STREAM_LEAD + 1 + odd_butterfly_latency(radix) + (left > 1 ? 1 : 0);
      if (left % radix == 0) cycles = cycles + PRODUCT_LATENCY;
    end
    mixed_flush_latency = cycles;
  endfunction

  // That time, in all the odd stages after the first.
  function automatic int mixed_gather_latency(input int points);
    int size, radix;
    mixed_gather_latency = 0;
    size = 1;
    for (radix = 3; radix <= 5; radix = radix + 2)
    while (size < points && points / size % radix == 0) begin
      mixed_gather_latency = mixed_gather_latency + (radix - 1) * (size - 1);
      size = size * radix;
    end
  endfunction

  // As reorder_lag. It is less than a frame only where one frame of memory serves: for a power of 3 or 5, when
  // reading always starts at bin 0. Each digit weighs `low` in a position and `high` in a bin, and radix 5 gives its
  // last result on its third cycle.
  function automatic int mixed_lag(input int points, input int cyclic_prefix, input int dc_centred);
    int radix, low, high, gain;
    radix = points % 5 == 0 ? 5 : 3;
    mixed_lag = 0;
    low = 1;
    while (low < points) begin
      high = points / radix / low;
      gain = (radix - 1) * high - 2 * low;
      if (gain > 0) mixed_lag = mixed_lag + gain;
      low = low * radix;
    end
    if (low != points || cyclic_prefix + dc_centred != 0) mixed_lag = points - 1;
  endfunction

  // ---- Modules of the iterative core ----

  localparam int BANK_READ_LATENCY = 4;  // rtlfft_iterative_memory

  // In steps of `reuse` cycles.
  function automatic int iterative_butterfly_latency(input int log2_radix, input int reuse);
    iterative_butterfly_latency = multiply_latency(reuse) + log2_radix + 1;
  endfunction

  function automatic int pass_cycles(input int log2_n, input int radix, input int reuse);
    pass_cycles = reuse *
        ((1 << log2_n) / radix + BANK_READ_LATENCY + iterative_butterfly_latency($clog2(radix), reuse));
  endfunction

  // ---- Modules of rtlfft_dft ----

  localparam int DFT_FEED_LATENCY = 7 + 6;  // rtlfft_dft_load and rtlfft_dft_butterfly3
  localparam int DFT_RESULT_LATENCY = 8 + FINISH_LATENCY + 1;  // rtlfft_dft_lane, from a butterfly's last leg
  localparam int DFT_UNLOAD_LATENCY = 4 + FINISH_LATENCY + 1;  // rtlfft_dft_unload

  // A cycle goes to the start of a pass, and another to the choice between the input and the memory.
  function automatic int dft_pass_cycles(input int size, input int radix);
    dft_pass_cycles = size / 3 + radix + 1 + DFT_FEED_LATENCY + 1 + MULTIPLY_LATENCY + DFT_RESULT_LATENCY - 1;
  endfunction

  // ---- Modules of the real core, the floating-point core and the spectrometer ----

  // rtlfft_real_postprocess, from its last input. Reading a pair takes as long as its twiddle does.
  localparam int POSTPROCESS_LATENCY = 1 + TWIDDLE_LATENCY + MULTIPLY_LATENCY + 1 + FINISH_LATENCY;
  localparam int NORMALISE_LATENCY = 8;  // rtlfft_normalise
  localparam int TO_FIXED_LATENCY = 4;  // rtlfft_float_to_fixed
  localparam int FROM_FIXED_LATENCY = NORMALISE_LATENCY + 2;  // rtlfft_float_from_fixed
  localparam int DECIBELS_LATENCY = 4;  // rtlfft_decibels

  // rtlfft_power, in steps.
  function automatic int power_latency(input int reuse);
    power_latency = reuse == 1 ? 4 : 1 + shared_latency(reuse);
  endfunction

  // rtlfft_spectrometer_detect.
  function automatic int detect_latency(input int decibels, input int reuse);
    detect_latency = power_latency(reuse) * reuse + 1 + NORMALISE_LATENCY + decibels * DECIBELS_LATENCY;
  endfunction

  // ---- Modules of the blocks ----

  // The taps that share a multiplier in rtlfft_window_sum.
  function automatic int tap_group(input int taps, input int reuse);
    tap_group = reuse < 2 ? 1 : taps < reuse ? 1 << $clog2(taps) : reuse;
  endfunction

  // rtlfft_window, in steps. It looks up its values, multiplies, and adds one group of taps after another.
  function automatic int window_latency(input int taps, input int reuse);
    window_latency = 2 + (reuse == 1 ? 3 : shared_latency(reuse)) + (taps - 1) / tap_group(taps, reuse);
  endfunction

  // ---- For users. A latency is the cycles from the first input beat to the first output beat. ----

  // Bits in each component on a tdata port.
  function automatic int padded(input int width);
    padded = (width + 7) / 8 * 8;
  endfunction

  // Also for rtlfft_radix2, rtlfft_radix4 and rtlfft_radix8.
  function automatic int parallel_latency(input int log2_n, input int radix);
    parallel_latency = 1 + dit_latency(log2_n, radix < 2 ? 1 : $clog2(radix)) + FINISH_LATENCY;
  endfunction

  function automatic int split_radix_latency(input int log2_n);
    split_radix_latency = 1 + split_tree_latency(log2_n) + FINISH_LATENCY;
  endfunction

  function automatic int stream_latency_with(
      input int log2_n, input int lanes, input int natural_output, input int runtime_size, input int cyclic_prefix,
      input int group_stages, input int block_float, input int runtime_shift, input int dc_centred, input int channels);
    int log2_lanes, stages, lag, cycles;
    log2_lanes = $clog2(lanes);
    stages = log2_n - log2_lanes;
    lag = reorder_lag(stages, log2_lanes, channels, dc_centred, runtime_size + cyclic_prefix + block_float);
    cycles = ((1 << stages) - 1) * channels + 1 + stream_flush_latency(stages, log2_lanes, group_stages);
    if (lanes > 1 && stages > 0) cycles = cycles + (1 << (stages - 1)) - 1;
    cycles = cycles + finish_latency(runtime_shift);
    if (natural_output + block_float != 0 && stages > 0) cycles = cycles + lag + 1 + reorder_read_latency(log2_lanes);
    if (block_float != 0) cycles = cycles + finish_latency(1) + (stages == 0 ? BLOCK_FLOAT_LATENCY : 0);
    stream_latency_with = cycles;
  endfunction

  // The same, with the later parameters at their defaults.
  function automatic int stream_latency(input int log2_n, input int lanes, input int natural_output,
                                        input int runtime_size, input int cyclic_prefix);
    stream_latency = stream_latency_with(log2_n, lanes, natural_output, runtime_size, cyclic_prefix, 3, 0, 0, 0, 1);
  endfunction

  // Both schedules take the same time, so `in_place` only keeps the signature whole.
  /* verilator lint_off UNUSEDSIGNAL */
  function automatic int iterative_latency_with_reuse(input int log2_n, input int radix, input int in_place,
                                                      input int block_float, input int runtime_shift, input int reuse);
    /* verilator lint_on UNUSEDSIGNAL */
    int passes;
    passes = radix == 4 ? (log2_n + 1) / 2 : log2_n;
    iterative_latency_with_reuse = (1 << log2_n) + passes * pass_cycles(log2_n, radix, reuse) + BANK_READ_LATENCY +
        finish_latency(block_float + runtime_shift);
  endfunction

  function automatic int iterative_latency_with(input int log2_n, input int radix, input int in_place,
                                                input int block_float, input int runtime_shift);
    iterative_latency_with = iterative_latency_with_reuse(log2_n, radix, in_place, block_float, runtime_shift, 1);
  endfunction

  function automatic int iterative_latency(input int log2_n, input int radix, input int in_place);
    iterative_latency = iterative_latency_with(log2_n, radix, in_place, 0, 0);
  endfunction

  function automatic int real_latency_with_reuse(input int log2_n, input int lanes, input int inverse,
                                                 input int iterative, input int reuse);
    int bin_lanes, beats, cycles;
    bin_lanes = (lanes + 1) / 2;
    beats = (1 << (log2_n - 1)) / bin_lanes;
    if (iterative != 0) begin
      cycles = beats + (log2_n + 1) * pass_cycles(log2_n - 1, 2, reuse) + BANK_READ_LATENCY + FINISH_LATENCY;
    end else begin
      cycles = stream_latency(log2_n - 1, bin_lanes, inverse != 0 || bin_lanes > 1 ? 1 : 0, 0, 0);
      cycles = cycles + beats - 1 + POSTPROCESS_LATENCY;
    end
    // One lane of samples takes two beats to make each pair.
    real_latency_with_reuse = cycles + (inverse == 0 && lanes == 1 ? beats : 0);
  endfunction

  function automatic int real_latency(input int log2_n, input int lanes, input int inverse, input int iterative);
    real_latency = real_latency_with_reuse(log2_n, lanes, inverse, iterative, 1);
  endfunction

  function automatic int mixed_latency(input int points, input int cyclic_prefix, input int dc_centred);
    int stages, lag;
    stages = mixed_flush_latency(points) + mixed_gather_latency(points);
    lag = mixed_lag(points, cyclic_prefix, dc_centred);
    if (points == 1 << $clog2(points))
      mixed_latency = stream_latency_with($clog2(points), 1, 1, 0, cyclic_prefix, 3, 0, 0, dc_centred, 1);
    else mixed_latency = points + stages + FINISH_LATENCY + lag + 1 + MIXED_READ_LATENCY;
  endfunction

  // For a frame of `size` points that finds the core empty. No parameter changes it.
  function automatic int dft_latency(input int size);
    int left, radix;
    dft_latency = size + DFT_UNLOAD_LATENCY;
    left = size / 3;
    for (radix = 5; radix > 1; radix = radix - 1)
    while (left > 1 && left % radix == 0) begin
      dft_latency = dft_latency + dft_pass_cycles(size, radix);
      left = left / radix;
    end
  endfunction

  // For a group of one frame. Each further frame adds a period.
  function automatic int spectrometer_latency_with_reuse(input int log2_n, input int lanes, input int iterative,
                                                         input int dc_centred, input int real_input, input int decibels,
                                                         input int hop, input int taps, input int reuse);
    int cycles;
    if (real_input != 0) cycles = real_latency_with_reuse(log2_n, lanes, 0, iterative, reuse);
    else if (iterative != 0) cycles = iterative_latency_with_reuse(log2_n, 2, 1, 0, 0, reuse);
    else cycles = stream_latency_with(log2_n, lanes, 1, 0, 0, 3, 0, 0, dc_centred, 1);
    cycles = cycles + ((1 << log2_n) - 1) * (reuse - 1);  // the window passes one sample in each step
    if (reuse > 1)
      cycles = cycles + ((1 << (log2_n - real_input)) - 1) * reuse + 1;  // the spectrum waits for its last bin
    if (hop != 1 << log2_n || taps > 1)
      cycles = cycles + (taps << (log2_n - $clog2(lanes))) + 1;  // the framer's buffer
    spectrometer_latency_with_reuse = window_latency(taps, reuse) * reuse + cycles + detect_latency(decibels, reuse);
  endfunction

  function automatic int spectrometer_latency_with(input int log2_n, input int lanes, input int iterative,
                                                   input int dc_centred, input int real_input, input int decibels,
                                                   input int hop, input int taps);
    spectrometer_latency_with =
        spectrometer_latency_with_reuse(log2_n, lanes, iterative, dc_centred, real_input, decibels, hop, taps, 1);
  endfunction

  function automatic int spectrometer_latency(input int log2_n, input int lanes, input int iterative,
                                              input int dc_centred, input int real_input, input int decibels);
    spectrometer_latency =
        spectrometer_latency_with(log2_n, lanes, iterative, dc_centred, real_input, decibels, 1 << log2_n, 1);
  endfunction

  function automatic int float_latency_with_reuse(input int log2_n, input int runtime_size, input int dc_centred,
                                                  input int iterative, input int reuse);
    int cycles;
    if (iterative != 0) cycles = iterative_latency_with_reuse(log2_n, 2, 1, 0, 0, reuse);
    else cycles = stream_latency_with(log2_n, 1, 1, runtime_size, 0, 3, 0, 0, dc_centred, 1);
    float_latency_with_reuse = (1 << log2_n) + TO_FIXED_LATENCY + cycles + FROM_FIXED_LATENCY;
  endfunction

  function automatic int float_latency(input int log2_n, input int runtime_size, input int dc_centred,
                                       input int iterative);
    float_latency = float_latency_with_reuse(log2_n, runtime_size, dc_centred, iterative, 1);
  endfunction

  // A frame comes out only when all of its samples are in, so the hop does not matter.
  function automatic int framer_latency(input int log2_n, input int lanes, input int channels, input int window,
                                        input int taps, input int reuse);
    framer_latency = (taps * channels << (log2_n - $clog2(lanes))) + 1 + FINISH_LATENCY;
    if (window != 0 || taps > 1) framer_latency = framer_latency + window_latency(taps, reuse) * reuse;
  endfunction

  // Likewise. The sum takes a cycle, and the queue two.
  function automatic int overlap_add_latency(input int log2_n, input int window, input int reuse);
    overlap_add_latency = window == 0 ? (1 << log2_n) - 1 : ((1 << log2_n) - 1 + window_latency(1, reuse)) * reuse;
    overlap_add_latency = overlap_add_latency + 1 + FINISH_LATENCY + 2;
  endfunction

  function automatic int transpose_latency(input int log2_n, input int channels, input int log2_rows);
    transpose_latency = (channels << (log2_n + log2_rows)) + 1;
  endfunction

endpackage
