#include "dci/hopping.h"

bool vl_is_hopping(int32_t type)
{
    return type >= VL_ALLOCATION_HOP_QUARTER_UP && type <= VL_ALLOCATION_HOP_PATTERN;
}

int32_t vl_hopping_bits(int32_t n)
{
    return n < 50 ? 1 : 2;
}

int32_t vl_first_hopping_type(int32_t n)
{
    return n < 50 ? VL_ALLOCATION_HOP_HALF : VL_ALLOCATION_HOP_QUARTER_UP;
}

/*@ assigns \nothing;
    ensures \result == EvenOffset(c) && 0 <= \result <= 256; */
static int32_t even_offset(vl_dci_config c)
{
    return c.hopping_offset + c.hopping_offset % 2;
}

int32_t vl_hopping_band(vl_dci_config c)
{
    return c.n_rb_ul - even_offset(c) - c.n_rb_ul % 2;
}

bool vl_is_placed(vl_dci_config c, int32_t type)
{
    return !vl_is_hopping(type) || (type != VL_ALLOCATION_HOP_PATTERN && c.hopping_offset_known);
}

/*@ requires 1 <= b <= 110;
    assigns \nothing;
    ensures \result == Modulo(a, b) && 0 <= \result < b; */
static int32_t modulo(int32_t a, int32_t b)
{
    return (a % b + b) % b;
}

int32_t vl_hop_start(vl_dci_config c, int32_t type, int32_t start)
{
    const int32_t band = vl_hopping_band(c);
    const int32_t margin = even_offset(c) / 2;
    const int32_t quarter = type == VL_ALLOCATION_HOP_QUARTER_UP ? band / 4 : -(band / 4);
    const int32_t hop = type == VL_ALLOCATION_HOP_HALF ? band / 2 : quarter;
    return modulo(hop + start - margin, band) + margin;
}
