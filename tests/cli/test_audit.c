#include "cli/run.h"

#define BAD_PADDING "'wire':{'bits':'100010000001001011010100011'}"
#define WITH_INFO(members) DCI(CFG_1A "," WIRE_1A ",'info':{" members "}")

static void expect_only(const char *input, const char *rule, const char *part)
{
    run(1, "audit --json", input);
    cr_assert_eq(json_array_size(last.lines), 1, "%s", last.out);
    cr_expect_str_eq(json_string_value(member(0, "rule")), rule);
    expect_text(json_string_value(member(0, "message")), part);
}

Test(audit, takes_msg_or_wire_or_both)
{
    run(0, "audit", DCI(CFG_1A "," MSG_1A) DCI(CFG_1A "," WIRE_1A) DCI(CFG_1A "," MSG_1A "," WIRE_1A));
    cr_expect_str_empty(last.out);
    cr_expect_str_eq(last.err, "3 records audited: 0 errors, 0 warnings\n");
    run(2, "audit", DCI(CFG_1A));
    expect_text(last.err, "neither msg nor wire");
}

Test(audit, a_finding_has_the_keys_of_the_contract, .description = "REQ-BITS-PADDING")
{
    run(1, "audit --json", "\n" DCI("'id':'x1'," CFG_1A "," BAD_PADDING) DCI(CFG_1A "," BAD_PADDING));
    expect_column("line", "[2,3]");
    expect_column("id", "['x1',null]");
    expect_member(0, "rule", "'dci.padding'");
    expect_member(0, "clause", "'36.212 5.3.3.1.3'");
    expect_member(0, "severity", "'error'");
    expect_text(json_string_value(member(0, "message")), "bit 26");
    cr_expect_eq(json_object_size(member(0, "")), 6);
}

Test(audit, a_mismatch_names_the_first_field, .description = "REQ-RECORD-AGREES")
{
    expect_only(DCI(CFG_1A "," MSG_1A ",'wire':{'bits':'100010000001001010010100110'},'info':{'tbs':[1032]}"),
                "record.mismatch", "msg.mcs is 11, but wire has 10 in bits 13 to 17");
}

Test(audit, a_fault_of_the_payload_is_not_a_mismatch_too, .description = "REQ-RECORD-AGREES")
{
    expect_only(DCI(CFG_1A "," MSG_1A "," BAD_PADDING), "dci.padding", "bit 26");
    expect_only(DCI(CFG_1A "," MSG_1A ",'wire':{'bits':'1000'}"), "dci.size", "has 4 bits, but format 1A has 27");
    expect_only(DCI(CFG_1A "," MSG_1A ",'wire':{'bits':'000010000001001011010100010'}"), "dci.format_flag", "flag");
}

Test(audit, info_is_held_against_the_message, .description = "REQ-RECORD-AGREES")
{
    run(0, "audit", WITH_INFO("'tbs':[1032.0],'prbs_slot1':[8,9,10,11,12,13],'tb_enabled':[true],'tpmi':null"));
    expect_only(WITH_INFO("'tbs':[1192],'n_prb':1"), "record.mismatch",
                "info.tbs[0] is 1192, but the message gives 1032");
    expect_only(WITH_INFO("'tbs':1032"), "record.mismatch", "info.tbs is 1032, but the message gives [1032]");
    expect_only(WITH_INFO("'prbs':[8,9]"), "record.mismatch", "info.prbs has 2 values, but the message gives 6");
    expect_only(WITH_INFO("'tpmi':0"), "record.mismatch", "info.tpmi is 0, but the message gives none");
    expect_only(DCI(CFG_1A "," MSG_1A ",'info':{'modulation_order':[2]}"), "record.mismatch", "modulation_order[0]");
}

Test(audit, the_settled_block_is_checked_beside_a_retransmission, .description = "REQ-RECORD-AGREES")
{
#define RETRANSMISSION(tbs)                                                                                            \
    DCI("'cfg':{'format':'2A','n_rb_dl':50,'ports':2},'msg':{'ra_type':0,'rb_assignment':65536,'tpc':0,"               \
        "'harq_process':0,'swap':0,'tb1_mcs':29,'tb1_ndi':0,'tb1_rv':2,'tb2_mcs':10,'tb2_ndi':0,'tb2_rv':0},"          \
        "'info':{'tbs':" tbs "}")
    run(0, "audit", RETRANSMISSION("[120,456]"));
    expect_text(last.err, "\"tbs\" is not checked where the message alone does not settle it");
    expect_only(RETRANSMISSION("[120,504]"), "record.mismatch", "info.tbs[1] is 504");
}

Test(audit, a_key_that_is_not_read_is_noted_once)
{
    run(0, "audit", WITH_INFO("'tbss':[1]") WITH_INFO("'tbss':[2]") DCI(CFG_1A "," WIRE_1A ",'at':{'sf':1}"));
    cr_expect_str_eq(last.err, "verilte: <stdin>:1: note: the info key \"tbss\" is not checked: it is unknown\n"
                               "verilte: <stdin>:3: note: at has the unknown key \"sf\", which is not read\n"
                               "3 records audited: 0 errors, 0 warnings\n");
}

Test(audit, a_warning_alone_exits_0, .description = "REQ-DCI-RESERVED")
{
    run(0, "audit --json --rnti-type si", DCI(CFG_1A "," WIRE_1A));
    expect_column("severity", "['warning']");
    expect_text(last.err, "0 errors, 1 warning\n       1  warning  dci.reserved_bits\n");
}

Test(audit, unusable_input_outranks_a_violation_and_stays_out_of_the_findings)
{
    run(2, "audit --json", DCI("'id':'a'," CFG_1A) DCI(CFG_1A "," BAD_PADDING));
    expect_column("rule", "['dci.padding']");
    expect_text(last.err, "{\"line\":1,\"id\":\"a\",\"error\":\"");
    expect_text(last.err, "1 record audited: 1 error, 0 warnings; 1 more could not be used");
}

Test(audit, ends_with_a_count_by_rule)
{
    run(1, "audit", DCI(CFG_1A "," BAD_PADDING) WITH_INFO("'n_prb':1") DCI("'id':'c'," CFG_1A "," BAD_PADDING));
    expect_text(last.out, "<stdin>:3: id \"c\": error: format 1A: bit 26");
    expect_text(last.out, "[dci.padding, 36.212 5.3.3.1.3]\n");
    cr_expect_str_eq(last.err, "\n3 records audited: 3 errors, 0 warnings\n"
                               "       1  error    record.mismatch\n"
                               "       2  error    dci.padding\n");
}

Test(audit, the_examples_break_what_they_say)
{
    run_on_file(1, "audit --json", PROJECT_DIR "/examples/cell.jsonl");
    expect_column("line", "[12,13,14,15,18]");
    expect_column("rule", "['dci.precoding.reserved','dci.uplink.prb_count','dci.tb.none_enabled','record.mismatch',"
                          "'dci.pmi_confirmation.no_report']");
    run_on_file(1, "audit --json --n-rb-dl 50 --ports 2", PROJECT_DIR "/examples/sniffer.tsv");
    expect_column("line", "[9,10,12]");
    expect_column("rule", "['dci.precoding.reserved','dci.uplink.prb_count','dci.padding']");
    expect_text(last.out, "format 2, RNTI 4660: precoding_info is 6");
}

Test(audit, a_wrong_bandwidth_is_suspected)
{
    run_on_file(1, "audit --n-rb-dl 100 --ports 2", PROJECT_DIR "/examples/sniffer.tsv");
    expect_text(last.err, "12  error    dci.size\nMost payloads have the wrong size");
}

/* Format 1A has 27 bits at 50 RB, and 30 with a carrier indicator, which the common space lacks. */
Test(audit, a_row_that_fits_only_the_common_space_is_taken_to_be_there, .description = "REQ-DCI-COMMON-SPACE")
{
#define ROW_AT(cce, level)                                                                                             \
    "1.0\t0104\t1\t4660\t1\t11\t6\t1032\t-1\t-1\t3\t1\t-1\t2\t" #cce "\t" #level "\t3\t1\t27\t8812d440\n"
    run(0, "decode --n-rb-dl 50 --carrier-indicator", ROW_AT(8, 2));
    expect_member(0, "cfg.search_space", "'common'");
    run(0, "decode --n-rb-dl 50", ROW_AT(8, 2));
    expect_member(0, "cfg.search_space", "'ue'");
    run(1, "audit --json --n-rb-dl 50 --carrier-indicator", ROW_AT(16, 2) ROW_AT(8, 1) ROW_AT(8, 3));
    expect_column("line", "[1,2]");
    run(1, "audit --json --n-rb-dl 50 --carrier-indicator --search-space ue", ROW_AT(8, 2));
    expect_column("rule", "['dci.size']");
}
