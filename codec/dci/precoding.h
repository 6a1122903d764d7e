/* The precoding tables of formats 2, 2A and 4. */
#ifndef VL_DCI_PRECODING_H
#define VL_DCI_PRECODING_H

#include <verilte/dci_types.h>

/* [REQ-PRECODING] */
/*@ requires Config(c);
    assigns \nothing;
    ensures ReadsAs(c, codewords, value, \result) && \result.layers <= 4; */
vl_precoding vl_dci_read_precoding(vl_dci_config c, uint8_t codewords, uint32_t value);

#endif
