/* A payload as it was typed: it may be bits or hex, and hex does not tell its size. */
#ifndef CLI_EXPLAIN_TYPED_PAYLOAD_H
#define CLI_EXPLAIN_TYPED_PAYLOAD_H

#include "verbs/verb.h"

typedef struct {
    vl_payload payload;
    bool size_open; /* hex without --size: some zeros at the end may be filler */
} typed_payload;

/* One way to read the operands; or two, bits and then hex, if they are only 0 and 1 and there is no --size. */
typedef struct {
    size_t count;
    typed_payload ways[2];
} typed_payloads;

bool typed_payloads_read(const arguments *given, typed_payloads *typed, phrase *why);

/* The payload at that size, if it can have it. */
bool typed_payload_at_size(const typed_payload *typed, uint8_t size, vl_payload *payload);

#endif
