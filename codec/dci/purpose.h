/* What a message is for. */
#ifndef VL_DCI_PURPOSE_H
#define VL_DCI_PURPOSE_H

#include <verilte/dci_types.h>

/* [REQ-DCI-SPS] [REQ-DCI-ORDER] [REQ-DCI-BROADCAST] [REQ-DCI-MCCH] */
/*@ requires Config(c) && \valid_read(msg);
    assigns \nothing;
    ensures \result == Purpose(c, msg); */
uint8_t vl_dci_purpose(vl_dci_config c, const vl_msg *msg);

#endif
