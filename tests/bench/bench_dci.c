/* Nanoseconds for each call of the codec's main functions, on seeded messages that the audit finds nothing in. */
#include "bench/measure.h"
#include "bench/valid_payload.h"

#include <verilte/audit.h>
#include <verilte/dci.h>
#include <verilte/dci_names.h>

enum { MESSAGES = 512, PASSES = 40, REPEATS = 15 };

typedef struct {
    vl_dci_config config;
    vl_dci_codec codec;
    vl_msg msgs[MESSAGES];
    vl_payload payloads[MESSAGES];
} workload;

static void draw_messages(workload *work)
{
    uint64_t seed = 1;
    for (size_t i = 0; i < MESSAGES; i++) {
        work->payloads[i] = valid_payload(&work->codec, &seed);
        need(vl_dci_unpack(&work->codec, &work->payloads[i], &work->msgs[i]) == VL_OK, "a payload was not unpacked");
    }
}

/* Each returns a number that depends on its result. */
typedef uint64_t step(const workload *work, size_t i);

static uint64_t init(const workload *work, size_t i)
{
    (void)i;
    vl_dci_codec codec;
    need(vl_dci_init(&codec, &work->config) == VL_OK, "a configuration was refused");
    return codec.layout.size;
}

static uint64_t pack(const workload *work, size_t i)
{
    vl_payload payload;
    need(vl_dci_pack(&work->codec, &work->msgs[i], &payload) == VL_OK, "a message was not packed");
    return payload.bits.head;
}

static uint64_t unpack(const workload *work, size_t i)
{
    vl_msg msg;
    need(vl_dci_unpack(&work->codec, &work->payloads[i], &msg) == VL_OK, "a payload was not unpacked");
    return msg.field[VL_DCI_RB_ASSIGNMENT];
}

static uint64_t interpret(const workload *work, size_t i)
{
    vl_dci_info info;
    need(vl_dci_interpret(&work->codec, &work->msgs[i], &info) == VL_OK, "a message was not interpreted");
    return info.blocks[0].tbs + info.allocation.prbs[1].head;
}

static uint64_t audit(const workload *work, size_t i)
{
    vl_findings findings;
    vl_dci_audit(&work->codec, &work->payloads[i], &findings);
    return findings.count;
}

static double nanoseconds(step *call, const workload *work)
{
    static volatile uint64_t sink;
    double samples[REPEATS];
    for (size_t repeat = 0; repeat < REPEATS; repeat++) {
        const size_t calls = (size_t)PASSES * MESSAGES;
        uint64_t sum = 0;
        const double start = seconds_now();
        for (size_t i = 0; i < calls; i++) {
            sum += call(work, i % MESSAGES);
        }
        samples[repeat] = (seconds_now() - start) * 1e9 / (double)calls;
        sink = sink + sum;
    }
    return median(samples, REPEATS);
}

int main(void)
{
    static const vl_dci_config configs[] = {
        {.format = VL_DCI_0, .n_rb_dl = 100},
        {.format = VL_DCI_1, .n_rb_dl = 100},
        {.format = VL_DCI_1A, .n_rb_dl = 100},
        {.format = VL_DCI_1C, .n_rb_dl = 100, .rnti_type = VL_RNTI_SI, .search_space = VL_SPACE_COMMON},
        {.format = VL_DCI_2, .n_rb_dl = 100, .ports = 2},
        {.format = VL_DCI_2C, .n_rb_dl = 100},
        {.format = VL_DCI_4, .n_rb_dl = 100, .ue_ports = 4},
    };
    static workload work;
    (void)printf("Nanoseconds a call at 100 RB in FDD: the median of %d runs over %d valid messages\n", REPEATS,
                 MESSAGES);
    (void)printf("%-6s %10s %10s %10s %10s %10s\n", "format", "init", "pack", "unpack", "interpret", "audit");
    for (size_t i = 0; i < sizeof configs / sizeof configs[0]; i++) {
        work.config = configs[i];
        need(vl_dci_init(&work.codec, &work.config) == VL_OK, "a configuration was refused");
        draw_messages(&work);
        (void)printf("%-6s %10.1f %10.1f %10.1f %10.1f %10.1f\n", vl_dci_format_name(work.config.format),
                     nanoseconds(init, &work), nanoseconds(pack, &work), nanoseconds(unpack, &work),
                     nanoseconds(interpret, &work), nanoseconds(audit, &work));
    }
    return EXIT_SUCCESS;
}
