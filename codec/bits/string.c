#include "bits/string.h"

#include "bits/word.h"

bool vl_bits_test(vl_bits bits, uint32_t k)
{
    if (k < 64) {
        return vl_bit(bits.head, 63 - (int32_t)k);
    }
    return k < VL_MAX_BITS && vl_bit(bits.tail, 127 - (int32_t)k);
}

/*@ requires lowest <= beyond;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (Bit(\result, k) <==> Bit(word, k) || lowest <= k < beyond); */
static uint64_t word_with_run(uint64_t word, int32_t lowest, int32_t beyond)
{
    const uint64_t unset = ~word;
    //@ assert \forall integer k; 0 <= k < 64 ==> (Bit(unset, k) <==> !Bit(word, k));
    const uint64_t added = vl_bits_above(unset, lowest) ^ vl_bits_above(unset, beyond);
    //@ assert \forall integer k; 0 <= k < 64 ==> (Bit(added, k) <==> !Bit(word, k) && lowest <= k < beyond);
    return word | added;
}

vl_bits vl_bits_with_run(vl_bits bits, uint32_t first, uint32_t count)
{
    const int32_t start = first < VL_MAX_BITS ? (int32_t)first : VL_MAX_BITS;
    const int32_t end = start + (count < VL_MAX_BITS ? (int32_t)count : VL_MAX_BITS);
    const vl_bits result = {word_with_run(bits.head, 64 - end, 64 - start),
                            word_with_run(bits.tail, 128 - end, 128 - start)};
    return result;
}

int32_t vl_bits_find(vl_bits bits, int32_t first, bool wanted)
{
    int32_t k = first;
    /*@ loop invariant first <= k <= VL_MAX_BITS;
        loop invariant \forall integer j; first <= j < k ==> (BitAt(bits, j) <==> !wanted);
        loop assigns k;
        loop variant VL_MAX_BITS - k; */
    while (k < VL_MAX_BITS && vl_bits_test(bits, (uint32_t)k) != wanted) {
        k++;
    }
    return k;
}
