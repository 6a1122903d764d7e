/* Which CSI reports exist, and their subbands. TS 36.213 7.2.1 and 7.2.2. */
/*@ logic vl_csi_config CsiDefaults(vl_csi_config c) =
      \let ports = c.ports == 0 ? 1 : c.ports;
      {{{c \with .ports = (uint8_t)ports} \with .rank = (uint8_t)(c.rank == 0 ? 1 : c.rank)}
          \with .max_layers = (uint8_t)(c.max_layers == 0 ? ports : c.max_layers)};

    logic boolean Aperiodic(vl_csi_config c, integer mode) = c.type == VL_CSI_APERIODIC && c.mode == mode;
    logic boolean PmiMode(integer mode) =
      mode == VL_CSI_MODE_1_1 || mode == VL_CSI_MODE_1_2 || mode == VL_CSI_MODE_2_1 || mode == VL_CSI_MODE_2_2 || mode == VL_CSI_MODE_3_1;
    logic boolean RankType(integer type) = type == VL_CSI_TYPE_3 || type == VL_CSI_TYPE_5 || type == VL_CSI_TYPE_6;

    // Three ways to speak of subbands: all of them, the best M, or the best of one bandwidth part.
    logic boolean ListsCqi(vl_csi_config c) = Aperiodic(c, VL_CSI_MODE_3_0) || Aperiodic(c, VL_CSI_MODE_3_1);
    logic boolean BestM(vl_csi_config c) = Aperiodic(c, VL_CSI_MODE_2_0) || Aperiodic(c, VL_CSI_MODE_2_2);
    logic boolean Labelled(vl_csi_config c) = c.type == VL_CSI_TYPE_1 || c.type == VL_CSI_TYPE_1A;
    logic boolean HasSubbands(vl_csi_config c) = c.type == VL_CSI_APERIODIC || Labelled(c);

    // Tables 7.2.1-3, 7.2.1-5 and 7.2.2-2: k, N, M and J. [REQ-CSI-SUBBANDS]
    logic integer SubbandSize(vl_csi_config c) =
      !HasSubbands(c) ? 0 : BestM(c) ? (c.n_rb_dl <= 26 ? 2 : c.n_rb_dl <= 63 ? 3 : 4) : c.n_rb_dl <= 26 ? 4 : c.n_rb_dl <= 63 ? 6 : 8;
    logic integer SubbandOf(integer size, integer prb) =
      size == 2 ? prb / 2 : size == 3 ? prb / 3 : size == 4 ? prb / 4 : size == 6 ? prb / 6 : size == 8 ? prb / 8 : -1;
    logic integer SubbandCount(vl_csi_config c) = SubbandOf(SubbandSize(c), c.n_rb_dl - 1) + 1;
    logic integer SelectedCount(vl_csi_config c) =
      Labelled(c) ? 1 : !BestM(c) ? 0 : c.n_rb_dl <= 10 ? 1 : c.n_rb_dl <= 26 ? 3 : c.n_rb_dl <= 63 ? 5 : 6;
    logic integer PartCount(integer n) = n <= 10 ? 1 : n <= 26 ? 2 : n <= 63 ? 3 : 4;

    predicate SubbandsOf(vl_csi_config c, vl_csi_subbands s) =
      s.size == SubbandSize(c) && s.count == SubbandCount(c) && s.selected == SelectedCount(c);
    predicate InSubband(vl_csi_config c, integer subband, integer prb) = 0 <= prb < c.n_rb_dl && SubbandOf(SubbandSize(c), prb) == subband;

    // The J parts share the N subbands as evenly as they can, the larger parts first.
    logic integer PartSize(vl_csi_config c, integer part) =
      \let spread = SubbandCount(c) + PartCount(c.n_rb_dl) - 1 - part;
      c.n_rb_dl <= 10 ? spread : c.n_rb_dl <= 26 ? spread / 2 : c.n_rb_dl <= 63 ? spread / 3 : spread / 4;
    logic integer PartStart(vl_csi_config c, integer part) =
      (part > 0 ? PartSize(c, 0) : 0) + (part > 1 ? PartSize(c, 1) : 0) + (part > 2 ? PartSize(c, 2) : 0);

    // Tables 7.2.1-1 and 7.2.2-3. An RI has the same bits in every mode. [REQ-CSI-CONFIG]
    predicate ModeHasType(integer mode, integer type) =
      type == VL_CSI_TYPE_3 ||
      (mode == VL_CSI_MODE_1_0 && type == VL_CSI_TYPE_4) ||
      (mode == VL_CSI_MODE_1_1 && type \in {VL_CSI_TYPE_2, VL_CSI_TYPE_2B, VL_CSI_TYPE_2C, VL_CSI_TYPE_5}) ||
      (mode == VL_CSI_MODE_2_0 && type \in {VL_CSI_TYPE_1, VL_CSI_TYPE_4, VL_CSI_APERIODIC}) ||
      (mode == VL_CSI_MODE_2_1 && type \in {VL_CSI_TYPE_1, VL_CSI_TYPE_1A, VL_CSI_TYPE_2, VL_CSI_TYPE_2A, VL_CSI_TYPE_2B, VL_CSI_TYPE_6}) ||
      (mode \in {VL_CSI_MODE_1_2, VL_CSI_MODE_2_2, VL_CSI_MODE_3_0, VL_CSI_MODE_3_1} && type == VL_CSI_APERIODIC);

    predicate PortsSuit(vl_csi_config c) =
      (PmiMode(c.mode) || c.type == VL_CSI_TYPE_3 ==> c.ports >= 2) &&
      (c.type \in {VL_CSI_TYPE_1A, VL_CSI_TYPE_2A, VL_CSI_TYPE_2B, VL_CSI_TYPE_2C, VL_CSI_TYPE_5, VL_CSI_TYPE_6} ==> c.ports == 8) &&
      (c.type == VL_CSI_TYPE_2 || (c.type == VL_CSI_TYPE_1 && c.mode == VL_CSI_MODE_2_1) ==> c.ports <= 4);

    // Whether the rank shapes the report.
    logic boolean Conditioned(vl_csi_config c) = PmiMode(c.mode) && !RankType(c.type);

    predicate CsiConfig(vl_csi_config c) =
      c.mode < VL_CSI_MODE_COUNT && ModeHasType(c.mode, c.type) &&
      Bandwidth(c.n_rb_dl) && (HasSubbands(c) ==> c.n_rb_dl >= 8) &&
      c.ports \in {1, 2, 4, 8} && PortsSuit(c) &&
      c.max_layers \in {1, 2, 4, 8} && c.max_layers <= c.ports && (RankType(c.type) ==> c.max_layers >= 2) &&
      1 <= c.rank <= 8 && (Conditioned(c) ==> c.rank <= c.max_layers) &&
      c.transmission_mode <= 9 && (c.bandwidth_part_known != 0 ==> c.bandwidth_part < PartCount(c.n_rb_dl));

    predicate CsiConfigured{L}(vl_csi_codec *codec) = \valid_read(codec) && CsiConfig(codec->config);
*/
