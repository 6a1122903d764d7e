/* Writing a payload's size touches the same kind of memory as a layout. These lemmas carry facts across such a write. */
/*@ lemma layout_stays_well_formed{A, B}: \forall vl_layout *l; SameLayout{A, B}(l) && WellFormed{A}(l) ==> WellFormed{B}(l);

    lemma layout_still_conveys{A, B}: \forall vl_layout *l, vl_msg *m, vl_bits b;
      SameLayout{A, B}(l) && SameFields{A, B}(m) && WellFormed{A}(l) && Conveys{A}(l, m, b) ==> Conveys{B}(l, m, b);
*/
