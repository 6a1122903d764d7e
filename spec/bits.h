/* Where a field's bits go. TS 36.212 5.3.3.1. */
/*@ // Bit k of a number, from the least significant.
    predicate Bit(integer word, integer k) = (word & (1 << k)) != 0;
    logic integer BitOf(integer word, integer k) = (word & (1 << k)) != 0 ? 1 : 0;

    // Bit k of a string, in transmitted order.
    predicate BitAt(vl_bits b, integer k) = (0 <= k < 64 && Bit(b.head, 63 - k)) || (64 <= k < 128 && Bit(b.tail, 127 - k));

    predicate ZeroFrom(vl_bits b, integer first) = \forall integer k; BitAt(b, k) ==> k < first;

    predicate SameBits(vl_bits a, vl_bits b) = \forall integer k; BitAt(a, k) <==> BitAt(b, k);

    predicate Fits(integer value, integer width) = 0 <= value < Pow2(width); // [REQ-BITS-FIT]

    // The most significant bit of the value comes first. [REQ-BITS-ORDER]
    predicate Carries(vl_bits b, integer offset, integer width, integer value) =
      \forall integer k; offset <= k < offset + width ==> (BitAt(b, k) <==> Bit(value, offset + width - 1 - k));

    // Where the first `rows` fields end.
    logic integer End{L}(vl_layout *l, integer rows) = rows <= 0 ? 0 : l->fields[rows - 1].offset + l->fields[rows - 1].width;

    // Distinct fields that follow one another from bit 0, and then padding. [REQ-BITS-ORDER]
    predicate WellFormedRows{L}(vl_layout *l, integer rows, integer used) =
      used == End(l, rows) && (rows > 0 ==> l->fields[0].offset == 0) &&
      (\forall integer i; 0 <= i < rows ==>
         l->fields[i].id < VL_FIELD_IDS && l->fields[i].width <= VL_MAX_WIDTH && l->fields[i].offset + l->fields[i].width <= used) &&
      (\forall integer i, j; 0 <= i < j < rows && j <= i + 1 ==> l->fields[j].offset == l->fields[i].offset + l->fields[i].width) &&
      (\forall integer i, j; 0 <= i < j < rows ==> l->fields[i].id != l->fields[j].id);

    predicate WellFormed{L}(vl_layout *l) =
      l->count <= VL_MAX_FIELDS && l->used <= l->size <= VL_MAX_BITS && WellFormedRows(l, l->count, l->used);

    predicate RowsFit{L}(vl_layout *l, integer rows, vl_msg *m) =
      \forall integer i; 0 <= i < rows ==> Fits(m->field[l->fields[i].id], l->fields[i].width);

    predicate RowsCarried{L}(vl_layout *l, integer rows, vl_msg *m, vl_bits b) =
      \forall integer i; 0 <= i < rows ==> Carries(b, l->fields[i].offset, l->fields[i].width, m->field[l->fields[i].id]);

    predicate Outside{L}(vl_layout *l, integer rows, integer id) = \forall integer i; 0 <= i < rows ==> l->fields[i].id != id;
    predicate ZeroOutsideRows{L}(vl_layout *l, integer rows, vl_msg *m) =
      \forall integer id; 0 <= id < VL_FIELD_IDS && Outside(l, rows, id) ==> m->field[id] == 0;

    predicate AllFit{L}(vl_layout *l, vl_msg *m) = RowsFit(l, l->count, m);

    // The one relation between fields and bits, which packing and unpacking both meet.
    predicate Conveys{L}(vl_layout *l, vl_msg *m, vl_bits b) = AllFit(l, m) && RowsCarried(l, l->count, m, b);

    predicate SameFields{A, B}(vl_msg *m) = \forall integer id; 0 <= id < VL_FIELD_IDS ==> \at(m->field[id], A) == \at(m->field[id], B);

    predicate Agree{L}(vl_layout *l, integer rows, vl_msg *a, vl_msg *b) =
      \forall integer i; 0 <= i < rows ==> a->field[l->fields[i].id] == b->field[l->fields[i].id];

    predicate SameRows{A, B}(vl_layout *l, integer rows) =
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].id, B) == \at(l->fields[i].id, A)) &&
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].offset, B) == \at(l->fields[i].offset, A)) &&
      (\forall integer i; 0 <= i < rows ==> \at(l->fields[i].width, B) == \at(l->fields[i].width, A));

    predicate SameLayout{A, B}(vl_layout *l) =
      \at(l->count, B) == \at(l->count, A) && \at(l->used, B) == \at(l->used, A) && \at(l->size, B) == \at(l->size, A) &&
      SameRows{A, B}(l, VL_MAX_FIELDS);
*/
