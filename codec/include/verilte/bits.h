/* One packer for every layout. The predicates in the contracts are defined in spec/. */
#ifndef VERILTE_BITS_H
#define VERILTE_BITS_H

#include <verilte/bits_types.h>
#include <verilte/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Bit k; false beyond the end. [REQ-BITS-STRING] */
/*@ assigns \nothing;
    ensures \result <==> BitAt(bits, k); */
bool vl_bits_test(vl_bits bits, uint32_t k);

/** `bits` with `count` more bits set from `first` on. Those beyond the end are dropped. [REQ-BITS-STRING] */
/*@ assigns \nothing;
    ensures \forall integer k; BitAt(\result, k) <==> BitAt(bits, k) || (first <= k < first + count && k < VL_MAX_BITS); */
vl_bits vl_bits_with_run(vl_bits bits, uint32_t first, uint32_t count);

/** Sets every field to zero. */
/*@ requires \valid(msg);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    ensures \forall integer id; 0 <= id < VL_FIELD_IDS ==> msg->field[id] == 0; */
void vl_msg_clear(vl_msg *msg);

/** The row of the first field whose value is too wide; `layout->count` if all fit. [REQ-BITS-FIT] */
/*@ requires \valid_read(layout) && \valid_read(msg) && WellFormed(layout);
    assigns \nothing;
    ensures \result <= layout->count && RowsFit(layout, \result, msg);
    ensures \result == layout->count <==> AllFit(layout, msg);
    ensures \result < layout->count ==> !Fits(msg->field[layout->fields[\result].id], layout->fields[\result].width); */
uint8_t vl_first_misfit(const vl_layout *layout, const vl_msg *msg);

/** Packs the layout's fields, and ignores the rest of `msg`. [REQ-BITS-ORDER] [REQ-BITS-PADDING] */
/*@ requires \valid_read(layout) && \valid_read(msg) && \valid(payload) && \separated(payload, layout) && \separated(payload, msg);
    requires WellFormed(layout);
    assigns payload->bits, payload->size;
    behavior packed:
      assumes AllFit(layout, msg);
      ensures \result == VL_OK && payload->size == \old(layout->size);
      ensures Conveys{Pre}(layout, msg, payload->bits) && ZeroFrom(payload->bits, \old(layout->used));
    behavior refused:
      assumes !AllFit(layout, msg);
      assigns \nothing;
      ensures \result == VL_VALUE_TOO_WIDE && payload->size == \old(payload->size) && payload->bits == \old(payload->bits); */
vl_status vl_pack(const vl_layout *layout, const vl_msg *msg, vl_payload *payload);

/** Unpacks the layout's fields, and sets the rest of `msg` to zero. Padding is not looked at. [REQ-BITS-ORDER] */
/*@ requires \valid_read(layout) && \valid_read(payload) && \valid(msg) && \separated(msg, layout) && \separated(msg, payload);
    requires WellFormed(layout);
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    behavior unpacked:
      assumes payload->size == layout->size;
      ensures \result == VL_OK && Conveys(layout, msg, payload->bits) && ZeroOutsideRows(layout, layout->count, msg);
    behavior refused:
      assumes payload->size != layout->size;
      assigns \nothing;
      ensures \result == VL_WRONG_SIZE; */
vl_status vl_unpack(const vl_layout *layout, const vl_payload *payload, vl_msg *msg);

#ifdef __cplusplus
}
#endif
#endif
