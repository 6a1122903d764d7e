/* Where distributed virtual resource blocks lie. TS 36.211 6.2.3.2. */
#ifndef VL_CELL_DISTRIBUTED_H
#define VL_CELL_DISTRIBUTED_H

#include <verilte/bits_types.h>

/* The PRBs of VRBs `first` to `end - 1`. [REQ-RA-DISTRIBUTED] */
/*@ requires HasGap(n, gap) && 0 <= slot <= 1 && 0 <= first <= end <= NVrb(n, gap);
    assigns \nothing;
    ensures \forall integer rb; BitAt(\result, rb) <==> Spreads(n, gap, slot, first, end, rb);
    ensures ZeroFrom(\result, n); */
vl_bits vl_distributed_prbs(int32_t n, int32_t gap, int32_t slot, int32_t first, int32_t end);

/* The VRBs that lie on `prbs` in the first slot. [REQ-RA-DISTRIBUTED] */
/*@ requires HasGap(n, gap);
    assigns \nothing;
    ensures \forall integer vrb; BitAt(\result, vrb) <==> 0 <= vrb < NVrb(n, gap) && BitAt(prbs, DistributedPrb(n, gap, 0, vrb)); */
vl_bits vl_distributed_vrbs(int32_t n, int32_t gap, vl_bits prbs);

#endif
