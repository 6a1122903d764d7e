/* From the resource fields of a message to a type t and a value v, and from those to resource blocks. */
/*@ logic boolean DistributedType(integer t) = t == VL_ALLOCATION_GAP_1 || t == VL_ALLOCATION_GAP_2;
    logic boolean HoppingType(integer t) = VL_ALLOCATION_HOP_QUARTER_UP <= t <= VL_ALLOCATION_HOP_PATTERN;
    logic boolean SpanType(integer t) = t == VL_ALLOCATION_LOCALIZED || t == VL_ALLOCATION_CONTIGUOUS || DistributedType(t) || HoppingType(t);
    logic integer GapOf(integer t) = t == VL_ALLOCATION_GAP_2 ? 2 : 1;

    logic boolean Allocates(vl_dci_config c) = !TpcFormat(c.format) && !McchChange(c);
    logic integer Band(vl_dci_config c) = UplinkFormat(c.format) ? c.n_rb_ul : c.n_rb_dl;
    logic integer FieldBits(vl_dci_config c) = ResourceWidth(c.format, c.n_rb_dl, c.n_rb_ul);

    // The types that a configuration can signal. TS 36.212 5.3.3.1; TS 36.213 Table 8.4-2.
    predicate Offers(vl_dci_config c, integer t) =
      Allocates(c) &&
      (t == VL_ALLOCATION_RBG_BITMAP ? BitmapFormat(c.format) :
       t == VL_ALLOCATION_SUBSET_BITMAP ? BitmapFormat(c.format) && c.n_rb_dl > 10 :
       t == VL_ALLOCATION_LOCALIZED ? CompactFormat(c.format) :
       DistributedType(t) ? (CompactFormat(c.format) || c.format == VL_DCI_1C) && (t == VL_ALLOCATION_GAP_1 || c.n_rb_dl >= 50) :
       t == VL_ALLOCATION_CONTIGUOUS ? UplinkFormat(c.format) :
       t == VL_ALLOCATION_CLUSTERS ? UplinkFormat(c.format) && HasRaType(c, c.format) :
       HoppingType(t) && c.format == VL_DCI_0 && (t >= VL_ALLOCATION_HOP_HALF || c.n_rb_ul >= 50));

    // TS 36.213 Table 8.4-1. [REQ-RA-HOPPING]
    logic integer HoppingBits(integer n) = n < 50 ? 1 : 2;
    logic integer FirstHoppingType(integer n) = n < 50 ? VL_ALLOCATION_HOP_HALF : VL_ALLOCATION_HOP_QUARTER_UP;
    logic integer HoppingTypeOf(vl_dci_config c, integer resource) =
      FirstHoppingType(c.n_rb_ul) + resource / Pow2(FieldBits(c) - HoppingBits(c.n_rb_ul));

    // The gap is the top bit of the resource field, except in 1C and in a broadcast 1A. TS 36.212 5.3.3.1.3.
    logic boolean GapInResourceField(vl_dci_config c) = CompactFormat(c.format) && !Broadcast1A(c) && c.n_rb_dl >= 50;

    // The value takes this many of the low bits. Format 0 puts its hopping flag above a cluster index.
    logic integer ValueBits(vl_dci_config c, integer t) =
      t == VL_ALLOCATION_CLUSTERS ? \min(ClusterBits(c.n_rb_ul), FieldBits(c) + (c.format == VL_DCI_0 ? 1 : 0)) :
      t == VL_ALLOCATION_CONTIGUOUS ? RivBits(c.n_rb_ul) :
      HoppingType(t) ? FieldBits(c) - HoppingBits(c.n_rb_ul) :
      DistributedType(t) && GapInResourceField(c) ? FieldBits(c) - 1 : FieldBits(c);

    // What stands above the value in the resource field.
    logic integer Prefix(vl_dci_config c, integer t) =
      HoppingType(t) ? t - FirstHoppingType(c.n_rb_ul) : t == VL_ALLOCATION_GAP_2 && GapInResourceField(c) ? 1 : 0;

    logic boolean SecondGap{L}(vl_dci_config c, vl_msg *m) =
      c.n_rb_dl >= 50 &&
      (c.format == VL_DCI_1C ? m->field[VL_DCI_GAP] != 0 :
       Broadcast1A(c) ? m->field[VL_DCI_NDI] != 0 : m->field[VL_DCI_RB_ASSIGNMENT] >= Pow2(FieldBits(c) - 1));

    logic integer AllocationType{L}(vl_dci_config c, vl_msg *m) =
      \let type_1 = HasRaType(c, c.format) && m->field[VL_DCI_RA_TYPE] != 0;
      BitmapFormat(c.format) ? (type_1 ? VL_ALLOCATION_SUBSET_BITMAP : VL_ALLOCATION_RBG_BITMAP) :
      UplinkFormat(c.format) ?
        (type_1 ? VL_ALLOCATION_CLUSTERS :
         c.format == VL_DCI_4 || m->field[VL_DCI_HOPPING] == 0 ? VL_ALLOCATION_CONTIGUOUS :
         HoppingTypeOf(c, m->field[VL_DCI_RB_ASSIGNMENT])) :
      CompactFormat(c.format) && m->field[VL_DCI_DISTRIBUTED] == 0 ? VL_ALLOCATION_LOCALIZED :
      SecondGap(c, m) ? VL_ALLOCATION_GAP_2 : VL_ALLOCATION_GAP_1;

    logic integer ValueOfType{L}(vl_dci_config c, vl_msg *m, integer t) =
      LowBits(m->field[VL_DCI_RB_ASSIGNMENT] +
                (t == VL_ALLOCATION_CLUSTERS && c.format == VL_DCI_0 && m->field[VL_DCI_HOPPING] != 0 ? Pow2(FieldBits(c)) : 0),
              ValueBits(c, t));
    logic integer AllocationValue{L}(vl_dci_config c, vl_msg *m) = ValueOfType(c, m, AllocationType(c, m));

    // Format 1C counts its RIV in steps, over the VRBs of the gap in use. TS 36.213 7.1.6.3. [REQ-RA-RIV]
    logic integer VrbCount(vl_dci_config c, integer t) = DistributedType(t) ? NVrb(c.n_rb_dl, GapOf(t)) : Band(c);
    logic integer InRbs(vl_dci_config c, integer steps) = c.format != VL_DCI_1C ? steps : c.n_rb_dl < 50 ? 2 * steps : 4 * steps;
    logic integer RivRange(vl_dci_config c, integer t) = c.format == VL_DCI_1C ? InSteps1C(c.n_rb_dl, VrbCount(c, t)) : Band(c);
    logic integer SpanStart(vl_dci_config c, integer t, integer v) = InRbs(c, RivStart(RivRange(c, t), v));
    logic integer SpanLength(vl_dci_config c, integer t, integer v) = InRbs(c, RivLength(RivRange(c, t), v));

    // Type 1 hopping. TS 36.213 8.4.1 and Table 8.4-2. [REQ-RA-HOPPING]
    logic boolean Placed(vl_dci_config c, integer t) = !HoppingType(t) || (t != VL_ALLOCATION_HOP_PATTERN && c.hopping_offset_known);
    logic integer Modulo(integer a, integer b) = (a % b + b) % b;
    logic integer HopStart(vl_dci_config c, integer t, integer start) =
      \let n = HoppingBand(c);
      \let hop = t == VL_ALLOCATION_HOP_HALF ? n / 2 : t == VL_ALLOCATION_HOP_QUARTER_UP ? n / 4 : -(n / 4);
      Modulo(hop + start - EvenOffset(c) / 2, n) + EvenOffset(c) / 2;

    logic integer SpanStatus(vl_dci_config c, integer t, integer v) =
      v >= RivCount(RivRange(c, t)) ? VL_BAD_RIV :
      SpanStart(c, t, v) + SpanLength(c, t, v) > VrbCount(c, t) ? VL_BEYOND_LAST_VRB :
      HoppingType(t) && Placed(c, t) && HopStart(c, t, SpanStart(c, t, v)) + SpanLength(c, t, v) > c.n_rb_ul ? VL_HOP_LEAVES_BAND :
      VL_OK;

    logic integer NPrb(vl_dci_config c, integer t, integer v) =
      t == VL_ALLOCATION_RBG_BITMAP ? RbgBitmapSize(c.n_rb_dl, v, RbgCount(c.n_rb_dl)) :
      t == VL_ALLOCATION_SUBSET_BITMAP ? SubsetBitmapSize(c.n_rb_dl, v, SubsetSpan(c.n_rb_dl)) :
      t == VL_ALLOCATION_CLUSTERS ? ClustersSize(c.n_rb_ul, v) : SpanLength(c, t, v);

    logic integer ValueStatus(vl_dci_config c, integer t, integer v) =
      SpanType(t) ? SpanStatus(c, t, v) :
      t == VL_ALLOCATION_CLUSTERS ? (v < ClusterCount(c.n_rb_ul) ? VL_OK : VL_BAD_CLUSTER_INDEX) :
      t == VL_ALLOCATION_SUBSET_BITMAP && Subset(c.n_rb_dl, v) >= RbgSize(c.n_rb_dl) ? VL_BAD_SUBSET :
      NPrb(c, t, v) == 0 ? VL_EMPTY_ALLOCATION : VL_OK;

    predicate NamesVrb(vl_dci_config c, integer t, integer v, integer rb) =
      t == VL_ALLOCATION_RBG_BITMAP ? RbgBitmapNames(c.n_rb_dl, v, rb) :
      t == VL_ALLOCATION_SUBSET_BITMAP ? SubsetBitmapNames(c.n_rb_dl, v, SubsetSpan(c.n_rb_dl), rb) :
      t == VL_ALLOCATION_CLUSTERS ? ClustersName(c.n_rb_ul, v, rb) :
      SpanStart(c, t, v) <= rb < SpanStart(c, t, v) + SpanLength(c, t, v);

    predicate Spreads(integer n, integer gap, integer slot, integer first, integer end, integer rb) =
      \exists integer vrb; first <= vrb < end && rb == DistributedPrb(n, gap, slot, vrb);

    predicate NamesPrb(vl_dci_config c, integer t, integer v, integer slot, integer rb) =
      \let start = SpanStart(c, t, v);
      DistributedType(t) ? Spreads(c.n_rb_dl, GapOf(t), slot, start, start + SpanLength(c, t, v), rb) :
      !Placed(c, t) ? \false :
      HoppingType(t) && slot == 1 ? HopStart(c, t, start) <= rb < HopStart(c, t, start) + SpanLength(c, t, v) :
      NamesVrb(c, t, v, rb);

    predicate Vrbs(vl_bits named, vl_dci_config c, integer t, integer v) =
      \forall integer rb; BitAt(named, rb) <==> NamesVrb(c, t, v, rb);
    predicate Prbs(vl_bits named, vl_dci_config c, integer t, integer v, integer slot) =
      \forall integer rb; BitAt(named, rb) <==> NamesPrb(c, t, v, slot, rb);

    predicate IsAllocation(vl_allocation a, vl_dci_config c, integer t, integer v) =
      a.type == t && a.n_prb == NPrb(c, t, v) && (a.placed <==> Placed(c, t)) &&
      Vrbs(a.vrbs, c, t, v) && Prbs(a.prbs[0], c, t, v, 0) && Prbs(a.prbs[1], c, t, v, 1);

    predicate InBand(vl_allocation a, integer n) =
      1 <= a.n_prb <= n && ZeroFrom(a.vrbs, n) && ZeroFrom(a.prbs[0], n) && ZeroFrom(a.prbs[1], n);

    logic integer AllocationStatus{L}(vl_dci_config c, vl_msg *m) =
      !Allocates(c) ? VL_NOT_IN_FORMAT :
      m->field[VL_DCI_RB_ASSIGNMENT] >= Pow2(FieldBits(c)) ? VL_VALUE_TOO_WIDE :
      ValueStatus(c, AllocationType(c, m), AllocationValue(c, m));

    logic integer AllocatedPrbs{L}(vl_dci_config c, vl_msg *m) = NPrb(c, AllocationType(c, m), AllocationValue(c, m));

    predicate Names{L}(vl_dci_config c, vl_msg *m, vl_allocation a) =
      IsAllocation(a, c, AllocationType(c, m), AllocationValue(c, m)) && InBand(a, Band(c));

    predicate AllocatesAs{L}(vl_dci_config c, vl_msg *m, integer t) = AllocationStatus(c, m) == VL_OK && AllocationType(c, m) == t;
*/
