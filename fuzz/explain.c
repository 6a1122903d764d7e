/* Any arguments of `explain`: it shows something or says why not, the rows of its table spell the payload, and
   `decode` and `audit` say the same of it. */
#include "../tests/cli/in_memory.h"
#include "support/harness.h"

static void check_fields(const json_t *reading)
{
    const char *payload = json_string_value(json_object_get(json_object_get(reading, "wire"), "bits"));
    const json_t *fields = json_object_get(reading, "fields");
    REQUIRE(payload != NULL && json_array_size(fields) > 0);
    size_t next = 0;
    for (size_t i = 0; i < json_array_size(fields); i++) {
        const char *bits = "";
        const char *meaning = "";
        json_int_t offset = 0;
        json_int_t value = 0;
        REQUIRE(json_unpack(json_array_get(fields, i), "{sssssIsI}", "bits", &bits, "meaning", &meaning, "offset",
                            &offset, "value", &value) == 0);
        REQUIRE((size_t)offset == next && strncmp(payload + next, bits, strlen(bits)) == 0);
        REQUIRE(strtoll(bits, NULL, 2) == value && meaning[0] != '\0');
        next += strlen(bits);
    }
}

static void check_other_verbs(const json_t *reading)
{
    char *text = json_dumps(reading, JSON_COMPACT);
    outcome decoded = run_words("decode", text, strlen(text));
    outcome audited = run_words("audit --json", text, strlen(text));
    REQUIRE(json_equal(json_array_get(decoded.lines, 0), reading));
    for (size_t i = 0; i < json_array_size(audited.lines); i++) {
        json_object_del(json_array_get(audited.lines, i), "line");
    }
    REQUIRE(json_equal(audited.lines, json_object_get(reading, "findings")));
    outcome_free(&decoded);
    outcome_free(&audited);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    command_line line;
    command_line_from(&line, "explain", (const char *)data, size);
    outcome for_people = run_in_memory(&line, "", 0);
    REQUIRE(is_plain_text(for_people.out) && is_plain_text(for_people.err));
    REQUIRE(for_people.status == (for_people.out[0] != '\0' ? 0 : 2));
    REQUIRE(for_people.status == 0 || for_people.err[0] != '\0');

    if (for_people.status == 0 && strncmp(for_people.out, "Usage:", 6) != 0) {
        command_line_from(&line, "explain --json", (const char *)data, size);
        outcome as_json = run_in_memory(&line, "", 0);
        REQUIRE(as_json.status == 0 && json_array_size(as_json.lines) > 0);
        for (size_t i = 0; i < json_array_size(as_json.lines); i++) {
            check_fields(json_array_get(as_json.lines, i));
            check_other_verbs(json_array_get(as_json.lines, i));
        }
        outcome_free(&as_json);
    }
    outcome_free(&for_people);
    return 0;
}
