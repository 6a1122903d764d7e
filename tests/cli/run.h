/* Short ways to run the command in a test, and to look at what it wrote. In JSON given here, ' stands for ". */
#ifndef TESTS_CLI_RUN_H
#define TESTS_CLI_RUN_H

#include "cli/in_memory.h"

#include <criterion/criterion.h>

/* Format 1A at 50 RB: 6 PRBs from 8 (RIV 50 x 5 + 8), and MCS 11, which is 16QAM and TBS index 10. */
#define CFG_1A "'cfg':{'format':'1A','n_rb_dl':50}"
#define FIELDS_1A "'distributed':0,'rb_assignment':258,'mcs':11,'harq_process':2,'ndi':1,'rv':0,'tpc':1"
#define MSG_1A "'msg':{" FIELDS_1A "}"
#define BITS_1A "100010000001001011010100010"
#define WIRE_1A "'wire':{'bits':'" BITS_1A "'}"
#define DCI(members) "{'kind':'dci'," members "}\n"

/* The latest run, which lasts until the next. */
extern outcome last;

/* These fail the test unless the command exits with `status`. */
void run(int status, const char *words, const char *input);
void run_on_file(int status, const char *words, const char *path);

/* Runs a shell command in the project's folder, with the built `verilte` on the path. Only `out` is kept. */
void run_shell(int status, const char *command);

/* A member of a line of the results by a path such as "info.tbs", or NULL. */
json_t *member(size_t line, const char *path);
json_int_t number_at(size_t line, const char *path);

/* `expected` is JSON, or NULL for a member that must be absent. */
void expect_member(size_t line, const char *path, const char *expected);

/* The values of one member in all lines, as a JSON array. */
void expect_column(const char *path, const char *expected);

void expect_text(const char *text, const char *part);

/* The only record is refused, with a cause that holds `part`. */
void expect_refusal(const char *words, const char *input, const char *part);

/* Nothing is written but a complaint that holds `part`. */
void expect_complaint(const char *words, const char *part);

/* These are the caller's to release. */
char *text_of_file(const char *path);
json_t *records_of_file(const char *path);

/* Runs the command on an array of records, written as JSON Lines. */
void run_on_records(int status, const char *words, const json_t *records);

#endif
