#include "dci/config.h"

#include "dci/classes.h"
#include "dci/hopping.h"

enum { MAX_HOPPING_OFFSET = 98 }; /* TS 36.331, PUSCH-ConfigCommon */

/*@ assigns \nothing;
    ensures \result == (value == 0 ? fallback : value); */
static uint8_t or_default(uint8_t value, uint8_t fallback)
{
    if (value == 0) {
        return fallback;
    }
    return value;
}

vl_dci_config vl_dci_with_defaults(vl_dci_config c)
{
    c.n_rb_ul = or_default(c.n_rb_ul, c.n_rb_dl);
    c.ports = or_default(c.ports, 1);
    c.ue_ports = or_default(c.ue_ports, 2);
    c.transmission_mode = or_default(c.transmission_mode, 1);
    return c;
}

/*@ assigns \nothing;
    ensures \result == VL_OK <==> InRange(c); */
static vl_status check_ranges(vl_dci_config c)
{
    if (c.format >= VL_DCI_FORMAT_COUNT) {
        return VL_BAD_FORMAT;
    }
    if (c.rnti_type >= VL_RNTI_TYPE_COUNT) {
        return VL_BAD_RNTI_TYPE;
    }
    if (c.search_space > VL_SPACE_COMMON) {
        return VL_BAD_SEARCH_SPACE;
    }
    if (c.n_rb_dl < VL_MIN_RB || c.n_rb_dl > VL_MAX_RB) {
        return VL_BAD_N_RB_DL;
    }
    if (c.n_rb_ul < VL_MIN_RB || c.n_rb_ul > VL_MAX_RB) {
        return VL_BAD_N_RB_UL;
    }
    if (c.ports != 1 && c.ports != 2 && c.ports != 4) {
        return VL_BAD_PORTS;
    }
    if (c.duplex > VL_TDD) {
        return VL_BAD_DUPLEX;
    }
    if (c.tdd_config > 6) {
        return VL_BAD_TDD_CONFIG;
    }
    if (c.subframe > 9) {
        return VL_BAD_SUBFRAME;
    }
    if (c.ue_ports != 2 && c.ue_ports != 4) {
        return VL_BAD_UE_PORTS;
    }
    return c.transmission_mode < 1 || c.transmission_mode > 9 ? VL_BAD_TRANSMISSION_MODE : VL_OK;
}

/*@ assigns \nothing;
    ensures \result <==> NeedsSeveralPorts(c); */
static bool needs_several_ports(vl_dci_config c)
{
    if (c.format == VL_DCI_4) {
        return c.transmission_mode == 3 || c.transmission_mode == 4;
    }
    return c.format == VL_DCI_1B || c.format == VL_DCI_1D || c.format == VL_DCI_2 || c.format == VL_DCI_2A;
}

vl_status vl_dci_check_config(vl_dci_config c)
{
    const vl_status status = check_ranges(c);
    if (status != VL_OK) {
        return status;
    }
    if (c.hopping_offset_known && (c.hopping_offset > MAX_HOPPING_OFFSET || vl_hopping_band(c) < 1)) {
        return VL_BAD_HOPPING_OFFSET;
    }
    if (c.ports < 2 && needs_several_ports(c)) {
        return VL_NEEDS_SEVERAL_PORTS;
    }
    return c.no_uplink && (vl_is_uplink(c.format) || vl_is_tpc(c.format)) ? VL_NEEDS_UPLINK : VL_OK;
}
