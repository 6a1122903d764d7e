#include "record/wire.h"

#include "input/payload_text.h"
#include "record/number.h"

#include <string.h>
#include <verilte/bits.h>

typedef const char *payload_reader(const char *text, size_t length, long_payload *payload);

static bool read_member(const char *key, const json_t *value, payload_reader *read, long_payload *payload, phrase *why)
{
    const char *cause = json_is_string(value) ? read(json_string_value(value), json_string_length(value), payload)
                                              : "it must be a string, which keeps leading zeros";
    if (cause == NULL) {
        return true;
    }
    const phrase given = phrase_of_json(value);
    return REFUSE(why, "wire.%s is %s: %s", key, given.text, cause);
}

static bool read_hex(const json_t *hex, uint32_t size, long_payload *payload, phrase *why)
{
    if (!read_member("hex", hex, long_payload_from_hex, payload, why)) {
        return false;
    }
    const char *cause = long_payload_cut(payload, size);
    return cause == NULL || REFUSE(why, "wire.hex does not go with wire.size %u: %s", size, cause);
}

static bool has_known_keys(json_t *wire, phrase *why)
{
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (wire, key, value) {
        if (strcmp(key, "bits") != 0 && strcmp(key, "hex") != 0 && strcmp(key, "size") != 0) {
            const phrase quoted = phrase_quoting(key, strlen(key));
            return REFUSE(why, "wire has the unknown key %s; a payload is bits, or hex and size", quoted.text);
        }
    }
    return true;
}

static bool read_wire(json_t *wire, long_payload *payload, phrase *why)
{
    const json_t *bits = json_object_get(wire, "bits");
    const json_t *hex = json_object_get(wire, "hex");
    const json_t *size_member = json_object_get(wire, "size");
    uint32_t size = 0;
    if (!has_known_keys(wire, why)) {
        return false;
    }
    if (size_member != NULL && !number_from_json(size_member, &size)) {
        const phrase given = phrase_of_json(size_member);
        return REFUSE(why, "wire.size is %s; it must be a whole number of bits", given.text);
    }
    if (bits == NULL) {
        if (hex == NULL) {
            return REFUSE(why, "wire has neither bits nor hex");
        }
        return size_member != NULL ? read_hex(hex, size, payload, why)
                                   : REFUSE(why, "wire.hex needs wire.size, the number of bits");
    }
    if (!read_member("bits", bits, long_payload_from_bits, payload, why)) {
        return false;
    }
    if (size_member != NULL && size != payload->size) {
        return REFUSE(why, "wire.size is %u, but wire.bits has %u", size, payload->size);
    }
    if (hex == NULL) {
        return true;
    }
    long_payload twin = {.limit = payload->limit};
    if (!read_hex(hex, payload->size, &twin, why)) {
        return false;
    }
    return memcmp(twin.words, payload->words, sizeof twin.words) == 0 ||
           REFUSE(why, "wire.bits and wire.hex are different payloads");
}

bool wire_from_json(json_t *wire, vl_payload *payload, phrase *why)
{
    long_payload read = {.limit = VL_MAX_BITS};
    if (!read_wire(wire, &read, why)) {
        return false;
    }
    *payload = long_payload_narrowed(&read);
    return true;
}

static bool is_empty(const json_t *wire)
{
    const json_t *bits = json_object_get(wire, "bits");
    return json_object_size(wire) == 1 && json_is_string(bits) && json_string_length(bits) == 0;
}

bool joined_wire_from_json(json_t *wire, vl_csi_joined *joined, phrase *why)
{
    long_payload read = {.limit = LONG_PAYLOAD_BITS};
    if (!is_empty(wire) && !read_wire(wire, &read, why)) {
        return false;
    }
    joined->size = (uint16_t)read.size;
    for (uint32_t k = 0; k < read.size; k++) {
        joined->bits[k] = long_payload_bit(&read, k);
    }
    return true;
}

json_t *joined_wire_to_json(const vl_csi_joined *joined)
{
    char bits[LONG_PAYLOAD_BITS + 1] = {0};
    for (uint32_t k = 0; k < joined->size; k++) {
        bits[k] = joined->bits[k] ? '1' : '0';
    }
    return json_pack("{ss}", "bits", bits);
}

json_t *wire_to_json(const vl_payload *payload)
{
    const phrase bits = wire_bits(payload, 0, payload->size);
    return json_pack("{ss}", "bits", bits.text);
}

phrase wire_bits(const vl_payload *payload, uint32_t first, uint32_t count)
{
    phrase bits = {0};
    for (uint32_t k = first; k < first + count && k < payload->size; k++) {
        bits.text[bits.length++] = vl_bits_test(payload->bits, k) ? '1' : '0';
    }
    return bits;
}

phrase wire_hex(const vl_payload *payload)
{
    phrase hex = {0};
    for (uint32_t k = 0; k < payload->size; k += 4) {
        const uint64_t word = k < 64 ? payload->bits.head : payload->bits.tail;
        phrase_add(&hex, "%x", (uint32_t)(word >> (60 - k % 64)) & 0xFU);
    }
    return hex;
}
