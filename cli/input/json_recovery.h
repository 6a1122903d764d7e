/* Finds where reading can go on after bad JSON. */
#ifndef CLI_INPUT_JSON_RECOVERY_H
#define CLI_INPUT_JSON_RECOVERY_H

#include "input/json_window.h"

/* These two look at one line of a window, from `text` on. */
bool recovery_starts_with_key(const char *text);
bool recovery_may_follow_record(const char *text, bool in_array);

/* Moves the cursor from the start of a bad value to the next thing that is not part of it. Returns whether the
   value's first line nests too deeply. */
bool recovery_skip_value(json_window *window, bool in_array);

#endif
