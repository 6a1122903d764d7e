/* The file that records come from, as remarks name it. */
#ifndef CLI_RECORD_SOURCE_H
#define CLI_RECORD_SOURCE_H

#include "output/console.h"
#include "output/phrase.h"

typedef struct {
    console *io;
    phrase name;
    json_t *notes; /* the set of those made so far */
} record_source;

/* "trace.jsonl:12", with the record's id if it has one. */
phrase source_place(const record_source *source, uint64_t line, const json_t *id);

/* Tells of something that was passed over, the first time that it is. */
void source_note(record_source *source, uint64_t line, const char *note);

#endif
