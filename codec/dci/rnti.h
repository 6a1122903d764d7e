/* Which values, formats and search spaces go with each type of RNTI. [REQ-DCI-RNTI] */
#ifndef VL_DCI_RNTI_H
#define VL_DCI_RNTI_H

#include <verilte/dci_types.h>

/*@ assigns \nothing; */
bool vl_rnti_has_value(vl_dci_config c);

/*@ assigns \nothing; */
bool vl_rnti_has_format(vl_dci_config c);

/* Whether the format, under this type of RNTI, is sent in `space`. */
/*@ assigns \nothing; */
bool vl_rnti_has_space(vl_dci_config c, int32_t space);

#endif
