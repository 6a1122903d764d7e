/* Which allocation types a format has. TS 36.213 7.1.6, 8.1, 8.4. */
#include "support/allocation_check.h"

#define TYPE(name) (1U << VL_ALLOCATION_##name)

static void expect_types(vl_dci_codec codec, uint32_t types)
{
    static const char *const candidates[] = {"0", "0-1", "0-2", "0-3", "0 2", "0-1 4-5", "6-8 12-14"};
    for (uint32_t type = 0; type <= UINT8_MAX; type++) {
        if (type >= VL_ALLOCATION_TYPE_COUNT || (types >> type & 1U) == 0) {
            const vl_status status = types == 0 ? VL_NOT_IN_FORMAT : VL_BAD_ALLOCATION_TYPE;
            check_vrbs_refused(&codec, (uint8_t)type, rbs_of("0-3"), status);
            check_prbs_refused(&codec, (uint8_t)type, rbs_of("0-3"), status);
            continue;
        }
        uint32_t taken = 0;
        for (size_t i = 0; i < LENGTH(candidates); i++) {
            vl_msg msg = MSG(0);
            taken += vl_dci_allocate_vrbs(&codec, (uint8_t)type, rbs_of(candidates[i]), &msg) == VL_OK;
        }
        cr_assert_gt(taken, 0, "format %u, type %u", codec.config.format, type);
        check_vrbs_refused(&codec, (uint8_t)type, rbs_of(""), VL_EMPTY_ALLOCATION);
    }
}

Test(allocation_types, downlink, .description = "REQ-RA-TYPE-1 REQ-CELL-GAP REQ-API-STATUS")
{
    expect_types(CODEC(VL_DCI_1, 10), TYPE(RBG_BITMAP));
    expect_types(CODEC(VL_DCI_2C, 11), TYPE(RBG_BITMAP) | TYPE(SUBSET_BITMAP));
    expect_types(CODEC(VL_DCI_1A, 49), TYPE(LOCALIZED) | TYPE(GAP_1));
    expect_types(CODEC(VL_DCI_1D, 50, .ports = 2), TYPE(LOCALIZED) | TYPE(GAP_1) | TYPE(GAP_2));
    expect_types(CODEC(VL_DCI_1C, 49, .rnti_type = VL_RNTI_SI), TYPE(GAP_1));
    expect_types(CODEC(VL_DCI_1C, 50, .rnti_type = VL_RNTI_SI), TYPE(GAP_1) | TYPE(GAP_2));
}

Test(allocation_types, uplink, .description = "REQ-RA-CLUSTERS REQ-RA-HOPPING REQ-API-STATUS")
{
    const uint32_t narrow = TYPE(CONTIGUOUS) | TYPE(HOP_HALF) | TYPE(HOP_PATTERN);
    const uint32_t wide = narrow | TYPE(HOP_QUARTER_UP) | TYPE(HOP_QUARTER_DOWN);
    expect_types(CODEC(VL_DCI_0, 100, .n_rb_ul = 49), narrow | TYPE(CLUSTERS));
    expect_types(CODEC(VL_DCI_0, 50), wide | TYPE(CLUSTERS));
    expect_types(CODEC(VL_DCI_0, 49, .n_rb_ul = 50), wide);
    expect_types(CODEC(VL_DCI_4, 49, .n_rb_ul = 50), TYPE(CONTIGUOUS) | TYPE(CLUSTERS));
}

Test(allocation_types, a_resource_field_too_wide_names_nothing, .description = "REQ-BITS-FIT REQ-API-STATUS")
{
    const vl_dci_codec codec = CODEC(VL_DCI_0, 25);
    check_names_nothing(&codec, &MSG([VL_DCI_RB_ASSIGNMENT] = 512), VL_VALUE_TOO_WIDE);
    check_names_nothing(&codec, &MSG([VL_DCI_HOPPING] = 1, [VL_DCI_RB_ASSIGNMENT] = UINT32_MAX), VL_VALUE_TOO_WIDE);
}

Test(allocation_types, some_messages_allocate_nothing, .description = "REQ-DCI-MCCH REQ-API-STATUS")
{
    const vl_dci_codec codecs[] = {CODEC(VL_DCI_3, 50, .rnti_type = VL_RNTI_TPC_PUCCH),
                                   CODEC(VL_DCI_3A, 50, .rnti_type = VL_RNTI_TPC_PUSCH),
                                   CODEC(VL_DCI_1C, 50, .rnti_type = VL_RNTI_M)};
    for (size_t i = 0; i < LENGTH(codecs); i++) {
        expect_types(codecs[i], 0);
        check_names_nothing(&codecs[i], &MSG(0), VL_NOT_IN_FORMAT);
    }
}
