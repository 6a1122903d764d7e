/* Resource blocks stay in the band. Each fact is linear once the group size is fixed. */

/*@ ghost
  void unit_fills_matrix(int32_t n, int32_t gap) {}

  void unit_lies_in_band(int32_t n, int32_t gap, int32_t vrb) {}

  void subset_lies_in_band(int32_t n, int32_t subset, int32_t shift, int32_t i) {}

  void prefix_stands_apart(vl_dci_config c, int32_t type, int32_t value) {}
*/
