/* From a configuration to its layout. */
#include <verilte/csi.h>

#include "csi/config.h"
#include "csi/widths.h"

/*@ requires \valid(layout) && 0 <= row < VL_MAX_FIELDS && 0 <= id < VL_CSI_FIELD_COUNT;
    requires 0 <= used && 0 < width <= VL_MAX_WIDTH && used + width <= VL_MAX_BITS && width == CsiWidth(c, id);
    requires WellFormedRows(layout, row, used) && CsiRows(layout, row, c, id);
    assigns layout->fields[row].id, layout->fields[row].offset, layout->fields[row].width;
    ensures WellFormedRows(layout, row + 1, used + width);
    ensures CsiRows(layout, row + 1, c, id + 1); */
static void add_row(vl_layout *layout, int32_t row, int32_t id, int32_t used,
                    int32_t width) /*@ ghost (vl_csi_config c) */
{
    layout->fields[row].id = (uint8_t)id;
    layout->fields[row].offset = (uint8_t)used;
    layout->fields[row].width = (uint8_t)width;
    //@ assert \forall integer i; 0 <= i < row ==> layout->fields[i].id == \at(layout->fields[i].id, Pre);
    //@ assert \forall integer i; 0 <= i < row ==> layout->fields[i].offset == \at(layout->fields[i].offset, Pre);
    //@ assert \forall integer i; 0 <= i < row ==> layout->fields[i].width == \at(layout->fields[i].width, Pre);
}

/*@ requires \valid(layout) && CsiConfig(c);
    assigns *layout;
    ensures WellFormed(layout);
    ensures CsiLayoutOf(layout, c); */
static void lay_out(vl_layout *layout, vl_csi_config c)
{
    const vl_layout empty = {0};
    *layout = empty;
    int32_t count = 0;
    int32_t used = 0;
    /*@ loop invariant 0 <= id <= VL_CSI_FIELD_COUNT;
        loop invariant 0 <= count <= MostRows(c, id) <= VL_MAX_FIELDS && 0 <= used <= MostBits(c, id) <= VL_MAX_BITS;
        loop invariant WellFormedRows(layout, count, used);
        loop invariant CsiRows(layout, count, c, id);
        loop assigns id, count, used, layout->fields[0 .. VL_MAX_FIELDS - 1];
        loop variant VL_CSI_FIELD_COUNT - id; */
    for (int32_t id = 0; id < VL_CSI_FIELD_COUNT; id++) {
        //@ ghost a_report_has_room(c, id);
        const int32_t width = vl_csi_width(c, id);
        if (width > 0) {
            add_row(layout, count, id, used, width) /*@ ghost (c) */;
            count++;
            used += width;
        }
    }
    layout->count = (uint8_t)count;
    layout->used = (uint8_t)used;
    layout->size = (uint8_t)used;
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
