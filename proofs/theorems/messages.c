/* Packing and unpacking a DCI invert each other, in every format and configuration. A PDCCH order changes the layout,
   so this does not follow at once from packing.c. [REQ-DCI-FLAG] [REQ-DCI-ORDER] */
#include "theorems/messages.h"

#include "dci/classes.h"
#include "dci/message.h"
#include "theorems/frames.h"

/*@ lemma layout_stays{A, B}: \forall vl_layout *l, vl_dci_config c, integer f;
      SameLayout{A, B}(l) && WellFormed{A}(l) && LayoutOf{A}(l, c, f) ==> LayoutOf{B}(l, c, f); */

/* vl_dci_pack, with what it leaves alone spelled out. */
/*@ requires Codec(codec) && \valid_read(msg) && \valid(wire) && \separated(codec, msg, wire);
    requires FlagRight(codec->config, msg) && AllFit(LayoutFor(codec, msg), msg);
    assigns wire->bits, wire->size;
    ensures SameLayout{Pre, Post}(&codec->layout) && SameLayout{Pre, Post}(&codec->order_layout);
    ensures codec->config == \old(codec->config) && Codec(codec) && LayoutFor(codec, msg) == \old(LayoutFor(codec, msg));
    ensures \result == VL_OK && wire->size == LayoutFor(codec, msg)->size;
    ensures Conveys(LayoutFor(codec, msg), msg, wire->bits) && ZeroFrom(wire->bits, LayoutFor(codec, msg)->used); */
static vl_status pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *wire)
{
    const vl_status status = vl_dci_pack(codec, msg, wire);
    //@ assert SameFields{Pre, Here}(msg) && LayoutFor(codec, msg) == LayoutFor{Pre}(codec, msg);
    return status;
}

/*@ requires Codec(codec) && c == codec->config && \valid_read(msg) && Conveys(LayoutFor(codec, msg), msg, bits);
    assigns \nothing;
    ensures \result == LayoutFor(codec, msg) && \valid_read(\result) && WellFormed(\result) && \result->size == codec->layout.size;
    ensures Order(codec->config, msg) <==> OrderBits(codec->config, bits);
    ensures FlagRight(codec->config, msg) <==> FlagBitRight(codec->config, bits); */
static const vl_layout *layout_told_by(const vl_dci_codec *codec, vl_dci_config c, const vl_msg *msg, vl_bits bits)
{
    if (vl_dci_is_order(c, msg)) {
        //@ ghost bits_tell_flag_and_order(c, VL_FORM_ORDER, &codec->order_layout, msg, bits);
        return &codec->order_layout;
    }
    const int32_t form = vl_is_mcch_change(c) ? VL_FORM_MCCH_CHANGE : c.format;
    //@ assert form == Form(c) && LayoutsOf(codec, c) && Config(c);
    //@ assert \valid_read(&codec->layout);
    //@ ghost bits_tell_flag_and_order(c, form, &codec->layout, msg, bits);
    return &codec->layout;
}

vl_status dci_unpack_inverts_pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *wire, vl_msg *back)
{
    const vl_dci_config c = codec->config;
    (void)pack(codec, msg, wire);
    const vl_layout *sent = layout_told_by(codec, c, msg, wire->bits);
    //@ ghost Sent:;
    const vl_status status = vl_dci_unpack(codec, wire, back);
    //@ assert SameFields{Sent, Here}(msg);
    //@ assert SameLayout{Sent, Here}(sent);
    const vl_layout *received = layout_told_by(codec, c, back, wire->bits);
    //@ assert sent == received == LayoutFor(codec, msg) && Conveys(sent, msg, wire->bits);
    //@ ghost bits_convey_one_message(sent, wire->bits, msg, back);
    return status;
}

/* Whatever vl_dci_unpack accepts, vl_dci_pack gives back, if its padding is zero. */
/*@ requires Codec(codec) && \valid_read(wire) && \valid(msg) && \valid(again) && \separated(codec, wire, msg, again);
    requires wire->size == codec->layout.size && FlagBitRight(codec->config, wire->bits);
    requires ZeroFrom(wire->bits, codec->layout.used);
    requires OrderBits(codec->config, wire->bits) ==> ZeroFrom(wire->bits, codec->order_layout.used);
    assigns msg->field[0 .. VL_FIELD_IDS - 1], again->bits, again->size;
    ensures \result == VL_OK && again->size == wire->size && again->bits == \old(wire->bits); */
vl_status dci_pack_inverts_unpack(const vl_dci_codec *codec, const vl_payload *wire, vl_msg *msg, vl_payload *again)
{
    const vl_dci_config c = codec->config;
    const vl_bits first = wire->bits;
    (void)vl_dci_unpack(codec, wire, msg);
    const vl_layout *layout = layout_told_by(codec, c, msg, first);
    //@ ghost Unpacked:;
    const vl_status status = pack(codec, msg, again);
    //@ assert SameLayout{Unpacked, Here}(layout) && SameFields{Unpacked, Here}(msg) && Conveys(layout, msg, first);
    //@ ghost a_message_has_one_string(layout, msg, first, again->bits);
    return status;
}
