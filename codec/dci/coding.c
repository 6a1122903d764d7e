#include "dci/coding.h"

#include "bits/word.h"
#include "dci/classes.h"
#include "dci/hopping.h"
#include "dci/widths.h"

bool vl_is_distributed(int32_t type)
{
    return type == VL_ALLOCATION_GAP_1 || type == VL_ALLOCATION_GAP_2;
}

int32_t vl_gap_of(int32_t type)
{
    return type == VL_ALLOCATION_GAP_2 ? 2 : 1;
}

bool vl_dci_allocates(vl_dci_config c)
{
    return !vl_is_tpc(c.format) && !vl_is_mcch_change(c);
}

bool vl_dci_offers(vl_dci_config c, int32_t type)
{
    switch (type) {
    case VL_ALLOCATION_RBG_BITMAP:
        return vl_has_bitmap(c.format);
    case VL_ALLOCATION_SUBSET_BITMAP:
        return vl_has_bitmap(c.format) && c.n_rb_dl > 10;
    case VL_ALLOCATION_LOCALIZED:
        return vl_is_compact(c.format);
    case VL_ALLOCATION_GAP_1:
    case VL_ALLOCATION_GAP_2:
        return (vl_is_compact(c.format) || (c.format == VL_DCI_1C && !vl_is_mcch_change(c))) &&
               (type == VL_ALLOCATION_GAP_1 || c.n_rb_dl >= 50);
    case VL_ALLOCATION_CONTIGUOUS:
        return vl_is_uplink(c.format);
    case VL_ALLOCATION_CLUSTERS:
        return vl_is_uplink(c.format) && vl_dci_has_ra_type(c, c.format);
    default:
        break;
    }
    return c.format == VL_DCI_0 && vl_is_hopping(type) && type >= vl_first_hopping_type(c.n_rb_ul);
}

/*@ requires Config(c);
    assigns \nothing;
    ensures \result == FieldBits(c) && 3 <= \result <= 28; */
static int32_t field_bits(vl_dci_config c)
{
    return vl_dci_resource_width(c.format, c.n_rb_dl, c.n_rb_ul);
}

/*@ assigns \nothing;
    ensures \result <==> GapInResourceField(c); */
static bool gap_in_resource_field(vl_dci_config c)
{
    return vl_is_compact(c.format) && !vl_is_broadcast_1a(c) && c.n_rb_dl >= 50;
}

int32_t vl_dci_value_bits(vl_dci_config c, int32_t type)
{
    if (type == VL_ALLOCATION_CONTIGUOUS) {
        return vl_riv_bits(c.n_rb_ul);
    }
    const int32_t bits = field_bits(c);
    if (type == VL_ALLOCATION_CLUSTERS) {
        return vl_min(vl_cluster_bits(c.n_rb_ul), c.format == VL_DCI_0 ? bits + 1 : bits);
    }
    if (vl_is_hopping(type)) {
        return bits - vl_hopping_bits(c.n_rb_ul);
    }
    return vl_is_distributed(type) && gap_in_resource_field(c) ? bits - 1 : bits;
}

/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result <==> SecondGap(c, msg); */
static bool is_second_gap(vl_dci_config c, const vl_msg *msg)
{
    if (c.n_rb_dl < 50) {
        return false;
    }
    if (c.format == VL_DCI_1C) {
        return msg->field[VL_DCI_GAP] != 0;
    }
    if (vl_is_broadcast_1a(c)) {
        return msg->field[VL_DCI_NDI] != 0;
    }
    return msg->field[VL_DCI_RB_ASSIGNMENT] >= (uint32_t)vl_pow2(field_bits(c) - 1);
}

/*@ lemma few_units: \forall integer a, unit; 0 <= a && 0 < unit ==>
      0 <= a / unit && (a < 2 * unit ==> a / unit < 2) && (a < 4 * unit ==> a / unit < 4); */

/*@ requires Config(c) && Fits(resource, FieldBits(c));
    assigns \nothing;
    ensures \result == HoppingTypeOf(c, resource);
    ensures FirstHoppingType(c.n_rb_ul) <= \result <= VL_ALLOCATION_HOP_PATTERN; */
static int32_t hopping_type(vl_dci_config c, int32_t resource)
{
    const int32_t unit = vl_pow2(field_bits(c) - vl_hopping_bits(c.n_rb_ul));
    //@ assert 0 < unit && resource < (c.n_rb_ul < 50 ? 2 * unit : 4 * unit);
    return vl_first_hopping_type(c.n_rb_ul) + resource / unit;
}

/*@ requires Config(c) && Allocates(c) && \valid_read(msg) && Fits(msg->field[VL_DCI_RB_ASSIGNMENT], FieldBits(c));
    assigns \nothing;
    ensures \result == AllocationType(c, msg);
    ensures UplinkFormat(c.format) ==> Offers(c, \result);
    ensures !UplinkFormat(c.format) ==> Offers(c, \result); */
static int32_t allocation_type(vl_dci_config c, const vl_msg *msg)
{
    const bool type_1 = vl_dci_has_ra_type(c, c.format) && msg->field[VL_DCI_RA_TYPE] != 0;
    if (vl_has_bitmap(c.format)) {
        return type_1 ? VL_ALLOCATION_SUBSET_BITMAP : VL_ALLOCATION_RBG_BITMAP;
    }
    if (vl_is_uplink(c.format)) {
        if (type_1) {
            return VL_ALLOCATION_CLUSTERS;
        }
        if (c.format == VL_DCI_4 || msg->field[VL_DCI_HOPPING] == 0) {
            return VL_ALLOCATION_CONTIGUOUS;
        }
        return hopping_type(c, (int32_t)msg->field[VL_DCI_RB_ASSIGNMENT]);
    }
    if (vl_is_compact(c.format) && msg->field[VL_DCI_DISTRIBUTED] == 0) {
        return VL_ALLOCATION_LOCALIZED;
    }
    return is_second_gap(c, msg) ? VL_ALLOCATION_GAP_2 : VL_ALLOCATION_GAP_1;
}

/*@ requires 0 <= number && 0 <= bits <= 30;
    assigns \nothing;
    ensures \result == LowBits(number, bits) && Fits(\result, bits); */
static int32_t low_bits(int32_t number, int32_t bits)
{
    return number % vl_pow2(bits);
}

vl_coding vl_dci_read_coding(vl_dci_config c, const vl_msg *msg)
{
    const int32_t type = allocation_type(c, msg);
    //@ assert FieldBits(c) <= 28;
    int32_t number = (int32_t)msg->field[VL_DCI_RB_ASSIGNMENT];
    if (type == VL_ALLOCATION_CLUSTERS && c.format == VL_DCI_0 && msg->field[VL_DCI_HOPPING] != 0) {
        number += vl_pow2(field_bits(c));
    }
    const vl_coding coding = {type, low_bits(number, vl_dci_value_bits(c, type))};
    return coding;
}

/* What stands above the value in the resource field. */
/*@ requires Config(c) && Offers(c, type);
    assigns \nothing;
    ensures \result == Prefix(c, type); */
static int32_t prefix(vl_dci_config c, int32_t type)
{
    if (vl_is_hopping(type)) {
        return type - vl_first_hopping_type(c.n_rb_ul);
    }
    return type == VL_ALLOCATION_GAP_2 && gap_in_resource_field(c) ? 1 : 0;
}

void vl_dci_write_coding(vl_dci_config c, vl_coding x, vl_msg *msg)
{
    //@ ghost prefix_stands_apart(c, x.type, x.value);
    const int32_t beyond_field = vl_pow2(field_bits(c));
    const int32_t number = prefix(c, x.type) * vl_pow2(vl_dci_value_bits(c, x.type)) + x.value;
    //@ assert number == Coded(c, x.type, x.value);
    const bool spills = number >= beyond_field;
    const bool second_gap = x.type == VL_ALLOCATION_GAP_2;
    msg->field[VL_DCI_RA_TYPE] = x.type == VL_ALLOCATION_SUBSET_BITMAP || x.type == VL_ALLOCATION_CLUSTERS ? 1 : 0;
    msg->field[VL_DCI_DISTRIBUTED] = vl_is_distributed(x.type) && c.format != VL_DCI_1C ? 1 : 0;
    msg->field[VL_DCI_HOPPING] = vl_is_hopping(x.type) || spills ? 1 : 0;
    msg->field[VL_DCI_GAP] = second_gap && c.format == VL_DCI_1C ? 1 : 0;
    msg->field[VL_DCI_RB_ASSIGNMENT] = (uint32_t)(spills ? number - beyond_field : number);
    if (vl_is_broadcast_1a(c)) {
        msg->field[VL_DCI_NDI] = second_gap ? 1 : 0;
    }
}
