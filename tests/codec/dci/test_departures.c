/* The places where srsRAN_4G departs from the standard, numbered as in ../shared/vectors/DOWNLINK.md. Each test holds
   the library to the standard there. */
#include "support/allocation_check.h"
#include "support/dci_model.h"

#include <string.h>

Test(departures, 01_tdd_packs_the_dai_and_the_ul_index, .description = "REQ-DCI-FIELDS")
{
    const vl_msg msg = MSG([VL_DCI_DAI] = 1, [VL_DCI_HARQ_PROCESS] = 6);
    expect_wire(CODEC(VL_DCI_2, 25, .ports = 2, TDD(2)), msg, "0 0000000000000 00 01 0110 0 00000000 00000000 000");
    expect_wire(CODEC(VL_DCI_2A, 25, .ports = 2, TDD(2)), msg, "0 0000000000000 00 01 0110 0 00000000 00000000");
    expect_wire(CODEC(VL_DCI_2B, 25, TDD(2)), msg, "0 0000000000000 00 01 0110 0 00000000 00000000");
    expect_wire(CODEC(VL_DCI_1, 25, TDD(2)), msg, "0 0000000000000 00000 0110 0 00 00 01");
    expect_wire(CODEC(VL_DCI_1A, 25, TDD(2)), msg, "1 0 000000000 00000 0110 0 00 00 01");
    expect_wire(CODEC(VL_DCI_0, 25, TDD(2)), MSG([VL_DCI_DAI] = 2, [VL_DCI_CSI_REQUEST] = 1),
                "0 0 000000000 00000 0 00 000 10 1 0 0");
    expect_wire(CODEC(VL_DCI_0, 25, TDD(0)), MSG([VL_DCI_UL_INDEX] = 1), "0 0 000000000 00000 0 00 000 01 0 0 0");
}

Test(departures, 02_both_bits_of_a_csi_request_are_packed, .description = "REQ-DCI-FIELDS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 15, .csi_request_2bit = true);
    expect_wire(codec, MSG([VL_DCI_CSI_REQUEST] = 1), "0 0 0000000 00000 0 00 000 01 0");
    expect_wire(codec, MSG([VL_DCI_CSI_REQUEST] = 3), "0 0 0000000 00000 0 00 000 11 0");
}

Test(departures, 03_format_0_packs_its_allocation_type, .description = "REQ-DCI-FIELDS")
{
    expect_wire(CODEC(VL_DCI_0, 15), MSG([VL_DCI_RA_TYPE] = 1), "0 0 0000000 00000 0 00 000 0 1");
}

Test(departures, 04_format_1a_keeps_its_tpc_command, .description = "REQ-DCI-FIELDS")
{
    expect_wire(CODEC(VL_DCI_1A, 6), MSG([VL_DCI_RB_ASSIGNMENT] = 2, [VL_DCI_TPC] = 1),
                "1 0 00010 00000 000 0 00 01 0");
}

Test(departures, 05_format_1a_keeps_its_srs_request, .description = "REQ-DCI-FIELDS")
{
    expect_wire(CODEC(VL_DCI_1A, 15, .srs_request = true), MSG([VL_DCI_SRS_REQUEST] = 1),
                "1 0 0000000 00000 000 0 00 00 1");
}

Test(departures, 06_no_srs_request_in_the_common_space, .description = "REQ-DCI-COMMON-SPACE")
{
    cr_assert_eq(CODEC(VL_DCI_1A, 75, .srs_request = true, .search_space = VL_SPACE_COMMON).layout.size, 27);
    cr_assert_eq(CODEC(VL_DCI_0, 75, .srs_request = true, .search_space = VL_SPACE_COMMON).layout.size, 27);
    cr_assert_eq(CODEC(VL_DCI_1A, 75, .srs_request = true).layout.size, 28);
}

Test(departures, 07_no_carrier_indicator_in_the_common_space, .description = "REQ-DCI-COMMON-SPACE")
{
    cr_assert_eq(CODEC(VL_DCI_1A, 100, .carrier_indicator = true, .search_space = VL_SPACE_COMMON).layout.size, 28);
    cr_assert_eq(CODEC(VL_DCI_1A, 100, .carrier_indicator = true).layout.size, 31);
}

Test(departures, 08_format_2b_has_an_srs_request_in_tdd, .description = "REQ-DCI-FIELDS")
{
    cr_assert_eq(CODEC(VL_DCI_2B, 100, TDD(1), .srs_request = true).layout.size, 52);
    cr_assert_eq(CODEC(VL_DCI_2B, 100, .srs_request = true).layout.size, 48);
}

Test(departures, 09_formats_1b_and_1d_avoid_the_size_of_1a, .description = "REQ-DCI-SIZE-1")
{
    vl_dci_config config = CONFIG(VL_DCI_1A, 6, .ports = 2, .csi_request_2bit = true, .srs_request = true);
    cr_assert_eq(codec_of(config).layout.size, 22);
    config.format = VL_DCI_1B;
    cr_assert_eq(codec_of(config).layout.size, 23);
    config.format = VL_DCI_1D;
    cr_assert_eq(codec_of(config).layout.size, 23);
}

Test(departures, 10_gap_2_does_not_widen_format_1c, .description = "REQ-DCI-FIELDS")
{
    expect_wire(CODEC(VL_DCI_1C, 50, COMMON(VL_RNTI_SI)),
                MSG([VL_DCI_GAP] = 1, [VL_DCI_RB_ASSIGNMENT] = 3, [VL_DCI_TBS_INDEX] = 17), "1 0000011 10001");
}

Test(departures, 11_an_sps_release_is_no_pdcch_order, .description = "REQ-DCI-SPS REQ-DCI-ORDER")
{
    const char *const bits = "1 0 111111111 11111 000 0 00 00 0";
    const vl_dci_codec sps = CODEC(VL_DCI_1A, 25, SPS);
    const vl_msg release = MSG([VL_DCI_RB_ASSIGNMENT] = 511, [VL_DCI_MCS] = 31);
    expect_wire(sps, release, bits);
    cr_assert_eq(meaning_of(sps, release).purpose, VL_DCI_SPS_RELEASE);
    cr_assert_eq(unpacked(CODEC(VL_DCI_1A, 25), bits).field[VL_DCI_PREAMBLE_INDEX], 62);
}

Test(departures, 12_gap_2_interleaves_in_units_of_twice_the_gap, .description = "REQ-RA-DISTRIBUTED REQ-CELL-GAP")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 100);
    expect_prbs(codec, MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 4096 + 1), "8", "24");
    expect_prbs(codec, MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 4096 + 95), "95", "79");
    check_names_nothing(&codec, &MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 4096 + 96), VL_BEYOND_LAST_VRB);
}

Test(departures, 13_a_long_distributed_run_from_vrb_0, .description = "REQ-RA-RIV")
{
    cr_assert_eq(model_riv(50, 0, 27), 1249);
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 50, COMMON(VL_RNTI_SI));
    const vl_msg msg = MSG([VL_DCI_DISTRIBUTED] = 1, [VL_DCI_RB_ASSIGNMENT] = 1249);
    cr_assert(plain_same(meaning_of(codec, msg).allocation.vrbs, rbs_of("0-26")));
    expect_prbs(codec, msg, "0-6 12-18 27-33 39-44", "0-6 12-17 27-33 39-45");
}

Test(departures, 14_two_clusters_are_not_read_as_a_run, .description = "REQ-RA-CLUSTERS")
{
    expect_prbs(CODEC(VL_DCI_0, 6), MSG([VL_DCI_RA_TYPE] = 1), "3 5", "3 5");
}

Test(departures, 15_a_block_on_two_layers_is_larger, .description = "REQ-TB-SIZE")
{
    const vl_dci_info info = meaning_of(
        CODEC(VL_DCI_2A, 6, .ports = 4),
        MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_TB1_MCS] = 25, [VL_DCI_TB2_MCS] = 25, [VL_DCI_PRECODING_INFO] = 1));
    cr_assert_eq(info.blocks[0].tbs, 552);
    cr_assert_eq(info.blocks[1].tbs, 1128);
}

Test(departures, 16_below_50_rb_the_hop_is_half_the_band_or_a_pattern, .description = "REQ-RA-HOPPING")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 25, .hopping_offset_known = true);
    expect_prbs(codec, MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 2), "2", "14");
    check_names(&codec, &MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = 256 + 2),
                &(vl_allocation){.type = VL_ALLOCATION_HOP_PATTERN, .vrbs = rbs_of("2")});
}

Test(departures, 17_bits_past_the_payload_do_not_hide_an_order, .description = "REQ-DCI-ORDER")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 25, .carrier_indicator = true);
    vl_payload payload = payload_of("011 1 0 111111111 010011 0101 000");
    payload.bits = plain_with_run(payload.bits, payload.size, VL_MAX_BITS);
    vl_msg msg;
    cr_assert_eq(vl_dci_unpack(&codec, &payload, &msg), VL_OK);
    cr_assert(msg.field[VL_DCI_PREAMBLE_INDEX] == 19 && msg.field[VL_DCI_PRACH_MASK_INDEX] == 5);
    cr_assert_eq(meaning_of(codec, msg).purpose, VL_DCI_PDCCH_ORDER);
}

Test(departures, 18_tdd_has_ra_rntis_above_10, .description = "REQ-DCI-RNTI REQ-DCI-BROADCAST")
{
    vl_dci_config config = CONFIG(VL_DCI_1A, 25, TDD(1), .search_space = VL_SPACE_COMMON, .rnti = 31);
    config.rnti_type = vl_dci_likely_rnti_type(&config);
    cr_assert_eq(config.rnti_type, VL_RNTI_RA);
    const vl_msg msg = MSG([VL_DCI_RB_ASSIGNMENT] = model_riv(25, 0, 10), [VL_DCI_MCS] = 3, [VL_DCI_TPC] = 1);
    cr_assert_eq(meaning_of(codec_of(config), msg).blocks[0].tbs, 176);
}

Test(departures, 19_reserved_bits_do_not_keep_what_the_buffer_held, .description = "REQ-BITS-PADDING REQ-DCI-RESERVED")
{
    const vl_dci_codec codec = CODEC(VL_DCI_1A, 25, COMMON(VL_RNTI_P));
    vl_payload payload;
    memset(&payload, 0xFF, sizeof payload);
    cr_assert_eq(vl_dci_pack(&codec, &MSG([VL_DCI_FLAG] = 1), &payload), VL_OK);
    cr_assert(plain_same(payload.bits, plain_run(0, 1)));
}
