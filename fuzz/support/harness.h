/* What every harness has in common. */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(int holds, const char *property, const char *file, int line)
{
    if (!holds) {
        (void)fprintf(stderr, "%s:%d: does not hold: %s\n", file, line, property);
        abort();
    }
}

/* Unlike assert, this stays in a release build. */
#define REQUIRE(property) require((property) != 0, #property, __FILE__, __LINE__)

#endif
