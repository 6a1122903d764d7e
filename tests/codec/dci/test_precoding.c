/* Precoding information and antenna ports. TS 36.212 5.3.3.1.3A to 5.3.3.1.8. */
#include "support/dci_check.h"

/* Consecutive values with one scheme and number of layers. With VL_PRECODING_TPMI the TPMI rises along them. */
typedef struct {
    uint8_t count, scheme, layers, first_tpmi;
} stretch;

#define ONE(scheme, layers)                                                                                            \
    {                                                                                                                  \
        1, VL_PRECODING_##scheme, layers, 0                                                                            \
    }
#define TPMIS(layers, first, last)                                                                                     \
    {                                                                                                                  \
        (last) - (first) + 1, VL_PRECODING_TPMI, layers, first                                                         \
    }

static const struct {
    uint8_t format, ports, codewords;
    stretch stretches[6];
} tables[] = {
    {VL_DCI_2,
     2,
     1,
     {ONE(TX_DIVERSITY, 2), TPMIS(1, 0, 3), ONE(REPORTED_PMI_COLUMN_1, 1), ONE(REPORTED_PMI_COLUMN_2, 1)}},
    {VL_DCI_2, 2, 2, {TPMIS(2, 1, 2), ONE(REPORTED_PMI, 2)}},
    {VL_DCI_2,
     4,
     1,
     {ONE(TX_DIVERSITY, 4), TPMIS(1, 0, 15), ONE(REPORTED_PMI, 1), TPMIS(2, 0, 15), ONE(REPORTED_PMI, 2)}},
    {VL_DCI_2,
     4,
     2,
     {TPMIS(2, 0, 15), ONE(REPORTED_PMI, 2), TPMIS(3, 0, 15), ONE(REPORTED_PMI, 3), TPMIS(4, 0, 15),
      ONE(REPORTED_PMI, 4)}},
    {VL_DCI_2A, 2, 1, {ONE(TX_DIVERSITY, 2)}},
    {VL_DCI_2A, 2, 2, {ONE(LARGE_DELAY_CDD, 2)}},
    {VL_DCI_2A, 4, 1, {ONE(TX_DIVERSITY, 4), ONE(LARGE_DELAY_CDD, 2)}},
    {VL_DCI_2A, 4, 2, {ONE(LARGE_DELAY_CDD, 2), ONE(LARGE_DELAY_CDD, 3), ONE(LARGE_DELAY_CDD, 4)}},
    {VL_DCI_4, 2, 1, {TPMIS(1, 0, 5)}},
    {VL_DCI_4, 2, 2, {TPMIS(2, 0, 0)}},
    {VL_DCI_4, 4, 1, {TPMIS(1, 0, 23), TPMIS(2, 0, 15)}},
    {VL_DCI_4, 4, 2, {TPMIS(2, 0, 15), TPMIS(3, 0, 11), TPMIS(4, 0, 0)}},
};

static vl_precoding expected_meaning(size_t table, uint32_t value)
{
    for (size_t i = 0; i < LENGTH(tables[table].stretches); i++) {
        const stretch part = tables[table].stretches[i];
        if (value < part.count) {
            return (vl_precoding){part.scheme, part.layers, (uint8_t)(part.first_tpmi + value)};
        }
        value -= part.count;
    }
    return (vl_precoding){VL_PRECODING_RESERVED, 0, 0};
}

/* The ports that do not count get the other number. */
static vl_dci_codec table_codec(size_t table)
{
    const uint8_t ports = tables[table].ports;
    const uint8_t other = (uint8_t)(6 - ports);
    const bool uplink = tables[table].format == VL_DCI_4;
    return CODEC(tables[table].format, 6, .ports = uplink ? other : ports, .ue_ports = uplink ? ports : other);
}

/* The first block is off unless there are two codewords. */
static vl_msg with_codewords(const vl_dci_codec *codec, uint32_t codewords, uint8_t id, uint32_t value)
{
    vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 6, [VL_DCI_TB1_MCS] = codewords - 1, [VL_DCI_TB2_MCS] = 4,
                     [VL_DCI_TB1_RV] = codec->config.format != VL_DCI_4);
    msg.field[id] = value;
    return msg;
}

Test(precoding, every_value_of_every_table, .description = "REQ-PRECODING")
{
    for (size_t table = 0; table < LENGTH(tables); table++) {
        const vl_dci_codec codec = table_codec(table);
        const uint8_t codewords = tables[table].codewords;
        for (uint32_t value = 0; value < 300; value++) {
            const vl_precoding expected = expected_meaning(table, value);
            CHECK(same_precoding(vl_dci_precoding(&codec, codewords, value), expected), "table %zu, %u", table, value);
            if (value <= plain_ones(width_in(&codec.layout, VL_DCI_PRECODING_INFO))) {
                const vl_msg msg = with_codewords(&codec, codewords, VL_DCI_PRECODING_INFO, value);
                CHECK(same_precoding(meaning_of(codec, msg).precoding, expected), "table %zu, %u", table, value);
            }
        }
    }
}

enum { UNTOUCHED = 999 };

static uint32_t expected_value(size_t table, vl_precoding meaning)
{
    for (uint32_t value = 0; value < 64 && meaning.scheme != VL_PRECODING_RESERVED; value++) {
        if (same_precoding(expected_meaning(table, value), meaning)) {
            return value;
        }
    }
    return UNTOUCHED;
}

Test(precoding, a_meaning_has_its_value_or_none, .description = "REQ-PRECODING REQ-API-STATUS")
{
    for (size_t table = 0; table < LENGTH(tables); table++) {
        const vl_dci_codec codec = table_codec(table);
        for (uint32_t i = 0; i < (VL_PRECODING_SCHEME_COUNT + 1) * 6 * 26; i++) {
            const vl_precoding meaning = {(uint8_t)(i / (6 * 26)), (uint8_t)(i / 26 % 6), (uint8_t)(i % 26)};
            uint32_t value = UNTOUCHED;
            const vl_status status = vl_dci_precoding_value(&codec, tables[table].codewords, meaning, &value);
            CHECK(value == expected_value(table, meaning), "table %zu, case %u", table, i);
            CHECK(status == (value == UNTOUCHED ? VL_NO_SUCH_PRECODING : VL_OK), "table %zu, case %u", table, i);
        }
    }
}

Test(precoding, other_formats_and_counts_of_codewords_have_no_table, .description = "REQ-PRECODING REQ-API-STATUS")
{
    const vl_precoding first_tpmi = {VL_PRECODING_TPMI, 1, 0};
    const vl_dci_codec without = CODEC(VL_DCI_2B, 25, .ports = 2);
    const vl_dci_codec with = CODEC(VL_DCI_2, 25, .ports = 2);
    uint32_t value = UNTOUCHED;
    cr_assert_eq(vl_dci_precoding(&without, 1, 1).scheme, VL_PRECODING_NONE);
    cr_assert_neq(vl_dci_precoding_value(&without, 1, first_tpmi, &value), VL_OK);
    for (uint8_t codewords = 0; codewords <= 3; codewords += 3) {
        cr_assert_eq(vl_dci_precoding(&with, codewords, 1).layers, 0);
        cr_assert_neq(vl_dci_precoding_value(&with, codewords, first_tpmi, &value), VL_OK);
    }
    cr_assert_eq(value, UNTOUCHED);
}

Test(precoding, formats_1b_and_1d_give_one_layer, .description = "REQ-PRECODING-1B")
{
    for (uint32_t i = 0; i < 4 + 16; i++) {
        const uint8_t ports = i < 4 ? 2 : 4;
        const uint8_t tpmi = (uint8_t)(i < 4 ? i : i - 4);
        const vl_precoding given = {VL_PRECODING_TPMI, 1, tpmi};
        const vl_dci_codec codec = CODEC(VL_DCI_1B, 25, .ports = ports);
        cr_assert(same_precoding(meaning_of(codec, MSG([VL_DCI_TPMI] = tpmi)).precoding, given));
        cr_assert(same_precoding(meaning_of(codec, MSG([VL_DCI_TPMI] = tpmi, [VL_DCI_PMI_CONFIRMATION] = 1)).precoding,
                                 (vl_precoding){VL_PRECODING_REPORTED_PMI, 1, 0}));
        const vl_msg full_power = MSG([VL_DCI_TPMI] = tpmi, [VL_DCI_DL_POWER_OFFSET] = 1);
        cr_assert(same_precoding(meaning_of(CODEC(VL_DCI_1D, 25, .ports = ports), full_power).precoding, given));
    }
    cr_assert_eq(meaning_of(CODEC(VL_DCI_1A, 25, .ports = 2), MSG(0)).precoding.scheme, VL_PRECODING_NONE);
}

/* Table 5.3.3.1.5C-1, by codewords and value. */
static vl_antenna_ports expected_ports(uint32_t codewords, uint32_t value)
{
    static const vl_antenna_ports table[2][8] = {
        {{7, 1, 0}, {7, 1, 1}, {8, 1, 0}, {8, 1, 1}, {7, 2, 0}, {7, 3, 0}, {7, 4, 0}, {0, 0, 0}},
        {{7, 2, 0}, {7, 2, 1}, {7, 3, 0}, {7, 4, 0}, {7, 5, 0}, {7, 6, 0}, {7, 7, 0}, {7, 8, 0}},
    };
    return codewords - 1 < 2 && value < 8 ? table[codewords - 1][value] : (vl_antenna_ports){0, 0, 0};
}

Test(antenna_ports, every_value_of_format_2c, .description = "REQ-ANTENNA-PORTS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_2C, 6);
    for (uint8_t codewords = 0; codewords <= 3; codewords++) {
        for (uint32_t value = 0; value < 300; value++) {
            const vl_antenna_ports expected = expected_ports(codewords, value);
            CHECK(same_ports(vl_dci_antenna_ports(codewords, value), expected), "%u, %u", codewords, value);
            if (value < 8 && (codewords == 1 || codewords == 2)) {
                const vl_msg msg = with_codewords(&codec, codewords, VL_DCI_ANTENNA_PORTS, value);
                CHECK(same_ports(meaning_of(codec, msg).antenna_ports, expected), "%u, %u", codewords, value);
            }
        }
    }
}

Test(antenna_ports, a_meaning_has_its_value_or_none, .description = "REQ-ANTENNA-PORTS REQ-API-STATUS")
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < 4000; i++) {
        const uint8_t codewords = (uint8_t)(i / 1000);
        const vl_antenna_ports meaning = {(uint8_t)(i / 100 % 10), (uint8_t)(i / 10 % 10), (uint8_t)(i % 10)};
        uint32_t value = UNTOUCHED;
        if (vl_dci_antenna_ports_value(codewords, meaning, &value) == VL_OK) {
            CHECK(meaning.layers > 0 && same_ports(expected_ports(codewords, value), meaning), "case %u", i);
            found++;
        } else {
            CHECK(value == UNTOUCHED, "case %u", i);
        }
    }
    cr_assert_eq(found, 7 + 8);
}

Test(antenna_ports, format_2b_takes_its_port_from_the_disabled_block, .description = "REQ-ANTENNA-PORTS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_2B, 6);
    for (uint32_t i = 0; i < 8; i++) {
        const uint8_t ndi[2] = {i & 1U, i >> 1 & 1U};
        const uint8_t n_scid = (uint8_t)(i / 4);
        const vl_msg both = MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_SCRAMBLING_ID] = n_scid, [VL_DCI_TB1_NDI] = ndi[0],
                                [VL_DCI_TB2_NDI] = ndi[1]);
        cr_assert(same_ports(meaning_of(codec, both).antenna_ports, (vl_antenna_ports){7, 2, n_scid}));
        for (uint32_t off = 0; off < 2; off++) {
            vl_msg msg = both;
            msg.field[off == 0 ? VL_DCI_TB1_RV : VL_DCI_TB2_RV] = 1;
            const vl_antenna_ports expected = {(uint8_t)(7 + ndi[off]), 1, n_scid};
            cr_assert(same_ports(meaning_of(codec, msg).antenna_ports, expected), "case %u, block %u", i, off);
        }
    }
}
