#include "bench/falcon_log.h"

#include "bench/valid_payload.h"

#include <inttypes.h>
#include <verilte/dci.h>

enum { ROWS_IN_A_SUBFRAME = 4, UES = 300, ONE_FAULT_IN = 100 };

typedef struct {
    uint8_t percent, format, falcon_format, rnti_type;
    uint16_t rnti; /* 0: that of one of the UEs */
} traffic;

static const traffic mix[] = {
    {45, VL_DCI_2, 7, VL_RNTI_C, 0},       {30, VL_DCI_0, 0, VL_RNTI_C, 0},       {9, VL_DCI_1A, 3, VL_RNTI_C, 0},
    {5, VL_DCI_2A, 8, VL_RNTI_C, 0},       {3, VL_DCI_1, 2, VL_RNTI_C, 0},        {3, VL_DCI_1A, 3, VL_RNTI_P, 0xFFFE},
    {2, VL_DCI_1A, 3, VL_RNTI_SI, 0xFFFF}, {2, VL_DCI_1C, 4, VL_RNTI_SI, 0xFFFF}, {1, VL_DCI_1A, 3, VL_RNTI_RA, 2},
};

static vl_dci_codec draw_codec(uint64_t *seed, uint8_t *falcon_format)
{
    const traffic *kind = mix;
    for (uint32_t left = random_below(seed, 100); left >= kind->percent; kind++) {
        left -= kind->percent;
    }
    const bool for_a_ue = kind->rnti == 0;
    const vl_dci_config config = {.format = kind->format,
                                  .rnti_type = kind->rnti_type,
                                  .search_space = for_a_ue ? VL_SPACE_UE : VL_SPACE_COMMON,
                                  .n_rb_dl = 75,
                                  .ports = 2,
                                  .rnti = for_a_ue ? (uint16_t)(1000 + 197 * random_below(seed, UES)) : kind->rnti};
    vl_dci_codec codec;
    need(vl_dci_init(&codec, &config) == VL_OK, "a configuration was refused");
    *falcon_format = kind->falcon_format;
    return codec;
}

static void write_place(FILE *file, uint32_t row)
{
    const uint32_t ms = row / ROWS_IN_A_SUBFRAME;
    (void)fprintf(file, "%u.%06u\t%04u\t%u\t", 1700000000 + ms / 1000, ms % 1000 * 1000 + 17, ms / 10 % 1024, ms % 10);
}

static void write_meaning(FILE *file, const vl_dci_codec *codec, const vl_msg *msg, uint8_t falcon_format)
{
    vl_dci_info info;
    need(vl_dci_interpret(codec, msg, &info) == VL_OK, "a message was not interpreted");
    const vl_dci_block *blocks = info.blocks;
    const bool two = info.block_count == 2;
    (void)fprintf(file, "%u\t%d\t%u\t%u\t%u\t%d\t%d\t%u\t%u\t%d\t%u\t", codec->config.rnti,
                  codec->config.format != VL_DCI_0, blocks[0].mcs, info.allocation.n_prb, blocks[0].tbs + blocks[1].tbs,
                  two ? (int)blocks[0].tbs : -1, two ? (int)blocks[1].tbs : -1, falcon_format, blocks[0].ndi,
                  two ? blocks[1].ndi : -1, msg->field[VL_DCI_HARQ_PROCESS]);
}

/* The first CCE, the aggregation level's logarithm, the CFI, the sightings, and the payload in whole bytes. */
static void write_reception(FILE *file, bool common, uint32_t row, vl_payload payload)
{
    const uint32_t turn = row % ROWS_IN_A_SUBFRAME;
    const int digits = (payload.size + 7) / 8 * 2;
    (void)fprintf(file, "%u\t%u\t3\t%u\t%u\t%0*" PRIx64 "\n", common ? 4 * turn : 16 + 8 * turn, common ? 2 : turn,
                  5 + row % 200, payload.size, digits, payload.bits.head >> (64 - 4 * digits));
}

uint32_t falcon_log_write(FILE *file, uint32_t rows)
{
    uint64_t seed = 1;
    uint32_t faults = 0;
    for (uint32_t row = 0; row < rows; row++) {
        uint8_t falcon_format = 0;
        const vl_dci_codec codec = draw_codec(&seed, &falcon_format);
        vl_payload payload = valid_payload(&codec, &seed);
        vl_msg msg;
        need(vl_dci_unpack(&codec, &payload, &msg) == VL_OK, "a payload was not unpacked");
        if (codec.config.format == VL_DCI_2 && random_below(&seed, ONE_FAULT_IN) == 0) {
            msg.field[VL_DCI_PRECODING_INFO] = 7;
            need(vl_dci_pack(&codec, &msg, &payload) == VL_OK, "a message was not packed");
            faults++;
        }
        write_place(file, row);
        write_meaning(file, &codec, &msg, falcon_format);
        write_reception(file, codec.config.search_space == VL_SPACE_COMMON, row, payload);
    }
    need(fflush(file) == 0 && ferror(file) == 0, "the log could not be written");
    return faults;
}
