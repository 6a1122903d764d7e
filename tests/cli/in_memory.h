/* Runs the command inside the process, on streams in memory. The tests and the fuzz harnesses share it. */
#ifndef TESTS_CLI_IN_MEMORY_H
#define TESTS_CLI_IN_MEMORY_H

#include "command.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_WORDS = 200 };

typedef struct {
    int count;
    char *words[MAX_WORDS + 1];
    char text[2048];
} command_line;

typedef struct {
    int status;
    char *out, *err;
    json_t *lines; /* those of `out`; a line that is not JSON is null */
} outcome;

/* "verilte", then the words of `start` and of `rest`. Spaces part the words, and a ~ is a space within one. */
static inline void command_line_from(command_line *line, const char *start, const char *rest, size_t length)
{
    (void)snprintf(line->text, sizeof line->text, "verilte %s %.*s", start, (int)length, length > 0 ? rest : "");
    char *position = NULL;
    line->count = 0;
    for (char *word = strtok_r(line->text, " \n", &position); word != NULL && line->count < MAX_WORDS;
         word = strtok_r(NULL, " \n", &position)) {
        for (char *mark = strchr(word, '~'); mark != NULL; mark = strchr(mark, '~')) {
            *mark = ' ';
        }
        line->words[line->count++] = word;
    }
    line->words[line->count] = NULL;
}

static inline json_t *json_lines_of(const char *text)
{
    json_t *lines = json_array();
    for (const char *end = strchr(text, '\n'); end != NULL; text = end + 1, end = strchr(text, '\n')) {
        json_t *line = json_loadb(text, (size_t)(end - text), JSON_ALLOW_NUL, NULL);
        json_array_append_new(lines, line != NULL ? line : json_null());
    }
    return lines;
}

static inline outcome run_in_memory(command_line *line, const void *input, size_t size)
{
    outcome result = {0};
    size_t out_size = 0;
    size_t err_size = 0;
    console io = console_on(fmemopen(size > 0 ? (void *)input : "", size, "r"), open_memstream(&result.out, &out_size),
                            open_memstream(&result.err, &err_size));
    result.status = command_run(line->count, line->words, &io);
    (void)fclose(io.in);
    (void)fclose(io.out);
    (void)fclose(io.err);
    result.lines = json_lines_of(result.out);
    return result;
}

static inline outcome run_words(const char *words, const void *input, size_t size)
{
    command_line line;
    command_line_from(&line, words, "", 0);
    return run_in_memory(&line, input, size);
}

static inline void outcome_free(outcome *result)
{
    free(result->out);
    free(result->err);
    json_decref(result->lines);
    *result = (outcome){0};
}

/* UTF-8, with no control character but the line feed. */
static inline bool is_plain_text(const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c != '\0'; c++) {
        if ((*c < 0x20 && *c != '\n') || *c == 0x7F || (*c == 0xC2 && c[1] < 0xA0)) {
            return false;
        }
    }
    json_t *valid = json_string(text);
    const bool plain = valid != NULL;
    json_decref(valid);
    return plain;
}

#endif
