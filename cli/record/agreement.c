#include "record/agreement.h"

#include <string.h>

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

bool agreement_broken(const char *path, const char *key, const json_t *stated, const json_t *derived, phrase *text)
{
    if (!json_is_array(stated) || !json_is_array(derived)) {
        if (agrees(stated, derived)) {
            return false;
        }
        phrase_add(text, "%s.%s", path, key);
        describe(text, stated, derived);
        return true;
    }
    const size_t count = json_array_size(stated);
    if (count != json_array_size(derived)) {
        phrase_add(text, "%s.%s has %zu value%s, but the message gives %zu", path, key, count, plural(count),
                   json_array_size(derived));
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        if (!agrees(json_array_get(stated, i), json_array_get(derived, i))) {
            phrase_add(text, "%s.%s[%zu]", path, key, i);
            describe(text, json_array_get(stated, i), json_array_get(derived, i));
            return true;
        }
    }
    return false;
}

void agreement_note_unchecked(const record *given, const char *key, const char *reason)
{
    const phrase quoted = phrase_quoting(key, strlen(key));
    phrase note = {0};
    phrase_add(&note, "the info key %s is not checked%s", quoted.text, reason);
    source_note(given->source, given->line, note.text);
}

void agreement_add_field(phrase *text, uint32_t stated, uint32_t sent, uint32_t offset, uint32_t width)
{
    phrase_add(text, " is %u, but wire has %u in ", stated, sent);
    if (width == 1) {
        phrase_add(text, "bit %u", offset);
    } else {
        phrase_add(text, "bits %u to %u", offset, offset + width - 1);
    }
}
