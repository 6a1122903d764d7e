/* Downlink allocation type 2, localized and distributed. TS 36.213 7.1.6.3; TS 36.211 6.2.3.2. */
#include "support/allocation_check.h"
#include "support/dci_model.h"

static const uint8_t compact_formats[] = {VL_DCI_1A, VL_DCI_1B, VL_DCI_1D};

static vl_dci_codec compact_codec(uint32_t n_rb)
{
    return CODEC(compact_formats[n_rb % LENGTH(compact_formats)], (uint8_t)n_rb, .n_rb_ul = 15, .ports = 2);
}

static vl_dci_codec broadcast_codec(uint8_t format, uint32_t n_rb)
{
    return CODEC(format, (uint8_t)n_rb, .rnti_type = (uint8_t)(VL_RNTI_SI + n_rb % 3), .search_space = VL_SPACE_COMMON);
}

static uint32_t gap_count(uint32_t n_rb)
{
    return n_rb < 50 ? 1 : 2;
}

static vl_allocation no_vrbs(uint32_t gap)
{
    return in_place(gap == 1 ? VL_ALLOCATION_GAP_1 : VL_ALLOCATION_GAP_2, (vl_rb_set){0, 0});
}

static void add_vrb(vl_allocation *allocation, const model_vrb_map *map, uint32_t vrb)
{
    allocation->vrbs = plain_with(allocation->vrbs, vrb);
    if (vrb < map->count) {
        allocation->prbs[0] = plain_with(allocation->prbs[0], map->prb[0][vrb]);
        allocation->prbs[1] = plain_with(allocation->prbs[1], map->prb[1][vrb]);
    }
}

Test(runs, worked_examples, .description = "REQ-RA-RIV REQ-RA-DISTRIBUTED")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 25);
    expect_prbs(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 25 * 12 + 4), "4-16", "4-16");
    expect_prbs(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 25 * 12 + 20), "4-17", "4-17");
    /* 24 VRBs in 6 rows of 4: the first row is read into places 0, 6, 12 and 18. */
    expect_prbs(codec, MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 25 * 1 + 1), "6 12", "0 18");
    /* 46 VRBs in 12 rows, the last with two nulls; places from 23 on move up by 4. */
    expect_prbs(CODEC(VL_DCI_1A, 50), MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 50 * 2 + 43), "11 38 49",
                "11 22 38");
}

Test(runs, every_localized_value, .description = "REQ-RA-RIV")
{
    const vl_msg before = MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_NDI] = 1);
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = compact_codec(n_rb);
        for (uint32_t start = 0; start < n_rb; start++) {
            vl_rb_set run = {0, 0};
            for (uint32_t length = 1; start + length <= n_rb; length++) {
                run = plain_with(run, start + length - 1);
                const vl_allocation expected = in_place(VL_ALLOCATION_LOCALIZED, run);
                const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(n_rb, start, length), [VL_DCI_NDI] = 1);
                check_coding(&codec, &before, &msg, &expected);
            }
            check_prbs_refused(&codec, VL_ALLOCATION_LOCALIZED, plain_with(run, n_rb), VL_CANNOT_ALLOCATE);
            check_vrbs_refused(&codec, VL_ALLOCATION_LOCALIZED, plain_with(plain_run(start, 1), start + 2),
                               VL_CANNOT_ALLOCATE);
        }
        /* All ones may be a PDCCH order. */
        for (uint32_t riv = n_rb * (n_rb + 1) / 2; riv < plain_ones(model_riv_width(n_rb)); riv++) {
            check_names_nothing(&codec, &MSG([VL_DCI_RB_ASSIGNMENT] = riv), VL_BAD_RIV);
        }
    }
}

/* From 50 RB on the gap is the NDI of a broadcast, and otherwise the top bit of the resource field. */
static void check_distributed(const vl_dci_codec *codec, uint32_t gap, bool broadcast)
{
    const uint32_t n_rb = codec->config.n_rb_dl;
    const model_vrb_map map = model_distributed(n_rb, gap);
    const bool gap_in_ndi = broadcast && n_rb >= 50;
    const bool gap_in_field = !broadcast && n_rb >= 50;
    const uint32_t riv_width = model_riv_width(n_rb) - gap_in_field;
    const vl_msg before = MSG([VL_DCI_NDI] = gap_in_ndi && gap == 1);
    for (uint32_t start = 0; start < n_rb; start++) {
        vl_allocation expected = no_vrbs(gap);
        for (uint32_t length = 1; start + length <= n_rb; length++) {
            add_vrb(&expected, &map, start + length - 1);
            const uint32_t riv = model_riv(n_rb, start, length);
            const vl_msg msg = MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_NDI] = gap_in_ndi && gap == 2,
                                   [VL_DCI_RB_ASSIGNMENT] = riv + (gap_in_field && gap == 2 ? 1U << riv_width : 0));
            if (riv > plain_ones(riv_width)) {
                check_vrbs_refused(codec, expected.type, expected.vrbs, VL_CANNOT_ALLOCATE);
            } else if (start + length > map.count) {
                check_names_nothing(codec, &msg, VL_BEYOND_LAST_VRB);
                check_vrbs_refused(codec, expected.type, expected.vrbs, VL_CANNOT_ALLOCATE);
            } else {
                check_coding(codec, &before, &msg, &expected);
            }
        }
    }
}

Test(runs, every_distributed_run_for_one_ue, .description = "REQ-RA-RIV REQ-RA-DISTRIBUTED REQ-CELL-GAP")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = compact_codec(n_rb);
        for (uint32_t gap = 1; gap <= gap_count(n_rb); gap++) {
            check_distributed(&codec, gap, false);
        }
    }
}

Test(runs, every_distributed_run_of_a_broadcast, .description = "REQ-RA-DISTRIBUTED REQ-DCI-BROADCAST REQ-CELL-GAP")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = broadcast_codec(VL_DCI_1A, n_rb);
        for (uint32_t gap = 1; gap <= gap_count(n_rb); gap++) {
            check_distributed(&codec, gap, true);
        }
    }
}

Test(runs, prbs_that_no_distributed_vrb_reaches_are_refused, .description = "REQ-RA-DISTRIBUTED REQ-API-STATUS")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = broadcast_codec(VL_DCI_1A, n_rb);
        for (uint32_t gap = 1; gap <= gap_count(n_rb); gap++) {
            const model_vrb_map map = model_distributed(n_rb, gap);
            vl_allocation all = no_vrbs(gap);
            for (uint32_t vrb = 0; vrb < map.count; vrb++) {
                add_vrb(&all, &map, vrb);
            }
            for (uint32_t prb = 0; prb < VL_MAX_BITS; prb++) {
                if (!plain_bit(all.prbs[0], prb)) {
                    check_prbs_refused(&codec, all.type, plain_with(all.prbs[0], prb), VL_CANNOT_ALLOCATE);
                }
            }
            const vl_rb_set vrbs_0_and_2 = plain_with(plain_run(map.prb[0][0], 1), map.prb[0][2]);
            check_prbs_refused(&codec, all.type, vrbs_0_and_2, VL_CANNOT_ALLOCATE);
        }
    }
}

static void check_1c(uint32_t n_rb, uint32_t gap)
{
    const vl_dci_codec codec = broadcast_codec(VL_DCI_1C, n_rb);
    const model_vrb_map map = model_distributed(n_rb, gap);
    const uint32_t step = model_1c_step(n_rb);
    const uint32_t steps = map.count / step;
    const vl_msg before = MSG([VL_DCI_GAP] = n_rb >= 50 && gap == 1);
    for (uint32_t start = 0; start < map.count; start++) {
        vl_allocation expected = no_vrbs(gap);
        for (uint32_t length = 1; start + length <= map.count + step; length++) {
            add_vrb(&expected, &map, start + length - 1);
            if (start % step == 0 && length % step == 0 && start + length <= map.count) {
                const uint32_t riv = model_riv(steps, start / step, length / step);
                check_coding(&codec, &before, &MSG([VL_DCI_GAP] = gap - 1, [VL_DCI_RB_ASSIGNMENT] = riv), &expected);
            } else if (length <= 2 * step || start + length > map.count) {
                check_vrbs_refused(&codec, expected.type, expected.vrbs, VL_CANNOT_ALLOCATE);
            }
        }
    }
    const uint32_t greatest = plain_ones(width_in(&codec.layout, VL_DCI_RB_ASSIGNMENT));
    for (uint32_t riv = steps * (steps + 1) / 2; riv <= greatest; riv++) {
        check_names_nothing(&codec, &MSG([VL_DCI_GAP] = gap - 1, [VL_DCI_RB_ASSIGNMENT] = riv), VL_BAD_RIV);
    }
}

Test(runs, every_value_of_format_1c, .description = "REQ-RA-RIV REQ-RA-DISTRIBUTED REQ-CELL-GAP")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        for (uint32_t gap = 1; gap <= gap_count(n_rb); gap++) {
            check_1c(n_rb, gap);
        }
    }
}
