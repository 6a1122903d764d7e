/* Facts that take an induction or a split into cases. Each is a ghost function, proved in lemmas/, that a proof calls
   where it needs the fact. The prover reads this file before every source file; no compiler does. */
#include "../spec/spec.h"

/*@ ghost
  /@ requires 0 <= n <= 32;
     assigns \nothing;
     ensures (1 << n) == Pow2(n); @/
  void shift_is_power(int32_t n);

  /@ requires 0 <= width <= 32;
     assigns \nothing;
     ensures Fits(value, width) <==> \forall integer k; width <= k < 64 ==> !Bit(value, k); @/
  void fits_by_bits(uint64_t value, int32_t width);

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

  /@ requires Config(c) && FormOf(c, form);
     assigns \nothing;
     ensures 1 <= RowCount(c, form) <= VL_MAX_FIELDS && 8 <= Size(c) <= 64;
     ensures \forall integer row; 0 <= row <= RowCount(c, form) ==> Offset(c, form, row) <= Offset(c, form, RowCount(c, form)) <= Size(c);
     ensures \forall integer i, j; 0 <= i < j < RowCount(c, form) ==> FieldId(form, i) != FieldId(form, j); @/
  void fields_fit_size(vl_dci_config c, int32_t form);

  /@ requires Config(c) && Offers(c, type) && Fits(value, ValueBits(c, type));
     assigns \nothing;
     ensures \let number = Prefix(c, type) * Pow2(ValueBits(c, type)) + value;
       0 <= number < (type == VL_ALLOCATION_CLUSTERS && c.format == VL_DCI_0 ? 2 : 1) * Pow2(FieldBits(c)) &&
       LowBits(number, ValueBits(c, type)) == value &&
       (HoppingType(type) ==> HoppingTypeOf(c, number) == type) &&
       (DistributedType(type) && GapInResourceField(c) ==> (number >= Pow2(FieldBits(c) - 1) <==> type == VL_ALLOCATION_GAP_2)); @/
  void prefix_stands_apart(vl_dci_config c, int32_t type, int32_t value);
*/
