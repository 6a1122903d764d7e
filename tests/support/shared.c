#include "support/shared.h"

#include <criterion/criterion.h>
#include <limits.h>
#include <unistd.h>

const char *shared_path(const char *name)
{
    static char path[PATH_MAX];
    (void)snprintf(path, sizeof path, "%s/../shared/%s", PROJECT_DIR, name);
    if (access(path, R_OK) != 0) {
        cr_skip_test("../shared/%s is absent", name);
    }
    return path;
}

FILE *shared_open(const char *name)
{
    FILE *file = fopen(shared_path(name), "r");
    cr_assert_not_null(file);
    return file;
}
