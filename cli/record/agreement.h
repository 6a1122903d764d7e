/* The parts of the rule `record.mismatch` that every kind shares. */
#ifndef CLI_RECORD_AGREEMENT_H
#define CLI_RECORD_AGREEMENT_H

#include "record/record.h"

/* Whether a value of `info` differs from the derived one, in which case `text` says how. `derived` is NULL if the
   message gives none. A JSON null there, alone or in a list, agrees with anything. */
bool agreement_broken(const char *path, const char *key, const json_t *stated, const json_t *derived, phrase *text);

/* Follows the name of a field whose value in `msg` is not that in `wire`. */
void agreement_add_field(phrase *text, uint32_t stated, uint32_t sent, uint32_t offset, uint32_t width);

void agreement_note_unchecked(const record *given, const char *key, const char *reason);

#endif
