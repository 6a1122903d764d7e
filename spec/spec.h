/* The standard as this project reads it. The prover reads this file before every source file; no compiler does. */
#include <verilte/csi_types.h>
#include <verilte/dci_types.h>
#include <verilte/status.h>
#include <verilte/tracker_types.h>

#include "numbers.h"

#include "bits.h"
#include "cell.h"

#include "dci_config.h"

#include "dci_layout.h"

#include "dci_codings.h"

#include "dci_allocation.h"
#include "dci_precoding.h"

#include "dci_blocks.h"

#include "dci_purpose.h"

#include "dci_meaning.h"

#include "csi_config.h"
#include "csi_layout.h"
#include "csi_meaning.h"

#include "clock.h"
#include "pmi_confirmation.h"
