//! The faults that `cargo xtask mutate` injects.

use crate::{
    flows::drop_ins::{AMD_CHANNELS, FLOAT_INTEL, PACKED_INTEL, RICHEST_AMD},
    rtl::Fault,
};

/// What is wrong, the edit that makes it so, and the start of a test's name.
pub type Mutant = (&'static str, Fault<'static>, &'static str);

#[rustfmt::skip]
pub const FAULTS: &[Mutant] = &[
    // Shared modules
    ("a tie rounds up", ("common/rtlfft_round.sv", "|| whole[0]", "|| 1'b1"), "parallel::every_radix"),
    ("a product's tie rounds up", ("common/rtlfft_round_off.sv", " && (DROP < 1 || fraction != 0)", ""), "groups::the_w8_rotation"),
    ("no bit for rounding up", ("common/rtlfft_finish.sv", "IN_WIDTH - DROP + 1", "IN_WIDTH - DROP"), "fullest_words::the_smallest"),
    ("no headroom in a pipeline", ("common/rtlfft_width_pkg.sv", "(rounded == 0 ? 0 : 1)", "0"), "fullest_words::every_bin"),
    ("a difference is a bit short", ("tech/rtlfft_multiply_cascade.sv", "? WIDTH + 1 : WIDTH", "? WIDTH : WIDTH"), "fullest_words::every_bin"),
    ("a sum of digits is a bit short", ("common/rtlfft_digits_pkg.sv", "<< (sum_width - 1) <", "<< sum_width <"), "products::shifts_and_adds"),
    ("an early tlast is forgotten", ("common/rtlfft_frame_counter.sv", "(!first && misframed_q) || ", ""), "known_faults::a_wrong_tlast"),
    ("a stall outlives a reset", ("common/rtlfft_skid_buffer.sv", "!rst && out_valid", "out_valid"), "known_faults::neither_power_up"),
    ("a read has no enable", ("tech/rtlfft_ram.sv", "if (read) read_data", "read_data"), "known_faults::every_gap"),
    ("an operand has no enable", ("tech/rtlfft_product.sv", "if (en) {x_q, y_q}", "{x_q, y_q}"), "groups::groups_of_every_size"),
    ("the diagonal is missed", ("common/rtlfft_twiddle.sv", "octant[0] && offset == 0", "1'b0"), "products::fewer_multipliers"),
    ("shifted bits are forgotten", ("common/rtlfft_rescale.sv", "|(component & lost)", "1'b0"), "per_frame_scaling::an_asked_shift"),
    ("rounding up to the rail is missed", ("common/rtlfft_block_float.sv", "&low ?", "1'b0 ?"), "per_frame_scaling::a_tie"),
    ("a frame's peak outlives a reset", ("common/rtlfft_block_float.sv", "<= 2'b01", "<= {1'b0, first_q}"), "per_frame_scaling::a_reset"),
    ("the largest shift is refused", ("common/rtlfft_shift_request.sv", "asked <= highest", "asked < highest"), "per_frame_scaling::an_asked_shift"),
    ("one sample too many is stripped", ("common/rtlfft_strip.sv", "left_q >> 1 != 0", "left_q != 0"), "framing::a_prefix_of_any_length"),
    ("a top slice is only a sign", ("tech/rtlfft_multiply.sv", "? 16 : 17", "? 17 : 17"), "products::operands_are_cut"),
    ("every slice adds the half", ("tech/rtlfft_multiply.sv", "s == HALF_SLICE ? DROP", "s <= HALF_SLICE ? DROP"), "float::both_builds"),
    // The floating-point core
    ("a subnormal counts", ("float/rtlfft_float_to_fixed.sv", "exponent == 0 || ", ""), "float::zeros_and"),
    ("a far shift wraps", ("float/rtlfft_float_to_fixed.sv", " || distance[7:5] != 0", ""), "float::the_ends"),
    ("an input has no sticky bit", ("float/rtlfft_float_to_fixed.sv", "BITS'(|(value", "BITS'(&(value"), "float::ties_go"),
    ("an exponent of 255 is finite", ("float/rtlfft_float_from_fixed.sv", " || &biased[7:0]", ""), "float::a_result_above"),
    ("an exponent of 0 is normal", ("float/rtlfft_float_from_fixed.sv", " || biased == 0", ""), "float::the_ends"),
    ("a frame's exponent outlives it", ("float/rtlfft_float_buffer.sv", "first || larger", "larger"), "float::a_nan_or"),
    ("a bad size is not flagged", ("float/rtlfft_float_buffer.sv", " || (first && !size_ok)", ""), "float::each_frame"),
    ("a centred set starts at bin 0", ("float/rtlfft_float_core.sv", "top ^ top >> 1", "'0"), "float::each_frame"),
    // The streaming core
    ("frames are counted in 3 bits", ("stream/rtlfft_stream_input.sv", "[7:0] frames_inside_q", "[2:0] frames_inside_q"), "limits::the_size_changes"),
    ("frames are counted in 5 bits", ("stream/rtlfft_stream_input.sv", "[7:0] frames_inside_q", "[4:0] frames_inside_q"), "limits::the_size_changes"),
    ("halvings are a bit short", ("stream/rtlfft_stream_input.sv", "[3:0] pipeline_halvings_q", "[2:0] pipeline_halvings_q"), "limits::the_longest_prefixes"),
    ("a prefix is a bit short", ("stream/rtlfft_stream_settings.sv", "? asked_prefix :", "? {1'b0, asked_prefix[14:0]} :"), "limits::the_longest_prefixes"),
    ("one size too small is taken", ("stream/rtlfft_stream_settings.sv", "log2_size >= SMALLEST[4:0]", "log2_size >= SMALLEST[4:0] - 5'd1"), "run_time_settings::a_setting_out"),
    ("an exponent has no reset", ("stream/rtlfft_stream_rotate.sv", "rst || (step &&", "(step &&"), "known_faults::neither_power_up"),
    ("two registers drain only with input", ("stream/rtlfft_stream_line.sv", "(write || !write_position[1])", "write"), "known_faults::a_lone_frame"),
    ("a near tie counts as a tie", ("stream/rtlfft_stream_rotate_w8.sv", "TOP'(|low[TOP-1:0])", "TOP'(1'b0)"), "groups::the_w8_rotation"),
    ("one frame size is not presorted", ("stream/rtlfft_stream_banks.sv", "bits < LOG2_LANES - 1", "bits < LOG2_LANES - 2"), "run_time_settings::every_change"),
    ("the reorder memory writes where it reads", ("stream/rtlfft_stream_reorder.sv", "COLLIDES = LAG ==", "COLLIDES = 0 && LAG =="), "collisions::the_reorder"),
    ("a shallow reorder memory has one page", ("stream/rtlfft_stream_bank.sv", "TWO_PAGES ? BITS + 1 : BITS", "BITS"), "collisions::the_reorder"),
    ("a prefix of one beat has no bypass", ("stream/rtlfft_stream_reorder.sv", "(CYCLIC_PREFIX || SHORT_FRAMES)", "SHORT_FRAMES"), "collisions::the_reorder"),
    ("a short frame has no bypass", ("stream/rtlfft_stream_reorder.sv", "RUNTIME_SIZE && LOG2_LANES > 0", "1'b0"), "collisions::the_reorder"),
    ("the first commutator has one order", ("stream/rtlfft_stream_commutator.sv", "? index ^ both : index", "? index : index"), "lanes::four_lanes"),
    ("a very short frame has one page", ("stream/rtlfft_stream_commutator.sv", "index | ADDRESS_BITS'(4)", "index"), "lanes::lanes_are"),
    ("a skipped stage exchanges its twiddles", ("stream/rtlfft_stream_pipeline.sv", "SIDES == 2 && last_position[UNRESOLVED]", "SIDES == 2"), "run_time_settings::every_change"),
    ("the sums never change sides", ("stream/rtlfft_stream_mdc_stage.sv", "exchange_q != (lane", "1'b0 != (lane"), "lanes::lanes_are"),
    ("the first stage's factor stays", ("stream/rtlfft_stream_merge.sv", "negate && lane", "1'b0 && lane"), "lanes::lanes_are"),
    ("the sideband is not held", ("stream/rtlfft_stream_finish.sv", "if (en && starts_q)", "if (en)"), "lanes::lanes_are"),
    ("rounding to odd truncates", ("stream/rtlfft_stream_product.sv", "|wide[EARLY_DROP:0]", "wide[EARLY_DROP]"), "targets::the_streaming_core_is_acc"),
    // The iterative core
    ("a product's low bits are forgotten", ("iterative/rtlfft_iterative_butterfly.sv", "product[CUT:0] != 0", "product[CUT]"), "known_faults::every_gap"),
    ("an exponent has no reset", ("iterative/rtlfft_iterative_schedule.sv", "if (rst) exponent", "if (1'b0) exponent"), "known_faults::neither_power_up"),
    ("the last pass does not wait", ("iterative/rtlfft_iterative_schedule.sv", " && (output_free || !last_pass)", ""), "limits::a_sink"),
    ("the next frame's flags come early", ("iterative/rtlfft_iterative_core.sv", "if (!output_full_q) {out_inverse", "{out_inverse"), "limits::a_sink"),
    ("the next frame's shift comes early", ("iterative/rtlfft_iterative_core.sv", "if (!output_full_q) extra_shift", "extra_shift"), "limits::a_sink"),
    // The parallel cores
    ("the direction is a cycle late", ("parallel/rtlfft_parallel_shell.sv", "DEPTH(LATENCY - FINISH)", "DEPTH(LATENCY - FINISH + 1)"), "parallel::every_radix"),
    ("a delay has no enable", ("radix2/rtlfft_radix2_tree.sv", ".en,\n            .in (even[k])", ".en(1'b1),\n            .in (even[k])"), "parallel::the_written_out"),
    ("a rotation by -j is missing", ("radix4/rtlfft_butterfly4.sv", "MINUS_J(1)", "MINUS_J(0)"), "parallel::the_written_out"),
    ("multipliers stay in", ("radix8/rtlfft_butterfly8.sv", ", .MULTIPLIERS(MULTIPLIERS)", ""), "counts::every_core"),
    ("a delay is a cycle long", ("split_radix/rtlfft_split_radix_tree.sv", "DEPTH(WAIT)", "DEPTH(WAIT + 1)"), "parallel::split_radix"),
    // The mixed-radix core
    ("an exponent has no reset", ("mixed/rtlfft_mixed_rotate.sv", "if (rst || (en && last_leg))", "if (en && last_leg)"), "mixed::a_reset"),
    ("a prefix of the whole size is taken", ("stream/rtlfft_stream_settings.sv", "prefix < POINTS", "prefix <= POINTS"), "mixed::a_prefix_of_the_whole"),
    ("the centre is off by one", ("mixed/rtlfft_mixed_reorder.sv", "position < HALF", "position <= HALF"), "mixed::a_prefix_of_any"),
    ("a sum's low bits are forgotten", ("mixed/rtlfft_mixed_butterfly.sv", "|sum[CUT:0]", "sum[CUT]"), "mixed::each_kind"),
    ("x[0] joins a sum of sines", ("mixed/rtlfft_mixed_butterfly.sv", "? '0 : held_q", "? held_q : held_q"), "mixed::each_kind"),
    ("the columns are read a cycle early", ("mixed/rtlfft_mixed_gather.sv", "(COLUMNS - 1);", "(COLUMNS - 1) - 1;"), "mixed::each_kind"),
    ("a centred block starts a sample late", ("mixed/rtlfft_mixed_gather.sv", "position < HALF", "position <= HALF"), "mixed::a_prefix_of_any"),
    ("the channels' rotation has the wrong factor", ("mixed/rtlfft_mixed_even.sv", "rtlfft_mixed_pkg::inverse(ODD, EVEN)", "1"), "mixed::each_kind"),
    ("an index keeps its place through a reset", ("mixed/rtlfft_mixed_index.sv", "if (rst) digit_q", "if (rst && d > 0) digit_q"), "mixed::a_reset"),
    // Shared multipliers
    ("a high half has no sign", ("tech/rtlfft_shared_operand.sv", "{BITS{in[WIDTH-1]}}", "{BITS{1'b0}}"), "reuse::every_way"),
    ("the multipliers run on through a stall", ("common/rtlfft_pace.sv", "!ends || may_step}", "1'b1}"), "reuse::every_way"),
    ("an empty pipeline does not rest", ("common/rtlfft_pace.sv", " && valid_d != 0", ""), "reuse::every_way"),
    ("a replayed peak takes in a stray power", ("spectrometer/rtlfft_accumulate.sv", "!replay && ", ""), "reuse::groups_are"),
    ("a centred spectrum is replayed from bin 0", ("spectrometer/rtlfft_spectrometer_replay.sv", "!last_bin_top", "1'b0"), "reuse::every_way"),
    // The real core
    ("the halves of the bins share banks", ("real/rtlfft_real_mirror.sv", " && OF_BINS && ^k", " && 1'b0"), "real::each_build"),
    ("bin M/2 is not halved", ("real/rtlfft_real_passes.sv", "sums && operands_alone ?", "1'b0 ?"), "real::each_build"),
    ("the count of passes has no reset", ("real/rtlfft_real_passes.sv", "if (rst) repeats_q", "if (1'b0) repeats_q"), "real::a_reset"),
    ("word 0 loses its sign", ("real/rtlfft_real_iterative.sv", "{im[WIDTH-1], im[WIDTH-1:1],", "{1'b0, im[WIDTH-1:1],"), "real::each_build"),
    ("the pairing has no reset", ("real/rtlfft_real_forward.sv", "!rst && odd_q", "odd_q"), "real::a_reset"),
    ("the half transform is a bit short", ("real/rtlfft_real_forward.sv", "IN_WIDTH + LOG2_N - HALF_SHIFT", "IN_WIDTH + LOG2_N - HALF_SHIFT - 1"), "fullest_words::the_real_core"),
    ("a post-processed word is a bit short", ("real/rtlfft_real_inverse.sv", "IN_WIDTH + 2 - DROP", "IN_WIDTH + 1 - DROP"), "fullest_words::the_real_core"),
    ("a full page is written", ("real/rtlfft_real_pairs.sv", "{!full_q[write_page_q],", "{1'b1,"), "limits::a_sink"),
    ("too few of a product's bits are kept", ("real/rtlfft_real_butterfly.sv", "2 + rtlfft_math_pkg::max(-DROP, 0)", "2"), "real::input_at_the_rails"),
    // The spectrometer
    ("a total is three bits short", ("spectrometer/rtlfft_spectrometer_detect.sv", "+ MAX_LOG2_FRAMES;", "+ MAX_LOG2_FRAMES - 3;"), "limits::a_group"),
    ("a group's size is a bit short", ("common/rtlfft_normalise.sv", "8'(less)", "8'(less[3:0])"), "limits::a_group"),
    ("a float's tie rounds up", ("common/rtlfft_normalise.sv", "half && (rest || truncated[0])", "half"), "spectrometer::groups_change"),
    ("the queue of frames is too short", ("spectrometer/rtlfft_spectrometer.sv", "$clog2(FRAMES_INSIDE)", "$clog2(FRAMES_INSIDE) - 2"), "spectrometer::groups_change"),
    ("the largest group is flagged", ("spectrometer/rtlfft_spectrometer_groups.sv", "asked_log2_frames > MAX", "asked_log2_frames >= MAX"), "spectrometer::groups_change"),
    ("a group's settings are read a beat early", ("spectrometer/rtlfft_spectrometer_frames.sv", "{{2{lacking_q == 1}},", "{lacking_q == 2, lacking_q == 1,"), "blocks::a_spectrometer"),
    ("the frames that fill the taps overlap", ("blocks/rtlfft_framer_buffer.sv", "last && !filling ?", "last ?"), "blocks::each_block"),
    ("the ring takes a beat too many", ("blocks/rtlfft_framer_buffer.sv", "!held_q[RING_BITS];", "!held_q[RING_BITS] || !held_q[0];"), "blocks::each_block"),
    ("a reset leaves the taps as filled", ("blocks/rtlfft_framer_buffer.sv", "held_q, filled_q, out_valid} <=", "held_q, out_valid} <="), "blocks::a_reset"),
    ("an older tap replaces every word", ("blocks/rtlfft_framer_tap.sv", "<= {replace, address}", "<= {read, address}"), "blocks::each_block"),
    ("a tap's register moves with no frame", ("blocks/rtlfft_framer_tap.sv", "step && access[BITS+1]", "step"), "blocks::each_block"),
    ("each group of taps adds the rounding's half", ("blocks/rtlfft_window_sum.sv", "link == 0 ? DROP : 0", "DROP"), "blocks::each_block"),
    ("the sinc has no negative lobes", ("blocks/rtlfft_window_pkg.sv", "? -ratio : ratio", "? ratio : ratio"), "blocks::each_block"),
    ("a filter bank's sum is a bit short", ("common/rtlfft_width_pkg.sv", "taps > 4 ? 2 :", "taps > 4 ? 1 :"), "blocks::the_largest"),
    ("a lane's saturation is not flagged", ("blocks/rtlfft_block_finish.sv", "= |saturated", "= saturated[0]"), "blocks::each_block"),
    ("the overlap's sum is a bit short", ("blocks/rtlfft_overlap_add.sv", "+ HOP - 1) / HOP)", "+ 0) / HOP)"), "blocks::the_largest"),
    ("the first frame adds what was left in memory", ("blocks/rtlfft_overlap_sum.sv", "4'b1000}", "4'b1100}"), "blocks::a_reset"),
    ("a bad frame's flag is lost in the queue", ("blocks/rtlfft_overlap_queue.sv", ".in(in_bad)", ".in(1'b0)"), "blocks::a_wrong_tlast"),
    ("the transpose's addresses lose their carry", ("blocks/rtlfft_transpose_address.sv", "sum + BITS'(carry)", "sum"), "blocks::each_block"),
    ("a write may overtake the transpose's reads", ("blocks/rtlfft_transpose_core.sv", "!full_q || apart", "1'b1"), "blocks::each_block"),
    ("a matrix takes its last row's direction", ("blocks/rtlfft_transpose_core.sv", "in_valid && write_first_q) inverse_q", "in_valid) inverse_q"), "blocks::each_block"),
    ("the window's middle is missed", ("blocks/rtlfft_window_lookup.sv", "middle_q <= backwards &&", "middle_q <= 1'b0 &&"), "spectrometer::groups_change"),
];

/// Faults in the drop-ins. In place of a test, each has the settings of the export whose testbench must fail.
#[rustfmt::skip]
pub const IN_AMD_DROP_INS: &[Mutant] = &[
    ("CP_LEN is not left-aligned", ("compat/rtlfft_amd_config.sv", " >> (LOG2_N[4:0] - asked_log2_size)", ""), RICHEST_AMD),
    ("a small frame totals every stage", ("compat/rtlfft_amd_config.sv", "5'(stage * STAGE_BITS) < log2_points", "1'b1"), RICHEST_AMD),
    ("a word on a first beat comes too late", ("compat/rtlfft_amd_config.sv", "shifts} = settings;", "shifts} = settings_q;"), RICHEST_AMD),
    ("a word is written while aclken is low", ("compat/rtlfft_amd_xfft.sv", "aclken && s_axis_config_tvalid", "s_axis_config_tvalid"), RICHEST_AMD),
    ("an event is lost while aclken is low", ("compat/rtlfft_amd_xfft.sv", "else if (aclken) begin", "else begin"), RICHEST_AMD),
    ("a status is lost", ("compat/rtlfft_amd_xfft.sv", "has_status && !status_advance", "1'b0"), AMD_CHANNELS),
    ("the input halts between frames", ("compat/rtlfft_amd_xfft.sv", "!in_first && in_ready", "in_ready"), AMD_CHANNELS),
    ("the channels share a direction", ("compat/rtlfft_compat_core.sv", "in_inverses[c]", "in_inverses[0]"), AMD_CHANNELS),
    ("the queue of prefixes is too short", ("compat/rtlfft_compat_core.sv", "ADDRESS_BITS(5)", "ADDRESS_BITS(1)"), RICHEST_AMD),
    ("an early overflow is forgotten", ("compat/rtlfft_compat_buffer.sv", "overflows_q | in_saturated", "in_saturated"), RICHEST_AMD),
    ("a full page outlives a reset", ("compat/rtlfft_compat_buffer.sv", "{full_q, write_page_q, read_page_q} <= '0", "{full_q, write_page_q, read_page_q} <= {full_q === 2'bxx ? 2'b00 : full_q, 2'b00}"), RICHEST_AMD),
    ("there is no reset at power-up", ("tech/rtlfft_wake.sv", "q = 1'b0", "q = 1'b1"), AMD_CHANNELS),
];

#[rustfmt::skip]
pub const IN_INTEL_DROP_INS: &[Mutant] = &[
    ("a stray beat is taken", ("compat/rtlfft_intel_framing.sv", "sink_valid && !is_stray", "sink_valid"), PACKED_INTEL),
    ("an upstream error is forgotten", ("compat/rtlfft_intel_framing.sv", "upstream_q | sink_error", "sink_error"), PACKED_INTEL),
    ("the sink does not wait for the zeros", ("compat/rtlfft_intel_fft.sv", " && !filling", ""), PACKED_INTEL),
    ("the size is read on every beat", ("compat/rtlfft_intel_fft.sv", "if (in_first) log2_size_q", "log2_size_q"), PACKED_INTEL),
    ("the queue of frames is too short", ("compat/rtlfft_intel_fft.sv", "ADDRESS_BITS(5)", "ADDRESS_BITS(1)"), PACKED_INTEL),
    ("a small frame has the largest one's digits", ("compat/rtlfft_compat_buffer.sv", "if (mask[i]) ", ""), FLOAT_INTEL),
];

/// These change no output, for the reason given. Each is run on the test that would be likeliest to tell.
#[rustfmt::skip]
pub const HARMLESS: &[Mutant] = &[
    ("frames are counted in 7 bits, where fewer than 100 can be inside", ("stream/rtlfft_stream_input.sv", "[7:0] frames_inside_q", "[6:0] frames_inside_q"), "limits::the_size_changes"),
    ("a total is a bit short, where a power fills at most a quarter of its word", ("spectrometer/rtlfft_spectrometer_detect.sv", "+ MAX_LOG2_FRAMES;", "+ MAX_LOG2_FRAMES - 1;"), "limits::a_group"),
];
