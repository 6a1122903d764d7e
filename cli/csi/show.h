/* `layout` and `explain` for kind `csi`. Each returns the exit status. */
#ifndef CLI_CSI_SHOW_H
#define CLI_CSI_SHOW_H

#include "verbs/verb.h"

/* Whether the options ask for a report: by --kind, or else by a key that only reports have and no --format. */
bool csi_is_meant(const arguments *given);

int csi_layout(const arguments *given, console *io);
int csi_explain(const arguments *given, console *io);

#endif
