#include "cli/run.h"

#include <sys/wait.h>

outcome last;

static char *with_quotes(const char *text)
{
    char *copy = strdup(text);
    for (char *mark = strchr(copy, '\''); mark != NULL; mark = strchr(mark, '\'')) {
        *mark = '"';
    }
    return copy;
}

static void keep(outcome result, int status, const char *command)
{
    outcome_free(&last);
    last = result;
    cr_assert_eq(last.status, status, "%s: exit status %d\n%.600s\n%.600s", command, last.status, last.out, last.err);
}

void run(int status, const char *words, const char *input)
{
    char *text = with_quotes(input);
    const outcome result = run_words(words, text, strlen(text));
    free(text);
    keep(result, status, words);
}

void run_on_file(int status, const char *words, const char *path)
{
    command_line line;
    command_line_from(&line, words, "", 0);
    line.words[line.count++] = (char *)path;
    keep(run_in_memory(&line, "", 0), status, words);
}

void run_on_records(int status, const char *words, const json_t *records)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    for (size_t i = 0; i < json_array_size(records); i++) {
        (void)json_dumpf(json_array_get(records, i), stream, JSON_COMPACT);
        (void)fputc('\n', stream);
    }
    (void)fclose(stream);
    const outcome result = run_words(words, text, size);
    free(text);
    keep(result, status, words);
}

static char *text_of_stream(FILE *stream)
{
    cr_assert_not_null(stream);
    char *text = NULL;
    size_t capacity = 0;
    if (getdelim(&text, &capacity, '\0', stream) < 0) {
        free(text);
        return strdup("");
    }
    return text;
}

void run_shell(int status, const char *command)
{
    char script[2048];
    (void)snprintf(script, sizeof script, "cd '%s' && PATH=\"$(dirname '%s'):$PATH\" && %s", PROJECT_DIR,
                   VERILTE_COMMAND, command);
    FILE *shell = popen(script, "r");
    outcome result = {.out = text_of_stream(shell), .err = strdup("")};
    const int ending = pclose(shell);
    result.status = WIFEXITED(ending) ? WEXITSTATUS(ending) : -1;
    result.lines = json_lines_of(result.out);
    keep(result, status, command);
}

char *text_of_file(const char *path)
{
    FILE *file = fopen(path, "r");
    char *text = text_of_stream(file);
    (void)fclose(file);
    return text;
}

json_t *records_of_file(const char *path)
{
    char *text = text_of_file(path);
    json_t *records = json_lines_of(text);
    free(text);
    cr_assert_gt(json_array_size(records), 0, "%s", path);
    return records;
}

json_t *member(size_t line, const char *path)
{
    json_t *value = json_array_get(last.lines, line);
    cr_assert(json_is_object(value), "line %zu is no JSON object:\n%.600s", line, last.out);
    while (*path != '\0') {
        const size_t length = strcspn(path, ".");
        value = json_is_array(value) ? json_array_get(value, strtoul(path, NULL, 10))
                                     : json_object_getn(value, path, length);
        path += length + strspn(path + length, ".");
    }
    return value;
}

json_int_t number_at(size_t line, const char *path)
{
    const json_t *value = member(line, path);
    cr_assert(json_is_integer(value), "line %zu has no number at %s", line, path);
    return json_integer_value(value);
}

static void expect_json(const json_t *actual, const char *path, const char *expected)
{
    char *text = with_quotes(expected);
    json_t *wanted = json_loads(text, JSON_DECODE_ANY, NULL);
    char *shown = json_dumps(actual, JSON_COMPACT | JSON_ENCODE_ANY);
    cr_expect(json_equal(actual, wanted), "%s is %s, not %s", path, shown != NULL ? shown : "absent", text);
    json_decref(wanted);
    free(shown);
    free(text);
}

void expect_member(size_t line, const char *path, const char *expected)
{
    if (expected == NULL) {
        cr_expect_null(member(line, path), "%s is in %s", path, last.out);
    } else {
        expect_json(member(line, path), path, expected);
    }
}

void expect_column(const char *path, const char *expected)
{
    json_t *column = json_array();
    for (size_t line = 0; line < json_array_size(last.lines); line++) {
        json_t *value = member(line, path);
        json_array_append(column, value != NULL ? value : json_null());
    }
    expect_json(column, path, expected);
    json_decref(column);
}

void expect_text(const char *text, const char *part)
{
    cr_expect_not_null(strstr(text, part), "no \"%s\" in:\n%.2000s", part, text);
}

void expect_refusal(const char *words, const char *input, const char *part)
{
    run(2, words, input);
    expect_column("line", "[1]");
    cr_assert(json_is_string(member(0, "error")));
    expect_text(json_string_value(member(0, "error")), part);
    expect_text(last.err, part);
}

void expect_complaint(const char *words, const char *part)
{
    run(2, words, "");
    cr_expect_str_empty(last.out);
    expect_text(last.err, part);
}
