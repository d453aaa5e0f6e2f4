// What any core promises at its ports, whatever the source, the sink and the reset do.
// CORE is the module with its parameters. Every input is free, and so is the power-up state.
module rtlfft_properties #(
    parameter int LOG2_N         = 3,
    parameter int LOG2_LANES     = 0,
    parameter int NATURAL_OUTPUT = 1,
    parameter int TDATA_WIDTH    = 16
) (
    input logic                   clk,
    input logic                   any_rst,
    input logic                   s_axis_tvalid,
    input logic [TDATA_WIDTH-1:0] s_axis_tdata,
    input logic                   s_axis_tlast,
    input logic [           31:0] s_axis_tuser,
    input logic                   m_axis_tready
);
  localparam int BEATS = 1 << (LOG2_N - LOG2_LANES);

  logic started_q = 1'b0;
  logic rst, s_axis_tready, m_axis_tvalid, m_axis_tlast;
  logic [TDATA_WIDTH-1:0] m_axis_tdata;
  logic [31:0] m_axis_tuser;

  assign rst = any_rst || !started_q;

  `CORE u_core (.*);

  logic was_reset_q, stalled_q, frame_enters, frame_leaves, two_frames_out;
  logic [TDATA_WIDTH+32:0] beat_q;
  logic [LOG2_N-1:0] in_beat_q, out_beat_q, position, reversed;
  logic [4:0] frames_inside_q;
  logic [1:0] frames_out_q;

  assign frame_enters = s_axis_tvalid && s_axis_tready && in_beat_q == BEATS - 1;
  assign frame_leaves = m_axis_tvalid && m_axis_tready && out_beat_q == BEATS - 1;
  assign two_frames_out = started_q && frames_out_q == 2;
  assign position = out_beat_q << LOG2_LANES;
  for (genvar i = 0; i < LOG2_N; i++) begin : g_reverse
    assign reversed[i] = position[LOG2_N-1-i];
  end

  always_ff @(posedge clk) begin
    started_q <= 1'b1;
    was_reset_q <= rst;
    stalled_q <= !rst && m_axis_tvalid && !m_axis_tready;
    beat_q <= {m_axis_tlast, m_axis_tuser, m_axis_tdata};
    if (rst) begin
      {in_beat_q, out_beat_q, frames_inside_q, frames_out_q} <= '0;
    end else begin
      if (s_axis_tvalid && s_axis_tready) in_beat_q <= frame_enters ? '0 : in_beat_q + 1'b1;
      if (m_axis_tvalid && m_axis_tready) out_beat_q <= frame_leaves ? '0 : out_beat_q + 1'b1;
      frames_inside_q <= frames_inside_q + frame_enters - frame_leaves;
      frames_out_q <= frames_out_q + frame_leaves;
    end
  end

  always_comb
    if (started_q) begin
      quiet_after_reset : assert (!was_reset_q || !(s_axis_tready || m_axis_tvalid));
      holds_while_stalled :
      assert (!stalled_q || (m_axis_tvalid && beat_q == {m_axis_tlast, m_axis_tuser, m_axis_tdata}));
      if (m_axis_tvalid) begin
        tlast_follows_count : assert (m_axis_tlast == (out_beat_q == BEATS - 1));
        bin_follows_count : assert (m_axis_tuser[31:8] == (NATURAL_OUTPUT != 0 ? position : reversed));
        no_frame_from_nothing : assert (frames_inside_q != 0);
      end
      frames_flow : cover (two_frames_out);
    end
endmodule
