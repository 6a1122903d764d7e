#include "dci/bitmap.h"

#include "bits/string.h"
#include "bits/word.h"
#include "cell/bandwidth.h"

int32_t vl_rbg_bitmap_size(int32_t n, uint32_t value)
{
    const int32_t count = vl_rbg_count(n);
    int32_t size = 0;
    /*@ loop invariant 0 <= rbg <= count && size == RbgBitmapSize(n, value, rbg) && 0 <= size <= RbgStart(n, rbg);
        loop assigns rbg, size;
        loop variant count - rbg; */
    for (int32_t rbg = 0; rbg < count; rbg++) {
        if (vl_bit(value, count - 1 - rbg)) {
            size += vl_rbg_start(n, rbg + 1) - vl_rbg_start(n, rbg);
        }
    }
    return size;
}

vl_rb_set vl_rbg_bitmap_vrbs(int32_t n, uint32_t value)
{
    const int32_t count = vl_rbg_count(n);
    vl_rb_set vrbs = vl_bits_none();
    /*@ loop invariant 0 <= rbg <= count;
        loop invariant \forall integer rb; BitAt(vrbs, rb) <==> rb < RbgStart(n, rbg) && RbgBitmapNames(n, value, rb);
        loop assigns rbg, vrbs;
        loop variant count - rbg; */
    for (int32_t rbg = 0; rbg < count; rbg++) {
        const int32_t start = vl_rbg_start(n, rbg);
        const int32_t end = vl_rbg_start(n, rbg + 1);
        //@ assert start <= end && \forall integer rb; start <= rb < end ==> RbgOf(n, rb) == rbg;
        if (vl_bit(value, count - 1 - rbg)) {
            vrbs = vl_bits_with_run(vrbs, (uint32_t)start, (uint32_t)(end - start));
        }
    }
    return vrbs;
}

int32_t vl_rbg_bitmap_candidate(int32_t n, vl_rb_set vrbs)
{
    const int32_t count = vl_rbg_count(n);
    int32_t value = 0;
    /*@ loop invariant 0 <= rbg <= count && 0 <= value < Pow2(rbg);
        loop assigns rbg, value;
        loop variant count - rbg; */
    for (int32_t rbg = 0; rbg < count; rbg++) {
        value = 2 * value + (vl_bits_test(vrbs, (uint32_t)vl_rbg_start(n, rbg)) ? 1 : 0);
    }
    return value;
}

/*@ requires 10 < n <= 110;
    assigns \nothing;
    ensures \result == SubsetSpan(n) && 1 <= \result <= 25 && \result <= n; */
static int32_t subset_span(int32_t n)
{
    return vl_rbg_count(n) - (vl_rbg_size(n) == 2 ? 1 : 2) - 1;
}

int32_t vl_subset(int32_t n, uint32_t value)
{
    const int32_t span = subset_span(n);
    return (vl_bit(value, span + 1) ? 1 : 0) + (vl_rbg_size(n) > 2 && vl_bit(value, span + 2) ? 2 : 0);
}

/*@ requires 10 < n <= 110 && 2 <= p <= 4;
    assigns \nothing;
    ensures \result == SubsetSize(n, p, subset); */
static int32_t subset_size(int32_t n, int32_t p, int32_t subset)
{
    const int32_t rounds = (n - 1) / (p * p);
    const int32_t last = (n - 1) / p % p;
    //@ assert 0 <= rounds <= 110;
    if (subset == last) {
        return rounds * p + (n - 1) % p + 1;
    }
    return subset < last ? rounds * p + p : rounds * p;
}

/*@ requires 0 <= subset < p <= 4 && 0 <= i <= 110;
    assigns \nothing;
    ensures \result == SubsetMember(p, subset, i); */
static int32_t subset_member(int32_t p, int32_t subset, int32_t i)
{
    const int32_t whole_groups = i / p * p;
    //@ assert 0 <= whole_groups <= 110;
    return whole_groups * p + subset * p + i % p;
}

/*@ requires 10 < n <= 110 && 0 <= subset < RbgSize(n) && 0 <= shift <= 1 && 0 <= i < SubsetSpan(n);
    assigns \nothing;
    ensures \result == SubsetVrb(n, subset, shift, i) && 0 <= \result < n; */
static int32_t subset_vrb(int32_t n, int32_t subset, int32_t shift, int32_t i)
{
    //@ ghost subset_lies_in_band(n, subset, shift, i);
    const int32_t p = vl_rbg_size(n);
    return subset_member(p, subset, shift == 1 ? i + subset_size(n, p, subset) - subset_span(n) : i);
}

int32_t vl_subset_bitmap_size(int32_t n, uint32_t value)
{
    const int32_t span = subset_span(n);
    int32_t size = 0;
    /*@ loop invariant 0 <= size <= i <= span && size == SubsetBitmapSize(n, value, i);
        loop assigns i, size;
        loop variant span - i; */
    for (int32_t i = 0; i < span; i++) {
        size += vl_bit(value, span - 1 - i) ? 1 : 0;
    }
    return size;
}

vl_rb_set vl_subset_bitmap_vrbs(int32_t n, uint32_t value)
{
    const int32_t span = subset_span(n);
    const int32_t subset = vl_subset(n, value);
    const int32_t shift = vl_bit(value, span) ? 1 : 0;
    //@ assert shift == SubsetShift(n, value);
    vl_rb_set vrbs = vl_bits_none();
    /*@ loop invariant 0 <= i <= span && ZeroFrom(vrbs, n);
        loop invariant \forall integer rb; BitAt(vrbs, rb) <==> SubsetBitmapNames(n, value, i, rb);
        loop assigns i, vrbs;
        loop variant span - i; */
    for (int32_t i = 0; i < span; i++) {
        if (vl_bit(value, span - 1 - i)) {
            vrbs = vl_bits_with_run(vrbs, (uint32_t)subset_vrb(n, subset, shift, i), 1);
        }
    }
    return vrbs;
}

int32_t vl_subset_bitmap_candidate(int32_t n, vl_rb_set vrbs)
{
    const int32_t span = subset_span(n);
    const int32_t p = vl_rbg_size(n);
    const int32_t subset = vl_bits_find(vrbs, 0, true) / p % p;
    const int32_t beyond_unshifted = subset_vrb(n, subset, 0, span - 1) + 1;
    const int32_t shift = vl_bits_find(vrbs, beyond_unshifted, true) < VL_MAX_BITS ? 1 : 0;
    int32_t value = 2 * subset + shift;
    /*@ loop invariant 0 <= i <= span && 0 <= value < 8 * Pow2(i);
        loop assigns i, value;
        loop variant span - i; */
    for (int32_t i = 0; i < span; i++) {
        value = 2 * value + (vl_bits_test(vrbs, (uint32_t)subset_vrb(n, subset, shift, i)) ? 1 : 0);
    }
    return value;
}
