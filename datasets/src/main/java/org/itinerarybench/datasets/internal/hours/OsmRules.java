package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNullElse;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.ParseException;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import ch.poole.openinghoursparser.WeekDay;
import ch.poole.openinghoursparser.WeekDayRange;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rules in OpenStreetMap's notation. A library parses them; this works out what they mean on a date. */
record OsmRules(List<Rule> rules) {
    /** Nothing if the text is not in the notation, or uses what a date cannot settle: sunset, an open end, a comment. */
    static Optional<OsmRules> parse(String text) {
        List<Rule> rules;
        try {
            rules = new OpeningHoursParser(new StringReader(text)).rules(true);
        } catch (ParseException | TokenMgrError | IllegalArgumentException e) {
            return Optional.empty();
        }
        if (rules.isEmpty() || !rules.stream().allMatch(OsmRules::definite)) {
            return Optional.empty();
        }
        // A closing before the opening is refused now, whichever date is asked for later.
        rules.forEach(OsmRules::spans);
        return Optional.of(new OsmRules(rules));
    }

    boolean seasonal() {
        return rules.stream()
                .anyMatch(rule -> !all(rule.getDates()).isEmpty()
                        || all(rule.getDays()).stream()
                                .anyMatch(days -> !all(days.getNths()).isEmpty()));
    }

    boolean mentionHolidays() {
        return rules.stream().anyMatch(rule -> !all(rule.getHolidays()).isEmpty());
    }

    /** A later rule replaces the earlier ones, unless it follows a comma or closes only some hours. */
    List<Span> on(LocalDate date) {
        BitSet open = new BitSet();
        for (Rule rule : rules) {
            if (covers(rule, date)) {
                boolean closes =
                        rule.getModifier() != null && rule.getModifier().getModifier() != RuleModifier.Modifier.OPEN;
                if (closes ? all(rule.getTimes()).isEmpty() : !rule.isAdditive()) {
                    open.clear();
                }
                spans(rule).forEach(span -> open.set(span.opens(), span.closes(), !closes));
            }
        }
        List<Span> spans = new ArrayList<>();
        for (int from = open.nextSetBit(0); from >= 0; from = open.nextSetBit(open.nextClearBit(from))) {
            spans.add(new Span(from, open.nextClearBit(from)));
        }
        return spans;
    }

    private static List<Span> spans(Rule rule) {
        return all(rule.getTimes()).isEmpty()
                ? List.of(new Span(0, Span.DAY))
                : rule.getTimes().stream()
                        .map(time -> Span.of(time.getStart(), time.getEnd()))
                        .toList();
    }

    /** No day is taken to be a holiday. */
    private static boolean covers(Rule rule, LocalDate date) {
        boolean holidays = !all(rule.getHolidays()).isEmpty();
        return (all(rule.getDates()).isEmpty() || rule.getDates().stream().anyMatch(range -> covers(range, date)))
                && (all(rule.getDays()).isEmpty()
                        ? !holidays
                        : (!holidays || rule.getHolidays().get(0).getUseAsWeekDay())
                                && rule.getDays().stream().anyMatch(range -> covers(range, date)));
    }

    private static boolean covers(WeekDayRange range, LocalDate date) {
        int fromStart = (date.getDayOfMonth() + 6) / 7;
        int fromEnd = -1 - (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
        return between(
                        number(range.getStartDay()),
                        date.getDayOfWeek().getValue(),
                        number(requireNonNullElse(range.getEndDay(), range.getStartDay())))
                && (all(range.getNths()).isEmpty()
                        || range.getNths().stream()
                                .anyMatch(nth -> nth.getStartNth() == fromEnd
                                        || (nth.getStartNth() > 0
                                                && nth.getStartNth() <= fromStart
                                                && fromStart <= Math.max(nth.getStartNth(), nth.getEndNth()))));
    }

    private static boolean covers(DateRange range, LocalDate date) {
        DateWithOffset first = range.getStartDate();
        DateWithOffset last = requireNonNullElse(range.getEndDate(), first);
        return between(
                100 * month(first) + Math.max(1, first.getDay()),
                100 * date.getMonthValue() + date.getDayOfMonth(),
                100 * month(last.getMonth() == null ? first : last) + (last.getDay() < 1 ? 31 : last.getDay()));
    }

    private static int number(WeekDay day) {
        return 1 + Weekdays.CODES.indexOf(day.toString());
    }

    private static int month(DateWithOffset date) {
        return 1 + Prose.MONTHS.indexOf(date.getMonth().toString());
    }

    /** The range may wrap round. */
    private static boolean between(int first, int value, int last) {
        return first <= last ? first <= value && value <= last : first <= value || value <= last;
    }

    private static boolean definite(Rule rule) {
        RuleModifier modifier = rule.getModifier();
        return !rule.isEmpty()
                && !rule.isFallBack()
                && rule.getComment() == null
                && all(rule.getYears()).isEmpty()
                && all(rule.getWeeks()).isEmpty()
                && (modifier == null
                        || (modifier.getModifier() != null && modifier.getModifier() != RuleModifier.Modifier.UNKNOWN))
                && (modifier != null
                        || rule.isTwentyfourseven()
                        || !all(rule.getTimes()).isEmpty())
                && all(rule.getDays()).stream().allMatch(days -> days.getOffset() == 0)
                && all(rule.getTimes()).stream()
                        .allMatch(time -> time.getStartEvent() == null
                                && time.getEndEvent() == null
                                && time.getEnd() != TimeSpan.UNDEFINED_TIME
                                && time.getInterval() == 0)
                && all(rule.getDates()).stream()
                        .allMatch(range -> range.getInterval() == 0
                                && range.getStartDate().getMonth() != null
                                && Stream.of(range.getStartDate(), range.getEndDate())
                                        .filter(Objects::nonNull)
                                        .allMatch(OsmRules::plain));
    }

    private static boolean plain(DateWithOffset date) {
        return date.getYear() < 0
                && date.getVarDate() == null
                && !date.isOpenEnded()
                && date.getDayOffset() == 0
                && date.getWeekDayOffset() == null
                && date.getNthWeekDay() == null;
    }

    private static <T> List<T> all(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
