#include "bits/combinatorial.h"

enum { LARGEST_N = 29, LARGEST_K = 4 };

/* Pascal's triangle, by k - 1 and n. */
static const uint16_t CHOOSE[LARGEST_K][LARGEST_N + 1] = {
    {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29},
    {0,   0,   1,   3,   6,   10,  15,  21,  28,  36,  45,  55,  66,  78,  91,
     105, 120, 136, 153, 171, 190, 210, 231, 253, 276, 300, 325, 351, 378, 406},
    {0,   0,   0,   1,   4,   10,   20,   35,   56,   84,   120,  165,  220,  286,  364,
     455, 560, 680, 816, 969, 1140, 1330, 1540, 1771, 2024, 2300, 2600, 2925, 3276, 3654},
    {0,    0,    0,    0,    1,    5,    15,   35,   70,   126,   210,   330,   495,   715,   1001,
     1365, 1820, 2380, 3060, 3876, 4845, 5985, 7315, 8855, 10626, 12650, 14950, 17550, 20475, 23751},
};

/*@ predicate Column(integer i) = 1 <= i <= LARGEST_N && Small(i); */

int32_t vl_choose(int32_t n, int32_t k)
{
    //@ assert \forall integer i; Column(i) ==> CHOOSE[0][i] == 1 + CHOOSE[0][i - 1] <= 29;
    //@ assert \forall integer i; Column(i) ==> CHOOSE[1][i] == CHOOSE[0][i - 1] + CHOOSE[1][i - 1] <= 406;
    //@ assert \forall integer i; Column(i) ==> CHOOSE[2][i] == CHOOSE[1][i - 1] + CHOOSE[2][i - 1] <= 3654;
    //@ assert \forall integer i; Column(i) ==> CHOOSE[3][i] == CHOOSE[2][i - 1] + CHOOSE[3][i - 1] <= 23751;
    /*@ ghost
      /@ loop invariant 0 <= i <= n && (i == 0 || Column(i));
         loop invariant CHOOSE[0][i] == Choose(i, 1) && CHOOSE[1][i] == Choose(i, 2);
         loop invariant CHOOSE[2][i] == Choose(i, 3) && CHOOSE[3][i] == Choose(i, 4);
         loop assigns i;
         loop variant n - i; @/
      for (int32_t i = 0; i < n; i++) {
        /@ assert Column(i + 1); @/
      } */
    return CHOOSE[k - 1][n];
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
