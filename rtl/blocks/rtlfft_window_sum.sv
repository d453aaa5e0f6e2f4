// For one lane, each component's sum over the taps of a sample times its coefficient, exactly.
//
// The taps form a systolic chain, as in a FIR filter: each link adds its products to the sum of the link before, and
// gets its operands one step later. A link is one tap, or with REUSE the GROUP taps that share a multiplier.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_window_sum #(
    parameter int TAPS         = 1,
    parameter int GROUP        = 1,
    parameter int COMPONENTS   = 2,
    parameter int IN_WIDTH     = 16,
    parameter int WINDOW_WIDTH = 18,
    parameter int DSP_WIDTH    = 18,
    parameter int DROP         = 0,   // as in rtlfft_product
    parameter int REUSE        = 1
) (
    input wire clk,
    input wire step,
    /* verilator lint_off UNUSEDSIGNAL */  // with no shared multiplier
    input wire tick,
    input wire [3:0] phase,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [COMPONENTS*TAPS*IN_WIDTH-1:0] samples,  // the first component's taps are in the low bits
    input wire [TAPS*WINDOW_WIDTH-1:0] values,
    output logic [COMPONENTS*(IN_WIDTH+WINDOW_WIDTH)-1:0] sums
);
  localparam int FULL = IN_WIDTH + WINDOW_WIDTH;
  localparam int LINKS = (TAPS + GROUP - 1) / GROUP;

  wire [COMPONENTS*FULL-1:0] partial[LINKS+1];

  assign partial[0] = '0;
  assign sums = partial[LINKS];

  genvar link, c;
  generate
    for (link = 0; link < LINKS; link++) begin : g_link
      // Zeros fill a last group.
      localparam int USED = rtlfft_math_pkg::min(GROUP, TAPS - link * GROUP);

      logic [COMPONENTS*GROUP*IN_WIDTH-1:0] x;
      logic [GROUP*WINDOW_WIDTH-1:0] y;
      logic [COMPONENTS*FULL-1:0] sum;

      assign y = (GROUP * WINDOW_WIDTH)'(values[link*GROUP*WINDOW_WIDTH+:USED*WINDOW_WIDTH]);
      assign partial[link+1] = sum;

      for (c = 0; c < COMPONENTS; c++) begin : g_operand
        localparam int BITS = GROUP * IN_WIDTH;

        assign x[c*BITS+:BITS] = BITS'(samples[(c*TAPS+link*GROUP)*IN_WIDTH+:USED*IN_WIDTH]);
      end

      if (REUSE < 2) begin : g_own_multipliers
        for (c = 0; c < COMPONENTS; c++) begin : g_component
          rtlfft_product #(
              .X_WIDTH(IN_WIDTH),
              .Y_WIDTH(WINDOW_WIDTH),
              .OUT_WIDTH(FULL),
              .DSP_WIDTH(DSP_WIDTH),
              .ADDS(link > 0),
              .DROP(DROP)
          ) u_product (
              .clk,
              .en(step),
              .x(x[c*IN_WIDTH+:IN_WIDTH]),
              .y,
              .addend(partial[link][c*FULL+:FULL]),
              .out(sum[c*FULL+:FULL])
          );
`ifdef RTLFFT_COUNT
          initial $display("real_multipliers=1");
`endif
        end
      end else begin : g_shared_multiplier
        logic [COMPONENTS*FULL-1:0] products, earlier_q;

        // export: keep if REUSE > 1
        rtlfft_shared_products #(
            .REUSE(REUSE),
            .SUMS(COMPONENTS),
            .TERMS(GROUP),
            .X_WIDTH(IN_WIDTH),
            .Y_WIDTH(WINDOW_WIDTH),
            .OUT_WIDTH(FULL),
            .DSP_WIDTH(DSP_WIDTH),
            .DROP(link == 0 ? DROP : 0)
        ) u_products (
            .clk,
            .en (tick),
            .phase,
            .x,
            .y  ({COMPONENTS{y}}),
            .out(products)
        );
        // export: end

        always_ff @(posedge clk) if (step) earlier_q <= partial[link];
        for (c = 0; c < COMPONENTS; c++) begin : g_component
          assign sum[c*FULL+:FULL] = products[c*FULL+:FULL] + (link == 0 ? '0 : earlier_q[c*FULL+:FULL]);
        end
      end

`ifdef RTLFFT_COUNT
      for (c = 0; c < (link > 0 ? COMPONENTS : 0); c++) begin : g_count
        initial $display("real_adders=1");
      end
`endif
    end
  endgenerate
endmodule
