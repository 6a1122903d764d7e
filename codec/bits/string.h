/* Searching and comparing bit strings. */
#ifndef VL_BITS_STRING_H
#define VL_BITS_STRING_H

#include <verilte/bits.h>

/*@ assigns \nothing;
    ensures \forall integer k; !BitAt(\result, k); */
static inline vl_bits vl_bits_none(void)
{
    const vl_bits none = {0, 0};
    return none;
}

/*@ assigns \nothing;
    ensures \result <==> a == b;
    ensures \result ==> SameBits(a, b); */
static inline bool vl_bits_equal(vl_bits a, vl_bits b)
{
    return a.head == b.head && a.tail == b.tail;
}

/* The first bit from `first` on that is `wanted`; VL_MAX_BITS if there is none. */
/*@ requires 0 <= first <= VL_MAX_BITS;
    assigns \nothing;
    ensures first <= \result <= VL_MAX_BITS;
    ensures \result < VL_MAX_BITS ==> (BitAt(bits, \result) <==> wanted);
    ensures \forall integer k; first <= k < \result ==> (BitAt(bits, k) <==> !wanted); */
int32_t vl_bits_find(vl_bits bits, int32_t first, bool wanted);

#endif
