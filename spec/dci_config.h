/* Which configurations exist, and the classes of format. TS 36.212 5.3.3.1. */
/*@ logic boolean UplinkFormat(integer f) = f == VL_DCI_0 || f == VL_DCI_4;
    logic boolean TpcFormat(integer f) = f == VL_DCI_3 || f == VL_DCI_3A;
    predicate FlagFormat(integer f) = f == VL_DCI_0 || f == VL_DCI_1A;
    logic boolean CompactFormat(integer f) = f == VL_DCI_1A || f == VL_DCI_1B || f == VL_DCI_1D;
    logic boolean Format2Family(integer f) = f == VL_DCI_2 || f == VL_DCI_2A || f == VL_DCI_2B || f == VL_DCI_2C;
    logic boolean BitmapFormat(integer f) = f == VL_DCI_1 || Format2Family(f);
    predicate TwoBlockFormat(integer f) = Format2Family(f) || f == VL_DCI_4;

    logic boolean BroadcastRnti(integer type) = type == VL_RNTI_SI || type == VL_RNTI_P || type == VL_RNTI_RA;
    logic boolean Broadcast1A(vl_dci_config c) = c.format == VL_DCI_1A && BroadcastRnti(c.rnti_type); // [REQ-DCI-BROADCAST]
    logic boolean McchChange(vl_dci_config c) = c.format == VL_DCI_1C && c.rnti_type == VL_RNTI_M;    // [REQ-DCI-MCCH]

    // The size of these formats depends on 2 or 4 ports. Format 4 is padded against 2A in mode 3 and 2 in mode 4.
    predicate NeedsSeveralPorts(vl_dci_config c) =
      c.format \in {VL_DCI_1B, VL_DCI_1D, VL_DCI_2, VL_DCI_2A} ||
      (c.format == VL_DCI_4 && (c.transmission_mode == 3 || c.transmission_mode == 4));

    // TS 36.213 8.4: the offset rounded up to even, and the band in which type 1 hops. [REQ-RA-HOPPING]
    logic integer EvenOffset(vl_dci_config c) = c.hopping_offset + c.hopping_offset % 2;
    logic integer HoppingBand(vl_dci_config c) = c.n_rb_ul - EvenOffset(c) - c.n_rb_ul % 2;

    // [REQ-DCI-CONFIG]
    predicate InRange(vl_dci_config c) =
      0 <= c.format < VL_DCI_FORMAT_COUNT && 0 <= c.rnti_type < VL_RNTI_TYPE_COUNT && 0 <= c.search_space <= VL_SPACE_COMMON &&
      Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul) && c.ports \in {1, 2, 4} && c.ue_ports \in {2, 4} &&
      0 <= c.duplex <= VL_TDD && 0 <= c.tdd_config <= 6 && 0 <= c.subframe <= 9 && 1 <= c.transmission_mode <= 9;

    predicate Config(vl_dci_config c) =
      InRange(c) &&
      (c.hopping_offset_known ==> 0 <= c.hopping_offset <= 98 && HoppingBand(c) >= 1) &&
      (NeedsSeveralPorts(c) ==> c.ports >= 2) &&
      (c.no_uplink ==> !UplinkFormat(c.format) && !TpcFormat(c.format));

    logic vl_dci_config WithDefaults(vl_dci_config c) =
      {{{{c \with .n_rb_ul = c.n_rb_ul == 0 ? c.n_rb_dl : c.n_rb_ul}
            \with .ports = c.ports == 0 ? (uint8_t)1 : c.ports}
            \with .ue_ports = c.ue_ports == 0 ? (uint8_t)2 : c.ue_ports}
            \with .transmission_mode = c.transmission_mode == 0 ? (uint8_t)1 : c.transmission_mode};

    // Part of what vl_dci_init ensures, for the functions that read no layout.
    predicate Configured{L}(vl_dci_codec *k) = \valid_read(k) && Config(k->config);
*/
