/* Records of kind csi, through every verb. */
#include "cli/run.h"

#define CSI(members) "{'kind':'csi'," members "}\n"
#define CFG_3_1 "'cfg':{'channel':'pusch','mode':'3-1','n_rb_dl':15,'ports':2}"
#define FIELDS_3_1 "'wideband_cqi_cw0':9,'subband_differential_cqi_cw0':[0,1,2,3],'pmi':2"
#define WIRE_3_1 "'wire':{'bits':'10010001101110'}"
#define TWO_RIS "'cfg':{'report_type':'3','mode':'3-1','n_rb_dl':50,'cells':[{'ports':2},{'ports':8,'serving_cell':3}]}"

Test(csi, a_report_goes_both_ways_with_its_meaning, .description = "REQ-CSI-FIELDS REQ-CSI-CQI")
{
    run(0, "encode", CSI(CFG_3_1 ",'msg':{" FIELDS_3_1 "}"));
    expect_member(0, "wire.bits", "'10010001101110'");
    run(0, "decode", CSI(CFG_3_1 ",'wire':{'hex':'91b8','size':14}"));
    expect_member(0, "msg", "{" FIELDS_3_1 "}");
    expect_member(0, "info",
                  "{'aperiodic':true,'rank':1,'subbands':[[0,3],[4,7],[8,11],[12,14]],'wideband_cqi':[[9,9]],"
                  "'subband_cqi':[[[9,9],[10,10],[11,15],[0,8]]],'wideband_codebook_index':2}");
}

/* Subbands 3, 8 and 12 of 13: C(9,3) + C(4,2) + 0 is 90. There are 286 sets. */
Test(csi, selected_subbands_have_their_prbs, .description = "REQ-CSI-POSITIONS REQ-CSI-PMI")
{
    run(0, "decode --kind csi --mode 2-2 --n-rb-dl 25 --ports 2 --rank 2",
        "{'wire':{'bits':'1001 01 1111 11 001011010 0 1'}}\n{'wire':{'bits':'1001 01 0001 00 100011110 0 1'}}");
    expect_member(0, "msg",
                  "{'wideband_cqi_cw0':9,'subband_differential_cqi_cw0':1,'wideband_cqi_cw1':15,"
                  "'subband_differential_cqi_cw1':3,'subband_positions':90,'wideband_pmi':0,'subband_pmi':1}");
    expect_member(0, "info.selected_subbands", "[3,8,12]");
    expect_member(0, "info.selected_prbs", "[6,7,16,17,24]");
    expect_member(0, "info.selected_cqi", "[[11,11],[]]");
    expect_member(0, "info.selected_codebook_index", "2");
    expect_member(1, "info.selected_subbands", NULL);
}

Test(csi, periodic_reports_of_8_ports_have_keys, .description = "REQ-CSI-FIELDS REQ-CSI-RANK")
{
    run(0, "decode --kind csi --n-rb-dl 50 --ports 8",
        "{'cfg':{'mode':'2-1','report_type':'1a','rank':3,'band_part':2},'wire':{'bits':'1001 001 10 01'}}\n"
        "{'cfg':{'mode':'2-1','report_type':'2a','rank':8},'wire':{'bits':''}}\n"
        "{'cfg':{'mode':'1-1','report_type':'2c','channel':'pusch'},'wire':{'bits':'0010 100 1'}}\n"
        "{'cfg':{'mode':'1-1','report_type':'5'},'wire':{'bits':'10011'}}\n"
        "{'cfg':{'mode':'2-1','report_type':'6'},'wire':{'bits':'110 1'}}\n");
    expect_column("msg", "[{'subband_cqi':9,'spatial_differential_cqi':1,'subband_pmi':2,'subband_label':1},{},"
                         "{'wideband_cqi':2,'first_pmi':4,'pmi':1},{'ri_first_pmi':19},{'ri':6,'pti':1}]");
    expect_column("info.rank", "[3,8,1,4,7]");
    expect_column("info.aperiodic", "[false,false,false,false,false]");
    expect_member(0, "info.selected_prbs", "[42,43,44,45,46,47]");
    expect_member(3, "info.first_codebook_index", "2");
    run(0, "encode --kind csi --n-rb-dl 50 --ports 8 --mode 2-1 --report-type 2a --rank 8", "{'msg':{}}");
    expect_member(0, "wire.bits", "''");
}

Test(csi, ris_of_several_cells_are_joined, .description = "REQ-CSI-JOIN")
{
    run(0, "encode", CSI(TWO_RIS ",'msg':{'cells':[{'ri':1},{'ri':4}]}"));
    expect_member(0, "wire.bits", "'1100'");
    expect_member(0, "cfg.cells", "[{'ports':2},{'ports':8,'serving_cell':3}]");
    expect_member(0, "info", "{'cells':[{'aperiodic':false,'rank':2},{'aperiodic':false,'rank':5}]}");
}

Test(csi, five_of_the_largest_reports_are_360_bits, .description = "REQ-CSI-JOIN")
{
    const char *const words = "decode --kind csi --mode 3-1 --n-rb-dl 110 --ports 8 --rank 2";
    run(0, words,
        "{'cfg':{'cells':[{},{},{},{},{}]},'wire':{'size':360,'hex':'10000000000000000a 20000000000000000b "
        "30000000000000000c 40000000000000000d 50000000000000000e'}}");
    for (size_t i = 0; i < 5; i++) {
        const json_t *cell = json_array_get(member(0, "msg.cells"), i);
        cr_expect_eq(json_integer_value(json_object_get(cell, "wideband_cqi_cw0")), (json_int_t)i + 1);
        cr_expect_eq(json_integer_value(json_object_get(cell, "pmi")), (json_int_t)i + 10);
    }
    json_t *decoded = json_incref(last.lines);
    run_on_records(0, "encode", decoded);
    cr_expect(json_equal(last.lines, decoded) && json_string_length(member(0, "wire.bits")) == 360);
    json_decref(decoded);
}

Test(csi, what_cannot_be_used_is_named, .description = "REQ-CSI-CONFIG REQ-CSI-JOIN")
{
    static const char *const cases[][2] = {
        {CSI("'cfg':{'n_rb_dl':50},'msg':{}"), "cfg.mode is missing"},
        {CSI("'cfg':{'channel':'pucch','mode':'2-0','n_rb_dl':50},'msg':{}"), "cfg.report_type is missing"},
        {CSI("'cfg':{'channel':'pucch','mode':'3-0','n_rb_dl':50},'msg':{}"), "mode 3-0 is aperiodic"},
        {CSI("'cfg':{'mode':'1-0','report_type':'2','n_rb_dl':50},'msg':{}"), "(it takes 3, 4)"},
        {CSI("'cfg':{'mode':'3-1','n_rb_dl':50},'msg':{}"), "(it takes 2, 4, 8)"},
        {CSI("'cfg':{'mode':'3-0','n_rb_dl':7},'msg':{}"), "8 or more"},
        {CSI("'cfg':{'mode':'3-0','n_rb_dl':50,'format':'1'},'msg':{}"), "is for kind dci"},
        {DCI("'cfg':{'format':'1A','n_rb_dl':50,'rank':2}," MSG_1A), "is for kind csi"},
        {DCI("'cfg':{'format':'1A','n_rb_dl':50,'cells':[]}," MSG_1A), "unknown key \"cells\""},
        {CSI(CFG_3_1 ",'msg':{'pmi':2}"), "msg lacks wideband_cqi_cw0, subband_differential_cqi_cw0"},
        {CSI(CFG_3_1 ",'msg':{" FIELDS_3_1 ",'wideband_cqi_cw1':1}"), "unknown key \"wideband_cqi_cw1\": at rank 1"},
        {CSI(CFG_3_1 ",'msg':{'subband_differential_cqi_cw0':[0,1,2]}"), "a list of 4 values"},
        {CSI(CFG_3_1 ",'msg':{'subband_differential_cqi_cw0':[0,1,4,0]}"), "msg.subband_differential_cqi_cw0[2] is 4"},
        {CSI(CFG_3_1 ",'msg':{'pmi':[2]}"), "msg.pmi is [2]"},
        {CSI(TWO_RIS ",'msg':{'cells':[{'ri':1}]}"), "a list of 2 objects"},
        {CSI(TWO_RIS ",'msg':{'cells':[{'ri':1},4]}"), "msg.cells[1] must be an object"},
        {CSI(TWO_RIS ",'msg':{'cells':[{'ri':2},{'ri':4}]}"), "msg.cells[0].ri is 2"},
        {CSI("'cfg':{'cells':[{},{},{},{},{},{}]},'msg':{}"), "1 to 5 objects"},
        {CSI("'cfg':{'cells':[{'cells':[]}]},'msg':{}"), "cfg.cells[0]: cfg has the unknown key"},
        {CSI("'cfg':{'cells':[{'rnti':70}]},'msg':{}"), "belongs beside cells"},
        {CSI("'cfg':{'mode':'3-0','n_rb_dl':8,'cells':[{'serving_cell':2},{'serving_cell':2}]},'msg':{}"), "rising"},
        {CSI("'cfg':{'mode':'3-0','n_rb_dl':8,'cells':[{'serving_cell':7},{}]},'msg':{}"), "no cell can follow"},
        {CSI("'cfg':{'mode':'3-0','n_rb_dl':8,'cells':[{},{'report_type':'3','ports':2}]},'msg':{}"), "or all RIs"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        expect_refusal("encode", cases[i][0], cases[i][1]);
    }
    expect_refusal("decode", CSI(CFG_3_1 ",'wire':{'bits':'1'}"), "1 bit, but the report has 14 at 15 RB");
    expect_refusal("decode", CSI(TWO_RIS ",'wire':{'bits':'11000'}"), "reports have 1 + 3");
    expect_refusal("decode", CSI(TWO_RIS ",'wire':{'hex':'c','size':641}"), "1 to 640 bits");
}

Test(csi, options_apply_to_the_kind_that_has_them)
{
    run(0, "decode --format 1A --n-rb-dl 50 --mode 1-0 --report-type 4", DCI(WIRE_1A) CSI("'wire':{'bits':'0111'}"));
    expect_member(0, "cfg.mode", NULL);
    expect_member(1, "cfg", "{'mode':'1-0','report_type':'4','n_rb_dl':50}");
    run(0, "layout --json --format 1A --n-rb-dl 50 --rank 2", "");
    expect_member(0, "size", "27");
    expect_member(0, "cfg.rank", NULL);
    run(0, "explain --json --kind dci --n-rb-dl 50 --rank 2 " BITS_1A, "");
    expect_member(0, "cfg.rank", NULL);
}

Test(csi, the_audit_names_rule_and_field, .description = "REQ-RECORD-AGREES REQ-CSI-POSITIONS")
{
    static const char *const cases[][3] = {
        {CSI(CFG_3_1 ",'msg':{" FIELDS_3_1 "},'wire':{'bits':'10010001111110'}"), "['record.mismatch']",
         "msg.subband_differential_cqi_cw0[2] is 2, but wire has 3 in bits 8 to 9"},
        {CSI(CFG_3_1 "," WIRE_3_1 ",'info':{'rank':2}"), "['record.mismatch']", "info.rank is 2"},
        {CSI(TWO_RIS ",'msg':{'cells':[{'ri':1},{'ri':4}]},'wire':{'bits':'1101'}"), "['record.mismatch']",
         "serving cell 3: msg.cells[1].ri is 4, but wire has 5 in bits 1 to 3"},
        {CSI(TWO_RIS ",'wire':{'bits':'1101'},'info':{'cells':[{},{'rank':5}]}"), "['record.mismatch']",
         "info.cells[1].rank is 5"},
        {CSI(TWO_RIS ",'wire':{'bits':'1101'},'info':{'cells':[{}]}"), "['record.mismatch']", "a list of 2 objects"},
        {CSI(CFG_3_1 ",'msg':{" FIELDS_3_1 "},'wire':{'bits':'1001'}"), "['csi.size']", "the report has 14"},
        {CSI("'cfg':{'mode':'2-0','n_rb_dl':11,'rnti':70},'wire':{'bits':'0111 00 10100'}"),
         "['csi.subband_positions']", "aperiodic mode 2-0, RNTI 70: subband_positions is 20"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        run(1, "audit --json", cases[i][0]);
        expect_column("rule", cases[i][1]);
        expect_text(last.out, cases[i][2]);
    }
    run(0, "audit --json",
        CSI(CFG_3_1 ",'msg':{" FIELDS_3_1 "}," WIRE_3_1 ",'info':{'rank':1,'wideband_cqi':[[9,9]]}"));
    cr_expect_str_empty(last.out);
}

Test(csi, layout_lists_what_the_options_leave_open, .description = "REQ-CSI-FIELDS")
{
    run(0, "layout --json --kind csi --mode 1-2 --n-rb-dl 8 --ports 2", "");
    expect_column("size", "[8]");
    cr_expect_eq(json_integer_value(json_object_get(json_array_get(member(0, "fields"), 2), "subband")), 1);
    run(0, "layout --json --mode 2-1 --n-rb-dl 50 --ports 8 --rank 3", "");
    expect_column("cfg.report_type", "['1a','2a','2b','3','6']");
    expect_column("size", "[11,2,11,3,4]");
    run(0, "layout --json --kind csi --channel pusch --mode 2-0 --n-rb-dl 25", "");
    expect_column("size", "[15]");
    run(0, "layout --json --kind csi --n-rb-dl 6", "");
    expect_column("cfg.mode", "['1-0','2-0']");
    run(0, "layout --mode 3-0 --n-rb-dl 8", "");
    expect_text(last.out, "subband_differential_cqi[1]");
    expect_complaint("layout --kind csi", "--n-rb-dl is missing");
    expect_complaint("layout --mode 1-1 --n-rb-dl 50", "it takes 2, 4");
}

Test(csi, explain_gives_meanings_and_precoders, .description = "REQ-CSI-PMI REQ-CODEBOOK-DL")
{
    run(0, "explain --mode 2-2 --n-rb-dl 25 --ports 2 1001 01 001011010 01 11", "");
    static const char *const parts[] = {"16QAM, code rate 616/1024", "selected: CQI 11",
                                        "subbands 3, 8, 12: PRBs 6-7, 16-17, 24", "index 3: [1; -j] / sqrt(2)",
                                        "No rule is broken"};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        expect_text(last.out, parts[i]);
    }
    run(0, "explain --json --mode 3-1 --n-rb-dl 15 --ports 4 0xa1b2c3d", "");
    expect_column("info.rank", "[2,3,4]");
    expect_text(last.out, "PRBs 8-11: CQI 12 to 15");
    expect_text(last.err, "fits 3 reports");
    run(0, "explain --mode 1-1 --report-type 5 --n-rb-dl 6 --ports 8 11011", "");
    expect_text(last.out, "[csi.rank,");
    expect_complaint("explain --mode 3-1 --n-rb-dl 15 --ports 2 0xfff", "the sizes are 14, 25");
}
