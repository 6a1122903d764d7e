#include "cell/distributed.h"

#include "bits/string.h"
#include "cell/bandwidth.h"

typedef struct {
    int32_t unit, rows, n_gap;
} interleaver;

/*@ predicate InterleaverOf(interleaver i, integer n, integer gap) =
      HasGap(n, gap) && i.unit == Unit(n, gap) && i.rows == NRow(n, gap) && i.n_gap == NGap(n, gap) && Matrix(i.unit, i.rows); */

/*@ requires HasGap(n, gap);
    assigns \nothing;
    ensures InterleaverOf(\result, n, gap); */
static interleaver interleaver_of(int32_t n, int32_t gap)
{
    //@ ghost unit_fills_matrix(n, gap);
    const int32_t n_gap = vl_n_gap(n, gap);
    const int32_t unit = gap == 2 ? 2 * n_gap : vl_n_vrb(n, 1);
    const int32_t p = vl_rbg_size(n);
    const interleaver result = {unit, (unit + 4 * p - 1) / (4 * p) * p, n_gap};
    return result;
}

/*@ requires Matrix(unit, rows) && 0 <= v < unit;
    assigns \nothing;
    ensures \result == Interleaved(unit, rows, v);
    ensures 0 <= \result < unit; */
static int32_t interleaved(int32_t unit, int32_t rows, int32_t v)
{
    const int32_t nulls = 4 * rows - unit;
    if (nulls != 0 && v >= unit - nulls) {
        return v % 2 == 1 ? rows + v / 2 : v / 2 - rows + nulls / 2;
    }
    //@ assert rows * (v % 4) == (v % 4 == 0 ? 0 : v % 4 == 1 ? rows : v % 4 == 2 ? 2 * rows : 3 * rows);
    return rows * (v % 4) + v / 4 - (v % 4 >= 2 ? nulls / 2 : 0);
}

/*@ requires InterleaverOf(i, n, gap) && 0 <= slot <= 1 && 0 <= vrb < NVrb(n, gap);
    assigns \nothing;
    ensures \result == DistributedPrb(n, gap, slot, vrb) && 0 <= \result < n; */
static int32_t prb_of(interleaver i, int32_t slot, int32_t vrb) /*@ ghost (int32_t n, int32_t gap) */
{
    //@ ghost unit_lies_in_band(n, gap, vrb);
    const int32_t half = i.unit / 2;
    const int32_t within = vrb % i.unit;
    int32_t place = interleaved(i.unit, i.rows, within);
    if (slot == 1) {
        place += place < half ? half : -half;
    }
    place += vrb - within;
    return place < half ? place : place + i.n_gap - half;
}

vl_bits vl_distributed_prbs(int32_t n, int32_t gap, int32_t slot, int32_t first, int32_t end)
{
    const interleaver i = interleaver_of(n, gap);
    vl_bits prbs = vl_bits_none();
    /*@ loop invariant first <= vrb <= end && ZeroFrom(prbs, n);
        loop invariant \forall integer rb; BitAt(prbs, rb) <==> Spreads(n, gap, slot, first, vrb, rb);
        loop assigns vrb, prbs;
        loop variant end - vrb; */
    for (int32_t vrb = first; vrb < end; vrb++) {
        const int32_t prb = prb_of(i, slot, vrb) /*@ ghost (n, gap) */;
        prbs = vl_bits_with_run(prbs, (uint32_t)prb, 1);
    }
    return prbs;
}

vl_bits vl_distributed_vrbs(int32_t n, int32_t gap, vl_bits prbs)
{
    const interleaver i = interleaver_of(n, gap);
    const int32_t count = vl_n_vrb(n, gap);
    vl_bits vrbs = vl_bits_none();
    /*@ loop invariant 0 <= vrb <= count;
        loop invariant \forall integer v; BitAt(vrbs, v) <==> 0 <= v < vrb && BitAt(prbs, DistributedPrb(n, gap, 0, v));
        loop assigns vrb, vrbs;
        loop variant count - vrb; */
    for (int32_t vrb = 0; vrb < count; vrb++) {
        const int32_t prb = prb_of(i, 0, vrb) /*@ ghost (n, gap) */;
        if (vl_bits_test(prbs, (uint32_t)prb)) {
            vrbs = vl_bits_with_run(vrbs, (uint32_t)vrb, 1);
        }
    }
    return vrbs;
}
