/* Between the bits of a word and its value. The provers do no induction: a loop does it for them. */

/* The wrappers keep the simplifier from folding away what the provers need to see. */
/*@ logic integer Left(integer word, integer n) = word << n;
    logic integer Right(integer word, integer n) = word >> n;
    logic integer Xor(integer a, integer b) = a ^ b;
    predicate NoBits(integer word) = \forall integer k; 0 <= k ==> !Bit(word, k);

    lemma left_adds: \forall integer word, m, n; 0 <= m && 0 <= n ==> Left(Left(word, m), n) == Left(word, m + n);
    lemma left_doubles: \forall integer word; Left(word, 1) == 2 * word;
    lemma right_adds: \forall integer word, m, n; 0 <= m && 0 <= n ==> Right(Right(word, m), n) == Right(word, m + n);
    lemma right_halves: \forall integer word; 0 <= word ==> Right(word, 1) == word / 2;
    lemma right_moves_bits: \forall integer word, n, k; 0 <= n && 0 <= k ==> (Bit(Right(word, n), k) <==> Bit(word, k + n));
    lemma xor_with_zero: \forall integer a, b; Xor(a, b) == 0 ==> Xor(a, Xor(a, b)) == a;
    lemma xor_cancels: \forall integer a, b; Xor(a, Xor(a, b)) == b;
*/

/*@ ghost
  void shift_is_power(int32_t n)
  {
    /@ loop invariant 0 <= i <= n && Left(1, i) == Pow2(i);
       loop assigns i;
       loop variant n - i; @/
    for (int32_t i = 0; i < n; i++) {
      /@ assert Left(Left(1, i), 1) == Left(1, i + 1); @/
    }
  }

  /@ assigns \nothing;
     ensures (\forall integer k; 0 <= k < 64 ==> !Bit(word, k)) ==> word == 0; @/
  static void no_bits_is_zero(uint64_t word)
  {
    uint64_t rest = word;
    /@ loop invariant NoBits(word) ==> NoBits(rest);
       loop invariant rest == 0 ==> word == 0;
       loop assigns rest;
       loop variant rest; @/
    while (rest > 1) {
      /@ assert rest / 2 == Right(rest, 1); @/
      rest /= 2;
    }
    /@ assert rest == 1 ==> Bit(rest, 0); @/
  }

  void same_bits_same_word(uint64_t a, uint64_t b)
  {
    no_bits_is_zero(a ^ b);
    /@ assert (\forall integer k; 0 <= k < 64 ==> (Bit(a, k) <==> Bit(b, k))) ==> Xor(a, b) == 0; @/
  }

  void fits_by_bits(uint64_t value, int32_t width)
  {
    uint64_t rest = value;
    /@ loop invariant 0 <= i <= width && rest == Right(value, i);
       loop invariant Fits(value, width) <==> Fits(rest, width - i);
       loop assigns i, rest;
       loop variant width - i; @/
    for (int32_t i = 0; i < width; i++) {
      /@ assert rest / 2 == Right(Right(value, i), 1); @/
      /@ assert Pow2(width - i) == 2 * Pow2(width - i - 1); @/
      rest /= 2;
    }
    /@ assert \forall integer k; width <= k ==> (Bit(value, k) <==> Bit(rest, k - width)); @/
    /@ assert (\forall integer k; width <= k < 64 ==> !Bit(value, k)) ==> NoBits(rest); @/
    no_bits_is_zero(rest);
  }

  void low_bits_decide(uint32_t a, uint32_t b, int32_t width)
  {
    fits_by_bits(a, width);
    fits_by_bits(b, width);
    same_bits_same_word(a, b);
  }

  void a_field_carries_one_value(vl_bits bits, int32_t offset, int32_t width, uint32_t a, uint32_t b)
  {
    /@ loop invariant 0 <= k <= width;
       loop invariant Carries(bits, offset, width, a) && Carries(bits, offset, width, b) ==>
         \forall integer j; 0 <= j < k ==> (Bit(a, j) <==> Bit(b, j));
       loop assigns k;
       loop variant width - k; @/
    for (int32_t k = 0; k < width; k++) {
      /@ assert Carries(bits, offset, width, a) ==> (BitAt(bits, offset + width - 1 - k) <==> Bit(a, k)); @/
      /@ assert Carries(bits, offset, width, b) ==> (BitAt(bits, offset + width - 1 - k) <==> Bit(b, k)); @/
    }
    low_bits_decide(a, b, width);
  }

  void same_bits_same_string(vl_bits a, vl_bits b)
  {
    /@ loop invariant 0 <= k <= 64;
       loop invariant \forall integer j; 0 <= j < k ==> (Bit(a.head, j) <==> Bit(b.head, j)) && (Bit(a.tail, j) <==> Bit(b.tail, j));
       loop assigns k;
       loop variant 64 - k; @/
    for (int32_t k = 0; k < 64; k++) {
      /@ assert (BitAt(a, 63 - k) <==> Bit(a.head, k)) && (BitAt(b, 63 - k) <==> Bit(b.head, k)); @/
      /@ assert (BitAt(a, 127 - k) <==> Bit(a.tail, k)) && (BitAt(b, 127 - k) <==> Bit(b.tail, k)); @/
    }
    same_bits_same_word(a.head, b.head);
    same_bits_same_word(a.tail, b.tail);
  }
*/
