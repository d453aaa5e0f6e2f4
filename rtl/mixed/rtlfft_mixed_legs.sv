// Gives each sample of a butterfly to the leg that its number names: sample n goes to leg n mod RADIX.
// That is the whole of Good and Thomas's input permutation, and it takes the place of a twiddle. One cycle.
//
// Sample n is in segment n / DELAY, at slot n mod DELAY. A centred block's numbers start (RADIX + 1) / 2 further on.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_legs #(
    parameter int RADIX = 3,
    parameter int DELAY = 4,  // no multiple of RADIX
    parameter int WIDTH = 36
) (
    input wire clk,
    input wire rst,
    input wire en,
    input wire valid,  // this and the next two are STREAM_LEAD cycles ahead of `in`
    input wire ends_segment,
    input wire centred,
    input wire [RADIX*WIDTH-1:0] in,  // on the legs that are right for slot 0
    output logic [RADIX*WIDTH-1:0] out
);
  localparam int BITS = $clog2(RADIX), LAST = RADIX - 1;

  logic [BITS-1:0] count, offset;

  function automatic logic [BITS-1:0] from_centre(input logic [BITS-1:0] slot);
    from_centre = '0;
    for (int s = 0; s < RADIX; s++) if (slot == BITS'(s)) from_centre = BITS'((s + (RADIX + 1) / 2) % RADIX);
  endfunction

  function automatic logic [RADIX*WIDTH-1:0] permuted(input logic [RADIX*WIDTH-1:0] legs, input logic [BITS-1:0] by);
    permuted = legs;
    for (int s = 1; s < RADIX; s++) if (by == BITS'(s)) permuted = legs << s * WIDTH | legs >> (RADIX - s) * WIDTH;
  endfunction

  rtlfft_counter #(
      .BITS(BITS),
      .ANY_TOP(1)
  ) u_count (
      .clk,
      .rst (rst || DELAY == 1 || (en && valid && ends_segment)),
      .step(en && valid),
      .top (LAST[BITS-1:0]),
      .count
  );
  rtlfft_delay #(
      .WIDTH(BITS),
      .DEPTH(rtlfft_pkg::STREAM_LEAD)
  ) u_offset (
      .clk,
      .en,
      .in (centred ? from_centre(count) : count),
      .out(offset)
  );

  always_ff @(posedge clk) if (en) out <= permuted(in, offset);
endmodule
