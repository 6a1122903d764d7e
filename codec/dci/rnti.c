/* TS 36.321 Table 7.1-1 and 5.1.4; TS 36.213 Tables 7.1-1 to 7.1-7 and 8-3 to 8-8. */
#include "dci/rnti.h"

#include <verilte/dci.h>

#include "dci/classes.h"

enum { LAST_OWN_RNTI = 0xFFF3, M_RNTI = 0xFFFD, P_RNTI = 0xFFFE, SI_RNTI = 0xFFFF };

/* 1 + subframe + 10 x frequency index. FDD has one such index, and TDD six. */
/*@ assigns \nothing; */
static bool can_be_ra_rnti(vl_dci_config c)
{
    return c.rnti >= 1 && c.rnti <= (c.duplex == VL_TDD ? 60 : 10);
}

bool vl_rnti_has_value(vl_dci_config c)
{
    switch (c.rnti_type) {
    case VL_RNTI_SI:
        return c.rnti == SI_RNTI;
    case VL_RNTI_P:
        return c.rnti == P_RNTI;
    case VL_RNTI_M:
        return c.rnti == M_RNTI;
    case VL_RNTI_RA:
        return can_be_ra_rnti(c);
    default:
        break;
    }
    return c.rnti >= 1 && c.rnti <= LAST_OWN_RNTI;
}

bool vl_rnti_has_format(vl_dci_config c)
{
    switch (c.rnti_type) {
    case VL_RNTI_C:
        return c.format != VL_DCI_1C && !vl_is_tpc(c.format);
    case VL_RNTI_SPS_C:
        return vl_has_flag(c.format) || vl_has_bitmap(c.format);
    case VL_RNTI_TEMP_C:
        return vl_has_flag(c.format) || c.format == VL_DCI_1;
    case VL_RNTI_M:
        return c.format == VL_DCI_1C;
    case VL_RNTI_TPC_PUCCH:
    case VL_RNTI_TPC_PUSCH:
        return vl_is_tpc(c.format);
    default:
        break;
    }
    return c.format == VL_DCI_1A || c.format == VL_DCI_1C;
}

bool vl_rnti_has_space(vl_dci_config c, int32_t space)
{
    if (space == VL_SPACE_COMMON) {
        return vl_has_flag(c.format) || c.format == VL_DCI_1C || vl_is_tpc(c.format);
    }
    return c.format != VL_DCI_1C && !vl_is_tpc(c.format) && !vl_is_broadcast_1a(c) &&
           !(c.format == VL_DCI_0 && c.rnti_type == VL_RNTI_TEMP_C);
}

uint8_t vl_dci_likely_rnti_type(const vl_dci_config *config)
{
    switch (config->rnti) {
    case SI_RNTI:
        return VL_RNTI_SI;
    case P_RNTI:
        return VL_RNTI_P;
    case M_RNTI:
        return VL_RNTI_M;
    default:
        break;
    }
    if (vl_is_tpc(config->format)) {
        return VL_RNTI_TPC_PUSCH;
    }
    if (config->format == VL_DCI_1C && config->rnti == 0) {
        return VL_RNTI_SI;
    }
    const bool broadcast_format = config->format == VL_DCI_1A || config->format == VL_DCI_1C;
    return broadcast_format && can_be_ra_rnti(*config) ? VL_RNTI_RA : VL_RNTI_C;
}

bool vl_dci_common_space_only(const vl_dci_config *config)
{
    return !vl_rnti_has_space(*config, VL_SPACE_UE);
}
