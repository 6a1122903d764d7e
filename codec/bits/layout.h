/* Builds a layout, which is well formed after every step. [REQ-BITS-ORDER] */
#ifndef VL_BITS_LAYOUT_H
#define VL_BITS_LAYOUT_H

#include <verilte/bits_types.h>

/*@ requires \valid(layout) && 0 <= size <= VL_MAX_BITS;
    assigns *layout;
    ensures WellFormed(layout) && layout->count == 0 && layout->used == 0 && layout->size == size; */
void vl_layout_start(vl_layout *layout, int32_t size);

/*@ requires \valid(layout) && WellFormed(layout) && layout->count < VL_MAX_FIELDS;
    requires id < VL_FIELD_IDS && Outside(layout, layout->count, id);
    requires 0 <= width <= VL_MAX_WIDTH && layout->used + width <= layout->size;
    assigns *layout;
    ensures layout->count == \old(layout->count) + 1 && layout->used == \old(layout->used) + width && layout->size == \old(layout->size);
    ensures layout->fields[\old(layout->count)].id == id && layout->fields[\old(layout->count)].width == width;
    ensures SameRows{Pre, Post}(layout, \old(layout->count));
    ensures WellFormed(layout); */
void vl_layout_append(vl_layout *layout, uint8_t id, int32_t width);

#endif
