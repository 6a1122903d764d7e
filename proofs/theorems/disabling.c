/* What the encoder disables or enables, the decoder reads so, through the bits. [REQ-TB-DISABLE-DL] [REQ-TB-DISABLE-UL] */
#include "theorems/messages.h"

/*@ predicate Carried{L}(vl_layout *l, integer row, integer id) = row < l->count && l->fields[row].id == id;

    predicate Sendable{L}(vl_dci_codec *k, vl_msg *m) = TwoBlockFormat(k->config.format) && AllFit(&k->layout, m);

    predicate Room{L}(vl_dci_codec *k, vl_msg *m, vl_payload *wire, vl_msg *back, vl_dci_info *info) =
      \valid(m) && \valid(wire) && \valid(back) && \valid(info) && \separated(k, m, wire, back, info); */

/*@ requires Config(c) && TwoBlockFormat(c.format) && LayoutOf(layout, c, c.format) && Agree(layout, layout->count, a, b);
    requires 0 <= block <= 1;
    assigns \nothing;
    ensures Enabled(c, a, block) <==> Enabled(c, b, block); */
static void the_layout_holds_what_decides(vl_dci_config c, const vl_layout *layout, const vl_msg *a, const vl_msg *b,
                                          uint8_t block)
{
    if (c.format == VL_DCI_4) {
        //@ assert Carried(layout, 1, VL_DCI_RB_ASSIGNMENT) && Carried(layout, 8, VL_DCI_RA_TYPE);
        //@ assert Carried(layout, 9, VL_DCI_TB1_MCS) && Carried(layout, 11, VL_DCI_TB2_MCS);
        //@ assert AllocationType(c, a) == AllocationType(c, b);
        //@ assert AllocationValue(c, a) == AllocationValue(c, b);
        //@ assert AllocationStatus(c, a) == AllocationStatus(c, b) && AllocatedPrbs(c, a) == AllocatedPrbs(c, b);
    } else if (c.format == VL_DCI_2 || c.format == VL_DCI_2A) {
        //@ assert Carried(layout, 7, VL_DCI_TB1_MCS) && Carried(layout, 9, VL_DCI_TB1_RV);
        //@ assert Carried(layout, 10, VL_DCI_TB2_MCS) && Carried(layout, 12, VL_DCI_TB2_RV);
    } else {
        //@ assert Carried(layout, 8, VL_DCI_TB1_MCS) && Carried(layout, 10, VL_DCI_TB1_RV);
        //@ assert Carried(layout, 11, VL_DCI_TB2_MCS) && Carried(layout, 13, VL_DCI_TB2_RV);
    }
    //@ assert a->field[VL_DCI_TB1_MCS] == b->field[VL_DCI_TB1_MCS] && a->field[VL_DCI_TB2_MCS] == b->field[VL_DCI_TB2_MCS];
    //@ assert c.format != VL_DCI_4 ==> a->field[RvField(block)] == b->field[RvField(block)];
    //@ assert CanTell(c, a) == CanTell(c, b) && Disabled(c, a, block) == Disabled(c, b, block);
}

/*@ requires Packable(codec) && \valid_read(msg) && \valid(info) && \separated(codec, msg, info) && Sendable(codec, msg) && block <= 1;
    assigns *info;
    ensures \result <==> \old(Enabled(codec->config, msg, block)); */
static bool reads_enabled(const vl_dci_codec *codec, const vl_msg *msg, uint8_t block, vl_dci_info *info)
{
    //@ ghost const vl_dci_config c = codec->config;
    //@ assert !Order(c, msg) && !TpcFormat(c.format) && !McchChange(c) && !FlagFormat(c.format);
    //@ assert LayoutFor(codec, msg) == &codec->layout;
    //@ assert Schedules(Purpose(c, msg));
    (void)vl_dci_interpret(codec, msg, info);
    //@ assert TwoBlocks{Pre}(*info, \at(codec->config, Pre), msg);
    const vl_dci_info read = *info;
    return read.blocks[block].enabled;
}

/* Whether a block is enabled after vl_dci_pack, vl_dci_unpack and vl_dci_interpret. */
/*@ requires Codec(codec) && Room(codec, msg, wire, back, info) && Sendable(codec, msg) && block <= 1;
    assigns wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1], *info;
    ensures \result <==> \old(Enabled(codec->config, msg, block)); */
static bool arrives_enabled(const vl_dci_codec *codec, const vl_msg *msg, uint8_t block, vl_payload *wire, vl_msg *back,
                            vl_dci_info *info)
{
    const vl_dci_config c = codec->config;
    //@ assert LayoutFor(codec, msg) == &codec->layout && FlagRight(c, msg);
    (void)dci_unpack_inverts_pack(codec, msg, wire, back);
    //@ assert c == codec->config && Codec(codec) && SameFields{Pre, Here}(msg) && Form(c) == c.format;
    //@ assert LayoutFor(codec, msg) == &codec->layout == LayoutFor(codec, back);
    the_layout_holds_what_decides(c, &codec->layout, msg, back, block);
    //@ assert AllocationType(c, msg) == AllocationType{Pre}(c, msg);
    //@ assert AllocationValue(c, msg) == AllocationValue{Pre}(c, msg);
    //@ assert AllocationStatus(c, msg) == AllocationStatus{Pre}(c, msg);
    //@ assert AllocatedPrbs(c, msg) == AllocatedPrbs{Pre}(c, msg) && CanTell(c, msg) == CanTell{Pre}(c, msg);
    //@ assert Disabled(c, msg, block) == Disabled{Pre}(c, msg, block);
    //@ assert Enabled(c, msg, block) <==> Enabled{Pre}(c, msg, block);
    return reads_enabled(codec, back, block, info);
}

/*@ requires Codec(codec) && Room(codec, msg, wire, back, info) && block <= 1;
    assigns msg->field[0 .. VL_FIELD_IDS - 1], wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1], *info;
    ensures \result; */
bool a_disabled_block_arrives_disabled(const vl_dci_codec *codec, vl_msg *msg, uint8_t block, vl_payload *wire,
                                       vl_msg *back, vl_dci_info *info)
{
    if (vl_dci_disable_block(codec, block, msg) != VL_OK ||
        vl_first_misfit(&codec->layout, msg) < codec->layout.count) {
        return true; /* nothing is sent */
    }
    return !arrives_enabled(codec, msg, block, wire, back, info);
}

/*@ requires Codec(codec) && Room(codec, msg, wire, back, info) && block <= 1;
    assigns msg->field[0 .. VL_FIELD_IDS - 1], wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1], *info;
    ensures \result; */
bool an_enabled_block_arrives_enabled(const vl_dci_codec *codec, vl_msg *msg, uint8_t block, uint8_t mcs, uint8_t rv,
                                      vl_payload *wire, vl_msg *back, vl_dci_info *info)
{
    if (vl_dci_enable_block(codec, block, mcs, rv, msg) != VL_OK ||
        vl_first_misfit(&codec->layout, msg) < codec->layout.count) {
        return true; /* nothing is sent */
    }
    return arrives_enabled(codec, msg, block, wire, back, info);
}
