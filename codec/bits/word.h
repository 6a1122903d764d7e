/* Arithmetic on single words. */
#ifndef VL_BITS_WORD_H
#define VL_BITS_WORD_H

#include <stdbool.h>
#include <stdint.h>

/*@ assigns \nothing;
    ensures \result == \min(a, b); */
static inline int32_t vl_min(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

/*@ assigns \nothing;
    ensures \result == \max(a, b); */
static inline int32_t vl_max(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

/*@ requires 0 <= n <= 30;
    assigns \nothing;
    ensures \result == Pow2(n); */
static inline int32_t vl_pow2(int32_t n)
{
    //@ ghost shift_is_power(n);
    return (int32_t)(UINT32_C(1) << n);
}

/*@ requires x <= 0x100000;
    assigns \nothing;
    ensures \result == CeilLog2(x); */
static inline int32_t vl_ceil_log2(int32_t x)
{
    int32_t n = 0;
    /*@ loop invariant 0 <= n <= CeilLog2(x);
        loop assigns n;
        loop variant 20 - n; */
    while (vl_pow2(n) < x) {
        n++;
    }
    return n;
}

/*@ requires 0 <= k < 64;
    assigns \nothing;
    ensures \result <==> Bit(word, k); */
static inline bool vl_bit(uint64_t word, int32_t k)
{
    return (word & (UINT64_C(1) << k)) != 0;
}

/*@ requires 0 <= width <= 32;
    assigns \nothing;
    ensures \result <==> Fits(value, width); */
static inline bool vl_fits(uint32_t value, int32_t width)
{
    //@ ghost shift_is_power(width);
    return value < (UINT64_C(1) << width);
}

/*@ assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (Bit(\result, k) <==> Bit(word, k) && k >= lowest); */
static inline uint64_t vl_bits_above(uint64_t word, int32_t lowest)
{
    if (lowest <= 0) {
        return word;
    }
    return lowest >= 64 ? 0 : (word >> lowest) << lowest;
}

/* Shifts by any distance: to the left if it is positive, else to the right. */
/*@ requires -128 <= distance <= 128;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (Bit(\result, k) <==> 0 <= k - distance < 64 && Bit(word, k - distance)); */
static inline uint64_t vl_shifted(uint64_t word, int32_t distance)
{
    if (distance >= 64 || distance <= -64) {
        return 0;
    }
    return distance >= 0 ? word << distance : word >> -distance;
}

#endif
