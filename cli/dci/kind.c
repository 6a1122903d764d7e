#include "dci/kind.h"

#include "dci/findings.h"
#include "dci/mismatch.h"
#include "record/wire.h"
#include "trace/follow.h"
#include "trace/history.h"

/* TS 36.213 Table 9.1.1-1. A low RNTI that is seen anywhere else is a C-RNTI, not an RA-RNTI. */
static bool can_be_in_common_space(const sniffer_row *row)
{
    return row->aggregation >= 4 && row->cce < 16;
}

/* A log does not tell the search space, but a format 0 or 1A that is too short for the UE-specific one does. */
static void try_common_space(const record *given, dci_setup *setup)
{
    const uint8_t format = setup->codec.config.format;
    const uint8_t size = given->row->payload.size;
    if (given->cfg.given[CFG_SEARCH_SPACE] || (format != VL_DCI_0 && format != VL_DCI_1A) ||
        setup->codec.layout.size == size) {
        return;
    }
    cfg_values cfg = setup->cfg;
    cfg_set(&cfg, CFG_SEARCH_SPACE, VL_SPACE_COMMON);
    dci_setup common;
    phrase unused = {0};
    if (dci_setup_from(&common, &cfg, RNTI_TYPE_FROM_NUMBER, &unused) && common.codec.layout.size == size) {
        *setup = common;
    }
}

static bool read_setup(const record *given, dci_setup *setup, phrase *why)
{
    if (given->row == NULL || !can_be_in_common_space(given->row)) {
        return dci_setup_from(setup, &given->cfg, RNTI_TYPE_DEFAULT, why);
    }
    if (!dci_setup_from(setup, &given->cfg, RNTI_TYPE_FROM_NUMBER, why)) {
        return false;
    }
    try_common_space(given, setup);
    return true;
}

static bool read_wire(const record *given, vl_payload *payload, phrase *why)
{
    if (given->row == NULL) {
        return wire_from_json(record_part(given, "wire"), payload, why);
    }
    *payload = given->row->payload;
    return true;
}

/* Ends `encode` and `decode`. */
static void finish(const record *given, dci_message *message, json_t *computed)
{
    vl_outcome outcome;
    follow_dci(given, message, &outcome);
    follow_report(given, message, &outcome, NULL, NULL);
    dci_message_to_json(message, computed);
}

static bool encode(const record *given, json_t *computed, phrase *why)
{
    json_t *msg = record_part(given, "msg");
    if (!record_can_encode(given, why)) {
        return false;
    }
    dci_message message;
    dci_packed packed;
    if (!read_setup(given, &message.setup, why) || !dci_msg_pack(&message.setup.codec, msg, &packed, why)) {
        return false;
    }
    message.payload = packed.payload;
    if (!dci_message_read(&message, why)) {
        return false;
    }
    finish(given, &message, computed);
    json_object_set(computed, "msg", msg);
    return true;
}

static bool decode(const record *given, json_t *computed, phrase *why)
{
    if (!record_can_decode(given, why)) {
        return false;
    }
    dci_message message;
    if (!read_setup(given, &message.setup, why) || !read_wire(given, &message.payload, why) ||
        !dci_message_read(&message, why)) {
        return false;
    }
    finish(given, &message, computed);
    return true;
}

/* `packed` is NULL if the record has no `msg`. */
static void report_mismatch(const record *given, const dci_message *message, const dci_packed *packed,
                            finding_handler *report, void *context)
{
    phrase text = dci_finding_subject(&message->setup.codec.config);
    if ((packed != NULL && dci_msg_mismatch(message, packed, &text)) || dci_info_mismatch(message, given, &text)) {
        const char *clause = vl_rule_at(VL_RULE_RECORD_MISMATCH)->clause;
        report(&(finding){.rule = VL_RULE_RECORD_MISMATCH, .clause = clause, .message = text.text}, context);
    }
}

/* A size that a sniffed trace took from an earlier message is not sure enough to hold a record's own against. */
static void judge(const record *given, dci_message *message, const dci_packed *packed, finding_handler *report,
                  void *context)
{
    const vl_dci_info alone = message->info;
    vl_outcome outcome;
    follow_dci(given, message, &outcome);
    if (packed != NULL || record_part(given, "info") != NULL) {
        dci_message sure = *message;
        sure.info = given->history->complete ? message->info : alone;
        report_mismatch(given, &sure, packed, report, context);
    }
    dci_report_findings(&message->setup, &message->payload, report, context);
    follow_report(given, message, &outcome, report, context);
}

bool dci_audit_record(const record *given, dci_message *message, finding_handler *report, void *context, phrase *why)
{
    json_t *msg = record_part(given, "msg");
    dci_packed packed = {0};
    if (!record_can_audit(given, why) || !read_setup(given, &message->setup, why) ||
        (msg != NULL && !dci_msg_pack(&message->setup.codec, msg, &packed, why))) {
        return false;
    }
    message->payload = packed.payload;
    if (record_has_wire(given) && !read_wire(given, &message->payload, why)) {
        return false;
    }
    phrase unread = {0};
    if (dci_message_read(message, &unread)) {
        judge(given, message, msg != NULL ? &packed : NULL, report, context);
    } else {
        dci_report_findings(&message->setup, &message->payload, report, context);
    }
    return true;
}

static bool audit(const record *given, finding_handler *report, void *context, phrase *why)
{
    dci_message message;
    return dci_audit_record(given, &message, report, context, why);
}

const record_kind dci_kind = {.name = "dci", .encode = encode, .decode = decode, .audit = audit};
