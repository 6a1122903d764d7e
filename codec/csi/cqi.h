/* From differential CQIs to absolute ones. TS 36.213 7.2 and 7.2.1. [REQ-CSI-CQI] */
#ifndef VL_CSI_CQI_H
#define VL_CSI_CQI_H

#include <verilte/csi_types.h>

/* The id of the first differential CQI that leads out of 0 to 15, or VL_NO_FIELD. */
/*@ requires CsiConfig(c) && \valid_read(msg) && SentFits(c, msg);
    assigns \nothing; */
uint8_t vl_stray_cqi(vl_csi_config c, const vl_msg *msg);

#endif
