#include "csi/show.h"
#include "dci/field_rows.h"
#include "dci/kind.h"
#include "dci/setup.h"
#include "output/fields.h"
#include "verbs/verb.h"

#include <verilte/dci_names.h>

static bool can_be_order(const vl_dci_codec *codec)
{
    vl_msg msg;
    vl_dci_blank(codec, &msg);
    return vl_dci_make_order(codec, 0, 0, &msg) == VL_OK;
}

static json_t *layout_to_json(const dci_setup *setup)
{
    const vl_dci_codec *codec = &setup->codec;
    return json_pack("{sssosisisoso*}", "format", vl_dci_format_name(codec->config.format), "cfg",
                     cfg_to_json(&setup->cfg), "size", codec->layout.size, "padding",
                     codec->layout.size - codec->layout.used, "fields",
                     dci_field_rows(codec, &codec->layout, NULL, NULL), "order_fields",
                     can_be_order(codec) ? dci_field_rows(codec, &codec->order_layout, NULL, NULL) : NULL);
}

static void print_fields(const vl_dci_codec *codec, const vl_layout *layout, console *io)
{
    json_t *rows = dci_field_rows(codec, layout, NULL, NULL);
    dci_add_padding_row(rows, codec, layout, NULL, NULL);
    fields_print_layout(io, rows);
}

static void print_layout(const dci_setup *setup, console *io)
{
    const vl_dci_codec *codec = &setup->codec;
    const phrase text = dci_setup_text(setup);
    print_styled(io, STYLE_STRONG, "Format %s: %u bits", vl_dci_format_name(codec->config.format), codec->layout.size);
    print(io, "\n  %s\n\n", text.text);
    print_fields(codec, &codec->layout, io);
    if (can_be_order(codec)) {
        print(io, "\n  As a PDCCH order, with distributed 0 and an rb_assignment of all ones:\n\n");
        print_fields(codec, &codec->order_layout, io);
    }
}

static int run(const arguments *given, console *io)
{
    if (csi_is_meant(given)) {
        return csi_layout(given, io);
    }
    cfg_values cfg = given->defaults.cfg;
    cfg_keep_kind(&cfg, dci_kind.name);
    if (!cfg.given[CFG_N_RB_DL]) {
        remark(io, "verilte: --n-rb-dl is missing, and the fields depend on the bandwidth\n");
        return EXIT_UNUSABLE;
    }
    const bool every_format = !cfg.given[CFG_FORMAT];
    const uint16_t last = every_format ? VL_DCI_FORMAT_COUNT - 1 : cfg.value[CFG_FORMAT];
    bool shown = false;
    for (uint16_t format = cfg.value[CFG_FORMAT]; format <= last; format++) {
        dci_setup setup;
        phrase why = {0};
        cfg_set(&cfg, CFG_FORMAT, format);
        if (!dci_setup_from(&setup, &cfg, RNTI_TYPE_DEFAULT, &why)) {
            remark(io, "verilte: %s%s\n", every_format ? "note: left out " : "", why.text);
            continue;
        }
        if (given->json) {
            print_json(io, layout_to_json(&setup));
        } else {
            print(io, "%s", shown ? "\n" : "");
            print_layout(&setup, io);
        }
        shown = true;
    }
    return shown ? EXIT_CLEAN : EXIT_UNUSABLE;
}

const verb layout_verb = {
    .name = "layout",
    .operand = "",
    .options = TAKES_JSON | TAKES_KIND | TAKES_CFG,
    .summary = "List the fields of a DCI or a CSI report: name, offset, width, and the padded size",
    .details = "Without --format, every format that the cell can have. The names are the keys of msg, but for\n"
               "flag and padding, which a record leaves out.\n\n"
               "With --kind csi or --mode, CSI reports: every mode and type that the options leave open.\n",
    .examples = (const char *const[]){"verilte layout --format 1A --n-rb-dl 50",
                                      "verilte layout --n-rb-dl 100 --ports 4 --duplex tdd --tdd-config 2 --json",
                                      "verilte layout --kind csi --mode 2-2 --n-rb-dl 50 --ports 4 --rank 2", NULL},
    .run = run,
};
