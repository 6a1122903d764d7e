/* Seeded payloads for the benchmarks. */
#ifndef TESTS_BENCH_VALID_PAYLOAD_H
#define TESTS_BENCH_VALID_PAYLOAD_H

#include "bench/measure.h"
#include "support/plain_bits.h"
#include "support/random.h"

#include <verilte/audit.h>

/* Drawn evenly from the payloads in which the audit finds nothing. */
static inline vl_payload valid_payload(const vl_dci_codec *codec, uint64_t *seed)
{
    const vl_bits fields = plain_run(0, codec->layout.used);
    for (uint32_t draw = 0;; draw++) {
        need(draw < 100000, "the audit objects to every payload");
        const vl_payload payload = {plain_common((vl_bits){random_word(seed), 0}, fields), codec->layout.size};
        vl_findings findings;
        vl_dci_audit(codec, &payload, &findings);
        if (findings.count == 0) {
            return payload;
        }
    }
}

#endif
