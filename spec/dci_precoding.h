/* The precoding and antenna port tables, a line for each run of rows. A value that no line names is reserved. */
/*@ predicate Row(integer value, vl_precoding p, integer at, integer scheme, integer layers) =
      value == at && p.scheme == scheme && p.layers == layers && p.tpmi == 0;

    predicate TpmiRows(integer value, vl_precoding p, integer first, integer last, integer layers, integer first_tpmi) =
      first <= value <= last && p.scheme == VL_PRECODING_TPMI && p.layers == layers && p.tpmi == first_tpmi + value - first;

    // TS 36.212 Tables 5.3.3.1.5-4 and -5
    predicate Precoding2(integer ports, integer codewords, integer v, vl_precoding p) =
      ports == 2 && codewords == 1 ?
        Row(v, p, 0, VL_PRECODING_TX_DIVERSITY, 2) || TpmiRows(v, p, 1, 4, 1, 0) ||
        Row(v, p, 5, VL_PRECODING_REPORTED_PMI_COLUMN_1, 1) || Row(v, p, 6, VL_PRECODING_REPORTED_PMI_COLUMN_2, 1) :
      ports == 2 ? TpmiRows(v, p, 0, 1, 2, 1) || Row(v, p, 2, VL_PRECODING_REPORTED_PMI, 2) :
      codewords == 1 ?
        Row(v, p, 0, VL_PRECODING_TX_DIVERSITY, 4) ||
        TpmiRows(v, p, 1, 16, 1, 0) || Row(v, p, 17, VL_PRECODING_REPORTED_PMI, 1) ||
        TpmiRows(v, p, 18, 33, 2, 0) || Row(v, p, 34, VL_PRECODING_REPORTED_PMI, 2) :
        TpmiRows(v, p, 0, 15, 2, 0) || Row(v, p, 16, VL_PRECODING_REPORTED_PMI, 2) ||
        TpmiRows(v, p, 17, 32, 3, 0) || Row(v, p, 33, VL_PRECODING_REPORTED_PMI, 3) ||
        TpmiRows(v, p, 34, 49, 4, 0) || Row(v, p, 50, VL_PRECODING_REPORTED_PMI, 4);

    // TS 36.212 5.3.3.1.5A, whose text covers 2 ports, and Table 5.3.3.1.5A-2
    predicate Precoding2A(integer ports, integer codewords, integer v, vl_precoding p) =
      codewords == 1 ?
        Row(v, p, 0, VL_PRECODING_TX_DIVERSITY, ports) || (ports == 4 && Row(v, p, 1, VL_PRECODING_LARGE_DELAY_CDD, 2)) :
        Row(v, p, 0, VL_PRECODING_LARGE_DELAY_CDD, 2) ||
        (ports == 4 && (Row(v, p, 1, VL_PRECODING_LARGE_DELAY_CDD, 3) || Row(v, p, 2, VL_PRECODING_LARGE_DELAY_CDD, 4)));

    // TS 36.212 Tables 5.3.3.1.8-2 and -3
    predicate Precoding4(integer ports, integer codewords, integer v, vl_precoding p) =
      ports == 2 ? (codewords == 1 ? TpmiRows(v, p, 0, 5, 1, 0) : TpmiRows(v, p, 0, 0, 2, 0)) :
      codewords == 1 ? TpmiRows(v, p, 0, 23, 1, 0) || TpmiRows(v, p, 24, 39, 2, 0) :
      TpmiRows(v, p, 0, 15, 2, 0) || TpmiRows(v, p, 16, 27, 3, 0) || TpmiRows(v, p, 28, 28, 4, 0);

    predicate HasPrecodingTable(integer format, integer codewords) = format \in {VL_DCI_2, VL_DCI_2A, VL_DCI_4} && 1 <= codewords <= 2;
    logic integer PrecodingPorts(vl_dci_config c) = c.format == VL_DCI_4 ? c.ue_ports : c.ports;

    // [REQ-PRECODING]
    predicate TableSays(integer format, integer ports, integer codewords, integer v, vl_precoding p) =
      format == VL_DCI_2 ? Precoding2(ports, codewords, v, p) :
      format == VL_DCI_2A ? Precoding2A(ports, codewords, v, p) : Precoding4(ports, codewords, v, p);

    predicate Precodes(vl_dci_config c, integer codewords, integer v, vl_precoding p) =
      HasPrecodingTable(c.format, codewords) && TableSays(c.format, PrecodingPorts(c), codewords, v, p);

    predicate Bare(vl_precoding p, integer scheme) = p.scheme == scheme && p.layers == 0 && p.tpmi == 0;

    predicate ReadsAs(vl_dci_config c, integer codewords, integer v, vl_precoding p) =
      !HasPrecodingTable(c.format, codewords) ? Bare(p, VL_PRECODING_NONE) :
      Precodes(c, codewords, v, p) || (Bare(p, VL_PRECODING_RESERVED) && \forall vl_precoding q; !Precodes(c, codewords, v, q));

    // TS 36.212 Table 5.3.3.1.5C-1. [REQ-ANTENNA-PORTS]
    predicate Ports(vl_antenna_ports a, integer first_port, integer layers, integer n_scid) =
      a.first_port == first_port && a.layers == layers && a.n_scid == n_scid;

    predicate Ports2C(integer codewords, integer v, vl_antenna_ports a) =
      (codewords == 1 && 0 <= v <= 3 && Ports(a, 7 + v / 2, 1, v % 2)) || (codewords == 1 && 4 <= v <= 6 && Ports(a, 7, v - 2, 0)) ||
      (codewords == 2 && 0 <= v <= 1 && Ports(a, 7, 2, v)) || (codewords == 2 && 2 <= v <= 7 && Ports(a, 7, v + 1, 0));

    predicate PortsReadAs(integer codewords, integer v, vl_antenna_ports a) =
      Ports2C(codewords, v, a) || (Ports(a, 0, 0, 0) && \forall vl_antenna_ports b; !Ports2C(codewords, v, b));
*/
