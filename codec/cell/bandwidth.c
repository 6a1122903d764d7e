#include "cell/bandwidth.h"

#include "bits/word.h"

int32_t vl_rbg_size(int32_t n)
{
    if (n <= 26) {
        return n <= 10 ? 1 : 2;
    }
    return n <= 63 ? 3 : 4;
}

int32_t vl_rbg_count(int32_t n)
{
    return (n - 1) / vl_rbg_size(n) + 1;
}

int32_t vl_rbg_start(int32_t n, int32_t rbg)
{
    return vl_min(n, rbg * vl_rbg_size(n));
}

int32_t vl_n_gap(int32_t n, int32_t gap)
{
    if (gap == 2) {
        return n <= 63 ? 9 : 16;
    }
    if (n <= 11) {
        return n <= 10 ? (n + 1) / 2 : 4;
    }
    if (n <= 26) {
        return n <= 19 ? 8 : 12;
    }
    if (n <= 63) {
        return n <= 44 ? 18 : 27;
    }
    return n <= 79 ? 32 : 48;
}

int32_t vl_n_vrb(int32_t n, int32_t gap)
{
    const int32_t n_gap = vl_n_gap(n, gap);
    return gap == 2 ? n / (2 * n_gap) * 2 * n_gap : 2 * vl_min(n_gap, n - n_gap);
}
