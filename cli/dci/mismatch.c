#include "dci/mismatch.h"

#include "dci/confirmation.h"
#include "dci/info.h"
#include "record/agreement.h"

bool dci_msg_mismatch(const dci_message *message, const dci_packed *packed, phrase *text)
{
    vl_msg sent;
    if (vl_unpack(packed->layout, &message->payload, &sent) != VL_OK) {
        return false;
    }
    for (uint8_t row = 0; row < packed->layout->count; row++) {
        const vl_field field = packed->layout->fields[row];
        if (packed->msg.field[field.id] != sent.field[field.id]) {
            phrase_add(text, "msg.%s", dci_field_key(&message->setup.codec, field.id));
            agreement_add_field(text, packed->msg.field[field.id], sent.field[field.id], field.offset, field.width);
            return true;
        }
    }
    return false;
}

bool dci_info_mismatch(const dci_message *message, const record *given, phrase *text)
{
    json_t *info = record_part(given, "info");
    bool found = false;
    const char *key = NULL;
    json_t *stated = NULL;
    json_object_foreach (info, key, stated) {
        json_t *derived = NULL;
        if (!dci_info_value(&message->info, key, &derived) && !confirmation_value(message, key, &derived)) {
            agreement_note_unchecked(given, key, ": it is unknown");
        } else if (!json_is_null(stated)) {
            if (!dci_info_is_settled(derived)) {
                agreement_note_unchecked(given, key, " where the message alone does not settle it");
            }
            found = found || agreement_broken("info", key, stated, derived, text);
        }
        json_decref(derived);
    }
    return found;
}
