/* What vl_dci_interpret is held to. Transport block sizes, layers per block and CSI-only grants are tested instead. */
/*@ // With MCS 29 to 31 the modulation may come from an earlier message, or be that of CSI alone.
    predicate ModulatedBy(vl_dci_block b, vl_dci_config c, integer mcs) = mcs <= 28 ==> b.mcs == mcs && b.modulation_order == Modulation(c, mcs);

    predicate IsBlock{L}(vl_dci_block b, vl_dci_config c, vl_msg *m, integer block, integer codewords) =
      b.enabled ? b.codeword == CodewordOf(c, m, block, codewords) && ModulatedBy(b, c, m->field[McsField(block)]) :
                  b.modulation_order == 0 && b.tbs == 0;

    predicate TwoBlocks{L}(vl_dci_info i, vl_dci_config c, vl_msg *m) =
      i.block_count == 2 && (i.codewords_known <==> CanTell(c, m)) && i.codewords == Codewords(c, m) &&
      (i.blocks[0].enabled <==> Enabled(c, m, 0)) && IsBlock(i.blocks[0], c, m, 0, i.codewords) &&
      (i.blocks[1].enabled <==> Enabled(c, m, 1)) && IsBlock(i.blocks[1], c, m, 1, i.codewords) &&
      ReadsAs(c, i.codewords, m->field[VL_DCI_PRECODING_INFO], i.precoding) &&
      (c.format == VL_DCI_2C ==> PortsReadAs(i.codewords, m->field[VL_DCI_ANTENNA_PORTS], i.antenna_ports));

    // TS 36.212 5.3.3.1.3A and 5.3.3.1.4A. [REQ-PRECODING-1B]
    predicate OneBlockPrecoding{L}(vl_dci_config c, vl_msg *m, vl_precoding p) =
      c.format == VL_DCI_1B && m->field[VL_DCI_PMI_CONFIRMATION] != 0 ? p.scheme == VL_PRECODING_REPORTED_PMI && p.layers == 1 :
      c.format == VL_DCI_1B || c.format == VL_DCI_1D ?
        p.scheme == VL_PRECODING_TPMI && p.layers == 1 && p.tpmi == m->field[VL_DCI_TPMI] % 16 :
      Bare(p, VL_PRECODING_NONE);

    predicate OneBlock{L}(vl_dci_info i, vl_dci_config c, vl_msg *m) =
      i.block_count == 1 && i.codewords == 1 && i.blocks[0].enabled && OneBlockPrecoding(c, m, i.precoding) &&
      (i.purpose == VL_DCI_BROADCAST ? i.blocks[0].modulation_order == 2 : ModulatedBy(i.blocks[0], c, m->field[VL_DCI_MCS]));

    predicate Schedules(integer purpose) =
      !(purpose \in {VL_DCI_PDCCH_ORDER, VL_DCI_SPS_RELEASE, VL_DCI_POWER_CONTROL, VL_DCI_MCCH_NOTIFICATION});

    predicate Means{L}(vl_dci_info i, vl_dci_config c, vl_msg *m) =
      i.purpose == Purpose(c, m) &&
      (!Schedules(i.purpose) ? i.allocation_status == VL_NOT_IN_FORMAT && i.block_count == 0 :
       i.allocation_status == AllocationStatus(c, m) && (i.allocation_status == VL_OK ==> Names(c, m, i.allocation)) &&
       (TwoBlockFormat(c.format) ? TwoBlocks(i, c, m) : OneBlock(i, c, m)));
*/
