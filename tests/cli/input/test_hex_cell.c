#include "cli/input/reading.h"
#include "input/hex_cell.h"
#include "input/payload_text.h"
#include "support/random.h"

#include <criterion/criterion.h>
#include <string.h>

Test(hex_cell, every_spelling_gives_the_same_payload)
{
    const char *const cells[] = {"0D2AA0E0",  "0x0d2aa0e0", "0d 2a a0 e0",   "0x0D 0x2A 0xA0 0xE0",
                                 "'0d2aa0e0", "0d2aa0e",    "=\"0d2aa0e0\"", "\"=\"\"0d2aa0e0\"\"\""};
    for (size_t i = 0; i < sizeof cells / sizeof cells[0]; i++) {
        expect_items(with_cell(ROW_0, 20, cells[i]), ITEM_0);
    }
}

Test(hex_cell, a_spreadsheets_damage_is_named)
{
    /* 4059440 has the seven digits that 27 bits take, and would fit them. */
    const char *const cells[] = {"4059440",  "0x4059440", "888400",    "0",          "4.06E+06",
                                 "4,06E+06", "4E+06",     "4059440.0", "12000000000"};
    for (size_t i = 0; i < sizeof cells / sizeof cells[0]; i++) {
        expect_items(with_cell(ROW_0, 20, cells[i]), "1 ! column 20 (hex) *spreadsheet*\n");
    }
}

Test(hex_cell, digits_that_read_two_ways_are_refused_once_a_spreadsheet_has_shown)
{
    const char *row = with_cell(with_cell(ROW_0, 19, "31"), 20, "12345600");
    expect_items(row, "* 31:1234560000000000\n");
    char text[512];
    (void)snprintf(text, sizeof text, "%.*s20\n%s", (int)strlen(ROW_1C) - 4, ROW_1C, row);
    expect_items(text, "! *leading zeros*\n! *may have made from other hex*\n");
    expect_items(with_cell(row, 2, "17"), "! *may have made from other hex*\n");
    expect_items(with_cell(with_cell(ROW_0, 2, "17"), 20, "12345600"), "* 27:1234560000000000\n");
}

/* Hex that a spreadsheet would take for a number: decimal digits, rich in zeros, with at most one e. */
static bool draw_numeric_hex(uint64_t *seed, uint32_t size, table_cell *cell, vl_payload *payload)
{
    *cell = (table_cell){.length = (size_t)(size + 7) / 8 * 2};
    for (size_t i = 0; i < cell->length; i++) {
        cell->text[i] = (char)('0' + (random_below(seed, 2) == 0 ? 0 : random_below(seed, 10)));
    }
    if (cell->length > 2 && random_below(seed, 2) == 0) {
        cell->text[1 + random_below(seed, (uint32_t)cell->length - 2)] = 'e';
    }
    return payload_from_hex(cell->text, cell->length, payload) == NULL && payload_cut(payload, size) == NULL;
}

Test(hex_cell, no_number_format_turns_one_payload_into_another)
{
    uint64_t seed = 5;
    uint32_t kept = 0;
    uint32_t refused = 0;
    for (int round = 0; round < 60000; round++) {
        const uint32_t size = 8 + random_below(&seed, 57);
        table_cell cell;
        vl_payload truth;
        if (!draw_numeric_hex(&seed, size, &cell, &truth)) {
            continue;
        }
        table_cell saved[4];
        (void)snprintf(saved[0].text, sizeof saved[0].text, "%.14e", strtod(cell.text, NULL));
        const double number = strtod(saved[0].text, NULL);
        (void)snprintf(saved[1].text, sizeof saved[1].text, "%.0f", number);
        (void)snprintf(saved[2].text, sizeof saved[2].text, "%.1f", number);
        (void)snprintf(saved[3].text, sizeof saved[3].text, "%.11G", number);
        for (size_t i = 0; i < 4; i++) {
            saved[i].length = strlen(saved[i].text);
            bool retyped = true;
            vl_payload read;
            const bool accepted = hex_cell_read(&saved[i], size, &retyped, &read) == NULL;
            kept += accepted;
            refused += !accepted;
            if (accepted && read.bits.head != truth.bits.head) {
                cr_assert_fail("%s of %u bits was saved as %s", cell.text, size, saved[i].text);
            }
        }
    }
    cr_expect(kept > 1000 && refused > 1000);
}
