/* Every CSI report inverts both ways, alone and joined, and so does the positions index. */
#include <verilte/csi.h>

#include "theorems/packing.h"

/* vl_csi_init gives CsiCodec for every configuration that the standard has. [REQ-CSI-FIELDS] */
/*@ requires CsiCodec(codec) && \valid_read(msg) && \valid(wire) && \valid(back) && \separated(codec, msg, wire, back);
    requires AllFit(&codec->layout, msg);
    assigns wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1];
    ensures \result == VL_OK && Agree(&codec->layout, codec->layout.count, msg, back); */
vl_status a_report_survives_its_bits(const vl_csi_codec *codec, const vl_msg *msg, vl_payload *wire, vl_msg *back)
{
    return unpack_inverts_pack(&codec->layout, msg, wire, back);
}

/* A report has no padding, so every string of its size is one. [REQ-CSI-FIELDS] */
/*@ requires CsiCodec(codec) && \valid_read(wire) && \valid(msg) && \valid(again) && \separated(codec, wire, msg, again);
    requires wire->size == codec->layout.size && ZeroFrom(wire->bits, wire->size);
    assigns msg->field[0 .. VL_FIELD_IDS - 1], again->bits, again->size;
    ensures \result == VL_OK && again->size == wire->size && again->bits == \old(wire->bits); */
vl_status bits_survive_their_report(const vl_csi_codec *codec, const vl_payload *wire, vl_msg *msg, vl_payload *again)
{
    return pack_inverts_unpack(&codec->layout, wire, msg, again);
}

/* [REQ-CSI-POSITIONS] */
/*@ requires CsiConfigured(codec) && IsPositions(codec->config, positions);
    assigns \nothing;
    ensures \result == positions; */
uint32_t an_index_survives_its_subbands(const vl_csi_codec *codec, uint32_t positions)
{
    vl_csi_selection selection = {0, {0}};
    uint32_t again = 0;
    (void)vl_csi_selection_of(codec, positions, &selection);
    (void)vl_csi_positions_of(codec, selection, &again);
    return again;
}

/* [REQ-CSI-POSITIONS] */
/*@ requires CsiConfigured(codec) && IsSelection(codec->config, selection);
    assigns \nothing;
    ensures \result.count == selection.count;
    ensures \forall integer i; 0 <= i < selection.count ==> \result.subbands[i] == selection.subbands[i]; */
vl_csi_selection subbands_survive_their_index(const vl_csi_codec *codec, vl_csi_selection selection)
{
    const int32_t count = vl_csi_subbands_of(codec).count;
    uint32_t positions = 0;
    vl_csi_selection back = {0, {0}};
    (void)vl_csi_positions_of(codec, selection, &positions);
    (void)vl_csi_selection_of(codec, positions, &back);
    //@ ghost an_index_names_one_selection(count, back, selection);
    (void)count;
    return back;
}

/* [REQ-CSI-JOIN] */
/*@ requires \valid_read(cells + (0 .. count - 1)) && \valid(joined) && \valid(back + (0 .. count - 1));
    requires \separated(cells + (0 .. count - 1), joined, back + (0 .. count - 1)) && Joinable(cells, count);
    requires \forall integer i; 0 <= i < count ==> back[i].size == cells[i].size && ZeroFrom(cells[i].bits, cells[i].size);
    assigns joined->size, joined->bits[0 .. VL_CSI_MAX_CELLS * VL_MAX_BITS - 1], back[0 .. count - 1].bits;
    ensures \result == VL_OK && \forall integer i; 0 <= i < count ==> back[i].bits == cells[i].bits; */
vl_status split_inverts_join(const vl_payload *cells, uint8_t count, vl_csi_joined *joined, vl_payload *back)
{
    (void)vl_csi_join(cells, count, joined);
    //@ assert \forall integer i; 0 <= i <= count ==> Start(back, i) == Start(cells, i);
    const vl_status status = vl_csi_split(joined, back, count);
    //@ assert \forall integer i; 0 <= i < count ==> cells[i].bits == \at(cells[i].bits, Pre);
    /*@ ghost
      int32_t start = 0;
      /@ loop invariant 0 <= i <= count && 0 <= start == Start(cells, i) <= VL_MAX_BITS * i;
         loop invariant \forall integer j; 0 <= j < i ==> back[j].bits == cells[j].bits;
         loop assigns i, start;
         loop variant count - i; @/
      for (int32_t i = 0; i < count; i++) {
        a_place_holds_one_string(joined, start, cells[i].size, back[i].bits, cells[i].bits);
        start += cells[i].size;
      } */
    return status;
}

/* [REQ-CSI-JOIN] */
/*@ requires \valid_read(joined) && \valid(cells + (0 .. count - 1)) && \valid(again);
    requires \separated(joined, cells + (0 .. count - 1), again) && Joinable(cells, count) && joined->size == Start(cells, count);
    assigns cells[0 .. count - 1].bits, again->size, again->bits[0 .. VL_CSI_MAX_CELLS * VL_MAX_BITS - 1];
    ensures \result == VL_OK && again->size == joined->size;
    ensures \forall integer k; 0 <= k < joined->size ==> (again->bits[k] != 0 <==> joined->bits[k] != 0); */
vl_status join_inverts_split(const vl_csi_joined *joined, vl_payload *cells, uint8_t count, vl_csi_joined *again)
{
    (void)vl_csi_split(joined, cells, count);
    return vl_csi_join(cells, count, again);
}
