/* Which configurations exist. */
#ifndef VL_DCI_CONFIG_H
#define VL_DCI_CONFIG_H

#include <verilte/dci_types.h>
#include <verilte/status.h>

/*@ assigns \nothing;
    ensures \result == WithDefaults(c); */
vl_dci_config vl_dci_with_defaults(vl_dci_config c);

/* [REQ-DCI-CONFIG] */
/*@ assigns \nothing;
    ensures \result == VL_OK <==> Config(c); */
vl_status vl_dci_check_config(vl_dci_config c);

#endif
