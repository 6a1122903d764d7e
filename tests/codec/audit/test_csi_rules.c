/* What one CSI report can get wrong. */
#include "support/csi_check.h"

#include <verilte/audit.h>

/* The report breaks this rule alone, or none for NULL. Returns the field at fault. */
static uint8_t expect_report_breaks(vl_csi_config config, const char *bits, const char *rule)
{
    const vl_csi_codec codec = csi_codec_of(config);
    const vl_payload payload = payload_of(bits);
    vl_findings findings;
    vl_csi_audit(&codec, &payload, &findings);
    cr_assert_eq(findings.count, rule != NULL, "%u findings in %s, mode %u", findings.count, bits, config.mode);
    if (rule == NULL) {
        return VL_NO_FIELD;
    }
    cr_expect_str_eq(vl_rule_at(findings.items[0].rule)->name, rule);
    return findings.items[0].field;
}

Test(csi_rules, size, .description = "REQ-CSI-FIELDS")
{
    expect_report_breaks(APERIODIC(2_0, 11), "0111 00 00000", NULL);
    expect_report_breaks(APERIODIC(2_0, 11), "0111 00 1111", "csi.size");
    expect_report_breaks(APERIODIC(2_0, 11), "0111 00 111111", "csi.size");
}

Test(csi_rules, positions, .description = "REQ-CSI-POSITIONS")
{
    expect_report_breaks(APERIODIC(2_0, 11), "0111 00 10011", NULL);
    cr_expect_eq(expect_report_breaks(APERIODIC(2_0, 11), "0111 00 10100", "csi.subband_positions"), VL_CSI_POSITIONS);
    expect_report_breaks(APERIODIC(2_2, 10, .ports = 2), "0111 00 101 00 00", "csi.subband_positions");
}

/* 25 RB have parts of 4 and 3 subbands; 50 RB have three parts of 3. */
Test(csi_rules, label, .description = "REQ-CSI-SUBBANDS")
{
    expect_report_breaks(PERIODIC(2_0, 1, 25), "0111 11", NULL);
    expect_report_breaks(PERIODIC(2_0, 1, 25, .bandwidth_part_known = true), "0111 11", NULL);
    expect_report_breaks(PERIODIC(2_0, 1, 25, .bandwidth_part = 1, .bandwidth_part_known = true), "0111 11",
                         "csi.subband_label");
    expect_report_breaks(PERIODIC(2_1, 1A, 50, .ports = 8), "0111 0000 10", NULL);
    expect_report_breaks(PERIODIC(2_1, 1A, 50, .ports = 8), "0111 0000 11", "csi.subband_label");
}

Test(csi_rules, rank, .description = "REQ-CSI-RANK")
{
    expect_report_breaks(PERIODIC(1_1, 5, 6, .ports = 8), "11010", NULL);
    expect_report_breaks(PERIODIC(1_1, 5, 6, .ports = 8), "11011", "csi.rank");
    expect_report_breaks(PERIODIC(1_1, 5, 6, .ports = 8, .max_layers = 4), "10011", NULL);
    expect_report_breaks(PERIODIC(1_1, 5, 6, .ports = 8, .max_layers = 4), "10100", "csi.rank");
}

Test(csi_rules, cqi_range, .description = "REQ-CSI-CQI")
{
    const vl_csi_config listed = APERIODIC(3_1, 8, .ports = 2, .rank = 2);
    const vl_csi_config spatial = PERIODIC(1_1, 2, 6, .ports = 2, .rank = 2);
    expect_report_breaks(listed, "0001 11 00 1101 00 10 0", NULL);
    cr_expect_eq(expect_report_breaks(listed, "0001 11 00 1110 00 10 0", "csi.cqi.range"),
                 VL_CSI_DIFFERENTIAL_CQI_1 + 1);
    expect_report_breaks(spatial, "0011 011 0", NULL);
    cr_expect_eq(expect_report_breaks(spatial, "0010 011 0", "csi.cqi.range"), VL_CSI_SPATIAL_DIFFERENTIAL_CQI);
    expect_report_breaks(APERIODIC(2_0, 8), "1111 00 00", NULL);
    expect_report_breaks(APERIODIC(2_0, 8), "1110 01 00", "csi.cqi.range");
}

Test(csi_rules, bandwidth, .description = "REQ-CSI-CONFIG")
{
    expect_report_breaks(PERIODIC(1_0, 4, 7), "0111", NULL);
    expect_report_breaks(PERIODIC(2_0, 4, 8), "0111", NULL);
    expect_report_breaks(PERIODIC(2_0, 4, 7), "0111", "csi.bandwidth");
    expect_report_breaks(PERIODIC(3_1, 3, 6, .ports = 2), "1", "csi.bandwidth");
}

Test(csi_rules, transmission_mode, .description = "REQ-CSI-TRANSMISSION-MODE")
{
    const struct {
        vl_csi_config config;
        const char *bits;
        const char *allowed; /* by transmission mode, from 0 for "not known" */
    } cases[] = {
        {APERIODIC(3_0, 8, .ports = 2), "0111 00 00", "yyyy...yyy"},
        {APERIODIC(3_1, 8, .ports = 2), "0111 00 00 00", "y...yyy.yy"},
        {APERIODIC(1_2, 8, .ports = 2), "0111 00 00", "y...y.y.yy"},
        {APERIODIC(1_2, 8, .ports = 8), "0111 0000 0000 0000", "y........y"},
        {PERIODIC(1_1, 2, 8, .ports = 4, .rank = 2), "0111 000 0000", "y...y...yy"},
        {PERIODIC(1_1, 2, 8, .ports = 4, .rank = 3), "0111 000 0000", "y...y....y"},
        {PERIODIC(1_0, 3, 8, .ports = 2), "0", "y..y......"},
        {PERIODIC(1_1, 3, 8, .ports = 4), "00", "y...y...yy"},
        {PERIODIC(1_1, 3, 8, .ports = 4), "10", "y...y....y"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        vl_csi_config config = cases[i].config;
        for (; config.transmission_mode <= 9; config.transmission_mode++) {
            const bool allowed = cases[i].allowed[config.transmission_mode] == 'y';
            expect_report_breaks(config, cases[i].bits, allowed ? NULL : "csi.transmission_mode");
        }
    }
}
