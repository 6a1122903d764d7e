/* Resource blocks stay in the band. Each fact is linear once the group size is fixed. */

/*@ predicate Splits(integer x, integer n, integer q, integer r) = x == r + (q == 0 ? 0 : q == 1 ? n : q == 2 ? 2 * n : 3 * n) && 0 <= q && 0 <= r < n;

    lemma few_quotients: \forall integer x, n, q, r; Splits(x, n, q, r) && q <= 3 ==> x / n == q;

    lemma few_remainders: \forall integer x, n, q, r; Splits(x, n, q, r) && q <= 3 ==> x % n == r;

    lemma interleaved_in_unit: \forall integer unit, rows, v; Matrix(unit, rows) && 0 <= v < unit ==> 0 <= Interleaved(unit, rows, v) < unit;

    lemma interleaved_once: \forall integer unit, rows, a, b; Matrix(unit, rows) && 0 <= a < unit && 0 <= b < unit &&
      Interleaved(unit, rows, a) == Interleaved(unit, rows, b) ==> a == b;

    lemma members_rise_2: \forall integer subset, i, j; 0 <= i < j ==> SubsetMember(2, subset, i) < SubsetMember(2, subset, j);
    lemma members_rise_3: \forall integer subset, i, j; 0 <= i < j ==> SubsetMember(3, subset, i) < SubsetMember(3, subset, j);
    lemma members_rise_4: \forall integer subset, i, j; 0 <= i < j ==> SubsetMember(4, subset, i) < SubsetMember(4, subset, j);
*/

/*@ ghost
  void unit_fills_matrix(int32_t n, int32_t gap) {}

  void unit_lies_in_band(int32_t n, int32_t gap, int32_t vrb) {}

  void subset_lies_in_band(int32_t n, int32_t subset, int32_t shift, int32_t i) {}

  void subset_vrbs_differ(int32_t n)
  {
    /@ assert \forall integer subset; 0 <= subset < RbgSize(n) ==> SubsetSpan(n) <= SubsetSize(n, RbgSize(n), subset); @/
  }

  void runs_have_one_set_of_edges(int32_t a, int32_t b, int32_t c, int32_t d, int32_t w, int32_t x, int32_t y, int32_t z)
  {
    /@ assert InRuns(a, a, b, c, d) && InRuns(w, w, x, y, z) && InRuns(d - 1, a, b, c, d) && InRuns(z - 1, w, x, y, z); @/
    /@ assert !InRuns(b, a, b, c, d) && !InRuns(x, w, x, y, z) && !InRuns(c - 1, a, b, c, d) && !InRuns(y - 1, w, x, y, z); @/
  }

  /@ requires HasGap(n, gap) && 0 <= vrb < NVrb(n, gap);
     assigns \nothing;
     ensures gap == 1 ==> vrb % Unit(n, gap) == vrb;
     ensures gap == 2 ==> vrb % Unit(n, gap) == (n <= 63 ? vrb % 18 : vrb % 32) && Unit(n, gap) == (n <= 63 ? 18 : 32);
     ensures 0 <= Interleaved(Unit(n, gap), NRow(n, gap), vrb % Unit(n, gap)) < Unit(n, gap); @/
  static void place_in_unit(int32_t n, int32_t gap, int32_t vrb)
  {
    unit_fills_matrix(n, gap);
    unit_lies_in_band(n, gap, vrb);
  }

  void distributed_prbs_differ(int32_t n, int32_t gap, int32_t slot, int32_t a, int32_t b)
  {
    unit_fills_matrix(n, gap);
    unit_lies_in_band(n, gap, a);
    unit_lies_in_band(n, gap, b);
    place_in_unit(n, gap, a);
    place_in_unit(n, gap, b);
    /@ assert \let unit = Unit(n, gap); \let rows = NRow(n, gap);
         Interleaved(unit, rows, a % unit) == Interleaved(unit, rows, b % unit) ==> a % unit == b % unit; @/
  }

  void one_quotient(int32_t n, int32_t quotient, int32_t remainder) {}

  void prefix_stands_apart(vl_dci_config c, int32_t type, int32_t value)
  {
    /@ assert 3 <= FieldBits(c) <= 28 && 0 <= ValueBits(c, type) <= FieldBits(c) + 1 && 0 <= Prefix(c, type) <= 3; @/
    /@ assert \let unit = Pow2(ValueBits(c, type)); \let prefix = Prefix(c, type);
         Coded(c, type, value) == (prefix == 0 ? 0 : prefix == 1 ? unit : prefix == 2 ? 2 * unit : 3 * unit) + value; @/
    /@ assert Splits(Coded(c, type, value), Pow2(ValueBits(c, type)), Prefix(c, type), value); @/
    /@ assert Coded(c, type, value) / Pow2(ValueBits(c, type)) == Prefix(c, type); @/
    /@ assert Pow2(FieldBits(c) + 1) == 2 * Pow2(FieldBits(c)) == 4 * Pow2(FieldBits(c) - 1) == 8 * Pow2(FieldBits(c) - 2); @/
    /@ assert \forall integer a, b; a <= b ==> Pow2(a) <= Pow2(b); @/
  }
*/
