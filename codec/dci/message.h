/* What decides the layout of one message. */
#ifndef VL_DCI_MESSAGE_H
#define VL_DCI_MESSAGE_H

#include <verilte/dci_types.h>

/*@ requires Config(c);
    assigns \nothing;
    ensures \result == Pow2(FieldBits(c)) - 1; */
uint32_t vl_dci_resource_all_ones(vl_dci_config c);

/* [REQ-DCI-ORDER] */
/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result <==> Order(c, msg); */
bool vl_dci_is_order(vl_dci_config c, const vl_msg *msg);

#endif
