package org.itinerarybench.datasets.internal.hours;

import java.util.List;
import java.util.Optional;
import org.itinerarybench.datasets.internal.hours.Token.Gap;

/** Works out which season a clause is about when it names none, as "Sat" in "Apr-Oct Mon-Fri 9-18, Sat 10-14". */
final class Seasons {
    private static final String UNCLEAR = "it is not clear which season some days belong to";

    /** The days of one of the clauses, with what it takes over from an earlier one. */
    static DaySet daysOf(List<Clause> clauses, int index) {
        Clause clause = clauses.get(index);
        if (clause.has('d')) {
            boolean whole = clause.has('w') || clause.closes();
            return whole ? clause.days() : clause.days().and(leadingWeekdays(clauses, index));
        }
        int heading = index - 1;
        while (heading >= 0 && !clauses.get(heading).heads()) {
            heading--;
        }
        boolean under = heading >= 0 && belongs(clauses, index, heading);
        return under ? clause.days().and(clauses.get(heading).only('d')) : clause.days();
    }

    /** "Tue-Sun" holds for both seasons in "Tue-Sun: Apr-Oct 10-18, Nov-Mar 10-16". */
    private static DaySet leadingWeekdays(List<Clause> clauses, int index) {
        for (int earlier = index - 1; earlier >= 0; earlier--) {
            Clause other = clauses.get(earlier);
            if (other.has('w') && other.has('d') && !other.closes()) {
                // After "Apr-Oct Tue-Sun 10-18", nothing says whether "Nov-Mar 10-16" includes Mondays.
                Unclear.unless(
                        other.shape().charAt(0) == 'w'
                                || other.only('w').equals(DaySet.ALL)
                                || !clauses.get(index).has('h')
                                || clauses.get(index).days().bits().cardinality() < 7 * 28,
                        "it is not clear which weekdays a season has");
                return other.shape().charAt(0) == 'w' ? other.only('w') : DaySet.ALL;
            }
        }
        return DaySet.ALL;
    }

    private static boolean belongs(List<Clause> clauses, int index, int heading) {
        Clause clause = clauses.get(index);
        Optional<Clause> next =
                clauses.stream().skip(index).filter(Clause::heads).findFirst();
        Gap between = next.orElse(clauses.get(heading)).gap();
        boolean tight = (next.isEmpty() && heading == 0)
                || clauses.subList(heading + 1, index + 1).stream()
                        .allMatch(under -> under.gap().weakerThan(between));
        List<Clause> before = clauses.subList(0, heading);
        if (!clause.closes()) {
            boolean repeated = before.stream().anyMatch(Clause::heads)
                    && before.stream().anyMatch(other -> other.only('w').equals(clause.only('w')));
            Unclear.unless(tight || next.isPresent() || repeated, UNCLEAR);
            return true;
        }
        // A closure at the end holds all year, unless the punctuation ties it to its season and the others have their
        // own days.
        boolean ownDays =
                before.stream().anyMatch(Clause::closes) || before.stream().allMatch(other -> other.has('w'));
        Unclear.unless(next.isPresent() ? tight : !tight || ownDays, UNCLEAR);
        return tight;
    }
}
