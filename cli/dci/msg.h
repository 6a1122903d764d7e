/* A record's `msg`: the fields of a layout, by key. */
#ifndef CLI_DCI_MSG_H
#define CLI_DCI_MSG_H

#include "output/phrase.h"

#include <verilte/dci.h>

typedef struct {
    const vl_layout *layout; /* the one of the codec's two that the keys belong to */
    vl_msg msg;
    vl_payload payload;
} dci_packed;

/* Takes exactly the fields that the configuration has, each with a value that fits. */
bool dci_msg_pack(const vl_dci_codec *codec, json_t *object, dci_packed *packed, phrase *why);

json_t *dci_msg_to_json(const vl_dci_codec *codec, const vl_msg *msg);

const char *dci_field_key(const vl_dci_codec *codec, uint8_t id);

#endif
