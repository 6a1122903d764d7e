/* Sets of resource blocks, for people and in records. */
#ifndef CLI_OUTPUT_RB_RUNS_H
#define CLI_OUTPUT_RB_RUNS_H

#include "output/phrase.h"

#include <verilte/dci_types.h>

/* "0-3, 8, 12-13" */
phrase rb_runs(vl_rb_set set, uint32_t band);

json_t *rb_list(vl_rb_set set);

#endif
