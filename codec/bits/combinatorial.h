/* The parts of a combinatorial index. TS 36.213 7.2.1. */
#ifndef VL_BITS_COMBINATORIAL_H
#define VL_BITS_COMBINATORIAL_H

#include <stdint.h>

/*@ requires 0 <= n <= 29 && 1 <= k <= 6;
    assigns \nothing;
    ensures \result == Choose(n, k) && 0 <= \result <= (k <= 4 ? 23751 : 475020); */
int32_t vl_choose(int32_t n, int32_t k);

/* The ways to select m subbands of n, and the bits that their index takes. */
/*@ requires BestMOf(n, m);
    assigns \nothing;
    ensures \result == Choose(n, m);
    ensures CeilLog2(\result) == PositionsBits(n, m) && 0 < \result <= 0x100000; */
int32_t vl_positions_count(int32_t n, int32_t m);

/*@ requires 0 <= r && 0 <= limit <= 29 && 1 <= k <= 4;
    assigns \nothing;
    ensures \result == Digit(r, k, limit);
    ensures 0 <= \result <= limit && Choose(\result, k) <= r;
    ensures \result < limit ==> r < Choose(\result + 1, k); */
int32_t vl_combinatorial_digit(int32_t r, int32_t k, int32_t limit);

#endif
