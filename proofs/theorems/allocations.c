/* Each allocation coding is one to one. That its blocks lie in the band is part of vl_dci_allocation's contract. */
#include "cell/bandwidth.h"
#include "dci/allocation.h"
#include "dci/clusters.h"
#include "dci/riv.h"

/*@ lemma one_quotient: \forall integer n, q, r; 0 <= q && 0 <= r < n ==> (n * q + r) / n == q && (n * q + r) % n == r; */

/* [REQ-RA-RIV] */
/*@ requires 1 <= n <= 110 && Span(n, span.start, span.length);
    assigns \nothing;
    ensures \result == span; */
vl_span span_to_riv_to_span(int32_t n, vl_span span)
{
    return vl_riv_span(n, vl_riv(n, span));
}

/*@ requires 1 <= n <= 110 && 0 <= riv < RivCount(n);
    assigns \nothing;
    ensures \result == riv == Riv(n, RivStart(n, riv), RivLength(n, riv)); */
int32_t riv_to_span_to_riv(int32_t n, int32_t riv)
{
    return vl_riv(n, vl_riv_span(n, riv));
}
