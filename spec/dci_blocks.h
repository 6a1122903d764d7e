/* Transport blocks: which are enabled, and what their MCS means. Blocks are counted from 0. */
/*@ // TS 36.213 8.6.2. [REQ-TB-DISABLE-UL]
    logic boolean UplinkBlockDisabled(integer mcs, integer n_prb) = (mcs == 0 && n_prb > 1) || (mcs == 28 && n_prb == 1);

    // TS 36.213 7.1.7.2. [REQ-TB-DISABLE-DL]
    logic boolean DownlinkBlockDisabled(integer mcs, integer rv) = mcs == 0 && rv == 1;

    logic integer McsField(integer block) = block == 0 ? VL_DCI_TB1_MCS : VL_DCI_TB2_MCS;
    logic integer RvField(integer block) = block == 0 ? VL_DCI_TB1_RV : VL_DCI_TB2_RV;

    // Format 4 can tell only with an allocation.
    logic boolean CanTell{L}(vl_dci_config c, vl_msg *m) = Format2Family(c.format) || (c.format == VL_DCI_4 && AllocationStatus(c, m) == VL_OK);

    logic boolean ReadsDisabled(integer format, integer n_prb, integer mcs, integer rv) =
      format == VL_DCI_4 ? UplinkBlockDisabled(mcs, n_prb) : DownlinkBlockDisabled(mcs, rv);

    logic boolean WouldDisable{L}(vl_dci_config c, vl_msg *m, integer mcs, integer rv) = ReadsDisabled(c.format, AllocatedPrbs(c, m), mcs, rv);

    logic boolean Disabled{L}(vl_dci_config c, vl_msg *m, integer block) =
      WouldDisable(c, m, m->field[McsField(block)], m->field[RvField(block)]);

    logic boolean Enabled{L}(vl_dci_config c, vl_msg *m, integer block) = CanTell(c, m) && !Disabled(c, m, block);
    logic integer Codewords{L}(vl_dci_config c, vl_msg *m) = (Enabled(c, m, 0) ? 1 : 0) + (Enabled(c, m, 1) ? 1 : 0);

    // TS 36.212 Tables 5.3.3.1.5-1 and -2. [REQ-TB-CODEWORD]
    logic integer CodewordOf{L}(vl_dci_config c, vl_msg *m, integer block, integer codewords) =
      codewords < 2 ? 0 : (c.format == VL_DCI_2 || c.format == VL_DCI_2A) && m->field[VL_DCI_SWAP] != 0 ? 1 - block : block;

    // TS 36.213 Tables 7.1.7.1-1 and 8.6.1-1. Indices 29 to 31 have no TBS index. [REQ-TB-MCS]
    logic integer DownlinkModulation(integer mcs) = mcs <= 9 || mcs == 29 ? 2 : mcs <= 16 || mcs == 30 ? 4 : 6;
    logic integer DownlinkTbsIndex(integer mcs) = mcs <= 9 ? mcs : mcs <= 16 ? mcs - 1 : mcs - 2;
    logic integer UplinkModulation(integer mcs) = mcs <= 10 ? 2 : mcs <= 20 ? 4 : mcs <= 28 ? 6 : 0;
    logic integer UplinkTbsIndex(integer mcs) = mcs <= 10 ? mcs : mcs <= 20 ? mcs - 1 : mcs - 2;
    logic integer UplinkRv(integer mcs) = mcs <= 28 ? 0 : mcs - 28;

    logic integer Modulation(vl_dci_config c, integer mcs) =
      !UplinkFormat(c.format) ? DownlinkModulation(mcs) : c.no_ul_64qam ? \min(4, UplinkModulation(mcs)) : UplinkModulation(mcs);

    // TS 36.213 7.1.7: the column of the TBS table. [REQ-TB-SIZE]
    logic integer TbsColumn(vl_dci_config c, integer n_prb) =
      !UplinkFormat(c.format) && c.duplex == VL_TDD && SpecialSubframe(c.tdd_config, c.subframe) ? \max(3 * n_prb / 4, 1) : n_prb;
*/
