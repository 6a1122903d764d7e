/* What a report says of rank, subbands and precoders. */
#ifndef VL_CSI_INTERPRET_H
#define VL_CSI_INTERPRET_H

#include <verilte/csi_types.h>

/*@ requires CsiConfig(c) && \valid_read(msg) && SentFits(c, msg);
    assigns \nothing;
    ensures Reports(\result, c, msg); */
vl_csi_info vl_csi_info_of(vl_csi_config c, const vl_msg *msg);

#endif
