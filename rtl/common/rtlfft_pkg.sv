// The rules that all cores share, as constant functions: twiddles, word lengths and latencies.
// The four *_latency functions under "Latency of each core" are for users. The rest is internal.
//
// Throughout rtl/, a sample is {imaginary, real}, and W_N is exp(-2*pi*i / N).
package rtlfft_pkg;

  // ---- Integers ----

  function automatic int min(input int a, input int b);
    min = a < b ? a : b;
  endfunction

  function automatic int max(input int a, input int b);
    max = a > b ? a : b;
  endfunction

  // The low `bits` bits of `value`, in reverse order.
  function automatic int reverse_bits(input int value, input int bits);
    int i;
    reverse_bits = 0;
    for (i = 0; i < bits; i = i + 1) reverse_bits = 2 * reverse_bits + ((value >> i) & 1);
  endfunction

  // ---- Twiddles ----

  // The parts of W^index on a circle of 2^log2_n points, where 1.0 is 2^(width-2). No value is close
  // enough to a tie for a tool's last bit of cosine to matter, so all tools agree and the circle's
  // symmetries hold exactly.
  function automatic int twiddle_re(input int log2_n, input int index, input int width);
    twiddle_re = $rtoi($floor($cos(6.283185307179586 * index / (1 << log2_n)) * (1 << (width - 2)) + 0.5));
  endfunction

  function automatic int twiddle_im(input int log2_n, input int index, input int width);
    twiddle_im = -$rtoi($floor($sin(6.283185307179586 * index / (1 << log2_n)) * (1 << (width - 2)) + 0.5));
  endfunction

  // ---- Word lengths ----

  // Bits in each part on a tdata port.
  function automatic int padded(input int width);
    padded = (width + 7) / 8 * 8;
  endfunction

  // Bits kept in each part when it is rounded after `stage` radix-2 stages. That is the input, one
  // bit of headroom for a 45-degree turn, the guard bits, and the growth that SHIFT doesn't take
  // back. Below 8 bits, rounding errors alone could use up the headroom.
  function automatic int data_width(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                    input int stage);
    data_width = max(8, in_width + 1 + guard_bits + min(stage, max(0, log2_n - shift)));
  endfunction

  // The weight of such a part's lowest bit, as a power of two of the input's.
  function automatic int data_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                  input int stage);
    data_lsb = in_width + 1 + stage - data_width(log2_n, in_width, shift, guard_bits, stage);
  endfunction

  // ---- Latency of the shared parts, in clocks ----

  localparam int MULTIPLY_LATENCY = 3;  // rtlfft_multiply
  localparam int ROTATE_LATENCY = MULTIPLY_LATENCY + 1;  // rtlfft_rotate_const
  localparam int TWIDDLE_LATENCY = 4;  // rtlfft_twiddle
  localparam int FINISH_LATENCY = 2;  // rtlfft_finish

  // ---- Fully parallel cores ----

  // One factored butterfly of 2^log2_n points: a layer of adders for each bit, and a layer of
  // rotations between one pair of bits and the next.
  function automatic int butterfly_latency(input int log2_n);
    butterfly_latency = log2_n + max(0, log2_n - 1) / 2 * ROTATE_LATENCY;
  endfunction

  // rtlfft_dit. Below 8 points the only twiddles are 1 and -i, which take no clock.
  function automatic int dit_latency(input int log2_n, input int log2_radix);
    int left;
    dit_latency = 0;
    for (left = log2_n; left > max(2, log2_radix); left = left - log2_radix)
    dit_latency = dit_latency + ROTATE_LATENCY + butterfly_latency(log2_radix);
    dit_latency = dit_latency + butterfly_latency(left);
  endfunction

  // rtlfft_split_radix_tree. Its longest path runs through the quarter-size transforms.
  function automatic int split_tree_latency(input int log2_n);
    split_tree_latency = butterfly_latency(log2_n);
  endfunction

  // ---- The streaming core ----

  localparam int STREAM_LEAD = 2;  // clocks by which a valid flag runs ahead of its samples
  localparam int EIGHTH_TURN_LATENCY = 5;  // rtlfft_stream_eighth_turn
  // rtlfft_stream_product waits for its twiddle, multiplies and rounds.
  localparam int PRODUCT_LATENCY = TWIDDLE_LATENCY - STREAM_LEAD + ROTATE_LATENCY;

  // Stages form as few groups as can be, of at most three. Groups of two come first, where the
  // delay lines are longest, because they keep the words a bit narrower.
  function automatic int stream_paired_stages(input int stages);
    stream_paired_stages = stages == 1 ? 1 : 2 * ((3 - stages % 3) % 3);
  endfunction

  function automatic int stream_group_size(input int stages, input int stage);
    stream_group_size = stage > stream_paired_stages(stages) ? 3 : min(2, stages);
  endfunction

  // How many stages follow `stage`, counted from 1, in its group.
  function automatic int stream_group_left(input int stages, input int stage);
    if (stage > stream_paired_stages(stages)) stream_group_left = (stages - stage) % 3;
    else stream_group_left = (stream_paired_stages(stages) - stage) % 2;
  endfunction

  // The rotation after `stage` is W^(frequency * time), where frequency is made of this many of
  // the bits that stages have resolved ...
  function automatic int stream_frequency_bits(input int stages, input int stage);
    stream_frequency_bits = stream_group_left(stages, stage) > 0 ? 1 : stream_group_size(stages, stage);
  endfunction

  // ... and time is made of this many of the bits that they have not.
  function automatic int stream_time_bits(input int stages, input int stage);
    stream_time_bits = stream_group_left(stages, stage) > 0 ? stream_group_left(stages, stage) : stages - stage;
  endfunction

  // That rotation's circle has 2^result points. After the last stage it is only a sign.
  function automatic int stream_circle(input int stages, input int stage);
    stream_circle = stage == stages ? 1 : stream_frequency_bits(stages, stage) + stream_time_bits(stages, stage);
  endfunction

  // The last stage up to `stage` whose rotation rounds, or 0 if there is none.
  function automatic int stream_last_rounding(input int stages, input int stage);
    int s;
    stream_last_rounding = 0;
    for (s = 1; s <= stage; s = s + 1) if (stream_circle(stages, s) > 2) stream_last_rounding = s;
  endfunction

  // The weight of the lowest bit after `stage` and its rotation.
  function automatic int stream_lsb(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                    input int stages, input int stage);
    int rounded;
    rounded = stream_last_rounding(stages, stage);
    stream_lsb = rounded == 0 ? 0 : data_lsb(log2_n, in_width, shift, guard_bits, rounded);
  endfunction

  // Bits in each part there. Headroom is needed only from the first rounding on.
  function automatic int stream_width(input int log2_n, input int in_width, input int shift, input int guard_bits,
                                      input int stages, input int stage);
    stream_width = in_width + stage + min(1, stream_last_rounding(stages, stage)) -
        stream_lsb(log2_n, in_width, shift, guard_bits, stages, stage);
  endfunction

  function automatic int stream_rotate_latency(input int circle);
    stream_rotate_latency = circle < 3 ? 1 : circle == 3 ? 1 + EIGHTH_TURN_LATENCY : PRODUCT_LATENCY;
  endfunction

  // rtlfft_stream_merge. A frame of one beat needs no rotation between lanes.
  function automatic int stream_merge_latency(input int stages, input int log2_lanes);
    stream_merge_latency = log2_lanes == 0 ? 0 : (stages == 0 ? 1 : PRODUCT_LATENCY) + dit_latency(log2_lanes, 2);
  endfunction

  // From a frame's last beat in the input register to its first beat of unrounded results.
  function automatic int stream_flush_latency(input int stages, input int log2_lanes);
    int s;
    stream_flush_latency = STREAM_LEAD + stream_merge_latency(stages, log2_lanes);
    for (s = 1; s <= stages; s = s + 1)
    stream_flush_latency = stream_flush_latency + 1 + stream_rotate_latency(stream_circle(stages, s));
  endfunction

  // The beat after which the reorder memory may start reading and never overtake the writes. With
  // one lane it is the largest value of reverse_bits(k) - k. Run-time settings wait for the last.
  function automatic int reorder_lag(input int stages, input int log2_lanes, input int whole_frame);
    int bits;
    bits = whole_frame != 0 ? 0 : max(0, stages - log2_lanes);
    reorder_lag = (1 << stages) - (1 << bits) + ((1 << bits / 2) - 1) * ((1 << (bits + 1) / 2) - 1);
  endfunction

  // rtlfft_stream_banks. More than one lane needs a switch on each side of the RAM.
  function automatic int reorder_read_latency(input int log2_lanes);
    reorder_read_latency = log2_lanes > 0 ? 4 : 2;
  endfunction

  // ---- The iterative core ----

  localparam int BANK_READ_LATENCY = 4;  // rtlfft_iterative_memory

  function automatic int iterative_butterfly_latency(input int log2_radix);
    iterative_butterfly_latency = MULTIPLY_LATENCY + log2_radix + 2;
  endfunction

  // ---- Latency of each core: clocks from the first input beat to the first output beat ----

  // Also for rtlfft_radix2, rtlfft_radix4 and rtlfft_radix8.
  function automatic int parallel_latency(input int log2_n, input int radix);
    parallel_latency = 1 + dit_latency(log2_n, max(1, $clog2(radix))) + FINISH_LATENCY;
  endfunction

  function automatic int split_radix_latency(input int log2_n);
    split_radix_latency = 1 + split_tree_latency(log2_n) + FINISH_LATENCY;
  endfunction

  function automatic int stream_latency(input int log2_n, input int lanes, input int natural_output,
                                        input int runtime_size, input int cyclic_prefix);
    int stages;
    stages = log2_n - $clog2(lanes);
    stream_latency = (1 << stages) + stream_flush_latency(stages, $clog2(lanes)) + FINISH_LATENCY;
    if (natural_output != 0 && stages > 0)
      stream_latency = stream_latency + reorder_lag(
          stages, $clog2(lanes), runtime_size + cyclic_prefix
      ) + 1 + reorder_read_latency(
          $clog2(lanes)
      );
  endfunction

  // Both schedules take the same time, so `in_place` only keeps the signature whole.
  /* verilator lint_off UNUSEDSIGNAL */
  function automatic int iterative_latency(input int log2_n, input int radix, input int in_place);
    /* verilator lint_on UNUSEDSIGNAL */
    int passes, pass_clocks;
    passes = radix == 4 ? (log2_n + 1) / 2 : log2_n;
    pass_clocks = (1 << log2_n) / radix + BANK_READ_LATENCY + iterative_butterfly_latency($clog2(radix));
    iterative_latency = (1 << log2_n) + passes * pass_clocks + BANK_READ_LATENCY + FINISH_LATENCY;
  endfunction

endpackage
