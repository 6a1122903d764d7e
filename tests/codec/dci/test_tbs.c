/* The tables of transport block sizes. TS 36.213 7.1.7.2. */
#include "support/dci_check.h"

Test(tbs, corners_and_the_edges_of_translation, .description = "REQ-TB-SIZE")
{
    static const struct {
        uint32_t i_tbs, n_prb, layers, tbs;
    } entries[] = {
        {0, 1, 1, 16},      {26, 1, 1, 712},      {0, 110, 1, 3112},    {26, 110, 1, 75376}, {15, 50, 1, 15264},
        {26, 55, 2, 75376}, {26, 56, 2, 81176},   {26, 100, 2, 149776}, {0, 110, 2, 6200},   {0, 36, 3, 2984},
        {0, 37, 3, 3112},   {26, 110, 3, 226416}, {0, 27, 4, 2984},     {0, 28, 4, 3112},    {26, 110, 4, 299856},
    };
    for (size_t i = 0; i < LENGTH(entries); i++) {
        cr_assert_eq(vl_tbs(entries[i].i_tbs, entries[i].n_prb, entries[i].layers), entries[i].tbs, "entry %zu", i);
    }
}

/* Each digest was computed from the tables as printed in V19.3.0. One wrong entry always changes it. */
Test(tbs, digests_of_the_whole_tables, .description = "REQ-TB-SIZE")
{
    static const uint32_t digests[] = {0xA402F1D0U, 0x68B4CB00U, 0x429EAA38U, 0x428CF620U};
    for (uint32_t layers = 1; layers <= 4; layers++) {
        uint32_t digest = 0;
        for (uint32_t i = 0; i < 27 * 110; i++) {
            digest = 31 * digest + vl_tbs(i / 110, 1 + i % 110, layers);
        }
        cr_assert_eq(digest, digests[layers - 1], "%u layers", layers);
    }
}

Test(tbs, sizes_are_whole_bytes_and_rise_but_for_one_entry, .description = "REQ-TB-SIZE")
{
    cr_assert_eq(vl_tbs(6, 1, 1), 328);
    for (uint32_t i_tbs = 0; i_tbs <= 26; i_tbs++) {
        for (uint32_t n_prb = 1; n_prb <= 110; n_prb++) {
            const uint32_t tbs = vl_tbs(i_tbs, n_prb, 1);
            const bool rises = tbs >= vl_tbs(i_tbs, n_prb - 1, 1) && tbs >= vl_tbs(i_tbs - 1, n_prb, 1);
            const bool after_328 = (i_tbs == 6 && n_prb == 2) || (i_tbs == 7 && n_prb == 1);
            CHECK(tbs > 0 && tbs % 8 == 0 && rises != after_328, "index %u, %u PRBs", i_tbs, n_prb);
        }
    }
}

Test(tbs, several_layers_take_a_later_column_or_about_a_multiple, .description = "REQ-TB-SIZE")
{
    for (uint32_t layers = 2; layers <= 4; layers++) {
        for (uint32_t i = 0; i < 27 * 110; i++) {
            const uint32_t i_tbs = i / 110;
            const uint32_t n_prb = 1 + i % 110;
            const uint32_t tbs = vl_tbs(i_tbs, n_prb, layers);
            const uint32_t multiple = layers * vl_tbs(i_tbs, n_prb, 1);
            const bool near = 100 * tbs > 97 * multiple && 100 * tbs < 103 * multiple;
            CHECK(layers * n_prb <= 110 ? tbs == vl_tbs(i_tbs, layers * n_prb, 1) : near,
                  "index %u, %u PRBs, %u layers", i_tbs, n_prb, layers);
        }
    }
}

Test(tbs, nothing_lies_outside_the_tables, .description = "REQ-TB-SIZE")
{
    static const uint32_t outside[][3] = {{27, 1, 1},  {0, 0, 1},   {0, 111, 1}, {0, 1, 0},          {0, 1, 5},
                                          {256, 1, 1}, {0, 257, 1}, {0, 1, 257}, {0, 0x80000001U, 2}};
    for (size_t i = 0; i < LENGTH(outside); i++) {
        cr_assert_eq(vl_tbs(outside[i][0], outside[i][1], outside[i][2]), 0, "case %zu", i);
    }
}
