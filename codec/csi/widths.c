#include "csi/widths.h"

#include "bits/combinatorial.h"
#include "bits/word.h"
#include "csi/classes.h"
#include "csi/subbands.h"

/*@ assigns \nothing;
    ensures \result == (present ? width : 0); */
static int32_t width_if(bool present, int32_t width)
{
    return present ? width : 0;
}

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result == PmiBits(c); */
static int32_t pmi_bits(vl_csi_config c)
{
    if (c.ports == 2) {
        return c.rank == 1 ? 2 : 1;
    }
    if (c.ports == 4) {
        return 4;
    }
    if (c.rank > 4) {
        return 0;
    }
    if (c.type == VL_CSI_TYPE_1A) {
        return c.rank == 1 ? 4 : 2;
    }
    if (c.type == VL_CSI_TYPE_2C) {
        return c.rank <= 2 ? 1 : 3;
    }
    return c.rank <= 3 ? 4 : 3;
}

/*@ assigns \nothing;
    ensures \result == FirstPmiBits(c); */
static int32_t first_pmi_bits(vl_csi_config c)
{
    if (c.rank > 4) {
        return c.rank == 8 ? 0 : 2;
    }
    const int32_t whole = c.rank <= 2 ? 4 : 2;
    return c.type == VL_CSI_TYPE_2C ? whole - 1 : whole;
}

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result == Differentials(c); */
static int32_t differentials(vl_csi_config c)
{
    if (vl_lists_cqi(c)) {
        return vl_subbands(c).count;
    }
    return vl_is_best_m(c) ? 1 : 0;
}

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result == SubbandPmis(c); */
static int32_t subband_pmis(vl_csi_config c)
{
    if (vl_is_aperiodic(c, VL_CSI_MODE_1_2)) {
        return vl_subbands(c).count;
    }
    return vl_has_selected_pmi(c) ? 1 : 0;
}

/*@ requires CsiConfig(c) && 0 <= id < VL_CSI_WIDEBAND_CQI_0;
    assigns \nothing;
    ensures \result == CsiWidth(c, id); */
static int32_t rank_width(vl_csi_config c, int32_t id)
{
    if (id == VL_CSI_RI) {
        return width_if(c.type == VL_CSI_TYPE_3 || c.type == VL_CSI_TYPE_6, vl_ceil_log2(c.max_layers));
    }
    if (id == VL_CSI_PTI) {
        return width_if(c.type == VL_CSI_TYPE_6, 1);
    }
    return width_if(c.type == VL_CSI_TYPE_5, c.max_layers == 2 ? 4 : 5);
}

/*@ requires CsiConfig(c) && VL_CSI_WIDEBAND_CQI_0 <= id < VL_CSI_POSITIONS;
    assigns \nothing;
    ensures \result == CsiWidth(c, id); */
static int32_t cqi_width(vl_csi_config c, int32_t id)
{
    if (id == VL_CSI_WIDEBAND_CQI_0) {
        return width_if(vl_has_wideband_cqi(c), 4);
    }
    if (id == VL_CSI_SUBBAND_CQI) {
        return width_if(vl_is_labelled(c), 4);
    }
    if (id == VL_CSI_SPATIAL_DIFFERENTIAL_CQI) {
        return width_if(vl_has_two_cqis(c) && c.type != VL_CSI_APERIODIC && c.type != VL_CSI_TYPE_2A, 3);
    }
    if (id < VL_CSI_WIDEBAND_CQI_1) {
        return width_if(id - VL_CSI_DIFFERENTIAL_CQI_0 < differentials(c), 2);
    }
    if (!vl_has_two_cqis(c)) {
        return 0;
    }
    if (id == VL_CSI_WIDEBAND_CQI_1) {
        return width_if(c.type == VL_CSI_APERIODIC, 4);
    }
    return width_if(id - VL_CSI_DIFFERENTIAL_CQI_1 < differentials(c), 2);
}

/*@ requires CsiConfig(c) && VL_CSI_FIRST_PMI <= id < VL_CSI_SUBBAND_LABEL;
    assigns \nothing;
    ensures \result == CsiWidth(c, id); */
static int32_t pmi_width(vl_csi_config c, int32_t id)
{
    if (id == VL_CSI_FIRST_PMI) {
        return width_if(vl_has_first_pmi(c), first_pmi_bits(c));
    }
    if (id == VL_CSI_WIDEBAND_PMI) {
        return width_if(vl_has_wideband_pmi(c), pmi_bits(c));
    }
    return width_if(id - VL_CSI_SUBBAND_PMI < subband_pmis(c), pmi_bits(c));
}

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result == CsiWidth(c, VL_CSI_POSITIONS); */
static int32_t positions_width(vl_csi_config c)
{
    if (!vl_is_best_m(c)) {
        return 0;
    }
    const vl_csi_subbands subbands = vl_subbands(c);
    return vl_ceil_log2(vl_positions_count(subbands.count, subbands.selected));
}

/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures \result == CsiWidth(c, VL_CSI_SUBBAND_LABEL); */
static int32_t label_width(vl_csi_config c)
{
    if (!vl_is_labelled(c)) {
        return 0;
    }
    return vl_part_size(c, 0) <= 2 ? 1 : 2;
}

int32_t vl_csi_width(vl_csi_config c, int32_t id)
{
    if (id < VL_CSI_WIDEBAND_CQI_0) {
        return rank_width(c, id);
    }
    if (id < VL_CSI_POSITIONS) {
        return cqi_width(c, id);
    }
    if (id == VL_CSI_POSITIONS) {
        return positions_width(c);
    }
    if (id < VL_CSI_SUBBAND_LABEL) {
        return pmi_width(c, id);
    }
    return label_width(c);
}

int32_t vl_csi_sent(vl_csi_config c, const vl_msg *msg, int32_t id)
{
    const uint32_t value = vl_csi_width(c, id) > 0 ? msg->field[id] : 0;
    //@ assert value == Sent(c, msg, id);
    //@ assert value < CsiLimit(id);
    return (int32_t)value;
}
