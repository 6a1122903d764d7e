/* What the benchmarks have in common. */
#ifndef TESTS_BENCH_MEASURE_H
#define TESTS_BENCH_MEASURE_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static inline void need(bool holds, const char *complaint)
{
    if (!holds) {
        (void)fprintf(stderr, "benchmark failed: %s\n", complaint);
        exit(EXIT_FAILURE);
    }
}

static inline double seconds_now(void)
{
    struct timespec now;
    need(clock_gettime(CLOCK_MONOTONIC, &now) == 0, "there is no monotonic clock");
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static inline int compare_samples(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Of an odd number of samples, which it sorts. */
static inline double median(double *samples, size_t count)
{
    qsort(samples, count, sizeof *samples, compare_samples);
    return samples[count / 2];
}

#endif
