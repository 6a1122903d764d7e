#include "cli/run.h"

#include <verilte/dci_names.h>

Test(layout, lists_the_fields_and_the_padded_size, .description = "REQ-DCI-FIELDS")
{
    run(0, "layout --format 1A --n-rb-dl 50", "");
    expect_text(last.out, "Format 1A: 27 bits\n");
    expect_text(last.out, "\n       2     11  rb_assignment ");
    expect_text(last.out, "\n      26      1  padding ");
    expect_text(last.out, "\n      13      6  preamble_index ");
    cr_expect_null(strstr(last.out, "dai"));
    run(0, "layout --json --format 1A --n-rb-dl 50 --rnti-type si", "");
    expect_column("size", "[27]");
    expect_member(0, "padding", "1");
    expect_member(0, "fields.2.name", "'rb_assignment'");
    expect_member(0, "fields.2.offset", "2");
    expect_member(0, "fields.2.width", "11");
    expect_member(0, "order_fields", NULL);
}

Test(layout, without_a_format_lists_those_that_the_cell_can_have)
{
    run(0, "layout --json --n-rb-dl 100 --ports 4 --duplex tdd", "");
    expect_column("size", "[31,42,31,35,15,35,57,53,51,53,31,31,40]");
    run(0, "layout --json --n-rb-dl 6", "");
    expect_column("format", "['0','1','1A','1C','2B','2C','3','3A','4']");
    expect_text(last.err, "left out format 2A");
}

Test(layout, refuses_a_configuration_that_cannot_be)
{
    expect_complaint("layout --format 0", "--n-rb-dl is missing");
    expect_complaint("layout --format 2 --n-rb-dl 50", "--ports");
}

/* The names that `layout` gives are the keys that `encode` takes, and each lands at its offset. */
static void expect_keys_land(const json_t *layout)
{
    const json_t *fields = json_object_get(layout, "fields");
    char bits[VL_MAX_BITS + 1] = {0};
    memset(bits, '0', (size_t)json_integer_value(json_object_get(layout, "size")));
    json_t *msg = json_object();
    for (size_t i = 0; i < json_array_size(fields); i++) {
        const char *name = NULL;
        int offset = 0;
        int width = 0;
        cr_assert_eq(
            json_unpack(json_array_get(fields, i), "{sssisi}", "name", &name, "offset", &offset, "width", &width), 0);
        if (strcmp(name, "flag") != 0) {
            json_object_set_new(msg, name, json_integer((json_int_t)1 << (width - 1)));
            bits[offset] = '1';
        } else if (strcmp(json_string_value(json_object_get(layout, "format")), "1A") == 0) {
            bits[offset] = '1';
        }
    }
    json_t *records = json_pack("[{sOso}]", "cfg", json_object_get(layout, "cfg"), "msg", msg);
    run_on_records(0, "encode --kind dci", records);
    cr_expect_str_eq(json_string_value(member(0, "wire.bits")), bits);
    run(0, "decode", last.out);
    cr_expect(json_equal(member(0, "msg"), msg), "%s", last.out);
    json_decref(records);
}

Test(layout, agrees_with_encode_and_decode_for_every_format, .description = "REQ-BITS-ORDER")
{
    static const char *const cells[] = {
        "layout --json --n-rb-dl 6 --n-rb-ul 15 --ports 2",
        "layout --json --n-rb-dl 110 --ports 4 --ue-ports 4 --duplex tdd --carrier-indicator --srs-request",
        "layout --json --n-rb-dl 50 --ports 2 --duplex tdd --tdd-config 3 --csi-request-2bit --transmission-mode 9"};
    for (size_t cell = 0; cell < sizeof cells / sizeof cells[0]; cell++) {
        run(0, cells[cell], "");
        json_t *layouts = json_incref(last.lines);
        cr_assert_eq(json_array_size(layouts), VL_DCI_FORMAT_COUNT);
        for (size_t i = 0; i < VL_DCI_FORMAT_COUNT; i++) {
            expect_keys_land(json_array_get(layouts, i));
        }
        json_decref(layouts);
    }
}
