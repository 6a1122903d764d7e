#include "dci/clusters.h"

#include "bits/combinatorial.h"
#include "cell/bandwidth.h"

int32_t vl_cluster_count(int32_t n)
{
    return vl_choose(vl_rbg_count(n) + 1, 4);
}

vl_edges vl_cluster_edges(int32_t n, int32_t index)
{
    const int32_t groups = vl_rbg_count(n);
    //@ ghost digits_fall(groups + 1, index);
    const int32_t digit_4 = vl_combinatorial_digit(index, 4, groups);
    const int32_t rest_3 = index - vl_choose(digit_4, 4);
    const int32_t digit_3 = vl_combinatorial_digit(rest_3, 3, groups);
    const int32_t rest_2 = rest_3 - vl_choose(digit_3, 3);
    const int32_t digit_2 = vl_combinatorial_digit(rest_2, 2, groups);
    const int32_t digit_1 = vl_combinatorial_digit(rest_2 - vl_choose(digit_2, 2), 1, groups);
    //@ assert rest_3 == AfterDigit(groups + 1, index, 4) && rest_2 == AfterDigit(groups + 1, rest_3, 3);
    //@ assert ClusterEdge(groups + 1, index, 0) == groups + 1 - digit_4;
    //@ assert ClusterEdge(groups + 1, index, 1) == groups + 1 - digit_3;
    //@ assert ClusterEdge(groups + 1, index, 2) == groups + 1 - digit_2;
    //@ assert ClusterEdge(groups + 1, index, 3) == groups + 1 - digit_1;
    //@ assert digit_4 > digit_3 > digit_2 > digit_1;
    const vl_edges edges = {{vl_rbg_start(n, groups - digit_4), vl_rbg_start(n, groups - digit_3),
                             vl_rbg_start(n, groups - digit_2), vl_rbg_start(n, groups - digit_1)}};
    return edges;
}

int32_t vl_cluster_candidate(int32_t n, vl_edges rbs)
{
    const int32_t groups = vl_rbg_count(n);
    const int32_t p = vl_rbg_size(n);
    int32_t index = 0;
    /*@ loop invariant 0 <= i <= 4 && 0 <= index <= 23751 * i;
        loop assigns i, index;
        loop variant 4 - i; */
    for (int32_t i = 0; i < 4; i++) {
        const int32_t digit = groups - (rbs.at[i] + p - 1) / p;
        if (digit < 0) {
            return -1;
        }
        index += vl_choose(digit, 4 - i);
    }
    return index;
}
