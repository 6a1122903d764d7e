/* From a configuration to its layout. */
#include <verilte/csi.h>

#include "bits/layout.h"
#include "csi/config.h"
#include "csi/widths.h"

/*@ requires \valid(layout) && WellFormed(layout) && layout->count < VL_MAX_FIELDS && id < VL_CSI_FIELD_COUNT;
    requires CsiRows(layout, layout->count, c, id);
    requires 0 < width == CsiWidth(c, id) <= VL_MAX_WIDTH && layout->used + width <= layout->size;
    assigns *layout;
    ensures layout->count == \old(layout->count) + 1 && layout->used == \old(layout->used) + width && layout->size == \old(layout->size);
    ensures WellFormed(layout);
    ensures CsiRows(layout, layout->count, c, id + 1); */
static void add_row(vl_layout *layout, uint8_t id, int32_t width) /*@ ghost (vl_csi_config c) */
{
    //@ ghost const int32_t row = layout->count;
    vl_layout_append(layout, id, width);
    //@ assert \forall integer i; 0 <= i < row ==> layout->fields[i].id < id;
    //@ assert \forall integer i; 0 <= i <= row ==> 0 < layout->fields[i].width == CsiWidth(c, layout->fields[i].id);
    //@ assert \forall integer i, j; 0 <= i < j <= row ==> layout->fields[i].id < layout->fields[j].id;
    //@ assert \forall integer k; Outside(layout, row + 1, k) ==> Outside{Pre}(layout, row, k) && k != id;
}

/*@ requires \valid(layout) && WellFormed(layout) && CsiRows(layout, layout->count, c, VL_CSI_FIELD_COUNT);
    assigns layout->size;
    ensures WellFormed(layout);
    ensures CsiLayoutOf(layout, c); */
static void drop_padding(vl_layout *layout) /*@ ghost (vl_csi_config c) */
{
    //@ ghost const int32_t rows = layout->count;
    layout->size = layout->used;
    //@ assert layout->count == rows && layout->used == \at(layout->used, Pre) && SameRows{Pre, Here}(layout, rows);
    //@ assert \forall integer k; Outside(layout, rows, k) ==> Outside{Pre}(layout, rows, k);
}

/*@ requires \valid(layout) && CsiConfig(c);
    assigns *layout;
    ensures WellFormed(layout) && CsiLayoutOf(layout, c); */
static void lay_out(vl_layout *layout, vl_csi_config c)
{
    vl_layout_start(layout, VL_MAX_BITS);
    /*@ loop invariant 0 <= id <= VL_CSI_FIELD_COUNT && layout->size == VL_MAX_BITS;
        loop invariant layout->count <= MostRows(c, id) && layout->used <= MostBits(c, id);
        loop invariant WellFormed(layout);
        loop invariant CsiRows(layout, layout->count, c, id);
        loop assigns id, *layout;
        loop variant VL_CSI_FIELD_COUNT - id; */
    for (int32_t id = 0; id < VL_CSI_FIELD_COUNT; id++) {
        //@ ghost a_report_has_room(c, id);
        const int32_t width = vl_csi_width(c, id);
        if (width > 0) {
            add_row(layout, (uint8_t)id, width) /*@ ghost (c) */;
        }
    }
    drop_padding(layout) /*@ ghost (c) */;
}

vl_status vl_csi_init(vl_csi_codec *codec, const vl_csi_config *config)
{
    const vl_csi_config c = vl_csi_with_defaults(*config);
    const vl_status status = vl_csi_check_config(c);
    if (status != VL_OK) {
        return status;
    }
    codec->config = c;
    lay_out(&codec->layout, c);
    return VL_OK;
}
