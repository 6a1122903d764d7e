/* Packing and unpacking invert each other, for every well-formed layout. [REQ-BITS-ORDER] [REQ-BITS-PADDING] */
#ifndef PROOFS_PACKING_H
#define PROOFS_PACKING_H

#include <verilte/bits.h>

/*@ requires \valid_read(layout) && \valid_read(msg) && \valid(wire) && \valid(back) && \separated(layout, msg, wire, back);
    requires WellFormed(layout) && AllFit(layout, msg);
    assigns wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1];
    ensures \result == VL_OK && Agree(layout, layout->count, msg, back); */
vl_status unpack_inverts_pack(const vl_layout *layout, const vl_msg *msg, vl_payload *wire, vl_msg *back);

/*@ requires \valid_read(layout) && \valid_read(wire) && \valid(msg) && \valid(again) && \separated(layout, wire, msg, again);
    requires WellFormed(layout) && wire->size == layout->size && ZeroFrom(wire->bits, layout->used);
    assigns msg->field[0 .. VL_FIELD_IDS - 1], again->bits, again->size;
    ensures \result == VL_OK && again->size == wire->size && again->bits == \old(wire->bits); */
vl_status pack_inverts_unpack(const vl_layout *layout, const vl_payload *wire, vl_msg *msg, vl_payload *again);

#endif
