// Small functions of integers, for constant expressions.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_math_pkg;

  function automatic int min(input int a, input int b);
    min = a < b ? a : b;
  endfunction

  function automatic int max(input int a, input int b);
    max = a > b ? a : b;
  endfunction

  // The low `bits` bits of `value`, in reverse order.
  function automatic int reverse_bits(input int value, input int bits);
    int i;
    reverse_bits = 0;
    for (i = 0; i < bits; i = i + 1) reverse_bits = 2 * reverse_bits + ((value >> i) & 1);
  endfunction

endpackage
