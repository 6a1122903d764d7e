/* The fields, widths and sizes of every format. TS 36.212 5.3.3.1.1 to 5.3.3.1.8.
   A form is a format, or one of the two other lists of fields that travel in a format. */
#include "../codec/dci/forms.h"

/* The item of a list at `row`, or -1 beyond its end. The provers cannot see through ACSL's own lists. */
#define LIST(...) FIRST_14(__VA_ARGS__, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1)
#define FIRST_14(a, b, c, d, e, f, g, h, i, j, k, l, m, n, ...) Nth(row, a, b, c, d, e, f, g, h, i, j, k, l, m, n)

/*@ logic integer Nth(integer row, integer a, integer b, integer c, integer d, integer e, integer f, integer g, integer h,
                      integer i, integer j, integer k, integer l, integer m, integer n) =
      row == 0 ? a : row == 1 ? b : row == 2 ? c : row == 3 ? d : row == 4 ? e : row == 5 ? f : row == 6 ? g :
      row == 7 ? h : row == 8 ? i : row == 9 ? j : row == 10 ? k : row == 11 ? l : row == 12 ? m : row == 13 ? n : -1;

    logic integer Form(vl_dci_config c) = McchChange(c) ? VL_FORM_MCCH_CHANGE : c.format;
    predicate FormOf(vl_dci_config c, integer f) = f == Form(c) || (c.format == VL_DCI_1A && f == VL_FORM_ORDER);
    predicate ListedForm(integer f) = 0 <= f < VL_FORM_COUNT && !TpcFormat(f);

    // [REQ-DCI-FIELDS]
    logic integer FieldId(integer f, integer row) =
      TpcFormat(f) ? VL_DCI_TPC_1 + row :
      f == VL_DCI_0 ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_FLAG, VL_DCI_HOPPING, VL_DCI_RB_ASSIGNMENT, VL_DCI_MCS, VL_DCI_NDI, VL_DCI_TPC,
             VL_DCI_CYCLIC_SHIFT, VL_DCI_UL_INDEX, VL_DCI_DAI, VL_DCI_CSI_REQUEST, VL_DCI_SRS_REQUEST, VL_DCI_RA_TYPE) :
      f == VL_DCI_1 ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_RA_TYPE, VL_DCI_RB_ASSIGNMENT, VL_DCI_MCS, VL_DCI_HARQ_PROCESS, VL_DCI_NDI,
             VL_DCI_RV, VL_DCI_TPC, VL_DCI_DAI) :
      f == VL_DCI_1A ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_FLAG, VL_DCI_DISTRIBUTED, VL_DCI_RB_ASSIGNMENT, VL_DCI_MCS, VL_DCI_HARQ_PROCESS,
             VL_DCI_NDI, VL_DCI_RV, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_SRS_REQUEST) :
      f == VL_FORM_ORDER ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_FLAG, VL_DCI_DISTRIBUTED, VL_DCI_RB_ASSIGNMENT, VL_DCI_PREAMBLE_INDEX,
             VL_DCI_PRACH_MASK_INDEX) :
      f == VL_DCI_1B ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_DISTRIBUTED, VL_DCI_RB_ASSIGNMENT, VL_DCI_MCS, VL_DCI_HARQ_PROCESS, VL_DCI_NDI,
             VL_DCI_RV, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_TPMI, VL_DCI_PMI_CONFIRMATION) :
      f == VL_DCI_1C ? LIST(VL_DCI_GAP, VL_DCI_RB_ASSIGNMENT, VL_DCI_TBS_INDEX) :
      f == VL_FORM_MCCH_CHANGE ? LIST(VL_DCI_MCCH_CHANGE, VL_DCI_RESERVED) :
      f == VL_DCI_1D ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_DISTRIBUTED, VL_DCI_RB_ASSIGNMENT, VL_DCI_MCS, VL_DCI_HARQ_PROCESS, VL_DCI_NDI,
             VL_DCI_RV, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_TPMI, VL_DCI_DL_POWER_OFFSET) :
      f == VL_DCI_2 || f == VL_DCI_2A ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_RA_TYPE, VL_DCI_RB_ASSIGNMENT, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_HARQ_PROCESS,
             VL_DCI_SWAP, VL_DCI_TB1_MCS, VL_DCI_TB1_NDI, VL_DCI_TB1_RV, VL_DCI_TB2_MCS, VL_DCI_TB2_NDI, VL_DCI_TB2_RV,
             VL_DCI_PRECODING_INFO) :
      f == VL_DCI_2B ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_RA_TYPE, VL_DCI_RB_ASSIGNMENT, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_HARQ_PROCESS,
             VL_DCI_SCRAMBLING_ID, VL_DCI_SRS_REQUEST, VL_DCI_TB1_MCS, VL_DCI_TB1_NDI, VL_DCI_TB1_RV, VL_DCI_TB2_MCS,
             VL_DCI_TB2_NDI, VL_DCI_TB2_RV) :
      f == VL_DCI_2C ?
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_RA_TYPE, VL_DCI_RB_ASSIGNMENT, VL_DCI_TPC, VL_DCI_DAI, VL_DCI_HARQ_PROCESS,
             VL_DCI_ANTENNA_PORTS, VL_DCI_SRS_REQUEST, VL_DCI_TB1_MCS, VL_DCI_TB1_NDI, VL_DCI_TB1_RV, VL_DCI_TB2_MCS,
             VL_DCI_TB2_NDI, VL_DCI_TB2_RV) :
      // Format 4
        LIST(VL_DCI_CARRIER_INDICATOR, VL_DCI_RB_ASSIGNMENT, VL_DCI_TPC, VL_DCI_CYCLIC_SHIFT, VL_DCI_UL_INDEX, VL_DCI_DAI,
             VL_DCI_CSI_REQUEST, VL_DCI_SRS_REQUEST, VL_DCI_RA_TYPE, VL_DCI_TB1_MCS, VL_DCI_TB1_NDI, VL_DCI_TB2_MCS,
             VL_DCI_TB2_NDI, VL_DCI_PRECODING_INFO);

    // Of a listed form. A lemma shows that these are the lengths of the lists.
    logic integer FieldCount(integer f) =
      f == VL_DCI_0 ? 13 : f == VL_DCI_1 ? 9 : CompactFormat(f) ? 11 : f == VL_FORM_ORDER ? 6 : f == VL_DCI_1C ? 3 :
      f == VL_FORM_MCCH_CHANGE ? 2 : 14;

    logic integer RivCount(integer n) = n * (n + 1) / 2;
    logic integer ClusterCount(integer n) = Choose(RbgCount(n) + 1, 4);

    // CeilLog2 of those two counts, worked out to keep the proofs linear. The contracts in widths.h show them equal.
    logic integer RivBits(integer n) =
      n <= 3 ? 3 : n <= 5 ? 4 : n <= 7 ? 5 : n <= 10 ? 6 : n <= 15 ? 7 : n <= 22 ? 8 :
      n <= 31 ? 9 : n <= 44 ? 10 : n <= 63 ? 11 : n <= 90 ? 12 : 13;
    logic integer ClusterBits(integer n) =
      \let rbgs = RbgCount(n);
      rbgs <= 6 ? 6 : rbgs <= 8 ? 7 : rbgs <= 9 ? 8 : rbgs <= 11 ? 9 : rbgs <= 13 ? 10 :
      rbgs <= 15 ? 11 : rbgs <= 18 ? 12 : rbgs <= 21 ? 13 : rbgs <= 25 ? 14 : 15;

    // TS 36.213 Table 7.1.6.3-1
    logic integer Step1C(integer n) = n < 50 ? 2 : 4;
    logic integer InSteps1C(integer n, integer vrbs) = n < 50 ? vrbs / 2 : vrbs / 4;

    logic integer ResourceWidth(integer f, integer n_dl, integer n_ul) =
      f == VL_DCI_0 ? RivBits(n_ul) :
      f == VL_DCI_4 ? \max(RivBits(n_ul), ClusterBits(n_ul)) :
      f == VL_DCI_1C ? RivBits(InSteps1C(n_dl, NVrb(n_dl, 1))) :
      BitmapFormat(f) ? RbgCount(n_dl) : RivBits(n_dl);

    // [REQ-DCI-COMMON-SPACE]
    logic boolean UeSpace(vl_dci_config c) = c.search_space == VL_SPACE_UE;
    logic integer CifWidth(vl_dci_config c) = c.carrier_indicator && UeSpace(c) ? 3 : 0;
    logic boolean HasUlIndex(vl_dci_config c, integer f) = UplinkFormat(f) && c.duplex == VL_TDD && c.tdd_config == 0;
    logic boolean HasRaType(vl_dci_config c, integer f) = f == VL_DCI_0 ? c.n_rb_ul <= c.n_rb_dl : f == VL_DCI_4 || c.n_rb_dl > 10;

    logic integer SrsWidth(vl_dci_config c, integer f) =
      f == VL_DCI_4 ? 2 : c.srs_request && UeSpace(c) && (!Format2Family(f) || c.duplex == VL_TDD) ? 1 : 0;

    logic integer PrecodingWidth(vl_dci_config c, integer f) =
      f == VL_DCI_4 ? (c.ue_ports == 4 ? 6 : 3) : f == VL_DCI_2A ? (c.ports == 4 ? 2 : 0) : c.ports == 4 ? 6 : 3;

    logic integer GapWidth(vl_dci_config c) = c.n_rb_dl >= 50 ? 1 : 0;

    // [REQ-DCI-FIELDS]
    logic integer Width(vl_dci_config c, integer f, integer id) =
      id == VL_DCI_CARRIER_INDICATOR ? CifWidth(c) :
      id == VL_DCI_RA_TYPE ? (HasRaType(c, f) ? 1 : 0) :
      id == VL_DCI_GAP ? GapWidth(c) :
      id == VL_DCI_RB_ASSIGNMENT ? ResourceWidth(f, c.n_rb_dl, c.n_rb_ul) :
      id == VL_DCI_MCS || id == VL_DCI_TB1_MCS || id == VL_DCI_TB2_MCS || id == VL_DCI_TBS_INDEX ? 5 :
      id == VL_DCI_HARQ_PROCESS ? (c.duplex == VL_TDD ? 4 : 3) :
      id == VL_DCI_RV || id == VL_DCI_TB1_RV || id == VL_DCI_TB2_RV || id == VL_DCI_TPC ? 2 :
      id == VL_DCI_CYCLIC_SHIFT || id == VL_DCI_ANTENNA_PORTS ? 3 :
      id == VL_DCI_UL_INDEX ? (HasUlIndex(c, f) ? 2 : 0) :
      id == VL_DCI_DAI ? (c.duplex == VL_TDD && !HasUlIndex(c, f) ? 2 : 0) :
      id == VL_DCI_CSI_REQUEST ? (c.csi_request_2bit && UeSpace(c) ? 2 : 1) :
      id == VL_DCI_SRS_REQUEST ? SrsWidth(c, f) :
      id == VL_DCI_PREAMBLE_INDEX ? 6 :
      id == VL_DCI_PRACH_MASK_INDEX ? 4 :
      id == VL_DCI_TPMI ? (c.ports == 4 ? 4 : 2) :
      id == VL_DCI_PRECODING_INFO ? PrecodingWidth(c, f) :
      id == VL_DCI_MCCH_CHANGE ? 8 :
      id == VL_DCI_RESERVED ? GapWidth(c) + ResourceWidth(VL_DCI_1C, c.n_rb_dl, c.n_rb_ul) + 5 - 8 :
      id >= VL_DCI_TPC_1 && f == VL_DCI_3 ? 2 :
      1; // the flags, the new data indicators and the commands of format 3A

    logic integer Offset(vl_dci_config c, integer f, integer row) =
      row <= 0 ? 0 : Offset(c, f, row - 1) + Width(c, f, FieldId(f, row - 1));

    // The widths of a listed form, added up. The lemma fields_add_up shows that this is Offset at FieldCount.
    logic integer Unpadded(vl_dci_config c, integer f) =
      \let cif = CifWidth(c);
      \let tdd = c.duplex == VL_TDD ? 1 : 0;
      \let csi = c.csi_request_2bit && UeSpace(c) ? 2 : 1;
      \let resource = ResourceWidth(f, c.n_rb_dl, c.n_rb_ul);
      \let header = HasRaType(c, f) ? 1 : 0;
      f == VL_DCI_0 ? cif + resource + 13 + 2 * tdd + csi + SrsWidth(c, f) + header :
      f == VL_DCI_1 ? cif + header + resource + 13 + 3 * tdd :
      f == VL_DCI_1A ? cif + resource + 15 + 3 * tdd + SrsWidth(c, f) :
      f == VL_DCI_1B || f == VL_DCI_1D ? cif + resource + 15 + 3 * tdd + (c.ports == 4 ? 4 : 2) :
      f == VL_DCI_2 || f == VL_DCI_2A ? cif + header + resource + 22 + 3 * tdd + PrecodingWidth(c, f) :
      f == VL_DCI_2B ? cif + header + resource + 22 + 3 * tdd + SrsWidth(c, f) :
      f == VL_DCI_2C ? cif + header + resource + 24 + 3 * tdd + SrsWidth(c, f) :
      f == VL_DCI_4 ? cif + resource + 20 + 2 * tdd + csi + PrecodingWidth(c, f) :
      f == VL_FORM_ORDER ? cif + resource + 12 :
      GapWidth(c) + ResourceWidth(VL_DCI_1C, c.n_rb_dl, c.n_rb_ul) + 5;

    // Table 5.3.3.1.2-1
    logic boolean Ambiguous(integer size) = size == 12 || size == 14 || size == 16 || size == 20 || size == 24 || size == 26 || size == 32 || size == 40 || size == 44 || size == 56;
    logic integer Unambiguous(integer size) = Ambiguous(size) ? size + 1 : size;

    // [REQ-DCI-SIZE-0-1A]
    logic integer Size1A(vl_dci_config c) =
      Unambiguous(c.no_uplink ? Unpadded(c, VL_DCI_1A) : \max(Unpadded(c, VL_DCI_1A), Unpadded(c, VL_DCI_0)));
    logic integer Size0(vl_dci_config c) = \max(Unpadded(c, VL_DCI_0), Size1A(c));

    // [REQ-DCI-SIZE-1] A theorem shows that three bits are always enough.
    logic boolean Free(integer size, integer taken) = !Ambiguous(size) && size != taken;
    logic integer NextFree(integer size, integer taken) =
      Free(size, taken) ? size : Free(size + 1, taken) ? size + 1 : Free(size + 2, taken) ? size + 2 : size + 3;

    // Formats 1, 1B, 1D and 2 to 2C. [REQ-DCI-SIZE-2]
    logic integer ModeSize(vl_dci_config c, integer f) =
      Format2Family(f) ? Unambiguous(Unpadded(c, f)) : NextFree(Unpadded(c, f), Size1A(c));

    // [REQ-DCI-SIZE-3]
    logic vl_dci_config InCommonSpace(vl_dci_config c) = {c \with .search_space = (uint8_t)VL_SPACE_COMMON};
    logic integer Size3(vl_dci_config c) = Size0(InCommonSpace(c));

    // TS 36.213 Table 7.1-5. Modes 5 and 6 use 1D and 1B, which format 4 is not held against. [REQ-DCI-SIZE-4]
    logic integer ModeFormat(integer mode) =
      mode == 3 ? VL_DCI_2A : mode == 4 ? VL_DCI_2 : mode == 5 ? VL_DCI_1D : mode == 6 ? VL_DCI_1B :
      mode == 8 ? VL_DCI_2B : mode == 9 ? VL_DCI_2C : VL_DCI_1;
    logic integer Size4(vl_dci_config c) =
      \let f = ModeFormat(c.transmission_mode);
      BitmapFormat(f) && Unpadded(c, VL_DCI_4) == ModeSize(c, f) ? Unpadded(c, VL_DCI_4) + 1 : Unpadded(c, VL_DCI_4);

    logic integer Size(vl_dci_config c) =
      c.format == VL_DCI_0 ? Size0(c) : c.format == VL_DCI_1A ? Size1A(c) : c.format == VL_DCI_1C ? Unpadded(c, VL_DCI_1C) :
      TpcFormat(c.format) ? Size3(c) : c.format == VL_DCI_4 ? Size4(c) : ModeSize(c, c.format);

    logic integer RowCount(vl_dci_config c, integer f) =
      f == VL_DCI_3 ? Size3(c) / 2 : f == VL_DCI_3A ? Size3(c) : FieldCount(f);

    predicate RowsOf{L}(vl_layout *l, integer rows, vl_dci_config c, integer f) =
      \forall integer i; 0 <= i < rows ==> l->fields[i].id == FieldId(f, i) && l->fields[i].width == Width(c, f, FieldId(f, i));

    // With WellFormed, which fixes the offsets, this leaves one layout.
    predicate LayoutOf{L}(vl_layout *l, vl_dci_config c, integer f) =
      l->count == RowCount(c, f) && l->size == Size(c) && RowsOf(l, l->count, c, f);

    predicate Packable{L}(vl_dci_codec *k) = Configured(k) && WellFormed(&k->layout) && WellFormed(&k->order_layout);

    predicate LayoutsOf{L}(vl_dci_codec *k, vl_dci_config c) =
      WellFormed(&k->layout) && LayoutOf(&k->layout, c, Form(c)) &&
      WellFormed(&k->order_layout) && (c.format == VL_DCI_1A ==> LayoutOf(&k->order_layout, c, VL_FORM_ORDER));

    // All that vl_dci_init ensures.
    predicate Codec{L}(vl_dci_codec *k) = Configured(k) && LayoutsOf(k, k->config);

    // [REQ-DCI-FLAG] The flag follows the carrier indicator.
    predicate FlagRight{L}(vl_dci_config c, vl_msg *m) =
      (c.format == VL_DCI_0 ==> m->field[VL_DCI_FLAG] == 0) && (c.format == VL_DCI_1A ==> m->field[VL_DCI_FLAG] == 1);
    predicate FlagBitRight(vl_dci_config c, vl_bits b) =
      (c.format == VL_DCI_0 ==> !BitAt(b, CifWidth(c))) && (c.format == VL_DCI_1A ==> BitAt(b, CifWidth(c)));

    logic boolean ResourceAllOnes{L}(vl_dci_config c, vl_msg *m) =
      m->field[VL_DCI_RB_ASSIGNMENT] == Pow2(ResourceWidth(c.format, c.n_rb_dl, c.n_rb_ul)) - 1;

    // [REQ-DCI-ORDER]
    logic boolean Order{L}(vl_dci_config c, vl_msg *m) =
      c.format == VL_DCI_1A && c.rnti_type == VL_RNTI_C && m->field[VL_DCI_DISTRIBUTED] == 0 && ResourceAllOnes(c, m);

    logic vl_layout *LayoutFor{L}(vl_dci_codec *k, vl_msg *m) = Order(k->config, m) ? &k->order_layout : &k->layout;

    predicate Unpacked{L}(vl_dci_codec *k, vl_bits b, vl_msg *m) =
      Conveys(LayoutFor(k, m), m, b) && ZeroOutsideRows(LayoutFor(k, m), LayoutFor(k, m)->count, m);
*/
