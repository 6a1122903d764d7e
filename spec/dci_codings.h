/* The four ways in which a number names resource blocks of a band of n. */

/* TS 36.213 7.1.6.1. [REQ-RA-TYPE-0] */
/*@ predicate RbgBitmapNames(integer n, integer value, integer rb) = 0 <= rb < n && Bit(value, RbgCount(n) - 1 - RbgOf(n, rb));

    logic integer RbgBitmapSize(integer n, integer value, integer rbgs) =
      rbgs <= 0 ? 0 :
      RbgBitmapSize(n, value, rbgs - 1) + (BitOf(value, RbgCount(n) - rbgs) == 1 ? RbgStart(n, rbgs) - RbgStart(n, rbgs - 1) : 0);
*/

/* TS 36.213 7.1.6.2: the subset, the shift bit, and then the bitmap. [REQ-RA-TYPE-1] */
/*@ logic integer SubsetSpan(integer n) = RbgCount(n) - (RbgSize(n) == 2 ? 1 : 2) - 1;
    logic integer SubsetShift(integer n, integer value) = BitOf(value, SubsetSpan(n));
    logic integer Subset(integer n, integer value) =
      BitOf(value, SubsetSpan(n) + 1) + (RbgSize(n) > 2 ? 2 * BitOf(value, SubsetSpan(n) + 2) : 0);

    logic integer SubsetSize(integer n, integer p, integer subset) =
      (n - 1) / (p * p) * p + (subset < (n - 1) / p % p ? p : subset == (n - 1) / p % p ? (n - 1) % p + 1 : 0);
    logic integer SubsetMember(integer p, integer subset, integer i) = i / p * p * p + subset * p + i % p;

    logic integer SubsetVrb(integer n, integer subset, integer shift, integer i) =
      SubsetMember(RbgSize(n), subset, i + (shift == 1 ? SubsetSize(n, RbgSize(n), subset) - SubsetSpan(n) : 0));

    predicate SubsetBitmapNames(integer n, integer value, integer bits, integer rb) =
      \exists integer i; 0 <= i < bits && Bit(value, SubsetSpan(n) - 1 - i) &&
                         rb == SubsetVrb(n, Subset(n, value), SubsetShift(n, value), i);

    logic integer SubsetBitmapSize(integer n, integer value, integer bits) =
      bits <= 0 ? 0 : SubsetBitmapSize(n, value, bits - 1) + BitOf(value, SubsetSpan(n) - bits);
*/

/* TS 36.213 7.1.6.3 and 8.1.1. The standard gives Riv; a theorem shows that RivStart and RivLength invert it.
   [REQ-RA-RIV] */
/*@ predicate Span(integer n, integer start, integer length) = 0 <= start && 1 <= length && start + length <= n;
    logic integer Riv(integer n, integer start, integer length) =
      length - 1 <= n / 2 ? n * (length - 1) + start : n * (n - length + 1) + (n - 1 - start);

    logic integer RivStart(integer n, integer riv) = riv / n + riv % n < n ? riv % n : n - 1 - riv % n;
    logic integer RivLength(integer n, integer riv) = riv / n + riv % n < n ? riv / n + 1 : n + 1 - riv / n;
*/

/* TS 36.213 8.1.2: RBGs s0 to s1 - 1 and s2 to s3 - 1, counted from 1, with m = RbgCount + 1. The standard gives
   ClusterIndex; a theorem shows that ClusterEdge inverts it. [REQ-RA-CLUSTERS] */
/*@ predicate Clusters(integer m, integer s0, integer s1, integer s2, integer s3) = 1 <= s0 < s1 < s2 < s3 <= m;
    logic integer ClusterIndex(integer m, integer s0, integer s1, integer s2, integer s3) =
      Choose(m - s0, 4) + Choose(m - s1, 3) + Choose(m - s2, 2) + Choose(m - s3, 1);

    logic integer AfterDigit(integer m, integer r, integer k) = r - Choose(Digit(r, k, m - 1), k);
    logic integer ClusterEdge(integer m, integer r, integer i) =
      \let r3 = AfterDigit(m, r, 4);
      \let r2 = AfterDigit(m, r3, 3);
      m - (i == 0 ? Digit(r, 4, m - 1) : i == 1 ? Digit(r3, 3, m - 1) : i == 2 ? Digit(r2, 2, m - 1) :
           Digit(AfterDigit(m, r2, 2), 1, m - 1));

    logic integer EdgeRb(integer n, integer r, integer i) = RbgStart(n, ClusterEdge(RbgCount(n) + 1, r, i) - 1);
    predicate ClustersName(integer n, integer r, integer rb) =
      EdgeRb(n, r, 0) <= rb < EdgeRb(n, r, 1) || EdgeRb(n, r, 2) <= rb < EdgeRb(n, r, 3);
    logic integer ClustersSize(integer n, integer r) = EdgeRb(n, r, 1) - EdgeRb(n, r, 0) + EdgeRb(n, r, 3) - EdgeRb(n, r, 2);
*/
