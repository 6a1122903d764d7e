/* Takes a verb through the records of a file, and reports those that cannot be used. */
#ifndef CLI_RECORD_STREAM_H
#define CLI_RECORD_STREAM_H

#include "record/record.h"

typedef enum {
    REFUSE_IN_PLACE, /* {"line":N,"error":"..."} among the results, and a sentence on standard error */
    REFUSE_AS_JSON,  /* that object on standard error */
    REFUSE_AS_TEXT   /* the sentence alone */
} refusal_form;

/* False, with the cause, for a record that cannot be used. */
typedef bool record_handler(const record *given, void *context, phrase *why);

typedef struct {
    const char *path; /* NULL or "-" for standard input */
    const record_defaults *defaults;
    bool complete;            /* the trace misses no message and has no false one */
    bool shows_confirmations; /* on standard error */
    refusal_form refusals;
    record_handler *handle;
    void *context;
    uint64_t used, refused; /* counted by stream_run */
    uint64_t without_csi;   /* PMI confirmations to RNTIs that had sent no CSI, and that stay unjudged */
} record_stream;

/* False, after saying so, if the file cannot be opened. */
bool stream_run(record_stream *stream, console *io);

#endif
