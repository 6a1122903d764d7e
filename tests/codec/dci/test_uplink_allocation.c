/* Uplink allocation types 0 and 1, and PUSCH hopping. TS 36.213 8.1, 8.4. */
#include "support/allocation_check.h"
#include "support/dci_model.h"

static vl_dci_codec uplink_codec(uint8_t format, uint32_t n_rb)
{
    return CODEC(format, VL_MAX_RB, .n_rb_ul = (uint8_t)n_rb);
}

Test(uplink_allocation, worked_examples, .description = "REQ-RA-CLUSTERS REQ-RA-HOPPING")
{
    /* Groups 2..3 and 7..13 of 13: C(12,4) + C(10,3) + C(7,2) + C(0,1) = 636, which is 512 + 124. */
    expect_prbs(CODEC(VL_DCI_4, 25), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = 636), "2-5 12-24", "2-5 12-24");
    expect_prbs(CODEC(VL_DCI_0, 25), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 124),
                "2-5 12-24", "2-5 12-24");
    /* An offset of 5 leaves PRBs 3 to 46 to hop in: a quarter is 11 and a half 22. */
    const vl_dci_codec codec = CODEC(VL_DCI_0, 50, .hopping_offset = 5, .hopping_offset_known = true);
    expect_prbs(codec, MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 0 * 512 + 57), "7-8", "18-19");
    expect_prbs(codec, MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 1 * 512 + 57), "7-8", "40-41");
    expect_prbs(codec, MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 2 * 512 + 57), "7-8", "29-30");
}

Test(uplink_allocation, every_contiguous_value, .description = "REQ-RA-RIV")
{
    for (uint32_t i = 2 * VL_MIN_RB; i <= 2 * VL_MAX_RB + 1; i++) {
        const uint32_t n_rb = i / 2;
        const bool format_0 = i % 2 == 0;
        const vl_dci_codec codec = uplink_codec(format_0 ? VL_DCI_0 : VL_DCI_4, n_rb);
        const vl_msg before = MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = format_0, [VL_DCI_TPC] = 3);
        for (uint32_t start = 0; start < n_rb; start++) {
            vl_rb_set run = {0, 0};
            for (uint32_t length = 1; start + length <= n_rb; length++) {
                run = plain_with(run, start + length - 1);
                const vl_allocation expected = in_place(VL_ALLOCATION_CONTIGUOUS, run);
                const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(n_rb, start, length), [VL_DCI_TPC] = 3);
                check_coding(&codec, &before, &msg, &expected);
            }
            check_prbs_refused(&codec, VL_ALLOCATION_CONTIGUOUS, plain_with(run, n_rb), VL_CANNOT_ALLOCATE);
        }
        for (uint32_t riv = n_rb * (n_rb + 1) / 2; riv <= plain_ones(model_riv_width(n_rb)); riv++) {
            check_names_nothing(&codec, &MSG([VL_DCI_RB_ASSIGNMENT] = riv), VL_BAD_RIV);
        }
    }
}

Test(uplink_allocation, format_4_reads_the_low_bits_of_its_field, .description = "REQ-RA-RIV REQ-RA-CLUSTERS")
{
    /* At 25 RB the run takes 9 of 10 bits; at 11 RB the clusters take 6 of 7. */
    expect_prbs(CODEC(VL_DCI_4, 25), MSG([VL_DCI_RB_ASSIGNMENT] = 512 + 28), "3-4", "3-4");
    expect_prbs(CODEC(VL_DCI_4, 11), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_RB_ASSIGNMENT] = 64), "6-7 10", "6-7 10");
    expect_prbs(CODEC(VL_DCI_0, 11), MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 64),
                "6-7 10", "6-7 10");
}

static vl_msg cluster_msg(const vl_dci_codec *codec, uint32_t r)
{
    const uint32_t width = width_in(&codec->layout, VL_DCI_RB_ASSIGNMENT);
    return MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_HOPPING] = r >> width, [VL_DCI_RB_ASSIGNMENT] = r & plain_ones(width));
}

/* The next four edges in dictionary order, along which the index falls by one. */
static void next_edges(uint32_t edges[4], uint32_t last)
{
    uint32_t i = 3;
    while (i > 0 && edges[i] == last - (3 - i)) {
        i--;
    }
    edges[i]++;
    for (i++; i < 4; i++) {
        edges[i] = edges[i - 1] + 1;
    }
}

static void check_clusters(uint8_t format, uint32_t n_rb)
{
    const vl_dci_codec codec = uplink_codec(format, n_rb);
    const uint32_t groups = model_rbg_count(n_rb);
    const uint32_t count = model_binomial(groups + 1, 4);
    const uint32_t greatest = plain_ones(format == VL_DCI_0 ? model_riv_width(n_rb) + 1 : model_cluster_width(n_rb));
    vl_rb_set below[VL_MAX_RB] = {{0, 0}};
    for (uint32_t group = 0; group <= groups; group++) {
        below[group] = plain_common(plain_run(0, group * model_rbg_size(n_rb)), plain_run(0, n_rb));
    }
    uint32_t edges[4] = {0, 1, 2, 3};
    for (uint32_t r = count; r-- > 0; next_edges(edges, groups)) {
        vl_rb_set rbs = {0, 0};
        for (uint32_t i = 0; i < 4; i++) {
            rbs = (vl_rb_set){rbs.head ^ below[edges[i]].head, rbs.tail ^ below[edges[i]].tail};
        }
        const vl_allocation expected = in_place(VL_ALLOCATION_CLUSTERS, rbs);
        const vl_msg msg = cluster_msg(&codec, r);
        if (r <= greatest) {
            check_coding(&codec, &MSG([VL_DCI_HOPPING] = format == VL_DCI_0), &msg, &expected);
        } else {
            check_prbs_refused(&codec, expected.type, rbs, VL_CANNOT_ALLOCATE);
        }
    }
    for (uint32_t r = count; r <= greatest && r <= plain_ones(model_cluster_width(n_rb)); r++) {
        const vl_msg msg = cluster_msg(&codec, r);
        check_names_nothing(&codec, &msg, VL_BAD_CLUSTER_INDEX);
    }
}

Test(uplink_allocation, every_pair_of_clusters_in_format_0, .description = "REQ-RA-CLUSTERS REQ-CELL-RBG")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        check_clusters(VL_DCI_0, n_rb);
    }
}

Test(uplink_allocation, every_pair_of_clusters_in_format_4, .description = "REQ-RA-CLUSTERS REQ-CELL-RBG")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        check_clusters(VL_DCI_4, n_rb);
    }
}

Test(uplink_allocation, format_0_lacks_a_bit_for_clusters_at_some_bandwidths, .description = "REQ-RA-CLUSTERS")
{
    const vl_bits short_of_a_bit = rbs_of("7 9-10 55-63 85-90 101-110");
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        /* The first and the third group have the greatest index. */
        const uint32_t p = model_rbg_size(n_rb);
        const vl_dci_codec codec = uplink_codec(VL_DCI_0, n_rb);
        const vl_status status =
            vl_dci_allocate(&codec, VL_ALLOCATION_CLUSTERS, plain_with_run(plain_run(0, p), 2 * p, p), &MSG(0));
        CHECK(status == (plain_bit(short_of_a_bit, n_rb) ? VL_CANNOT_ALLOCATE : VL_OK), "%u RB", n_rb);
    }
}

Test(uplink_allocation, clusters_are_two_and_of_whole_groups, .description = "REQ-RA-CLUSTERS REQ-API-STATUS")
{
    static const char *const refused[] = {"0-5",     "0-2 6-8 12-14", "1-2 6-8", "0-1 6-8",
                                          "0-2 7-8", "0-2 6-9",       "0-2 48",  "0-2 48-50"};
    const vl_dci_codec codec = CODEC(VL_DCI_4, 50);
    for (size_t i = 0; i < LENGTH(refused); i++) {
        check_prbs_refused(&codec, VL_ALLOCATION_CLUSTERS, rbs_of(refused[i]), VL_CANNOT_ALLOCATE);
    }
}

/* Table 8.4-2. */
static uint8_t hop_type(uint32_t n_rb, uint32_t hop_bits)
{
    static const uint8_t narrow[] = {VL_ALLOCATION_HOP_HALF, VL_ALLOCATION_HOP_PATTERN};
    static const uint8_t wide[] = {VL_ALLOCATION_HOP_QUARTER_UP, VL_ALLOCATION_HOP_QUARTER_DOWN, VL_ALLOCATION_HOP_HALF,
                                   VL_ALLOCATION_HOP_PATTERN};
    return n_rb < 50 ? narrow[hop_bits] : wide[hop_bits];
}

/* Clause 8.4.1: the start hops cyclically in the band less half the offset at each edge. The clause forbids no start
   inside an edge, so its formula holds there too. False if the run then ends beyond the whole band. */
static bool place_hop(const vl_dci_config *config, uint32_t start, uint32_t length, vl_allocation *allocation)
{
    const uint32_t edge = (config->hopping_offset + 1U) / 2;
    const uint32_t n_pusch = config->n_rb_ul - 2 * edge - config->n_rb_ul % 2U;
    uint32_t hop = allocation->type == VL_ALLOCATION_HOP_HALF ? n_pusch / 2 : n_pusch / 4;
    if (allocation->type == VL_ALLOCATION_HOP_QUARTER_DOWN) {
        hop = n_pusch - hop;
    }
    CHECK(n_pusch > 0, "offset %u", config->hopping_offset);
    const uint32_t second = edge + (start + hop + (n_pusch - 1) * edge) % n_pusch;
    allocation->placed = true;
    allocation->prbs[0] = allocation->vrbs;
    allocation->prbs[1] = plain_run(second, length);
    return second + length <= config->n_rb_ul;
}

static void check_hop(const vl_dci_codec *codec, uint32_t start, uint32_t length)
{
    const uint32_t n_rb = codec->config.n_rb_ul;
    const uint32_t hop_width = n_rb < 50 ? 1 : 2;
    const uint32_t riv_width = model_riv_width(n_rb) - hop_width;
    const uint32_t riv = model_riv(n_rb, start, length);
    const vl_rb_set run = plain_run(start, length);
    for (uint32_t hop_bits = 0; hop_bits <= plain_ones(hop_width); hop_bits++) {
        vl_allocation expected = {.type = hop_type(n_rb, hop_bits), .vrbs = run};
        const vl_msg msg = MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = hop_bits << riv_width | riv);
        const bool can_place = codec->config.hopping_offset_known && expected.type != VL_ALLOCATION_HOP_PATTERN;
        if (riv > plain_ones(riv_width)) {
            check_vrbs_refused(codec, expected.type, run, VL_CANNOT_ALLOCATE);
        } else if (can_place && !place_hop(&codec->config, start, length, &expected)) {
            check_names_nothing(codec, &msg, VL_HOP_LEAVES_BAND);
            check_vrbs_refused(codec, expected.type, run, VL_CANNOT_ALLOCATE);
        } else {
            check_coding(codec, &MSG([VL_DCI_RA_TYPE] = 1), &msg, &expected);
        }
    }
}

/* Up to the first length whose value no longer fits. */
static void check_hops(vl_dci_codec codec)
{
    const uint32_t n_rb = codec.config.n_rb_ul;
    const uint32_t longest = (1U << (model_riv_width(n_rb) - (n_rb < 50 ? 1 : 2))) / n_rb + 2;
    for (uint32_t start = 0; start < n_rb; start++) {
        for (uint32_t length = 1; length <= longest && start + length <= n_rb; length++) {
            check_hop(&codec, start, length);
        }
    }
}

Test(uplink_allocation, hopping_without_the_offset_names_vrbs_only, .description = "REQ-RA-HOPPING")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        check_hops(uplink_codec(VL_DCI_0, n_rb));
    }
}

Test(uplink_allocation, hopping_with_the_offset_places_both_slots, .description = "REQ-RA-HOPPING")
{
    for (uint32_t n_rb = VL_MIN_RB; n_rb <= VL_MAX_RB; n_rb++) {
        check_hops(CODEC(VL_DCI_0, (uint8_t)n_rb, .hopping_offset = (uint8_t)(n_rb * 7 % (n_rb / 2 + 3)) / 2,
                         .hopping_offset_known = true));
    }
}

Test(uplink_allocation, a_hopping_pattern_cannot_be_made_from_prbs, .description = "REQ-RA-HOPPING REQ-API-STATUS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 50, .hopping_offset_known = true);
    check_prbs_refused(&codec, VL_ALLOCATION_HOP_PATTERN, rbs_of("10-11"), VL_BAD_ALLOCATION_TYPE);
}
