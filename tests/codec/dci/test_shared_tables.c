/* The library's tables against those in ../shared/standard, through what the public functions answer. */
#include "support/dci_check.h"
#include "support/shared_table.h"

#include <stdio.h>
#include <string.h>
#include <verilte/dci_names.h>

#define TEXT(column) shared_table_text(table, row, column)
#define NUMBER(column) shared_table_number(table, row, column)
#define SMALL(column) ((uint8_t)NUMBER(column))

static void check_rows(const char *name, size_t rows, void check(const shared_table *table, size_t row))
{
    shared_table table = shared_table_read(name);
    cr_assert_geq(table.rows, rows, "%s", name);
    for (size_t row = 0; row < table.rows; row++) {
        check(&table, row);
    }
    shared_table_free(&table);
}

static void check_tbs(const shared_table *table, size_t row)
{
    for (uint32_t n_prb = 1; n_prb <= VL_MAX_RB; n_prb++) {
        char column[16];
        (void)snprintf(column, sizeof column, "n_prb_%u", n_prb);
        CHECK(vl_tbs(NUMBER("i_tbs"), n_prb, 1) == NUMBER(column), "row %zu, %s", row, column);
    }
}

Test(shared_tables, tbs, .description = "REQ-TB-SIZE")
{
    check_rows("standard/tbs.csv", 27, check_tbs);
}

static uint32_t translated(const shared_table *table, uint32_t one_layer, const char *column)
{
    for (size_t row = 0; row < table->rows; row++) {
        if (NUMBER("tbs_l1") == one_layer) {
            return NUMBER(column);
        }
    }
    return UINT32_MAX;
}

static void check_translation(const char *name, const char *column, uint32_t layers)
{
    shared_table table = shared_table_read(name);
    for (uint32_t i_tbs = 0; i_tbs <= 26; i_tbs++) {
        for (uint32_t n_prb = VL_MAX_RB / layers + 1; n_prb <= VL_MAX_RB; n_prb++) {
            CHECK(vl_tbs(i_tbs, n_prb, layers) == translated(&table, vl_tbs(i_tbs, n_prb, 1), column),
                  "index %u, %u PRBs, %u layers", i_tbs, n_prb, layers);
        }
    }
    shared_table_free(&table);
}

Test(shared_tables, tbs_on_several_layers, .description = "REQ-TB-SIZE")
{
    check_translation("standard/tbs_2_layers.csv", "tbs_l2", 2);
    check_translation("standard/tbs_3_layers.csv", "tbs_l3", 3);
    check_translation("standard/tbs_4_layers.csv", "tbs_l4", 4);
}

static void check_1c(const shared_table *table, size_t row)
{
    const vl_dci_codec codec = CODEC(VL_DCI_1C, 50, COMMON(VL_RNTI_SI));
    cr_assert_eq(meaning_of(codec, MSG([VL_DCI_TBS_INDEX] = NUMBER("i_tbs"))).blocks[0].tbs, NUMBER("tbs"));
}

Test(shared_tables, tbs_of_format_1c, .description = "REQ-TB-SIZE")
{
    check_rows("standard/tbs_format_1c.csv", 32, check_1c);
}

/* On 10 PRBs every TBS index has a size of its own. */
static vl_dci_block check_mcs(const shared_table *table, size_t row, uint8_t format, const char *order)
{
    const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 25 * 9, [VL_DCI_MCS] = NUMBER("i_mcs"));
    const vl_dci_block block = meaning_of(CODEC(format, 25), msg).blocks[0];
    cr_assert_eq(block.modulation_order, NUMBER(order), "row %zu", row);
    cr_assert_eq(block.tbs, *TEXT("i_tbs") == '\0' ? 0 : vl_tbs(NUMBER("i_tbs"), 10, 1), "row %zu", row);
    return block;
}

static void check_downlink_mcs(const shared_table *table, size_t row)
{
    (void)check_mcs(table, row, VL_DCI_1A, "q_m");
}

static void check_uplink_mcs(const shared_table *table, size_t row)
{
    cr_assert_eq(check_mcs(table, row, VL_DCI_0, "q_m_prime").rv, NUMBER("rv"), "row %zu", row);
}

Test(shared_tables, mcs, .description = "REQ-TB-MCS")
{
    check_rows("standard/mcs_dl.csv", 32, check_downlink_mcs);
    check_rows("standard/mcs_ul.csv", 32, check_uplink_mcs);
}

static void check_precoding(const char *name, uint8_t format)
{
    shared_table whole = shared_table_read(name);
    const shared_table *table = &whole;
    for (size_t row = 0; row < table->rows; row++) {
        const vl_dci_codec codec = CODEC(format, 25, .ports = SMALL("ports"), .ue_ports = SMALL("ports"));
        const vl_precoding meaning = vl_dci_precoding(&codec, SMALL("codewords"), NUMBER("value"));
        cr_assert_str_eq(vl_precoding_scheme_name(meaning.scheme), TEXT("meaning"), "%s, row %zu", name, row);
        cr_assert(meaning.layers == NUMBER("layers") && meaning.tpmi == NUMBER("tpmi"), "%s, row %zu", name, row);
    }
    shared_table_free(&whole);
}

Test(shared_tables, precoding, .description = "REQ-PRECODING REQ-API-NAMES")
{
    check_precoding("standard/precoding_info_format_2.csv", VL_DCI_2);
    check_precoding("standard/precoding_info_format_2a.csv", VL_DCI_2A);
    check_precoding("standard/precoding_info_format_4.csv", VL_DCI_4);
}

static void check_antenna_ports(const shared_table *table, size_t row)
{
    const vl_antenna_ports expected = {SMALL("first_port"), SMALL("layers"), SMALL("n_scid")};
    cr_assert(same_ports(vl_dci_antenna_ports(SMALL("codewords"), NUMBER("value")), expected), "row %zu", row);
}

Test(shared_tables, antenna_ports, .description = "REQ-ANTENNA-PORTS")
{
    check_rows("standard/antenna_ports_format_2c.csv", 16, check_antenna_ports);
}

/* VRB 0 lies in PRB 0, and one gap higher in the second slot. */
static void check_gaps(const shared_table *table, size_t row)
{
    const uint32_t gaps[] = {NUMBER("n_gap1"), NUMBER("n_gap2")};
    for (uint8_t n_rb = SMALL("n_rb_min"); n_rb <= SMALL("n_rb_max"); n_rb++) {
        const vl_dci_codec codec = CODEC(VL_DCI_1A, n_rb, COMMON(VL_RNTI_SI));
        for (uint32_t ndi = 0; ndi < 2; ndi++) {
            const vl_dci_info info = meaning_of(codec, MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_NDI] = ndi));
            const uint32_t gap = gaps[ndi] == 0 ? gaps[0] : gaps[ndi];
            CHECK(plain_same(info.allocation.prbs[1], plain_run(gap, 1)), "%u RB, gap %u", n_rb, ndi + 1);
        }
    }
}

Test(shared_tables, gaps, .description = "REQ-CELL-GAP")
{
    check_rows("standard/n_gap.csv", 13, check_gaps);
}

static void check_rbg_size(const shared_table *table, size_t row)
{
    for (uint8_t n_rb = SMALL("n_rb_min"); n_rb <= SMALL("n_rb_max"); n_rb++) {
        const vl_dci_codec codec = CODEC(VL_DCI_1, n_rb);
        const uint32_t first_group = 1 + plain_ones(width_in(&codec.layout, VL_DCI_RB_ASSIGNMENT)) / 2;
        const vl_dci_info info = meaning_of(codec, MSG([VL_DCI_RB_ASSIGNMENT] = first_group));
        CHECK(plain_same(info.allocation.vrbs, plain_run(0, NUMBER("p"))), "%u RB", n_rb);
    }
}

Test(shared_tables, rbg_sizes, .description = "REQ-CELL-RBG")
{
    check_rows("standard/rbg_size.csv", 4, check_rbg_size);
}
