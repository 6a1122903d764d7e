/* Every CSI report fits a layout, and every field its type. */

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
*/
