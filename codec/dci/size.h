/* The padding rules. TS 36.212 5.3.3.1. */
#ifndef VL_DCI_SIZE_H
#define VL_DCI_SIZE_H

#include <verilte/dci_types.h>

/* [REQ-DCI-SIZE-0-1A] [REQ-DCI-SIZE-1] [REQ-DCI-SIZE-2] [REQ-DCI-SIZE-3] [REQ-DCI-SIZE-4] */
/*@ requires Config(c);
    assigns \nothing;
    ensures \result == Size(c); */
int32_t vl_dci_size(vl_dci_config c);

#endif
