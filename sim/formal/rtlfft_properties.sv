// What any core promises at its ports, whatever the source and the sink do.
// CORE is the module with its parameters. Every input is free, and so is the state before the one
// cycle of reset, which therefore stands for a reset at any time.
//
// Where frames differ at the output, a free input picks one to watch, which is held to the settings that it
// was sent with. Any frame can be that one, so what holds for it holds for all.
module rtlfft_properties #(
    parameter int IN_BITS         = 16,  // of tdata
    parameter int OUT_BITS        = 16,
    parameter int IN_BEATS        = 8,   // in a full frame with no prefix
    parameter int FIRST_BEATS     = 8,   // those in the first frame, which in a stream are more
    parameter int OUT_BEATS       = 8,   // from one tlast to the next
    parameter int PACKETS         = 1,   // a matrix counts as one frame here, which comes out with this many of them
    parameter int OUT_LANES       = 1,
    parameter int POINTS          = 8,
    parameter int MOST_HALVINGS   = 0,   // of a frame's size
    parameter int WHOLE_SIZE      = 0,   // 1: tuser has the size itself, which is POINTS or half of that
    parameter int CHANNELS        = 1,
    parameter int NATURAL_OUTPUT  = 1,
    parameter int CYCLIC_PREFIX   = 0,
    parameter int STRIP_PREFIX    = 0,
    parameter int DC_CENTRED      = 0,
    parameter int MAX_LOG2_FRAMES = 0,   // a spectrometer's group counts as one frame here
    parameter int STAYS_READY     = 1,
    parameter int LATENCY         = 25
) (
    input logic               clk,
    input logic               watch,
    input logic               s_axis_tvalid,
    input logic [IN_BITS-1:0] s_axis_tdata,
    input logic               s_axis_tlast,
    input logic [       31:0] s_axis_tuser,
    input logic               m_axis_tready
);
  localparam int LOG2_N = $clog2(POINTS);
  // These two are the bits of a count of beats, and of a count of frames.
  localparam int BITS = $clog2(
      2 * (FIRST_BEATS > POINTS * CHANNELS ? FIRST_BEATS : POINTS * CHANNELS) << MAX_LOG2_FRAMES
  );
  localparam int FRAME_BITS = $clog2(LATENCY / IN_BEATS + 4) + MOST_HALVINGS;
  localparam bit INPUT_VARIES = MOST_HALVINGS + STRIP_PREFIX + MAX_LOG2_FRAMES > 0;
  localparam bit OUTPUT_VARIES = MOST_HALVINGS + CYCLIC_PREFIX > 0;

  logic started_q = 1'b0;
  logic rst, s_axis_tready, m_axis_tvalid, m_axis_tlast, accepted, taken;
  logic [OUT_BITS-1:0] m_axis_tdata;
  logic [31:0] m_axis_tuser;

  assign rst = !started_q;
  assign accepted = s_axis_tvalid && s_axis_tready;
  assign taken = m_axis_tvalid && m_axis_tready;

  `CORE u_core (.*);

  // ---- What a first beat asks for. A setting that is out of range counts as 0. ----

  logic smaller, strips, prefix_ok, earlier_in_q;
  logic [4:0] log2_size, log2_frames;
  logic [ 1:0] halvings;
  logic [15:0] prefix;
  logic [BITS-1:0] prefix_beats, added, stripped, last_beat;

  assign {prefix, log2_size} = {s_axis_tuser[31:16], s_axis_tuser[12:8]};
  assign smaller = MOST_HALVINGS > 0 && log2_size < LOG2_N && log2_size >= LOG2_N - MOST_HALVINGS;
  assign halvings = WHOLE_SIZE != 0 ? MOST_HALVINGS > 0 && prefix == POINTS / 2 : smaller ? LOG2_N - log2_size : 0;
  assign log2_frames = s_axis_tuser[7:3] < MAX_LOG2_FRAMES ? s_axis_tuser[7:3] : MAX_LOG2_FRAMES;
  assign strips = STRIP_PREFIX != 0 && !s_axis_tuser[0];
  assign prefix_ok = prefix < POINTS >> halvings && (prefix & OUT_LANES - 1) == 0;
  assign prefix_beats = prefix_ok ? prefix >> $clog2(OUT_LANES) << $clog2(CHANNELS) : 0;
  assign added = CYCLIC_PREFIX != 0 && !strips ? prefix_beats : 0;
  assign stripped = strips ? prefix_beats : 0;
  assign last_beat = ((earlier_in_q ? IN_BEATS : FIRST_BEATS) << log2_frames >> halvings) + stripped - 1;

  // ---- Counting frames, and watching one ----

  logic first, enters, leaves, watching_q, is_watched, calm_q, was_reset_q, stalled_q, earlier_out_q;
  logic [1:0] halvings_q;
  logic [BITS-1:0] in_beat_q, last_beat_q, added_q, out_beat_q;
  logic [$clog2(PACKETS+1)-1:0] packet_q;
  logic [FRAME_BITS-1:0] inside_q, ahead_q;
  logic [$clog2(LATENCY+2)-1:0] waited_q;
  logic [OUT_BITS+32:0] beat_q;

  assign first = in_beat_q == 0;
  assign enters = accepted && in_beat_q == (first || !INPUT_VARIES ? last_beat : last_beat_q);
  assign leaves = taken && m_axis_tlast && (PACKETS == 1 || packet_q == PACKETS - 1);
  assign is_watched = !OUTPUT_VARIES || (watching_q && ahead_q == 0);

  always_ff @(posedge clk) begin
    started_q <= 1'b1;
    was_reset_q <= rst;
    stalled_q <= !rst && m_axis_tvalid && !m_axis_tready;
    beat_q <= {m_axis_tlast, m_axis_tuser, m_axis_tdata};
    if (rst) begin
      {in_beat_q, last_beat_q, inside_q, waited_q, out_beat_q, packet_q, earlier_in_q, earlier_out_q} <= '0;
      {watching_q, ahead_q, halvings_q, added_q} <= '0;
      calm_q <= 1'b1;
    end else begin
      if (accepted) in_beat_q <= enters ? '0 : in_beat_q + 1'b1;
      if (accepted && (first || enters)) last_beat_q <= enters ? '0 : last_beat;
      inside_q <= inside_q + enters - leaves;
      waited_q <= inside_q == 0 || m_axis_tvalid ? '0 : waited_q + 1'b1;
      calm_q <= calm_q && m_axis_tready && !(accepted && first && (added != 0 || halvings != 0));
      earlier_in_q <= earlier_in_q || enters;
      earlier_out_q <= earlier_out_q || leaves;
      if (taken && m_axis_tlast) packet_q <= leaves ? '0 : packet_q + 1'b1;

      if (taken && is_watched) out_beat_q <= m_axis_tlast ? '0 : out_beat_q + 1'b1;
      if (OUTPUT_VARIES && accepted && first && watch && !watching_q) begin
        {watching_q, halvings_q, added_q} <= {1'b1, halvings, added};
        ahead_q <= inside_q - leaves;
      end else if (leaves && is_watched) begin
        {watching_q, halvings_q, added_q} <= '0;
      end else if (leaves) begin
        ahead_q <= ahead_q - watching_q;
      end
    end
  end

  // ---- The expected index ----

  logic [BITS-1:0] out_beats, bin_count, in_order, centred, reversed, index;

  assign out_beats = OUT_BEATS >> halvings_q;
  assign bin_count = out_beats * OUT_LANES;
  assign in_order = (out_beat_q - added_q + (out_beat_q < added_q ? out_beats : 0)) * OUT_LANES;
  assign centred = in_order + (DC_CENTRED != 0 && !m_axis_tuser[0] ? bin_count + 1 >> 1 : 0);
  assign index = NATURAL_OUTPUT == 0 ? reversed >> halvings_q : centred < bin_count ? centred : centred - bin_count;
  for (genvar i = 0; i < BITS; i++) begin : g_reverse
    assign reversed[i] = i < LOG2_N && in_order[i<LOG2_N?LOG2_N-1-i : 0];
  end

  // The cover: a frame comes out that is not the first, and that has any size or prefix that the core can give it.
  logic covered;
  assign covered = started_q && earlier_out_q && leaves && is_watched &&
      (halvings_q != 0) == (MOST_HALVINGS != 0) && (added_q != 0) == (CYCLIC_PREFIX != 0);

  always_comb
    if (started_q) begin
      quiet_after_reset : assert (!was_reset_q || !(s_axis_tready || m_axis_tvalid));
      holds_while_stalled :
      assert (!stalled_q || (m_axis_tvalid && beat_q == {m_axis_tlast, m_axis_tuser, m_axis_tdata}));
      stays_ready : assert (STAYS_READY == 0 || !calm_q || was_reset_q || s_axis_tready);
      every_frame_and_no_other : assert (m_axis_tvalid ? inside_q != 0 : waited_q <= LATENCY);
      beats_follow_count :
      assert (!(m_axis_tvalid && is_watched) ||
              (m_axis_tlast == (out_beat_q == out_beats + added_q - 1'b1) && m_axis_tuser[31:8] == index));
      frames_flow : cover (covered);
    end
endmodule
