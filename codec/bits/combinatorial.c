#include "bits/combinatorial.h"

int32_t vl_choose(int32_t n, int32_t k)
{
    //@ ghost choose_as_product(n);
    switch (k) {
    case 1:
        return n;
    case 2:
        return n * (n - 1) / 2;
    case 3:
        return n * (n - 1) * (n - 2) / 6;
    default:
        return n * (n - 1) * (n - 2) * (n - 3) / 24;
    }
}

int32_t vl_combinatorial_digit(int32_t r, int32_t k, int32_t limit)
{
    int32_t digit = limit;
    /*@ loop invariant 0 <= digit <= limit && Digit(r, k, digit) == Digit(r, k, limit);
        loop invariant digit < limit ==> r < Choose(digit + 1, k);
        loop assigns digit;
        loop variant digit; */
    while (digit > 0 && vl_choose(digit, k) > r) {
        digit--;
    }
    return digit;
}
