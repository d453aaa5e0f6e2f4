// The windows, and the coefficients of a polyphase filter bank, from integers alone.
//
// Windows 1 to 4 are a0 - a1 cos(t) + a2 cos(2t) - a3 cos(3t) + a4 cos(4t), and the sine window is sin(t/2). t goes
// once round the circle over the window's length, so each is periodic, and is 1 in the middle.
/* verilator lint_off TIMESCALEMOD */
package rtlfft_window_pkg;

  localparam int RUN = 64;  // rtlfft_twiddle_pkg's
  localparam int SINE = 5;

  // {a4, a3, a2, a1, a0} in billionths: Hann, Hamming, Blackman-Harris, flat top, and no window.
  function automatic logic [5*32-1:0] terms(input int window);
    case (window)
      1: terms = {32'd0, 32'd0, 32'd0, 32'd500000000, 32'd500000000};
      2: terms = {32'd0, 32'd0, 32'd0, 32'd460000000, 32'd540000000};
      3: terms = {32'd0, 32'd11680000, 32'd141280000, 32'd488290000, 32'd358750000};
      4: terms = {32'd6947368, 32'd83578947, 32'd277263158, 32'd416631580, 32'd215578947};
      default: terms = {128'd0, 32'd1000000000};
    endcase
  endfunction

  // The points on the circle whose twiddles `values` needs, for a window of this length.
  function automatic int circle(input int window, input int length);
    circle = window == SINE ? 2 * length : length;
  endfunction

  // sin(pi x) / (pi x) at x = distance / points, with 30 fraction bits. The sine repeats, so the Taylor series in
  // rtlfft_twiddle_pkg is needed only for the distance to the nearest whole x.
  function automatic logic signed [63:0] sinc(input int distance, input int points);
    int n, rest;
    logic signed [63:0] angle, square, ratio;

    rest = points > 0 ? distance % points : 0;
    if (2 * rest > points) rest = points - rest;
    angle = 64'sd3373259426 * $signed({32'd0, rest}) / $signed({32'd0, points});  // the constant is pi
    square = angle * angle >>> 30;
    ratio = 64'sd1 <<< 30;
    n = 16;
    while (n > 0) begin
      ratio = (64'sd1 <<< 30) - (square * ratio >>> 30) / $signed({32'd0, n * (n + 32'd1)});
      n = n - 2;
    end
    if (distance > 0) ratio = ratio * $signed({32'd0, rest}) / $signed({32'd0, distance});
    sinc = distance > 0 && distance / points % 2 == 1 ? -ratio : ratio;
  endfunction

  // `count` coefficients from number `first` on, each in an int, given their 32-bit twiddles. 1.0 is 2^(width-2).
  //
  // With c = -cos(t), the cosines with their signs are 1, c, and then each 2c times the last less the one before.
  function automatic logic [RUN*32-1:0] values(input int window, input int points, input int taps, input int first,
                                               input logic [RUN*64-1:0] twiddles, input int count, input int width);
    int k, j, distance;
    logic [5*32-1:0] a;
    logic signed [63:0] c, previous, cosine, next, sum;

    a = terms(window);
    values = '0;
    k = 0;
    while (k < count) begin
      c = -{{32{twiddles[k*64+31]}}, twiddles[k*64+:32]};
      previous = c;
      cosine = 64'sd1 <<< 30;
      sum = '0;
      j = 0;
      while (j < 5) begin
        sum = sum + $signed({32'd0, a[j*32+:32]}) * cosine;
        next = ((c * cosine + (64'sd1 <<< 28)) >>> 29) - previous;
        previous = cosine;
        cosine = next;
        j = j + 1;
      end
      sum = sum / 64'sd500000000;  // 31 fraction bits are left
      if (sum > 64'sd1 <<< 31) sum = 64'sd1 <<< 31;  // the flat top's terms add up to a little over 1
      if (window == SINE) sum = -{{31{twiddles[k*64+63]}}, twiddles[k*64+32+:32], 1'b0};
      if (taps > 1) begin
        distance = first + k - taps * points / 2;
        sum = sum * sinc(distance < 0 ? -distance : distance, points) >>> 30;
      end
      sum = (sum + (64'sd1 <<< (32 - width))) >>> (33 - width);
      values[k*32+:32] = sum[31:0];
      k = k + 1;
    end
  endfunction

endpackage
