/* A record's `info`: what the standard derives from a message. */
#ifndef CLI_DCI_INFO_H
#define CLI_DCI_INFO_H

#include <jansson.h>
#include <stdbool.h>
#include <verilte/dci_types.h>

/* The keys that apply to the message and that it settles. */
json_t *dci_info_to_json(const vl_dci_info *info);

/* False for an unknown key. Otherwise `value` is a new reference, or NULL if the key does not apply to the message.
   A JSON null, alone or in an array, stands for what this one message does not settle. */
bool dci_info_value(const vl_dci_info *info, const char *key, json_t **value);

bool dci_info_is_settled(const json_t *value);

#endif
