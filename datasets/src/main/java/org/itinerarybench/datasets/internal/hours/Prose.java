package org.itinerarybench.datasets.internal.hours;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.itinerarybench.inputs.internal.Lists;

/**
 * Hours as people write them, such as "Tue-Fri 9 AM to 5 PM (Wed till 21:00), Mon closed". Times that do not overlap add up. Where
 * they do, the rule for fewer days wins. Closures apply last, and whatever can be read in two ways is refused.
 */
final class Prose {
    /** Later hours for one day add to those for every day. Earlier ones may as well replace them. */
    private static final int EVENING = 17 * 60;

    /** A last admission leaves less {@code usable}. One that {@code replaces} leaves nothing of a more general rule, whatever their times. */
    private record Rule(DaySet days, List<Span> spans, List<Span> usable, boolean replaces) {
        boolean overrides(Rule other) {
            boolean narrower = days.within(other.days) || (replaces && days.everyWeekday() && other.days.allYear());
            return !days.equals(other.days) && narrower && (replaces || Span.overlap(spans, other.spans));
        }
    }

    private final List<Rule> openings = new ArrayList<>();
    private final List<Rule> closures = new ArrayList<>();

    static Hours read(String text, int visit) {
        Admissions admissions = new Admissions(text, visit);
        List<Part> parts = admissions.rest;
        String shape = Parts.shape(parts);
        if (shape.equals("c")) {
            return Hours.NEVER;
        }
        Unclear.unless(shape.contains("h"), "it has no times");
        Prose prose = new Prose();
        List<Clause> clauses = Clause.of(parts);
        for (int i = 0; i < clauses.size(); i++) {
            prose.take(clauses.get(i), Seasons.daysOf(clauses, i), admissions);
        }
        Unclear.unless(!prose.openings.isEmpty(), "it has no times");
        admissions.requireClear();
        for (Rule closure : prose.closures) {
            List<Rule> cut = Lists.filter(
                    prose.openings, rule -> rule.days.meets(closure.days) && Span.overlap(rule.spans, closure.spans));
            boolean whole = closure.spans.equals(Hours.ALL_DAY);
            boolean clear = whole ? cut.stream().noneMatch(rule -> rule.days.within(closure.days)) : cut.size() <= 1;
            Unclear.unless(clear, "it is not clear which hours a closure is about");
        }
        return of(parts, prose::on);
    }

    /** All day on the days that a list leaves open. It lists those that are {@code closing}, unless it says otherwise. */
    static Hours days(String text, boolean closing) {
        List<Part> parts = Parts.of(text);
        String shape = Parts.shape(parts);
        Unclear.unless(shape.matches("(c?[wd]+|[wd]+c)(x[wd]+)?|w+c[wd]+"), "it is no list of days");
        Clause list = new Clause(parts, shape);
        DaySet open;
        if (shape.matches("w+c[wd]+") && !closing) {
            int cut = shape.indexOf('c');
            DaySet named = new Clause(parts.subList(0, cut), shape.substring(0, cut)).days();
            open = named.without(new Clause(parts.subList(cut, parts.size()), shape.substring(cut)).days());
        } else if (closing || shape.contains("c")) {
            DaySet closed = new Clause(parts, shape.contains("c") ? shape : shape + "c").days();
            // "Open daily" in a column of closing days.
            boolean daily = closed.equals(DaySet.ALL);
            boolean saysOpen = !daily && text.matches("(?is).*\\bopen\\b.*");
            boolean dailyExcept = shape.matches("[wd]+x.*") && list.only('w').equals(DaySet.ALL);
            Unclear.unless(!saysOpen && !dailyExcept, "it may list the open days");
            Unclear.unless(!daily || !shape.contains("c"), "it is never open");
            open = daily ? closed : DaySet.ALL.without(closed);
        } else {
            open = list.days();
        }
        return of(parts, date -> Span.minutes(open.contains(date) ? Hours.ALL_DAY : List.of()));
    }

    private static Hours of(List<Part> parts, Function<LocalDate, BitSet> minutes) {
        boolean holidays = Parts.weekdays(parts).anyMatch(days -> (days & Language.HOLIDAYS) != 0);
        return Hours.of(minutes, Parts.shape(parts).contains("d")).with(Caveat.HOLIDAYS, holidays);
    }

    private void take(Clause clause, DaySet days, Admissions admissions) {
        if (clause.closes()) {
            closures.add(new Rule(days, clause.has('h') ? clause.spans() : Hours.ALL_DAY, List.of(), false));
            return;
        }
        List<Part.Until> until = Parts.all(clause.parts(), Part.Until.class);
        if (!until.isEmpty()) {
            extend(clause, days, until.get(0).closes(), admissions);
            return;
        }
        // As in "except Wed 14-17" and "Jul-Aug daily 9-20".
        boolean allWeekInSeason = clause.has('d') && clause.has('w') && days.everyWeekday();
        List<Span> spans = clause.spans();
        boolean replaces = clause.shape().startsWith("x") || allWeekInSeason;
        Rule rule = new Rule(days, spans, admissions.shorten(clause, spans), replaces);
        for (Rule earlier : openings) {
            Unclear.unless(
                    !earlier.days.meets(clause.exceptions()), "it is not clear which hours an exception is about");
            boolean agreed = !earlier.days.meets(days) || agree(earlier, rule) || agree(rule, earlier);
            Unclear.unless(agreed, "it gives a day two sets of hours");
        }
        openings.add(rule);
    }

    /** Whether it is clear what holds on the days that two rules share. The first is taken for the more general. */
    private static boolean agree(Rule general, Rule special) {
        Span first = special.spans.get(0);
        Span last = general.spans.get(general.spans.size() - 1);
        if (general.spans.equals(special.spans) || (special.replaces && special.overrides(general))) {
            return true;
        }
        if (Span.overlap(general.spans, special.spans)) {
            // "Daily 10-18, Thu 17-21" may be a late opening as well as a late start.
            return special.overrides(general)
                    && !(first.opens() > (last.opens() + last.closes()) / 2 && first.closes() > last.closes());
        }
        if (special.days.equals(general.days) || !general.days.equals(DaySet.ALL)) {
            return !special.days.equals(DaySet.ALL) || general.days.equals(DaySet.ALL);
        }
        return first.opens() >= Math.max(EVENING, last.closes());
    }

    /** "Thu till 21:00" moves the closing of the one rule that the days have. */
    private void extend(Clause clause, DaySet days, Clock closes, Admissions admissions) {
        List<Rule> usual = Lists.filter(openings, rule -> rule.days.meets(days));
        boolean clear = usual.size() == 1 && !usual.get(0).days.within(days);
        Unclear.unless(clear, "it is not clear when it opens on a day with another closing time");
        List<Span> spans = new ArrayList<>(usual.get(0).spans);
        Span last = spans.remove(spans.size() - 1);
        spans.add(Span.of(last.opens(), closes.insteadOfClosing(last)));
        openings.add(new Rule(days.and(usual.get(0).days), spans, admissions.shorten(clause, spans), false));
    }

    private BitSet on(LocalDate date) {
        List<Rule> rules = Lists.filter(openings, rule -> rule.days.contains(date));
        BitSet open = new BitSet();
        for (Rule rule : rules) {
            if (rules.size() == 1 || rules.stream().noneMatch(other -> other.overrides(rule))) {
                open.or(Span.minutes(rule.usable));
            }
        }
        for (Rule closure : Lists.filter(closures, rule -> rule.days.contains(date))) {
            if (closure.spans.equals(Hours.ALL_DAY)) {
                open.clear();
            }
            open.andNot(Span.minutes(closure.spans));
        }
        return open;
    }
}
