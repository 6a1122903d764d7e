/* How the SFN and subframe of one record after another become a count of subframes. TS 36.211 4. [REQ-TIME-WRAP] */
/*@ logic integer Stamp(integer sfn, integer subframe) = 10 * sfn + subframe % 10;

    // The SFN wraps after 10240 subframes, so a step has several readings. Stamps that rise are taken as they stand,
    // unless they can be a second or less back across the wrap. Stamps that fall to an SFN below 1024 are taken for a
    // wrap if that makes a step of half a period or less, or of a second or less after a count that ran on past 1023.
    logic integer Ahead(integer from, integer to) = (to + 10240 - from % 10240) % 10240;
    logic integer Step(integer from, integer to) =
      to >= 10240 ? to - from :
      to >= from ? (to - from >= 10240 - 1000 ? to - from - 10240 : to - from) :
      Ahead(from, to) <= (from < 10240 ? 5120 : 1000) ? Ahead(from, to) : to - from;

    predicate Counts(vl_clock before, integer step) = step >= -1000 && 0 <= before.now + step <= 0xFFFFFFFF;

    predicate Moved(vl_clock before, integer now, integer stamp, integer how) =
      \let step = Step(Stamp(before.sfn, before.subframe), stamp);
      before.started && Counts(before, step) ?
        now == before.now + step && how == (step < 0 ? VL_CLOCK_BACK : VL_CLOCK_ON) :
        now == 10240 + stamp % 10240 && how == (before.started ? VL_CLOCK_RESTART : VL_CLOCK_ON);
*/
