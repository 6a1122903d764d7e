/* Modulation, size and layers of downlink transport blocks. TS 36.213 7.1.7; TS 36.212 5.3.3.1.5. */
#include "support/dci_check.h"
#include "support/dci_model.h"

static const uint8_t broadcast_types[] = {VL_RNTI_SI, VL_RNTI_P, VL_RNTI_RA};

Test(downlink_blocks, every_mcs_in_every_format_of_one_block, .description = "REQ-TB-MCS REQ-TB-SIZE")
{
    static const uint32_t on_10_prbs[32] = {256,  344,  424,  568,  696,  872,  1032, 1224, 1384, 1544,
                                            1544, 1736, 2024, 2280, 2536, 2856, 3112, 3112, 3240, 3624,
                                            4008, 4264, 4584, 4968, 5352, 5736, 5992, 6200, 7480};
    static const char orders[] = "2222222222"
                                 "4444444"
                                 "666666666666"
                                 "246";
    static const uint8_t formats[] = {VL_DCI_1, VL_DCI_1A, VL_DCI_1B, VL_DCI_1D};
    for (uint32_t i = 0; i < 32 * LENGTH(formats); i++) {
        const uint32_t mcs = i % 32;
        const uint8_t format = formats[i / 32];
        const vl_dci_info info =
            meaning_of(CODEC(format, 25, .ports = 2),
                       MSG([VL_DCI_RB_ASSIGNMENT] = format == VL_DCI_1 ? 0x1F00 : 25 * 9 + 3, [VL_DCI_MCS] = mcs,
                           [VL_DCI_NDI] = mcs / 4 % 2, [VL_DCI_RV] = (mcs + 1) % 4));
        const vl_dci_block block = info.blocks[0];
        CHECK(info.purpose == VL_DCI_DOWNLINK_ASSIGNMENT && info.block_count == 1 && info.codewords == 1, "case %u", i);
        /* MCS 0 comes with RV 1 here, which disables nothing in these formats. */
        CHECK(block.enabled && block.codeword == 0 && block.layers == 1 && !info.blocks[1].enabled, "case %u", i);
        CHECK(block.mcs == mcs && block.ndi == mcs / 4 % 2 && block.rv == (mcs + 1) % 4, "case %u", i);
        CHECK(block.modulation_order == orders[mcs] - '0' && block.tbs == on_10_prbs[mcs], "case %u", i);
    }
}

static uint32_t tbs_in(vl_dci_config config, uint32_t n_prb)
{
    const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(config.n_rb_dl, 0, n_prb), [VL_DCI_MCS] = 9);
    return meaning_of(codec_of(config), msg).blocks[0].tbs;
}

Test(downlink_blocks, dwpts_counts_three_quarters_of_the_prbs, .description = "REQ-TB-SIZE")
{
    static const uint32_t sizes[][2] = {{1, 136}, {2, 136}, {3, 296}, {4, 456}, {5, 456}, {6, 616}, {50, 5736}};
    for (size_t i = 0; i < LENGTH(sizes); i++) {
        cr_assert_eq(tbs_in(CONFIG(VL_DCI_1A, 50, .duplex = VL_TDD, .subframe = 1), sizes[i][0]), sizes[i][1]);
    }
}

Test(downlink_blocks, only_special_subframes_are_scaled, .description = "REQ-TB-SIZE REQ-CELL-TDD")
{
    for (uint8_t subframe = 0; subframe < 10; subframe++) {
        cr_assert_eq(tbs_in(CONFIG(VL_DCI_1A, 50, .subframe = subframe), 4), 616);
        for (uint8_t tdd = 0; tdd < 7; tdd++) {
            const vl_dci_config config = CONFIG(VL_DCI_1A, 50, TDD(tdd), .subframe = subframe);
            cr_assert_eq(tbs_in(config, 4), model_subframe(tdd, subframe) == 'S' ? 456 : 616, "%u, %u", tdd, subframe);
        }
    }
}

Test(downlink_blocks, dwpts_is_scaled_before_the_layers_multiply, .description = "REQ-TB-SIZE")
{
    /* 5 PRBs count as 3, so two layers take column 6 and not 7. */
    const vl_dci_info info = meaning_of(
        CODEC(VL_DCI_2C, 6, .duplex = VL_TDD, .subframe = 6),
        MSG([VL_DCI_RB_ASSIGNMENT] = 31, [VL_DCI_ANTENNA_PORTS] = 2, [VL_DCI_TB1_MCS] = 9, [VL_DCI_TB2_MCS] = 9));
    cr_assert(info.blocks[0].tbs == 456 && info.blocks[1].tbs == 936);
}

Test(downlink_blocks, a_broadcast_in_1a_takes_column_2_or_3, .description = "REQ-DCI-BROADCAST REQ-DCI-RESERVED")
{
    for (uint32_t i = 0; i < 32 * 4 * 3; i++) {
        const uint32_t mcs = i % 32;
        const uint32_t tpc = i / 32 % 4;
        /* Neither the 20 PRBs, the special subframe nor the reserved top bit of the TPC field count. */
        const vl_dci_info info =
            meaning_of(CODEC(VL_DCI_1A, 50, COMMON(broadcast_types[i / 128]), .duplex = VL_TDD, .subframe = 1),
                       MSG([VL_DCI_RB_ASSIGNMENT] = 50 * 19, [VL_DCI_MCS] = mcs, [VL_DCI_TPC] = tpc, [VL_DCI_RV] = 2));
        CHECK(info.purpose == VL_DCI_BROADCAST && info.allocation.n_prb == 20 && info.blocks[0].rv == 2, "case %u", i);
        CHECK(info.blocks[0].modulation_order == 2, "case %u", i);
        CHECK(info.blocks[0].tbs == (mcs <= 26 ? vl_tbs(mcs, 2 + tpc % 2, 1) : 0), "case %u", i);
    }
}

Test(downlink_blocks, format_1c_has_its_own_table, .description = "REQ-TB-SIZE")
{
    static const uint32_t sizes[32] = {40,  56,   72,   120,  136,  144,  176,  208,  224,  256, 280,
                                       296, 328,  336,  392,  488,  552,  600,  632,  696,  776, 840,
                                       904, 1000, 1064, 1128, 1224, 1288, 1384, 1480, 1608, 1736};
    for (uint32_t index = 0; index < 32; index++) {
        const vl_dci_info info =
            meaning_of(CODEC(VL_DCI_1C, 25, COMMON(broadcast_types[index % 3]), .duplex = VL_TDD, .subframe = 1),
                       MSG([VL_DCI_RB_ASSIGNMENT] = index, [VL_DCI_TBS_INDEX] = index));
        const vl_dci_block block = info.blocks[0];
        CHECK(info.purpose == VL_DCI_BROADCAST && info.block_count == 1 && block.enabled, "index %u", index);
        CHECK(block.tbs == sizes[index] && block.modulation_order == 2 && block.rv == 0, "index %u", index);
    }
}

/* Two blocks on 2 of 6 PRBs, with TBS indices 9 and 15. */
static vl_msg two_blocks(uint8_t id, uint32_t value, uint32_t swap)
{
    vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = 3, [VL_DCI_SWAP] = swap, [VL_DCI_TB1_MCS] = 9, [VL_DCI_TB2_MCS] = 17,
                     [VL_DCI_TB1_RV] = 1, [VL_DCI_TB2_NDI] = 1, [VL_DCI_TB2_RV] = 3);
    msg.field[id] = value;
    return msg;
}

static void expect_layers(vl_dci_codec codec, vl_msg msg, uint32_t first, uint32_t second)
{
    static const uint32_t sizes[2][5] = {{0, 296, 616, 936, 1256}, {0, 600, 1224, 1800, 2472}};
    const vl_dci_info info = meaning_of(codec, msg);
    const vl_dci_block *blocks = info.blocks;
    cr_assert(info.block_count == 2 && info.codewords == 2 && info.codewords_known);
    cr_assert(blocks[0].codeword == msg.field[VL_DCI_SWAP] && blocks[1].codeword == 1 - msg.field[VL_DCI_SWAP]);
    cr_assert(blocks[0].layers == first && blocks[1].layers == second, "%u and %u", blocks[0].layers, blocks[1].layers);
    cr_assert(blocks[0].tbs == sizes[0][first] && blocks[1].tbs == sizes[1][second]);
    cr_assert(blocks[0].modulation_order == 2 && blocks[0].mcs == 9 && blocks[0].ndi == 0 && blocks[0].rv == 1);
    cr_assert(blocks[1].modulation_order == 6 && blocks[1].mcs == 17 && blocks[1].ndi == 1 && blocks[1].rv == 3);
}

/* TS 36.211 Table 6.3.3.2-1. */
Test(downlink_blocks, codeword_1_takes_the_odd_layer, .description = "REQ-TB-CODEWORD REQ-TB-SIZE")
{
    for (uint32_t swap = 0; swap < 2; swap++) {
        const vl_dci_codec closed_loop = CODEC(VL_DCI_2, 6, .ports = 4);
        expect_layers(closed_loop, two_blocks(VL_DCI_PRECODING_INFO, 16, swap), 1, 1);
        expect_layers(closed_loop, two_blocks(VL_DCI_PRECODING_INFO, 17, swap), 1 + swap, 2 - swap);
        expect_layers(closed_loop, two_blocks(VL_DCI_PRECODING_INFO, 50, swap), 2, 2);
        expect_layers(CODEC(VL_DCI_2A, 6, .ports = 4), two_blocks(VL_DCI_PRECODING_INFO, 1, swap), 1 + swap, 2 - swap);
        expect_layers(CODEC(VL_DCI_2A, 6, .ports = 2), two_blocks(VL_DCI_TPC, 0, swap), 1, 1);
    }
    /* The scrambling identity has the swap flag's place, and swaps nothing. */
    expect_layers(CODEC(VL_DCI_2B, 6), two_blocks(VL_DCI_SCRAMBLING_ID, 1, 0), 1, 1);
    for (uint32_t layers = 2; layers <= 8; layers++) {
        expect_layers(CODEC(VL_DCI_2C, 6), two_blocks(VL_DCI_ANTENNA_PORTS, layers - 1, 0), layers / 2,
                      (layers + 1) / 2);
    }
}

Test(downlink_blocks, reserved_precoding_hides_the_size_with_four_ports_only, .description = "REQ-TB-SIZE")
{
    expect_layers(CODEC(VL_DCI_2, 6, .ports = 2), two_blocks(VL_DCI_PRECODING_INFO, 3, 0), 1, 1);
    expect_layers(CODEC(VL_DCI_2, 6, .ports = 4), two_blocks(VL_DCI_PRECODING_INFO, 51, 0), 0, 0);
}

static void expect_lone_block(vl_dci_codec codec, uint8_t id, uint32_t value, uint32_t layers, uint32_t tbs)
{
    vl_msg msg = two_blocks(id, value, width_in(&codec.layout, VL_DCI_SWAP));
    msg.field[VL_DCI_TB1_MCS] = 0;
    const vl_dci_info info = meaning_of(codec, msg);
    cr_assert(info.codewords == 1 && info.blocks[1].enabled && info.blocks[1].codeword == 0);
    cr_assert(info.blocks[1].layers == layers && info.blocks[1].tbs == tbs, "value %u: %u", value, info.blocks[1].tbs);
    cr_assert_eq(info.retransmission_only, layers > 1);
}

Test(downlink_blocks, a_lone_block_takes_every_layer, .description = "REQ-TB-CODEWORD REQ-TB-SIZE")
{
    expect_lone_block(CODEC(VL_DCI_2, 6, .ports = 4), VL_DCI_PRECODING_INFO, 17, 1, 600);
    expect_lone_block(CODEC(VL_DCI_2, 6, .ports = 4), VL_DCI_PRECODING_INFO, 18, 2, 1224);
    expect_lone_block(CODEC(VL_DCI_2, 6, .ports = 4), VL_DCI_PRECODING_INFO, 34, 2, 1224);
    expect_lone_block(CODEC(VL_DCI_2A, 6, .ports = 4), VL_DCI_PRECODING_INFO, 1, 2, 1224);
    expect_lone_block(CODEC(VL_DCI_2C, 6), VL_DCI_ANTENNA_PORTS, 3, 1, 600);
    expect_lone_block(CODEC(VL_DCI_2C, 6), VL_DCI_ANTENNA_PORTS, 4, 2, 1224);
    expect_lone_block(CODEC(VL_DCI_2C, 6), VL_DCI_ANTENNA_PORTS, 5, 3, 1800);
    expect_lone_block(CODEC(VL_DCI_2C, 6), VL_DCI_ANTENNA_PORTS, 6, 4, 2472);
    expect_lone_block(CODEC(VL_DCI_2C, 6), VL_DCI_ANTENNA_PORTS, 7, 0, 0);
}

Test(downlink_blocks, transmit_diversity_is_one_layer, .description = "REQ-TB-SIZE")
{
    for (uint8_t ports = 2; ports <= 4; ports += 2) {
        expect_lone_block(CODEC(VL_DCI_2, 6, .ports = ports), VL_DCI_PRECODING_INFO, 0, 1, 600);
        expect_lone_block(CODEC(VL_DCI_2A, 6, .ports = ports), VL_DCI_PRECODING_INFO, 0, 1, 600);
    }
}

Test(downlink_blocks, no_allocation_gives_no_size, .description = "REQ-TB-SIZE")
{
    /* The floor of one PRB in DwPTS must not turn nothing into something. */
    const vl_dci_info info = meaning_of(CODEC(VL_DCI_1, 25, .duplex = VL_TDD, .subframe = 1), MSG([VL_DCI_MCS] = 12));
    cr_assert(info.allocation_status == VL_EMPTY_ALLOCATION && info.allocation.type == VL_ALLOCATION_NONE);
    cr_assert(info.blocks[0].tbs == 0 && info.blocks[0].modulation_order == 4);
}
