/* Each allocation coding is one to one. That its blocks lie in the band is part of vl_dci_allocation's contract. */
#include "bits/string.h"
#include "cell/bandwidth.h"
#include "dci/allocation.h"
#include "dci/bitmap.h"
#include "dci/clusters.h"
#include "dci/riv.h"

/*@ ghost
  /@ requires 0 <= n <= 110;
     assigns \nothing;
     ensures 2 * RivCount(n) == n * n + n; @/
  static void twice_the_count(int32_t n)
  {
    int32_t sum = 0;
    /@ loop invariant 0 <= i <= n && 2 * sum == i * (i + 1) && 0 <= sum <= 110 * i;
       loop assigns i, sum;
       loop variant n - i; @/
    for (int32_t i = 0; i < n; i++) {
      sum += i + 1;
    }
  }

  /@ requires 0 <= q && 0 <= r < n && (2 * q < n || (2 * q == n && 2 * r < n));
     assigns \nothing;
     ensures 2 * (n * q + r) < n * n + n; @/
  static void in_the_lower_half(int32_t n, int32_t q, int32_t r)
  {
    /@ assert 2 * q < n ==> 0 <= n * (n - 1 - 2 * q); @/
  }
*/

/* [REQ-RA-RIV] */
/*@ requires 1 <= n <= 110 && Span(n, span.start, span.length);
    assigns \nothing;
    ensures \result == span; */
vl_span span_to_riv_to_span(int32_t n, vl_span span)
{
    //@ ghost one_quotient(n, span.length - 1, span.start);
    //@ ghost one_quotient(n, n - span.length + 1, n - 1 - span.start);
    //@ ghost twice_the_count(n);
    const int32_t riv = vl_riv(n, span);
    //@ assert 0 <= riv / n && riv == n * (riv / n) + riv % n && 0 <= riv % n < n;
    //@ assert 2 * (riv / n) < n || (2 * (riv / n) == n && 2 * (riv % n) < n);
    //@ ghost in_the_lower_half(n, riv / n, riv % n);
    return vl_riv_span(n, riv);
}

/*@ requires 1 <= n <= 110 && 0 <= riv < RivCount(n);
    assigns \nothing;
    ensures \result == riv == Riv(n, RivStart(n, riv), RivLength(n, riv)); */
int32_t riv_to_span_to_riv(int32_t n, int32_t riv)
{
    //@ ghost twice_the_count(n);
    //@ assert riv == n * (riv / n) + riv % n && 0 <= riv % n < n;
    //@ assert riv / n <= n / 2;
    //@ assert riv / n + riv % n >= n ==> n - riv / n > n / 2;
    return vl_riv(n, vl_riv_span(n, riv));
}

/*@ predicate SameWindow(integer n, integer a, integer b) = Subset(n, a) == Subset(n, b) && SubsetShift(n, a) == SubsetShift(n, b);

    predicate Run(vl_bits b, integer start, integer end) =
      start < end && BitAt(b, start) && BitAt(b, end - 1) && \forall integer rb; BitAt(b, rb) ==> start <= rb < end;

    predicate Valid(vl_dci_config c, vl_coding x) =
      Coding(c, x) && Fits(x.value, ValueBits(c, x.type)) && ValueStatus(c, x.type, x.value) == VL_OK;

    predicate Twins(vl_dci_config c, vl_coding a, vl_coding b, vl_bits vrbs) =
      Valid(c, a) && Valid(c, b) && a.type == b.type && Vrbs(vrbs, c, a.type, a.value) && Vrbs(vrbs, c, b.type, b.value); */

/*@ requires Twins(c, a, b, vrbs) && SpanType(a.type);
    assigns \nothing;
    ensures a.value == b.value; */
static void one_riv(vl_dci_config c, vl_coding a, vl_coding b, vl_bits vrbs)
{
    const int32_t range = vl_dci_riv_range(c, a.type);
    const vl_span x = vl_riv_span(range, a.value);
    const vl_span y = vl_riv_span(range, b.value);
    //@ assert Run(vrbs, InRbs(c, x.start), InRbs(c, x.start) + InRbs(c, x.length));
    //@ assert Run(vrbs, InRbs(c, y.start), InRbs(c, y.start) + InRbs(c, y.length));
    //@ assert x.start == y.start && x.length == y.length;
    (void)riv_to_span_to_riv(range, a.value);
    (void)riv_to_span_to_riv(range, b.value);
}

/* [REQ-RA-TYPE-0] */
/*@ requires Bandwidth(n) && Fits(a, RbgCount(n)) && Fits(b, RbgCount(n));
    requires \forall integer rb; RbgBitmapNames(n, a, rb) <==> RbgBitmapNames(n, b, rb);
    assigns \nothing;
    ensures a == b; */
static void one_rbg_bitmap(int32_t n, uint32_t a, uint32_t b)
{
    const int32_t count = vl_rbg_count(n);
    /*@ loop invariant 0 <= k <= count && \forall integer j; 0 <= j < k ==> (Bit(a, j) <==> Bit(b, j));
        loop assigns k;
        loop variant count - k; */
    for (int32_t k = 0; k < count; k++) {
        //@ assert RbgOf(n, RbgStart(n, count - 1 - k)) == count - 1 - k && RbgStart(n, count - 1 - k) < n;
        //@ assert RbgBitmapNames(n, a, RbgStart(n, count - 1 - k)) <==> Bit(a, k);
        //@ assert RbgBitmapNames(n, b, RbgStart(n, count - 1 - k)) <==> Bit(b, k);
    }
    //@ ghost low_bits_decide(a, b, count);
}

/* [REQ-RA-TYPE-1] */
/*@ requires 10 < n <= 110 && Fits(a, RbgCount(n)) && Fits(b, RbgCount(n));
    requires SameWindow(n, a, b) && Subset(n, a) < RbgSize(n);
    requires \forall integer rb; BitAt(vrbs, rb) <==> SubsetBitmapNames(n, a, SubsetSpan(n), rb);
    requires \forall integer rb; BitAt(vrbs, rb) <==> SubsetBitmapNames(n, b, SubsetSpan(n), rb);
    assigns \nothing;
    ensures a == b; */
static void one_subset_bitmap(int32_t n, uint32_t a, uint32_t b) /*@ ghost (vl_bits vrbs) */
{
    const int32_t count = vl_rbg_count(n);
    const int32_t span = count - (vl_rbg_size(n) == 2 ? 2 : 3);
    //@ ghost subset_vrbs_differ(n);
    /*@ loop invariant 0 <= k <= span && \forall integer j; 0 <= j < k ==> (Bit(a, j) <==> Bit(b, j));
        loop assigns k;
        loop variant span - k; */
    for (int32_t k = 0; k < span; k++) {
        /*@ assert \let rb = SubsetVrb(n, Subset(n, a), SubsetShift(n, a), span - 1 - k);
              SubsetBitmapNames(n, a, SubsetSpan(n), rb) <==> Bit(a, k); */
        /*@ assert \let rb = SubsetVrb(n, Subset(n, b), SubsetShift(n, b), span - 1 - k);
              SubsetBitmapNames(n, b, SubsetSpan(n), rb) <==> Bit(b, k); */
    }
    //@ assert (Bit(a, span) <==> Bit(b, span)) && (Bit(a, span + 1) <==> Bit(b, span + 1));
    //@ assert span + 2 < count ==> (Bit(a, span + 2) <==> Bit(b, span + 2));
    //@ ghost low_bits_decide(a, b, count);
}

/* [REQ-RA-CLUSTERS] */
/*@ requires Bandwidth(n) && 0 <= a < ClusterCount(n) && 0 <= b < ClusterCount(n);
    requires \forall integer rb; BitAt(vrbs, rb) <==> ClustersName(n, a, rb);
    requires \forall integer rb; BitAt(vrbs, rb) <==> ClustersName(n, b, rb);
    assigns \nothing;
    ensures a == b; */
static void one_cluster_index(int32_t n, int32_t a, int32_t b) /*@ ghost (vl_bits vrbs) */
{
    const vl_edges x = vl_cluster_edges(n, a);
    const vl_edges y = vl_cluster_edges(n, b);
    /*@ assert \forall integer rb; InRuns(rb, x.at[0], x.at[1], x.at[2], x.at[3]) <==> BitAt(vrbs, rb); */
    /*@ assert \forall integer rb; InRuns(rb, y.at[0], y.at[1], y.at[2], y.at[3]) <==> BitAt(vrbs, rb); */
    //@ ghost runs_have_one_set_of_edges(x.at[0], x.at[1], x.at[2], x.at[3], y.at[0], y.at[1], y.at[2], y.at[3]);
    const int32_t m = vl_rbg_count(n) + 1;
    //@ ghost digits_fall(m, a);
    //@ ghost digits_fall(m, b);
    //@ assert ClusterEdge(m, a, 0) == ClusterEdge(m, b, 0);
    //@ assert ClusterEdge(m, a, 1) == ClusterEdge(m, b, 1);
    //@ assert ClusterEdge(m, a, 2) == ClusterEdge(m, b, 2);
    //@ assert ClusterEdge(m, a, 3) == ClusterEdge(m, b, 3);
}

/* Two values of one type that name the same VRBs are one value. Type 1 is so within a subset and a shift, since the
   standard lets both shifts reach the middle of the band. */
/*@ requires Valid(c, a) && Valid(c, b) && a.type == b.type;
    requires a.type == VL_ALLOCATION_SUBSET_BITMAP ==> SameWindow(c.n_rb_dl, a.value, b.value);
    assigns \nothing;
    ensures \result <==> a.value == b.value; */
bool only_one_value_names_these_vrbs(vl_dci_config c, vl_coding a, vl_coding b)
{
    const vl_rb_set vrbs = vl_coding_allocation(c, a).vrbs;
    const vl_rb_set others = vl_coding_allocation(c, b).vrbs;
    if (!vl_bits_equal(vrbs, others)) {
        //@ ghost if (a.value == b.value) same_bits_same_string(vrbs, others);
        return false;
    }
    if (a.type == VL_ALLOCATION_RBG_BITMAP) {
        one_rbg_bitmap(c.n_rb_dl, (uint32_t)a.value, (uint32_t)b.value);
    } else if (a.type == VL_ALLOCATION_SUBSET_BITMAP) {
        one_subset_bitmap(c.n_rb_dl, (uint32_t)a.value, (uint32_t)b.value) /*@ ghost (vrbs) */;
    } else if (a.type == VL_ALLOCATION_CLUSTERS) {
        one_cluster_index(c.n_rb_ul, a.value, b.value) /*@ ghost (vrbs) */;
    } else {
        one_riv(c, a, b, vrbs);
    }
    return true;
}
