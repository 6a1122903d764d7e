#include "explain/typed_payload.h"

#include "input/payload_text.h"

#include <string.h>

/* The shell splits a payload with spaces into several operands. */
static bool join_operands(const arguments *given, phrase *text, phrase *why)
{
    for (size_t i = 0; i < given->operand_count; i++) {
        const size_t length = strlen(given->operands[i]);
        if (text->length + length + 1 >= PHRASE_CAPACITY) {
            return REFUSE(why, "the payload is too long: the limit is %d bits", VL_MAX_BITS);
        }
        memcpy(text->text + text->length, given->operands[i], length);
        text->length += length;
        if (i + 1 < given->operand_count) {
            text->text[text->length++] = ' ';
        }
    }
    return given->operand_count > 0 || REFUSE(why, "PAYLOAD is missing; give it in hex or as bits");
}

bool typed_payloads_read(const arguments *given, typed_payloads *typed, phrase *why)
{
    phrase text = {0};
    if (!join_operands(given, &text, why)) {
        return false;
    }
    *typed = (typed_payloads){0};
    vl_payload bits = {0};
    const bool binary = payload_from_bits(text.text, text.length, &bits) == NULL;
    if (binary && (given->size == 0 || given->size == bits.size)) {
        typed->ways[typed->count++] = (typed_payload){.payload = bits};
    }
    vl_payload hex = {0};
    const char *cause = payload_from_hex(text.text, text.length, &hex);
    if (cause == NULL && given->size != 0) {
        cause = payload_cut(&hex, given->size);
    }
    if (cause == NULL && (given->size == 0 || typed->count == 0)) {
        typed->ways[typed->count++] = (typed_payload){.payload = hex, .size_open = given->size == 0};
    }
    if (typed->count > 0) {
        return true;
    }
    if (binary) {
        return REFUSE(why, "the payload has %u bit%s, but --size is %u; as hex it has %s", bits.size, plural(bits.size),
                      given->size, cause);
    }
    const phrase quoted = phrase_quoting(text.text, text.length);
    return REFUSE(why, "the payload %s has %s", quoted.text, cause);
}

bool typed_payload_at_size(const typed_payload *typed, uint8_t size, vl_payload *payload)
{
    *payload = typed->payload;
    return typed->size_open ? payload_cut(payload, size) == NULL : payload->size == size;
}
