/* Between a message's resource fields and an allocation type with its value. TS 36.212 5.3.3.1. */
#ifndef VL_DCI_CODING_H
#define VL_DCI_CODING_H

#include <verilte/dci_types.h>

/* The value is a bitmap, a resource indication value or a combinatorial index, as the type has it. */
typedef struct {
    int32_t type, value;
} vl_coding;

/*@ predicate Coding(vl_dci_config c, vl_coding x) = Config(c) && Offers(c, x.type) && 0 <= x.value; */

/*@ assigns \nothing;
    ensures \result <==> DistributedType(type); */
bool vl_is_distributed(int32_t type);

/*@ assigns \nothing;
    ensures \result == GapOf(type); */
int32_t vl_gap_of(int32_t type);

/*@ assigns \nothing;
    ensures \result <==> Allocates(c); */
bool vl_dci_allocates(vl_dci_config c);

/*@ assigns \nothing;
    ensures \result <==> Offers(c, type); */
bool vl_dci_offers(vl_dci_config c, int32_t type);

/*@ requires Config(c) && Offers(c, type);
    assigns \nothing;
    ensures \result == ValueBits(c, type) && 0 <= \result <= 29; */
int32_t vl_dci_value_bits(vl_dci_config c, int32_t type);

/*@ requires Config(c) && Allocates(c) && \valid_read(msg) && Fits(msg->field[VL_DCI_RB_ASSIGNMENT], FieldBits(c));
    assigns \nothing;
    ensures \result.type == AllocationType(c, msg) && \result.value == AllocationValue(c, msg);
    ensures Coding(c, \result) && Fits(\result.value, ValueBits(c, \result.type)); */
vl_coding vl_dci_read_coding(vl_dci_config c, const vl_msg *msg);

/*@ requires Coding(c, x) && Fits(x.value, ValueBits(c, x.type)) && \valid(msg);
    assigns msg->field[VL_DCI_RA_TYPE .. VL_DCI_RB_ASSIGNMENT], msg->field[VL_DCI_NDI];
    ensures Fits(msg->field[VL_DCI_RB_ASSIGNMENT], FieldBits(c));
    ensures AllocationType(c, msg) == x.type;
    ensures ValueOfType(c, msg, x.type) == x.value;
    ensures AllocationValue(c, msg) == x.value;
    ensures !Broadcast1A(c) ==> msg->field[VL_DCI_NDI] == \old(msg->field[VL_DCI_NDI]); */
void vl_dci_write_coding(vl_dci_config c, vl_coding x, vl_msg *msg);

#endif
