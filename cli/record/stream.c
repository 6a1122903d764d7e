#include "record/stream.h"

#include "trace/follow.h"
#include "trace/history.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { PATH_CHARACTERS = 200 };

typedef struct {
    record_stream *stream;
    record_source source;
    trace_history history;
} stream_state;

static void report_refusal(const stream_state *state, const input_item *item, const char *cause)
{
    console *io = state->source.io;
    const refusal_form form = state->stream->refusals;
    json_t *id = item->type == ITEM_RECORD ? json_object_get(item->record, "id") : NULL;
    if (form != REFUSE_AS_TEXT) {
        json_t *refusal = record_reference(item->line, id);
        json_object_set_new(refusal, "error", json_string(cause));
        (form == REFUSE_IN_PLACE ? print_json : remark_json)(io, refusal);
    }
    if (form != REFUSE_AS_JSON) {
        const phrase place = source_place(&state->source, item->line, id);
        remark(io, "verilte: %s: %s\n", place.text, cause);
    }
}

static bool use_item(stream_state *state, const input_item *item, phrase *why)
{
    if (item->type == ITEM_ERROR) {
        phrase_add_escaped(why, item->error, strlen(item->error), PHRASE_CAPACITY);
        return false;
    }
    record opened;
    const bool open = record_open(&opened, &state->source, item, state->stream->defaults, why);
    opened.history = &state->history;
    if (!open || !state->stream->handle(&opened, state->stream->context, why)) {
        follow_unread(&opened);
        return false;
    }
    return true;
}

static bool take_item(const input_item *item, void *context)
{
    stream_state *state = context;
    phrase why = {0};
    if (use_item(state, item, &why)) {
        state->stream->used++;
    } else {
        state->stream->refused++;
        report_refusal(state, item, why.text);
    }
    return state->source.io->write_error == 0;
}

static FILE *open_file(const char *path)
{
    struct stat about;
    if (stat(path, &about) == 0 && S_ISDIR(about.st_mode)) {
        errno = EISDIR;
        return NULL;
    }
    return fopen(path, "rb");
}

bool stream_run(record_stream *stream, console *io)
{
    const bool standard_input = stream->path == NULL || strcmp(stream->path, "-") == 0;
    const char *name = standard_input ? "<stdin>" : stream->path;
    stream_state state = {
        .stream = stream,
        .source = {.io = io},
        .history = {.complete = stream->complete, .shows_confirmations = stream->shows_confirmations}};
    phrase_add_escaped(&state.source.name, name, strlen(name), PATH_CHARACTERS);

    FILE *file = standard_input ? io->in : open_file(name);
    if (file == NULL) {
        remark(io, "verilte: cannot open %s: %s\n", state.source.name.text, strerror(errno));
        return false;
    }
    state.source.notes = json_object();
    input_read(file, take_item, &state);
    json_decref(state.source.notes);
    stream->without_csi = state.history.without_csi;
    history_release(&state.history);
    if (!standard_input) {
        (void)fclose(file);
    }
    return true;
}
