/* Downlink allocation types 0 and 1. TS 36.213 7.1.6.1, 7.1.6.2. */
#include "support/allocation_check.h"
#include "support/dci_model.h"
#include "support/random.h"

static const uint8_t bitmap_formats[] = {VL_DCI_1, VL_DCI_2, VL_DCI_2A, VL_DCI_2B, VL_DCI_2C};

static vl_dci_codec bitmap_codec(uint32_t n_rb)
{
    return CODEC(bitmap_formats[n_rb % LENGTH(bitmap_formats)], (uint8_t)n_rb, .n_rb_ul = 25, .ports = 2);
}

/* Every bitmap up to 8 bits. Of a wider one: each bit alone, all bits, and seeded draws. */
static uint32_t bitmap_count(uint32_t width)
{
    return width <= 8 ? plain_ones(width) : 100;
}

static uint32_t bitmap_at(uint32_t width, uint32_t i, uint64_t *seed)
{
    if (width <= 8) {
        return i + 1;
    }
    if (i <= width) {
        return i < width ? 1U << i : plain_ones(width);
    }
    return 1 + random_below(seed, plain_ones(width));
}

Test(bitmaps, worked_examples, .description = "REQ-RA-TYPE-0 REQ-RA-TYPE-1")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1, 50);
    expect_prbs(codec, MSG([VL_DCI_RB_ASSIGNMENT] = 0x14001), "0-2 6-8 48-49", "0-2 6-8 48-49");
    /* Subset 1 of 3 has 17 VRBs, of which the bitmap spans the first or the last 14. */
    expect_prbs(codec, MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = 0x0A401), "3 12 40", "3 12 40");
    expect_prbs(codec, MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = 0x0E401), "12 21 49", "12 21 49");
}

Test(bitmaps, type_0_at_every_bandwidth, .description = "REQ-RA-TYPE-0 REQ-CELL-RBG")
{
    uint64_t seed = 3;
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = bitmap_codec(n_rb);
        const uint32_t groups = model_rbg_count(n_rb);
        const vl_msg before = MSG([VL_DCI_RA_TYPE] = n_rb > 10, [VL_DCI_RB_ASSIGNMENT] = 5, [VL_DCI_TPC] = 2);
        for (uint32_t i = 0; i < bitmap_count(groups); i++) {
            const uint32_t bitmap = bitmap_at(groups, i, &seed);
            vl_rb_set rbs = {0, 0};
            for (uint32_t rb = 0; rb < n_rb; rb++) {
                if ((bitmap >> (groups - 1 - rb / model_rbg_size(n_rb)) & 1U) != 0) {
                    rbs = plain_with(rbs, rb);
                }
            }
            const vl_allocation expected = in_place(VL_ALLOCATION_RBG_BITMAP, rbs);
            check_coding(&codec, &before, &MSG([VL_DCI_RB_ASSIGNMENT] = bitmap, [VL_DCI_TPC] = 2), &expected);
        }
        check_names_nothing(&codec, &MSG(0), VL_EMPTY_ALLOCATION);
    }
}

Test(bitmaps, type_0_takes_whole_groups_inside_the_band, .description = "REQ-RA-TYPE-0 REQ-API-STATUS")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = bitmap_codec(n_rb);
        const uint32_t p = model_rbg_size(n_rb);
        for (uint32_t rb = 0; rb < VL_MAX_BITS; rb++) {
            const bool whole_group = rb < n_rb && (p == 1 || (rb == n_rb - 1 && rb % p == 0));
            if (!whole_group) {
                check_prbs_refused(&codec, VL_ALLOCATION_RBG_BITMAP, plain_run(rb, 1), VL_CANNOT_ALLOCATE);
            }
        }
        check_vrbs_refused(&codec, VL_ALLOCATION_RBG_BITMAP, plain_run(0, n_rb + 1), VL_CANNOT_ALLOCATE);
    }
}

static uint32_t span_of(uint32_t n_rb)
{
    return model_rbg_count(n_rb) - model_bits_for(model_rbg_size(n_rb)) - 1;
}

/* Lists the subset's VRBs, and lays the bitmap against the first or the last of them. */
static vl_rb_set subset_rbs(uint32_t n_rb, uint32_t subset, uint32_t shift, uint32_t bitmap)
{
    const uint32_t p = model_rbg_size(n_rb);
    const uint32_t span = span_of(n_rb);
    uint32_t members[VL_MAX_RB] = {0};
    uint32_t count = 0;
    for (uint32_t rb = 0; rb < n_rb; rb++) {
        if (rb / p % p == subset) {
            members[count++] = rb;
        }
    }
    vl_rb_set rbs = {0, 0};
    for (uint32_t i = 0; i < span; i++) {
        if ((bitmap >> (span - 1 - i) & 1U) != 0) {
            rbs = plain_with(rbs, members[i + shift * (count - span)]);
        }
    }
    return rbs;
}

static vl_msg subset_msg(uint32_t n_rb, uint32_t subset, uint32_t shift, uint32_t bitmap)
{
    return MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = (2 * subset + shift) << span_of(n_rb) | bitmap);
}

/* The two spans overlap, so an encoder may answer with either shift. */
static void check_subset(const vl_dci_codec *codec, uint32_t subset, uint32_t shift, uint32_t bitmap)
{
    const uint32_t n_rb = codec->config.n_rb_dl;
    const vl_allocation expected = in_place(VL_ALLOCATION_SUBSET_BITMAP, subset_rbs(n_rb, subset, shift, bitmap));
    const vl_msg msg = subset_msg(n_rb, subset, shift, bitmap);
    check_names(codec, &msg, &expected);
    vl_msg made = MSG(0);
    CHECK(vl_dci_allocate(codec, expected.type, expected.vrbs, &made) == VL_OK, "%u RB, bitmap %u", n_rb, bitmap);
    CHECK(vl_first_misfit(&codec->layout, &made) == codec->layout.count, "%u RB, bitmap %u", n_rb, bitmap);
    check_coding(codec, &MSG(0), &made, &expected);
}

Test(bitmaps, type_1_at_every_bandwidth, .description = "REQ-RA-TYPE-1 REQ-CELL-RBG")
{
    uint64_t seed = 4;
    for (uint32_t n_rb = 11; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = bitmap_codec(n_rb);
        for (uint32_t header = 0; header < 2 * model_rbg_size(n_rb); header++) {
            for (uint32_t i = 0; i < bitmap_count(span_of(n_rb)); i++) {
                check_subset(&codec, header / 2, header % 2, bitmap_at(span_of(n_rb), i, &seed));
            }
            const vl_msg empty = subset_msg(n_rb, header / 2, header % 2, 0);
            check_names_nothing(&codec, &empty, VL_EMPTY_ALLOCATION);
        }
        if (model_rbg_size(n_rb) == 3) {
            const vl_msg fourth_of_three = subset_msg(n_rb, 3, 0, 1);
            check_names_nothing(&codec, &fourth_of_three, VL_BAD_SUBSET);
        }
    }
}

Test(bitmaps, type_1_refuses_what_no_span_holds, .description = "REQ-RA-TYPE-1 REQ-API-STATUS")
{
    for (uint32_t n_rb = 11; n_rb <= VL_MAX_RB; n_rb++) {
        const vl_dci_codec codec = bitmap_codec(n_rb);
        const vl_rb_set last_of_subset_0 = subset_rbs(n_rb, 0, 1, 1);
        check_prbs_refused(&codec, VL_ALLOCATION_SUBSET_BITMAP, plain_with(last_of_subset_0, 0), VL_CANNOT_ALLOCATE);
        check_prbs_refused(&codec, VL_ALLOCATION_SUBSET_BITMAP, plain_run(0, model_rbg_size(n_rb) + 1),
                           VL_CANNOT_ALLOCATE);
        check_vrbs_refused(&codec, VL_ALLOCATION_SUBSET_BITMAP, plain_run(n_rb, 1), VL_CANNOT_ALLOCATE);
    }
}
