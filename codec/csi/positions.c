#include "csi/positions.h"

#include <verilte/csi.h>

#include "csi/classes.h"

enum { MOST_SUBBANDS = 28 };

/* Pascal's triangle, by k and n. It goes further than that of the DCI's clusters. */
static const int32_t TRIANGLE[VL_CSI_MAX_SELECTED + 1][MOST_SUBBANDS + 1] = {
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
      \forall integer n; Subbands(n) && n > 0 ==> 0 <= TRIANGLE[k][n] == TRIANGLE[k - 1][n - 1] + TRIANGLE[k][n - 1] <= 376740;
    predicate FillsBits{L}(integer m) =
      \forall integer n; Subbands(n) && BestMOf(n, m) ==> CeilLog2(TRIANGLE[m][n]) == PositionsBits(n, m) && 0 < TRIANGLE[m][n]; */

/*@ requires 0 <= n <= MOST_SUBBANDS && 1 <= k <= VL_CSI_MAX_SELECTED;
    assigns \nothing;
    ensures \result == Choose(n, k);
    ensures 0 <= \result == TRIANGLE[k][n] <= 376740; */
static int32_t choose(int32_t n, int32_t k)
{
    //@ assert \forall integer i; Subbands(i) ==> TRIANGLE[0][i] == 1;
    //@ assert Pascal(1);
    //@ assert Pascal(2);
    //@ assert Pascal(3);
    //@ assert Pascal(4);
    //@ assert Pascal(5);
    //@ assert Pascal(6);
    /*@ ghost
      /@ loop invariant 0 <= i <= n && Subbands(i);
         loop invariant Choose(i, 0) == TRIANGLE[0][i];
         loop invariant 0 <= Choose(i, 1) == TRIANGLE[1][i] <= 376740;
         loop invariant 0 <= Choose(i, 2) == TRIANGLE[2][i] <= 376740;
         loop invariant 0 <= Choose(i, 3) == TRIANGLE[3][i] <= 376740;
         loop invariant 0 <= Choose(i, 4) == TRIANGLE[4][i] <= 376740;
         loop invariant 0 <= Choose(i, 5) == TRIANGLE[5][i] <= 376740;
         loop invariant 0 <= Choose(i, 6) == TRIANGLE[6][i] <= 376740;
         loop assigns i;
         loop variant n - i; @/
      for (int32_t i = 0; i < n; i++) {
        /@ assert Subbands(i + 1); @/
      } */
    return TRIANGLE[k][n];
}

int32_t vl_positions_count(int32_t n, int32_t m)
{
    //@ assert FillsBits(1);
    //@ assert FillsBits(3);
    //@ assert FillsBits(5);
    //@ assert FillsBits(6);
    //@ assert Subbands(n);
    //@ assert FillsBits(m);
    return choose(n, m);
}

/* The lowest subband from `first` on whose term does not exceed `rest`. */
/*@ requires 0 <= first <= n && n <= MOST_SUBBANDS && 1 <= k <= VL_CSI_MAX_SELECTED && 0 <= rest < Choose(n - first, k);
    assigns \nothing;
    ensures first <= \result < n;
    ensures Choose(n - \result - 1, k) <= rest < Choose(n - \result - 1, k) + Choose(n - \result - 1, k - 1); */
static int32_t next_subband(int32_t n, int32_t first, int32_t k, int32_t rest)
{
    int32_t subband = first;
    /*@ loop invariant first <= subband < n && rest < Choose(n - subband, k);
        loop assigns subband;
        loop variant n - subband; */
    while (choose(n - subband - 1, k) > rest) {
        subband++;
    }
    return subband;
}

/*@ requires 0 <= n <= MOST_SUBBANDS && 1 <= m <= VL_CSI_MAX_SELECTED && 0 <= positions < Choose(n, m);
    assigns \nothing;
    ensures \result.count == m && Rising(n, \result) && Terms(n, \result, m) == positions; */
static vl_csi_selection selection_at(int32_t n, int32_t m, int32_t positions)
{
    vl_csi_selection selection = {(uint8_t)m, {0}};
    int32_t rest = positions;
    int32_t first = 0;
    /*@ loop invariant 0 <= i <= m && selection.count == m && 0 <= first <= n && 0 <= rest < Choose(n - first, m - i);
        loop invariant first == (i == 0 ? 0 : selection.subbands[i - 1] + 1);
        loop invariant \forall integer j; 0 <= j < i ==> 0 <= selection.subbands[j] < n;
        loop invariant \forall integer j; 0 < j < i ==> selection.subbands[j - 1] < selection.subbands[j];
        loop invariant Terms(n, selection, i) + rest == positions;
        loop assigns i, rest, first, selection.subbands[0 .. VL_CSI_MAX_SELECTED - 1];
        loop variant m - i; */
    for (int32_t i = 0; i < m; i++) {
        const int32_t subband = next_subband(n, first, m - i, rest);
        //@ ghost const vl_csi_selection before = selection;
        selection.subbands[i] = (uint8_t)subband;
        //@ assert \forall integer j; 0 <= j < i ==> Term(n, selection, j) == Term(n, before, j);
        //@ assert Terms(n, selection, i + 1) == Terms(n, before, i) + Term(n, selection, i);
        //@ assert Term(n, selection, i) == Choose(n - subband - 1, m - i);
        rest -= choose(n - subband - 1, m - i);
        first = subband + 1;
    }
    return selection;
}

vl_csi_selection vl_best_subbands(vl_csi_config c, uint32_t positions)
{
    const vl_csi_subbands subbands = vl_subbands(c);
    if (vl_is_best_m(c) && positions < (uint32_t)choose(subbands.count, subbands.selected)) {
        return selection_at(subbands.count, subbands.selected, (int32_t)positions);
    }
    const vl_csi_selection none = {0, {0}};
    return none;
}

vl_status vl_csi_selection_of(const vl_csi_codec *codec, uint32_t positions, vl_csi_selection *selection)
{
    const vl_csi_config c = codec->config;
    const vl_csi_selection named = vl_best_subbands(c, positions);
    if (named.count == 0) {
        return vl_is_best_m(c) ? VL_BAD_POSITIONS : VL_NOT_IN_REPORT;
    }
    *selection = named;
    return VL_OK;
}

/*@ requires selection.count <= VL_CSI_MAX_SELECTED;
    assigns \nothing;
    ensures \result <==> Rising(n, selection); */
static bool is_rising(int32_t n, vl_csi_selection selection)
{
    /*@ loop invariant 0 <= i <= selection.count;
        loop invariant \forall integer j; 0 <= j < i ==> 0 <= selection.subbands[j] < n;
        loop invariant \forall integer j; 0 < j < i ==> selection.subbands[j - 1] < selection.subbands[j];
        loop assigns i;
        loop variant selection.count - i; */
    for (int32_t i = 0; i < selection.count; i++) {
        if (selection.subbands[i] >= n || (i > 0 && selection.subbands[i - 1] >= selection.subbands[i])) {
            return false;
        }
    }
    return true;
}

/*@ requires n <= MOST_SUBBANDS && 1 <= selection.count <= VL_CSI_MAX_SELECTED && Rising(n, selection);
    assigns \nothing;
    ensures \result == Terms(n, selection, selection.count) && 0 <= \result < Choose(n, selection.count); */
static int32_t positions_of(int32_t n, vl_csi_selection selection)
{
    //@ ghost a_term_outweighs_the_rest(n, selection, 0);
    //@ ghost choose_grows(n - selection.subbands[0], n, selection.count);
    int32_t positions = 0;
    /*@ loop invariant 0 <= i <= selection.count && positions == Terms(n, selection, i) && 0 <= positions <= 376740 * i;
        loop assigns i, positions;
        loop variant selection.count - i; */
    for (int32_t i = 0; i < selection.count; i++) {
        positions += choose(n - selection.subbands[i] - 1, selection.count - i);
    }
    return positions;
}

vl_status vl_csi_positions_of(const vl_csi_codec *codec, vl_csi_selection selection, uint32_t *positions)
{
    const vl_csi_config c = codec->config;
    const vl_csi_subbands subbands = vl_subbands(c);
    if (!vl_is_best_m(c)) {
        return VL_NOT_IN_REPORT;
    }
    if (selection.count != subbands.selected || !is_rising(subbands.count, selection)) {
        return VL_BAD_SELECTION;
    }
    *positions = (uint32_t)positions_of(subbands.count, selection);
    return VL_OK;
}
