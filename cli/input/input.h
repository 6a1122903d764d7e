/* Turns a stream, however it was saved, into items: JSON records, rows of a sniffer's log, or errors. */
#ifndef CLI_INPUT_INPUT_H
#define CLI_INPUT_INPUT_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <verilte/bits_types.h>

/* One row of a FALCON or LTESniffer log. */
typedef struct {
    const char *time; /* Unix time as a decimal with a point, or NULL if the cell is not one */
    uint32_t sfn;     /* as logged: it may run on past 1023 */
    uint8_t subframe;
    uint16_t rnti;
    uint8_t format; /* VL_DCI_0 and so on */
    uint8_t cce;
    uint8_t aggregation; /* 1, 2, 4 or 8 */
    uint8_t cfi;
    vl_payload payload;
} sniffer_row;

typedef enum { ITEM_RECORD, ITEM_SNIFFER_ROW, ITEM_ERROR } input_item_type;

/* Valid only during the call to the handler, which may change `record`. */
typedef struct {
    input_item_type type;
    uint64_t line;  /* where the item starts, from 1 */
    json_t *record; /* ITEM_RECORD: an object */
    sniffer_row row;
    const char *error; /* ITEM_ERROR: the cause, in valid UTF-8 and without the line number */
} input_item;

/* Returns false to stop the reading. */
typedef bool input_handler(const input_item *item, void *context);

/* Calls the handler for each item in order. What ends the reading early, such as a read error, is an item too. */
void input_read(FILE *stream, input_handler *handler, void *context);

#endif
