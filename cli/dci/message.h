/* One payload, read under one configuration. */
#ifndef CLI_DCI_MESSAGE_H
#define CLI_DCI_MESSAGE_H

#include "dci/setup.h"

#include <verilte/timeline.h>

typedef struct {
    dci_setup setup;
    vl_payload payload;
    vl_msg msg;
    vl_dci_info info;
    bool read; /* `msg` and `info` are filled */
    vl_confirmation confirmation;
    json_t *confirmed_id; /* borrowed; NULL if there is no report, or it has no id */
} dci_message;

/* Fills `msg` and `info` from `setup` and `payload`. Refuses a wrong size or 0/1A flag. */
bool dci_message_read(dci_message *message, phrase *why);

/* Sets `cfg`, `msg`, `wire` and `info` in an object. */
void dci_message_to_json(const dci_message *message, json_t *object);

/* Why the size of a payload is wrong. */
void dci_add_size_cause(phrase *text, const dci_setup *setup, const vl_payload *payload);

#endif
