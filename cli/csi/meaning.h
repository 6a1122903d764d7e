/* What each field of a report says, for people. */
#ifndef CLI_CSI_MEANING_H
#define CLI_CSI_MEANING_H

#include "csi/report.h"

phrase csi_meaning_of_field(const csi_cell *cell, uint8_t id);

#endif
