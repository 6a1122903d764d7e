/* From the values of `cfg` to the library's codec. */
#ifndef CLI_DCI_SETUP_H
#define CLI_DCI_SETUP_H

#include "record/cfg.h"

#include <verilte/dci.h>

typedef struct {
    cfg_values cfg; /* as given, with the RNTI type and the search space that were assumed */
    vl_dci_codec codec;
} dci_setup;

/* Where an RNTI type that is not given comes from. */
typedef enum {
    RNTI_TYPE_DEFAULT,    /* C-RNTI, unless the format or a fixed RNTI rules that out */
    RNTI_TYPE_FROM_NUMBER /* the same, but a number that can be an RA-RNTI is taken for one */
} rnti_type_source;

bool dci_setup_from(dci_setup *setup, const cfg_values *cfg, rnti_type_source source, phrase *why);

/* "75 RB, FDD, 2 ports, C-RNTI 70, UE-specific search space" and so on. */
phrase dci_setup_text(const dci_setup *setup);

#endif
