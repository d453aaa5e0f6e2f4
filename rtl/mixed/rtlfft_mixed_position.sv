// A beat's place in a block of RADIX segments, each of DELAY slots. Between beats it is that of the next.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_position #(
    parameter int RADIX = 3,
    parameter int DELAY = 4,
    parameter int BITS  = 2   // of a slot
) (
    input wire clk,
    input wire rst,
    input wire step,
    output logic [$clog2(RADIX)-1:0] segment,
    output logic [BITS-1:0] slot,
    output logic ends_segment
);
  localparam int LAST_SEGMENT = RADIX - 1, LAST_SLOT = DELAY - 1;

  assign ends_segment = DELAY == 1 || slot == LAST_SLOT[BITS-1:0];

  rtlfft_counter #(
      .BITS(BITS),
      .ANY_TOP((DELAY & LAST_SLOT) != 0)
  ) u_slot (
      .clk,
      .rst,
      .step,
      .top  (LAST_SLOT[BITS-1:0]),
      .count(slot)
  );
  rtlfft_counter #(
      .BITS($clog2(RADIX)),
      .ANY_TOP(1)
  ) u_segment (
      .clk,
      .rst,
      .step (step && ends_segment),
      .top  (LAST_SEGMENT[$clog2(RADIX)-1:0]),
      .count(segment)
  );
endmodule
