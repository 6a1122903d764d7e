/* Modulation, redundancy version and size of uplink transport blocks. TS 36.213 8.6. */
#include "support/dci_check.h"
#include "support/dci_model.h"

Test(uplink_blocks, every_mcs, .description = "REQ-TB-MCS REQ-TB-SIZE")
{
    static const uint32_t on_10_prbs[32] = {256,  344,  424,  568,  696,  872,  1032, 1224, 1384, 1544,
                                            1736, 1736, 2024, 2280, 2536, 2856, 3112, 3240, 3624, 4008,
                                            4264, 4264, 4584, 4968, 5352, 5736, 5992, 6200, 7480};
    static const char *const orders[] = {"22222222222444444444466666666000", "22222222222444444444444444444000"};
    for (uint32_t i = 0; i < 64; i++) {
        const uint32_t mcs = i % 32;
        /* A grant sent in a special subframe is for a whole uplink subframe. */
        const vl_dci_info info =
            meaning_of(CODEC(VL_DCI_0, 25, .no_ul_64qam = i >= 32, TDD(1), .subframe = 1),
                       MSG([VL_DCI_RB_ASSIGNMENT] = 25 * 9, [VL_DCI_MCS] = mcs, [VL_DCI_NDI] = mcs % 2));
        const vl_dci_block block = info.blocks[0];
        CHECK(info.purpose == VL_DCI_UPLINK_GRANT && info.block_count == 1 && info.codewords == 1, "case %u", i);
        CHECK(block.enabled && block.mcs == mcs && block.ndi == mcs % 2, "case %u", i);
        CHECK(block.rv == (mcs > 28 ? mcs - 28 : 0), "case %u", i);
        CHECK(block.modulation_order == orders[i / 32][mcs] - '0' && block.tbs == on_10_prbs[mcs], "case %u", i);
    }
}

Test(uplink_blocks, clusters_and_hopping_count_their_prbs, .description = "REQ-TB-SIZE")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 25);
    /* Index 0 is groups 10 and 12 of 0 to 12, and the last group has one PRB. */
    cr_assert_eq(meaning_of(codec, MSG([VL_DCI_RA_TYPE] = 1, [VL_DCI_MCS] = 9)).blocks[0].tbs, 456);
    const vl_msg hopping = MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 256 + 25 * 3, [VL_DCI_MCS] = 9);
    cr_assert_eq(meaning_of(codec, hopping).blocks[0].tbs, 616);
}

static vl_dci_info format_4(uint32_t n_prb, uint32_t mcs_1, uint32_t mcs_2, uint32_t precoding, uint32_t csi_request)
{
    return meaning_of(
        CODEC(VL_DCI_4, 100, .ue_ports = 4),
        MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(100, 0, n_prb), [VL_DCI_TB1_MCS] = mcs_1, [VL_DCI_TB2_MCS] = mcs_2,
            [VL_DCI_PRECODING_INFO] = precoding, [VL_DCI_CSI_REQUEST] = csi_request));
}

static bool block_is(vl_dci_block block, uint32_t codeword, uint32_t layers, uint32_t order, uint32_t tbs)
{
    return block.enabled && block.codeword == codeword && block.layers == layers && block.modulation_order == order &&
           block.tbs == tbs;
}

/* TS 36.211 Table 5.3.2A.2-1. */
Test(uplink_blocks, format_4_spreads_its_blocks_over_layers, .description = "REQ-TB-CODEWORD REQ-TB-SIZE")
{
    vl_dci_info info = format_4(5, 10, 21, 15, 0);
    cr_assert(block_is(info.blocks[0], 0, 1, 2, 872) && block_is(info.blocks[1], 1, 1, 6, 2152));
    info = format_4(5, 10, 21, 16, 0);
    cr_assert(block_is(info.blocks[0], 0, 1, 2, 872) && block_is(info.blocks[1], 1, 2, 6, 4264));
    info = format_4(100, 28, 30, 28, 0);
    cr_assert(block_is(info.blocks[0], 0, 2, 6, 149776) && block_is(info.blocks[1], 1, 2, 0, 0));
    cr_assert(info.blocks[1].rv == 2 && !info.retransmission_only);
    info = format_4(5, 0, 11, 23, 0);
    cr_assert(block_is(info.blocks[1], 0, 1, 4, 872) && !info.retransmission_only);
    info = format_4(5, 0, 11, 24, 0);
    cr_assert(block_is(info.blocks[1], 0, 2, 4, 1736) && info.retransmission_only);
}

static uint8_t csi_only_in_format_0(bool two_bits, uint32_t request, uint32_t mcs, uint32_t n_prb)
{
    const vl_dci_info info = meaning_of(
        CODEC(VL_DCI_0, 50, .csi_request_2bit = two_bits),
        MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(50, 7, n_prb), [VL_DCI_MCS] = mcs, [VL_DCI_CSI_REQUEST] = request));
    if (mcs >= 29) {
        CHECK(info.blocks[0].tbs == 0, "%u PRBs", n_prb);
        CHECK(info.blocks[0].modulation_order == (info.csi_only == VL_CSI_ONLY_YES ? 2 : 0), "%u PRBs", n_prb);
    }
    return info.csi_only;
}

Test(uplink_blocks, csi_without_data_in_format_0, .description = "REQ-TB-CSI-ONLY")
{
    for (uint32_t n_prb = 1; n_prb <= 25; n_prb++) {
        const uint8_t for_one_cell = n_prb <= 4 ? VL_CSI_ONLY_YES : VL_CSI_ONLY_NO;
        const uint8_t for_a_set = n_prb > 4 && n_prb <= 20 ? VL_CSI_ONLY_IF_SEVERAL_CELLS : for_one_cell;
        cr_assert_eq(csi_only_in_format_0(false, 1, 29, n_prb), for_one_cell, "%u PRBs", n_prb);
        cr_assert_eq(csi_only_in_format_0(true, 1, 29, n_prb), for_one_cell, "%u PRBs", n_prb);
        cr_assert_eq(csi_only_in_format_0(true, 2, 29, n_prb), for_a_set, "%u PRBs", n_prb);
        cr_assert_eq(csi_only_in_format_0(true, 3, 29, n_prb), for_a_set, "%u PRBs", n_prb);
    }
    cr_assert_eq(csi_only_in_format_0(false, 0, 29, 4), VL_CSI_ONLY_NO);
    cr_assert_eq(csi_only_in_format_0(false, 1, 28, 4), VL_CSI_ONLY_NO);
    cr_assert_eq(csi_only_in_format_0(false, 1, 30, 4), VL_CSI_ONLY_NO);
    const vl_msg no_allocation = MSG([VL_DCI_RB_ASSIGNMENT] = 2000, [VL_DCI_MCS] = 29, [VL_DCI_CSI_REQUEST] = 1);
    cr_assert_eq(meaning_of(CODEC(VL_DCI_0, 50), no_allocation).csi_only, VL_CSI_ONLY_NO);
}

Test(uplink_blocks, csi_without_data_in_format_4_takes_one_block_on_one_layer, .description = "REQ-TB-CSI-ONLY")
{
    cr_assert_eq(format_4(4, 29, 0, 23, 1).csi_only, VL_CSI_ONLY_YES);
    cr_assert_eq(format_4(1, 28, 29, 0, 1).csi_only, VL_CSI_ONLY_YES);
    cr_assert_eq(format_4(1, 28, 29, 0, 1).blocks[1].modulation_order, 2);
    cr_assert_eq(format_4(5, 29, 0, 23, 1).csi_only, VL_CSI_ONLY_NO);
    cr_assert_eq(format_4(4, 29, 0, 23, 0).csi_only, VL_CSI_ONLY_NO);
    cr_assert_eq(format_4(4, 29, 0, 24, 1).csi_only, VL_CSI_ONLY_NO);
    cr_assert_eq(format_4(4, 29, 29, 0, 1).csi_only, VL_CSI_ONLY_NO);
    cr_assert_eq(format_4(1, 29, 0, 0, 1).csi_only, VL_CSI_ONLY_NO);
}
