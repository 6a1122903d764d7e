/* Arithmetic. Powers of two go by cases, since the provers know little about shifts. */
/*@ logic integer Pow2(integer n) =
      n <= 0 ? 0x1 : n <= 1 ? 0x2 : n <= 2 ? 0x4 : n <= 3 ? 0x8 : n <= 4 ? 0x10 : n <= 5 ? 0x20 :
      n <= 6 ? 0x40 : n <= 7 ? 0x80 : n <= 8 ? 0x100 : n <= 9 ? 0x200 : n <= 10 ? 0x400 : n <= 11 ? 0x800 :
      n <= 12 ? 0x1000 : n <= 13 ? 0x2000 : n <= 14 ? 0x4000 : n <= 15 ? 0x8000 : n <= 16 ? 0x10000 :
      n <= 17 ? 0x20000 : n <= 18 ? 0x40000 : n <= 19 ? 0x80000 : n <= 20 ? 0x100000 : n <= 21 ? 0x200000 :
      n <= 22 ? 0x400000 : n <= 23 ? 0x800000 : n <= 24 ? 0x1000000 : n <= 25 ? 0x2000000 :
      n <= 26 ? 0x4000000 : n <= 27 ? 0x8000000 : n <= 28 ? 0x10000000 : n <= 29 ? 0x20000000 :
      n <= 30 ? 0x40000000 : n <= 31 ? 0x80000000 : 0x100000000;

    // For x up to 2^20.
    logic integer CeilLog2(integer x) =
      x <= 0x1 ? 0 : x <= 0x2 ? 1 : x <= 0x4 ? 2 : x <= 0x8 ? 3 : x <= 0x10 ? 4 : x <= 0x20 ? 5 :
      x <= 0x40 ? 6 : x <= 0x80 ? 7 : x <= 0x100 ? 8 : x <= 0x200 ? 9 : x <= 0x400 ? 10 : x <= 0x800 ? 11 :
      x <= 0x1000 ? 12 : x <= 0x2000 ? 13 : x <= 0x4000 ? 14 : x <= 0x8000 ? 15 : x <= 0x10000 ? 16 :
      x <= 0x20000 ? 17 : x <= 0x40000 ? 18 : x <= 0x80000 ? 19 : 20;

    logic integer LowBits(integer number, integer bits) = number % Pow2(bits);

    logic integer CeilDiv(integer a, integer b) = (a + b - 1) / b;

    // The binomial coefficient by Pascal's rule, extended by 0 for n < k as in TS 36.213 7.2.1.
    logic integer Choose(integer n, integer k) = k <= 0 ? 1 : n <= 0 ? 0 : Choose(n - 1, k - 1) + Choose(n - 1, k);

    // The greatest m up to `limit` with Choose(m, k) <= r: one digit of a combinatorial index.
    logic integer Digit(integer r, integer k, integer limit) =
      limit <= 0 ? 0 : Choose(limit, k) <= r ? limit : Digit(r, k, limit - 1);
*/
