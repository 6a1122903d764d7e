#include "csi/config.h"

#include "csi/classes.h"
#include "csi/subbands.h"

vl_csi_config vl_csi_with_defaults(vl_csi_config c)
{
    const uint8_t ports = c.ports == 0 ? 1 : c.ports;
    const uint8_t rank = c.rank == 0 ? 1 : c.rank;
    const uint8_t max_layers = c.max_layers == 0 ? ports : c.max_layers;
    c.ports = ports;
    c.rank = rank;
    c.max_layers = max_layers;
    return c;
}

/*@ requires 0 <= mode < VL_CSI_MODE_COUNT;
    assigns \nothing;
    ensures \result <==> ModeHasType(mode, type); */
static bool mode_has_type(int32_t mode, int32_t type)
{
    switch (type) {
    case VL_CSI_TYPE_1:
        return mode == VL_CSI_MODE_2_0 || mode == VL_CSI_MODE_2_1;
    case VL_CSI_TYPE_1A:
    case VL_CSI_TYPE_2A:
    case VL_CSI_TYPE_6:
        return mode == VL_CSI_MODE_2_1;
    case VL_CSI_TYPE_2:
    case VL_CSI_TYPE_2B:
        return mode == VL_CSI_MODE_1_1 || mode == VL_CSI_MODE_2_1;
    case VL_CSI_TYPE_2C:
    case VL_CSI_TYPE_5:
        return mode == VL_CSI_MODE_1_1;
    case VL_CSI_TYPE_4:
        return mode == VL_CSI_MODE_1_0 || mode == VL_CSI_MODE_2_0;
    case VL_CSI_APERIODIC:
        return mode != VL_CSI_MODE_1_0 && mode != VL_CSI_MODE_1_1 && mode != VL_CSI_MODE_2_1;
    default:
        break;
    }
    return type == VL_CSI_TYPE_3;
}

/*@ assigns \nothing;
    ensures \result <==> n \in {1, 2, 4, 8}; */
static bool is_port_count(int32_t n)
{
    return n == 1 || n == 2 || n == 4 || n == 8;
}

/*@ requires ModeHasType(c.mode, c.type);
    assigns \nothing;
    ensures \result <==> PortsSuit(c); */
static bool ports_suit(vl_csi_config c)
{
    if (c.type == VL_CSI_TYPE_3) {
        return c.ports >= 2;
    }
    if (!vl_is_pmi_mode(c.mode)) {
        return true;
    }
    if (c.type == VL_CSI_TYPE_1 || c.type == VL_CSI_TYPE_2) {
        return c.ports >= 2 && c.ports <= 4;
    }
    return c.type == VL_CSI_APERIODIC ? c.ports >= 2 : c.ports == 8;
}

vl_status vl_csi_check_config(vl_csi_config c)
{
    if (c.mode >= VL_CSI_MODE_COUNT) {
        return VL_BAD_CSI_MODE;
    }
    if (!mode_has_type(c.mode, c.type)) {
        return VL_BAD_REPORT_TYPE;
    }
    if (c.n_rb_dl < VL_MIN_RB || c.n_rb_dl > VL_MAX_RB) {
        return VL_BAD_N_RB_DL;
    }
    if (vl_has_subbands(c) && c.n_rb_dl < VL_FEWEST_RB_FOR_SUBBANDS) {
        return VL_NEEDS_SUBBANDS;
    }
    if (!is_port_count(c.ports) || !ports_suit(c)) {
        return VL_BAD_CSI_PORTS;
    }
    if (!is_port_count(c.max_layers) || c.max_layers > c.ports || (vl_is_rank_type(c.type) && c.max_layers < 2)) {
        return VL_BAD_MAX_LAYERS;
    }
    if (c.rank < 1 || c.rank > 8 || (vl_is_conditioned(c) && c.rank > c.max_layers)) {
        return VL_BAD_RANK;
    }
    if (c.transmission_mode > 9) {
        return VL_BAD_TRANSMISSION_MODE;
    }
    if (c.bandwidth_part_known && c.bandwidth_part >= vl_part_count(c.n_rb_dl)) {
        return VL_BAD_BANDWIDTH_PART;
    }
    return VL_OK;
}
