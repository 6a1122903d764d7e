#include "dci/findings.h"

#include "dci/message.h"
#include "dci/msg.h"

#include <string.h>
#include <verilte/dci_names.h>

phrase dci_finding_subject(const vl_dci_config *config)
{
    phrase subject = {0};
    phrase_add(&subject, "format %s", vl_dci_format_name(config->format));
    if (config->rnti != 0) {
        phrase_add_item(&subject, "RNTI %u", config->rnti);
    }
    phrase_add(&subject, ": ");
    return subject;
}

static uint32_t first_set_padding_bit(const vl_layout *layout, const vl_payload *payload)
{
    uint32_t bit = layout->used;
    while (bit < layout->size && !vl_bits_test(payload->bits, bit)) {
        bit++;
    }
    return bit;
}

static phrase sentence_for(const dci_setup *setup, const vl_payload *payload, const vl_finding *item)
{
    const vl_dci_codec *codec = &setup->codec;
    const char *rule = vl_rule_at(item->rule)->name;
    phrase text = dci_finding_subject(&codec->config);
    if (strcmp(rule, "dci.size") == 0) {
        dci_add_size_cause(&text, setup, payload);
        return text;
    }
    vl_msg msg;
    const bool unpacked = vl_dci_unpack(codec, payload, &msg) == VL_OK;
    if (unpacked && item->field != VL_NO_FIELD) {
        phrase_add(&text, "%s is %u: ", dci_field_key(codec, item->field), msg.field[item->field]);
    } else if (unpacked && strcmp(rule, "dci.padding") == 0) {
        phrase_add(&text, "bit %u is 1: ", first_set_padding_bit(vl_dci_layout(codec, &msg), payload));
    }
    phrase_add(&text, "%s", item->reason);
    return text;
}

void dci_report_findings(const dci_setup *setup, const vl_payload *payload, finding_handler *report, void *context)
{
    vl_findings findings;
    vl_dci_audit(&setup->codec, payload, &findings);
    for (uint8_t i = 0; i < findings.count; i++) {
        const vl_finding *item = &findings.items[i];
        const phrase text = sentence_for(setup, payload, item);
        report(&(finding){.rule = item->rule, .clause = item->clause, .message = text.text}, context);
    }
}
