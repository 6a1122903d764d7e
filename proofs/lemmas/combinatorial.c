/* Every number below Choose(m, 4) is one sum of four binomial coefficients with falling tops. */

/*@ predicate Greatest(integer digit, integer r, integer k, integer limit) =
      0 <= digit <= limit && Choose(digit, k) <= r && (digit < limit ==> r < Choose(digit + 1, k));

    predicate Rises(integer m) = \forall integer a, b, k; 0 <= a <= b <= m && 0 <= k ==> 0 <= Choose(a, k) <= Choose(b, k);

    predicate DigitsAreGreatest(integer limit) = \forall integer r, k; 0 <= r && 1 <= k ==> Greatest(Digit(r, k, limit), r, k, limit);

    lemma pascal: \forall integer n, k; 0 <= n && 1 <= k ==> Choose(n + 1, k) == Choose(n, k - 1) + Choose(n, k);

    lemma digit_falls: \forall integer m, r, k, above;
      Rises(m) && DigitsAreGreatest(m - 1) && 1 <= k && 0 <= above <= m && 0 <= r < Choose(above, k) ==>
        0 <= Digit(r, k, m - 1) < above && 0 <= AfterDigit(m, r, k) < Choose(Digit(r, k, m - 1), k - 1);
*/

/*@ ghost
  /@ requires 0 <= m <= 29;
     assigns \nothing;
     ensures Rises(m); @/
  static void choose_rises(int32_t m)
  {
    /@ loop invariant 0 <= i <= m && Rises(i);
       loop assigns i;
       loop variant m - i; @/
    for (int32_t i = 0; i < m; i++) {
      /@ assert \forall integer k; 0 <= k ==> 0 <= Choose(i, k) <= Choose(i + 1, k); @/
    }
  }

  /@ requires 0 <= limit <= 29;
     assigns \nothing;
     ensures DigitsAreGreatest(limit); @/
  static void digits_are_greatest(int32_t limit)
  {
    /@ loop invariant 0 <= i <= limit && DigitsAreGreatest(i);
       loop assigns i;
       loop variant limit - i; @/
    for (int32_t i = 0; i < limit; i++) {
      /@ assert \forall integer r, k; Digit(r, k, i + 1) == (Choose(i + 1, k) <= r ? i + 1 : Digit(r, k, i)); @/
    }
  }

  /@ requires 0 <= m <= 29;
     assigns \nothing;
     ensures 24 * Choose(m, 4) == m * (m - 1) * (m - 2) * (m - 3); @/
  static void choose_4_as_product(int32_t m)
  {
    /@ loop invariant 0 <= i <= m;
       loop invariant Choose(i, 1) == i;
       loop invariant 2 * Choose(i, 2) == i * (i - 1);
       loop invariant 6 * Choose(i, 3) == i * (i - 1) * (i - 2);
       loop invariant 24 * Choose(i, 4) == i * (i - 1) * (i - 2) * (i - 3);
       loop assigns i;
       loop variant m - i; @/
    for (int32_t i = 0; i < m; i++) {
      /@ assert Choose(i + 1, 2) == Choose(i, 1) + Choose(i, 2); @/
      /@ assert Choose(i + 1, 3) == Choose(i, 2) + Choose(i, 3); @/
      /@ assert Choose(i + 1, 4) == Choose(i, 3) + Choose(i, 4); @/
    }
  }

  void cluster_bits_are_the_logarithm(int32_t n)
  {
    const int32_t m = (n <= 10 ? n - 1 : n <= 26 ? (n - 1) / 2 : n <= 63 ? (n - 1) / 3 : (n - 1) / 4) + 2;
    /@ assert m == RbgCount(n) + 1; @/
    /@ assert m \in {7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29}; @/
    choose_4_as_product(m);
  }

  void digits_fall(int32_t m, int32_t r)
  {
    choose_rises(m);
    digits_are_greatest(m - 1);
    /@ assert 0 <= Digit(r, 4, m - 1) < m && 0 <= AfterDigit(m, r, 4) < Choose(Digit(r, 4, m - 1), 3); @/
    /@ assert \let r3 = AfterDigit(m, r, 4);
         0 <= Digit(r3, 3, m - 1) < Digit(r, 4, m - 1) && 0 <= AfterDigit(m, r3, 3) < Choose(Digit(r3, 3, m - 1), 2); @/
    /@ assert \let r3 = AfterDigit(m, r, 4); \let r2 = AfterDigit(m, r3, 3);
         0 <= Digit(r2, 2, m - 1) < Digit(r3, 3, m - 1) && 0 <= AfterDigit(m, r2, 2) < Choose(Digit(r2, 2, m - 1), 1); @/
    /@ assert \let r2 = AfterDigit(m, AfterDigit(m, r, 4), 3); \let r1 = AfterDigit(m, r2, 2);
         0 <= Digit(r1, 1, m - 1) < Digit(r2, 2, m - 1) && 0 <= AfterDigit(m, r1, 1) < Choose(Digit(r1, 1, m - 1), 0); @/
  }
*/
