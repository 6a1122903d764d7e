/* The lists of fields in spec/ make layouts that fit their sizes. */

/*@ lemma counts_are_lengths: \forall integer f, row; ListedForm(f) && 0 <= row ==> (row < FieldCount(f) <==> FieldId(f, row) >= 0);

    logic integer WidthAt(vl_dci_config c, integer f, integer row, integer rows) = row < rows ? Width(c, f, FieldId(f, row)) : 0;

    logic integer Unrolled(vl_dci_config c, integer f, integer n) =
      WidthAt(c, f, 0, n) + WidthAt(c, f, 1, n) + WidthAt(c, f, 2, n) + WidthAt(c, f, 3, n) + WidthAt(c, f, 4, n) +
      WidthAt(c, f, 5, n) + WidthAt(c, f, 6, n) + WidthAt(c, f, 7, n) + WidthAt(c, f, 8, n) + WidthAt(c, f, 9, n) +
      WidthAt(c, f, 10, n) + WidthAt(c, f, 11, n) + WidthAt(c, f, 12, n) + WidthAt(c, f, 13, n);

    predicate AddsUp(vl_dci_config c, integer f) = Unrolled(c, f, FieldCount(f)) == Unpadded(c, f);
*/

/*@ ghost
  /@ requires ListedForm(form);
     assigns \nothing;
     behavior format_0: assumes form == VL_DCI_0; ensures AddsUp(c, form);
     behavior format_1: assumes form == VL_DCI_1; ensures AddsUp(c, form);
     behavior format_1a: assumes form == VL_DCI_1A; ensures AddsUp(c, form);
     behavior format_1b: assumes form == VL_DCI_1B; ensures AddsUp(c, form);
     behavior format_1c: assumes form == VL_DCI_1C; ensures AddsUp(c, form);
     behavior format_1d: assumes form == VL_DCI_1D; ensures AddsUp(c, form);
     behavior format_2: assumes form == VL_DCI_2; ensures AddsUp(c, form);
     behavior format_2a: assumes form == VL_DCI_2A; ensures AddsUp(c, form);
     behavior format_2b: assumes form == VL_DCI_2B; ensures AddsUp(c, form);
     behavior format_2c: assumes form == VL_DCI_2C; ensures AddsUp(c, form);
     behavior format_4: assumes form == VL_DCI_4; ensures AddsUp(c, form);
     behavior order: assumes form == VL_FORM_ORDER; ensures AddsUp(c, form);
     behavior mcch_change: assumes form == VL_FORM_MCCH_CHANGE; ensures AddsUp(c, form);
  @/
  static void each_form_adds_up(vl_dci_config c, int32_t form) {}

  void fields_add_up(vl_dci_config c, int32_t form)
  {
    each_form_adds_up(c, form);
    /@ assert AddsUp(c, form); @/
    /@ loop invariant 0 <= n <= 14 && \forall integer k; 0 <= k <= n ==> Offset(c, form, k) == Unrolled(c, form, k);
       loop assigns n;
       loop variant 14 - n; @/
    for (int32_t n = 0; n < 14; n++) {
      /@ assert Unrolled(c, form, n + 1) == Unrolled(c, form, n) + Width(c, form, FieldId(form, n)); @/
    }
  }

  void ids_are_distinct(int32_t form, int32_t row) {}

  /@ requires Bandwidth(c.n_rb_dl);
     assigns \nothing;
     ensures \forall integer i, j; 0 <= i <= j <= VL_MAX_FIELDS ==> Offset(c, form, i) <= Offset(c, form, j);
     ensures TpcFormat(form) ==> \forall integer i; 0 <= i <= VL_MAX_FIELDS ==> Offset(c, form, i) == (form == VL_DCI_3 ? 2 * i : i); @/
  static void offsets_rise(vl_dci_config c, int32_t form)
  {
    /@ loop invariant 0 <= n <= VL_MAX_FIELDS;
       loop invariant \forall integer i, j; 0 <= i <= j <= n ==> Offset(c, form, i) <= Offset(c, form, j);
       loop invariant TpcFormat(form) ==> \forall integer i; 0 <= i <= n ==> Offset(c, form, i) == (form == VL_DCI_3 ? 2 * i : i);
       loop assigns n;
       loop variant VL_MAX_FIELDS - n; @/
    for (int32_t n = 0; n < VL_MAX_FIELDS; n++) {
      /@ assert 0 <= Width(c, form, FieldId(form, n)); @/
      /@ assert Offset(c, form, n + 1) == Offset(c, form, n) + Width(c, form, FieldId(form, n)); @/
    }
  }

  /@ requires Config(c) && FormOf(c, form);
     assigns \nothing;
     ensures 0 <= Size(c);
     ensures Size(c) <= 64;
     ensures 1 <= RowCount(c, form) <= VL_MAX_FIELDS;
     ensures ListedForm(form) ==> Unpadded(c, form) <= Size(c); @/
  static void sizes_suffice(vl_dci_config c, int32_t form)
  {
    /@ assert 5 <= RivBits(c.n_rb_dl) <= 13 && 5 <= RivBits(c.n_rb_ul) <= 13 && 6 <= RbgCount(c.n_rb_dl) <= 28; @/
    /@ assert \forall integer f; 3 <= ResourceWidth(f, c.n_rb_dl, c.n_rb_ul) <= (BitmapFormat(f) ? 28 : 15); @/
    /@ assert 20 <= Size1A(c) <= 38; @/
    /@ assert 20 <= Size3(c) <= 31; @/
  }

  void row_fits_size(vl_dci_config c, int32_t form, int32_t row)
  {
    sizes_suffice(c, form);
    offsets_rise(c, form);
    if (form != VL_DCI_3 && form != VL_DCI_3A) {
      fields_add_up(c, form);
    }
    /@ assert Offset(c, form, RowCount(c, form)) <= Size(c); @/
  }
*/
