#include "theorems/packing.h"

#include "theorems/frames.h"

vl_status unpack_inverts_pack(const vl_layout *layout, const vl_msg *msg, vl_payload *wire, vl_msg *back)
{
    (void)vl_pack(layout, msg, wire);
    //@ assert SameLayout{Pre, Here}(layout) && SameFields{Pre, Here}(msg);
    //@ assert WellFormed(layout) && Conveys(layout, msg, wire->bits);
    const vl_status status = vl_unpack(layout, wire, back);
    //@ assert SameLayout{Pre, Here}(layout) && SameFields{Pre, Here}(msg);
    //@ ghost bits_convey_one_message(layout, wire->bits, msg, back);
    return status;
}

vl_status pack_inverts_unpack(const vl_layout *layout, const vl_payload *wire, vl_msg *msg, vl_payload *again)
{
    //@ ghost const vl_bits first = wire->bits;
    (void)vl_unpack(layout, wire, msg);
    //@ ghost Unpacked:;
    const vl_status status = vl_pack(layout, msg, again);
    //@ assert SameLayout{Unpacked, Here}(layout) && SameFields{Unpacked, Here}(msg);
    //@ ghost a_message_has_one_string(layout, msg, first, again->bits);
    return status;
}
