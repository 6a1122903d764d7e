/* How wide each field is. TS 36.212 5.3.3.1.1 to 5.3.3.1.8. */
#ifndef VL_DCI_WIDTHS_H
#define VL_DCI_WIDTHS_H

#include "dci/forms.h"

/*@ requires 3 <= n <= 110;
    assigns \nothing;
    ensures \result == RivBits(n) == CeilLog2(RivCount(n)) && 3 <= \result <= 13; */
int32_t vl_riv_bits(int32_t n);

/*@ requires Bandwidth(n);
    assigns \nothing;
    ensures \result == ClusterBits(n) == CeilLog2(ClusterCount(n)) && 0 <= \result <= 15; */
int32_t vl_cluster_bits(int32_t n);

/*@ assigns \nothing;
    ensures \result == Step1C(n); */
int32_t vl_step_1c(int32_t n);

/*@ requires Bandwidth(n_dl) && Bandwidth(n_ul);
    assigns \nothing;
    ensures \result == ResourceWidth(form, n_dl, n_ul) && 3 <= \result <= 28; */
int32_t vl_dci_resource_width(int32_t form, int32_t n_dl, int32_t n_ul);

/*@ assigns \nothing;
    ensures \result <==> HasRaType(c, form); */
bool vl_dci_has_ra_type(vl_dci_config c, int32_t form);

/* [REQ-DCI-FIELDS] [REQ-DCI-COMMON-SPACE] */
/*@ requires Bandwidth(c.n_rb_dl) && Bandwidth(c.n_rb_ul);
    assigns \nothing;
    ensures \result == Width(c, form, id) && 0 <= \result <= 28; */
int32_t vl_dci_width(vl_dci_config c, int32_t form, int32_t id);

#endif
