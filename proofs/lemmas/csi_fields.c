/* Every CSI report fits a layout, every field its type, and every cell its place. */

/*@ ghost
  void a_report_has_room(vl_csi_config c, int32_t id)
  {
    /@ assert 0 <= PmiBits(c) <= 4 && 0 <= FirstPmiBits(c) <= 4; @/
    /@ assert ListsCqi(c) ==> SubbandPmis(c) == 0; @/
    /@ assert !ListsCqi(c) ==> Differentials(c) <= 1; @/
    /@ assert !Aperiodic(c, VL_CSI_MODE_1_2) ==> SubbandPmis(c) <= 1; @/
  }

  void sent_fields_fit(const vl_csi_codec *codec, const vl_msg *msg)
  {
    /@ loop invariant 0 <= id <= VL_CSI_FIELD_COUNT;
       loop invariant \forall integer j; 0 <= j < id ==> 0 <= Sent(codec->config, msg, j) < CsiLimit(j);
       loop assigns id;
       loop variant VL_CSI_FIELD_COUNT - id; @/
    for (int32_t id = 0; id < VL_CSI_FIELD_COUNT; id++) {
      a_report_has_room(codec->config, id);
      /@ assert CsiWidth(codec->config, id) > 0 ==> !Outside(&codec->layout, codec->layout.count, id); @/
      /@ assert CsiWidth(codec->config, id) > 0 ==> Fits(msg->field[id], CsiWidth(codec->config, id)); @/
      /@ assert 0 <= Sent(codec->config, msg, id) < CsiLimit(id); @/
    }
  }

  void a_place_holds_one_string(const vl_csi_joined *joined, int32_t start, int32_t size, vl_bits a, vl_bits b)
  {
    /@ loop invariant 0 <= k <= size && \forall integer j; 0 <= j < k ==> (BitAt(a, j) <==> BitAt(b, j));
       loop assigns k;
       loop variant size - k; @/
    for (int32_t k = 0; k < size; k++) {
      /@ assert joined->bits[start + k] != 0 <==> BitAt(a, k); @/
      /@ assert joined->bits[start + k] != 0 <==> BitAt(b, k); @/
    }
    same_bits_same_string(a, b);
  }
*/
