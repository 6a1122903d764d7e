/* The classes of reports that the standard's tables speak of. */
#ifndef VL_CSI_CLASSES_H
#define VL_CSI_CLASSES_H

#include <verilte/csi_types.h>

/*@ assigns \nothing;
    ensures \result <==> Aperiodic(c, mode); */
static inline bool vl_is_aperiodic(vl_csi_config c, int32_t mode)
{
    return c.type == VL_CSI_APERIODIC && c.mode == mode;
}

/*@ assigns \nothing;
    ensures \result <==> PmiMode(mode); */
static inline bool vl_is_pmi_mode(int32_t mode)
{
    return mode == VL_CSI_MODE_1_1 || mode == VL_CSI_MODE_1_2 || mode == VL_CSI_MODE_2_1 || mode == VL_CSI_MODE_2_2 ||
           mode == VL_CSI_MODE_3_1;
}

/*@ assigns \nothing;
    ensures \result <==> RankType(type); */
static inline bool vl_is_rank_type(int32_t type)
{
    return type == VL_CSI_TYPE_3 || type == VL_CSI_TYPE_5 || type == VL_CSI_TYPE_6;
}

/*@ assigns \nothing;
    ensures \result <==> ListsCqi(c); */
static inline bool vl_lists_cqi(vl_csi_config c)
{
    return vl_is_aperiodic(c, VL_CSI_MODE_3_0) || vl_is_aperiodic(c, VL_CSI_MODE_3_1);
}

/*@ assigns \nothing;
    ensures \result <==> BestM(c); */
static inline bool vl_is_best_m(vl_csi_config c)
{
    return vl_is_aperiodic(c, VL_CSI_MODE_2_0) || vl_is_aperiodic(c, VL_CSI_MODE_2_2);
}

/*@ assigns \nothing;
    ensures \result <==> Labelled(c); */
static inline bool vl_is_labelled(vl_csi_config c)
{
    return c.type == VL_CSI_TYPE_1 || c.type == VL_CSI_TYPE_1A;
}

/*@ assigns \nothing;
    ensures \result <==> HasSubbands(c); */
static inline bool vl_has_subbands(vl_csi_config c)
{
    return c.type == VL_CSI_APERIODIC || vl_is_labelled(c);
}

/*@ assigns \nothing;
    ensures \result <==> Conditioned(c); */
static inline bool vl_is_conditioned(vl_csi_config c)
{
    return vl_is_pmi_mode(c.mode) && !vl_is_rank_type(c.type);
}

/*@ assigns \nothing;
    ensures \result <==> TwoCodewords(c); */
static inline bool vl_has_two_cqis(vl_csi_config c)
{
    return vl_is_conditioned(c) && c.rank > 1;
}

/*@ assigns \nothing;
    ensures \result <==> WidebandCqiAndPmi(type); */
static inline bool vl_is_cqi_and_pmi_type(int32_t type)
{
    return type == VL_CSI_TYPE_2 || type == VL_CSI_TYPE_2B || type == VL_CSI_TYPE_2C;
}

/*@ assigns \nothing;
    ensures \result <==> HasWidebandCqi(c); */
static inline bool vl_has_wideband_cqi(vl_csi_config c)
{
    return c.type == VL_CSI_APERIODIC || c.type == VL_CSI_TYPE_4 || vl_is_cqi_and_pmi_type(c.type);
}

/*@ assigns \nothing;
    ensures \result <==> HasWidebandPmi(c); */
static inline bool vl_has_wideband_pmi(vl_csi_config c)
{
    return vl_is_cqi_and_pmi_type(c.type) || vl_is_aperiodic(c, VL_CSI_MODE_2_2) || vl_is_aperiodic(c, VL_CSI_MODE_3_1);
}

/*@ assigns \nothing;
    ensures \result <==> HasSelectedPmi(c); */
static inline bool vl_has_selected_pmi(vl_csi_config c)
{
    return c.type == VL_CSI_TYPE_1A || vl_is_aperiodic(c, VL_CSI_MODE_2_2);
}

/*@ assigns \nothing;
    ensures \result <==> HasFirstPmi(c); */
static inline bool vl_has_first_pmi(vl_csi_config c)
{
    return c.type == VL_CSI_TYPE_2A || c.type == VL_CSI_TYPE_2C ||
           (c.type == VL_CSI_APERIODIC && vl_is_pmi_mode(c.mode) && c.ports == 8);
}

#endif
