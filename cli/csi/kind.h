/* Records of kind `csi`. */
#ifndef CLI_CSI_KIND_H
#define CLI_CSI_KIND_H

#include "record/record.h"

extern const record_kind csi_kind;

#endif
