/* Records that cannot be used. */
#include "cli/run.h"

#define WITH_CFG(members) DCI("'cfg':{" members "}," WIRE_1A)
#define WITH_MSG(members) DCI(CFG_1A ",'msg':{" members "}")
#define WITH_WIRE(members) DCI(CFG_1A ",'wire':{" members "}")

Test(refusals, the_other_records_still_come_out_in_order)
{
    run(2, "encode",
        DCI("'id':'a'," CFG_1A "," MSG_1A) "\n" DCI("'id':7," CFG_1A) "{'kind':\n" DCI("'id':'d'," CFG_1A "," MSG_1A));
    expect_column("id", "['a',7,null,'d']");
    expect_column("line", "[null,3,4,null]");
    expect_member(1, "", "{'line':3,'id':7,'error':'msg is missing'}");
    expect_text(last.err, "verilte: <stdin>:3: id 7: msg is missing\n");
}

Test(refusals, envelope)
{
    expect_refusal("decode", "{" CFG_1A "," WIRE_1A "}", "kind is missing");
    expect_refusal("decode", "{'kind':'dcii'}", "kind \"dcii\" is not one");
    expect_refusal("decode", "{'kind':3}", "kind is 3");
    expect_refusal("decode", DCI("'cfg':[1]"), "cfg is [1]; it must be an object");
    expect_refusal("decode", DCI(CFG_1A "," WIRE_1A ",'at':{'subframe':10}"), "at.subframe is 10");
    expect_refusal("decode", DCI(CFG_1A "," MSG_1A), "use encode");
    expect_refusal("encode", DCI(CFG_1A "," WIRE_1A), "use decode");
    expect_refusal("decode", "{'line':9,'error':'too short'}", "an earlier step left an error here: too short");
}

Test(refusals, cfg, .description = "REQ-DCI-CONFIG")
{
    expect_refusal("decode", WITH_CFG("'format':'1A','n_rb':50"), "unknown key \"n_rb\"");
    expect_refusal("decode", WITH_CFG("'format':'1A'"),
                   "cfg.n_rb_dl is missing; give it in the record or with --n-rb-dl");
    expect_refusal("decode", WITH_CFG("'n_rb_dl':50"), "cfg.format is missing");
    expect_refusal("decode", WITH_CFG("'format':'2D'"), "cfg.format is \"2D\"");
    expect_refusal("decode", WITH_CFG("'format':2"), "it must be a string");
    expect_refusal("decode", WITH_CFG("'n_rb_dl':306"), "cfg.n_rb_dl is 306; it must be a whole number: 6 to 110");
    expect_refusal("decode", WITH_CFG("'n_rb_dl':'50'"), "cfg.n_rb_dl is \"50\"");
    expect_refusal("decode", WITH_CFG("'n_rb_ul':0"), "cfg.n_rb_ul is 0");
    expect_refusal("decode", WITH_CFG("'ports':3"), "1, 2, 4 or 8");
    expect_refusal("decode", WITH_CFG("'srs_request':'no'"), "true or false");
    expect_refusal("decode", WITH_CFG("'format':'2','n_rb_dl':50"), "--ports");
    expect_refusal("decode", WITH_CFG("'format':'0','n_rb_dl':50,'no_uplink':true"), "uplink");
}

Test(refusals, msg, .description = "REQ-BITS-FIT")
{
    expect_refusal("encode", WITH_MSG(FIELDS_1A ",'swap':0"), "unknown key \"swap\"");
    expect_refusal("encode", WITH_MSG(FIELDS_1A ",'dai':0"), "msg.dai must be left out: format 1A lacks it");
    expect_refusal("encode", WITH_MSG(FIELDS_1A ",'flag':1"), "follows from cfg.format");
    expect_refusal("encode", WITH_MSG("'distributed':0,'rb_assignment':1,'mcs':1,'ndi':0,'rv':0"),
                   "msg lacks harq_process, tpc");
    expect_refusal("encode", WITH_MSG("'mcs':32"),
                   "msg.mcs is 32; it must be a whole number that fits 5 bits: 0 to 31");
    expect_refusal("encode", WITH_MSG("'mcs':4294967297"), "msg.mcs is 4294967297");
    expect_refusal("encode", WITH_MSG("'mcs':-1"), "msg.mcs is -1");
    expect_refusal("encode", WITH_MSG("'mcs':1.5"), "msg.mcs is 1.5");
    expect_refusal("encode", WITH_MSG("'ndi':true"), "msg.ndi is true");
    expect_refusal("encode", WITH_MSG("'distributed':0,'rb_assignment':5,'preamble_index':1,'prach_mask_index':0"),
                   "is no PDCCH order");
}

Test(refusals, wire, .description = "REQ-DCI-FLAG")
{
    expect_refusal("decode", WITH_WIRE("'bits':'1000'"), "the payload has 4 bits, but format 1A has 27");
    expect_refusal("decode", WITH_WIRE("'bits':'000010000001001011010100010'"), "flag marks format 0, not 1A");
    expect_refusal("decode --carrier-indicator", DCI(CFG_1A "," WIRE_1A), "(27 in the common search space)");
    expect_refusal("decode", WITH_WIRE("'bits':'102'"), "wire.bits is \"102\"");
    expect_refusal("decode", WITH_WIRE("'hex':8812344,'size':27"), "must be a string");
    expect_refusal("decode", WITH_WIRE("'hex':'8812d44'"), "needs wire.size");
    expect_refusal("decode", WITH_WIRE("'hex':'8812d45','size':27"), "does not go with wire.size 27");
    expect_refusal("decode", WITH_WIRE("'hex':'8812d44','size':283"), "does not go with wire.size 283");
    expect_refusal("decode", WITH_WIRE("'bits':'" BITS_1A "','size':28"), "wire.size is 28, but wire.bits has 27");
    expect_refusal("decode", WITH_WIRE("'bits':'" BITS_1A "','hex':'8812d40'"), "different payloads");
    expect_refusal("decode", WITH_WIRE("'bit':'1'"), "unknown key \"bit\"");
    expect_refusal("decode", WITH_WIRE(""), "neither bits nor hex");
}

Test(refusals, a_users_text_cannot_steer_the_terminal)
{
    run(2, "audit", DCI("'id':'\\u001b[2J\\u009b\\u202e','cfg':{'a\\u0007\\n\\u00e9':1}"));
    cr_expect(is_plain_text(last.err));
    expect_text(last.err, "\\u009b\\u202e");
    expect_text(last.err, "\"a\\u0007\\u000a\xC3\xA9\"");
    run_on_file(2, "audit", "no\033[1m\xFF.jsonl");
    expect_text(last.err, "cannot open no\\u001b[1m\\xff.jsonl: No such file");
}

Test(refusals, a_long_text_is_cut_between_characters)
{
    for (size_t shift = 0; shift < 3; shift++) {
        char text[1200] = "xxx";
        for (size_t at = shift; at < 1100; at += 3) {
            memcpy(text + at, "\xE2\x82\xAC", 4);
        }
        json_t *records = json_pack("[{ss}{sss{si}}]", "error", text, "kind", "dci", "cfg", text, 1);
        run_on_records(2, "decode", records);
        json_decref(records);
        cr_expect(is_plain_text(last.err));
        cr_expect(json_is_string(member(0, "error")));
        expect_text(json_string_value(member(1, "error")), "\xE2\x82\xAC...\"");
    }
}

Test(refusals, a_folder_is_not_an_empty_file)
{
    run_on_file(2, "audit", PROJECT_DIR);
    expect_text(last.err, "Is a directory");
}
