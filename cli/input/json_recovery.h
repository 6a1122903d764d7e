/* Finds where reading can go on after bad JSON. */
#ifndef CLI_INPUT_JSON_RECOVERY_H
#define CLI_INPUT_JSON_RECOVERY_H

#include "input/json_window.h"

/* Whether what follows a record on its line lets it stand. A brace too many ends a record early, and the half that
   is left must not pass for the whole. */
bool recovery_may_follow_record(const char *text, bool in_array);

/* Moves the cursor from the start of a bad value to the next thing that is not part of it. Returns whether the
   value's first line nests too deeply. */
bool recovery_skip_value(json_window *window, bool in_array);

#endif
