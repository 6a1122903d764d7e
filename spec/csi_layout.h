/* The fields of each CSI report. TS 36.212 5.2.2.6.1 to 5.2.2.6.3, 5.2.3.3.1 and 5.2.3.3.2. [REQ-CSI-FIELDS]
   In every table of those clauses the fields come in the order of their ids, so a width for each id says it all. */
/*@ logic boolean TwoCodewords(vl_csi_config c) = Conditioned(c) && c.rank > 1;

    // L = ceil(log2 C(N, M)), by the number of subbands. The contract of vl_positions_count holds it to the formula.
    logic integer PositionsBits(integer n, integer m) =
      m == 1 ? (n <= 4 ? 2 : 3) :
      m == 3 ? (n <= 6 ? 5 : n <= 8 ? 6 : n <= 10 ? 7 : n <= 12 ? 8 : 9) :
      m == 5 ? (n <= 9 ? 7 : n <= 10 ? 8 : n <= 11 ? 9 : n <= 12 ? 10 : n <= 14 ? 11 : n <= 15 ? 12 : n <= 17 ? 13 : n <= 20 ? 14 : 15) :
      n <= 16 ? 13 : n <= 17 ? 14 : n <= 19 ? 15 : n <= 21 ? 16 : n <= 23 ? 17 : n <= 26 ? 18 : 19;

    logic integer RiBits(vl_csi_config c) = c.max_layers <= 2 ? 1 : c.max_layers <= 4 ? 2 : 3; // [REQ-CSI-RANK]

    // The PMI of 2 and 4 ports, and the second PMI of 8.
    logic integer PmiBits(vl_csi_config c) =
      c.ports == 2 ? (c.rank == 1 ? 2 : 1) : c.ports == 4 ? 4 : c.rank > 4 ? 0 :
      c.type == VL_CSI_TYPE_1A ? (c.rank == 1 ? 4 : 2) :
      c.type == VL_CSI_TYPE_2C ? (c.rank <= 2 ? 1 : 3) :
      c.rank <= 3 ? 4 : 3;
    logic integer FirstPmiBits(vl_csi_config c) =
      c.rank == 8 ? 0 : c.rank > 4 ? 2 : (c.rank <= 2 ? 4 : 2) - (c.type == VL_CSI_TYPE_2C ? 1 : 0);

    logic boolean WidebandCqiAndPmi(integer type) = type == VL_CSI_TYPE_2 || type == VL_CSI_TYPE_2B || type == VL_CSI_TYPE_2C;
    logic boolean HasWidebandCqi(vl_csi_config c) = c.type == VL_CSI_APERIODIC || c.type == VL_CSI_TYPE_4 || WidebandCqiAndPmi(c.type);
    logic boolean HasWidebandPmi(vl_csi_config c) = WidebandCqiAndPmi(c.type) || Aperiodic(c, VL_CSI_MODE_2_2) || Aperiodic(c, VL_CSI_MODE_3_1);
    logic boolean HasSelectedPmi(vl_csi_config c) = c.type == VL_CSI_TYPE_1A || Aperiodic(c, VL_CSI_MODE_2_2);
    logic boolean HasFirstPmi(vl_csi_config c) =
      c.type == VL_CSI_TYPE_2A || c.type == VL_CSI_TYPE_2C || (c.type == VL_CSI_APERIODIC && PmiMode(c.mode) && c.ports == 8);

    // The lengths of the lists.
    logic integer Differentials(vl_csi_config c) = ListsCqi(c) ? SubbandCount(c) : BestM(c) ? 1 : 0;
    logic integer SubbandPmis(vl_csi_config c) = Aperiodic(c, VL_CSI_MODE_1_2) ? SubbandCount(c) : HasSelectedPmi(c) ? 1 : 0;

    logic integer CsiWidth(vl_csi_config c, integer id) =
      id == VL_CSI_RI ? (c.type == VL_CSI_TYPE_3 || c.type == VL_CSI_TYPE_6 ? RiBits(c) : 0) :
      id == VL_CSI_PTI ? (c.type == VL_CSI_TYPE_6 ? 1 : 0) :
      id == VL_CSI_RI_FIRST_PMI ? (c.type != VL_CSI_TYPE_5 ? 0 : c.max_layers == 2 ? 4 : 5) :
      id == VL_CSI_WIDEBAND_CQI_0 ? (HasWidebandCqi(c) ? 4 : 0) :
      id == VL_CSI_SUBBAND_CQI ? (Labelled(c) ? 4 : 0) :
      id == VL_CSI_SPATIAL_DIFFERENTIAL_CQI ? (TwoCodewords(c) && (Labelled(c) || WidebandCqiAndPmi(c.type)) ? 3 : 0) :
      id < VL_CSI_WIDEBAND_CQI_1 ? (id - VL_CSI_DIFFERENTIAL_CQI_0 < Differentials(c) ? 2 : 0) :
      id == VL_CSI_WIDEBAND_CQI_1 ? (TwoCodewords(c) && c.type == VL_CSI_APERIODIC ? 4 : 0) :
      id < VL_CSI_POSITIONS ? (TwoCodewords(c) && id - VL_CSI_DIFFERENTIAL_CQI_1 < Differentials(c) ? 2 : 0) :
      id == VL_CSI_POSITIONS ? (BestM(c) ? PositionsBits(SubbandCount(c), SelectedCount(c)) : 0) :
      id == VL_CSI_FIRST_PMI ? (HasFirstPmi(c) ? FirstPmiBits(c) : 0) :
      id == VL_CSI_WIDEBAND_PMI ? (HasWidebandPmi(c) ? PmiBits(c) : 0) :
      id < VL_CSI_SUBBAND_LABEL ? (id - VL_CSI_SUBBAND_PMI < SubbandPmis(c) ? PmiBits(c) : 0) :
      !Labelled(c) ? 0 : PartSize(c, 0) <= 2 ? 1 : 2;

    // The first `rows` rows are the fields below `end` that have bits, in the order of their ids.
    predicate CsiRows{L}(vl_layout *l, integer rows, vl_csi_config c, integer end) =
      (\forall integer i; 0 <= i < rows ==> l->fields[i].id < end && 0 < l->fields[i].width == CsiWidth(c, l->fields[i].id)) &&
      (\forall integer i, j; 0 <= i < j < rows ==> l->fields[i].id < l->fields[j].id) &&
      (\forall integer id; 0 <= id < end && Outside(l, rows, id) ==> CsiWidth(c, id) == 0);

    // A report has no padding.
    predicate CsiLayoutOf{L}(vl_layout *l, vl_csi_config c) = CsiRows(l, l->count, c, VL_CSI_FIELD_COUNT) && l->size == l->used;

    predicate CsiCodec{L}(vl_csi_codec *codec) =
      CsiConfigured(codec) && WellFormed(&codec->layout) && CsiLayoutOf(&codec->layout, codec->config);

    // Several cells, one after the other. TS 36.212 5.2.2.6. [REQ-CSI-JOIN]
    predicate Joinable{L}(vl_payload *cells, integer count) =
      1 <= count <= VL_CSI_MAX_CELLS && \forall integer i; 0 <= i < count ==> cells[i].size <= VL_MAX_BITS;
    logic integer Start{L}(vl_payload *cells, integer i) =
      (i > 0 ? cells[0].size : 0) + (i > 1 ? cells[1].size : 0) + (i > 2 ? cells[2].size : 0) +
      (i > 3 ? cells[3].size : 0) + (i > 4 ? cells[4].size : 0);
    predicate Holds{L}(vl_csi_joined *joined, integer start, integer size, vl_bits b) =
      \forall integer k; start <= k < start + size ==> (joined->bits[k] != 0 <==> BitAt(b, k - start));
    predicate Joins{L}(vl_payload *cells, integer count, vl_csi_joined *joined) =
      joined->size == Start(cells, count) &&
      \forall integer i; 0 <= i < count ==> Holds(joined, Start(cells, i), cells[i].size, cells[i].bits);
*/
