#include "bits/combinatorial.h"

enum { LARGEST_N = 29, LARGEST_K = 6 };

/* Pascal's triangle, by k and n. */
static const int32_t TRIANGLE[LARGEST_K + 1][LARGEST_N + 1] = {
    {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1},
    {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29},
    {0,   0,   1,   3,   6,   10,  15,  21,  28,  36,  45,  55,  66,  78,  91,
     105, 120, 136, 153, 171, 190, 210, 231, 253, 276, 300, 325, 351, 378, 406},
    {0,   0,   0,   1,   4,   10,   20,   35,   56,   84,   120,  165,  220,  286,  364,
     455, 560, 680, 816, 969, 1140, 1330, 1540, 1771, 2024, 2300, 2600, 2925, 3276, 3654},
    {0,    0,    0,    0,    1,    5,    15,   35,   70,   126,   210,   330,   495,   715,   1001,
     1365, 1820, 2380, 3060, 3876, 4845, 5985, 7315, 8855, 10626, 12650, 14950, 17550, 20475, 23751},
    {0,    0,    0,    0,    0,     1,     6,     21,    56,    126,   252,   462,   792,   1287,  2002,
     3003, 4368, 6188, 8568, 11628, 15504, 20349, 26334, 33649, 42504, 53130, 65780, 80730, 98280, 118755},
    {0,    0,    0,     0,     0,     0,     1,     7,     28,     84,     210,    462,    924,    1716,   3003,
     5005, 8008, 12376, 18564, 27132, 38760, 54264, 74613, 100947, 134596, 177100, 230230, 296010, 376740, 475020},
};

/*@ predicate Column(integer n) = n <= LARGEST_N && Small(n);
    predicate Pascal{L}(integer k) =
      \forall integer n; Column(n) && n > 0 ==> 0 <= TRIANGLE[k][n] == TRIANGLE[k - 1][n - 1] + TRIANGLE[k][n - 1] <= 475020;
    predicate FillsBits{L}(integer m) =
      \forall integer n; Column(n) && BestMOf(n, m) ==> CeilLog2(TRIANGLE[m][n]) == PositionsBits(n, m) && 0 < TRIANGLE[m][n]; */

/*@ ghost
  /@ assigns \nothing;
     ensures \forall integer n; Column(n) ==> TRIANGLE[0][n] == 1;
     ensures Pascal(1);
     ensures Pascal(2);
     ensures Pascal(3);
     ensures Pascal(4);
     ensures Pascal(5);
     ensures Pascal(6);
  @/
  static void rows_follow_pascal(void) {}
*/

/*@ requires 0 <= n <= LARGEST_N && 1 <= k <= LARGEST_K;
    assigns \nothing;
    ensures \result == Choose(n, k);
    ensures 0 <= \result == TRIANGLE[k][n] <= 475020; */
static int32_t from_triangle(int32_t n, int32_t k)
{
    //@ ghost rows_follow_pascal();
    /*@ ghost
      /@ loop invariant 0 <= i <= n && Column(i);
         loop invariant Choose(i, 0) == TRIANGLE[0][i];
         loop invariant 0 <= Choose(i, 1) == TRIANGLE[1][i] <= 475020;
         loop invariant 0 <= Choose(i, 2) == TRIANGLE[2][i] <= 475020;
         loop invariant 0 <= Choose(i, 3) == TRIANGLE[3][i] <= 475020;
         loop invariant 0 <= Choose(i, 4) == TRIANGLE[4][i] <= 475020;
         loop invariant 0 <= Choose(i, 5) == TRIANGLE[5][i] <= 475020;
         loop invariant 0 <= Choose(i, 6) == TRIANGLE[6][i] <= 475020;
         loop assigns i;
         loop variant n - i; @/
      for (int32_t i = 0; i < n; i++) {
        /@ assert Column(i + 1); @/
      } */
    return TRIANGLE[k][n];
}

int32_t vl_choose(int32_t n, int32_t k)
{
    //@ assert \forall integer i, j; Column(i) && j \in {1, 2, 3, 4} ==> TRIANGLE[j][i] <= 23751;
    //@ assert Column(n);
    return from_triangle(n, k);
}

int32_t vl_positions_count(int32_t n, int32_t m)
{
    //@ assert FillsBits(1);
    //@ assert FillsBits(3);
    //@ assert FillsBits(5);
    //@ assert FillsBits(6);
    //@ assert Column(n);
    //@ assert FillsBits(m);
    return from_triangle(n, m);
}

int32_t vl_combinatorial_digit(int32_t r, int32_t k, int32_t limit)
{
    int32_t digit = limit;
    /*@ loop invariant 0 <= digit <= limit && Digit(r, k, digit) == Digit(r, k, limit);
        loop invariant digit < limit ==> r < Choose(digit + 1, k);
        loop assigns digit;
        loop variant digit; */
    while (digit > 0 && vl_choose(digit, k) > r) {
        digit--;
    }
    return digit;
}
