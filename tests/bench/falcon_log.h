/* A seeded log in FALCON's columns, of a busy FDD cell with 75 RB and 2 ports. */
#ifndef TESTS_BENCH_FALCON_LOG_H
#define TESTS_BENCH_FALCON_LOG_H

#include <stdint.h>
#include <stdio.h>

/* Returns how many of the rows have a reserved precoding value. Nothing else in a payload breaks a rule. */
uint32_t falcon_log_write(FILE *file, uint32_t rows);

#endif
