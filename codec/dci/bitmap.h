/* Downlink allocation types 0 and 1. TS 36.213 7.1.6.1 and 7.1.6.2.
   Each `_candidate` is the only value that can name `vrbs`; whether it does is for the caller to check. */
#ifndef VL_DCI_BITMAP_H
#define VL_DCI_BITMAP_H

#include <verilte/dci_types.h>

/* [REQ-RA-TYPE-0] */
/*@ requires Bandwidth(n);
    assigns \nothing;
    ensures \result == RbgBitmapSize(n, value, RbgCount(n)) && 0 <= \result <= n; */
int32_t vl_rbg_bitmap_size(int32_t n, uint32_t value);

/*@ requires Bandwidth(n);
    assigns \nothing;
    ensures \forall integer rb; BitAt(\result, rb) <==> RbgBitmapNames(n, value, rb); */
vl_rb_set vl_rbg_bitmap_vrbs(int32_t n, uint32_t value);

/*@ requires Bandwidth(n);
    assigns \nothing; */
int32_t vl_rbg_bitmap_candidate(int32_t n, vl_rb_set vrbs);

/* [REQ-RA-TYPE-1] */
/*@ requires 10 < n <= 110;
    assigns \nothing;
    ensures \result == Subset(n, value); */
int32_t vl_subset(int32_t n, uint32_t value);

/*@ requires 10 < n <= 110;
    assigns \nothing;
    ensures \result == SubsetBitmapSize(n, value, SubsetSpan(n)) && 0 <= \result <= n; */
int32_t vl_subset_bitmap_size(int32_t n, uint32_t value);

/*@ requires 10 < n <= 110 && Subset(n, value) < RbgSize(n);
    assigns \nothing;
    ensures \forall integer rb; BitAt(\result, rb) <==> SubsetBitmapNames(n, value, SubsetSpan(n), rb);
    ensures ZeroFrom(\result, n); */
vl_rb_set vl_subset_bitmap_vrbs(int32_t n, uint32_t value);

/* Where both shifts reach `vrbs`, the one without a shift. */
/*@ requires 10 < n <= 110;
    assigns \nothing; */
int32_t vl_subset_bitmap_candidate(int32_t n, vl_rb_set vrbs);

#endif
