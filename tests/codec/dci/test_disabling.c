/* Switching transport blocks off and on. TS 36.213 7.1.7.2, 8.6.2. */
#include "support/dci_check.h"
#include "support/dci_model.h"

static const uint8_t mcs_id[] = {VL_DCI_TB1_MCS, VL_DCI_TB2_MCS};
static const uint8_t rv_id[] = {VL_DCI_TB1_RV, VL_DCI_TB2_RV};

Test(disabling, the_two_rules, .description = "REQ-TB-DISABLE-DL REQ-TB-DISABLE-UL")
{
    for (uint32_t mcs = 0; mcs < 300; mcs++) {
        for (uint32_t n = 0; n < 300; n++) {
            CHECK(vl_dci_downlink_block_disabled(mcs, n) == (mcs == 0 && n == 1), "MCS %u, RV %u", mcs, n);
            CHECK(vl_dci_uplink_block_disabled(mcs, n) == ((mcs == 0 && n > 1) || (mcs == 28 && n == 1)),
                  "MCS %u, %u PRBs", mcs, n);
        }
    }
}

/* `msg` differs from `before`, in which both blocks are on, in the MCS and the RV of `block` alone. */
static void check_block(const vl_dci_codec *codec, const vl_msg *before, const vl_msg *msg, uint8_t block, bool off)
{
    const vl_dci_info info = meaning_of(*codec, *msg);
    const vl_dci_block read = info.blocks[block];
    const vl_dci_block other = info.blocks[1 - block];
    const uint8_t mcs = (uint8_t)msg->field[mcs_id[block]];
    CHECK(info.codewords_known && info.codewords == (off ? 1 : 2) && read.enabled != off, "MCS %u", mcs);
    CHECK(other.enabled && other.tbs > 0, "MCS %u", mcs);
    CHECK(!off || (other.codeword == 0 && read.tbs == 0 && read.modulation_order == 0 && read.layers == 0), "%u", mcs);

    vl_msg made = *before;
    const vl_status status = vl_dci_enable_block(codec, block, mcs, (uint8_t)msg->field[rv_id[block]], &made);
    CHECK(status == (off ? VL_READS_AS_DISABLED : VL_OK) && same_msg(&made, off ? before : msg), "MCS %u", mcs);
    if (off) {
        CHECK(vl_dci_disable_block(codec, block, &made) == VL_OK && same_msg(&made, msg), "MCS %u", mcs);
    }
}

static vl_msg both_on(uint32_t rb_assignment)
{
    return MSG([VL_DCI_RB_ASSIGNMENT] = rb_assignment, [VL_DCI_TB1_MCS] = 7, [VL_DCI_TB1_NDI] = 1, [VL_DCI_TB2_MCS] = 8,
               [VL_DCI_TB2_NDI] = 1);
}

Test(disabling, every_mcs_and_rv_of_formats_2_to_2c, .description = "REQ-TB-DISABLE-DL REQ-TB-CODEWORD")
{
    for (uint32_t format = VL_DCI_2; format <= VL_DCI_2C; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 25, .ports = 2);
        vl_msg before = both_on(5);
        before.field[VL_DCI_SWAP] = width_in(&codec.layout, VL_DCI_SWAP);
        for (uint32_t i = 0; i < 2 * 32 * 4; i++) {
            const uint8_t block = (uint8_t)(i / 128);
            vl_msg msg = before;
            msg.field[mcs_id[block]] = i / 4 % 32;
            msg.field[rv_id[block]] = i % 4;
            check_block(&codec, &before, &msg, block, i % 128 == 1);
        }
    }
}

static void check_uplink(const vl_dci_codec *codec, vl_msg before, uint32_t disabling_mcs)
{
    for (uint32_t i = 0; i < 2 * 32; i++) {
        vl_msg msg = before;
        msg.field[mcs_id[i / 32]] = i % 32;
        check_block(codec, &before, &msg, (uint8_t)(i / 32), i % 32 == disabling_mcs);
    }
}

Test(disabling, every_mcs_and_prb_count_of_format_4, .description = "REQ-TB-DISABLE-UL REQ-TB-CODEWORD")
{
    const vl_dci_codec codec = CODEC(VL_DCI_4, 110);
    for (uint32_t n_prb = 1; n_prb <= 110; n_prb++) {
        check_uplink(&codec, both_on(model_riv(110, (110 - n_prb) / 2, n_prb)), n_prb == 1 ? 28 : 0);
    }
}

Test(disabling, format_4_counts_the_prbs_of_both_clusters, .description = "REQ-TB-DISABLE-UL")
{
    /* A field of 0 is one PRB as a run, and two as clusters. */
    const vl_dci_codec codec = CODEC(VL_DCI_4, 6);
    vl_msg msg = both_on(0);
    check_uplink(&codec, msg, 28);
    msg.field[VL_DCI_RA_TYPE] = 1;
    check_uplink(&codec, msg, 0);
}

static void expect_refused(vl_dci_codec codec, vl_msg before, uint8_t block, vl_status status)
{
    vl_msg msg = before;
    cr_assert_eq(vl_dci_disable_block(&codec, block, &msg), status, "format %u", codec.config.format);
    cr_assert_eq(vl_dci_enable_block(&codec, block, 5, 0, &msg), status, "format %u", codec.config.format);
    cr_assert(same_msg(&msg, &before));
}

Test(disabling, format_4_needs_its_allocation_first, .description = "REQ-TB-DISABLE-UL REQ-API-STATUS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_4, 6);
    vl_msg msg = both_on(21);
    expect_refused(codec, msg, 0, VL_BAD_RIV);
    msg.field[VL_DCI_TB2_MCS] = 28;
    const vl_dci_info info = meaning_of(codec, msg);
    cr_assert(info.allocation_status == VL_BAD_RIV && !info.codewords_known);
}

Test(disabling, only_two_blocks_of_five_formats_can_be_switched, .description = "REQ-API-STATUS")
{
    for (uint32_t format = 0; format < VL_DCI_FORMAT_COUNT; format++) {
        const vl_dci_codec codec = CODEC((uint8_t)format, 25, .ports = 2);
        if (width_in(&codec.layout, VL_DCI_TB2_MCS) > 0) {
            expect_refused(codec, both_on(5), 2, VL_BAD_BLOCK);
            expect_refused(codec, both_on(5), UINT8_MAX, VL_BAD_BLOCK);
        } else {
            expect_refused(codec, both_on(5), 0, VL_NOT_IN_FORMAT);
        }
    }
}

Test(disabling, a_block_is_not_enabled_with_values_too_wide, .description = "REQ-BITS-FIT REQ-API-STATUS")
{
    const vl_dci_codec downlink = CODEC(VL_DCI_2B, 25);
    const vl_dci_codec uplink = CODEC(VL_DCI_4, 25);
    const vl_msg before = both_on(5);
    vl_msg msg = before;
    cr_assert_eq(vl_dci_enable_block(&downlink, 0, 32, 0, &msg), VL_VALUE_TOO_WIDE);
    cr_assert_eq(vl_dci_enable_block(&downlink, 1, 31, 4, &msg), VL_VALUE_TOO_WIDE);
    cr_assert_eq(vl_dci_enable_block(&uplink, 0, 32, 0, &msg), VL_VALUE_TOO_WIDE);
    cr_assert_eq(vl_dci_enable_block(&uplink, 1, 5, 1, &msg), VL_VALUE_TOO_WIDE);
    cr_assert(same_msg(&msg, &before));
}
