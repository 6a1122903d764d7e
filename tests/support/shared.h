/* The reference material in ../shared, which a checkout may lack. */
#ifndef TESTS_SHARED_H
#define TESTS_SHARED_H

#include <stdio.h>

/* The path of a file there, valid until the next call. Skips the test if the file is absent. */
const char *shared_path(const char *name);

/* The same, opened for reading. */
FILE *shared_open(const char *name);

#endif
