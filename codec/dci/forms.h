/* A form is a list of fields: that of a format, or one of these two, which travel in formats 1A and 1C. */
#ifndef VL_DCI_FORMS_H
#define VL_DCI_FORMS_H

#include <verilte/dci_types.h>

enum { VL_FORM_ORDER = VL_DCI_FORMAT_COUNT, VL_FORM_MCCH_CHANGE, VL_FORM_COUNT };

#endif
