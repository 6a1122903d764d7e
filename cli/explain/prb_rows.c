#include "explain/prb_rows.h"

#include "output/rb_runs.h"

enum { LABEL_WIDTH = 10, SCALE_STEP = 10 };

static void print_scale(uint32_t band, console *io)
{
    print(io, "\n  %*s", LABEL_WIDTH, "");
    for (uint32_t rb = 0; rb < band; rb += SCALE_STEP) {
        print_styled(io, STYLE_FAINT, "%-*u", rb + SCALE_STEP < band ? SCALE_STEP : 0, rb);
    }
    print(io, "\n");
}

static void print_row(const char *label, vl_rb_set set, uint32_t band, console *io)
{
    print(io, "  %-*s", LABEL_WIDTH, label);
    for (uint32_t rb = 0; rb < band; rb++) {
        const bool allocated = vl_bits_test(set, rb);
        print_styled(io, allocated ? STYLE_ACCENT : STYLE_FAINT, "%c", allocated ? '#' : '.');
    }
    const phrase runs = rb_runs(set, band);
    print(io, "\n  %*s%s\n", LABEL_WIDTH, "", runs.text);
}

void prb_rows_print(const dci_message *message, console *io)
{
    if (message->info.allocation_status != VL_OK) {
        return;
    }
    const vl_dci_config *config = &message->setup.codec.config;
    const vl_allocation *allocation = &message->info.allocation;
    const vl_rb_set *prbs = allocation->prbs;
    const uint32_t band = config->format == VL_DCI_0 || config->format == VL_DCI_4 ? config->n_rb_ul : config->n_rb_dl;
    print_scale(band, io);
    if (!allocation->placed) {
        print_row("VRBs", allocation->vrbs, band, io);
        print(io, "  %s\n",
              allocation->type == VL_ALLOCATION_HOP_PATTERN
                  ? "The PRBs follow the cell's hopping pattern, which one DCI does not tell."
                  : "Give --hopping-offset to see the PRBs.");
    } else if (prbs[0].head == prbs[1].head && prbs[0].tail == prbs[1].tail) {
        print_row("PRBs", prbs[0], band, io);
    } else {
        print_row("slot 0", prbs[0], band, io);
        print_row("slot 1", prbs[1], band, io);
    }
}
