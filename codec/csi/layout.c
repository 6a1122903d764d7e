/* From a configuration to its layout. */
#include <verilte/csi.h>

#include "csi/config.h"
#include "csi/widths.h"

/*@ predicate SameRows{A, B}(vl_layout *l, integer rows) =
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].id, A) == \at(l->fields[i].id, B)) &&
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].offset, A) == \at(l->fields[i].offset, B)) &&
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].width, A) == \at(l->fields[i].width, B)); */

/*@ requires \valid(layout) && 0 <= row < VL_MAX_FIELDS;
    assigns layout->fields[row].id, layout->fields[row].offset, layout->fields[row].width;
    ensures layout->fields[row].id == field.id && layout->fields[row].offset == field.offset;
    ensures layout->fields[row].width == field.width && SameRows{Pre, Post}(layout, row); */
static void put_row(vl_layout *layout, int32_t row, vl_field field)
{
    layout->fields[row].id = field.id;
    layout->fields[row].offset = field.offset;
    layout->fields[row].width = field.width;
}

/*@ requires \valid(layout) && 0 <= row < VL_MAX_FIELDS && 0 <= id < VL_CSI_FIELD_COUNT;
    requires 0 <= used && 0 < width <= VL_MAX_WIDTH && used + width <= VL_MAX_BITS && width == CsiWidth(c, id);
    requires WellFormedRows(layout, row, used) && CsiRows(layout, row, c, id);
    assigns layout->fields[row].id, layout->fields[row].offset, layout->fields[row].width;
    ensures WellFormedRows(layout, row + 1, used + width);
    ensures CsiRows(layout, row + 1, c, id + 1); */
static void add_row(vl_layout *layout, int32_t row, int32_t id, int32_t used,
                    int32_t width) /*@ ghost (vl_csi_config c) */
{
    const vl_field field = {(uint8_t)id, (uint8_t)used, (uint8_t)width};
    put_row(layout, row, field);
    //@ assert \forall integer i; 0 <= i <= row ==> End(layout, i) == End{Pre}(layout, i);
    //@ assert \forall integer i; 0 <= i < row ==> layout->fields[i].id < id;
    //@ assert \forall integer i, j; 0 <= i < j <= row ==> layout->fields[i].id < layout->fields[j].id;
    //@ assert \forall integer k; Outside(layout, row + 1, k) ==> Outside{Pre}(layout, row, k) && k != id;
}

/*@ requires \valid(layout);
    assigns layout->count, layout->used, layout->size;
    ensures layout->count == count && layout->used == used && layout->size == used;
    ensures SameRows{Pre, Post}(layout, VL_MAX_FIELDS); */
static void put_totals(vl_layout *layout, uint8_t count, uint8_t used)
{
    layout->count = count;
    layout->used = used;
    layout->size = used;
}

/*@ requires \valid(layout) && 0 <= count <= VL_MAX_FIELDS && 0 <= used <= VL_MAX_BITS;
    requires WellFormedRows(layout, count, used) && CsiRows(layout, count, c, VL_CSI_FIELD_COUNT);
    assigns layout->count, layout->used, layout->size;
    ensures WellFormed(layout);
    ensures CsiLayoutOf(layout, c); */
static void close_rows(vl_layout *layout, int32_t count, int32_t used) /*@ ghost (vl_csi_config c) */
{
    put_totals(layout, (uint8_t)count, (uint8_t)used);
    //@ assert \forall integer i; 0 <= i <= count ==> End(layout, i) == End{Pre}(layout, i);
    //@ assert \forall integer k; Outside(layout, count, k) ==> Outside{Pre}(layout, count, k);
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
    close_rows(layout, count, used) /*@ ghost (c) */;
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
