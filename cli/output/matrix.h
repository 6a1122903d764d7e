/* A precoder, in writing. */
#ifndef CLI_OUTPUT_MATRIX_H
#define CLI_OUTPUT_MATRIX_H

#include "output/phrase.h"

#include <verilte/codebook.h>

/* "1 1; j -j", a port to a row, before the division by sqrt(norm_sq). */
phrase matrix_text(const vl_precoder *matrix);

#endif
