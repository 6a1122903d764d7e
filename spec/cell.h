/* What follows from a cell's bandwidth n, in resource blocks, and from its TDD configuration. */
/*@ predicate Bandwidth(integer n) = 6 <= n <= 110;

    // TS 36.213 7.1.6.1. [REQ-CELL-RBG]
    logic integer RbgSize(integer n) = n <= 10 ? 1 : n <= 26 ? 2 : n <= 63 ? 3 : 4;
    logic integer RbgOf(integer n, integer rb) = n <= 10 ? rb : n <= 26 ? rb / 2 : n <= 63 ? rb / 3 : rb / 4;
    logic integer RbgCount(integer n) = RbgOf(n, n - 1) + 1;
    logic integer RbgStart(integer n, integer rbg) = \min(n, n <= 10 ? rbg : n <= 26 ? 2 * rbg : n <= 63 ? 3 * rbg : 4 * rbg);

    // TS 36.211 6.2.3.2; `gap` is 1 or 2. [REQ-CELL-GAP]
    predicate HasGap(integer n, integer gap) = Bandwidth(n) && (gap == 1 || (gap == 2 && n >= 50));
    logic integer NGap(integer n, integer gap) =
      gap == 2 ? (n <= 63 ? 9 : 16) :
      n <= 10 ? (n + 1) / 2 : n == 11 ? 4 : n <= 19 ? 8 : n <= 26 ? 12 : n <= 44 ? 18 : n <= 63 ? 27 : n <= 79 ? 32 : 48;
    logic integer NVrb(integer n, integer gap) =
      gap == 2 ? (n <= 63 ? n / 18 * 18 : n / 32 * 32) : 2 * \min(NGap(n, 1), n - NGap(n, 1));

    // The interleaver of the same clause: a unit of VRBs goes into four columns, with nulls. [REQ-RA-DISTRIBUTED]
    logic integer Unit(integer n, integer gap) = gap == 2 ? 2 * NGap(n, 2) : NVrb(n, 1);
    logic integer NRow(integer n, integer gap) = CeilDiv(Unit(n, gap), 4 * RbgSize(n)) * RbgSize(n);

    // What every unit and its number of rows have in common: nulls come in pairs, in at most all of two columns.
    predicate Matrix(integer unit, integer rows) = 2 <= unit <= 110 && unit % 2 == 0 && 2 * rows <= unit <= 4 * rows;

    logic integer Interleaved(integer unit, integer rows, integer v) =
      \let nulls = 4 * rows - unit;
      \let by_two = (v % 2 == 1 ? 2 * rows : 0) + v / 2;
      \let by_four = (v % 4 == 0 ? 0 : v % 4 == 1 ? rows : v % 4 == 2 ? 2 * rows : 3 * rows) + v / 4;
      nulls != 0 && v >= unit - nulls && v % 2 == 1 ? by_two - rows :
      nulls != 0 && v >= unit - nulls ? by_two - rows + nulls / 2 :
      nulls != 0 && v % 4 >= 2 ? by_four - nulls / 2 : by_four;

    // The second slot moves half a unit on, cyclically.
    logic integer InSlot(integer unit, integer slot, integer place) =
      slot == 0 ? place : place < unit / 2 ? place + unit / 2 : place - unit / 2;

    logic integer AcrossGap(integer unit, integer n_gap, integer place) = place < unit / 2 ? place : place + n_gap - unit / 2;

    logic integer DistributedPrb(integer n, integer gap, integer slot, integer vrb) =
      \let unit = Unit(n, gap);
      AcrossGap(unit, NGap(n, gap), InSlot(unit, slot, Interleaved(unit, NRow(n, gap), vrb % unit)) + vrb - vrb % unit);

    // TS 36.211 Table 4.2-2. [REQ-CELL-TDD]
    logic boolean SpecialSubframe(integer config, integer subframe) = subframe == 1 || (subframe == 6 && !(3 <= config <= 5));
    predicate UplinkSubframe(integer config, integer subframe) =
      subframe == 2 ||
      (subframe == 3 && config \in {0, 1, 3, 4, 6}) || (subframe == 4 && config \in {0, 3, 6}) ||
      (subframe == 7 && config \in {0, 1, 2, 6}) || (subframe == 8 && config \in {0, 1, 6}) || (subframe == 9 && config == 0);
*/
