#include "dci/confirmation.h"

#include "output/matrix.h"
#include "output/rb_runs.h"

#include <inttypes.h>
#include <string.h>
#include <verilte/csi.h>
#include <verilte/tracker.h>

enum { MOST_INDICES = 16 };

/* The allocated PRBs, of either slot, that share one precoder. */
typedef struct {
    vl_rb_set prbs;
    uint8_t index;
    vl_precoder matrix;
} precoder_group;

/* In the order of their first PRBs. */
static size_t groups_of(const dci_message *message, precoder_group groups[MOST_INDICES])
{
    const vl_csi_info *report = &message->confirmation.report;
    const vl_rb_set *slots = message->info.allocation.prbs;
    size_t count = 0;
    for (uint8_t prb = 0; message->confirmation.precodes && prb < VL_MAX_RB; prb++) {
        precoder_group own = {.index = vl_csi_index_at(report, prb)};
        if ((!vl_bits_test(slots[0], prb) && !vl_bits_test(slots[1], prb)) ||
            vl_confirmed_precoder(report, message->info.precoding, prb, &own.matrix) != VL_OK) {
            continue;
        }
        size_t i = 0;
        while (i < count && groups[i].index != own.index) {
            i++;
        }
        if (i == count) {
            groups[count++] = own;
        }
        groups[i].prbs = vl_bits_with_run(groups[i].prbs, prb, 1);
    }
    return count;
}

/* 1 or 2 if the precoder is one column of the codebook's matrix, else 0. */
static uint32_t column_of(const dci_message *message, const precoder_group *group)
{
    if (group->matrix.layers == message->confirmation.report.rank) {
        return 0;
    }
    return message->info.precoding.scheme == VL_PRECODING_REPORTED_PMI_COLUMN_2 ? 2 : 1;
}

static json_t *precoders(const dci_message *message)
{
    precoder_group groups[MOST_INDICES];
    const size_t count = groups_of(message, groups);
    json_t *list = count > 0 ? json_array() : json_null();
    for (size_t i = 0; i < count; i++) {
        const precoder_group *group = &groups[i];
        const phrase matrix = matrix_text(&group->matrix);
        const uint32_t column = column_of(message, group);
        json_array_append_new(list, json_pack("{sosisiso*sssi}", "prbs", rb_list(group->prbs), "rank",
                                              message->confirmation.report.rank, "index", group->index, "column",
                                              column != 0 ? json_integer(column) : NULL, "matrix", matrix.text,
                                              "norm_sq", group->matrix.norm_sq));
    }
    return list;
}

static json_t *report_id(const dci_message *message)
{
    return message->confirmed_id != NULL ? json_incref(message->confirmed_id) : json_null();
}

static json_t *report_age(const dci_message *message)
{
    return json_integer(message->confirmation.age);
}

static const struct {
    const char *name;
    json_t *(*value)(const dci_message *message);
} keys[] = {{"confirmed_report", report_id}, {"confirmed_report_age", report_age}, {"precoders", precoders}};
enum { KEY_COUNT = sizeof keys / sizeof keys[0] };

void confirmation_to_json(const dci_message *message, json_t *info)
{
    for (size_t i = 0; message->confirmation.found && i < KEY_COUNT; i++) {
        json_t *value = keys[i].value(message);
        if (!json_is_null(value)) {
            json_object_set_new(info, keys[i].name, value);
        }
    }
}

bool confirmation_value(const dci_message *message, const char *key, json_t **value)
{
    for (size_t i = 0; i < KEY_COUNT; i++) {
        if (strcmp(keys[i].name, key) == 0) {
            const bool confirms = message->info.precoding.scheme >= VL_PRECODING_REPORTED_PMI;
            json_t *unknown = confirms ? json_null() : NULL;
            *value = message->confirmation.found ? keys[i].value(message) : unknown;
            return true;
        }
    }
    return false;
}

void confirmation_show(const dci_message *message, void (*write)(console *io, const char *format, ...), console *io)
{
    const vl_confirmation *confirmed = &message->confirmation;
    if (!confirmed->found) {
        return;
    }
    write(io, "confirms the mode %s report of line %" PRIu64, vl_csi_mode_name(confirmed->report.mode), confirmed->tag);
    if (message->confirmed_id != NULL) {
        const phrase id = phrase_of_json(message->confirmed_id);
        write(io, " (%s)", id.text);
    }
    write(io, ", sent %" PRIu32 " subframes before\n", confirmed->age);
    precoder_group groups[MOST_INDICES];
    const size_t count = groups_of(message, groups);
    for (size_t i = 0; i < count; i++) {
        const precoder_group *group = &groups[i];
        const phrase prbs = rb_runs(group->prbs, VL_MAX_RB);
        const phrase matrix = matrix_text(&group->matrix);
        write(io, "    PRBs %s: rank %u index %u", prbs.text, confirmed->report.rank, group->index);
        if (column_of(message, group) != 0) {
            write(io, ", column %u", column_of(message, group));
        }
        write(io, ": [%s] / sqrt(%u)\n", matrix.text, group->matrix.norm_sq);
    }
}
