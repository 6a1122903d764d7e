#include "csi/show.h"

#include "csi/findings.h"
#include "csi/info.h"
#include "csi/kind.h"
#include "csi/meaning.h"
#include "csi/msg.h"
#include "explain/typed_payload.h"
#include "output/fields.h"
#include "output/matrix.h"
#include "record/wire.h"

#include <string.h>

typedef struct {
    console *io;
    bool json;
    size_t shown;
    const typed_payload *typed;
    bool sizes[VL_MAX_BITS + 1]; /* of the reports that the payload did not fit */
} showing;

bool csi_is_meant(const arguments *given)
{
    bool has_key = false;
    for (cfg_id id = 0; id < CFG_KEY_COUNT; id++) {
        const char *kind = cfg_key_kind(id);
        has_key |= given->defaults.cfg.given[id] && kind != NULL && strcmp(kind, csi_kind.name) == 0;
    }
    return given->defaults.kind != NULL ? given->defaults.kind == &csi_kind
                                        : has_key && !given->defaults.cfg.given[CFG_FORMAT];
}

/* For people, a list's rows are named "subband_pmi[3]"; in JSON they have `subband`. `cell` may be NULL. */
static json_t *rows_of(const vl_csi_codec *codec, const csi_cell *cell, bool json)
{
    json_t *rows = json_array();
    for (uint8_t i = 0; i < codec->layout.count; i++) {
        const vl_field field = codec->layout.fields[i];
        const phrase path = csi_field_path(codec, field.id);
        const uint8_t subband = csi_list_place(codec, field.id);
        vl_field_name name = vl_csi_field_name(codec, field.id);
        name.key = json ? name.key : path.text;
        json_t *row = field_row(field, name);
        if (subband != VL_CSI_NONE) {
            json_object_set_new(row, "subband", json_integer(subband));
        }
        if (cell != NULL) {
            const phrase bits = wire_bits(&cell->payload, field.offset, field.width);
            const phrase meaning = csi_meaning_of_field(cell, field.id);
            json_object_update_new(row, json_pack("{sssIss}", "bits", bits.text, "value",
                                                  (json_int_t)cell->msg.field[field.id], "meaning", meaning.text));
        }
        json_array_append_new(rows, row);
    }
    return rows;
}

static void print_heading(const csi_setup *setup, const showing *state)
{
    const phrase name = csi_report_name(&setup->codec.config);
    const phrase text = csi_setup_text(setup);
    const uint8_t size = setup->codec.layout.size;
    print(state->io, "%s", state->shown > 0 ? "\n" : "");
    print_styled(state->io, STYLE_STRONG, "CSI, %s: %u bit%s", name.text, size, plural(size));
    print(state->io, "\n  %s\n", text.text);
}

static void show_layout(const csi_setup *setup, void *context)
{
    showing *state = context;
    json_t *rows = rows_of(&setup->codec, NULL, state->json);
    if (state->json) {
        print_json(state->io, json_pack("{sssosisiso}", "kind", csi_kind.name, "cfg", cfg_to_json(&setup->cfg), "size",
                                        setup->codec.layout.size, "padding", 0, "fields", rows));
    } else {
        print_heading(setup, state);
        print(state->io, "\n");
        fields_print_layout(state->io, rows);
    }
    state->shown++;
}

static bool for_each_report(cfg_values cfg, csi_setup_handler *handle, showing *state)
{
    cfg_keep_kind(&cfg, csi_kind.name);
    phrase why = {0};
    if (!csi_each_setup(&cfg, handle, state, &why)) {
        remark(state->io, "verilte: %s\n", why.text);
        return false;
    }
    return true;
}

int csi_layout(const arguments *given, console *io)
{
    showing state = {.io = io, .json = given->json};
    cfg_values cfg = given->defaults.cfg;
    if (!cfg.given[CFG_RANK]) {
        cfg_set(&cfg, CFG_RANK, 1);
    }
    return for_each_report(cfg, show_layout, &state) ? EXIT_CLEAN : EXIT_UNUSABLE;
}

static void print_precoders(const vl_csi_info *info, console *io)
{
    vl_precoder matrix;
    for (uint8_t index = 0; vl_downlink_precoder(info->ports, info->rank, index, &matrix) == VL_OK; index++) {
        if (index == info->wideband_index || index == info->selected_index ||
            memchr(info->subband_index, index, sizeof info->subband_index) != NULL) {
            const phrase text = matrix_text(&matrix);
            print(io, "  codebook index %u: [%s] / sqrt(%u)\n", index, text.text, matrix.norm_sq);
        }
    }
}

static void print_explanation(const csi_cell *cell, const showing *state)
{
    console *io = state->io;
    const phrase bits = wire_bits(&cell->payload, 0, cell->payload.size);
    const phrase hex = wire_hex(&cell->payload);
    print_heading(&cell->setup, state);
    print(io, "  %s (0x%s)\n\n", bits.text, hex.text);
    fields_print_explained(io, rows_of(&cell->setup.codec, cell, false));
    print(io, "\n");
    print_precoders(&cell->info, io);
    finding_list findings = {0};
    csi_cell_findings(cell, finding_list_add, &findings);
    finding_list_print(io, &findings);
}

static json_t *explanation_of(const csi_cell *cell)
{
    const vl_csi_codec *codec = &cell->setup.codec;
    finding_list findings = {0};
    csi_cell_findings(cell, finding_list_add, &findings);
    return json_pack("{sssosososososo}", "kind", csi_kind.name, "cfg", cfg_to_json(&cell->setup.cfg), "msg",
                     csi_msg_to_json(codec, &cell->msg), "wire", wire_to_json(&cell->payload), "info",
                     csi_info_to_json(cell), "fields", rows_of(codec, cell, true), "findings",
                     finding_list_to_json(&findings));
}

static void show_reading(const csi_setup *setup, void *context)
{
    showing *state = context;
    csi_cell cell = {.setup = *setup};
    if (!typed_payload_at_size(state->typed, setup->codec.layout.size, &cell.payload)) {
        state->sizes[setup->codec.layout.size] = true;
        return;
    }
    csi_cell_read(&cell);
    if (state->json) {
        print_json(state->io, explanation_of(&cell));
    } else {
        print_explanation(&cell, state);
    }
    state->shown++;
}

static void report_misfit(const showing *state, const typed_payload *typed)
{
    phrase sizes = {0};
    for (uint32_t size = 0; size <= VL_MAX_BITS; size++) {
        if (state->sizes[size]) {
            phrase_add_item(&sizes, "%u", size);
        }
    }
    remark(state->io, "verilte: the payload of %u bit%s%s fits no report; with these options the sizes are %s\n",
           typed->payload.size, plural(typed->payload.size), typed->size_open ? " of hex" : "", sizes.text);
}

int csi_explain(const arguments *given, console *io)
{
    typed_payloads typed;
    phrase why = {0};
    if (!typed_payloads_read(given, &typed, &why)) {
        remark(io, "verilte: %s\n", why.text);
        return EXIT_UNUSABLE;
    }
    showing state = {.io = io, .json = given->json};
    for (size_t way = 0; way < typed.count && state.shown == 0; way++) {
        state.typed = &typed.ways[way];
        if (!for_each_report(given->defaults.cfg, show_reading, &state)) {
            return EXIT_UNUSABLE;
        }
    }
    if (state.shown == 0) {
        report_misfit(&state, &typed.ways[0]);
        return EXIT_UNUSABLE;
    }
    if (state.typed != &typed.ways[0]) {
        remark(io, "verilte: note: the payload is read as hex, since as bits it fits no report\n");
    }
    if (state.shown > 1) {
        remark(io, "%sThe payload fits %zu reports. Narrow that with --mode, --report-type, --rank or --size.\n",
               given->json ? "" : "\n", state.shown);
    }
    return EXIT_CLEAN;
}
