#include "dci/size.h"

#include "bits/word.h"
#include "dci/classes.h"
#include "dci/fields.h"
#include "dci/widths.h"

/* TS 36.213 Table 7.1-5, for modes 1 to 9. */
static const uint8_t MODE_FORMATS[9] = {VL_DCI_1,  VL_DCI_1, VL_DCI_2A, VL_DCI_2, VL_DCI_1D,
                                        VL_DCI_1B, VL_DCI_1, VL_DCI_2B, VL_DCI_2C};

/*@ requires Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul) && ListedForm(form);
    assigns \nothing;
    ensures \result == Unpadded(c, form) && 0 <= \result <= 400; */
static int32_t unpadded(vl_dci_config c, int32_t form)
{
    //@ ghost fields_add_up(c, form);
    const int32_t count = vl_dci_field_count(form);
    int32_t size = 0;
    /*@ loop invariant 0 <= row <= count && size == Offset(c, form, row) && 0 <= size <= 28 * row;
        loop assigns row, size;
        loop variant count - row; */
    for (int32_t row = 0; row < count; row++) {
        size += vl_dci_width(c, form, vl_dci_field_id(form, row));
    }
    return size;
}

/* Table 5.3.3.1.2-1 */
/*@ assigns \nothing;
    ensures \result <==> Ambiguous(size); */
static bool is_ambiguous(int32_t size)
{
    return size == 12 || size == 14 || size == 16 || size == 20 || size == 24 || size == 26 || size == 32 ||
           size == 40 || size == 44 || size == 56;
}

/*@ assigns \nothing;
    ensures \result == Unambiguous(size); */
static int32_t unambiguous(int32_t size)
{
    return is_ambiguous(size) ? size + 1 : size;
}

/*@ requires Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul);
    assigns \nothing;
    ensures \result == Size1A(c); */
static int32_t size_1a(vl_dci_config c)
{
    const int32_t own = unpadded(c, VL_DCI_1A);
    return unambiguous(c.no_uplink ? own : vl_max(own, unpadded(c, VL_DCI_0)));
}

/*@ requires 0 <= size <= 400;
    assigns \nothing;
    ensures \result == NextFree(size, taken); */
static int32_t next_free(int32_t size, int32_t taken)
{
    const int32_t next = unambiguous(size);
    return next == taken ? unambiguous(next + 1) : next;
}

/*@ requires Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul) && ListedForm(format);
    assigns \nothing;
    ensures \result == ModeSize(c, format); */
static int32_t mode_size(vl_dci_config c, int32_t format)
{
    const int32_t size = unpadded(c, format);
    return vl_is_family_2(format) ? unambiguous(size) : next_free(size, size_1a(c));
}

/*@ requires Config(c);
    assigns \nothing;
    ensures \result == Size4(c); */
static int32_t size_4(vl_dci_config c)
{
    const int32_t rival = MODE_FORMATS[c.transmission_mode - 1];
    //@ assert rival == ModeFormat(c.transmission_mode);
    const int32_t size = unpadded(c, VL_DCI_4);
    return vl_has_bitmap(rival) && size == mode_size(c, rival) ? size + 1 : size;
}

int32_t vl_dci_size(vl_dci_config c)
{
    switch (c.format) {
    case VL_DCI_0:
    case VL_DCI_1A:
        return size_1a(c);
    case VL_DCI_1C:
        return unpadded(c, VL_DCI_1C);
    case VL_DCI_3:
    case VL_DCI_3A:
        c.search_space = VL_SPACE_COMMON;
        return size_1a(c);
    case VL_DCI_4:
        return size_4(c);
    default:
        break;
    }
    return mode_size(c, c.format);
}
