#include "input/byte_buffer.h"

#include <stdlib.h>
#include <string.h>

bool byte_buffer_append(byte_buffer *buffer, const char *bytes, size_t count)
{
    const size_t length = buffer->length + count;
    if (length >= buffer->capacity) {
        const size_t capacity = length + length / 2 + 1024;
        char *grown = realloc(buffer->bytes, capacity);
        if (grown == NULL) {
            return false;
        }
        buffer->bytes = grown;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->length, bytes, count);
    buffer->bytes[length] = '\0';
    buffer->length = length;
    return true;
}
