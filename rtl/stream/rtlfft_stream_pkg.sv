// How the streaming core groups its stages, and so which rotation follows each. Stages count from 1.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_stream_pkg;

  // Stages form as few groups as can be, of at most three. Groups of two come first, where the
  // delay lines are longest, because they keep the words a bit narrower.
  function automatic int paired_stages(input int stages);
    paired_stages = stages == 1 ? 1 : 2 * ((3 - stages % 3) % 3);
  endfunction

  // How many stages follow `stage` in its group.
  function automatic int group_left(input int stages, input int stage);
    group_left = stage > paired_stages(stages) ? (stages - stage) % 3 : (paired_stages(stages) - stage) % 2;
  endfunction

  // The rotation after any stage but the last is W^(frequency * time), where frequency is made of
  // this many of the bits that stages have resolved ...
  function automatic int frequency_bits(input int stages, input int stage);
    frequency_bits = group_left(stages, stage) > 0 ? 1 : stage > paired_stages(stages) ? 3 : 2;
  endfunction

  // ... and time is made of this many of the bits that they have not.
  function automatic int time_bits(input int stages, input int stage);
    time_bits = group_left(stages, stage) > 0 ? group_left(stages, stage) : stages - stage;
  endfunction

  // That rotation's circle has 2^result points. After the last stage it is only a sign.
  function automatic int circle(input int stages, input int stage);
    circle = stage == stages ? 1 : frequency_bits(stages, stage) + time_bits(stages, stage);
  endfunction

  // The last stage up to `stage` whose rotation rounds, or 0 if there is none.
  function automatic int last_rounding(input int stages, input int stage);
    int s;
    last_rounding = 0;
    for (s = 1; s <= stage; s = s + 1) if (circle(stages, s) > 2) last_rounding = s;
  endfunction

endpackage
