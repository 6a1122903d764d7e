/* The combinatorial index of M subbands out of N. TS 36.213 7.2.1. [REQ-CSI-POSITIONS] */
#ifndef VL_CSI_POSITIONS_H
#define VL_CSI_POSITIONS_H

#include "csi/subbands.h"

/* Empty unless the report has such an index. */
/*@ requires CsiConfig(c);
    assigns \nothing;
    ensures IsPositions(c, positions) ? Selects(c, positions, \result) && \result.count > 0 : \result.count == 0; */
vl_csi_selection vl_best_subbands(vl_csi_config c, uint32_t positions);

#endif
