package org.itinerarybench.datasets.internal.hours;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;

/** One place's opening hours. */
public final class Hours {
    /** Any Monday, for hours that do not depend on the date. */
    public static final LocalDate ANY_DATE = LocalDate.of(2024, 1, 1);

    private static final int MAX_LENGTH = 1000;

    /** For each weekday from Monday, the rules that hold on it. */
    private final List<OsmRules> byWeekday;

    private Hours(List<OsmRules> byWeekday) {
        this.byWeekday = byWeekday;
    }

    /** From OpenStreetMap's notation, prose or JSON. Any word that is not understood makes it throw {@link BadInputException}. */
    public static Hours parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the hours are longer than the limit of " + MAX_LENGTH + " characters.");
        }
        String written = Numbers.blank(text.strip()) ? "24/7" : text.strip();
        return new Hours(Collections.nCopies(
                7,
                OsmRules.parse(written)
                        .or(() -> Prose.toOsm(written).flatMap(OsmRules::parse))
                        .orElseThrow(() ->
                                new BadInputException(Suggestions.quote(text) + " cannot be read as opening hours."))));
    }

    /** Each weekday's hours from its own source, Monday first. */
    public static Hours byWeekday(List<Hours> sources) {
        return new Hours(IntStream.range(0, 7)
                .mapToObj(day -> sources.get(day).byWeekday.get(day))
                .toList());
    }

    /** The spans that begin on a date, in order. */
    public List<Span> on(LocalDate date) {
        return byWeekday.get(date.getDayOfWeek().getValue() - 1).on(date);
    }

    public boolean needDate() {
        return byWeekday.stream().anyMatch(OsmRules::seasonal)
                || IntStream.range(1, 7)
                        .anyMatch(day -> !on(ANY_DATE.plusDays(day)).equals(on(ANY_DATE)));
    }

    public boolean mentionHolidays() {
        return byWeekday.stream().anyMatch(OsmRules::mentionHolidays);
    }

    /** The week from a date on, in OpenStreetMap's notation. */
    public String week(LocalDate from) {
        List<String> days = Stream.of(DayOfWeek.values())
                .map(day -> on(from.with(TemporalAdjusters.nextOrSame(day))))
                .map(spans -> spans.isEmpty()
                        ? "off"
                        : spans.stream().map(Span::toString).collect(joining(",")))
                .toList();
        List<String> rules = new ArrayList<>();
        for (int first = 0, last = 0; last < 7; last++) {
            if (last == 6 || !days.get(last + 1).equals(days.get(first))) {
                rules.add((last - first == 6
                                ? ""
                                : Weekdays.CODES.get(first) + (last > first ? "-" + Weekdays.CODES.get(last) : "")
                                        + " ")
                        + days.get(first));
                first = last + 1;
            }
        }
        return String.join("; ", rules);
    }
}
