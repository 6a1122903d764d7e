/* Records of kind `dci`. */
#ifndef CLI_DCI_KIND_H
#define CLI_DCI_KIND_H

#include "record/record.h"

extern const record_kind dci_kind;

#endif
