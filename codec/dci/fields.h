/* The fields of each form, in transmitted order. TS 36.212 5.3.3.1.1 to 5.3.3.1.8. [REQ-DCI-FIELDS] */
#ifndef VL_DCI_FIELDS_H
#define VL_DCI_FIELDS_H

#include "dci/forms.h"

/* Formats 3 and 3A have no list: their size decides how many commands they hold. */
/*@ requires ListedForm(form);
    assigns \nothing;
    ensures \result == FieldCount(form) && 1 <= \result <= 14; */
int32_t vl_dci_field_count(int32_t form);

/*@ requires TpcFormat(form) ? 0 <= row < VL_MAX_FIELDS : ListedForm(form) && 0 <= row < FieldCount(form);
    assigns \nothing;
    ensures \result == FieldId(form, row) && \result < VL_DCI_FIELD_COUNT; */
uint8_t vl_dci_field_id(int32_t form, int32_t row);

#endif
