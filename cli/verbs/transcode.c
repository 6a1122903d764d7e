/* `encode` and `decode`: one record out for each record in. */
#include "record/stream.h"
#include "verbs/verb.h"

static bool write_record(const record *given, record_step *step, console *io, phrase *why)
{
    json_t *computed = json_object();
    const bool done = step(given, computed, why);
    if (done) {
        print_json(io, record_to_json(given, computed));
    }
    json_decref(computed);
    return done;
}

static bool encode_record(const record *given, void *io, phrase *why)
{
    return write_record(given, given->kind->encode, io, why);
}

static bool decode_record(const record *given, void *io, phrase *why)
{
    return write_record(given, given->kind->decode, io, why);
}

static int transcode(const arguments *given, record_handler *handle, console *io)
{
    record_stream stream = {.path = given->operands[0],
                            .defaults = &given->defaults,
                            .complete = given->complete,
                            .refusals = REFUSE_IN_PLACE,
                            .handle = handle,
                            .context = io};
    return stream_run(&stream, io) && stream.refused == 0 ? EXIT_CLEAN : EXIT_UNUSABLE;
}

static int run_encode(const arguments *given, console *io)
{
    return transcode(given, encode_record, io);
}

static int run_decode(const arguments *given, console *io)
{
    return transcode(given, decode_record, io);
}

#define SHARED_DETAILS                                                                                                 \
    "Without FILE, or with -, standard input is read. Cell options supply what a record leaves out.\n"                 \
    "With cfg.rnti and at, info also has a confirmed report, its precoders, and a retransmission's TBS.\n"             \
    "Whatever fits the fields is accepted, reserved values included: 'verilte audit' judges it.\n"                     \
    "A record that cannot be used comes out as {\"line\":N,\"error\":\"...\"}, and the exit status is 2.\n"

const verb encode_verb = {
    .name = "encode",
    .operand = "[FILE]",
    .most_operands = 1,
    .options = TAKES_JSON | TAKES_KIND | TAKES_COMPLETE | TAKES_CFG,
    .summary = "Pack the fields of each record into bits",
    .details = "Reads JSON Lines or one JSON array, and writes each record with wire and info computed from cfg\n"
               "and msg. 'verilte layout' lists the keys that msg needs.\n\n" SHARED_DETAILS,
    .examples = (const char *const[]){"verilte encode examples/cell.jsonl",
                                      "echo '{\"msg\":{\"rb_assignment\":7,\"tbs_index\":4}}' | "
                                      "verilte encode --kind dci --format 1C --n-rb-dl 25",
                                      "echo '{\"msg\":{\"wideband_cqi\":9,\"pmi\":2}}' | "
                                      "verilte encode --kind csi --mode 1-1 --report-type 2 --n-rb-dl 25 --ports 2",
                                      NULL},
    .run = run_encode,
};

const verb decode_verb = {
    .name = "decode",
    .operand = "[FILE]",
    .most_operands = 1,
    .options = TAKES_JSON | TAKES_KIND | TAKES_COMPLETE | TAKES_CFG,
    .summary = "Unpack each payload into its fields and their meaning",
    .details = "Reads JSON Lines, one JSON array, or a FALCON or LTESniffer log, and writes each record with msg\n"
               "and info computed from cfg and wire.\n\n" SHARED_DETAILS,
    .examples = (const char *const[]){"verilte decode --n-rb-dl 50 --ports 2 examples/sniffer.tsv",
                                      "echo '{\"wire\":{\"hex\":\"0e4\",\"size\":12}}' | "
                                      "verilte decode --kind dci --format 1C --n-rb-dl 25",
                                      NULL},
    .run = run_decode,
};
