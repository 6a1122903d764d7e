#include "dci/message.h"

#include "dci/confirmation.h"
#include "dci/info.h"
#include "dci/msg.h"
#include "record/wire.h"

#include <verilte/dci_names.h>

void dci_add_size_cause(phrase *text, const dci_setup *setup, const vl_payload *payload)
{
    const vl_dci_config *config = &setup->codec.config;
    phrase_add(text, "the payload has %u bit%s, but format %s has %u in this configuration", payload->size,
               plural(payload->size), vl_dci_format_name(config->format), setup->codec.layout.size);

    /* A sniffer's log does not tell the search space, so it may have been assumed. */
    vl_dci_config common = *config;
    common.search_space = VL_SPACE_COMMON;
    vl_dci_codec codec;
    if ((config->format == VL_DCI_0 || config->format == VL_DCI_1A) && vl_dci_init(&codec, &common) == VL_OK &&
        codec.layout.size == payload->size) {
        phrase_add(text, " (%u in the common search space)", payload->size);
    }
}

bool dci_message_read(dci_message *message, phrase *why)
{
    const vl_dci_codec *codec = &message->setup.codec;
    const vl_status status = vl_dci_unpack(codec, &message->payload, &message->msg);
    message->read = status == VL_OK;
    message->confirmation = (vl_confirmation){0};
    message->confirmed_id = NULL;
    if (status == VL_WRONG_FLAG) {
        return REFUSE(why, "the payload's flag marks format %s, not %s",
                      vl_dci_format_name(codec->config.format == VL_DCI_0 ? VL_DCI_1A : VL_DCI_0),
                      vl_dci_format_name(codec->config.format));
    }
    if (status != VL_OK) {
        dci_add_size_cause(why, &message->setup, &message->payload);
        return false;
    }
    (void)vl_dci_interpret(codec, &message->msg, &message->info); /* what was unpacked fits its fields */
    return true;
}

void dci_message_to_json(const dci_message *message, json_t *object)
{
    json_object_set_new(object, "cfg", cfg_to_json(&message->setup.cfg));
    json_object_set_new(object, "msg", dci_msg_to_json(&message->setup.codec, &message->msg));
    json_object_set_new(object, "wire", wire_to_json(&message->payload));
    json_t *info = dci_info_to_json(&message->info);
    confirmation_to_json(message, info);
    json_object_set_new(object, "info", info);
}
