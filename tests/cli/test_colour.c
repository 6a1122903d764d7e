#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier): the name that asks for posix_openpt
#include "cli/run.h"

#include <fcntl.h>
#include <unistd.h>

/* Whether `explain` writes an escape to a terminal. */
static bool colours_a_terminal(void)
{
    const int controller = posix_openpt(O_RDWR | O_NOCTTY);
    if (controller < 0 || grantpt(controller) != 0 || unlockpt(controller) != 0) {
        cr_skip_test("no pseudo-terminal");
    }
    FILE *terminal = fdopen(open(ptsname(controller), O_WRONLY | O_NOCTTY), "w");
    cr_assert_not_null(terminal);
    command_line line;
    command_line_from(&line, "explain --n-rb-dl 6 --format 1C 0x04", "", 0);
    console io = console_on(stdin, terminal, stderr);
    cr_assert_eq(command_run(line.count, line.words, &io), 0);
    char first = 0;
    cr_assert_eq(read(controller, &first, 1), 1);
    (void)fclose(terminal);
    (void)close(controller);
    return first == '\033';
}

Test(colour, is_for_a_terminal_that_wants_it)
{
    (void)setenv("TERM", "xterm", 1);
    (void)setenv("NO_COLOR", "", 1);
    cr_expect(colours_a_terminal());
    run_shell(0, "verilte explain --n-rb-dl 6 --format 1C 0x04");
    cr_expect(is_plain_text(last.out));
    (void)setenv("NO_COLOR", "1", 1);
    cr_expect_not(colours_a_terminal());
    (void)unsetenv("NO_COLOR");
    (void)setenv("TERM", "dumb", 1);
    cr_expect_not(colours_a_terminal());
}
