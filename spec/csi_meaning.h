/* What a CSI report says. TS 36.213 7.2. */
/*@ // A field that the report lacks counts as 0.
    logic integer Sent{L}(vl_csi_config c, vl_msg *m, integer id) = CsiWidth(c, id) > 0 ? m->field[id] : 0;

    // The first `count` terms of the index r of 7.2.1, which numbers its subbands from 1. [REQ-CSI-POSITIONS]
    logic integer Term(integer n, vl_csi_selection s, integer i) = Choose(n - (s.subbands[i] + 1), s.count - i);
    logic integer Terms(integer n, vl_csi_selection s, integer count) =
      (count > 0 ? Term(n, s, 0) : 0) + (count > 1 ? Term(n, s, 1) : 0) + (count > 2 ? Term(n, s, 2) : 0) +
      (count > 3 ? Term(n, s, 3) : 0) + (count > 4 ? Term(n, s, 4) : 0) + (count > 5 ? Term(n, s, 5) : 0);
    predicate Rising(integer n, vl_csi_selection s) =
      (\forall integer i; 0 <= i < s.count ==> 0 <= s.subbands[i] < n) &&
      (\forall integer i; 0 < i < s.count ==> s.subbands[i - 1] < s.subbands[i]);
    predicate IsSelection(vl_csi_config c, vl_csi_selection s) = BestM(c) && s.count == SelectedCount(c) && Rising(SubbandCount(c), s);
    predicate IsPositions(vl_csi_config c, integer r) = BestM(c) && 0 <= r < Choose(SubbandCount(c), SelectedCount(c));
    predicate Selects(vl_csi_config c, integer r, vl_csi_selection s) = IsSelection(c, s) && r == Terms(SubbandCount(c), s, s.count);

    predicate IsLabel(vl_csi_config c, integer label) = Labelled(c) && c.bandwidth_part_known != 0 && label < PartSize(c, c.bandwidth_part);
    predicate SelectionIs(vl_csi_config c, integer positions, integer label, vl_csi_selection s) =
      (IsPositions(c, positions) ==> Selects(c, positions, s)) &&
      (IsLabel(c, label) ==> s.count == 1 && s.subbands[0] == PartStart(c, c.bandwidth_part) + label) &&
      (!IsPositions(c, positions) && !IsLabel(c, label) ==> s.count == 0);

    // Table 7.2.2-1E; 0 if the value is reserved. [REQ-CSI-RANK]
    logic integer JointRank(integer v) = v < 8 ? 1 : v < 16 ? 2 : v <= 26 ? 3 + (v - 16) / 2 : 0;
    logic integer JointFirstIndex(integer v) = v < 16 ? 2 * (v % 8) : v <= 26 ? 2 * (v % 2) : VL_CSI_NONE;
    logic integer RankOf(vl_csi_config c, integer ri, integer joint) =
      c.type == VL_CSI_TYPE_5 ? JointRank(joint) : RankType(c.type) ? ri + 1 : Conditioned(c) ? c.rank : 0;

    // From a PMI to its codebook index: 7.2.4, and Tables 7.2.2-1D and -1F. [REQ-CSI-PMI]
    logic integer FirstIndex(vl_csi_config c, integer pmi, integer joint) =
      c.type == VL_CSI_TYPE_5 ? JointFirstIndex(joint) : !HasFirstPmi(c) ? VL_CSI_NONE :
      c.type == VL_CSI_TYPE_2C && c.rank <= 4 ? 2 * pmi : pmi;
    logic integer CodebookIndex(vl_csi_config c, integer pmi) =
      c.ports == 2 && c.rank == 2 ? pmi + 1 :
      c.type == VL_CSI_TYPE_2C ? (c.rank == 1 ? 2 * pmi : c.rank == 3 ? 4 * (pmi / 4) + pmi : pmi) :
      c.type == VL_CSI_TYPE_1A ? (c.rank == 1 ? pmi : c.rank == 3 ? 8 * (pmi / 2) + pmi % 2 + 2 : 2 * pmi) : pmi;

    predicate Reports{L}(vl_csi_info r, vl_csi_config c, vl_msg *m) =
      r.mode == c.mode && r.type == c.type && r.n_rb_dl == c.n_rb_dl && r.ports == c.ports && SubbandsOf(c, r.subbands) &&
      r.rank == RankOf(c, Sent(c, m, VL_CSI_RI), Sent(c, m, VL_CSI_RI_FIRST_PMI)) &&
      SelectionIs(c, Sent(c, m, VL_CSI_POSITIONS), Sent(c, m, VL_CSI_SUBBAND_LABEL), r.selection) &&
      r.first_index == FirstIndex(c, Sent(c, m, VL_CSI_FIRST_PMI), Sent(c, m, VL_CSI_RI_FIRST_PMI)) &&
      r.wideband_index == (HasWidebandPmi(c) ? CodebookIndex(c, Sent(c, m, VL_CSI_WIDEBAND_PMI)) : VL_CSI_NONE) &&
      r.selected_index == (HasSelectedPmi(c) ? CodebookIndex(c, Sent(c, m, VL_CSI_SUBBAND_PMI)) : VL_CSI_NONE) &&
      \forall integer s; 0 <= s < VL_CSI_MAX_LIST ==> r.subband_index[s] ==
        (Aperiodic(c, VL_CSI_MODE_1_2) && s < SubbandCount(c) ? CodebookIndex(c, Sent(c, m, VL_CSI_SUBBAND_PMI + s)) : VL_CSI_NONE);

    // The selected subbands take their own precoder, and the others the wideband one. TS 36.212 5.3.3.1.5.
    logic boolean Selected(vl_csi_selection s, integer subband) =
      (s.count > 0 && s.subbands[0] == subband) || (s.count > 1 && s.subbands[1] == subband) ||
      (s.count > 2 && s.subbands[2] == subband) || (s.count > 3 && s.subbands[3] == subband) ||
      (s.count > 4 && s.subbands[4] == subband) || (s.count > 5 && s.subbands[5] == subband);
    logic integer IndexAt(vl_csi_info r, integer prb) =
      \let subband = SubbandOf(r.subbands.size, prb);
      prb >= r.n_rb_dl ? VL_CSI_NONE :
      r.mode == VL_CSI_MODE_1_2 ? (0 <= subband < VL_CSI_MAX_LIST ? r.subband_index[subband] : VL_CSI_NONE) :
      r.subbands.selected > 0 && r.selection.count == 0 ? VL_CSI_NONE :
      Selected(r.selection, subband) ? r.selected_index : r.wideband_index;

    // A CQI is a base plus an offset. An open end of an offset is written as 15. [REQ-CSI-CQI]
    predicate HasCqi(vl_csi_config c, integer codeword, integer where) =
      (codeword == 0 || (codeword == 1 && TwoCodewords(c))) &&
      (where == VL_CSI_WIDEBAND ? HasWidebandCqi(c) :
       where == VL_CSI_SELECTED ? BestM(c) || Labelled(c) : ListsCqi(c) && where < SubbandCount(c));
    logic integer BaseField(vl_csi_config c, integer codeword) =
      Labelled(c) ? VL_CSI_SUBBAND_CQI : c.type == VL_CSI_APERIODIC && codeword == 1 ? VL_CSI_WIDEBAND_CQI_1 : VL_CSI_WIDEBAND_CQI_0;
    logic integer OffsetField(vl_csi_config c, integer codeword, integer where) =
      c.type != VL_CSI_APERIODIC ? VL_CSI_SPATIAL_DIFFERENTIAL_CQI :
      (codeword == 0 ? VL_CSI_DIFFERENTIAL_CQI_0 : VL_CSI_DIFFERENTIAL_CQI_1) + (where < VL_CSI_MAX_LIST ? where : 0);

    // Table 7.2-2, whose offset is taken away; Table 7.2.1-4; Table 7.2.1-2.
    logic integer LeastOffset(vl_csi_config c, integer codeword, integer where, integer v) =
      c.type != VL_CSI_APERIODIC ? (codeword == 0 ? 0 : v == 3 ? -15 : v < 3 ? -v : 8 - v) :
      where == VL_CSI_WIDEBAND ? 0 : where == VL_CSI_SELECTED ? (v == 0 ? -15 : v + 1) : v == 3 ? -15 : v;
    logic integer MostOffset(vl_csi_config c, integer codeword, integer where, integer v) =
      c.type != VL_CSI_APERIODIC ? (codeword == 0 ? 0 : v == 4 ? 15 : v < 4 ? -v : 8 - v) :
      where == VL_CSI_WIDEBAND ? 0 : where == VL_CSI_SELECTED ? (v == 3 ? 15 : v + 1) : v == 3 ? -1 : v == 2 ? 15 : v;

    logic integer LeastCqi{L}(vl_csi_config c, vl_msg *m, integer codeword, integer where) =
      \max(0, Sent(c, m, BaseField(c, codeword)) + LeastOffset(c, codeword, where, Sent(c, m, OffsetField(c, codeword, where))));
    logic integer MostCqi{L}(vl_csi_config c, vl_msg *m, integer codeword, integer where) =
      \min(15, Sent(c, m, BaseField(c, codeword)) + MostOffset(c, codeword, where, Sent(c, m, OffsetField(c, codeword, where))));
    predicate GivesCqi{L}(vl_csi_config c, vl_msg *m, integer codeword, integer where) =
      HasCqi(c, codeword, where) && LeastCqi(c, m, codeword, where) <= MostCqi(c, m, codeword, where);

    // TS 36.211 Tables 6.3.4.2.3-1 and -2, and 5.3.3A.2-1 to -5. [REQ-CODEBOOK-DL] [REQ-CODEBOOK-UL]
    logic integer DownlinkCodebookSize(integer ports, integer layers) =
      layers < 1 || layers > ports ? 0 : ports == 2 ? (layers == 1 ? 4 : 3) : ports == 4 ? 16 : 0;
    logic integer UplinkCodebookSize(integer ports, integer layers) =
      layers < 1 || layers > ports ? 0 : ports == 2 ? (layers == 1 ? 6 : 1) :
      ports != 4 ? 0 : layers == 1 ? 24 : layers == 2 ? 16 : layers == 3 ? 12 : 1;
*/
