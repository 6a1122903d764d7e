/* The combinatorial index of TS 36.213 7.2.1 tells selections apart. */

/*@ ghost
  void choose_grows(int32_t a, int32_t b, int32_t k)
  {
    /@ loop invariant 0 <= i <= b;
       loop invariant \forall integer j; 0 <= Choose(i, j);
       loop invariant a <= i ==> 0 <= Choose(a, k) <= Choose(i, k);
       loop assigns i;
       loop variant b - i; @/
    for (int32_t i = 0; i < b; i++) {
      /@ assert \forall integer j; j > 0 ==> Choose(i + 1, j) == Choose(i, j - 1) + Choose(i, j); @/
    }
  }

  void a_term_outweighs_the_rest(int32_t n, vl_csi_selection s, int32_t i)
  {
    /@ loop invariant i <= j <= s.count;
       loop invariant j < s.count ==>
         0 <= Term(n, s, j) <= Terms(n, s, s.count) - Terms(n, s, j) < Choose(n - s.subbands[j], s.count - j);
       loop assigns j;
       loop variant j; @/
    for (int32_t j = s.count; j > i; j--) {
      const int32_t above = n - s.subbands[j - 1] - 1;
      choose_grows(above, above, s.count - j + 1);
      if (j < s.count) {
        choose_grows(n - s.subbands[j], above, s.count - j);
      }
      /@ assert Terms(n, s, j) == Terms(n, s, j - 1) + Term(n, s, j - 1); @/
      /@ assert Choose(above + 1, s.count - j + 1) == Term(n, s, j - 1) + Choose(above, s.count - j); @/
      /@ assert 0 <= Terms(n, s, s.count) - Terms(n, s, j) < Choose(above, s.count - j); @/
    }
  }

  void an_index_names_one_selection(int32_t n, vl_csi_selection a, vl_csi_selection b)
  {
    /@ loop invariant 0 <= i <= a.count && Terms(n, a, i) == Terms(n, b, i);
       loop invariant \forall integer j; 0 <= j < i ==> a.subbands[j] == b.subbands[j];
       loop assigns i;
       loop variant a.count - i; @/
    for (int32_t i = 0; i < a.count; i++) {
      a_term_outweighs_the_rest(n, a, i);
      a_term_outweighs_the_rest(n, b, i);
      if (a.subbands[i] < b.subbands[i]) {
        choose_grows(n - b.subbands[i], n - a.subbands[i] - 1, a.count - i);
      }
      if (b.subbands[i] < a.subbands[i]) {
        choose_grows(n - a.subbands[i], n - b.subbands[i] - 1, a.count - i);
      }
      /@ assert a.subbands[i] == b.subbands[i]; @/
      /@ assert Terms(n, a, i + 1) == Terms(n, a, i) + Term(n, a, i); @/
      /@ assert Terms(n, b, i + 1) == Terms(n, b, i) + Term(n, b, i); @/
    }
  }
*/
