/* The facts that the proofs of the CSI reports call on. They are proved in lemmas/csi_*.c. */
/*@ // Above every value that a field holds in any report.
    logic integer CsiLimit(integer id) =
      id == VL_CSI_RI || id == VL_CSI_SPATIAL_DIFFERENTIAL_CQI ? 8 : id == VL_CSI_RI_FIRST_PMI ? 32 : id == VL_CSI_POSITIONS ? 0x80000 :
      VL_CSI_DIFFERENTIAL_CQI_0 <= id < VL_CSI_POSITIONS && id != VL_CSI_WIDEBAND_CQI_1 ? 4 : 16;
    predicate SentFits{L}(vl_csi_config c, vl_msg *m) =
      \forall integer id; 0 <= id < VL_CSI_FIELD_COUNT ==> 0 <= Sent(c, m, id) < CsiLimit(id);

    // Bounds on the rows and the bits before a field. No report has both lists of CQIs and a list of PMIs.
    logic integer Past(integer id, integer first, integer count) = id <= first ? 0 : id >= first + count ? count : id - first;
    logic integer MostRows(vl_csi_config c, integer id) =
      ListsCqi(c) ? Past(id, VL_CSI_WIDEBAND_CQI_0, 1) + Past(id, VL_CSI_DIFFERENTIAL_CQI_0, 29) + Past(id, VL_CSI_FIRST_PMI, 2)
                  : Past(id, 0, 7) + Past(id, VL_CSI_WIDEBAND_CQI_1, 2) + Past(id, VL_CSI_POSITIONS, 18);
    logic integer MostBits(vl_csi_config c, integer id) =
      4 * MostRows(c, id) + (ListsCqi(c) ? 0 : (id > VL_CSI_RI_FIRST_PMI ? 1 : 0) + (id > VL_CSI_POSITIONS ? 15 : 0));

    // The N and M of aperiodic modes 2-0 and 2-2.
    predicate BestMOf(integer n, integer m) =
      (m == 1 && 4 <= n <= 5) || (m == 3 && 6 <= n <= 13) || (m == 5 && 9 <= n <= 21) || (m == 6 && 16 <= n <= 28);
*/

/*@ ghost
  /@ requires CsiConfig(c) && 0 <= id < VL_CSI_FIELD_COUNT;
     assigns \nothing;
     ensures 0 <= CsiWidth(c, id) <= 19 && Pow2(CsiWidth(c, id)) <= CsiLimit(id);
     ensures MostRows(c, id) + (CsiWidth(c, id) > 0 ? 1 : 0) <= MostRows(c, id + 1) <= VL_MAX_FIELDS;
     ensures MostBits(c, id) + CsiWidth(c, id) <= MostBits(c, id + 1) <= VL_MAX_BITS; @/
  void a_report_has_room(vl_csi_config c, int32_t id);

  /@ requires CsiCodec(codec) && \valid_read(msg) && AllFit(&codec->layout, msg);
     assigns \nothing;
     ensures SentFits(codec->config, msg); @/
  void sent_fields_fit(const vl_csi_codec *codec, const vl_msg *msg);

  /@ requires 0 <= size <= VL_MAX_BITS && Holds(joined, start, size, a) && Holds(joined, start, size, b);
     requires ZeroFrom(a, size) && ZeroFrom(b, size);
     assigns \nothing;
     ensures a == b; @/
  void a_place_holds_one_string(const vl_csi_joined *joined, int32_t start, int32_t size, vl_bits a, vl_bits b);

  /@ requires 0 <= a <= b;
     assigns \nothing;
     ensures 0 <= Choose(a, k) <= Choose(b, k); @/
  void choose_grows(int32_t a, int32_t b, int32_t k);

  /@ requires n <= 255 && 0 <= i < s.count <= VL_CSI_MAX_SELECTED && Rising(n, s);
     assigns \nothing;
     ensures 0 <= Term(n, s, i) <= Terms(n, s, s.count) - Terms(n, s, i) < Choose(n - s.subbands[i], s.count - i); @/
  void a_term_outweighs_the_rest(int32_t n, vl_csi_selection s, int32_t i);

  /@ requires n <= 255 && a.count == b.count <= VL_CSI_MAX_SELECTED && Rising(n, a) && Rising(n, b);
     requires Terms(n, a, a.count) == Terms(n, b, b.count);
     assigns \nothing;
     ensures \forall integer i; 0 <= i < a.count ==> a.subbands[i] == b.subbands[i]; @/
  void an_index_names_one_selection(int32_t n, vl_csi_selection a, vl_csi_selection b);
*/
