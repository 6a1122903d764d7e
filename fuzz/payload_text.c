/* A payload that is read from text, written out in bits or hex and read again, is the same payload. */
#include "input/payload_text.h"
#include "support/harness.h"

#include <string.h>
#include <verilte/bits.h>

static bool same(const vl_payload *a, const vl_payload *b)
{
    return a->size == b->size && a->bits.head == b->bits.head && a->bits.tail == b->bits.tail;
}

static void check_round_trips(const vl_payload *payload)
{
    REQUIRE(payload->size >= 1 && payload->size <= VL_MAX_BITS);
    char bits[VL_MAX_BITS];
    for (uint32_t k = 0; k < payload->size; k++) {
        bits[k] = vl_bits_test(payload->bits, k) ? '1' : '0';
    }
    vl_payload again;
    REQUIRE(payload_from_bits(bits, payload->size, &again) == NULL && same(payload, &again));

    char hex[VL_MAX_BITS / 4 + 1];
    (void)snprintf(hex, sizeof hex, "%016llx%016llX", (unsigned long long)payload->bits.head,
                   (unsigned long long)payload->bits.tail);
    REQUIRE(payload_from_hex(hex, (payload->size + 3U) / 4, &again) == NULL);
    REQUIRE(payload_cut(&again, payload->size) == NULL && same(payload, &again));
}

static size_t count_of(const char *set, const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        count += text[i] != '\0' && strchr(set, text[i]) != NULL;
    }
    return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = (const char *)data;
    vl_payload payload;
    if (payload_from_bits(text, size, &payload) == NULL) {
        REQUIRE(payload.size == count_of("01", text, size));
        check_round_trips(&payload);
    }
    if (payload_from_hex(text, size, &payload) != NULL) {
        return 0;
    }
    REQUIRE(payload.size == 4 * (count_of("0123456789abcdefABCDEF", text, size) - count_of("xX", text, size)));
    for (uint32_t cut_size = 0; cut_size <= VL_MAX_BITS + 1; cut_size++) {
        vl_payload cut = payload;
        if (payload_cut(&cut, cut_size) == NULL) {
            REQUIRE(cut.size == cut_size && payload.size - cut_size < 8);
            check_round_trips(&cut);
        }
    }
    return 0;
}
