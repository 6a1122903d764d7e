#include "explain/explanation.h"

#include "dci/confirmation.h"
#include "dci/field_rows.h"
#include "dci/findings.h"
#include "dci/kind.h"
#include "explain/meaning.h"
#include "explain/prb_rows.h"
#include "output/fields.h"
#include "record/wire.h"

#include <string.h>
#include <verilte/dci_names.h>

static void fill_row(json_t *row, vl_field field, const void *context)
{
    const dci_message *message = context;
    const phrase bits = wire_bits(&message->payload, field.offset, field.width);
    json_object_set_new(row, "bits", json_string(bits.text));
    if (field.id == VL_NO_FIELD) {
        json_object_set_new(row, "meaning", json_string(strchr(bits.text, '1') != NULL ? "must be zero" : "zero"));
        return;
    }
    const phrase meaning = meaning_of_field(message, field.id);
    json_object_set_new(row, "value", json_integer(message->msg.field[field.id]));
    json_object_set_new(row, "meaning", json_string(meaning.text));
}

static void print_fields(const dci_message *message, console *io)
{
    const vl_dci_codec *codec = &message->setup.codec;
    const vl_layout *layout = vl_dci_layout(codec, &message->msg);
    json_t *rows = dci_field_rows(codec, layout, fill_row, message);
    dci_add_padding_row(rows, codec, layout, fill_row, message);
    fields_print_explained(io, rows);
}

void explanation_print_with(const dci_message *message, const finding_list *findings, console *io)
{
    const phrase setup = dci_setup_text(&message->setup);
    const phrase bits = wire_bits(&message->payload, 0, message->payload.size);
    const phrase hex = wire_hex(&message->payload);
    print_styled(io, STYLE_STRONG, "Format %s: %s", vl_dci_format_name(message->setup.codec.config.format),
                 meaning_of_purpose(message->info.purpose));
    print(io, "\n  %s\n  %u bits: %s (0x%s)\n\n", setup.text, message->payload.size, bits.text, hex.text);
    print_fields(message, io);
    prb_rows_print(message, io);
    print(io, "\n");
    if (message->confirmation.found) {
        print(io, "  The message ");
        confirmation_show(message, print, io);
        print(io, "\n");
    }
    finding_list_print(io, findings);
}

json_t *explanation_to_json_with(const dci_message *message, const finding_list *findings)
{
    const vl_dci_codec *codec = &message->setup.codec;
    json_t *object = json_pack("{ss}", "kind", dci_kind.name);
    dci_message_to_json(message, object);
    json_object_set_new(object, "fields",
                        dci_field_rows(codec, vl_dci_layout(codec, &message->msg), fill_row, message));
    json_object_set_new(object, "findings", finding_list_to_json(findings));
    return object;
}

void explanation_print(const dci_message *message, console *io)
{
    finding_list own = {0};
    dci_report_findings(&message->setup, &message->payload, finding_list_add, &own);
    explanation_print_with(message, &own, io);
}

json_t *explanation_to_json(const dci_message *message)
{
    finding_list own = {0};
    dci_report_findings(&message->setup, &message->payload, finding_list_add, &own);
    return explanation_to_json_with(message, &own);
}
