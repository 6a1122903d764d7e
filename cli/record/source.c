#include "record/source.h"

#include <inttypes.h>

/* Memory stays constant: further notes are repeated instead. */
enum { NOTES_REMEMBERED = 64 };

phrase source_place(const record_source *source, uint64_t line, const json_t *id)
{
    phrase place = source->name;
    phrase_add(&place, ":%" PRIu64, line);
    if (id != NULL) {
        const phrase shown = phrase_of_json(id);
        phrase_add(&place, ": id %s", shown.text);
    }
    return place;
}

void source_note(record_source *source, uint64_t line, const char *note)
{
    if (json_object_get(source->notes, note) != NULL) {
        return;
    }
    if (json_object_size(source->notes) < NOTES_REMEMBERED) {
        json_object_set_new(source->notes, note, json_true());
    }
    const phrase place = source_place(source, line, NULL);
    remark(source->io, "verilte: %s: note: %s\n", place.text, note);
}
