/* Subbands, bandwidth parts and the positions index. */
#include "support/csi_check.h"
#include "support/csi_model.h"
#include "support/shared_table.h"

#include <string.h>

static void expect_tiling(vl_csi_config config, uint32_t k, uint32_t selected)
{
    const vl_csi_codec codec = csi_codec_of(config);
    const vl_csi_subbands subbands = vl_csi_subbands_of(&codec);
    CHECK(subbands.size == k && subbands.count == model_ceil_div(config.n_rb_dl, k) && subbands.selected == selected,
          "%u RB", config.n_rb_dl);
    for (uint32_t s = 0; s <= subbands.count; s++) {
        const vl_rb_set expected = plain_common(plain_run(s * k, k), plain_run(0, config.n_rb_dl));
        CHECK(plain_same(vl_csi_subband_prbs(&codec, (uint8_t)s), expected), "%u RB, subband %u", config.n_rb_dl, s);
    }
    CHECK(plain_count(vl_csi_subband_prbs(&codec, UINT8_MAX)) == 0, "");
}

/* Going through the parts and their labels meets every subband once, in order. */
static void expect_parts(uint8_t n_rb, uint32_t parts, uint32_t k)
{
    uint32_t next = 0;
    uint32_t before = model_ceil_div(n_rb, k * parts);
    const uint32_t fewest = before - 1;
    for (uint32_t part = 0; part < parts; part++) {
        const vl_csi_codec codec =
            csi_codec_of(PERIODIC(2_0, 1, n_rb, .bandwidth_part = (uint8_t)part, .bandwidth_part_known = true));
        uint32_t size = 0;
        for (uint32_t label = 0; label < 1U << width_in(&codec.layout, VL_CSI_SUBBAND_LABEL); label++) {
            vl_csi_info info;
            CHECK(vl_csi_interpret(&codec, &MSG([VL_CSI_SUBBAND_LABEL] = label), &info) == VL_OK, "");
            if (info.selection.count > 0) {
                CHECK(label == size++ && info.selection.subbands[0] == next++, "%u RB, part %u", n_rb, part);
            }
        }
        CHECK(size <= before && size >= fewest, "%u RB, part %u", n_rb, part);
        before = size;
    }
    CHECK(next == model_ceil_div(n_rb, k), "%u RB", n_rb);
}

static void expect_band(uint8_t n_rb, model_band band, uint32_t periodic_k)
{
    expect_tiling(APERIODIC(1_2, n_rb, .ports = 2), band.k, 0);
    expect_tiling(APERIODIC(3_0, n_rb), band.k, 0);
    expect_tiling(APERIODIC(2_0, n_rb), band.best_k, band.best_m);
    expect_tiling(PERIODIC(2_0, 1, n_rb), periodic_k, 1);
    expect_parts(n_rb, band.parts, periodic_k);
}

Test(csi_subbands, subbands_and_parts_tile_every_band, .description = "REQ-CSI-SUBBANDS")
{
    for (uint32_t n_rb = 8; n_rb <= VL_MAX_RB; n_rb++) {
        expect_band((uint8_t)n_rb, model_band_of(n_rb), model_band_of(n_rb).k);
    }
    const vl_csi_codec wideband = csi_codec_of(PERIODIC(2_0, 4, 50));
    cr_expect(vl_csi_subbands_of(&wideband).count == 0 && plain_count(vl_csi_subband_prbs(&wideband, 0)) == 0);
}

Test(csi_subbands, the_reference_table_agrees, .description = "REQ-CSI-SUBBANDS")
{
    shared_table table = shared_table_read("standard/csi_subbands.csv");
#define CELL(column) shared_table_number(&table, row, column)
    for (size_t row = 0; row < table.rows; row++) {
        const model_band band = {CELL("k_configured"), CELL("j_periodic"), CELL("k_ue_selected"),
                                 CELL("m_ue_selected")};
        for (uint32_t n_rb = CELL("n_rb_min"); n_rb <= CELL("n_rb_max"); n_rb++) {
            vl_csi_codec codec;
            if (band.k == 0) {
                cr_expect_eq(vl_csi_init(&codec, &APERIODIC(3_0, (uint8_t)n_rb)), VL_NEEDS_SUBBANDS);
            } else {
                expect_band((uint8_t)n_rb, band, CELL("k_periodic"));
            }
        }
    }
    shared_table_free(&table);
}

/* The next set in dictionary order, along which the index falls by one. */
static bool advance(vl_csi_selection *selection, uint32_t subbands)
{
    for (uint32_t i = selection->count; i-- > 0;) {
        if (selection->subbands[i] + selection->count - i < subbands) {
            selection->subbands[i]++;
            for (uint32_t j = i + 1; j < selection->count; j++) {
                selection->subbands[j] = (uint8_t)(selection->subbands[j - 1] + 1);
            }
            return true;
        }
    }
    return false;
}

Test(csi_subbands, the_index_counts_the_sets_down, .description = "REQ-CSI-POSITIONS")
{
    static const uint8_t bands[] = {8, 9, 11, 15, 25, 26, 27, 50, 63, 64, 75, 110};
    for (size_t i = 0; i < LENGTH(bands); i++) {
        const vl_csi_codec codec = csi_codec_of(APERIODIC(2_0, bands[i]));
        const vl_csi_subbands subbands = vl_csi_subbands_of(&codec);
        vl_csi_selection set = {subbands.selected, {0, 1, 2, 3, 4, 5}};
        vl_csi_selection named;
        uint32_t expected = model_selections(bands[i]);
        cr_assert_eq(vl_csi_selection_of(&codec, expected, &named), VL_BAD_POSITIONS);
        do {
            uint32_t index = 0;
            expected--;
            CHECK(vl_csi_positions_of(&codec, set, &index) == VL_OK && index == expected, "%u RB", bands[i]);
            CHECK(vl_csi_selection_of(&codec, index, &named) == VL_OK && named.count == set.count, "%u", index);
            CHECK(memcmp(named.subbands, set.subbands, set.count) == 0, "%u RB, index %u", bands[i], index);
        } while (advance(&set, subbands.count));
        cr_assert_eq(expected, 0);
    }
}

Test(csi_subbands, what_is_no_selection_is_refused, .description = "REQ-CSI-POSITIONS REQ-API-STATUS")
{
    const vl_csi_codec codec = csi_codec_of(APERIODIC(2_0, 25));
    static const vl_csi_selection bad[] = {
        {2, {0, 1}}, {255, {0, 1, 2}}, {3, {0, 1, 13}}, {3, {0, 1, 1}}, {3, {1, 0, 2}}};
    uint32_t index = 999;
    for (size_t i = 0; i < LENGTH(bad); i++) {
        cr_expect_eq(vl_csi_positions_of(&codec, bad[i], &index), VL_BAD_SELECTION, "case %zu", i);
    }
    const vl_csi_codec listing = csi_codec_of(APERIODIC(3_0, 25));
    vl_csi_selection selection = {9, {0}};
    cr_expect_eq(vl_csi_positions_of(&listing, (vl_csi_selection){0, {0}}, &index), VL_NOT_IN_REPORT);
    cr_expect_eq(vl_csi_selection_of(&listing, 0, &selection), VL_NOT_IN_REPORT);
    cr_expect_eq(vl_csi_selection_of(&codec, UINT32_MAX, &selection), VL_BAD_POSITIONS);
    cr_expect(index == 999 && selection.count == 9);
}
