#include "dci/riv.h"

int32_t vl_riv_count(int32_t n)
{
    return n * (n + 1) / 2;
}

int32_t vl_riv(int32_t n, vl_span span)
{
    if (span.length - 1 <= n / 2) {
        return n * (span.length - 1) + span.start;
    }
    return n * (n - span.length + 1) + (n - 1 - span.start);
}

vl_span vl_riv_span(int32_t n, int32_t riv)
{
    //@ assert riv < n * n || n == 1;
    const int32_t quotient = riv / n;
    const int32_t remainder = riv % n;
    //@ assert 0 <= quotient < n && 0 <= remainder < n;
    const vl_span as_written = {remainder, quotient + 1};
    const vl_span mirrored = {n - 1 - remainder, n + 1 - quotient};
    return quotient + remainder < n ? as_written : mirrored;
}
