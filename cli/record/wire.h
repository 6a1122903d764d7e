/* A record's `wire`, where it is a payload. */
#ifndef CLI_RECORD_WIRE_H
#define CLI_RECORD_WIRE_H

#include "output/phrase.h"

#include <verilte/csi_types.h>

/* From `bits`, or from `hex` and `size`. Whichever of the three are there must agree. */
bool wire_from_json(json_t *wire, vl_payload *payload, phrase *why);

json_t *wire_to_json(const vl_payload *payload);

/* The same for CSI, which may be longer, and which may have no bits. */
bool joined_wire_from_json(json_t *wire, vl_csi_joined *joined, phrase *why);
json_t *joined_wire_to_json(const vl_csi_joined *joined);

/* `count` bits from `first` on, as 0 and 1. */
phrase wire_bits(const vl_payload *payload, uint32_t first, uint32_t count);

/* Left-aligned. */
phrase wire_hex(const vl_payload *payload);

#endif
