/* Rows a second and peak memory of `verilte audit` on FALCON logs of two sizes. A run counts only if it reports
   exactly the faults that were planted. */
#include "bench/falcon_log.h"
#include "bench/measure.h"

#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REPEATS = 5, LEAST_ROWS_A_SECOND = 100000 };

extern char **environ;

static FILE *scratch_file(void)
{
    FILE *file = tmpfile();
    need(file != NULL, "no temporary file could be made");
    return file;
}

static pid_t start_audit(char *command, FILE *log, FILE *findings, FILE *summary)
{
    char *const arguments[] = {command, "audit", "--json", "--n-rb-dl", "75", "--ports", "2", "-", NULL};
    posix_spawn_file_actions_t actions;
    need(posix_spawn_file_actions_init(&actions) == 0 &&
             posix_spawn_file_actions_adddup2(&actions, fileno(log), STDIN_FILENO) == 0 &&
             posix_spawn_file_actions_adddup2(&actions, fileno(findings), STDOUT_FILENO) == 0 &&
             posix_spawn_file_actions_adddup2(&actions, fileno(summary), STDERR_FILENO) == 0,
         "out of memory");
    pid_t child = 0;
    need(posix_spawn(&child, command, &actions, NULL, arguments, environ) == 0, "the command could not be started");
    (void)posix_spawn_file_actions_destroy(&actions);
    return child;
}

/* The messages are drawn one by one, so the rules over time warn of most. Returns the number of all findings. */
static uint32_t check_findings(FILE *findings, uint32_t faults)
{
    rewind(findings);
    uint32_t count = 0;
    uint32_t errors = 0;
    for (char line[1024]; fgets(line, sizeof line, findings) != NULL; count++) {
        if (strstr(line, "\"warning\"") == NULL) {
            need(strstr(line, "\"dci.precoding.reserved\"") != NULL, line);
            errors++;
        }
    }
    need(errors == faults, "the audit did not report each planted fault once");
    return count;
}

/* Returns the seconds from start to exit, and raises `peak_kib` to this run's resident memory. */
static double run_audit(char *command, FILE *log, uint32_t faults, uint32_t *found, long *peak_kib)
{
    FILE *findings = scratch_file();
    FILE *summary = scratch_file();
    need(lseek(fileno(log), 0, SEEK_SET) == 0, "the log could not be rewound");
    int status = 0;
    struct rusage usage;
    const double start = seconds_now();
    need(wait4(start_audit(command, log, findings, summary), &status, 0, &usage) > 0, "the command was lost");
    const double seconds = seconds_now() - start;
    *found = check_findings(findings, faults);
    need(WIFEXITED(status) && WEXITSTATUS(status) == 1, "the audit did not exit with status 1");
    (void)fclose(findings);
    (void)fclose(summary);
    *peak_kib = usage.ru_maxrss > *peak_kib ? usage.ru_maxrss : *peak_kib;
    return seconds;
}

/* Prints one line, and returns the rows a second. */
static double measure(char *command, uint32_t rows)
{
    FILE *log = scratch_file();
    const uint32_t faults = falcon_log_write(log, rows);
    double samples[REPEATS];
    long peak_kib = 0;
    uint32_t found = 0;
    for (size_t i = 0; i < REPEATS; i++) {
        samples[i] = run_audit(command, log, faults, &found, &peak_kib);
    }
    (void)fclose(log);
    const double seconds = median(samples, REPEATS);
    (void)printf("%10u %10u %10.3f %14.0f %10ld\n", rows, found, seconds, rows / seconds, peak_kib);
    return rows / seconds;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        (void)fprintf(stderr, "usage: bench_audit PATH_TO_VERILTE\n");
        return 2;
    }
    (void)printf("verilte audit --json on a FALCON log: the median of %d runs, from start to exit\n", REPEATS);
    (void)printf("%10s %10s %10s %14s %10s\n", "rows", "findings", "seconds", "rows a second", "peak KiB");
    const double on_the_short_log = measure(argv[1], 100000);
    const double on_the_long_log = measure(argv[1], 1000000);
    need(on_the_short_log >= LEAST_ROWS_A_SECOND && on_the_long_log >= LEAST_ROWS_A_SECOND,
         "fewer than 100,000 rows a second");
    return EXIT_SUCCESS;
}
