/* A csi record's `msg`: the fields of one cell's layout, by key. */
#ifndef CLI_CSI_MSG_H
#define CLI_CSI_MSG_H

#include "output/phrase.h"

#include <verilte/csi.h>

/* Takes exactly the fields that the report has, each with a value that fits. `path` is what errors call the object. */
bool csi_msg_from_json(const vl_csi_codec *codec, json_t *object, const char *path, vl_msg *msg, phrase *why);

json_t *csi_msg_to_json(const vl_csi_codec *codec, const vl_msg *msg);

/* The subband that a field is for, if it is in a list; else VL_CSI_NONE. */
uint8_t csi_list_place(const vl_csi_codec *codec, uint8_t id);

/* "pmi", "subband_pmi[3]" and so on. */
phrase csi_field_path(const vl_csi_codec *codec, uint8_t id);

#endif
