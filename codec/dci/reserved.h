/* The bits that a message carries without meaning. [REQ-DCI-RESERVED] */
#ifndef VL_DCI_RESERVED_H
#define VL_DCI_RESERVED_H

#include <verilte/dci_types.h>

/* Whether the whole of a field of the message's layout is reserved. */
/*@ requires \valid_read(info) && \valid_read(msg);
    assigns \nothing; */
bool vl_dci_field_is_reserved(vl_dci_config c, const vl_msg *msg, const vl_dci_info *info, uint8_t id);

#endif
