#include "csi/positions.h"

#include <verilte/csi.h>

#include "bits/combinatorial.h"
#include "csi/classes.h"

enum { MOST_SUBBANDS = 28, FIRST_K = 5 };

/* Pascal's triangle where vl_choose ends, by k - 5 and n. */
static const uint32_t CHOOSE[2][MOST_SUBBANDS + 1] = {
    {0,    0,    0,    0,    0,     1,     6,     21,    56,    126,   252,   462,   792,   1287, 2002,
     3003, 4368, 6188, 8568, 11628, 15504, 20349, 26334, 33649, 42504, 53130, 65780, 80730, 98280},
    {0,    0,    0,     0,     0,     0,     1,     7,     28,     84,     210,    462,    924,    1716,  3003,
     5005, 8008, 12376, 18564, 27132, 38760, 54264, 74613, 100947, 134596, 177100, 230230, 296010, 376740},
};

/*@ requires 0 <= n <= MOST_SUBBANDS && 1 <= k <= VL_CSI_MAX_SELECTED;
    assigns \nothing;
    ensures \result == Choose(n, k) && 0 <= \result <= 376740; */
static int32_t choose(int32_t n, int32_t k)
{
    return k < FIRST_K ? vl_choose(n, k) : (int32_t)CHOOSE[k - FIRST_K][n];
}

int32_t vl_positions_count(int32_t n, int32_t m)
{
    return choose(n, m);
}

/* The lowest subband from `first` on whose term does not exceed `rest`. */
/*@ requires 0 <= first && n <= MOST_SUBBANDS && 1 <= k <= VL_CSI_MAX_SELECTED && 0 <= rest < Choose(n - first, k);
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

/*@ requires n <= MOST_SUBBANDS && 1 <= m <= VL_CSI_MAX_SELECTED && 0 <= positions < Choose(n, m);
    assigns \nothing;
    ensures \result.count == m && Rising(n, \result) && PositionsFrom(n, \result, 0) == positions; */
static vl_csi_selection selection_at(int32_t n, int32_t m, int32_t positions)
{
    vl_csi_selection selection = {(uint8_t)m, {0}};
    int32_t rest = positions;
    int32_t first = 0;
    for (int32_t i = 0; i < m; i++) {
        const int32_t subband = next_subband(n, first, m - i, rest);
        selection.subbands[i] = (uint8_t)subband;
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
    ensures \result == PositionsFrom(n, selection, 0) && 0 <= \result < Choose(n, selection.count); */
static int32_t positions_of(int32_t n, vl_csi_selection selection)
{
    int32_t positions = 0;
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
