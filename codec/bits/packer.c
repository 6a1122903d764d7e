#include <verilte/bits.h>

#include "bits/string.h"
#include "bits/word.h"

/*@ requires 0 <= offset && 0 <= width <= VL_MAX_WIDTH && offset + width <= VL_MAX_BITS;
    requires Fits(value, width) && ZeroFrom(bits, offset);
    assigns \nothing;
    ensures Carries(\result, offset, width, value) && ZeroFrom(\result, offset + width);
    ensures \forall integer k; k < offset ==> (BitAt(\result, k) <==> BitAt(bits, k)); */
static inline vl_bits append(vl_bits bits, int32_t offset, int32_t width, uint32_t value)
{
    //@ ghost fits_by_bits(value, width);
    const int32_t end = offset + width;
    const vl_bits result = {bits.head | vl_shifted(value, 64 - end), bits.tail | vl_shifted(value, 128 - end)};
    /*@ assert \forall integer k; 0 <= k < 128 ==>
          (BitAt(result, k) <==> BitAt(bits, k) || (offset <= k < end && Bit(value, end - 1 - k))); */
    return result;
}

/*@ requires 0 <= offset && 0 <= width <= VL_MAX_WIDTH && offset + width <= VL_MAX_BITS;
    assigns \nothing;
    ensures Fits(\result, width) && Carries(bits, offset, width, \result); */
static inline uint32_t extract(vl_bits bits, int32_t offset, int32_t width)
{
    const int32_t end = offset + width;
    const uint64_t aligned = vl_shifted(bits.head, end - 64) | vl_shifted(bits.tail, end - 128);
    //@ assert \forall integer k; 0 <= k < width ==> (Bit(aligned, k) <==> BitAt(bits, end - 1 - k));
    const uint64_t value = aligned ^ vl_bits_above(aligned, width);
    //@ ghost fits_by_bits(value, width);
    //@ assert Fits(value, width) && Carries(bits, offset, width, value);
    return (uint32_t)value;
}

uint8_t vl_first_misfit(const vl_layout *layout, const vl_msg *msg)
{
    uint8_t row = 0;
    /*@ loop invariant row <= layout->count && RowsFit(layout, row, msg);
        loop assigns row;
        loop variant layout->count - row; */
    while (row < layout->count && vl_fits(msg->field[layout->fields[row].id], layout->fields[row].width)) {
        row++;
    }
    return row;
}

/*@ requires \valid_read(layout) && \valid_read(msg) && WellFormed(layout) && AllFit(layout, msg);
    assigns \nothing;
    ensures Conveys(layout, msg, \result) && ZeroFrom(\result, layout->used); */
static vl_bits packed(const vl_layout *layout, const vl_msg *msg)
{
    vl_bits bits = vl_bits_none();
    /*@ loop invariant 0 <= row <= layout->count;
        loop invariant \forall integer i; 0 <= i < row ==> layout->fields[i].offset + layout->fields[i].width <= End(layout, row);
        loop invariant RowsCarried(layout, row, msg, bits) && ZeroFrom(bits, End(layout, row));
        loop assigns row, bits;
        loop variant layout->count - row; */
    for (int32_t row = 0; row < layout->count; row++) {
        bits = append(bits, layout->fields[row].offset, layout->fields[row].width, msg->field[layout->fields[row].id]);
    }
    return bits;
}

vl_status vl_pack(const vl_layout *layout, const vl_msg *msg, vl_payload *payload)
{
    if (vl_first_misfit(layout, msg) < layout->count) {
        return VL_VALUE_TOO_WIDE;
    }
    const vl_bits bits = packed(layout, msg);
    payload->size = layout->size;
    payload->bits = bits;
    return VL_OK;
}

void vl_msg_clear(vl_msg *msg)
{
    /*@ loop invariant 0 <= id <= VL_FIELD_IDS;
        loop invariant \forall integer i; 0 <= i < id ==> msg->field[i] == 0;
        loop assigns id, msg->field[0 .. VL_FIELD_IDS - 1];
        loop variant VL_FIELD_IDS - id; */
    for (int32_t id = 0; id < VL_FIELD_IDS; id++) {
        msg->field[id] = 0;
    }
}

/*@ requires \valid_read(layout) && \valid(msg) && \separated(layout, msg) && WellFormed(layout) && 0 <= row < layout->count;
    requires RowsFit(layout, row, msg) && RowsCarried(layout, row, msg, bits) && ZeroOutsideRows(layout, row, msg);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    ensures RowsFit(layout, row + 1, msg);
    ensures RowsCarried(layout, row + 1, msg, bits);
    ensures ZeroOutsideRows(layout, row + 1, msg); */
static inline void unpack_row(const vl_layout *layout, int32_t row, vl_bits bits, vl_msg *msg)
{
    const uint8_t id = layout->fields[row].id;
    //@ assert id < VL_FIELD_IDS && Outside(layout, row, id);
    //@ assert \forall integer other; Outside(layout, row + 1, other) ==> Outside(layout, row, other) && other != id;
    msg->field[id] = extract(bits, layout->fields[row].offset, layout->fields[row].width);
    /*@ assert \forall integer other; 0 <= other < VL_FIELD_IDS && other != id ==> msg->field[other] == \at(msg->field[other], Pre); */
    /*@ assert \forall integer i; 0 <= i < row ==> msg->field[layout->fields[i].id] == \at(msg->field[layout->fields[i].id], Pre); */
}

vl_status vl_unpack(const vl_layout *layout, const vl_payload *payload, vl_msg *msg)
{
    if (payload->size != layout->size) {
        return VL_WRONG_SIZE;
    }
    const vl_bits bits = payload->bits;
    vl_msg_clear(msg);
    /*@ loop invariant 0 <= row <= layout->count;
        loop invariant RowsFit(layout, row, msg);
        loop invariant RowsCarried(layout, row, msg, bits);
        loop invariant ZeroOutsideRows(layout, row, msg);
        loop assigns row, msg->field[0 .. VL_FIELD_IDS - 1];
        loop variant layout->count - row; */
    for (int32_t row = 0; row < layout->count; row++) {
        unpack_row(layout, row, bits, msg);
    }
    return VL_OK;
}
