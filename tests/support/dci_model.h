/* Sizes and allocations as the standard's text builds them, plainly and without the library's code. */
#ifndef TESTS_DCI_MODEL_H
#define TESTS_DCI_MODEL_H

#include <verilte/dci_types.h>

/* ceil(log2(values)) */
uint32_t model_bits_for(uint32_t values);

uint32_t model_binomial(uint32_t n, uint32_t k);

/* 'D', 'S' or 'U'. TS 36.211 Table 4.2-2. */
char model_subframe(uint32_t tdd_config, uint32_t subframe);

/* 'u' for the UE-specific space, 'c' for the common one, 'b' for both, and '-' if this RNTI type lacks the format.
   TS 36.213 Tables 7.1-1 to 7.1-7 and 8-3 to 8-8; TS 36.212 5.3.3.1.4. */
char model_search_spaces(uint32_t rnti_type, uint32_t format);

/* TS 36.213 7.1.6.1 */
uint32_t model_rbg_size(uint32_t n_rb);
uint32_t model_rbg_count(uint32_t n_rb);

/* TS 36.213 7.1.6.3 */
uint32_t model_riv(uint32_t n_rb, uint32_t start, uint32_t length);
uint32_t model_riv_width(uint32_t n_rb);
uint32_t model_1c_step(uint32_t n_rb);

/* TS 36.213 8.1.2 */
uint32_t model_cluster_width(uint32_t n_rb);

/* Distributed VRBs under gap 1 or 2. TS 36.211 6.2.3.2. */
typedef struct {
    uint32_t count;
    uint32_t prb[2][VL_MAX_RB]; /* by slot and VRB */
} model_vrb_map;

model_vrb_map model_distributed(uint32_t n_rb, uint32_t gap);

/* With padding, for a configuration whose every member is given. TS 36.212 5.3.3.1. */
uint32_t model_size(const vl_dci_config *config);

#endif
