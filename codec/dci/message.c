#include "dci/message.h"

#include <verilte/dci.h>

#include "bits/word.h"
#include "dci/classes.h"
#include "dci/riv.h"
#include "dci/widths.h"

uint32_t vl_dci_resource_all_ones(vl_dci_config c)
{
    return (uint32_t)(vl_pow2(vl_dci_resource_width(c.format, c.n_rb_dl, c.n_rb_ul)) - 1);
}

bool vl_dci_is_order(vl_dci_config c, const vl_msg *msg)
{
    if (c.format != VL_DCI_1A || c.rnti_type != VL_RNTI_C || msg->field[VL_DCI_DISTRIBUTED] != 0) {
        return false;
    }
    /* The first test spares an ordinary assignment the logarithm. */
    const uint32_t resource = msg->field[VL_DCI_RB_ASSIGNMENT];
    return resource >= (uint32_t)(vl_riv_count(c.n_rb_dl) - 1) && resource == vl_dci_resource_all_ones(c);
}

void vl_dci_blank(const vl_dci_codec *codec, vl_msg *msg)
{
    vl_msg_clear(msg);
    msg->field[VL_DCI_FLAG] = codec->config.format == VL_DCI_1A ? 1 : 0;
}

const vl_layout *vl_dci_layout(const vl_dci_codec *codec, const vl_msg *msg)
{
    return vl_dci_is_order(codec->config, msg) ? &codec->order_layout : &codec->layout;
}

vl_status vl_dci_pack(const vl_dci_codec *codec, const vl_msg *msg, vl_payload *payload)
{
    const uint8_t format = codec->config.format;
    if (vl_has_flag(format) && msg->field[VL_DCI_FLAG] != (format == VL_DCI_1A ? 1U : 0U)) {
        return VL_WRONG_FLAG;
    }
    return vl_pack(vl_dci_layout(codec, msg), msg, payload);
}

/*@ requires Codec(codec);
    assigns \nothing;
    ensures \result <==> FlagBitRight(codec->config, bits); */
static bool is_flag_right(const vl_dci_codec *codec, vl_bits bits)
{
    const uint8_t format = codec->config.format;
    //@ assert FlagFormat(format) ==> Form(codec->config) == format && FieldId(format, 0) == VL_DCI_CARRIER_INDICATOR;
    const uint8_t place = codec->layout.fields[0].width;
    //@ assert FlagFormat(format) ==> place == CifWidth(codec->config);
    return !vl_has_flag(format) || vl_bits_test(bits, place) == (format == VL_DCI_1A);
}

/*@ requires \valid_read(codec) && c == codec->config && Config(c) && LayoutsOf(codec, c);
    requires \valid_read(payload) && \valid(msg) && \separated(msg, codec) && \separated(msg, payload);
    requires payload->size == codec->layout.size;
    assigns msg->field[0 .. VL_FIELD_IDS - 1];
    ensures Unpacked(codec, payload->bits, msg); */
static void unpack_fields(const vl_dci_codec *codec, vl_dci_config c, const vl_payload *payload, vl_msg *msg)
{
    (void)vl_unpack(&codec->layout, payload, msg);
    if (vl_dci_is_order(c, msg)) {
        //@ ghost bits_tell_flag_and_order(c, VL_DCI_1A, &codec->layout, msg, payload->bits);
        (void)vl_unpack(&codec->order_layout, payload, msg);
        //@ ghost bits_tell_flag_and_order(c, VL_FORM_ORDER, &codec->order_layout, msg, payload->bits);
        //@ assert Order(c, msg) && LayoutFor(codec, msg) == &codec->order_layout;
    }
}

vl_status vl_dci_unpack(const vl_dci_codec *codec, const vl_payload *payload, vl_msg *msg)
{
    if (payload->size != codec->layout.size) {
        return VL_WRONG_SIZE;
    }
    if (!is_flag_right(codec, payload->bits)) {
        return VL_WRONG_FLAG;
    }
    unpack_fields(codec, codec->config, payload, msg);
    return VL_OK;
}
