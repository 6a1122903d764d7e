/* Messages worked out from the field lists of TS 36.212 5.3.3.1. In each bit string a word is a field, and a
   word left over is padding. */
#include "support/dci_check.h"

#include <string.h>

typedef struct {
    uint8_t id;
    uint32_t value;
} field_value;

#define F(name, value) ((field_value){VL_DCI_##name, value})
#define EXAMPLE(codec, bits, ...)                                                                                      \
    expect_example(codec, bits, (field_value[]){__VA_ARGS__}, LENGTH(((field_value[]){__VA_ARGS__})))

static void expect_example(vl_dci_codec codec, const char *bits, const field_value *fields, size_t count)
{
    vl_msg msg = {{0}};
    for (size_t i = 0; i < count; i++) {
        msg.field[fields[i].id] = fields[i].value;
    }
    expect_wire(codec, msg, bits);

    const vl_layout *layout = vl_dci_layout(&codec, &msg);
    const char *word = bits;
    size_t seen = 0;
    for (uint32_t row = 0; row < layout->count; row++) {
        const vl_field field = layout->fields[row];
        if (field.width > 0) {
            CHECK(seen < count && field.id == fields[seen].id, "%s: word %zu", bits, seen);
            CHECK(field.width == strcspn(word, " "), "%s: word %zu", bits, seen);
            word += field.width + strspn(word + field.width, " ");
            seen++;
        }
    }
    cr_assert_eq(seen, count, "%s", bits);
    cr_assert_eq(strlen(word), (size_t)(layout->size - layout->used), "%s: padding", bits);
}

/* The words are the values of commands 1, 2 and so on. */
static void expect_commands(vl_dci_codec codec, const char *bits, const char *digits)
{
    field_value fields[VL_MAX_FIELDS];
    for (size_t i = 0; digits[i] != '\0'; i++) {
        fields[i] = (field_value){(uint8_t)(VL_DCI_TPC_1 + i), (uint32_t)(digits[i] - '0')};
    }
    expect_example(codec, bits, fields, strlen(digits));
}

#define ALL_SWITCHES .carrier_indicator = true, .csi_request_2bit = true, .srs_request = true

Test(examples, format_0, .description = "REQ-DCI-FIELDS REQ-DCI-FLAG REQ-DCI-SIZE-0-1A")
{
    EXAMPLE(CODEC(VL_DCI_0, 25), "0 0 001100111 01100 1 10 101 1 0 0", F(FLAG, 0), F(HOPPING, 0), F(RB_ASSIGNMENT, 103),
            F(MCS, 12), F(NDI, 1), F(TPC, 2), F(CYCLIC_SHIFT, 5), F(CSI_REQUEST, 1), F(RA_TYPE, 0));
    EXAMPLE(CODEC(VL_DCI_0, 50, .duplex = VL_TDD, ALL_SWITCHES), "101 0 1 01111000000 10101 0 01 110 10 11 1 0",
            F(CARRIER_INDICATOR, 5), F(FLAG, 0), F(HOPPING, 1), F(RB_ASSIGNMENT, 960), F(MCS, 21), F(NDI, 0), F(TPC, 1),
            F(CYCLIC_SHIFT, 6), F(UL_INDEX, 2), F(CSI_REQUEST, 3), F(SRS_REQUEST, 1), F(RA_TYPE, 0));
}

Test(examples, the_common_space_drops_the_switches, .description = "REQ-DCI-COMMON-SPACE")
{
    EXAMPLE(CODEC(VL_DCI_0, 50, TDD(3), .search_space = VL_SPACE_COMMON, ALL_SWITCHES),
            "0 0 01111000000 10101 0 01 110 01 1 1 0", F(FLAG, 0), F(HOPPING, 0), F(RB_ASSIGNMENT, 960), F(MCS, 21),
            F(NDI, 0), F(TPC, 1), F(CYCLIC_SHIFT, 6), F(DAI, 1), F(CSI_REQUEST, 1), F(RA_TYPE, 1));
    EXAMPLE(CODEC(VL_DCI_1A, 100, .search_space = VL_SPACE_COMMON, ALL_SWITCHES), "1 0 0000011001011 00110 011 1 10 01",
            F(FLAG, 1), F(DISTRIBUTED, 0), F(RB_ASSIGNMENT, 203), F(MCS, 6), F(HARQ_PROCESS, 3), F(NDI, 1), F(RV, 2),
            F(TPC, 1));
}

Test(examples, a_wider_uplink_has_no_type_bit_and_pads_1a, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-0-1A")
{
    EXAMPLE(CODEC(VL_DCI_0, 6, .n_rb_ul = 100), "0 0 0001110000100 00011 1 11 001 1", F(FLAG, 0), F(HOPPING, 0),
            F(RB_ASSIGNMENT, 900), F(MCS, 3), F(NDI, 1), F(TPC, 3), F(CYCLIC_SHIFT, 1), F(CSI_REQUEST, 1));
    EXAMPLE(CODEC(VL_DCI_1A, 6, .n_rb_ul = 100), "1 0 01101 00111 110 1 01 11 0000000", F(FLAG, 1), F(DISTRIBUTED, 0),
            F(RB_ASSIGNMENT, 13), F(MCS, 7), F(HARQ_PROCESS, 6), F(NDI, 1), F(RV, 1), F(TPC, 3));
}

Test(examples, a_narrower_uplink_pads_format_0, .description = "REQ-DCI-SIZE-0-1A")
{
    EXAMPLE(CODEC(VL_DCI_0, 100, .n_rb_ul = 6), "0 0 01101 00011 1 11 001 0 1 00000000", F(FLAG, 0), F(HOPPING, 0),
            F(RB_ASSIGNMENT, 13), F(MCS, 3), F(NDI, 1), F(TPC, 3), F(CYCLIC_SHIFT, 1), F(CSI_REQUEST, 0),
            F(RA_TYPE, 1));
}

Test(examples, without_an_uplink_1a_ignores_format_0, .description = "REQ-DCI-SIZE-0-1A")
{
    EXAMPLE(CODEC(VL_DCI_1A, 6, .n_rb_ul = 100, .no_uplink = true), "1 0 01101 00111 110 1 10 01 0", F(FLAG, 1),
            F(DISTRIBUTED, 0), F(RB_ASSIGNMENT, 13), F(MCS, 7), F(HARQ_PROCESS, 6), F(NDI, 1), F(RV, 2), F(TPC, 1));
    cr_assert_eq(CODEC(VL_DCI_1A, 100, .csi_request_2bit = true).layout.size, 29);
    cr_assert_eq(CODEC(VL_DCI_1A, 100, .csi_request_2bit = true, .no_uplink = true).layout.size, 28);
}

Test(examples, format_1, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-1")
{
    EXAMPLE(CODEC(VL_DCI_1, 6), "110010 10001 101 0 11 01", F(RB_ASSIGNMENT, 50), F(MCS, 17), F(HARQ_PROCESS, 5),
            F(NDI, 0), F(RV, 3), F(TPC, 1));
    /* 25 bits are the size of 0 and 1A here, and 26 are ambiguous. */
    EXAMPLE(CODEC(VL_DCI_1, 15, TDD(2)), "1 10010110 01001 1001 1 10 00 11 00", F(RA_TYPE, 1), F(RB_ASSIGNMENT, 150),
            F(MCS, 9), F(HARQ_PROCESS, 9), F(NDI, 1), F(RV, 2), F(TPC, 0), F(DAI, 3));
}

Test(examples, format_1a, .description = "REQ-DCI-FIELDS REQ-DCI-FLAG REQ-DCI-SIZE-0-1A")
{
    /* The DAI is there in TDD configuration 0 too. */
    EXAMPLE(CODEC(VL_DCI_1A, 15, .duplex = VL_TDD, .srs_request = true), "1 1 0101111 11010 0011 0 10 11 01 1 0",
            F(FLAG, 1), F(DISTRIBUTED, 1), F(RB_ASSIGNMENT, 47), F(MCS, 26), F(HARQ_PROCESS, 3), F(NDI, 0), F(RV, 2),
            F(TPC, 3), F(DAI, 1), F(SRS_REQUEST, 1));
}

Test(examples, pdcch_order, .description = "REQ-DCI-ORDER")
{
    EXAMPLE(CODEC(VL_DCI_1A, 50, .carrier_indicator = true), "010 1 0 11111111111 100101 1011 000",
            F(CARRIER_INDICATOR, 2), F(FLAG, 1), F(DISTRIBUTED, 0), F(RB_ASSIGNMENT, 2047), F(PREAMBLE_INDEX, 37),
            F(PRACH_MASK_INDEX, 11));
}

Test(examples, formats_1b_and_1d, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-1")
{
    EXAMPLE(CODEC(VL_DCI_1B, 25, .ports = 4), "0 010000010 01110 100 1 00 10 1101 0", F(DISTRIBUTED, 0),
            F(RB_ASSIGNMENT, 130), F(MCS, 14), F(HARQ_PROCESS, 4), F(NDI, 1), F(RV, 0), F(TPC, 2), F(TPMI, 13),
            F(PMI_CONFIRMATION, 0));
    EXAMPLE(CODEC(VL_DCI_1D, 6, .ports = 2, TDD(1), .carrier_indicator = true),
            "110 1 00111 00101 0110 0 11 01 10 01 1", F(CARRIER_INDICATOR, 6), F(DISTRIBUTED, 1), F(RB_ASSIGNMENT, 7),
            F(MCS, 5), F(HARQ_PROCESS, 6), F(NDI, 0), F(RV, 3), F(TPC, 1), F(DAI, 2), F(TPMI, 1),
            F(DL_POWER_OFFSET, 1));
}

Test(examples, format_1c_is_never_padded, .description = "REQ-DCI-FIELDS")
{
    EXAMPLE(CODEC(VL_DCI_1C, 25, COMMON(VL_RNTI_SI)), "0011010 10011", F(RB_ASSIGNMENT, 26), F(TBS_INDEX, 19));
    EXAMPLE(CODEC(VL_DCI_1C, 75, COMMON(VL_RNTI_P), .duplex = VL_TDD), "1 00100011 00110", F(GAP, 1),
            F(RB_ASSIGNMENT, 35), F(TBS_INDEX, 6));
}

Test(examples, mcch_change_notification, .description = "REQ-DCI-MCCH")
{
    EXAMPLE(CODEC(VL_DCI_1C, 100, COMMON(VL_RNTI_M)), "10100001 0000011", F(MCCH_CHANGE, 161), F(RESERVED, 3));
    EXAMPLE(CODEC(VL_DCI_1C, 6, COMMON(VL_RNTI_M)), "01000110", F(MCCH_CHANGE, 70));
}

#define TWO_BLOCKS F(TB1_MCS, 19), F(TB1_NDI, 1), F(TB1_RV, 0), F(TB2_MCS, 6), F(TB2_NDI, 0), F(TB2_RV, 3)
#define TWO_BLOCKS_BITS "10011 1 00 00110 0 11"

Test(examples, format_2, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-2")
{
    EXAMPLE(CODEC(VL_DCI_2, 25, .ports = 2), "0 1110000000011 01 110 1 " TWO_BLOCKS_BITS " 010", F(RA_TYPE, 0),
            F(RB_ASSIGNMENT, 7171), F(TPC, 1), F(HARQ_PROCESS, 6), F(SWAP, 1), TWO_BLOCKS, F(PRECODING_INFO, 2));
    EXAMPLE(CODEC(VL_DCI_2, 15, .ports = 4, TDD(5)), "1 01000111 10 01 1100 0 " TWO_BLOCKS_BITS " 100011 0",
            F(RA_TYPE, 1), F(RB_ASSIGNMENT, 71), F(TPC, 2), F(DAI, 1), F(HARQ_PROCESS, 12), F(SWAP, 0), TWO_BLOCKS,
            F(PRECODING_INFO, 35));
}

Test(examples, format_2a, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-2")
{
    EXAMPLE(CODEC(VL_DCI_2A, 50, .ports = 2), "0 10000000000000110 11 001 1 " TWO_BLOCKS_BITS " 0", F(RA_TYPE, 0),
            F(RB_ASSIGNMENT, 65542), F(TPC, 3), F(HARQ_PROCESS, 1), F(SWAP, 1), TWO_BLOCKS);
    EXAMPLE(CODEC(VL_DCI_2A, 6, .ports = 4), "011100 00 100 1 " TWO_BLOCKS_BITS " 10", F(RB_ASSIGNMENT, 28), F(TPC, 0),
            F(HARQ_PROCESS, 4), F(SWAP, 1), TWO_BLOCKS, F(PRECODING_INFO, 2));
}

Test(examples, format_2b, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-2")
{
    EXAMPLE(CODEC(VL_DCI_2B, 25, TDD(1), .srs_request = true), "0 0000111100000 01 10 0101 0 1 " TWO_BLOCKS_BITS " 0",
            F(RA_TYPE, 0), F(RB_ASSIGNMENT, 480), F(TPC, 1), F(DAI, 2), F(HARQ_PROCESS, 5), F(SCRAMBLING_ID, 0),
            F(SRS_REQUEST, 1), TWO_BLOCKS);
}

Test(examples, format_2c_in_fdd_has_no_srs_request, .description = "REQ-DCI-FIELDS")
{
    EXAMPLE(CODEC(VL_DCI_2C, 10, .srs_request = true), "1100000001 10 011 110 " TWO_BLOCKS_BITS, F(RB_ASSIGNMENT, 769),
            F(TPC, 2), F(HARQ_PROCESS, 3), F(ANTENNA_PORTS, 6), TWO_BLOCKS);
}

Test(examples, format_2c_in_tdd, .description = "REQ-DCI-FIELDS")
{
    EXAMPLE(CODEC(VL_DCI_2C, 50, TDD(4), ALL_SWITCHES), "011 1 01100000000001001 01 11 1010 100 1 " TWO_BLOCKS_BITS,
            F(CARRIER_INDICATOR, 3), F(RA_TYPE, 1), F(RB_ASSIGNMENT, 49161), F(TPC, 1), F(DAI, 3), F(HARQ_PROCESS, 10),
            F(ANTENNA_PORTS, 4), F(SRS_REQUEST, 1), TWO_BLOCKS);
}

Test(examples, format_2c_of_44_bits_is_padded, .description = "REQ-DCI-SIZE-2")
{
    EXAMPLE(CODEC(VL_DCI_2C, 75), "0 1000000000000000001 00 111 001 " TWO_BLOCKS_BITS " 0", F(RA_TYPE, 0),
            F(RB_ASSIGNMENT, 262145), F(TPC, 0), F(HARQ_PROCESS, 7), F(ANTENNA_PORTS, 1), TWO_BLOCKS);
}

#define TPC_RNTI COMMON(VL_RNTI_TPC_PUSCH)

Test(examples, format_3, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-3")
{
    expect_commands(CODEC(VL_DCI_3, 6, TPC_RNTI), "11 00 01 10 10 01 00 11 01 11 0", "3012210313");
    expect_commands(CODEC(VL_DCI_3, 15, TPC_RNTI, ALL_SWITCHES), "01 10 11 00 00 00 10 00 00 01 11", "12300020013");
    expect_commands(CODEC(VL_DCI_3, 6, .n_rb_ul = 100, TPC_RNTI), "10 00 00 00 00 01 00 00 00 00 00 00 11 0",
                    "2000010000003");
}

Test(examples, format_3a, .description = "REQ-DCI-FIELDS REQ-DCI-SIZE-3")
{
    expect_commands(CODEC(VL_DCI_3A, 6, TPC_RNTI), "1 1 0 1 0 0 1 0 0 0 1 0 0 0 0 1 0 0 0 0 1",
                    "110100100010000100001");
    expect_commands(CODEC(VL_DCI_3A, 100, .duplex = VL_TDD, TPC_RNTI, ALL_SWITCHES),
                    "0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 1 1 0 0 0 0 0 0 0 0 0 0 0 1 0 1", "0100000000000001100000000000101");
}

Test(examples, format_4_with_two_ue_ports, .description = "REQ-DCI-FIELDS")
{
    /* The cell's own four ports do not widen the precoding field. */
    EXAMPLE(CODEC(VL_DCI_4, 25, .ports = 4), "0001100111 10 011 1 01 0 10100 1 00111 0 000", F(RB_ASSIGNMENT, 103),
            F(TPC, 2), F(CYCLIC_SHIFT, 3), F(CSI_REQUEST, 1), F(SRS_REQUEST, 1), F(RA_TYPE, 0), F(TB1_MCS, 20),
            F(TB1_NDI, 1), F(TB2_MCS, 7), F(TB2_NDI, 0), F(PRECODING_INFO, 0));
}

Test(examples, format_4_with_four_ue_ports_in_tdd, .description = "REQ-DCI-FIELDS")
{
    EXAMPLE(CODEC(VL_DCI_4, 100, .ue_ports = 4, .duplex = VL_TDD, ALL_SWITCHES),
            "100 10011100010000 01 110 11 10 11 1 00001 0 11100 1 011011", F(CARRIER_INDICATOR, 4),
            F(RB_ASSIGNMENT, 10000), F(TPC, 1), F(CYCLIC_SHIFT, 6), F(UL_INDEX, 3), F(CSI_REQUEST, 2),
            F(SRS_REQUEST, 3), F(RA_TYPE, 1), F(TB1_MCS, 1), F(TB1_NDI, 0), F(TB2_MCS, 28), F(TB2_NDI, 1),
            F(PRECODING_INFO, 27));
}

Test(examples, format_4_keeps_its_type_bit_on_a_wider_uplink, .description = "REQ-DCI-FIELDS")
{
    EXAMPLE(CODEC(VL_DCI_4, 6, .n_rb_ul = 50, TDD(6)), "101111110011 00 101 10 0 10 1 00000 1 01011 1 101",
            F(RB_ASSIGNMENT, 3059), F(TPC, 0), F(CYCLIC_SHIFT, 5), F(DAI, 2), F(CSI_REQUEST, 0), F(SRS_REQUEST, 2),
            F(RA_TYPE, 1), F(TB1_MCS, 0), F(TB1_NDI, 1), F(TB2_MCS, 11), F(TB2_NDI, 1), F(PRECODING_INFO, 5));
}

Test(examples, format_4_as_long_as_2b_is_padded_to_an_ambiguous_size, .description = "REQ-DCI-SIZE-4")
{
    EXAMPLE(CODEC(VL_DCI_4, 15, .transmission_mode = 8), "0101111 11 000 0 00 0 01010 0 00000 1 011 0",
            F(RB_ASSIGNMENT, 47), F(TPC, 3), F(CYCLIC_SHIFT, 0), F(CSI_REQUEST, 0), F(SRS_REQUEST, 0), F(RA_TYPE, 0),
            F(TB1_MCS, 10), F(TB1_NDI, 0), F(TB2_MCS, 0), F(TB2_NDI, 1), F(PRECODING_INFO, 3));
}
