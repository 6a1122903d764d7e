/* What a trace leaves to be inferred from the RNTI. TS 36.321 5.1.4, 7.1; TS 36.213 7.1, 8.0. */
#include "support/dci_check.h"
#include "support/dci_model.h"

static uint8_t likely(uint8_t format, uint8_t duplex, uint32_t rnti)
{
    return vl_dci_likely_rnti_type(&CONFIG(format, 25, .duplex = duplex, .rnti = (uint16_t)rnti));
}

Test(rnti, fixed_values_name_their_type, .description = "REQ-DCI-RNTI")
{
    cr_assert_eq(likely(VL_DCI_1A, VL_FDD, 0xFFFF), VL_RNTI_SI);
    cr_assert_eq(likely(VL_DCI_1C, VL_TDD, 0xFFFF), VL_RNTI_SI);
    cr_assert_eq(likely(VL_DCI_1A, VL_FDD, 0xFFFE), VL_RNTI_P);
    cr_assert_eq(likely(VL_DCI_1C, VL_FDD, 0xFFFD), VL_RNTI_M);
    /* The value decides, so that the audit can object to the format. */
    cr_assert_eq(likely(VL_DCI_2, VL_FDD, 0xFFFE), VL_RNTI_P);
}

Test(rnti, low_values_are_ra_rntis_in_the_formats_of_a_response, .description = "REQ-DCI-RNTI")
{
    for (uint32_t rnti = 1; rnti <= 0xFFF3; rnti++) {
        CHECK(likely(VL_DCI_1A, VL_FDD, rnti) == (rnti <= 10 ? VL_RNTI_RA : VL_RNTI_C), "%u", rnti);
        CHECK(likely(VL_DCI_1A, VL_TDD, rnti) == (rnti <= 60 ? VL_RNTI_RA : VL_RNTI_C), "%u", rnti);
        CHECK(likely(VL_DCI_0, VL_TDD, rnti) == VL_RNTI_C && likely(VL_DCI_2, VL_FDD, rnti) == VL_RNTI_C, "%u", rnti);
    }
    cr_assert_eq(likely(VL_DCI_1C, VL_FDD, 10), VL_RNTI_RA);
    cr_assert_eq(likely(VL_DCI_1C, VL_FDD, 0), VL_RNTI_SI);
    cr_assert_eq(likely(VL_DCI_1A, VL_FDD, 0), VL_RNTI_C);
    const uint8_t of_format_3 = likely(VL_DCI_3, VL_FDD, 5);
    cr_assert(of_format_3 == VL_RNTI_TPC_PUCCH || of_format_3 == VL_RNTI_TPC_PUSCH);
}

Test(rnti, what_is_sent_in_the_common_space_only, .description = "REQ-DCI-RNTI")
{
    for (uint32_t i = 0; i < VL_RNTI_TYPE_COUNT * VL_DCI_FORMAT_COUNT; i++) {
        const vl_dci_config config =
            CONFIG((uint8_t)(i % VL_DCI_FORMAT_COUNT), 25, .rnti_type = (uint8_t)(i / VL_DCI_FORMAT_COUNT));
        const char spaces = model_search_spaces(config.rnti_type, config.format);
        CHECK(spaces == '-' || vl_dci_common_space_only(&config) == (spaces == 'c'), "case %u", i);
    }
}
