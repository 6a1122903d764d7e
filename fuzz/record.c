/* Any input, through `encode`, `decode` and `audit`: each record or error is a line of JSON, the exit status tells
   which there were, and what comes out reads back as itself and agrees with itself. [REQ-RECORD-AGREES] */
#include "../tests/cli/in_memory.h"
#include "support/harness.h"

#define CELL " --n-rb-dl 50 --ports 2"

static bool has_string(const json_t *line, const char *key, const char *expected)
{
    const char *value = json_string_value(json_object_get(line, key));
    return value != NULL && strcmp(value, expected) == 0;
}

static void check_record(json_t *record, bool decoded)
{
    char *text = json_dumps(record, JSON_COMPACT);
    outcome again = run_words(decoded ? "decode" : "encode", text, strlen(text));
    if (json_object_get(record, "at") != NULL) { /* its info may owe something to the records before it */
        json_object_set(record, "info", json_object_get(json_array_get(again.lines, 0), "info"));
    }
    REQUIRE(again.status == 0 && json_equal(json_array_get(again.lines, 0), record));

    outcome audited = run_words("audit --json", text, strlen(text));
    bool padded_with_zeros = true;
    REQUIRE(audited.status <= 1);
    for (size_t i = 0; i < json_array_size(audited.lines); i++) {
        REQUIRE(!has_string(json_array_get(audited.lines, i), "rule", "record.mismatch"));
        padded_with_zeros = padded_with_zeros && !has_string(json_array_get(audited.lines, i), "rule", "dci.padding");
    }

    outcome back = run_words(decoded ? "encode" : "decode", text, strlen(text));
    const json_t *result = json_array_get(back.lines, 0);
    REQUIRE(back.status == 0 && json_equal(json_object_get(result, "info"), json_object_get(record, "info")));
    REQUIRE((json_equal(json_object_get(result, "wire"), json_object_get(record, "wire")) != 0) ==
            (padded_with_zeros || !decoded));
    outcome_free(&again);
    outcome_free(&audited);
    outcome_free(&back);
    free(text);
}

static size_t check_transcoding(bool decode, const uint8_t *data, size_t size)
{
    outcome result = run_words(decode ? "decode" CELL : "encode" CELL, data, size);
    const size_t count = json_array_size(result.lines);
    bool refused = false;
    for (size_t i = 0; i < count; i++) {
        json_t *line = json_array_get(result.lines, i);
        if (json_object_get(line, "kind") != NULL) {
            check_record(line, decode);
        } else {
            REQUIRE(json_integer_value(json_object_get(line, "line")) >= 1);
            REQUIRE(json_string_length(json_object_get(line, "error")) > 0);
            refused = true;
        }
    }
    REQUIRE(result.status == (refused ? 2 : 0));
    REQUIRE(is_plain_text(result.err));
    outcome_free(&result);
    return count;
}

static void check_audit(const uint8_t *data, size_t size)
{
    outcome for_people = run_words("audit" CELL, data, size);
    outcome as_json = run_words("audit --json" CELL, data, size);
    REQUIRE(is_plain_text(for_people.out) && is_plain_text(for_people.err));
    REQUIRE(json_array_size(for_people.lines) == json_array_size(as_json.lines));
    bool violated = false;
    for (size_t i = 0; i < json_array_size(as_json.lines); i++) {
        REQUIRE(json_is_string(json_object_get(json_array_get(as_json.lines, i), "message")));
        violated = violated || has_string(json_array_get(as_json.lines, i), "severity", "error");
    }
    REQUIRE(as_json.status == for_people.status && (as_json.status == 2 || as_json.status == (violated ? 1 : 0)));
    outcome_free(&for_people);
    outcome_free(&as_json);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    REQUIRE(check_transcoding(true, data, size) == check_transcoding(false, data, size));
    check_audit(data, size);
    return 0;
}
