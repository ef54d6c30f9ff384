package org.itinerarybench.datasets.internal.hours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.internal.hours.Token.Gap;
import org.itinerarybench.inputs.internal.Lists;

/** One statement of some hours, such as "Tue-Fri 10-18" or "closed on Mondays". */
record Clause(List<Part> parts, String shape) {
    /** In the letters of {@link Part#symbol}. W is any list of weekdays and dates. */
    private static final Pattern GRAMMAR = Pattern.compile(String.join(
                    "|",
                    "x?W(xW)?h+(xW)?", // Daily except Mon 10-18
                    "h+(W)?(xW)?", // 10-18 Tue-Sun
                    "(w+h+d+|d+h+w+)(xW)?", // Tue-Sun 10-18 (Apr-Oct)
                    "(Wc|cW|d+cw+|w+cd+)(xW)?", // Closed Mon except Jul-Aug
                    "ch+", // Closed 12-13
                    "Wu|uW") // Thu till 21:00
            .replace("W", "[wd]+"));

    /** What a clause costs: more than to read across a comma, and less than across the end of a line. */
    private static final int COST = 7;

    /**
     * Cuts the parts into clauses where the punctuation is strongest. Two ways that are as good leave it unclear, as in
     * "closed Mon, Tue, Wed 10-18".
     */
    static List<Clause> of(List<Part> parts) {
        String shape = Parts.shape(parts);
        Matcher clause = GRAMMAR.matcher(shape);
        int[] costs = new int[parts.size() + 1];
        int[] starts = new int[parts.size() + 1];
        boolean[] tied = new boolean[parts.size() + 1];
        Arrays.fill(costs, 1, costs.length, Integer.MAX_VALUE);
        for (int start = 0; start < parts.size(); start++) {
            if (costs[start] == Integer.MAX_VALUE) {
                continue;
            }
            // "Except Sat, Sun 10-14" may close Saturday, or give both days other hours.
            int cost = costs[start] + COST - (shape.charAt(start) == 'x' ? Gap.COMMA.strength : 0);
            for (int end = start + 1; end <= parts.size(); end++) {
                cost += end - 1 > start ? joining(parts, end - 1) : 0;
                if (!clause.region(start, end).matches()) {
                    if (!clause.hitEnd()) {
                        break;
                    }
                } else if (cost <= costs[end] && stands(parts, shape, start, end)) {
                    tied[end] = tied[start] || cost == costs[end];
                    costs[end] = cost;
                    starts[end] = start;
                }
            }
        }
        Unclear.unless(costs[parts.size()] < Integer.MAX_VALUE, "some days have no times, or some times no days");
        List<Clause> clauses = new ArrayList<>();
        for (int end = parts.size(); end > 0; end = starts[end]) {
            clauses.add(0, new Clause(parts.subList(starts[end], end), shape.substring(starts[end], end)));
        }
        // In "10-18 Sat, Sun closed", Saturday is hardly the one open day.
        boolean torn = clauses.size() > 1
                && clauses.get(0).shape.matches("h+w+")
                && clauses.get(1).shape.matches("w+[chu].*")
                && clauses.get(1).gap().weakerThan(Gap.BREAK)
                && Parts.weekdays(clauses.get(0).parts).map(Integer::bitCount).sum() <= 3;
        Unclear.unless(!torn && !tied[parts.size()], "it is not clear which days go with which times");
        return clauses;
    }

    /** What it costs to keep a part with the one before. Days seldom belong to what stands before a comma, nor a whole clause in brackets. */
    private static int joining(List<Part> parts, int index) {
        Part part = parts.get(index);
        if (part.gap() == Gap.BRACKET) {
            boolean whole = parts.stream()
                    .skip(index + 1L)
                    .takeWhile(next -> next.gap().weakerThan(Gap.BREAK))
                    .anyMatch(next -> !isWhen(next));
            return (whole && isWhen(part) ? Gap.SEMICOLON : Gap.AND).strength;
        }
        boolean daysFollow =
                !isWhen(parts.get(index - 1)) && isWhen(part) && !part.gap().weakerThan(Gap.COMMA);
        return part.gap().strength + (daysFollow ? 1 : 0);
    }

    /** Only the first times may go without days, and only later ones can be an exception or a break. */
    private static boolean stands(List<Part> parts, String shape, int start, int end) {
        boolean first = shape.lastIndexOf('h', start - 1) < 0;
        char next = start + 1 < end ? shape.charAt(start + 1) : ' ';
        return switch (shape.charAt(start)) {
            case 'h' -> first || shape.substring(start, end).matches("h+[wd].*");
            case 'x' -> !first;
            case 'c' -> next != 'h' || (!first && parts.get(start + 1).gap().weakerThan(Gap.COMMA));
            default -> true;
        };
    }

    private static boolean isWhen(Part part) {
        return part instanceof Part.Days || part instanceof Part.Dates;
    }

    Gap gap() {
        return parts.get(0).gap();
    }

    boolean closes() {
        return shape.indexOf('c') >= 0;
    }

    /** Whether it has a part of this kind, its exceptions aside. */
    boolean has(char symbol) {
        int index = shape.indexOf(symbol);
        return index >= 0 && index < exceptionsStart();
    }

    /** Whether it gives hours and begins with a season, which the next clauses may be about too. */
    boolean heads() {
        return shape.charAt(0) == 'd' && !closes();
    }

    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (Part.Times times : Parts.all(parts, Part.Times.class)) {
            Unclear.unless(!Span.overlap(spans, List.of(times.span())), "two times of one day overlap");
            spans.add(times.span());
        }
        return spans;
    }

    /** The days that it names, less its exceptions. */
    DaySet days() {
        return select(parts.subList(0, exceptionsStart()), closes()).without(exceptions());
    }

    /** Its weekdays or its dates alone. */
    DaySet only(char symbol) {
        return select(Lists.filter(parts.subList(0, exceptionsStart()), part -> part.symbol() == symbol), false);
    }

    DaySet exceptions() {
        List<Part> excepted = parts.subList(exceptionsStart(), parts.size());
        return excepted.isEmpty() ? DaySet.NONE : select(excepted, true);
    }

    private int exceptionsStart() {
        return shape.indexOf('x', 1) < 0 ? parts.size() : shape.indexOf('x', 1);
    }

    /** "Mon Nov-Mar" is the Mondays of a season. In a list of closures, "Mon and Dec 25" is both. */
    private static DaySet select(List<Part> parts, boolean closures) {
        int weekdays = 0;
        DaySet dates = DaySet.NONE;
        boolean wholeMonths = false;
        List<Gap> switches = new ArrayList<>();
        Part last = null;
        for (Part part : parts) {
            if (part instanceof Part.Days days) {
                weekdays |= days.bits();
            } else if (part instanceof Part.Dates range) {
                dates = dates.or(DaySet.of(Weekdays.ALL, range.first(), range.last()));
                int length = Math.floorMod(range.last() - range.first(), DaySet.dayOfYear(13, 1));
                wholeMonths |= range.wholeMonths() || length > DaySet.dayOfYear(2, 1);
            }
            if (isWhen(part) && last != null && isWhen(last) && last.symbol() != part.symbol()) {
                switches.add(part.gap());
            }
            last = part;
        }
        if (weekdays == 0 || dates.equals(DaySet.NONE)) {
            return weekdays != 0 ? DaySet.weekdays(weekdays) : dates.equals(DaySet.NONE) ? DaySet.ALL : dates;
        }
        boolean listed = !switches.isEmpty() && !switches.contains(Gap.NONE) && !switches.contains(Gap.BRACKET);
        if (closures && listed && !wholeMonths) {
            return dates.or(DaySet.weekdays(weekdays));
        }
        boolean clear = switches.size() <= 1 && !(listed && (closures || !wholeMonths));
        Unclear.unless(clear, "it is not clear whether the weekdays are those of the dates");
        return dates.and(DaySet.weekdays(weekdays));
    }
}
