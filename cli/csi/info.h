/* A csi record's `info`: what the standard derives from one cell's report. */
#ifndef CLI_CSI_INFO_H
#define CLI_CSI_INFO_H

#include "csi/report.h"

/* The keys that apply to the report and that it settles. */
json_t *csi_info_to_json(const csi_cell *cell);

/* False for an unknown key. Otherwise `value` is a new reference, or NULL if the report does not give it. */
bool csi_info_value(const csi_cell *cell, const char *key, json_t **value);

/* The first and the last resource block of a subband that exists. */
typedef struct {
    uint32_t first, last;
} prb_span;

prb_span csi_subband_span(const csi_cell *cell, uint8_t subband);

#endif
