#include "output/finding.h"

void finding_list_add(const finding *found, void *list)
{
    finding_list *to = list;
    if (to->count < sizeof to->items / sizeof to->items[0]) {
        phrase *message = &to->messages[to->count];
        *message = (phrase){0};
        phrase_add(message, "%s", found->message);
        to->items[to->count++] =
            (finding){.rule = found->rule, .clause = found->clause, .message = message->text, .proven = found->proven};
    }
}

uint8_t finding_severity(const finding *found)
{
    return found->proven ? (uint8_t)VL_ERROR : vl_rule_at(found->rule)->severity;
}

const char *severity_name(uint8_t severity)
{
    return severity == VL_ERROR ? "error" : "warning";
}

text_style severity_style(uint8_t severity)
{
    return severity == VL_ERROR ? STYLE_ERROR : STYLE_WARNING;
}

json_t *finding_to_json(const finding *found, json_t *object)
{
    const vl_rule *rule = vl_rule_at(found->rule);
    json_object_set_new(object, "rule", json_string(rule->name));
    json_object_set_new(object, "clause", json_string(found->clause));
    json_object_set_new(object, "severity", json_string(severity_name(finding_severity(found))));
    json_object_set_new(object, "message", json_string(found->message));
    return object;
}

void finding_print(console *io, const finding *found)
{
    const vl_rule *rule = vl_rule_at(found->rule);
    print_styled(io, severity_style(finding_severity(found)), "%s:", severity_name(finding_severity(found)));
    print(io, " %s ", found->message);
    print_styled(io, STYLE_FAINT, "[%s, %s]", rule->name, found->clause);
    print(io, "\n");
}

void finding_list_print(console *io, const finding_list *findings)
{
    for (size_t i = 0; i < findings->count; i++) {
        print(io, "  ");
        finding_print(io, &findings->items[i]);
    }
    if (findings->count == 0) {
        print(io, "  No rule is broken.\n");
    }
}

json_t *finding_list_to_json(const finding_list *findings)
{
    json_t *list = json_array();
    for (size_t i = 0; i < findings->count; i++) {
        json_array_append_new(list, finding_to_json(&findings->items[i], json_object()));
    }
    return list;
}
