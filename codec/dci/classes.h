/* The classes of format and of RNTI that the standard treats alike. */
#ifndef VL_DCI_CLASSES_H
#define VL_DCI_CLASSES_H

#include <verilte/dci_types.h>

/*@ assigns \nothing;
    ensures \result <==> UplinkFormat(format); */
static inline bool vl_is_uplink(int32_t format)
{
    return format == VL_DCI_0 || format == VL_DCI_4;
}

/*@ assigns \nothing;
    ensures \result <==> TpcFormat(format); */
static inline bool vl_is_tpc(int32_t format)
{
    return format == VL_DCI_3 || format == VL_DCI_3A;
}

/*@ assigns \nothing;
    ensures \result <==> CompactFormat(format); */
static inline bool vl_is_compact(int32_t format)
{
    return format == VL_DCI_1A || format == VL_DCI_1B || format == VL_DCI_1D;
}

/*@ assigns \nothing;
    ensures \result <==> Format2Family(format); */
static inline bool vl_is_family_2(int32_t format)
{
    return format >= VL_DCI_2 && format <= VL_DCI_2C;
}

/*@ assigns \nothing;
    ensures \result <==> BitmapFormat(format); */
static inline bool vl_has_bitmap(int32_t format)
{
    return format == VL_DCI_1 || vl_is_family_2(format);
}

/*@ assigns \nothing;
    ensures \result <==> TwoBlockFormat(format); */
static inline bool vl_has_two_blocks(int32_t format)
{
    return format == VL_DCI_4 || vl_is_family_2(format);
}

/*@ assigns \nothing;
    ensures \result <==> FlagFormat(format); */
static inline bool vl_has_flag(int32_t format)
{
    return format == VL_DCI_0 || format == VL_DCI_1A;
}

/*@ assigns \nothing;
    ensures \result <==> BroadcastRnti(rnti_type); */
static inline bool vl_is_broadcast_rnti(int32_t rnti_type)
{
    return rnti_type == VL_RNTI_SI || rnti_type == VL_RNTI_P || rnti_type == VL_RNTI_RA;
}

/*@ assigns \nothing;
    ensures \result <==> Broadcast1A(c); */
static inline bool vl_is_broadcast_1a(vl_dci_config c)
{
    return c.format == VL_DCI_1A && vl_is_broadcast_rnti(c.rnti_type);
}

/*@ assigns \nothing;
    ensures \result <==> McchChange(c); */
static inline bool vl_is_mcch_change(vl_dci_config c)
{
    return c.format == VL_DCI_1C && c.rnti_type == VL_RNTI_M;
}

/* Whether the message itself shows that it schedules a secondary cell. */
/*@ requires \valid_read(msg);
    assigns \nothing; */
static inline bool vl_is_secondary_cell(vl_dci_config c, const vl_msg *msg)
{
    return c.no_uplink || msg->field[VL_DCI_CARRIER_INDICATOR] != 0;
}

#endif
