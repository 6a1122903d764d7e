/* From a configuration to its layouts. */
#include <verilte/dci.h>

#include "bits/layout.h"
#include "dci/classes.h"
#include "dci/config.h"
#include "dci/fields.h"
#include "dci/size.h"
#include "dci/widths.h"

/*@ lemma still_well_formed{A, B}: \forall vl_layout *l; SameLayout{A, B}(l) && WellFormed{A}(l) ==> WellFormed{B}(l);

    lemma still_the_layout{A, B}: \forall vl_layout *l, vl_dci_config c, integer f;
      SameLayout{A, B}(l) && WellFormed{A}(l) && LayoutOf{A}(l, c, f) ==> LayoutOf{B}(l, c, f); */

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

/*@ requires \valid(layout) && WellFormed(layout) && layout->count == row && RowsOf(layout, row, c, form);
    requires Config(c) && FormOf(c, form) && 0 <= row < RowCount(c, form) <= VL_MAX_FIELDS;
    requires layout->used + Width(c, form, FieldId(form, row)) <= layout->size;
    assigns *layout;
    ensures WellFormed(layout) && layout->count == row + 1 && layout->size == \old(layout->size);
    ensures layout->used == \old(layout->used) + Width(c, form, FieldId(form, row));
    ensures RowsOf(layout, row + 1, c, form); */
static void add_row(vl_layout *layout, vl_dci_config c, int32_t form, int32_t row)
{
    const uint8_t id = vl_dci_field_id(form, row);
    //@ ghost ids_are_distinct(form, row);
    vl_layout_append(layout, id, vl_dci_width(c, form, id));
}

/*@ requires \valid(layout) && Config(c) && FormOf(c, form) && size == Size(c);
    assigns *layout;
    ensures WellFormed(layout) && LayoutOf(layout, c, form); */
static void lay_out(vl_layout *layout, vl_dci_config c, int32_t form, int32_t size)
{
    //@ ghost row_fits_size(c, form, 0);
    const int32_t count = row_count(form, size) /*@ ghost (c) */;
    vl_layout_start(layout, size);
    /*@ loop invariant 0 <= row <= count && layout->count == row && layout->size == size && layout->used == Offset(c, form, row);
        loop invariant WellFormed(layout) && RowsOf(layout, row, c, form);
        loop assigns row, *layout;
        loop variant count - row; */
    for (int32_t row = 0; row < count; row++) {
        //@ ghost row_fits_size(c, form, row);
        add_row(layout, c, form, row);
    }
}

/*@ requires \valid(codec) && Config(c) && size == Size(c);
    assigns codec->layout;
    ensures WellFormed(&codec->layout) && LayoutOf(&codec->layout, c, Form(c));
    ensures SameLayout{Pre, Post}(&codec->order_layout); */
static void lay_out_format(vl_dci_codec *codec, vl_dci_config c, int32_t size)
{
    lay_out(&codec->layout, c, vl_is_mcch_change(c) ? VL_FORM_MCCH_CHANGE : c.format, size);
}

/*@ requires \valid(codec);
    assigns codec->config;
    ensures codec->config == c;
    ensures SameLayout{Pre, Post}(&codec->layout) && SameLayout{Pre, Post}(&codec->order_layout); */
static void keep_config(vl_dci_codec *codec, vl_dci_config c)
{
    codec->config = c;
}

/*@ requires \valid(codec) && Config(c);
    assigns *codec;
    ensures codec->config == c && LayoutsOf(codec, c); */
static void fill(vl_dci_codec *codec, vl_dci_config c)
{
    const int32_t size = vl_dci_size(c);
    if (c.format == VL_DCI_1A) {
        lay_out(&codec->order_layout, c, VL_FORM_ORDER, size);
    } else {
        vl_layout_start(&codec->order_layout, 0);
    }
    lay_out_format(codec, c, size);
    //@ assert LayoutsOf(codec, c);
    keep_config(codec, c);
}

vl_status vl_dci_init(vl_dci_codec *codec, const vl_dci_config *config)
{
    const vl_dci_config c = vl_dci_with_defaults(*config);
    const vl_status status = vl_dci_check_config(c);
    if (status != VL_OK) {
        return status;
    }
    fill(codec, c);
    return VL_OK;
}
