// The AXI4-Stream input of every core: accepts beats, removes their padding, and checks tlast against the core's count.
// Its outputs describe the beat that is on the port now.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_axis_in #(
    parameter int LANES      = 1,  // samples in a beat
    parameter int COMPONENTS = 2,  // in a sample: 1 if it is real
    parameter int WIDTH      = 16  // bits in each component
) (
    input wire clk,
    input wire rst,

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    /* verilator lint_off UNUSEDSIGNAL */  // padding is ignored
    input wire [LANES*COMPONENTS*rtlfft_pkg::padded(WIDTH)-1:0] s_axis_tdata,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire s_axis_tlast,

    input wire ready,  // the core can take a beat
    input wire last,  // by the core's count, this beat ends a frame
    output logic accepted,
    output logic wrong_tlast,
    output logic [LANES*COMPONENTS*WIDTH-1:0] samples
);
  localparam int SLOT = rtlfft_pkg::padded(WIDTH);

  logic awake_q;

  function automatic logic [LANES*COMPONENTS*WIDTH-1:0] unpadded(input logic [LANES*COMPONENTS*SLOT-1:0] tdata);
    for (int lane = 0; lane < LANES; lane++)
    for (int c = 0; c < COMPONENTS; c++)
    unpadded[(lane*COMPONENTS+c)*WIDTH+:WIDTH] = tdata[(lane*COMPONENTS+c)*SLOT+:WIDTH];
  endfunction

  always_ff @(posedge clk) awake_q <= !rst;

  assign s_axis_tready = awake_q && ready;
  assign accepted = s_axis_tvalid && s_axis_tready;
  assign wrong_tlast = s_axis_tlast != last;
  assign samples = unpadded(s_axis_tdata);
endmodule
