#include "dci/mismatch.h"

#include "dci/info.h"

#include <string.h>

bool dci_msg_mismatch(const dci_message *message, const dci_packed *packed, phrase *text)
{
    vl_msg sent;
    if (vl_unpack(packed->layout, &message->payload, &sent) != VL_OK) {
        return false;
    }
    for (uint8_t row = 0; row < packed->layout->count; row++) {
        const vl_field field = packed->layout->fields[row];
        if (packed->msg.field[field.id] != sent.field[field.id]) {
            phrase_add(text, "msg.%s is %u, but wire has %u in ", dci_field_key(&message->setup.codec, field.id),
                       packed->msg.field[field.id], sent.field[field.id]);
            if (field.width == 1) {
                phrase_add(text, "bit %u", field.offset);
            } else {
                phrase_add(text, "bits %u to %u", field.offset, field.offset + field.width - 1U);
            }
            return true;
        }
    }
    return false;
}

static bool agrees(const json_t *stated, const json_t *derived)
{
    if (json_is_number(stated) && json_is_number(derived)) {
        return json_number_value(stated) == json_number_value(derived);
    }
    return json_is_null(derived) || json_equal(stated, derived) != 0;
}

static void describe(phrase *text, const json_t *stated, const json_t *derived)
{
    const phrase stated_text = phrase_of_json(stated);
    const phrase derived_text = phrase_of_json(derived);
    phrase_add(text, " is %s, but the message gives %s", stated_text.text,
               derived != NULL ? derived_text.text : "none");
}

static bool value_mismatch(const char *key, const json_t *stated, const json_t *derived, phrase *text)
{
    if (!json_is_array(stated) || !json_is_array(derived)) {
        if (agrees(stated, derived)) {
            return false;
        }
        phrase_add(text, "info.%s", key);
        describe(text, stated, derived);
        return true;
    }
    const size_t count = json_array_size(stated);
    if (count != json_array_size(derived)) {
        phrase_add(text, "info.%s has %zu value%s, but the message gives %zu", key, count, plural(count),
                   json_array_size(derived));
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        if (!agrees(json_array_get(stated, i), json_array_get(derived, i))) {
            phrase_add(text, "info.%s[%zu]", key, i);
            describe(text, json_array_get(stated, i), json_array_get(derived, i));
            return true;
        }
    }
    return false;
}

static void note_unchecked(const record *given, const char *key, const char *reason)
{
    const phrase quoted = phrase_quoting(key, strlen(key));
    phrase note = {0};
    phrase_add(&note, "the info key %s is not checked%s", quoted.text, reason);
    source_note(given->source, given->line, note.text);
}

bool dci_info_mismatch(const dci_message *message, const record *given, phrase *text)
{
    json_t *info = record_part(given, "info");
    bool found = false;
    const char *key = NULL;
    json_t *stated = NULL;
    json_object_foreach (info, key, stated) {
        json_t *derived = NULL;
        if (!dci_info_value(&message->info, key, &derived)) {
            note_unchecked(given, key, ": it is unknown");
        } else if (!json_is_null(stated)) {
            if (!dci_info_is_settled(derived)) {
                note_unchecked(given, key, " where the message alone does not settle it");
            }
            found = found || value_mismatch(key, stated, derived, text);
        }
        json_decref(derived);
    }
    return found;
}
