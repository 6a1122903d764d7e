/* The width of each field. TS 36.212 5.2.2.6.1 to 5.2.2.6.3, 5.2.3.3.1 and 5.2.3.3.2. [REQ-CSI-FIELDS] */
#ifndef VL_CSI_WIDTHS_H
#define VL_CSI_WIDTHS_H

#include <verilte/csi_types.h>

/* 0 for a field that the report lacks. */
/*@ requires CsiConfig(c) && 0 <= id < VL_CSI_FIELD_COUNT;
    assigns \nothing;
    ensures \result == CsiWidth(c, id); */
int32_t vl_csi_width(vl_csi_config c, int32_t id);

/* The value of a field, or 0 if the report lacks it. */
/*@ requires CsiConfig(c) && 0 <= id < VL_CSI_FIELD_COUNT && \valid_read(msg) && SentFits(c, msg);
    assigns \nothing;
    ensures \result == Sent(c, msg, id) && 0 <= \result < CsiLimit(id); */
int32_t vl_csi_sent(vl_csi_config c, const vl_msg *msg, int32_t id);

#endif
