/* What a message is for. */

/* TS 36.213 9.2, Tables 9.2-1 and 9.2-1A. [REQ-DCI-SPS] */
/*@ logic boolean SpsFormat(integer f) = f == VL_DCI_0 || f == VL_DCI_1A || BitmapFormat(f);

    logic boolean SpsZeros{L}(vl_dci_config c, vl_msg *m) =
      c.format == VL_DCI_0 ? m->field[VL_DCI_TPC] == 0 && m->field[VL_DCI_CYCLIC_SHIFT] == 0 :
      m->field[VL_DCI_HARQ_PROCESS] == 0 && (Format2Family(c.format) || m->field[VL_DCI_RV] == 0);

    logic boolean SpsRelease{L}(vl_dci_config c, vl_msg *m) =
      (c.format == VL_DCI_0 || c.format == VL_DCI_1A) && SpsZeros(c, m) && m->field[VL_DCI_MCS] == 31 && ResourceAllOnes(c, m);

    logic boolean BlockActivates{L}(vl_dci_config c, vl_msg *m, integer block) =
      Disabled(c, m, block) || (m->field[McsField(block)] < 16 && m->field[RvField(block)] == 0);

    logic boolean SpsActivation{L}(vl_dci_config c, vl_msg *m) =
      SpsZeros(c, m) &&
      (Format2Family(c.format) ? BlockActivates(c, m, 0) && BlockActivates(c, m, 1) && !(Disabled(c, m, 0) && Disabled(c, m, 1)) :
       m->field[VL_DCI_MCS] < 16);

    logic boolean NdiSet{L}(vl_dci_config c, vl_msg *m) =
      Format2Family(c.format) ?
        (!Disabled(c, m, 0) && m->field[VL_DCI_TB1_NDI] != 0) || (!Disabled(c, m, 1) && m->field[VL_DCI_TB2_NDI] != 0) :
      m->field[VL_DCI_NDI] != 0;

    logic integer SpsPurpose{L}(vl_dci_config c, vl_msg *m) =
      NdiSet(c, m) ? VL_DCI_SPS_RETRANSMISSION : SpsRelease(c, m) ? VL_DCI_SPS_RELEASE :
      SpsActivation(c, m) ? VL_DCI_SPS_ACTIVATION : VL_DCI_SPS_INVALID;

    logic integer Purpose{L}(vl_dci_config c, vl_msg *m) =
      TpcFormat(c.format) ? VL_DCI_POWER_CONTROL :
      McchChange(c) ? VL_DCI_MCCH_NOTIFICATION :
      c.format == VL_DCI_1C || Broadcast1A(c) ? VL_DCI_BROADCAST :
      Order(c, m) ? VL_DCI_PDCCH_ORDER :
      c.rnti_type == VL_RNTI_SPS_C && SpsFormat(c.format) ? SpsPurpose(c, m) :
      UplinkFormat(c.format) ? VL_DCI_UPLINK_GRANT : VL_DCI_DOWNLINK_ASSIGNMENT;
*/
