/* From a configuration to its layouts. */
#include <verilte/dci.h>

#include "dci/classes.h"
#include "dci/config.h"
#include "dci/fields.h"
#include "dci/size.h"
#include "dci/widths.h"

/*@ requires \valid(layout);
    assigns *layout;
    ensures layout->count == 0 && layout->used == 0 && layout->size == 0; */
static void empty_layout(vl_layout *layout)
{
    /*@ loop invariant 0 <= row <= VL_MAX_FIELDS;
        loop assigns row, layout->fields[0 .. VL_MAX_FIELDS - 1];
        loop variant VL_MAX_FIELDS - row; */
    for (int32_t row = 0; row < VL_MAX_FIELDS; row++) {
        layout->fields[row].id = 0;
        layout->fields[row].offset = 0;
        layout->fields[row].width = 0;
    }
    layout->count = 0;
    layout->used = 0;
    layout->size = 0;
}

/*@ requires Config(c) && FormOf(c, form) && size == Size(c);
    assigns \nothing;
    ensures \result == RowCount(c, form); */
static int32_t row_count(int32_t form, int32_t size) /*@ ghost (vl_dci_config c) */
{
    if (vl_is_tpc(form)) {
        return form == VL_DCI_3 ? size / 2 : size;
    }
    return vl_dci_field_count(form);
}

/*@ requires \valid(layout) && 0 <= row < VL_MAX_FIELDS;
    assigns layout->fields[row].id, layout->fields[row].offset, layout->fields[row].width;
    ensures layout->fields[row].id == id && layout->fields[row].offset == offset && layout->fields[row].width == width;
    ensures \forall integer i; 0 <= i < row ==> layout->fields[i].id == \old(layout->fields[i].id);
    ensures \forall integer i; 0 <= i < row ==> layout->fields[i].offset == \old(layout->fields[i].offset);
    ensures \forall integer i; 0 <= i < row ==> layout->fields[i].width == \old(layout->fields[i].width); */
static void set_row(vl_layout *layout, int32_t row, uint8_t id, uint8_t offset, uint8_t width)
{
    layout->fields[row].id = id;
    layout->fields[row].offset = offset;
    layout->fields[row].width = width;
}

/*@ requires \valid(layout) && Config(c) && FormOf(c, form) && size == Size(c);
    assigns *layout;
    ensures WellFormed(layout);
    ensures LayoutOf(layout, c, form); */
static void lay_out(vl_layout *layout, vl_dci_config c, int32_t form, int32_t size)
{
    //@ ghost fields_fit_size(c, form);
    const int32_t count = row_count(form, size) /*@ ghost (c) */;
    int32_t used = 0;
    empty_layout(layout);
    /*@ loop invariant 0 <= row <= count && 0 <= used == Offset(c, form, row);
        loop invariant RowsOf(layout, row, c, form);
        loop invariant WellFormedRows(layout, row, used);
        loop assigns row, used, layout->fields[0 .. VL_MAX_FIELDS - 1];
        loop variant count - row; */
    for (int32_t row = 0; row < count; row++) {
        const uint8_t id = vl_dci_field_id(form, row);
        const int32_t width = vl_dci_width(c, form, id);
        set_row(layout, row, id, (uint8_t)used, (uint8_t)width);
        used += width;
    }
    layout->count = (uint8_t)count;
    layout->used = (uint8_t)used;
    layout->size = (uint8_t)size;
}

vl_status vl_dci_init(vl_dci_codec *codec, const vl_dci_config *config)
{
    const vl_dci_config c = vl_dci_with_defaults(*config);
    const vl_status status = vl_dci_check_config(c);
    if (status != VL_OK) {
        return status;
    }
    const int32_t size = vl_dci_size(c);
    codec->config = c;
    if (c.format == VL_DCI_1A) {
        lay_out(&codec->order_layout, c, VL_FORM_ORDER, size);
    } else {
        empty_layout(&codec->order_layout);
    }
    lay_out(&codec->layout, c, vl_is_mcch_change(c) ? VL_FORM_MCCH_CHANGE : c.format, size);
    return VL_OK;
}
