#include "csi/interpret.h"

#include <verilte/csi.h>

#include "csi/classes.h"
#include "csi/positions.h"
#include "csi/widths.h"

/* TS 36.213 Table 7.2.2-1E: eight values each for ranks 1 and 2, then two for each rank, and one for rank 8. */
enum { JOINT_RANK_3 = 16, JOINT_RANK_8 = 26 };

/*@ requires 0 <= ri < 8 && 0 <= joint && c.rank <= 8;
    assigns \nothing;
    ensures \result == RankOf(c, ri, joint) && 0 <= \result <= 8; */
static int32_t rank_of(vl_csi_config c, int32_t ri, int32_t joint)
{
    if (c.type == VL_CSI_TYPE_5) {
        if (joint < JOINT_RANK_3) {
            return 1 + joint / 8;
        }
        return joint <= JOINT_RANK_8 ? 3 + (joint - JOINT_RANK_3) / 2 : 0;
    }
    if (vl_is_rank_type(c.type)) {
        return ri + 1;
    }
    return vl_is_conditioned(c) ? c.rank : 0;
}

/* TS 36.213 Tables 7.2.2-1D and 7.2.2-1E. */
/*@ requires 0 <= pmi < 16 && 0 <= joint;
    assigns \nothing;
    ensures \result == FirstIndex(c, pmi, joint) && 0 <= \result <= 255; */
static int32_t first_index(vl_csi_config c, int32_t pmi, int32_t joint)
{
    if (c.type == VL_CSI_TYPE_5) {
        if (joint < JOINT_RANK_3) {
            return 2 * (joint % 8);
        }
        return joint <= JOINT_RANK_8 ? 2 * (joint % 2) : VL_CSI_NONE;
    }
    if (!vl_has_first_pmi(c)) {
        return VL_CSI_NONE;
    }
    return c.type == VL_CSI_TYPE_2C && c.rank <= 4 ? 2 * pmi : pmi;
}

/* TS 36.213 7.2.4, and Tables 7.2.2-1D and 7.2.2-1F. */
/*@ requires 0 <= pmi < 16;
    assigns \nothing;
    ensures \result == (reported ? CodebookIndex(c, pmi) : VL_CSI_NONE) && 0 <= \result <= 255; */
static int32_t codebook_index(vl_csi_config c, bool reported, int32_t pmi)
{
    if (!reported) {
        return VL_CSI_NONE;
    }
    if (c.ports == 2 && c.rank == 2) {
        return pmi + 1;
    }
    if (c.type == VL_CSI_TYPE_2C && c.rank == 1) {
        return 2 * pmi;
    }
    if (c.type == VL_CSI_TYPE_2C && c.rank == 3) {
        return 4 * (pmi / 4) + pmi;
    }
    if (c.type == VL_CSI_TYPE_1A && c.rank != 1) {
        return c.rank == 3 ? 8 * (pmi / 2) + pmi % 2 + 2 : 2 * pmi;
    }
    return pmi;
}

/*@ requires CsiConfig(c) && 0 <= positions && 0 <= label;
    assigns \nothing;
    ensures SelectionIs(c, positions, label, \result); */
static vl_csi_selection selection_of(vl_csi_config c, int32_t positions, int32_t label)
{
    if (vl_is_labelled(c) && c.bandwidth_part_known && label < vl_part_size(c, c.bandwidth_part)) {
        const vl_csi_selection one = {1, {(uint8_t)(vl_part_start(c, c.bandwidth_part) + label)}};
        return one;
    }
    return vl_best_subbands(c, (uint32_t)positions);
}

vl_csi_info vl_csi_info_of(vl_csi_config c, const vl_msg *msg)
{
    const int32_t joint = vl_csi_sent(c, msg, VL_CSI_RI_FIRST_PMI);
    const int32_t wideband = vl_csi_sent(c, msg, VL_CSI_WIDEBAND_PMI);
    const int32_t selected = vl_csi_sent(c, msg, VL_CSI_SUBBAND_PMI);
    const int32_t positions = vl_csi_sent(c, msg, VL_CSI_POSITIONS);
    vl_csi_info info = {
        .mode = c.mode,
        .type = c.type,
        .n_rb_dl = c.n_rb_dl,
        .ports = c.ports,
        .rank = (uint8_t)rank_of(c, vl_csi_sent(c, msg, VL_CSI_RI), joint),
        .subbands = vl_subbands(c),
        .selection = selection_of(c, positions, vl_csi_sent(c, msg, VL_CSI_SUBBAND_LABEL)),
        .first_index = (uint8_t)first_index(c, vl_csi_sent(c, msg, VL_CSI_FIRST_PMI), joint),
        .wideband_index = (uint8_t)codebook_index(c, vl_has_wideband_pmi(c), wideband),
        .selected_index = (uint8_t)codebook_index(c, vl_has_selected_pmi(c), selected),
    };
    const int32_t listed = vl_is_aperiodic(c, VL_CSI_MODE_1_2) ? info.subbands.count : 0;
    /*@ loop invariant 0 <= s <= VL_CSI_MAX_LIST;
        loop invariant \forall integer t; 0 <= t < s ==>
          info.subband_index[t] == (t < listed ? CodebookIndex(c, Sent(c, msg, VL_CSI_SUBBAND_PMI + t)) : VL_CSI_NONE);
        loop assigns s, info.subband_index[0 .. VL_CSI_MAX_LIST - 1];
        loop variant VL_CSI_MAX_LIST - s; */
    for (int32_t s = 0; s < VL_CSI_MAX_LIST; s++) {
        info.subband_index[s] = (uint8_t)codebook_index(c, s < listed, vl_csi_sent(c, msg, VL_CSI_SUBBAND_PMI + s));
    }
    return info;
}

vl_status vl_csi_interpret(const vl_csi_codec *codec, const vl_msg *msg, vl_csi_info *info)
{
    if (vl_first_misfit(&codec->layout, msg) < codec->layout.count) {
        return VL_VALUE_TOO_WIDE;
    }
    //@ ghost sent_fields_fit(codec, msg);
    *info = vl_csi_info_of(codec->config, msg);
    return VL_OK;
}

/*@ assigns \nothing;
    ensures \result <==> Selected(selection, subband); */
static bool is_selected(vl_csi_selection selection, int32_t subband)
{
    /*@ loop invariant 0 <= i <= VL_CSI_MAX_SELECTED;
        loop invariant \forall integer j; 0 <= j < i ==> selection.subbands[j] != subband;
        loop assigns i;
        loop variant VL_CSI_MAX_SELECTED - i; */
    for (int32_t i = 0; i < VL_CSI_MAX_SELECTED && i < selection.count; i++) {
        if (selection.subbands[i] == subband) {
            return true;
        }
    }
    return false;
}

uint8_t vl_csi_index_at(const vl_csi_info *info, uint8_t prb)
{
    const int32_t subband = vl_subband_of(info->subbands.size, prb);
    if (prb >= info->n_rb_dl) {
        return VL_CSI_NONE;
    }
    if (info->mode == VL_CSI_MODE_1_2) {
        if (subband < 0 || subband >= VL_CSI_MAX_LIST) {
            return VL_CSI_NONE;
        }
        return info->subband_index[subband];
    }
    if (info->subbands.selected > 0 && info->selection.count == 0) {
        return VL_CSI_NONE;
    }
    if (is_selected(info->selection, subband)) {
        return info->selected_index;
    }
    return info->wideband_index;
}
