/* The words for formats, fields, values and statuses. */
#include "support/dci_check.h"

#include <stdio.h>
#include <string.h>
#include <verilte/dci_names.h>

typedef const char *namer(uint8_t value);

/* Values below `count` have names that differ, and the others none. `expected` may be NULL. */
static void check_namer(namer *name_of, uint32_t count, const char *const *expected)
{
    for (uint32_t value = 0; value <= UINT8_MAX; value++) {
        const char *name = name_of((uint8_t)value);
        CHECK(value < count ? name != NULL && *name != '\0' : name == NULL, "value %u", value);
        for (uint32_t other = 0; other < value && name != NULL; other++) {
            CHECK(strcmp(name, name_of((uint8_t)other)) != 0, "%s", name);
        }
        CHECK(expected == NULL || name == NULL || strcmp(name, expected[value]) == 0, "%s", name);
    }
}

Test(names, formats_and_rnti_types, .description = "REQ-API-NAMES")
{
    static const char *const formats[] = {"0", "1", "1A", "1B", "1C", "1D", "2", "2A", "2B", "2C", "3", "3A", "4"};
    static const char *const clauses[] = {
        "36.212 5.3.3.1.1",  "36.212 5.3.3.1.2", "36.212 5.3.3.1.3",  "36.212 5.3.3.1.3A", "36.212 5.3.3.1.4",
        "36.212 5.3.3.1.4A", "36.212 5.3.3.1.5", "36.212 5.3.3.1.5A", "36.212 5.3.3.1.5B", "36.212 5.3.3.1.5C",
        "36.212 5.3.3.1.6",  "36.212 5.3.3.1.7", "36.212 5.3.3.1.8"};
    static const char *const types[] = {"c", "sps_c", "temp_c", "si", "p", "ra", "tpc_pucch", "tpc_pusch", "m"};
    check_namer(vl_dci_format_name, LENGTH(formats), formats);
    check_namer(vl_dci_format_clause, LENGTH(clauses), clauses);
    check_namer(vl_rnti_type_name, LENGTH(types), types);
}

Test(names, derived_constants, .description = "REQ-API-NAMES")
{
    static const char *const schemes[] = {"none", "reserved",     "tx_diversity",          "large_delay_cdd",
                                          "tpmi", "reported_pmi", "reported_pmi_column_1", "reported_pmi_column_2"};
    check_namer(vl_precoding_scheme_name, LENGTH(schemes), schemes);
    check_namer(vl_allocation_type_name, VL_ALLOCATION_TYPE_COUNT, NULL);
    check_namer(vl_dci_purpose_name, VL_DCI_PURPOSE_COUNT, NULL);
    cr_assert_str_eq(vl_allocation_type_name(VL_ALLOCATION_GAP_1), "gap_1");
    cr_assert_str_eq(vl_dci_purpose_name(VL_DCI_SPS_RELEASE), "sps_release");
}

Test(names, statuses, .description = "REQ-API-STATUS")
{
    for (uint32_t status = 0; status <= VL_STATUS_COUNT; status++) {
        const char *text = vl_status_text((vl_status)status);
        cr_assert(text != NULL && *text != '\0');
        for (uint32_t other = 0; other < status; other++) {
            CHECK(strcmp(text, vl_status_text((vl_status)other)) != 0, "%s", text);
        }
    }
}

static void check_field_name(uint8_t format, uint8_t id, const char *key)
{
    const vl_field_name name = vl_dci_field_name(format, id);
    CHECK(name.key != NULL && strcmp(name.key, key) == 0, "%s", key);
    CHECK(name.title != NULL && *name.title != '\0', "%s", key);
    CHECK(name.clause != NULL && strncmp(name.clause, "36.", 3) == 0, "%s", key);
}

Test(names, the_keys_of_fields_are_those_of_records, .description = "REQ-API-NAMES")
{
    static const char *const keys[VL_DCI_TPC_1] = {"carrier_indicator",
                                                   "flag",
                                                   "ra_type",
                                                   "distributed",
                                                   "hopping",
                                                   "gap",
                                                   "rb_assignment",
                                                   "mcs",
                                                   "tbs_index",
                                                   "harq_process",
                                                   "ndi",
                                                   "rv",
                                                   "tpc",
                                                   "cyclic_shift",
                                                   "ul_index",
                                                   "dai",
                                                   "csi_request",
                                                   "srs_request",
                                                   "preamble_index",
                                                   "prach_mask_index",
                                                   "tpmi",
                                                   "pmi_confirmation",
                                                   "dl_power_offset",
                                                   "swap",
                                                   "scrambling_id",
                                                   "antenna_ports",
                                                   "tb1_mcs",
                                                   "tb1_ndi",
                                                   "tb1_rv",
                                                   "tb2_mcs",
                                                   "tb2_ndi",
                                                   "tb2_rv",
                                                   "precoding_info",
                                                   "mcch_change",
                                                   "reserved"};
    for (uint32_t i = 0; i < VL_DCI_FORMAT_COUNT * 256; i++) {
        const uint8_t format = (uint8_t)(i / 256);
        const uint8_t id = (uint8_t)(i % 256);
        if (id < VL_DCI_FIELD_COUNT) {
            char command[16];
            (void)snprintf(command, sizeof command, "tpc_%d", id - VL_DCI_TPC_1 + 1);
            check_field_name(format, id, id < VL_DCI_TPC_1 ? keys[id] : command);
        } else {
            const vl_field_name name = vl_dci_field_name(format, id);
            CHECK(name.key == NULL && name.title == NULL && name.clause == NULL, "id %u", id);
        }
    }
}

Test(names, the_clause_of_a_field_follows_its_format, .description = "REQ-API-NAMES")
{
    static const struct {
        uint8_t format, id;
        const char *clause;
    } rows[] = {
        {VL_DCI_0, VL_DCI_MCS, "36.213 8.6"},
        {VL_DCI_1, VL_DCI_MCS, "36.213 7.1.7"},
        {VL_DCI_4, VL_DCI_TB2_MCS, "36.213 8.6"},
        {VL_DCI_2, VL_DCI_TB2_MCS, "36.213 7.1.7"},
        {VL_DCI_0, VL_DCI_TPC, "36.213 5.1.1.1"},
        {VL_DCI_2B, VL_DCI_TPC, "36.213 5.1.2.1"},
        {VL_DCI_4, VL_DCI_RB_ASSIGNMENT, "36.213 8.1"},
        {VL_DCI_1A, VL_DCI_RB_ASSIGNMENT, "36.213 7.1.6"},
        {VL_DCI_2A, VL_DCI_PRECODING_INFO, "36.212 5.3.3.1.5A"},
        {VL_DCI_4, VL_DCI_PRECODING_INFO, "36.212 5.3.3.1.8"},
    };
    for (size_t i = 0; i < LENGTH(rows); i++) {
        const char *clause = vl_dci_field_name(rows[i].format, rows[i].id).clause;
        cr_assert_eq(strncmp(clause, rows[i].clause, strlen(rows[i].clause)), 0, "row %zu: %s", i, clause);
    }
}
