/* The binomial coefficients of up to 28 subbands, case by case. */

/* Pascal's triangle, by k and n. The first lemma holds it to Choose. */
static const int32_t TRIANGLE[7][29] = {
    {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1},
    {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28},
    {0,   0,   1,   3,   6,   10,  15,  21,  28,  36,  45,  55,  66,  78, 91,
     105, 120, 136, 153, 171, 190, 210, 231, 253, 276, 300, 325, 351, 378},
    {0,   0,   0,   1,   4,   10,   20,   35,   56,   84,   120,  165,  220,  286, 364,
     455, 560, 680, 816, 969, 1140, 1330, 1540, 1771, 2024, 2300, 2600, 2925, 3276},
    {0,    0,    0,    0,    1,    5,    15,   35,   70,   126,   210,   330,   495,   715,  1001,
     1365, 1820, 2380, 3060, 3876, 4845, 5985, 7315, 8855, 10626, 12650, 14950, 17550, 20475},
    {0,    0,    0,    0,    0,     1,     6,     21,    56,    126,   252,   462,   792,   1287, 2002,
     3003, 4368, 6188, 8568, 11628, 15504, 20349, 26334, 33649, 42504, 53130, 65780, 80730, 98280},
    {0,    0,    0,     0,     0,     0,     1,     7,     28,     84,     210,    462,    924,    1716,  3003,
     5005, 8008, 12376, 18564, 27132, 38760, 54264, 74613, 100947, 134596, 177100, 230230, 296010, 376740},
};

/*@ // Spelled out, so that the provers go through the cases.
    predicate Subbands(integer n) =
      n \in {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28};
    predicate Pascal{L}(integer k) =
      \forall integer n; Subbands(n) && n > 0 ==> TRIANGLE[k][n] == TRIANGLE[k - 1][n - 1] + TRIANGLE[k][n - 1];
    predicate Step{L}(integer k) =
      \forall integer n; Subbands(n) ==> NextChoice(TRIANGLE[k][n], n, k) == TRIANGLE[k + 1][n] && 0 <= TRIANGLE[k + 1][n] <= 376740;
    predicate Bits{L}(integer m) =
      \forall integer n; Subbands(n) && BestMOf(n, m) ==> CeilLog2(TRIANGLE[m][n]) == PositionsBits(n, m) && 0 < TRIANGLE[m][n];
*/

/*@ ghost
  /@ requires 0 <= n <= 28;
     assigns \nothing;
     ensures \forall integer k; 0 <= k <= 6 ==> Choose(n, k) == TRIANGLE[k][n]; @/
  void the_triangle_is_pascals(int32_t n)
  {
    /@ assert \forall integer i; Subbands(i) ==> TRIANGLE[0][i] == 1; @/
    /@ assert Pascal(1); @/
    /@ assert Pascal(2); @/
    /@ assert Pascal(3); @/
    /@ assert Pascal(4); @/
    /@ assert Pascal(5); @/
    /@ assert Pascal(6); @/
    /@ loop invariant 0 <= i <= n && Subbands(i);
       loop invariant Choose(i, 0) == TRIANGLE[0][i];
       loop invariant Choose(i, 1) == TRIANGLE[1][i];
       loop invariant Choose(i, 2) == TRIANGLE[2][i];
       loop invariant Choose(i, 3) == TRIANGLE[3][i];
       loop invariant Choose(i, 4) == TRIANGLE[4][i];
       loop invariant Choose(i, 5) == TRIANGLE[5][i];
       loop invariant Choose(i, 6) == TRIANGLE[6][i];
       loop assigns i;
       loop variant n - i; @/
    for (int32_t i = 0; i < n; i++) {
      /@ assert Subbands(i + 1); @/
    }
  }

  void choose_steps(int32_t n, int32_t k)
  {
    /@ assert Step(0); @/
    /@ assert Step(1); @/
    /@ assert Step(2); @/
    /@ assert Step(3); @/
    /@ assert Step(4); @/
    /@ assert Step(5); @/
    /@ assert Subbands(n); @/
    /@ assert Step(k); @/
    /@ assert NextChoice(TRIANGLE[k][n], n, k) == TRIANGLE[k + 1][n] && 0 <= TRIANGLE[k + 1][n] <= 376740; @/
    the_triangle_is_pascals(n);
    /@ assert Choose(n, k) == TRIANGLE[k][n] && Choose(n, k + 1) == TRIANGLE[k + 1][n]; @/
  }

  void positions_fill_their_bits(int32_t n, int32_t m)
  {
    /@ assert Bits(1); @/
    /@ assert Bits(3); @/
    /@ assert Bits(5); @/
    /@ assert Bits(6); @/
    /@ assert Subbands(n); @/
    /@ assert Bits(m); @/
    the_triangle_is_pascals(n);
  }
*/
