#include "command.h"
#include "verbs/verb.h"

#include <stdlib.h>

/* Jansson would otherwise leave members out of a record without a word. */
static void *allocate_or_exit(size_t size)
{
    void *memory = malloc(size);
    if (memory == NULL) {
        (void)fputs("verilte: out of memory\n", stderr);
        exit(EXIT_UNUSABLE);
    }
    return memory;
}

int main(int argc, char **argv)
{
    json_set_alloc_funcs(allocate_or_exit, free);
    console io = console_on(stdin, stdout, stderr);
    return command_run(argc, argv, &io);
}
