#include "csi/positions.h"

#include <verilte/csi.h>

#include "bits/combinatorial.h"
#include "csi/classes.h"

enum { MOST_SUBBANDS = 28 };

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
    while (vl_choose(n - subband - 1, k) > rest) {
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
        rest -= vl_choose(n - subband - 1, m - i);
        first = subband + 1;
    }
    return selection;
}

vl_csi_selection vl_best_subbands(vl_csi_config c, uint32_t positions)
{
    const vl_csi_subbands subbands = vl_subbands(c);
    if (vl_is_best_m(c) && positions < (uint32_t)vl_choose(subbands.count, subbands.selected)) {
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
    /*@ loop invariant 0 <= i <= selection.count && positions == Terms(n, selection, i) && 0 <= positions <= 475020 * i;
        loop assigns i, positions;
        loop variant selection.count - i; */
    for (int32_t i = 0; i < selection.count; i++) {
        positions += vl_choose(n - selection.subbands[i] - 1, selection.count - i);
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
