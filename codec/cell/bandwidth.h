/* What a bandwidth of n resource blocks fixes. */
#ifndef VL_CELL_BANDWIDTH_H
#define VL_CELL_BANDWIDTH_H

#include <stdint.h>

/* TS 36.213 7.1.6.1. [REQ-CELL-RBG] */
/*@ assigns \nothing;
    ensures \result == RbgSize(n); */
int32_t vl_rbg_size(int32_t n);

/*@ requires Bandwidth(n);
    assigns \nothing;
    ensures \result == RbgCount(n) && 6 <= \result <= 28; */
int32_t vl_rbg_count(int32_t n);

/* The first resource block of a group; n for the one after the last. */
/*@ requires Bandwidth(n) && 0 <= rbg <= RbgCount(n);
    assigns \nothing;
    ensures \result == RbgStart(n, rbg) && 0 <= \result <= n; */
int32_t vl_rbg_start(int32_t n, int32_t rbg);

/* TS 36.211 6.2.3.2. [REQ-CELL-GAP] */
/*@ requires HasGap(n, gap);
    assigns \nothing;
    ensures \result == NGap(n, gap) && 3 <= \result < n; */
int32_t vl_n_gap(int32_t n, int32_t gap);

/*@ requires HasGap(n, gap);
    assigns \nothing;
    ensures \result == NVrb(n, gap) && 6 <= \result <= n; */
int32_t vl_n_vrb(int32_t n, int32_t gap);

#endif
