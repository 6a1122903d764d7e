/* The lists of fields in spec/ make layouts that fit their sizes. */

/*@ lemma counts_are_lengths: \forall integer f, row; ListedForm(f) && 0 <= row ==> (row < FieldCount(f) <==> FieldId(f, row) >= 0);

    lemma ids_differ: \forall integer f, i, j; 0 <= i < j && (TpcFormat(f) || (ListedForm(f) && j < FieldCount(f))) ==>
      FieldId(f, i) != FieldId(f, j);

    lemma widths_are_not_negative: \forall vl_dci_config c, integer f, id; Bandwidth(c.n_rb_dl) ==> 0 <= Width(c, f, id);

    logic integer WidthAt(vl_dci_config c, integer f, integer row, integer rows) = row < rows ? Width(c, f, FieldId(f, row)) : 0;

    logic integer Unrolled(vl_dci_config c, integer f, integer n) =
      WidthAt(c, f, 0, n) + WidthAt(c, f, 1, n) + WidthAt(c, f, 2, n) + WidthAt(c, f, 3, n) + WidthAt(c, f, 4, n) +
      WidthAt(c, f, 5, n) + WidthAt(c, f, 6, n) + WidthAt(c, f, 7, n) + WidthAt(c, f, 8, n) + WidthAt(c, f, 9, n) +
      WidthAt(c, f, 10, n) + WidthAt(c, f, 11, n) + WidthAt(c, f, 12, n) + WidthAt(c, f, 13, n);

    predicate AddsUp(vl_dci_config c, integer f) = Unrolled(c, f, FieldCount(f)) == Unpadded(c, f);
*/

/*@ ghost
  void fields_add_up(vl_dci_config c, int32_t form)
  {
    /@ assert AddsUp(c, VL_DCI_0); @/
    /@ assert AddsUp(c, VL_DCI_1); @/
    /@ assert AddsUp(c, VL_DCI_1A) && AddsUp(c, VL_FORM_ORDER); @/
    /@ assert AddsUp(c, VL_DCI_1B) && AddsUp(c, VL_DCI_1D); @/
    /@ assert AddsUp(c, VL_DCI_1C) && AddsUp(c, VL_FORM_MCCH_CHANGE); @/
    /@ assert AddsUp(c, VL_DCI_2) && AddsUp(c, VL_DCI_2A); @/
    /@ assert AddsUp(c, VL_DCI_2B) && AddsUp(c, VL_DCI_2C); @/
    /@ assert AddsUp(c, VL_DCI_4); @/
    /@ assert AddsUp(c, form); @/
    /@ loop invariant 0 <= n <= 14 && \forall integer k; 0 <= k <= n ==> Offset(c, form, k) == Unrolled(c, form, k);
       loop assigns n;
       loop variant 14 - n; @/
    for (int32_t n = 0; n < 14; n++) {
      /@ assert Unrolled(c, form, n + 1) == Unrolled(c, form, n) + Width(c, form, FieldId(form, n)); @/
    }
  }

  void fields_fit_size(vl_dci_config c, int32_t form)
  {
    /@ assert 1 <= RowCount(c, form) <= VL_MAX_FIELDS; @/
    /@ loop invariant 0 <= n <= VL_MAX_FIELDS;
       loop invariant \forall integer i, j; 0 <= i <= j <= n ==> Offset(c, form, i) <= Offset(c, form, j);
       loop invariant TpcFormat(form) ==> \forall integer i; 0 <= i <= n ==> Offset(c, form, i) == (form == VL_DCI_3 ? 2 * i : i);
       loop assigns n;
       loop variant VL_MAX_FIELDS - n; @/
    for (int32_t n = 0; n < VL_MAX_FIELDS; n++) {
      /@ assert Offset(c, form, n + 1) == Offset(c, form, n) + Width(c, form, FieldId(form, n)); @/
    }
    if (form != VL_DCI_3 && form != VL_DCI_3A) {
      fields_add_up(c, form);
      /@ assert Unpadded(c, form) <= Size(c); @/
    }
    /@ assert Offset(c, form, RowCount(c, form)) <= Size(c); @/
  }
*/
