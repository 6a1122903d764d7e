/* `encode` and `decode` on records that can be used. */
#include "cli/run.h"

#define ORDER_HEAD "'distributed':0,'rb_assignment':2047"

Test(transcode, encode_computes_wire_and_info, .description = "REQ-DCI-FIELDS")
{
    run(0, "encode", DCI("'id':'x1'," CFG_1A "," MSG_1A));
    expect_column("id", "['x1']");
    expect_member(0, "wire", "{'bits':'" BITS_1A "'}");
    expect_member(0, "info",
                  "{'purpose':'downlink_assignment','allocation':'localized','n_prb':6,'prbs':[8,9,10,11,12,13],"
                  "'tbs':[1032],'modulation_order':[4]}");
    cr_expect_str_empty(last.err);
}

Test(transcode, decode_computes_msg_from_bits_or_hex)
{
    run(0, "decode -",
        DCI(CFG_1A "," WIRE_1A) DCI(CFG_1A ",'wire':{'hex':'8812d44','size':27}")
            DCI("'cfg':{'format':'1a','n_rb_dl':50.0},'wire':{'hex':'0x88 12 D4 40','size':27}")
                DCI(CFG_1A ",'wire':{'bits':'" BITS_1A "','hex':'8812d44','size':27}"));
    expect_member(0, "msg", "{" FIELDS_1A "}");
    for (size_t line = 1; line < 4; line++) {
        cr_expect(json_equal(member(line, ""), member(0, "")), "line %zu", line);
    }
}

Test(transcode, what_is_computed_replaces_what_was_there)
{
    run(0, "encode", DCI(CFG_1A "," MSG_1A ",'wire':{'hex':'ff','size':8},'info':{'tbs':[1],'tpmi':3}"));
    expect_member(0, "wire", "{'bits':'" BITS_1A "'}");
    expect_member(0, "info.tbs", "[1032]");
    expect_member(0, "info.tpmi", NULL);
    run(0, "decode", DCI(CFG_1A ",'msg':{'stale':1}," WIRE_1A));
    expect_member(0, "msg", "{" FIELDS_1A "}");
}

Test(transcode, unknown_top_level_keys_pass_through_as_written)
{
    run(0, "encode", DCI("'snr':0.1,'more':[{'a':null},true,'\\u001b']," CFG_1A "," MSG_1A ",'at':{'sfn':12}"));
    expect_text(last.out, "\"at\":{\"sfn\":12},\"snr\":0.1,\"more\":[{\"a\":null},true,\"\\u001B\"]}");
    run(0, "encode", DCI("'sum':[0.30000000000000004]," CFG_1A "," MSG_1A));
    expect_text(last.out, "[0.30000000000000004]");
}

Test(transcode, options_supply_only_what_a_record_leaves_out)
{
    run(0, "decode --kind dci --format 0 --n-rb-dl 50 --ports 2", "{'cfg':{'format':'1A'}," WIRE_1A "}");
    expect_member(0, "kind", "'dci'");
    expect_member(0, "cfg", "{'format':'1A','rnti_type':'c','search_space':'ue','n_rb_dl':50,'ports':2}");
    run(0, "decode --carrier-indicator", DCI("'cfg':{'format':'1A','n_rb_dl':50,'carrier_indicator':false}," WIRE_1A));
    expect_member(0, "msg.carrier_indicator", NULL);
}

Test(transcode, the_keys_of_a_scanned_cell_are_accepted)
{
    run(0, "decode --format 1A --n-rb-dl 50",
        DCI("'cfg':{'cell_id':503,'rnti':70,'cp':'extended','phich_duration':'normal','phich_ng':'1/6',"
            "'special_subframe_config':7}," WIRE_1A));
    expect_member(0, "cfg.phich_ng", "'1/6'");
    expect_member(0, "info.tbs", "[1032]");
}

/* In DwPTS 6 PRBs count as 4. */
Test(transcode, at_supplies_the_subframe_unless_cfg_has_it, .description = "REQ-TB-SIZE")
{
#define TDD_MSG "'msg':{" FIELDS_1A ",'dai':0}"
    run(0, "encode --format 1A --n-rb-dl 50 --duplex tdd --subframe 5",
        DCI(TDD_MSG) DCI(TDD_MSG ",'at':{'subframe':1}") DCI("'cfg':{'subframe':0}," TDD_MSG ",'at':{'subframe':1}"));
    expect_column("cfg.subframe", "[5,1,0]");
    expect_column("info.tbs", "[[1032],[680],[1032]]");
    expect_member(0, "cfg.tdd_config", "0");
}

Test(transcode, an_omitted_rnti_type_is_c_unless_that_cannot_be, .description = "REQ-DCI-RNTI")
{
    run(0, "decode --format 1A --n-rb-dl 50",
        DCI(WIRE_1A) DCI("'cfg':{'rnti':2}," WIRE_1A) DCI("'cfg':{'rnti':65534}," WIRE_1A)
            DCI("'cfg':{'rnti':65535,'rnti_type':'c'}," WIRE_1A) DCI("'cfg':{'format':'3A'}," WIRE_1A)
                DCI("'cfg':{'format':'1C'},'wire':{'bits':'0000001000001'}")
                    DCI("'cfg':{'format':'1C','rnti':65533},'wire':{'bits':'1000000100000'}"));
    expect_column("cfg.rnti_type", "['c','c','p','c','tpc_pusch','si','m']");
    expect_column("cfg.search_space", "['ue','ue','common','ue','common','common','common']");
    expect_member(6, "msg", "{'mcch_change':129,'reserved':0}");
}

Test(transcode, a_pdcch_order_has_keys_of_its_own, .description = "REQ-DCI-ORDER")
{
    run(0, "encode", DCI(CFG_1A ",'msg':{" ORDER_HEAD ",'preamble_index':52,'prach_mask_index':3}"));
    expect_member(0, "wire.bits", "'101111111111111010000110000'");
    expect_member(0, "info", "{'purpose':'pdcch_order'}");
    run(0, "decode", last.out);
    expect_member(0, "msg", "{" ORDER_HEAD ",'preamble_index':52,'prach_mask_index':3}");
}

Test(transcode, ordinary_keys_that_look_like_an_order_keep_every_bit, .description = "REQ-DCI-ORDER")
{
    run(0, "encode", DCI(CFG_1A ",'msg':{" ORDER_HEAD ",'mcs':1,'harq_process':0,'ndi':0,'rv':1,'tpc':3}"));
    expect_member(0, "wire.bits", "'101111111111100001000001110'");
    expect_member(0, "msg.tpc", "3");
    run(1, "audit --json", last.out);
    expect_column("rule", "['dci.padding']");
}

Test(transcode, padding_that_is_not_zero_is_for_audit_to_judge)
{
    run(0, "decode", DCI(CFG_1A ",'wire':{'bits':'100010000001001011010100011'}"));
    expect_member(0, "msg", "{" FIELDS_1A "}");
    expect_member(0, "wire.bits", "'100010000001001011010100011'");
}

Test(transcode, a_sniffer_row_becomes_a_record)
{
    run_on_file(0, "decode --n-rb-dl 50 --ports 2", PROJECT_DIR "/examples/sniffer.tsv");
    expect_member(
        4, "cfg",
        "{'format':'1A','rnti_type':'c','search_space':'ue','n_rb_dl':50,'ports':2,'subframe':1,'rnti':4660}");
    expect_member(4, "msg", "{" FIELDS_1A "}");
    expect_member(4, "at", "{'sfn':104,'subframe':1,'cce':26,'aggregation':2}");
    expect_text(last.out, "\"log\":{\"time\":1700000000.041,\"cfi\":3}");
    expect_column("cfg.rnti_type", "['si','p','ra','c','c','c','c','c','c','c','c','c']");
}

Test(transcode, a_low_rnti_outside_the_common_space_is_a_c_rnti, .description = "REQ-DCI-RNTI")
{
#define ROW_AT(cce_and_level) "1700000000.5,0104,1,2,1,11,6,1032,-1,-1,3,1,-1,2," cce_and_level ",3,1,27,8812d440\n"
    run(0, "decode --n-rb-dl 50", ROW_AT("12,2") ROW_AT("8,3") ROW_AT("16,2") ROW_AT("0,1"));
    expect_column("cfg.rnti_type", "['ra','ra','c','c']");
    expect_column("info.tbs", "[[584],[584],[1032],[1032]]");
}

/* More configurations than the cache of codecs has places, each seen twice, and pairs that share a place. */
Test(transcode, no_record_gets_the_codec_of_another)
{
    const json_int_t count = 1500;
    json_t *records = json_array();
    for (json_int_t i = 0; i < 2 * count; i++) {
        json_array_append_new(records, json_pack("{s{sIss}s{ss}}", "cfg", "rnti", 100 + i / 2 % (count / 2),
                                                 "rnti_type", i % 2 == 0 ? "c" : "ra", "wire", "bits", BITS_1A));
    }
    run_on_records(0, "decode --kind dci --format 1A --n-rb-dl 50", records);
    json_decref(records);
    for (size_t i = 0; i < 2 * (size_t)count; i++) {
        cr_assert_eq(number_at(i, "info.tbs.0"), i % 2 == 0 ? 1032 : 584, "record %zu", i);
    }
}
