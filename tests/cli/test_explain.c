#include "cli/run.h"

#define AS_1A "explain --n-rb-dl 50 --format 1a "

Test(explain, shows_a_table_and_the_allocation)
{
    run(0, AS_1A "0x8812d44", "");
    expect_text(last.out, "Format 1A: downlink assignment\n  50 RB, FDD, 1 port, C-RNTI, UE-specific search space\n");
    expect_text(last.out, "\n  position  bits         field          value  meaning");
    expect_text(last.out, "\n  2-12      00100000010  rb_assignment    258  6 PRBs, localized ");
    expect_text(last.out, "\n  13-17     01011        mcs               11  16QAM, TBS 1032 ");
    expect_text(last.out, "\n  26        0            padding               zero ");
    expect_text(last.out, " 36.213 7.1.7\n");
    expect_text(last.out, "\n            0         10        20        30        40\n"
                          "  PRBs      ........######....................................\n"
                          "            8-13\n");
    expect_text(last.out, "No rule is broken.");
    cr_expect(is_plain_text(last.out));
    cr_expect_str_empty(last.err);
}

Test(explain, every_spelling_gives_the_same)
{
    static const char *const spellings[] = {AS_1A "8812D440",
                                            AS_1A "88 12 d4 40",
                                            AS_1A "0x88~0x12~0xd4~0x40",
                                            AS_1A "--size 27 8812d44",
                                            AS_1A "1 0 00100000010 01011 010 1 00 01 0",
                                            "explain 8812d44 --n-rb-dl=50 --format=1A"};
    run(0, AS_1A BITS_1A, "");
    char *expected = strdup(last.out);
    for (size_t i = 0; i < sizeof spellings / sizeof spellings[0]; i++) {
        run(0, spellings[i], "");
        cr_expect_str_eq(last.out, expected, "%s", spellings[i]);
    }
    free(expected);
}

Test(explain, json_is_a_record_with_the_table)
{
    run(0, AS_1A "--json " BITS_1A, "");
    expect_member(0, "msg", "{" FIELDS_1A "}");
    expect_member(0, "fields.3",
                  "{'name':'mcs','offset':13,'width':5,'title':'Modulation and coding scheme','clause':'36.213 7.1.7',"
                  "'bits':'01011','value':11,'meaning':'16QAM, TBS 1032'}");
    expect_member(0, "findings", "[]");
    run(0, "audit", last.out);
}

Test(explain, without_a_format_shows_each_that_fits, .description = "REQ-DCI-SIZE-3")
{
    run(0, "explain --json --n-rb-dl 50 " BITS_1A, "");
    expect_column("cfg.format", "['1A','3','3A']");
    expect_text(last.err, "fits formats 1A, 3, 3A.");
    run(0, "explain --json --n-rb-dl 50 100010000001001011010100011", "");
    expect_column("cfg.format", "['3A','1A','3']");
    expect_column("findings.0.rule", "[null,'dci.padding','dci.padding']");
}

Test(explain, tries_the_ports_that_are_not_given)
{
    run(0, "explain --json --n-rb-dl 50 --size 43 7f81d6b4a020", "");
    expect_column("cfg.format", "['2']");
    expect_column("cfg.ports", "[2]");
    expect_complaint("explain --n-rb-dl 50 --ports 4 --size 43 7f81d6b4a020", "with --ports 2: format 2\n");
}

Test(explain, zeros_and_ones_are_hex_only_if_they_cannot_be_bits)
{
    run(0, "explain --json --n-rb-dl 75 0010", "");
    expect_column("wire.bits", "['00000000000100']");
    expect_text(last.err, "read as hex");
    run(0, "explain --json --n-rb-dl 6 00000100", "");
    expect_column("wire.bits", "['00000100']");
    expect_text(last.err, "read as bits");
}

Test(explain, the_rnti_implies_its_type, .description = "REQ-DCI-BROADCAST")
{
    run(0, AS_1A "--rnti 2 8812d44", "");
    expect_text(last.out, "RA-RNTI 2, common search space");
    expect_text(last.out, "QPSK, TBS 584");
    expect_text(last.out, "warning: ");
}

Test(explain, words_for_blocks_and_precoding, .description = "REQ-PRECODING")
{
    run(0, "explain --n-rb-dl 50 --ports 2 --format 2 07e0187401a0", "");
    expect_text(last.out, "16QAM, TBS 4584, codeword 0");
    expect_text(last.out, "block disabled");
    expect_text(last.out, "1 layer, latest PMI report on PUSCH, column 1");
    run(0, "explain --n-rb-dl 50 --ports 2 --format 2 7f81dab0a4c0", "");
    expect_text(last.out, "reserved with 2 codewords");
    expect_text(last.out, "  0-23, 42-49\n");
    expect_text(last.out, "[dci.precoding.reserved, 36.212 5.3.3.1.5]");
}

Test(explain, draws_both_slots_and_the_uplink_band, .description = "REQ-RA-HOPPING")
{
#define HOPPING_GRANT "explain --n-rb-dl 50 --n-rb-ul 25 --format 0 0 1 000000011 0000000000000000"
    run(0, HOPPING_GRANT, "");
    expect_text(last.out, "  VRBs      ...#.....................\n");
    expect_text(last.out, "Give --hopping-offset");
    run(0, HOPPING_GRANT " --hopping-offset 4", "");
    expect_text(last.out, "  slot 0    ...#.....................\n");
    expect_text(last.out, "  slot 1    .............#...........\n");
}

Test(explain, a_payload_that_does_not_fit_gets_suggestions)
{
    expect_complaint("explain --n-rb-dl 50 --format 0 " BITS_1A, "flag marks format 1A, not 0");
    expect_text(last.err, "without --format: formats 1A, 3, 3A\n");
    expect_complaint("explain --n-rb-dl 25 --format 1A " BITS_1A, "format 1A has 25 bits\n");
    expect_text(last.err, "with --n-rb-dl 50: format 1A\n");
    expect_text(last.err, "with --duplex tdd: format 1A\n");
    expect_complaint(AS_1A BITS_1A "1010101010101010", "without its last 16 bits, if they are the CRC: format 1A\n");
    expect_complaint(AS_1A "0x8812d45", "hex is left-aligned");
    expect_complaint("explain --format 1A " BITS_1A, "--n-rb-dl is missing");
    expect_text(last.err, "with --n-rb-dl 75: format 1A\n");
}

Test(explain, refuses_what_is_no_payload)
{
    expect_complaint(AS_1A, "PAYLOAD is missing");
    expect_complaint(AS_1A "88g2", "\"88g2\" has a character that is no hex digit");
    expect_complaint(AS_1A "--size 28 " BITS_1A, "has 27 bits, but --size is 28");
    expect_complaint(AS_1A "--size 129 ff", "--size is \"129\"");
    expect_complaint("explain --n-rb-dl 50 --ports 1 --format 2 ff", "ports");
}
