// Twiddle factors, from integers alone: some tools have no real numbers, and this way all agree.
// Throughout rtl/, W_N is exp(-2*pi*j / N). In a twiddle of w bits, 1.0 is 2^(w-2).
/* verilator lint_off TIMESCALEMOD */
package rtlfft_twiddle_pkg;

  localparam int RUN = 64;  // the most twiddles that one call gives
  localparam logic [127:0] ONE = 128'd1 << 60;

  // W^(step*k) for `count` values of k from `first`, on a circle of any number of points. Each is
  // {imaginary, real} in two ints, rounded to nearest, and the first is in the low bits.
  //
  // The angle is folded into the first eighth of the circle, so the circle's symmetries hold exactly.
  // There, with 60 fraction bits, eight steps of a Taylor series leave an error below 2^-57:
  //
  //   cos x = 1 - x^2/(1*2) * (1 - x^2/(3*4) * (...))
  //   sin x = x * (1 - x^2/(2*3) * (1 - x^2/(4*5) * (...)))
  //
  // Yosys takes minutes over a large table if each entry costs a call or an iteration of a `for`.
  function automatic logic [RUN*64-1:0] twiddles(input int points, input int step, input int first, input int count,
                                                 input int width);
    int k, n, eighths, offset, re, im;
    logic [2:0] octant;
    logic [127:0] x, square, c, s;

    twiddles = '0;
    k = 0;
    while (k < count) begin
      eighths = 8 * ((step * (first + k) % points + points) % points);
      octant = 3'(eighths / points);
      offset = octant[0] ? points - eighths % points : eighths % points;
      x = 128'hC90FDAA22168C23 * {96'd0, offset} / {96'd0, points};  // the constant is pi/4
      square = x * x >> 60;

      c = ONE;
      s = ONE;
      n = 16;
      while (n > 0) begin
        c = ONE - (square * c >> 60) / {96'd0, n * (n - 32'd1)};
        s = ONE - (square * s >> 60) / {96'd0, n * (n + 32'd1)};
        n = n - 2;
      end
      c = ((c >> (61 - width)) + 128'd1) >> 1;
      s = ((x * s >> (121 - width)) + 128'd1) >> 1;

      re = octant[0] ^ octant[1] ? s[31:0] : c[31:0];
      im = octant[0] ^ octant[1] ? c[31:0] : s[31:0];
      twiddles[k*64+:64] = {octant[2] ? im : -im, octant[1] ^ octant[2] ? -re : re};
      k = k + 1;
    end
  endfunction

  // The components of W^index.
  function automatic int twiddle_re(input int points, input int index, input int width);
    /* verilator lint_off UNUSEDSIGNAL */  // all but the first
    logic [RUN*64-1:0] run;
    /* verilator lint_on UNUSEDSIGNAL */
    run = twiddles(points, 1, index, 1, width);
    twiddle_re = run[31:0];
  endfunction

  function automatic int twiddle_im(input int points, input int index, input int width);
    twiddle_im = twiddle_re(4 * points, 4 * index + points, width);
  endfunction

endpackage
