// Memory with one write port and one read port. Data follows its address by one clock.
module rtlfft_ram #(
    parameter int ADDRESS_BITS = 4,
    parameter int WIDTH        = 32,
    parameter bit READ_FIRST   = 0    // 1: a word may be read on the clock that replaces it
) (
    input  logic                    clk,
    input  logic                    write,
    input  logic [ADDRESS_BITS-1:0] write_address,
    input  logic [       WIDTH-1:0] write_data,
    input  logic                    read,
    input  logic [ADDRESS_BITS-1:0] read_address,
    output logic [       WIDTH-1:0] read_data
);
  if (READ_FIRST) begin : g_read_first
    logic [WIDTH-1:0] words[2**ADDRESS_BITS];
    always_ff @(posedge clk) if (write) words[write_address] <= write_data;
    always_ff @(posedge clk) if (read) read_data <= words[read_address];
  end else begin : g_any_order
    // Without the attribute, Yosys adds logic to settle collisions whose result nobody uses.
    (* no_rw_check *) logic [WIDTH-1:0] words[2**ADDRESS_BITS];
    always_ff @(posedge clk) if (write) words[write_address] <= write_data;
    always_ff @(posedge clk) if (read) read_data <= words[read_address];
  end
endmodule
