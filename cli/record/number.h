/* Whole numbers in records and on the command line. Each reader is false for anything else. */
#ifndef CLI_RECORD_NUMBER_H
#define CLI_RECORD_NUMBER_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

/* Takes 5.0 too, which data frames write for 5. */
bool number_from_json(const json_t *value, uint32_t *number);

/* Decimal, even with leading zeros; hex after 0x. */
bool number_from_text(const char *text, uint32_t *number);

#endif
