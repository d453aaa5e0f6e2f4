// A DFT-s-OFDM (SC-FDMA) uplink of 5 MHz, and its receiver. docs/uplink.md walks through it.
//
//   symbols --> DFT --> subcarrier mapping --> inverse FFT, add prefix --+
//   symbols <-- inverse DFT <-- demapping <--- strip prefix, FFT <-------+
/* verilator lint_off TIMESCALEMOD */
module uplink (
    input wire clk,
    input wire rst,

    input wire in_valid,
    output logic in_ready,
    input wire [31:0] symbol,  // {Q, I} of one QAM symbol
    input wire in_last,  // of its OFDM symbol
    // These two are that OFDM symbol's allocation. They hold for all of it.
    input wire [8:0] size,
    input wire [8:0] first,  // the lowest subcarrier, where 256 is DC

    output logic out_valid,
    output logic [47:0] despread  // {Q, I}, each 18 bits in three bytes
);
  localparam logic [15:0] PREFIX = 36;

  logic spread_valid, spread_ready, grid_valid, grid_ready, grid_last, air_valid, air_ready, air_last;
  logic bin_valid, bin_ready, bin_last, own_valid, own_ready, own_last;
  logic [1:0] unused_last;
  logic [31:0] spread_data, grid_data, air_data, bin_data, own_data, unused_users[4];

  // ---- The allocations wait beside their symbols. The cores hold fewer symbols than these queues do. ----

  logic sent_valid, due_valid;
  logic [1:0] unused_room;
  logic [8:0] sent_size, sent_first, due_size, due_first;

  rtlfft_fifo #(
      .ADDRESS_BITS(3),
      .WIDTH(18)
  ) u_to_map (
      .clk,
      .rst,
      .in_valid(in_valid && in_ready && in_last),
      .in_ready(unused_room[0]),
      .in({size, first}),
      .out_valid(sent_valid),
      .out_ready(grid_valid && grid_ready && grid_last),
      .out({sent_size, sent_first})
  );
  rtlfft_fifo #(
      .ADDRESS_BITS(3),
      .WIDTH(18)
  ) u_to_demap (
      .clk,
      .rst,
      .in_valid(grid_valid && grid_ready && grid_last),
      .in_ready(unused_room[1]),
      .in({sent_size, sent_first}),
      .out_valid(due_valid),
      .out_ready(bin_valid && bin_ready && bin_last),
      .out({due_size, due_first})
  );

  // ---- The transmitter ----

  rtlfft_dft #(
      .POINTS(300),
      .SHIFT(7),
      .MULTIPLIERS(3)
  ) u_spread (
      .clk,
      .rst,
      .s_axis_tvalid(in_valid),
      .s_axis_tready(in_ready),
      .s_axis_tdata (symbol),
      .s_axis_tlast (in_last),
      .s_axis_tuser ({7'd0, size, 16'd0}),
      .m_axis_tvalid(spread_valid),
      .m_axis_tready(spread_ready),
      .m_axis_tdata (spread_data),
      .m_axis_tlast (unused_last[0]),
      .m_axis_tuser (unused_users[0])
  );

  logic is_sent;
  logic [8:0] subcarrier_q;

  assign is_sent = subcarrier_q - sent_first < sent_size;
  assign grid_valid = sent_valid && (spread_valid || !is_sent);
  assign {grid_last, grid_data} = {&subcarrier_q, is_sent ? spread_data : 32'd0};
  assign spread_ready = sent_valid && grid_ready && is_sent;

  always_ff @(posedge clk)
    if (rst) subcarrier_q <= '0;
    else if (grid_valid && grid_ready) subcarrier_q <= subcarrier_q + 1'b1;

  rtlfft_stream #(
      .LOG2_N(9),
      .SHIFT(4),
      .MULTIPLIERS(3),
      .CYCLIC_PREFIX(1),
      .DC_CENTRED(1)
  ) u_modulate (
      .clk,
      .rst,
      .s_axis_tvalid(grid_valid),
      .s_axis_tready(grid_ready),
      .s_axis_tdata (grid_data),
      .s_axis_tlast (grid_last),
      .s_axis_tuser ({PREFIX, 16'd1}),
      .m_axis_tvalid(air_valid),
      .m_axis_tready(air_ready),
      .m_axis_tdata (air_data),
      .m_axis_tlast (air_last),
      .m_axis_tuser (unused_users[1])
  );

  // ---- The receiver. A channel, and an equaliser after the FFT, would go here. ----

  rtlfft_stream #(
      .LOG2_N(9),
      .SHIFT(5),
      .MULTIPLIERS(3),
      .DC_CENTRED(1),
      .STRIP_PREFIX(1)
  ) u_demodulate (
      .clk,
      .rst,
      .s_axis_tvalid(air_valid),
      .s_axis_tready(air_ready),
      .s_axis_tdata (air_data),
      .s_axis_tlast (air_last),
      .s_axis_tuser ({PREFIX, 16'd0}),
      .m_axis_tvalid(bin_valid),
      .m_axis_tready(bin_ready),
      .m_axis_tdata (bin_data),
      .m_axis_tlast (bin_last),
      .m_axis_tuser (unused_users[2])
  );

  logic [8:0] place_q, in_allocation;

  assign in_allocation = place_q - due_first;
  assign own_valid = bin_valid && due_valid && in_allocation < due_size;
  assign {own_last, own_data} = {in_allocation == due_size - 1'b1, bin_data};
  assign bin_ready = own_ready || !own_valid;

  always_ff @(posedge clk)
    if (rst) place_q <= '0;
    else if (bin_valid && bin_ready) place_q <= place_q + 1'b1;

  rtlfft_dft #(
      .POINTS(300),
      .OUT_WIDTH(18),
      .SHIFT(2),
      .MULTIPLIERS(3)
  ) u_receive (
      .clk,
      .rst,
      .s_axis_tvalid(own_valid),
      .s_axis_tready(own_ready),
      .s_axis_tdata (own_data),
      .s_axis_tlast (own_last),
      .s_axis_tuser ({7'd0, due_size, 16'd1}),
      .m_axis_tvalid(out_valid),
      .m_axis_tready(1'b1),
      .m_axis_tdata (despread),
      .m_axis_tlast (unused_last[1]),
      .m_axis_tuser (unused_users[3])
  );
endmodule
