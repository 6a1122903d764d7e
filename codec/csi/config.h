/* Which reports exist. TS 36.213 7.2.1 and 7.2.2. [REQ-CSI-CONFIG] */
#ifndef VL_CSI_CONFIG_H
#define VL_CSI_CONFIG_H

#include <verilte/csi_types.h>
#include <verilte/status.h>

/*@ assigns \nothing;
    ensures \result == CsiDefaults(c); */
vl_csi_config vl_csi_with_defaults(vl_csi_config c);

/*@ assigns \nothing;
    ensures \result == VL_OK <==> CsiConfig(c); */
vl_status vl_csi_check_config(vl_csi_config c);

#endif
