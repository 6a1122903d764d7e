/* Facts that take an induction or a split into cases. Each is a ghost function, proved in lemmas/, that a proof calls
   where it needs the fact. The prover reads this file before every source file; no compiler does. */
#include "../spec/spec.h"

#include "csi_lemmas.h"

/*@ // Spelled out, so that the provers go through a table row by row.
    predicate Small(integer i) =
      i \in {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
             26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47};

    // The same as Order, read from the bits.
    predicate OrderBits(vl_dci_config c, vl_bits b) =
      c.format == VL_DCI_1A && c.rnti_type == VL_RNTI_C &&
      Carries(b, CifWidth(c) + 1, 1, 0) && Carries(b, CifWidth(c) + 2, FieldBits(c), Pow2(FieldBits(c)) - 1);

    logic integer Coded(vl_dci_config c, integer t, integer v) = Pow2(ValueBits(c, t)) * Prefix(c, t) + v;

    predicate InRuns(integer rb, integer a, integer b, integer c, integer d) = a <= rb < b || c <= rb < d;
*/

/*@ ghost
  /@ requires 0 <= n <= 32;
     assigns \nothing;
     ensures (1 << n) == Pow2(n); @/
  void shift_is_power(int32_t n);

  /@ requires 0 <= width <= 32;
     assigns \nothing;
     ensures Fits(value, width) <==> \forall integer k; width <= k < 64 ==> !Bit(value, k); @/
  void fits_by_bits(uint64_t value, int32_t width);

  /@ assigns \nothing;
     ensures (\forall integer k; 0 <= k < 64 ==> (Bit(a, k) <==> Bit(b, k))) ==> a == b; @/
  void same_bits_same_word(uint64_t a, uint64_t b);

  /@ requires 0 <= width <= 32 && Fits(a, width) && Fits(b, width);
     assigns \nothing;
     ensures (\forall integer k; 0 <= k < width ==> (Bit(a, k) <==> Bit(b, k))) ==> a == b; @/
  void low_bits_decide(uint32_t a, uint32_t b, int32_t width);

  /@ requires 0 <= offset <= 128 && 0 <= width <= 32 && Fits(a, width) && Fits(b, width);
     assigns \nothing;
     ensures Carries(bits, offset, width, a) && Carries(bits, offset, width, b) ==> a == b; @/
  void a_field_carries_one_value(vl_bits bits, int32_t offset, int32_t width, uint32_t a, uint32_t b);

  /@ requires SameBits(a, b);
     assigns \nothing;
     ensures a == b; @/
  void same_bits_same_string(vl_bits a, vl_bits b);

  /@ requires \valid_read(layout) && \valid_read(a) && \valid_read(b);
     requires WellFormed(layout) && Conveys(layout, a, bits) && Conveys(layout, b, bits);
     assigns \nothing;
     ensures Agree(layout, layout->count, a, b); @/
  void bits_convey_one_message(const vl_layout *layout, vl_bits bits, const vl_msg *a, const vl_msg *b);

  /@ requires \valid_read(layout) && \valid_read(msg) && WellFormed(layout);
     requires Conveys(layout, msg, a) && ZeroFrom(a, layout->used) && Conveys(layout, msg, b) && ZeroFrom(b, layout->used);
     assigns \nothing;
     ensures a == b; @/
  void a_message_has_one_string(const vl_layout *layout, const vl_msg *msg, vl_bits a, vl_bits b);

  /@ requires Config(c) && FormOf(c, form) && \valid_read(layout) && WellFormed(layout) && LayoutOf(layout, c, form);
     requires \valid_read(msg) && Conveys(layout, msg, bits);
     assigns \nothing;
     ensures Order(c, msg) <==> OrderBits(c, bits);
     ensures FlagRight(c, msg) <==> FlagBitRight(c, bits); @/
  void bits_tell_flag_and_order(vl_dci_config c, int32_t form, const vl_layout *layout, const vl_msg *msg, vl_bits bits);

  /@ requires ListedForm(form);
     assigns \nothing;
     ensures Offset(c, form, FieldCount(form)) == Unpadded(c, form); @/
  void fields_add_up(vl_dci_config c, int32_t form);

  /@ requires Bandwidth(n);
     assigns \nothing;
     ensures ClusterBits(n) == CeilLog2(ClusterCount(n)); @/
  void cluster_bits_are_the_logarithm(int32_t n);

  /@ requires 0 <= quotient && 0 <= remainder < n;
     assigns \nothing;
     ensures (n * quotient + remainder) / n == quotient && (n * quotient + remainder) % n == remainder; @/
  void one_quotient(int32_t n, int32_t quotient, int32_t remainder);

  /@ requires 4 <= m <= 29 && 0 <= r < Choose(m, 4);
     assigns \nothing;
     ensures Clusters(m, ClusterEdge(m, r, 0), ClusterEdge(m, r, 1), ClusterEdge(m, r, 2), ClusterEdge(m, r, 3));
     ensures ClusterIndex(m, ClusterEdge(m, r, 0), ClusterEdge(m, r, 1), ClusterEdge(m, r, 2), ClusterEdge(m, r, 3)) == r; @/
  void digits_fall(int32_t m, int32_t r);

  /@ requires HasGap(n, gap);
     assigns \nothing;
     ensures Matrix(Unit(n, gap), NRow(n, gap)); @/
  void unit_fills_matrix(int32_t n, int32_t gap);

  /@ requires HasGap(n, gap) && 0 <= vrb < NVrb(n, gap);
     assigns \nothing;
     ensures \let unit = Unit(n, gap);
       0 <= vrb % unit < unit && vrb % unit <= vrb && unit / 2 <= NGap(n, gap) && vrb - vrb % unit + unit / 2 + NGap(n, gap) <= n; @/
  void unit_lies_in_band(int32_t n, int32_t gap, int32_t vrb);

  /@ requires 10 < n <= 110 && 0 <= subset < RbgSize(n) && 0 <= shift <= 1 && 0 <= i < SubsetSpan(n);
     assigns \nothing;
     ensures SubsetSpan(n) <= SubsetSize(n, RbgSize(n), subset) <= 110 && 0 <= SubsetVrb(n, subset, shift, i) < n; @/
  void subset_lies_in_band(int32_t n, int32_t subset, int32_t shift, int32_t i);

  /@ requires 10 < n <= 110;
     assigns \nothing;
     ensures \forall integer subset, shift, i, j; 0 <= subset < RbgSize(n) && 0 <= shift <= 1 && 0 <= i < j < SubsetSpan(n) ==>
       SubsetVrb(n, subset, shift, i) < SubsetVrb(n, subset, shift, j); @/
  void subset_vrbs_differ(int32_t n);

  /@ requires HasGap(n, gap) && 0 <= slot <= 1 && 0 <= a < NVrb(n, gap) && 0 <= b < NVrb(n, gap);
     assigns \nothing;
     ensures DistributedPrb(n, gap, slot, a) == DistributedPrb(n, gap, slot, b) ==> a == b; @/
  void distributed_prbs_differ(int32_t n, int32_t gap, int32_t slot, int32_t a, int32_t b);

  /@ requires a < b < c < d && w < x < y < z && \forall integer rb; InRuns(rb, a, b, c, d) <==> InRuns(rb, w, x, y, z);
     assigns \nothing;
     ensures a == w && b == x && c == y && d == z; @/
  void runs_have_one_set_of_edges(int32_t a, int32_t b, int32_t c, int32_t d, int32_t w, int32_t x, int32_t y, int32_t z);

  /@ requires Config(c) && FormOf(c, form) && (row == 0 || 0 <= row < RowCount(c, form));
     assigns \nothing;
     ensures 1 <= RowCount(c, form) <= VL_MAX_FIELDS && 0 <= Size(c) <= 64;
     ensures Offset(c, form, row + 1) == Offset(c, form, row) + Width(c, form, FieldId(form, row)) <= Size(c); @/
  void row_fits_size(vl_dci_config c, int32_t form, int32_t row);

  /@ requires TpcFormat(form) || (ListedForm(form) && row < FieldCount(form));
     assigns \nothing;
     ensures \forall integer i; 0 <= i < row ==> FieldId(form, i) != FieldId(form, row); @/
  void ids_are_distinct(int32_t form, int32_t row);

  /@ requires Config(c) && Offers(c, type) && Fits(value, ValueBits(c, type));
     assigns \nothing;
     ensures 0 <= Coded(c, type, value) < (type == VL_ALLOCATION_CLUSTERS && c.format == VL_DCI_0 ? 2 * Pow2(FieldBits(c)) : Pow2(FieldBits(c)));
     ensures LowBits(Coded(c, type, value), ValueBits(c, type)) == value;
     ensures HoppingType(type) ==> HoppingTypeOf(c, Coded(c, type, value)) == type;
     ensures DistributedType(type) && GapInResourceField(c) ==>
       (Coded(c, type, value) >= Pow2(FieldBits(c) - 1) <==> type == VL_ALLOCATION_GAP_2); @/
  void prefix_stands_apart(vl_dci_config c, int32_t type, int32_t value);
*/
