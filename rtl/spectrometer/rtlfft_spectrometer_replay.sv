// With REUSE, powers come one in each step, but a spectrum must leave without gaps. So once a group is complete, its
// totals go round the accumulator's ring once more, at full rate. This counts that lap, and gives it its sideband.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer_replay #(
    parameter int BITS = 8,  // of a bin's number
    parameter bit DC_CENTRED = 0
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire complete,  // the group's last power is added now
    input wire in_bad,
    input wire [4:0] in_shift,

    output logic valid,
    output logic last,
    output logic bad,
    output logic [4:0] shift,
    output logic [BITS-1:0] bin
);
  logic [BITS-1:0] position;

  assign last = &position;
  assign bin  = position ^ {DC_CENTRED, (BITS - 1)'(1'b0)};

  always_ff @(posedge clk) begin
    if (rst) valid <= 1'b0;
    else if (en) valid <= complete || (valid && !last);
    if (en && complete) {bad, shift} <= {in_bad, in_shift};
  end

  rtlfft_counter #(
      .BITS(BITS)
  ) u_position (
      .clk,
      .rst,
      .step (en && valid),
      .top  ({BITS{1'b1}}),
      .count(position)
  );
endmodule
