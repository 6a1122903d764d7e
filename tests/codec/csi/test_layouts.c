/* Which reports exist, and their bits. */
#include "support/csi_check.h"
#include "support/csi_model.h"
#include "support/random.h"

#include <string.h>

#define F(name, value) [VL_CSI_##name] = (value)

static void check_report(const vl_csi_codec *codec, uint64_t *seed)
{
    const vl_csi_config c = codec->config;
    const vl_layout *layout = &codec->layout;
    CHECK(layout->size == model_report_size(c) && layout->used == layout->size,
          "mode %u, type %u, %u RB, %u ports, rank %u", c.mode, c.type, c.n_rb_dl, c.ports, c.rank);
    const vl_bits noise = {random_word(seed), random_word(seed)};
    const vl_payload sent = {plain_common(noise, plain_run(0, layout->size)), layout->size};
    vl_msg msg;
    vl_payload again;
    CHECK(vl_unpack(layout, &sent, &msg) == VL_OK && vl_pack(layout, &msg, &again) == VL_OK, "");
    CHECK(plain_same(again.bits, sent.bits), "");
}

Test(csi_layouts, every_report_has_its_size_and_inverts, .description = "REQ-CSI-FIELDS REQ-CSI-CONFIG")
{
    uint64_t seed = 3;
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        uint32_t reports = 0;
        for (uint32_t i = 0; i < VL_CSI_MODE_COUNT * VL_CSI_TYPE_COUNT * 4 * 8; i++) {
            const vl_csi_config config = {.mode = (uint8_t)(i / 32 % VL_CSI_MODE_COUNT),
                                          .type = (uint8_t)(i / 32 / VL_CSI_MODE_COUNT),
                                          .n_rb_dl = (uint8_t)n_rb,
                                          .ports = (uint8_t)(1U << i / 8 % 4),
                                          .rank = (uint8_t)(1 + i % 8)};
            vl_csi_codec codec;
            if (vl_csi_init(&codec, &config) == VL_OK) {
                check_report(&codec, &seed);
                reports++;
            }
        }
        /* Pairs of ports and rank: 32 without PMI, 24 for an RI, 14 with PMI, 6 with at most 4 ports, 8 with 8. */
        const uint32_t wideband = 8 * 24 + 2 * 32 + 2 * 6 + 6 * 8;
        const uint32_t with_subbands = 3 * 32 + 3 * 14 + 6 + 8;
        CHECK(reports == wideband + (n_rb >= 8 ? with_subbands : 0), "%u at %u RB", reports, n_rb);
    }
}

/* Table 6 of EP 2266218, with the standard's field widths in place of the patent's. */
Test(csi_layouts, the_36_sizes_with_pmi_on_pusch, .description = "REQ-CSI-FIELDS")
{
    static const uint8_t modes[] = {VL_CSI_MODE_1_2, VL_CSI_MODE_2_2, VL_CSI_MODE_3_1};
    static const uint8_t bands[] = {25, 50, 100};
    static const uint8_t sizes[6][6] = {{18, 32, 22, 40, 30, 56}, {15, 36, 17, 44, 21, 60}, {19, 23, 23, 27, 28, 32},
                                        {23, 29, 27, 33, 32, 38}, {20, 22, 24, 26, 32, 34}, {37, 40, 45, 48, 61, 64}};
    for (uint8_t row = 0; row < 6; row++) {
        for (uint8_t column = 0; column < 6; column++) {
            const vl_csi_config config = {.mode = modes[row / 2],
                                          .type = VL_CSI_APERIODIC,
                                          .n_rb_dl = bands[column / 2],
                                          .ports = column % 2 == 0 ? 2 : 4,
                                          .rank = row % 2 == 0 ? 1 : 2};
            cr_expect_eq(csi_codec_of(config).layout.size, sizes[row][column], "row %u, column %u", row, column);
        }
    }
}

Test(csi_layouts, aperiodic_fields_are_in_the_order_of_the_tables, .description = "REQ-CSI-FIELDS")
{
    expect_report_wire(APERIODIC(1_2, 11, .ports = 2, .rank = 2),
                       MSG(F(WIDEBAND_CQI_0, 9), F(WIDEBAND_CQI_1, 3), F(SUBBAND_PMI, 1), 1, 0), "1001 0011 1 1 0");
    expect_report_wire(APERIODIC(2_0, 15), MSG(F(WIDEBAND_CQI_0, 7), F(DIFFERENTIAL_CQI_0, 2), F(POSITIONS, 41)),
                       "0111 10 101001");
    expect_report_wire(APERIODIC(2_2, 8, .ports = 4, .rank = 3),
                       MSG(F(WIDEBAND_CQI_0, 8), F(DIFFERENTIAL_CQI_0, 1), F(WIDEBAND_CQI_1, 6),
                           F(DIFFERENTIAL_CQI_1, 2), F(POSITIONS, 3), F(WIDEBAND_PMI, 12), F(SUBBAND_PMI, 5)),
                       "1000 01 0110 10 11 1100 0101");
    expect_report_wire(APERIODIC(3_0, 11, .ports = 2, .rank = 2),
                       MSG(F(WIDEBAND_CQI_0, 5), F(DIFFERENTIAL_CQI_0, 1), 2, 3), "0101 01 10 11");
    expect_report_wire(APERIODIC(3_1, 8, .ports = 2, .rank = 2),
                       MSG(F(WIDEBAND_CQI_0, 12), F(DIFFERENTIAL_CQI_0, 1), 2, F(WIDEBAND_CQI_1, 4),
                           F(DIFFERENTIAL_CQI_1, 3), 0, F(WIDEBAND_PMI, 1)),
                       "1100 01 10 0100 11 00 1");
}

Test(csi_layouts, periodic_fields_are_in_the_order_of_the_tables, .description = "REQ-CSI-FIELDS")
{
    expect_report_wire(PERIODIC(1_0, 4, 6), MSG(F(WIDEBAND_CQI_0, 13)), "1101");
    expect_report_wire(PERIODIC(1_1, 2, 6, .ports = 4, .rank = 2),
                       MSG(F(WIDEBAND_CQI_0, 8), F(SPATIAL_DIFFERENTIAL_CQI, 6), F(WIDEBAND_PMI, 3)), "1000 110 0011");
    expect_report_wire(PERIODIC(2_0, 1, 50, .ports = 2, .rank = 2), MSG(F(SUBBAND_CQI, 3), F(SUBBAND_LABEL, 2)),
                       "0011 10");
    expect_report_wire(PERIODIC(2_1, 1, 15, .ports = 2, .rank = 2),
                       MSG(F(SUBBAND_CQI, 3), F(SPATIAL_DIFFERENTIAL_CQI, 4), F(SUBBAND_LABEL, 1)), "0011 100 1");
    expect_report_wire(PERIODIC(1_1, 3, 6, .ports = 4, .max_layers = 2), MSG(F(RI, 1)), "1");
    expect_report_wire(PERIODIC(2_0, 3, 25, .ports = 4), MSG(F(RI, 2)), "10");
    expect_report_wire(PERIODIC(3_1, 3, 25, .ports = 8), MSG(F(RI, 4)), "100");
}

/* TS 36.212 Tables 5.2.2.6.1-1A, 5.2.2.6.2-2A and 5.2.2.6.3-2A. */
Test(csi_layouts, aperiodic_reports_of_8_ports, .description = "REQ-CSI-FIELDS")
{
    expect_report_wire(APERIODIC(1_2, 8, .ports = 8, .rank = 4),
                       MSG(F(WIDEBAND_CQI_0, 9), F(WIDEBAND_CQI_1, 3), F(FIRST_PMI, 2), F(SUBBAND_PMI, 6), 1),
                       "1001 0011 10 110 001");
    expect_report_wire(APERIODIC(1_2, 110, .ports = 8, .rank = 8), MSG(F(WIDEBAND_CQI_0, 9), F(WIDEBAND_CQI_1, 3)),
                       "1001 0011");
    expect_report_wire(APERIODIC(3_1, 8, .ports = 8),
                       MSG(F(WIDEBAND_CQI_0, 12), F(DIFFERENTIAL_CQI_0, 1), 2, F(FIRST_PMI, 14), F(WIDEBAND_PMI, 1)),
                       "1100 01 10 1110 0001");
    expect_report_wire(APERIODIC(2_2, 8, .ports = 8, .rank = 3),
                       MSG(F(WIDEBAND_CQI_0, 8), F(DIFFERENTIAL_CQI_0, 1), F(WIDEBAND_CQI_1, 6),
                           F(DIFFERENTIAL_CQI_1, 2), F(POSITIONS, 3), F(FIRST_PMI, 1), F(WIDEBAND_PMI, 12),
                           F(SUBBAND_PMI, 5)),
                       "1000 01 0110 10 11 01 1100 0101");
    const vl_layout largest = csi_codec_of(APERIODIC(3_1, 110, .ports = 8, .rank = 2)).layout;
    cr_expect(largest.size == 72 && largest.count == VL_MAX_FIELDS);
}

/* TS 36.212 Tables 5.2.3.3.1-2A, -2B and -3A, and 5.2.3.3.2-2B, -3B and -4A. */
Test(csi_layouts, periodic_reports_of_8_ports, .description = "REQ-CSI-FIELDS")
{
    expect_report_wire(PERIODIC(2_1, 1A, 50, .ports = 8),
                       MSG(F(SUBBAND_CQI, 9), F(SUBBAND_PMI, 7), F(SUBBAND_LABEL, 2)), "1001 0111 10");
    expect_report_wire(PERIODIC(2_1, 1A, 15, .ports = 8, .rank = 4),
                       MSG(F(SUBBAND_CQI, 9), F(SPATIAL_DIFFERENTIAL_CQI, 1), F(SUBBAND_PMI, 2), F(SUBBAND_LABEL, 1)),
                       "1001 001 10 1");
    expect_report_wire(PERIODIC(2_1, 2A, 50, .ports = 8, .rank = 2), MSG(F(FIRST_PMI, 11)), "1011");
    expect_report_wire(PERIODIC(2_1, 2A, 50, .ports = 8, .rank = 8), MSG(0), "");
    expect_report_wire(PERIODIC(1_1, 2B, 50, .ports = 8, .rank = 4),
                       MSG(F(WIDEBAND_CQI_0, 2), F(SPATIAL_DIFFERENTIAL_CQI, 7), F(WIDEBAND_PMI, 4)), "0010 111 100");
    expect_report_wire(PERIODIC(1_1, 2C, 50, .ports = 8),
                       MSG(F(WIDEBAND_CQI_0, 2), F(FIRST_PMI, 4), F(WIDEBAND_PMI, 1)), "0010 100 1");
    expect_report_wire(PERIODIC(1_1, 2C, 50, .ports = 8, .rank = 3),
                       MSG(F(WIDEBAND_CQI_0, 2), F(SPATIAL_DIFFERENTIAL_CQI, 6), F(FIRST_PMI, 1), F(WIDEBAND_PMI, 3)),
                       "0010 110 1 011");
    expect_report_wire(PERIODIC(1_1, 5, 50, .ports = 8, .max_layers = 2), MSG(F(RI_FIRST_PMI, 12)), "1100");
    expect_report_wire(PERIODIC(1_1, 5, 50, .ports = 8, .max_layers = 4), MSG(F(RI_FIRST_PMI, 19)), "10011");
    expect_report_wire(PERIODIC(2_1, 6, 50, .ports = 8, .max_layers = 4), MSG(F(RI, 1), F(PTI, 0)), "01 0");
    expect_report_wire(PERIODIC(2_1, 6, 50, .ports = 8), MSG(F(RI, 6), F(PTI, 1)), "110 1");
}

Test(csi_layouts, a_bad_configuration_is_named_and_writes_nothing, .description = "REQ-CSI-CONFIG REQ-API-STATUS")
{
    const struct {
        vl_csi_config config;
        vl_status status;
    } cases[] = {
        {APERIODIC(COUNT, 50), VL_BAD_CSI_MODE},
        {APERIODIC(1_1, 50, .ports = 2), VL_BAD_REPORT_TYPE},
        {PERIODIC(1_0, 2, 50, .ports = 2), VL_BAD_REPORT_TYPE},
        {PERIODIC(1_0, COUNT, 50), VL_BAD_REPORT_TYPE},
        {PERIODIC(1_0, 4, 5), VL_BAD_N_RB_DL},
        {PERIODIC(1_0, 4, 111), VL_BAD_N_RB_DL},
        {APERIODIC(3_0, 7), VL_NEEDS_SUBBANDS},
        {PERIODIC(2_0, 1, 7), VL_NEEDS_SUBBANDS},
        {APERIODIC(3_0, 50, .ports = 3), VL_BAD_CSI_PORTS},
        {APERIODIC(3_1, 50), VL_BAD_CSI_PORTS},
        {PERIODIC(1_0, 3, 50), VL_BAD_CSI_PORTS},
        {PERIODIC(1_1, 2, 50, .ports = 8), VL_BAD_CSI_PORTS},
        {PERIODIC(1_1, 2B, 50, .ports = 4), VL_BAD_CSI_PORTS},
        {PERIODIC(1_1, 3, 50, .ports = 2, .max_layers = 4), VL_BAD_MAX_LAYERS},
        {PERIODIC(1_1, 3, 50, .ports = 4, .max_layers = 1), VL_BAD_MAX_LAYERS},
        {APERIODIC(3_1, 50, .ports = 2, .rank = 3), VL_BAD_RANK},
        {APERIODIC(3_1, 50, .ports = 4, .rank = 3, .max_layers = 2), VL_BAD_RANK},
        {APERIODIC(3_0, 50, .rank = 9), VL_BAD_RANK},
        {APERIODIC(3_0, 50, .transmission_mode = 10), VL_BAD_TRANSMISSION_MODE},
        {PERIODIC(2_0, 1, 50, .bandwidth_part = 3, .bandwidth_part_known = true), VL_BAD_BANDWIDTH_PART},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        vl_csi_codec codec = csi_codec_of(APERIODIC(2_0, 25));
        const vl_csi_codec before = codec;
        cr_expect_eq(vl_csi_init(&codec, &cases[i].config), cases[i].status, "case %zu", i);
        cr_expect_eq(memcmp(&codec, &before, sizeof codec), 0, "case %zu", i);
    }
}

Test(csi_layouts, names_end_where_the_constants_do, .description = "REQ-API-NAMES")
{
    const vl_csi_codec codec = csi_codec_of(APERIODIC(2_2, 25, .ports = 2));
    for (uint32_t i = 0; i <= UINT8_MAX; i++) {
        const vl_field_name name = vl_csi_field_name(&codec, (uint8_t)i);
        cr_assert_eq(name.key != NULL && name.title != NULL && name.clause != NULL, i < VL_CSI_FIELD_COUNT);
        cr_assert_eq(vl_csi_mode_name((uint8_t)i) != NULL, i < VL_CSI_MODE_COUNT);
        cr_assert_eq(vl_csi_type_name((uint8_t)i) != NULL, i < VL_CSI_APERIODIC);
    }
    cr_expect_str_eq(vl_csi_field_name(&codec, VL_CSI_DIFFERENTIAL_CQI_0 + 13).key, "subband_differential_cqi_cw0");
    cr_expect_str_eq(vl_csi_field_name(&codec, VL_CSI_WIDEBAND_PMI).key, "wideband_pmi");
}
