/* Resource indication values. TS 36.213 7.1.6.3 and 8.1.1. [REQ-RA-RIV] */
#ifndef VL_DCI_RIV_H
#define VL_DCI_RIV_H

#include <stdint.h>

typedef struct {
    int32_t start, length;
} vl_span;

/*@ requires 1 <= n <= 110;
    assigns \nothing;
    ensures \result == RivCount(n) && n <= \result <= 6105; */
int32_t vl_riv_count(int32_t n);

/*@ requires 1 <= n <= 110 && Span(n, span.start, span.length);
    assigns \nothing;
    ensures \result == Riv(n, span.start, span.length) && 0 <= \result; */
int32_t vl_riv(int32_t n, vl_span span);

/*@ requires 1 <= n <= 110 && 0 <= riv < RivCount(n);
    assigns \nothing;
    ensures \result.start == RivStart(n, riv) && \result.length == RivLength(n, riv);
    ensures Span(n, \result.start, \result.length); */
vl_span vl_riv_span(int32_t n, int32_t riv);

#endif
