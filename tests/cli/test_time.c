/* Records that are tied by cfg.rnti and at. */
#include "cli/run.h"

#define CELL " --n-rb-dl 50 --ports 2"
#define AT(sfn, subframe) "'at':{'sfn':" #sfn ",'subframe':" #subframe "}"
#define CSI(id, cfg, msg, at) "{'kind':'csi','id':'" id "','cfg':{'channel':'pusch'," cfg "},'msg':{" msg "}," at "}\n"
#define WIDEBAND(pmi) "'wideband_cqi_cw0':9,'subband_differential_cqi_cw0':[0,0,0,0,0,0,0,0,0],'pmi':" #pmi
#define APERIODIC(id, cfg, at) CSI(id, "'mode':'3-1'," cfg, WIDEBAND(2), at)
#define PERIODIC(id, cfg, at) CSI(id, "'mode':'1-1','report_type':'2'," cfg, "'wideband_cqi':9,'pmi':1", at)
#define FIELDS_1B "'distributed':0,'rb_assignment':55,'mcs':4,'harq_process':0,'ndi':0,'rv':0,'tpc':1,'tpmi':0"
#define CONFIRM(id, cfg, at)                                                                                           \
    DCI("'id':'" id "','cfg':{'format':'1B'," cfg "},'msg':{" FIELDS_1B ",'pmi_confirmation':1}," at)
#define ASSIGN(cfg, mcs, at)                                                                                           \
    DCI("'cfg':{'format':'1A'," cfg "},'msg':{'distributed':0,'rb_assignment':0,'mcs':" #mcs                           \
        ",'harq_process':0,'ndi':0,'rv':0,'tpc':1}," at)
#define UE "'rnti':70"

Test(time, decode_names_the_report_and_gives_the_precoders, .description = "REQ-PMI-LATEST REQ-PMI-PRECODER")
{
    run(0, "encode" CELL,
        APERIODIC("old", UE, AT(1023, 7)) APERIODIC("new", UE, AT(1023, 8)) PERIODIC("periodic", UE, AT(1023, 9))
            APERIODIC("other", "'rnti':71", AT(1023, 9)) CONFIRM("a", UE, AT(0, 1)) CONFIRM("b", UE, AT(0, 2))
                CONFIRM("c", UE, AT(0, 9)) CONFIRM("untimed", UE, "'at':{'subframe':9}"));
    json_t *records = json_incref(last.lines);
    run_on_records(0, "decode", records);
    expect_member(4, "info.confirmed_report", "'old'");
    expect_member(5, "info.confirmed_report", "'new'");
    expect_member(6, "info.confirmed_report", "'new'");
    expect_member(6, "info.confirmed_report_age", "11");
    expect_member(6, "info.precoders", "[{'prbs':[5,6],'rank':1,'index':2,'matrix':'1; j','norm_sq':2}]");
    expect_member(7, "info.confirmed_report", NULL);
    run_on_records(0, "audit --json", records);
    cr_expect_str_empty(last.out);
    json_object_set_new(json_object_get(json_array_get(records, 5), "info"), "confirmed_report", json_string("old"));
    run_on_records(1, "audit --json", records);
    expect_column("rule", "['record.mismatch']");
    json_decref(records);
}

Test(time, no_report_is_an_error_if_the_trace_holds_csi_from_the_rnti, .description = "REQ-PMI-LATEST")
{
    run(1, "audit --json" CELL,
        CONFIRM("early", UE, AT(4, 0)) CONFIRM("no-csi", "'rnti':71", AT(4, 1)) PERIODIC("p", UE, AT(5, 0))
            APERIODIC("r", UE, AT(6, 0)) CONFIRM("n-3", UE, AT(6, 3)) CONFIRM("n-4", UE, AT(6, 4)));
    expect_column("id", "['early','n-3']");
    expect_column("line", "[1,5]");
    expect_column("rule", "['dci.pmi_confirmation.no_report','dci.pmi_confirmation.no_report']");
    expect_column("severity", "['error','error']");
}

Test(time, a_joined_report_serves_each_of_its_cells, .description = "REQ-PMI-LATEST")
{
#define CROSSING(cell, at)                                                                                             \
    DCI("'cfg':{'format':'1B','carrier_indicator':true," UE "},'msg':{" FIELDS_1B                                      \
        ",'pmi_confirmation':1,'carrier_indicator':" #cell "}," at)
    run(0, "encode" CELL,
        CSI("both", "'mode':'3-1'," UE ",'cells':[{'serving_cell':0},{'serving_cell':2}]",
            "'cells':[{" WIDEBAND(1) "},{" WIDEBAND(3) "}]", AT(1, 0)) CROSSING(0, AT(2, 0)) CROSSING(2, AT(2, 0))
            CROSSING(1, AT(2, 0)));
    expect_member(1, "info.precoders.0.index", "1");
    expect_member(2, "info.precoders.0.index", "3");
    expect_member(3, "info.confirmed_report", NULL);
}

Test(time, a_listed_cell_is_confirmed_under_its_own_cell_id_and_the_carriers, .description = "REQ-PMI-LATEST")
{
    run(0, "encode" CELL,
        CSI("both", "'mode':'3-1','cell_id':1," UE ",'cells':[{},{'cell_id':2}]",
            "'cells':[{" WIDEBAND(1) "},{" WIDEBAND(3) "}]", AT(1, 0))
            CONFIRM("own", UE ",'cell_id':2,'serving_cell':1", AT(2, 0))
                CONFIRM("crossing", UE ",'cell_id':1,'serving_cell':1", AT(2, 1))
                    CONFIRM("primary", UE ",'cell_id':1", AT(2, 2)));
    expect_member(1, "info.precoders.0.index", "3");
    expect_member(2, "info.precoders.0.index", "3");
    expect_member(3, "info.precoders.0.index", "1");
}

#define SHORT(cfg) "{'kind':'csi','cfg':{" cfg "},'wire':{'bits':'0'}," AT(2, 0) "}\n"
#define UNCHECKED "dci.pmi_confirmation.unchecked"

/* Puts a record between a report and its confirmation. */
static void run_around(int status, const char *command, const char *between)
{
    char trace[2048];
    (void)snprintf(trace, sizeof trace,
                   APERIODIC("old", UE, AT(1, 0)) "%s" CONFIRM("a", UE, AT(3, 0)) APERIODIC("new", UE, AT(4, 0))
                       CONFIRM("b", UE, AT(5, 0)),
                   between);
    run(status, command, trace);
}

Test(time, a_report_that_cannot_be_read_leaves_its_confirmation_unchecked, .description = "REQ-PMI-LATEST")
{
    run_around(1, "audit --json --complete" CELL, SHORT("'mode':'3-1'," UE));
    expect_column("rule", "['csi.size','" UNCHECKED "']");
    expect_text(last.out, "could not be read or placed (see line 2)");
    run_around(1, "audit --json" CELL, SHORT("'mode':'1-1','report_type':'2'," UE) SHORT("'mode':'3-1','rnti':71"));
    expect_column("rule", "['csi.size','csi.size']");
    static const char *const refused[] = {SHORT("'mode':'3-1'," UE), APERIODIC("x", "'rank':99," UE, AT(2, 0)),
                                          APERIODIC("x", "'codebook_subset_restriction':'1111'," UE, AT(2, 0)),
                                          APERIODIC("x", UE, AT(-1, 0)), CSI("x", "'mode':'3-1'," UE, "", AT(2, 0))};
    for (size_t i = 0; i < sizeof refused / sizeof refused[0]; i++) {
        run_around(2, "encode" CELL, refused[i]);
        expect_member(2, "info.confirmed_report", NULL);
        expect_member(4, "info.confirmed_report", "'new'");
    }
}

Test(time, a_report_without_time_or_cell_gets_a_note_and_causes_no_error, .description = "REQ-PMI-LATEST")
{
    run_around(0, "audit --json" CELL, APERIODIC("x", UE, "'at':{'sfn':2}"));
    expect_column("rule", "['" UNCHECKED "']");
    expect_text(last.err, "of kind csi that lacks at.sfn or at.subframe");
#define IN(cell) UE ",'cell_id':" #cell
    run(0, "audit --json" CELL,
        PERIODIC("p", IN(1), AT(1, 0)) ASSIGN(IN(2), 4, AT(1, 0)) APERIODIC("r", UE, AT(2, 0))
            CONFIRM("c", IN(1), AT(3, 0)));
    expect_column("rule", "['" UNCHECKED "']");
    expect_text(last.err, "lacks cfg.cell_id in a trace of several cells");
    run(0, "audit --json" CELL,
        ASSIGN(IN(2), 4, AT(1, 0)) APERIODIC("r", UE, AT(2, 0)) PERIODIC("p", IN(1), AT(2, 1))
            CONFIRM("c", IN(1), AT(3, 0)));
    expect_column("rule", "['" UNCHECKED "']");
}

Test(time, the_summary_counts_confirmations_that_had_no_csi, .description = "REQ-PMI-LATEST")
{
    run(1, "audit" CELL, CONFIRM("a", UE, AT(1, 0)) CONFIRM("b", "'rnti':71", AT(2, 0)) PERIODIC("p", UE, AT(3, 0)));
    expect_text(last.err, "Not checked: 1 PMI confirmation without");
}

Test(time, complete_makes_errors_of_what_a_missed_message_explains, .description = "REQ-HARQ-TBS")
{
    const char *trace = ASSIGN(UE, 4, AT(1, 0)) ASSIGN(UE, 5, AT(1, 8)) ASSIGN(UE, 29, AT(2, 6) ",'info':{'tbs':[56]}");
    run(0, "audit --json" CELL, trace);
    expect_column("severity", "['warning']");
    run(1, "audit --complete" CELL, trace);
    expect_text(last.out, "the TBS is another (see line 1)");
    expect_text(last.err, "1  error    record.mismatch\n       1  error    dci.harq.tbs_changed");
    run(0, "encode" CELL, trace);
    expect_column("info.tbs", "[[56],[72],[72]]");
    run(0, "audit --complete" CELL, ASSIGN(UE, 29, "'at':{}"));
    expect_text(last.err, "the rules over time are not applied");
}

Test(time, cells_are_followed_apart, .description = "REQ-TIME-MEMORY")
{
    run(0, "audit --complete --json" CELL,
        ASSIGN(UE ",'cell_id':1", 4, AT(500, 0)) ASSIGN(UE ",'cell_id':2", 5, AT(300, 0))
            ASSIGN(UE ",'cell_id':1", 29, AT(500, 8) ",'info':{'tbs':[56]}"));
    cr_expect_str_empty(last.out);

    char trace[8192] = "";
    for (int cell = 0; cell <= 17; cell++) {
        const size_t length = strlen(trace);
        (void)snprintf(trace + length, sizeof trace - length,
                       cell < 17 ? ASSIGN(UE ",'cell_id':%d", 4, AT(1, 0)) : ASSIGN(UE ",'cell_id':%d", 29, AT(1, 8)),
                       cell % 17);
    }
    run(0, "audit --complete" CELL, trace);
    expect_text(last.err, "comes back after 16 others");
}

Test(time, every_verb_tells_of_time_that_runs_backwards, .description = "REQ-TIME-BACKWARDS")
{
    const char *trace = ASSIGN(UE, 4, AT(9, 0)) APERIODIC("r", UE, AT(8, 9));
    run(0, "audit --json" CELL, trace);
    expect_column("rule", "['record.time_backwards']");
    run(0, "encode" CELL, trace);
    expect_text(last.err, "runs backwards");
    expect_refusal("encode" CELL, ASSIGN(UE, 4, AT(-1, 0)), "at.sfn is -1");
}

Test(time, the_restriction_is_a_bit_string_with_a_0_last, .description = "REQ-PMI-SUBSET")
{
    const char *trace = APERIODIC("r", UE, AT(1, 0)) CONFIRM("c", UE, AT(1, 4));
    run(0, "audit --json --codebook-subset-restriction 0100" CELL, trace);
    cr_expect_str_empty(last.out);
    run(0, "audit --json --codebook-subset-restriction 1011" CELL, trace);
    expect_column("rule", "['dci.precoding.restricted']");
    run(0, "encode --codebook-subset-restriction 0100" CELL, trace);
    expect_member(1, "cfg.codebook_subset_restriction", "'0100'");
    expect_refusal("encode" CELL, CONFIRM("c", "'codebook_subset_restriction':'111111'", AT(1, 4)), "takes 4");
    expect_refusal("encode" CELL, CONFIRM("c", "'codebook_subset_restriction':'012'", AT(1, 4)), "digits 0 and 1");
}

Test(time, people_are_shown_the_report_and_the_precoders, .description = "REQ-PMI-PRECODER")
{
    static const char shown[] = "confirms the mode 1-2 report of line 6 (\"subband-report\"), sent 5 subframes before\n"
                                "    PRBs 12-17, 24-29: rank 2 index 1, column 1: [1; 1] / sqrt(2)\n"
                                "    PRBs 18-23: rank 2 index 2, column 1: [1; j] / sqrt(2)\n";
    char *trace = text_of_file(PROJECT_DIR "/examples/cell.jsonl");
    run(1, "audit", trace);
    expect_text(last.err, shown);
    run(0, "explain --trace - confirmed-pmi", trace);
    expect_text(last.out, shown);
    run(0, "explain --json --trace - 9", trace);
    expect_member(0, "info.confirmed_report", "'subband-report'");
    run(2, "explain --trace - 6", trace);
    expect_text(last.err, "kind dci only");
    run(2, "explain --trace - nothing", trace);
    expect_text(last.err, "no usable record");
    free(trace);
    run(0, "explain --json --trace - early" CELL, CONFIRM("early", UE, AT(4, 0)) PERIODIC("p", UE, AT(5, 0)));
    expect_member(0, "findings.0.rule", "'dci.pmi_confirmation.no_report'");
}
