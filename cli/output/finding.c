#include "output/finding.h"

const char *severity_name(const vl_rule *rule)
{
    return rule->severity == VL_ERROR ? "error" : "warning";
}

text_style severity_style(const vl_rule *rule)
{
    return rule->severity == VL_ERROR ? STYLE_ERROR : STYLE_WARNING;
}

json_t *finding_to_json(const finding *found, json_t *object)
{
    const vl_rule *rule = vl_rule_at(found->rule);
    json_object_set_new(object, "rule", json_string(rule->name));
    json_object_set_new(object, "clause", json_string(found->clause));
    json_object_set_new(object, "severity", json_string(severity_name(rule)));
    json_object_set_new(object, "message", json_string(found->message));
    return object;
}

void finding_print(console *io, const finding *found)
{
    const vl_rule *rule = vl_rule_at(found->rule);
    print_styled(io, severity_style(rule), "%s:", severity_name(rule));
    print(io, " %s ", found->message);
    print_styled(io, STYLE_FAINT, "[%s, %s]", rule->name, found->clause);
    print(io, "\n");
}
