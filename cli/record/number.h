/* Whole numbers in records and on the command line. Each reader is false for anything else. */
#ifndef CLI_RECORD_NUMBER_H
#define CLI_RECORD_NUMBER_H

#include "output/phrase.h"

/* Takes 5.0 too, which data frames write for 5. */
bool number_from_json(const json_t *value, uint32_t *number);

/* The value of a field of 1 to 32 bits. */
bool number_fits(const json_t *value, uint32_t width, uint32_t *number);

/* Follows the name of a field whose value does not fit. */
void number_add_misfit(phrase *why, const json_t *value, uint32_t width);

/* Decimal, even with leading zeros; hex after 0x. */
bool number_from_text(const char *text, uint32_t *number);

#endif
