/* The round trip of a DCI, which the theorems on disabling build on. */
#ifndef PROOFS_MESSAGES_H
#define PROOFS_MESSAGES_H

#include <verilte/dci.h>

/* Whatever vl_dci_pack accepts, vl_dci_unpack gives back, in the same layout. */
/*@ requires Codec(codec) && \valid_read(msg) && \valid(wire) && \valid(back) && \separated(codec, msg, wire, back);
    requires FlagRight(codec->config, msg) && AllFit(LayoutFor(codec, msg), msg);
    assigns wire->bits, wire->size, back->field[0 .. VL_FIELD_IDS - 1];
    ensures \result == VL_OK && LayoutFor(codec, back) == LayoutFor(codec, msg);
    ensures codec->config == \old(codec->config) && Codec(codec) && SameFields{Pre, Post}(msg);
    ensures AllFit(LayoutFor(codec, back), back);
    ensures Agree(LayoutFor(codec, msg), LayoutFor(codec, msg)->count, msg, back); */
vl_status dci_unpack_inverts_pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *wire, vl_msg *back);

#endif
