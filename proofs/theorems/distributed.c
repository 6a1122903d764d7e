/* In each slot, no two distributed VRBs share a PRB. [REQ-RA-DISTRIBUTED] */
#include "cell/distributed.h"

#include "bits/string.h"

/*@ requires HasGap(n, gap) && 0 <= slot <= 1 && 0 <= a < NVrb(n, gap) && 0 <= b < NVrb(n, gap);
    assigns \nothing;
    ensures \result ==> a == b; */
bool vrbs_share_a_prb(int32_t n, int32_t gap, int32_t slot, int32_t a, int32_t b)
{
    const vl_bits of_a = vl_distributed_prbs(n, gap, slot, a, a + 1);
    const vl_bits of_b = vl_distributed_prbs(n, gap, slot, b, b + 1);
    //@ ghost distributed_prbs_differ(n, gap, slot, a, b);
    //@ assert BitAt(of_a, DistributedPrb(n, gap, slot, a));
    //@ assert BitAt(of_b, DistributedPrb(n, gap, slot, a)) ==> a == b;
    return vl_bits_equal(of_a, of_b);
}
