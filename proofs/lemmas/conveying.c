/* Under a well-formed layout, Conveys relates messages and strings one to one. */

/*@ predicate IsRow{L}(vl_layout *l, integer row, integer id, integer offset, integer width) =
      l->fields[row].id == id && l->fields[row].offset == offset && l->fields[row].width == width; */

/*@ ghost
  void bits_convey_one_message(const vl_layout *layout, vl_bits bits, const vl_msg *a, const vl_msg *b)
  {
    /@ loop invariant 0 <= row <= layout->count && Agree(layout, row, a, b);
       loop assigns row;
       loop variant layout->count - row; @/
    for (int32_t row = 0; row < layout->count; row++) {
      const uint8_t id = layout->fields[row].id;
      a_field_carries_one_value(bits, layout->fields[row].offset, layout->fields[row].width, a->field[id], b->field[id]);
    }
  }

  void a_message_has_one_string(const vl_layout *layout, const vl_msg *msg, vl_bits a, vl_bits b)
  {
    /@ loop invariant 0 <= row <= layout->count;
       loop invariant \forall integer k; k < End(layout, row) ==> (BitAt(a, k) <==> BitAt(b, k));
       loop assigns row;
       loop variant layout->count - row; @/
    for (int32_t row = 0; row < layout->count; row++) {
      const uint32_t value = msg->field[layout->fields[row].id];
      const int32_t offset = layout->fields[row].offset;
      const int32_t width = layout->fields[row].width;
      /@ assert offset == End(layout, row) && offset + width == End(layout, row + 1); @/
      /@ assert Carries(a, offset, width, value) && Carries(b, offset, width, value); @/
    }
    same_bits_same_string(a, b);
  }

  /@ requires Config(c) && FlagFormat(c.format) && FormOf(c, form) && WellFormed(layout) && LayoutOf(layout, c, form);
     assigns \nothing;
     ensures layout->count >= 4 && 0 <= CifWidth(c) <= 3 && 0 <= FieldBits(c) <= 13;
     ensures IsRow(layout, 1, VL_DCI_FLAG, CifWidth(c), 1);
     ensures c.format == VL_DCI_1A ==> IsRow(layout, 2, VL_DCI_DISTRIBUTED, CifWidth(c) + 1, 1);
     ensures c.format == VL_DCI_1A ==> IsRow(layout, 3, VL_DCI_RB_ASSIGNMENT, CifWidth(c) + 2, FieldBits(c)); @/
  static void first_rows(vl_dci_config c, int32_t form, const vl_layout *layout)
  {
    /@ assert (form == c.format || form == VL_FORM_ORDER) && layout->count >= 4; @/
    /@ assert FieldId(form, 0) == VL_DCI_CARRIER_INDICATOR && FieldId(form, 1) == VL_DCI_FLAG; @/
    /@ assert c.format == VL_DCI_1A ==> FieldId(form, 2) == VL_DCI_DISTRIBUTED && FieldId(form, 3) == VL_DCI_RB_ASSIGNMENT; @/
    /@ assert \forall integer i; 0 <= i < 4 ==> IsRow(layout, i, FieldId(form, i), End(layout, i), Width(c, form, FieldId(form, i))); @/
    /@ assert IsRow(layout, 0, VL_DCI_CARRIER_INDICATOR, 0, CifWidth(c)); @/
    /@ assert IsRow(layout, 1, VL_DCI_FLAG, CifWidth(c), 1); @/
    /@ assert c.format == VL_DCI_1A ==> IsRow(layout, 2, VL_DCI_DISTRIBUTED, CifWidth(c) + 1, 1); @/
  }

  /@ requires 0 <= row < layout->count && \valid_read(layout) && \valid_read(msg) && WellFormed(layout) && Conveys(layout, msg, bits);
     requires Fits(value, layout->fields[row].width);
     assigns \nothing;
     ensures Fits(msg->field[layout->fields[row].id], layout->fields[row].width);
     ensures msg->field[layout->fields[row].id] == value <==> Carries(bits, layout->fields[row].offset, layout->fields[row].width, value); @/
  static void bits_tell_value(const vl_layout *layout, int32_t row, const vl_msg *msg, vl_bits bits, uint32_t value)
  {
    a_field_carries_one_value(bits, layout->fields[row].offset, layout->fields[row].width, msg->field[layout->fields[row].id], value);
  }

  /@ assigns \nothing;
     ensures Carries(bits, place, 1, 0) <==> !BitAt(bits, place);
     ensures Carries(bits, place, 1, 1) <==> BitAt(bits, place); @/
  static void one_bit(vl_bits bits, int32_t place) {}

  void bits_tell_flag_and_order(vl_dci_config c, int32_t form, const vl_layout *layout, const vl_msg *msg, vl_bits bits)
  {
    if (c.format != VL_DCI_0 && c.format != VL_DCI_1A) {
      return;
    }
    first_rows(c, form, layout);
    one_bit(bits, layout->fields[1].offset);
    if (c.format == VL_DCI_0) {
      bits_tell_value(layout, 1, msg, bits, 0);
      return;
    }
    const int32_t width = layout->fields[3].width;
    shift_is_power(width);
    bits_tell_value(layout, 1, msg, bits, 1);
    bits_tell_value(layout, 2, msg, bits, 0);
    bits_tell_value(layout, 3, msg, bits, (uint32_t)((1 << width) - 1));
    /@ assert msg->field[VL_DCI_DISTRIBUTED] == 0 <==> Carries(bits, CifWidth(c) + 1, 1, 0); @/
    /@ assert msg->field[VL_DCI_RB_ASSIGNMENT] == Pow2(width) - 1 <==> Carries(bits, CifWidth(c) + 2, width, Pow2(width) - 1); @/
  }
*/
