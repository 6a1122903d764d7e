#include "input/payload_text.h"

#include <criterion/criterion.h>
#include <string.h>

static vl_payload hex(const char *text)
{
    vl_payload payload;
    cr_assert_null(payload_from_hex(text, strlen(text), &payload), "%s", text);
    return payload;
}

Test(payload_text, hex_reads_alike_in_every_spelling, .description = "REQ-BITS-ORDER")
{
    const char *const spellings[] = {"0a1bfc",   "0A1BFC",         "0x0a1bfc",      "0X0A1bFc",
                                     "0a 1b fc", "0x0a 0x1b 0xfc", " 0x 0a1b\tfc ", "0a\u00A01bfc"};
    for (size_t i = 0; i < sizeof spellings / sizeof spellings[0]; i++) {
        const vl_payload payload = hex(spellings[i]);
        cr_expect(payload.size == 24 && payload.bits.head == 0x0A1BFC0000000000U && payload.bits.tail == 0, "%s",
                  spellings[i]);
    }
}

Test(payload_text, what_is_not_hex_is_refused_and_leaves_the_payload_alone)
{
    const char *const texts[] = {"", " ", "0x", "12g4", "1.2E+07", "-12", "120x34", "0x0x12", "0x4 0x20", "12\xC2"};
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        vl_payload payload = {.size = 7};
        cr_expect_not_null(payload_from_hex(texts[i], strlen(texts[i]), &payload), "%s", texts[i]);
        cr_expect_eq(payload.size, 7);
    }
}

Test(payload_text, bits_fill_from_the_top, .description = "REQ-BITS-ORDER")
{
    vl_payload payload;
    cr_assert_null(payload_from_bits("0101 1", 6, &payload));
    cr_expect(payload.size == 5 && payload.bits.head == 0x5800000000000000U);
    cr_expect_not_null(payload_from_bits("012", 3, &payload));
    cr_expect_not_null(payload_from_bits("01\0", 3, &payload));
    cr_expect_not_null(payload_from_bits(" ", 1, &payload));
}

Test(payload_text, the_limit_is_128_bits, .description = "REQ-BITS-STRING")
{
    char ones[VL_MAX_BITS + 1];
    memset(ones, '1', sizeof ones);
    vl_payload payload;
    cr_assert_null(payload_from_bits(ones, 128, &payload));
    cr_expect(payload.size == 128 && payload.bits.head == UINT64_MAX && payload.bits.tail == UINT64_MAX);
    cr_expect_not_null(payload_from_bits(ones, 129, &payload));
    cr_assert_null(payload_from_hex(ones, 32, &payload));
    cr_expect(payload.size == 128 && payload.bits.tail == 0x1111111111111111U);
    cr_expect_null(payload_cut(&payload, 128));
    cr_expect_not_null(payload_from_hex(ones, 33, &payload));
}

Test(payload_text, a_cut_takes_whole_digits_or_bytes_and_drops_only_zeros)
{
    const struct {
        const char *text;
        uint32_t size;
        bool fits;
    } cases[] = {{"ff8", 9, true},
                 {"ff80", 9, true},
                 {"ff", 9, false},
                 {"ff800", 9, false},
                 {"ffc", 9, false},
                 {"ff81", 9, false},
                 {"00", 0, false},
                 {"ff", 264, false},
                 {"ffffffffffffffff", 64, true},
                 {"ffffffffffffffff80", 65, true},
                 {"ffffffffffffffff81", 65, false}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        const vl_payload whole = hex(cases[i].text);
        vl_payload cut = whole;
        cr_expect_eq(payload_cut(&cut, cases[i].size) == NULL, cases[i].fits, "%s", cases[i].text);
        cr_expect_eq(cut.size, cases[i].fits ? cases[i].size : whole.size);
        cr_expect(cut.bits.head == whole.bits.head && cut.bits.tail == whole.bits.tail);
    }
}
