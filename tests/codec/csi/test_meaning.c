/* CQIs, ranks and codebook indices. */
#include "support/csi_check.h"

#include <stdio.h>

/* "9", "9-15", "none" for a difference that leads nowhere, or "absent". */
static void expect_cqi(vl_csi_config config, vl_msg msg, uint8_t codeword, uint8_t where, const char *expected)
{
    const vl_csi_codec codec = csi_codec_of(config);
    vl_cqi_range range = {99, 99};
    const vl_status status = vl_csi_cqi(&codec, &msg, codeword, where, &range);
    char text[16];
    if (status == VL_OK) {
        (void)snprintf(text, sizeof text, range.least == range.most ? "%u" : "%u-%u", range.least, range.most);
    } else {
        cr_expect(range.least == 99 && range.most == 99 && (status == VL_NO_SUCH_CQI || status == VL_NOT_IN_REPORT));
        (void)snprintf(text, sizeof text, "%s", status == VL_NO_SUCH_CQI ? "none" : "absent");
    }
    cr_expect_str_eq(text, expected, "%s, not %s, for codeword %u at %u", text, expected, codeword, where);
}

/* TS 36.213 Table 7.2.1-2. */
Test(csi_meaning, each_subband_differs_from_its_own_codeword, .description = "REQ-CSI-CQI")
{
    const vl_csi_config config = APERIODIC(3_1, 15, .ports = 2, .rank = 2);
    static const char *const expected[][4] = {{"9", "10", "11-15", "0-8"}, {"0-14", "none", "none", "15"}};
    const vl_msg msg = report_of(config, "1001 00 01 10 11  1111 11 10 01 00  0");
    for (uint8_t i = 0; i < 8; i++) {
        expect_cqi(config, msg, i / 4, i % 4, expected[i / 4][i % 4]);
    }
    expect_cqi(config, msg, 1, VL_CSI_WIDEBAND, "15");
    expect_cqi(config, msg, 0, 4, "absent");
    expect_cqi(config, msg, 0, VL_CSI_SELECTED, "absent");
    expect_cqi(config, msg, 2, 0, "absent");
    expect_cqi(APERIODIC(3_0, 15), MSG([VL_CSI_DIFFERENTIAL_CQI_0] = 3), 0, 0, "none");
    expect_cqi(APERIODIC(3_0, 15, .ports = 2, .rank = 2), msg, 1, 0, "absent");
}

/* TS 36.213 Table 7.2.1-4. */
Test(csi_meaning, the_best_subbands_have_offsets_of_their_own, .description = "REQ-CSI-CQI")
{
    static const char *const expected[][4] = {{"0-10", "11", "12", "13-15"}, {"0-14", "15", "none", "none"}};
    for (uint32_t value = 0; value < 4; value++) {
        const vl_msg msg = MSG([VL_CSI_WIDEBAND_CQI_0] = 9, [VL_CSI_DIFFERENTIAL_CQI_0] = value,
                               [VL_CSI_WIDEBAND_CQI_1] = 13, [VL_CSI_DIFFERENTIAL_CQI_1] = value);
        expect_cqi(APERIODIC(2_0, 25), msg, 0, VL_CSI_SELECTED, expected[0][value]);
        expect_cqi(APERIODIC(2_2, 25, .ports = 4, .rank = 4), msg, 1, VL_CSI_SELECTED, expected[1][value]);
    }
}

/* TS 36.213 Table 7.2-2. */
Test(csi_meaning, the_spatial_offset_is_codeword_0_less_codeword_1, .description = "REQ-CSI-CQI")
{
    static const char *const expected[] = {"9", "8", "7", "0-6", "13-15", "12", "11", "10"};
    for (uint32_t value = 0; value < 8; value++) {
        const vl_msg wide = MSG([VL_CSI_WIDEBAND_CQI_0] = 9, [VL_CSI_SPATIAL_DIFFERENTIAL_CQI] = value);
        const vl_msg narrow = MSG([VL_CSI_SUBBAND_CQI] = 9, [VL_CSI_SPATIAL_DIFFERENTIAL_CQI] = value);
        expect_cqi(PERIODIC(1_1, 2, 6, .ports = 2, .rank = 2), wide, 0, VL_CSI_WIDEBAND, "9");
        expect_cqi(PERIODIC(1_1, 2, 6, .ports = 2, .rank = 2), wide, 1, VL_CSI_WIDEBAND, expected[value]);
        expect_cqi(PERIODIC(2_1, 1A, 25, .ports = 8, .rank = 5), narrow, 1, VL_CSI_SELECTED, expected[value]);
    }
    expect_cqi(PERIODIC(2_1, 2A, 25, .ports = 8, .rank = 2), MSG(0), 1, VL_CSI_WIDEBAND, "absent");
}

static void expect_indices(vl_csi_info info, const char *by_prb)
{
    char text[VL_MAX_RB + 2] = {0};
    for (uint32_t prb = 0; prb <= info.n_rb_dl; prb++) {
        const uint8_t index = vl_csi_index_at(&info, (uint8_t)prb);
        text[prb] = "0123456789abcdef."[index == VL_CSI_NONE ? 16 : index];
    }
    cr_expect_str_eq(text, by_prb);
}

/* Each string ends with the first PRB outside the band. */
Test(csi_meaning, each_prb_has_the_precoder_of_its_subband, .description = "REQ-CSI-PMI")
{
    expect_indices(report_meaning(APERIODIC(1_2, 11, .ports = 2), "0000 11 00 10"), "33330000222.");
    expect_indices(report_meaning(APERIODIC(1_2, 11, .ports = 2, .rank = 2), "0000 0000 1 0 1"), "22221111222.");
    expect_indices(report_meaning(APERIODIC(3_1, 8, .ports = 4), "0000 00 00 1100"), "cccccccc.");
    expect_indices(report_meaning(PERIODIC(1_1, 2, 6, .ports = 2, .rank = 2), "0000 000 0"), "111111.");
    expect_indices(report_meaning(APERIODIC(3_0, 8), "0000 00 00"), ".........");
    /* Subbands 0, 2 and 5 of 6: C(5,3) + C(3,2) + 0 is 13. There are 20 sets. */
    expect_indices(report_meaning(APERIODIC(2_2, 11, .ports = 4), "0000 00 01101 0001 1010"), "aa11aa1111a.");
    expect_indices(report_meaning(APERIODIC(2_2, 11, .ports = 4), "0000 00 10100 0001 1010"), "............");
    const vl_csi_config second_part =
        PERIODIC(2_1, 1A, 15, .ports = 8, .bandwidth_part = 1, .bandwidth_part_known = true);
    expect_indices(report_meaning(second_part, "0000 0111 0"), "........7777....");
}

Test(csi_meaning, the_rank_is_reported_or_assumed_or_unknown, .description = "REQ-CSI-RANK")
{
    cr_expect_eq(report_meaning(PERIODIC(1_0, 3, 6, .ports = 2), "1").rank, 2);
    cr_expect_eq(report_meaning(PERIODIC(1_1, 3, 6, .ports = 4, .rank = 4), "10").rank, 3);
    cr_expect_eq(report_meaning(PERIODIC(1_1, 3, 6, .ports = 8), "111").rank, 8);
    cr_expect_eq(report_meaning(PERIODIC(2_1, 6, 25, .ports = 8), "100 1").rank, 5);
    cr_expect_eq(report_meaning(PERIODIC(1_1, 2, 6, .ports = 4, .rank = 3), "0000 000 0000").rank, 3);
    cr_expect_eq(report_meaning(PERIODIC(1_0, 4, 6, .ports = 2, .rank = 2), "0000").rank, 0);
}

static vl_csi_info meaning_with(vl_csi_config config, vl_msg msg)
{
    const vl_csi_codec codec = csi_codec_of(config);
    vl_csi_info info;
    cr_assert_eq(vl_csi_interpret(&codec, &msg, &info), VL_OK);
    return info;
}

/* TS 36.213 Table 7.2.2-1E. */
Test(csi_meaning, type_5_joins_rank_and_first_pmi, .description = "REQ-CSI-RANK REQ-CSI-PMI")
{
    static const char ranks[] = "11111111222222223344556677800000";
    static const uint8_t i1[] = {0, 2, 4, 6, 8, 10, 12, 14, 0, 2, 4, 6, 8, 10, 12, 14, 0, 2, 0, 2, 0, 2, 0, 2, 0, 2, 0};
    for (uint32_t value = 0; value < 32; value++) {
        const vl_csi_info info = meaning_with(PERIODIC(1_1, 5, 6, .ports = 8), MSG([VL_CSI_RI_FIRST_PMI] = value));
        cr_expect_eq(info.rank, ranks[value] - '0', "%u", value);
        cr_expect_eq(info.first_index, value < LENGTH(i1) ? i1[value] : VL_CSI_NONE, "%u", value);
    }
}

typedef struct {
    uint8_t count, indices[16];
} codebook_row;

/* `member` is where the info has the index that the field `id` stands for. */
static void expect_row(vl_csi_config config, uint8_t id, size_t member, codebook_row row)
{
    const vl_csi_codec codec = csi_codec_of(config);
    cr_assert_eq(1U << width_in(&codec.layout, id), row.count, "rank %u", config.rank);
    for (uint32_t pmi = 0; pmi < row.count; pmi++) {
        vl_msg msg = {{0}};
        msg.field[id] = pmi;
        const vl_csi_info info = meaning_with(config, msg);
        cr_expect_eq(((const uint8_t *)&info)[member], row.indices[pmi], "rank %u, PMI %u", config.rank, pmi);
    }
}

/* TS 36.213 Tables 7.2.2-1D and 7.2.2-1F, by rank. */
Test(csi_meaning, types_2c_and_1a_subsample_the_codebook, .description = "REQ-CSI-PMI")
{
    const codebook_row evens = {8, {0, 2, 4, 6, 8, 10, 12, 14}};
    const codebook_row four = {4, {0, 1, 2, 3}};
    const codebook_row one = {1, {0}};
    const codebook_row first[] = {evens, evens, {2, {0, 2}}, {2, {0, 2}}, four, four, four, one};
    const codebook_row second[] = {
        {2, {0, 2}}, {2, {0, 1}}, {8, {0, 1, 2, 3, 8, 9, 10, 11}}, {8, {0, 1, 2, 3, 4, 5, 6, 7}}, one, one, one, one};
    const codebook_row subband[] = {{16, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}},
                                    {4, {0, 2, 4, 6}},
                                    {4, {2, 3, 10, 11}},
                                    {4, {0, 2, 4, 6}},
                                    one,
                                    one,
                                    one,
                                    one};
    for (uint8_t i = 0; i < 8; i++) {
        const vl_csi_config both = PERIODIC(1_1, 2C, 25, .ports = 8, .rank = (uint8_t)(i + 1));
        expect_row(both, VL_CSI_FIRST_PMI, offsetof(vl_csi_info, first_index), first[i]);
        expect_row(both, VL_CSI_WIDEBAND_PMI, offsetof(vl_csi_info, wideband_index), second[i]);
        expect_row(PERIODIC(2_1, 1A, 25, .ports = 8, .rank = both.rank), VL_CSI_SUBBAND_PMI,
                   offsetof(vl_csi_info, selected_index), subband[i]);
    }
    expect_row(PERIODIC(2_1, 2A, 25, .ports = 8, .rank = 3), VL_CSI_FIRST_PMI, offsetof(vl_csi_info, first_index),
               four);
}

Test(csi_meaning, only_the_reports_own_fields_are_read, .description = "REQ-BITS-FIT REQ-API-STATUS")
{
    const vl_csi_codec codec = csi_codec_of(PERIODIC(1_1, 2C, 6, .ports = 8, .rank = 8));
    vl_csi_info info = meaning_with(codec.config, MSG([VL_CSI_FIRST_PMI] = UINT32_MAX, [VL_CSI_WIDEBAND_PMI] = 77));
    cr_expect(info.first_index == 0 && info.wideband_index == 0);
    vl_cqi_range range;
    info.rank = 99;
    cr_expect_eq(vl_csi_interpret(&codec, &MSG([VL_CSI_WIDEBAND_CQI_0] = 16), &info), VL_VALUE_TOO_WIDE);
    cr_expect_eq(vl_csi_cqi(&codec, &MSG([VL_CSI_WIDEBAND_CQI_0] = 16), 0, VL_CSI_WIDEBAND, &range), VL_VALUE_TOO_WIDE);
    cr_expect_eq(info.rank, 99);
}
