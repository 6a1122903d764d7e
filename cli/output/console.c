#include "output/console.h"

#include <errno.h>
#include <float.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

console console_on(FILE *in, FILE *out, FILE *err)
{
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    const bool declined =
        (no_colour != NULL && no_colour[0] != '\0') || (terminal != NULL && strcmp(terminal, "dumb") == 0);
    return (console){.in = in, .out = out, .err = err, .colour = !declined && isatty(fileno(out)) == 1};
}

static void check_write(console *io, bool written)
{
    if (!written && io->write_error == 0) {
        io->write_error = errno != 0 ? errno : EIO;
    }
}

void print(console *io, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    check_write(io, vfprintf(io->out, format, arguments) >= 0);
    va_end(arguments);
}

void print_styled(console *io, text_style style, const char *format, ...)
{
    static const char *const codes[] = {[STYLE_STRONG] = "1",
                                        [STYLE_FAINT] = "2",
                                        [STYLE_ACCENT] = "36",
                                        [STYLE_ERROR] = "1;31",
                                        [STYLE_WARNING] = "1;33"};
    const bool styled = io->colour && style != STYLE_PLAIN;
    if (styled) {
        print(io, "\033[%sm", codes[style]);
    }
    va_list arguments;
    va_start(arguments, format);
    check_write(io, vfprintf(io->out, format, arguments) >= 0);
    va_end(arguments);
    if (styled) {
        print(io, "\033[0m");
    }
}

static bool survives(double number, uint32_t digits)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.*g", (int)digits, number);
    return strtod(text, NULL) == number;
}

/* The fewest digits, from `digits` on, that keep each real number in a value. Jansson's own 17 would pass a user's 0.1
   through as 0.10000000000000001. */
static uint32_t digits_needed(json_t *value, uint32_t digits) // NOLINT(misc-no-recursion): the reader limits nesting
{
    while (json_is_real(value) && digits < DBL_DECIMAL_DIG && !survives(json_real_value(value), digits)) {
        digits++;
    }
    for (size_t i = 0; i < json_array_size(value); i++) {
        digits = digits_needed(json_array_get(value, i), digits);
    }
    for (void *member = json_object_iter(value); member != NULL; member = json_object_iter_next(value, member)) {
        digits = digits_needed(json_object_iter_value(member), digits);
    }
    return digits;
}

static bool write_json(FILE *stream, json_t *value)
{
    char *text = json_dumps(value, JSON_COMPACT | JSON_REAL_PRECISION(digits_needed(value, DBL_DIG)));
    const bool written = text != NULL && fprintf(stream, "%s\n", text) >= 0;
    free(text);
    json_decref(value);
    return written;
}

void print_json(console *io, json_t *value)
{
    check_write(io, write_json(io->out, value));
}

void remark_json(console *io, json_t *value)
{
    (void)console_flush(io);
    (void)write_json(io->err, value);
}

void remark(console *io, const char *format, ...)
{
    (void)console_flush(io);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(io->err, format, arguments);
    va_end(arguments);
}

bool console_flush(console *io)
{
    check_write(io, fflush(io->out) == 0);
    return io->write_error == 0;
}
