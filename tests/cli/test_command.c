/* Verbs, options and the streams. */
#include "cli/run.h"

#define LAYOUT_1A "layout --json --format 1A --n-rb-dl 50 "

Test(command, needs_a_verb)
{
    expect_complaint("", "Usage: verilte VERB");
    expect_complaint("adit", "\"adit\" is not a verb");
    expect_complaint("help adit", "\"adit\" is not a verb");
    expect_complaint("--version --json", "too many arguments");
    run(0, "--version", "");
    cr_expect_str_eq(last.out, "verilte " VERILTE_VERSION "\n");
}

Test(command, an_option_that_cannot_be_used_is_named)
{
    expect_complaint("audit --bandwidth 5", "unknown option \"--bandwidth\"\nTry 'verilte audit --help'.");
    expect_complaint("audit -xy", "unknown option \"-xy\"");
    expect_complaint("audit --n_rb_dl=50", "did you mean --n-rb-dl?");
    expect_complaint("audit --n-rb 50", "did you mean --n-rb-dl or --n-rb-ul?");
    expect_complaint("audit --ports", "--ports needs a value");
    expect_complaint("audit --json=1", "--json takes no value");
    expect_complaint("audit --ports 3", "--ports is \"3\"; it must be 1, 2, 4 or 8");
    expect_complaint("audit --n-rb-dl 50x", "--n-rb-dl is \"50x\"; it must be 6 to 110");
    expect_complaint("audit --n-rb-dl 4294967346", "6 to 110");
    expect_complaint("audit --subframe=", "0 to 9");
    expect_complaint("audit --duplex half", "fdd or tdd");
    expect_complaint("audit --kind dcii", "\"dcii\"");
    expect_complaint("audit --size 27", "--size is not an option of audit");
    expect_complaint("rules --ports 2", "--ports is not an option of rules");
    expect_complaint("audit a b", "\"b\" is one argument too many");
    expect_complaint("audit -- --json", "cannot open --json");
}

Test(command, numbers_are_decimal_or_marked_as_hex)
{
    run(0, LAYOUT_1A "--n-rb-ul 025 --rnti 0xFFFE --duplex TDD", "");
    expect_member(0, "cfg.n_rb_ul", "25");
    expect_member(0, "cfg.rnti", "65534");
    expect_member(0, "cfg.duplex", "'tdd'");
}

Test(command, a_switch_may_have_a_value)
{
    run(0, LAYOUT_1A "--srs-request --carrier-indicator=false --csi-request-2bit 1 --no-uplink false --no-ul-64qam",
        "");
    expect_member(0, "cfg",
                  "{'format':'1A','rnti_type':'c','search_space':'ue','n_rb_dl':50,'carrier_indicator':false,"
                  "'csi_request_2bit':true,'srs_request':true,'no_uplink':false,'no_ul_64qam':true}");
}

Test(command, a_switch_does_not_swallow_a_payload)
{
    run(0, "explain --json --n-rb-dl 75 --srs-request 0x0000", "");
    expect_column("cfg.srs_request", "[true]");
    run(0, "explain --json --n-rb-dl 50 --format 1A --no-ul-64qam 1 0 00100000010 01011 010 1 00 01 0", "");
    expect_column("wire.bits", "['" BITS_1A "']");
}

Test(command, empty_input_is_no_error)
{
    run(0, "decode", "");
    cr_expect_str_empty(last.out);
    run(0, "audit", "");
    expect_text(last.err, "0 records audited");
}

Test(command, verbs_join_in_a_pipe)
{
    run_shell(1, "verilte decode --n-rb-dl 50 --ports 2 <examples/sniffer.tsv | verilte encode | "
                 "verilte audit --json 2>/dev/null");
    expect_column("line", "[9,10]");
}

Test(command, a_failed_write_is_reported)
{
    static const char *const commands[] = {
        "verilte rules 2>&1 >/dev/full", "verilte audit --json examples/cell.jsonl 2>&1 >/dev/full",
        "yes \"$(head -n 1 examples/cell.jsonl)\" 2>/dev/null | verilte decode 2>&1 >/dev/full"};
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++) {
        run_shell(2, commands[i]);
        cr_expect_str_eq(last.out, "verilte: cannot write to standard output: No space left on device\n");
    }
}
