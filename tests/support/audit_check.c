#include "support/audit_check.h"

#include <stdio.h>
#include <string.h>

static size_t count_words(const char *words, const char *only)
{
    size_t count = 0;
    for (const char *at = words; *at != '\0'; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        count += only == NULL || (strlen(only) == length && strncmp(at, only, length) == 0);
        at += length;
    }
    return count;
}

static const char *describe(const vl_dci_codec *codec, vl_payload payload)
{
    static char text[128];
    const vl_dci_config *config = &codec->config;
    (void)snprintf(text, sizeof text, "format %u, %u RB, RNTI %u of type %u, space %u, bits %016llx", config->format,
                   config->n_rb_dl, config->rnti, config->rnti_type, config->search_space,
                   (unsigned long long)payload.bits.head);
    return text;
}

vl_finding expect_payload_breaks(vl_dci_codec codec, vl_payload payload, const char *rules)
{
    vl_findings findings;
    memset(&findings, 0xFF, sizeof findings);
    vl_dci_audit(&codec, &payload, &findings);
    CHECK(findings.count <= VL_MAX_FINDINGS, "%u", findings.count);
    vl_bits seen = {0, 0};
    for (uint32_t i = 0; i < findings.count; i++) {
        const vl_finding finding = findings.items[i];
        const vl_rule *rule = vl_rule_at(finding.rule);
        CHECK(rule != NULL && !plain_bit(seen, finding.rule), "rule %u", finding.rule);
        CHECK(finding.clause != NULL && finding.reason != NULL && *finding.reason != '\0', "%s", rule->name);
        CHECK(finding.field == VL_NO_FIELD || finding.field < VL_DCI_FIELD_COUNT, "%s", rule->name);
        CHECK(count_words(rules, rule->name) == 1, "%s: breaks %s: %s", describe(&codec, payload), rule->name,
              finding.reason);
        seen = plain_with(seen, finding.rule);
    }
    CHECK(findings.count == count_words(rules, NULL), "%s: should break %s", describe(&codec, payload), rules);
    return findings.count > 0 ? findings.items[0] : (vl_finding){0};
}

vl_finding expect_breaks(vl_dci_codec codec, vl_msg msg, const char *rules)
{
    return expect_payload_breaks(codec, packed(codec, msg), rules);
}

void expect_verdict_of(const char *rule, bool broken, vl_dci_codec codec, vl_msg msg)
{
    (void)expect_breaks(codec, msg, broken ? rule : "");
}

vl_msg sound_msg(const vl_dci_codec *codec)
{
    /* In format 4 the allocation is one PRB, so MCS 0 leaves both blocks on; elsewhere the second is off. */
    const vl_msg wanted = MSG([VL_DCI_RB_ASSIGNMENT] = 1, [VL_DCI_UL_INDEX] = 1, [VL_DCI_TB2_RV] = 1);
    vl_msg msg = MSG(0);
    for (uint32_t id = 0; id < VL_DCI_FIELD_COUNT; id++) {
        msg.field[id] = width_in(&codec->layout, (uint8_t)id) > 0 ? wanted.field[id] : 0;
    }
    return msg;
}
