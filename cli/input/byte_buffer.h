/* Bytes that grow at the end. All zero is an empty buffer. */
#ifndef CLI_INPUT_BYTE_BUFFER_H
#define CLI_INPUT_BYTE_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *bytes; /* followed by a NUL; the owner frees it */
    size_t length, capacity;
} byte_buffer;

/* False if memory ran out. */
bool byte_buffer_append(byte_buffer *buffer, const char *bytes, size_t count);

#endif
