/* Under a well-formed layout, Conveys relates messages and strings one to one. */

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

  void bits_tell_flag_and_order(vl_dci_config c, int32_t form, const vl_layout *layout, const vl_msg *msg, vl_bits bits)
  {
    if (c.format != VL_DCI_0 && c.format != VL_DCI_1A) {
      return;
    }
    /@ assert layout->count >= 4 && FieldId(form, 0) == VL_DCI_CARRIER_INDICATOR && FieldId(form, 1) == VL_DCI_FLAG; @/
    /@ assert layout->fields[0].offset == 0 && layout->fields[0].width == CifWidth(c); @/
    /@ assert layout->fields[1].id == VL_DCI_FLAG && layout->fields[1].offset == CifWidth(c) && layout->fields[1].width == 1; @/
    /@ assert Carries(bits, CifWidth(c), 1, msg->field[VL_DCI_FLAG]) && Fits(msg->field[VL_DCI_FLAG], 1); @/
    /@ assert BitAt(bits, CifWidth(c)) <==> Bit(msg->field[VL_DCI_FLAG], 0); @/
    if (c.format == VL_DCI_0) {
      return;
    }
    const int32_t offset = layout->fields[2].offset;
    const int32_t width = layout->fields[3].width;
    const uint32_t distributed = msg->field[VL_DCI_DISTRIBUTED];
    const uint32_t resource = msg->field[VL_DCI_RB_ASSIGNMENT];
    /@ assert FieldId(form, 2) == VL_DCI_DISTRIBUTED && FieldId(form, 3) == VL_DCI_RB_ASSIGNMENT; @/
    /@ assert layout->fields[2].id == VL_DCI_DISTRIBUTED && offset == CifWidth(c) + 1 && layout->fields[2].width == 1; @/
    /@ assert layout->fields[3].id == VL_DCI_RB_ASSIGNMENT && layout->fields[3].offset == offset + 1 && width == FieldBits(c) <= 20; @/
    /@ assert Carries(bits, offset, 1, distributed) && Fits(distributed, 1); @/
    /@ assert Carries(bits, offset + 1, width, resource) && Fits(resource, width); @/
    shift_is_power(width);
    a_field_carries_one_value(bits, offset, 1, distributed, 0);
    a_field_carries_one_value(bits, offset + 1, width, resource, (uint32_t)((1 << width) - 1));
  }
*/
