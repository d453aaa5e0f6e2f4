// Memory with one write port and one read port. Data follows its address by one cycle.
//
// A read of the word that is being written is a collision, and nothing may use what it returns: some tools give
// the old word, some the new one, and some neither. In simulation it returns X, so the tests would show such a use.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_ram #(
    parameter int ADDRESS_BITS = 4,
    parameter int WORDS        = 1 << ADDRESS_BITS,
    parameter int WIDTH        = 32
) (
    input  wire                     clk,
    input  wire                     write,
    input  wire  [ADDRESS_BITS-1:0] write_address,
    input  wire  [       WIDTH-1:0] write_data,
    input  wire                     read,
    input  wire  [ADDRESS_BITS-1:0] read_address,
    output logic [       WIDTH-1:0] read_data
);
  // These tell Yosys, Quartus, Synplify and Vivado, in that order, to add no logic for a collision.
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check", rw_addr_collision = "no" *)
  logic [WIDTH-1:0] words[WORDS];

  always_ff @(posedge clk) if (write) words[write_address] <= write_data;

  // No macro is common to all synthesis tools, so the simulators are named.
  always_ff @(posedge clk) begin
    if (read) read_data <= words[read_address];
`ifdef VERILATOR
    if (read && write && read_address == write_address) read_data <= 'x;
`elsif __ICARUS__
    if (read && write && read_address == write_address) read_data <= 'x;
`endif
  end
endmodule
