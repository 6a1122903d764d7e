#include "dci/widths.h"

#include "bits/word.h"
#include "cell/bandwidth.h"
#include "dci/classes.h"
#include "dci/clusters.h"
#include "dci/riv.h"

enum { MCS_BITS = 5, MCCH_CHANGE_BITS = 8 };

int32_t vl_riv_bits(int32_t n)
{
    return vl_ceil_log2(vl_riv_count(n));
}

int32_t vl_cluster_bits(int32_t n)
{
    //@ ghost cluster_bits_are_the_logarithm(n);
    return vl_ceil_log2(vl_cluster_count(n));
}

int32_t vl_step_1c(int32_t n)
{
    return n < 50 ? 2 : 4;
}

int32_t vl_dci_resource_width(int32_t form, int32_t n_dl, int32_t n_ul)
{
    switch (form) {
    case VL_DCI_0:
        return vl_riv_bits(n_ul);
    case VL_DCI_4:
        return vl_max(vl_riv_bits(n_ul), vl_cluster_bits(n_ul));
    case VL_DCI_1C:
        return vl_riv_bits(vl_n_vrb(n_dl, 1) / vl_step_1c(n_dl));
    default:
        break;
    }
    return vl_has_bitmap(form) ? vl_rbg_count(n_dl) : vl_riv_bits(n_dl);
}

bool vl_dci_has_ra_type(vl_dci_config c, int32_t form)
{
    return form == VL_DCI_0 ? c.n_rb_ul <= c.n_rb_dl : form == VL_DCI_4 || c.n_rb_dl > 10;
}

/*@ assigns \nothing;
    ensures \result <==> HasUlIndex(c, form); */
static bool has_ul_index(vl_dci_config c, int32_t form)
{
    return vl_is_uplink(form) && c.duplex == VL_TDD && c.tdd_config == 0;
}

/* The fields that a UE's own configuration adds or widens, in its own search space only. */
/*@ requires id \in {VL_DCI_CARRIER_INDICATOR, VL_DCI_CSI_REQUEST, VL_DCI_SRS_REQUEST};
    assigns \nothing;
    ensures \result == Width(c, form, id) && 0 <= \result <= 3; */
static int32_t switched_width(vl_dci_config c, int32_t form, int32_t id)
{
    const bool own_space = c.search_space == VL_SPACE_UE;
    if (id == VL_DCI_CARRIER_INDICATOR) {
        return c.carrier_indicator && own_space ? 3 : 0;
    }
    if (id == VL_DCI_CSI_REQUEST) {
        return c.csi_request_2bit && own_space ? 2 : 1;
    }
    if (form == VL_DCI_4) {
        return 2;
    }
    return c.srs_request && own_space && (!vl_is_family_2(form) || c.duplex == VL_TDD) ? 1 : 0;
}

/*@ assigns \nothing;
    ensures \result == PrecodingWidth(c, form); */
static int32_t precoding_width(vl_dci_config c, int32_t form)
{
    if (form == VL_DCI_2A) {
        return c.ports == 4 ? 2 : 0;
    }
    return (form == VL_DCI_4 ? c.ue_ports : c.ports) == 4 ? 6 : 3;
}

/*@ assigns \nothing;
    ensures \result == GapWidth(c); */
static int32_t gap_width(vl_dci_config c)
{
    return c.n_rb_dl >= 50 ? 1 : 0;
}

/* What an MCCH change notification leaves of format 1C. */
/*@ requires Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul);
    assigns \nothing;
    ensures \result == Width(c, VL_FORM_MCCH_CHANGE, VL_DCI_RESERVED) && 0 <= \result <= 28; */
static int32_t reserved_width(vl_dci_config c)
{
    return gap_width(c) + vl_dci_resource_width(VL_DCI_1C, c.n_rb_dl, c.n_rb_ul) + MCS_BITS - MCCH_CHANGE_BITS;
}

int32_t vl_dci_width(vl_dci_config c, int32_t form, int32_t id)
{
    switch (id) {
    case VL_DCI_CARRIER_INDICATOR:
    case VL_DCI_CSI_REQUEST:
    case VL_DCI_SRS_REQUEST:
        return switched_width(c, form, id);
    case VL_DCI_RA_TYPE:
        return vl_dci_has_ra_type(c, form) ? 1 : 0;
    case VL_DCI_GAP:
        return gap_width(c);
    case VL_DCI_RB_ASSIGNMENT:
        return vl_dci_resource_width(form, c.n_rb_dl, c.n_rb_ul);
    case VL_DCI_MCS:
    case VL_DCI_TB1_MCS:
    case VL_DCI_TB2_MCS:
    case VL_DCI_TBS_INDEX:
        return MCS_BITS;
    case VL_DCI_HARQ_PROCESS:
        return c.duplex == VL_TDD ? 4 : 3;
    case VL_DCI_RV:
    case VL_DCI_TB1_RV:
    case VL_DCI_TB2_RV:
    case VL_DCI_TPC:
        return 2;
    case VL_DCI_CYCLIC_SHIFT:
    case VL_DCI_ANTENNA_PORTS:
        return 3;
    case VL_DCI_UL_INDEX:
        return has_ul_index(c, form) ? 2 : 0;
    case VL_DCI_DAI:
        return c.duplex == VL_TDD && !has_ul_index(c, form) ? 2 : 0;
    case VL_DCI_PREAMBLE_INDEX:
        return 6;
    case VL_DCI_PRACH_MASK_INDEX:
        return 4;
    case VL_DCI_TPMI:
        return c.ports == 4 ? 4 : 2;
    case VL_DCI_PRECODING_INFO:
        return precoding_width(c, form);
    case VL_DCI_MCCH_CHANGE:
        return MCCH_CHANGE_BITS;
    case VL_DCI_RESERVED:
        return reserved_width(c);
    default:
        break;
    }
    return id >= VL_DCI_TPC_1 && form == VL_DCI_3 ? 2 : 1;
}
