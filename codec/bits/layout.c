#include "bits/layout.h"

/*@ requires \valid(layout) && 0 <= row < VL_MAX_FIELDS;
    assigns layout->fields[row].id, layout->fields[row].offset, layout->fields[row].width;
    ensures layout->fields[row].id == id && layout->fields[row].offset == offset && layout->fields[row].width == width; */
static void set_row(vl_layout *layout, int32_t row, uint8_t id, uint8_t offset, uint8_t width)
{
    layout->fields[row].id = id;
    layout->fields[row].offset = offset;
    layout->fields[row].width = width;
}

void vl_layout_start(vl_layout *layout, int32_t size)
{
    /*@ loop invariant 0 <= row <= VL_MAX_FIELDS;
        loop assigns row, layout->fields[0 .. VL_MAX_FIELDS - 1];
        loop variant VL_MAX_FIELDS - row; */
    for (int32_t row = 0; row < VL_MAX_FIELDS; row++) {
        set_row(layout, row, 0, 0, 0);
    }
    layout->count = 0;
    layout->used = 0;
    layout->size = (uint8_t)size;
}

/*@ requires \valid(layout) && layout->count < VL_MAX_FIELDS && 0 <= width && layout->used + width <= VL_MAX_BITS;
    assigns *layout;
    ensures layout->count == \old(layout->count) + 1 && layout->used == \old(layout->used) + width && layout->size == \old(layout->size);
    ensures \let row = \old(layout->count);
      layout->fields[row].id == id && layout->fields[row].offset == \old(layout->used) && layout->fields[row].width == width;
    ensures SameRows{Pre, Post}(layout, \old(layout->count)); */
static void push_row(vl_layout *layout, uint8_t id, int32_t width)
{
    const uint8_t row = layout->count;
    const uint8_t used = layout->used;
    set_row(layout, row, id, used, (uint8_t)width);
    layout->count = (uint8_t)(row + 1);
    layout->used = (uint8_t)(used + width);
}

void vl_layout_append(vl_layout *layout, uint8_t id, int32_t width)
{
    push_row(layout, id, width);
    //@ assert layout->used == End(layout, layout->count) && layout->fields[0].offset == 0;
    /*@ assert \forall integer i; 0 <= i < layout->count ==> layout->fields[i].id < VL_FIELD_IDS &&
          layout->fields[i].width <= VL_MAX_WIDTH && layout->fields[i].offset + layout->fields[i].width <= layout->used; */
    /*@ assert \forall integer i, j; 0 <= i < j < layout->count && j <= i + 1 ==>
          layout->fields[j].offset == layout->fields[i].offset + layout->fields[i].width; */
    //@ assert \forall integer i, j; 0 <= i < j < layout->count ==> layout->fields[i].id != layout->fields[j].id;
    //@ assert WellFormedRows(layout, layout->count, layout->used);
}
