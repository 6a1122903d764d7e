/* What the readers' tests share. */
#ifndef TESTS_CLI_INPUT_READING_H
#define TESTS_CLI_INPUT_READING_H

#include "input/byte_buffer.h"

/* Three rows of a log, each with its items in a transcript. */
#define ROW_1C "1700000000.250000\t0017\t5\t65535\t1\t3\t4\t120\t-1\t-1\t4\t0\t-1\t0\t8\t2\t1\t0\t13\t0118"
#define ROW_0 "1700000000.251375\t0017\t6\t4660\t0\t10\t3\t504\t-1\t-1\t0\t1\t-1\t0\t12\t1\t2\t7\t27\t0d2aa0e0"
#define ROW_2 "1700000011.000009\t1093\t0\t70\t1\t9\t50\t15984\t7992\t7992\t7\t0\t1\t3\t16\t3\t3\t2\t43\t7fffd9a4b420"
#define ITEM_1C "1700000000.250000 17.5 rnti 65535 format 1C cce 8+4 cfi 1 13:0118000000000000\n"
#define ITEM_0 "1700000000.251375 17.6 rnti 4660 format 0 cce 12+2 cfi 2 27:0d2aa0e000000000\n"
#define ITEM_2 "1700000011.000009 1093.0 rnti 70 format 2 cce 16+8 cfi 3 43:7fffd9a4b4200000\n"
#define LOG ROW_1C "\n" ROW_0 "\n" ROW_2 "\n"
#define LOG_ITEMS ITEM_1C ITEM_0 ITEM_2
#define HEADER                                                                                                         \
    "timestamp\tsfn\tsubframe\trnti\tdirection\tmcs_idx\tnof_prb\ttbs_sum\ttbs_0\ttbs_1\tformat\tndi\tndi_1\t"         \
    "harq_idx\tncce\tL\tcfi\thistval\tnof_bits\thex"

/* The transcript must match the pattern, in which * stands for any text within a line. Lines are numbered if the
   pattern starts with a number and a space. */
void expect_bytes(const char *bytes, size_t length, const char *pattern);
void expect_items(const char *text, const char *pattern);

/* The same, and frees the buffer. */
void expect_buffer(byte_buffer *buffer, const char *pattern);

void add_text(byte_buffer *buffer, const char *text, size_t times);

/* `text` with every `old` replaced; the caller frees it. */
char *replaced(const char *text, const char *old, const char *replacement);

/* One row with one cell replaced, counting from 1. Valid until the next call. */
const char *with_cell(const char *row, size_t column, const char *cell);

#endif
