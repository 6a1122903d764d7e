/* TS 36.212 5.3.3.1.2 to .5C. */
#include "dci/reserved.h"

#include "dci/classes.h"

bool vl_dci_field_is_reserved(vl_dci_config c, const vl_msg *msg, const vl_dci_info *info, uint8_t id)
{
    switch (id) {
    case VL_DCI_HARQ_PROCESS:
    case VL_DCI_DAI:
        return vl_is_broadcast_1a(c);
    case VL_DCI_NDI:
        return vl_is_broadcast_1a(c) && (c.n_rb_dl < 50 || msg->field[VL_DCI_DISTRIBUTED] == 0);
    case VL_DCI_SWAP:
        return info->codewords == 1;
    default:
        return id == VL_DCI_RESERVED;
    }
}
