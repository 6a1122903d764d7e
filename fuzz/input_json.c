/* The streaming reader agrees with Jansson on a whole document, and no damage costs the records after it. */
#include "../tests/cli/input/transcript.h"
#include "input/byte_buffer.h"
#include "input/json_nesting.h"
#include "support/harness.h"

#define LAST_RECORD "{\"the\":\"last\"}\n"

static bool within_nesting_limit(const char *text, size_t size)
{
    json_nesting nesting = {0};
    for (size_t i = 0; i < size && !nesting_too_deep(&nesting); i++) {
        nesting_step(&nesting, text[i]);
    }
    return !nesting_too_deep(&nesting);
}

static void check_agreement(const char *text, size_t size)
{
    json_t *document = json_loadb(text, size, JSON_REJECT_DUPLICATES, NULL);
    if (document == NULL) {
        return;
    }
    byte_buffer expected = {0};
    REQUIRE(byte_buffer_append(&expected, "", 0));
    bool all_objects = true;
    for (size_t i = 0; i < (json_is_array(document) ? json_array_size(document) : 1); i++) {
        const json_t *record = json_is_array(document) ? json_array_get(document, i) : document;
        char *line = json_dumps(record, JSON_COMPACT | JSON_ENCODE_ANY);
        REQUIRE(byte_buffer_append(&expected, line, strlen(line)) && byte_buffer_append(&expected, "\n", 1));
        all_objects = all_objects && json_is_object(record);
        free(line);
    }
    char *transcript = transcript_of(text, size, false);
    if (all_objects) {
        REQUIRE(strcmp(transcript, expected.bytes) == 0);
    } else {
        REQUIRE(transcript[0] == '!' || strstr(transcript, "\n!") != NULL);
    }
    free(transcript);
    free(expected.bytes);
    json_decref(document);
}

static void check_recovery(const char *text, size_t size)
{
    static const char before[] = "{\"the\":\"first, which settles the encoding\"}\n";
    static const char after[] = "\n" LAST_RECORD;
    byte_buffer input = {0};
    REQUIRE(byte_buffer_append(&input, before, sizeof before - 1) && byte_buffer_append(&input, text, size) &&
            byte_buffer_append(&input, after, sizeof after - 1));
    char *transcript = transcript_of(input.bytes, input.length, false);
    REQUIRE(strncmp(transcript, before, sizeof before - 1) == 0 && strstr(transcript, after) != NULL);
    free(transcript);
    free(input.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = (const char *)data;
    /* Jansson passes over a NUL after a number, which is not JSON. */
    if (size > 0 && memchr(text, '\0', size) == NULL && within_nesting_limit(text, size)) {
        check_agreement(text, size);
    }
    check_recovery(text, size);
    return 0;
}
