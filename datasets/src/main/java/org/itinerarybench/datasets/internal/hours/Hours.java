package org.itinerarybench.datasets.internal.hours;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** One place's opening hours. They are {@code seasonal} if they depend on more than the weekday. */
public record Hours(Function<LocalDate, List<Span>> spans, boolean seasonal, List<Caveat> caveats) {
    /** Any Monday, for hours that do not depend on the date. */
    public static final LocalDate ANY_DATE = LocalDate.of(2024, 1, 1);

    static final int MAX_LENGTH = 8000;
    static final List<Span> ALL_DAY = List.of(new Span(0, Span.DAY));
    public static final Hours NEVER = new Hours(date -> List.of(), false, List.of());
    public static final Hours ALWAYS = new Hours(date -> ALL_DAY, false, List.of());

    /** Hours that are the same every week are worked out at once, so that their rules need not be kept. */
    public Hours {
        List<List<Span>> week = seasonal ? List.of() : dates(7).map(spans).toList();
        spans = seasonal ? spans : date -> week.get(date.getDayOfWeek().getValue() - 1);
    }

    /** Hours that are made of others, and depend on what those do. */
    private static Hours from(List<Hours> sources, Function<LocalDate, List<Span>> spans) {
        List<Caveat> caveats = Lists.flatMap(sources, some -> some.caveats.stream());
        return new Hours(spans, sources.stream().anyMatch(Hours::seasonal), Lists.keys(caveats, caveat -> caveat));
    }

    /** From the open minutes of each date. */
    static Hours of(Function<LocalDate, BitSet> minutes, boolean seasonal) {
        return new Hours(date -> Span.covering(minutes.apply(date)), seasonal, List.of());
    }

    Hours with(Caveat caveat, boolean applies) {
        return applies ? new Hours(spans, seasonal, Lists.concat(caveats, List.of(caveat))) : this;
    }

    /** From OpenStreetMap's notation, prose or JSON. Any word that is not understood makes it throw {@link BadInputException}. */
    public static Hours parse(String text) {
        return parse(text, 0);
    }

    /** For a {@code visit} of so many minutes, which must begin by any last admission. */
    public static Hours parse(String text, int visit) {
        return explained(text, "opening hours", () -> blank(text) ? ALWAYS : read(text.strip(), visit));
    }

    /** All day on the days that a list such as "Tue-Sun" leaves open. It may be one of {@code closing} days. */
    public static Hours parseDays(String text, boolean closing) {
        return explained(text, "days", () -> Prose.days(text, closing));
    }

    /** Whether a cell says nothing. A data frame has an empty list where there are no hours. */
    public static boolean blank(String text) {
        return Numbers.blank(text.strip()) || text.equals("[]") || text.equals("{}");
    }

    static Hours read(String text, int visit) {
        return JsonHours.begins(text) ? JsonHours.read(text, visit) : read(List.of(text), visit);
    }

    /** Texts that add up, which in OpenStreetMap's notation takes a comma. */
    static Hours read(List<String> texts, int visit) {
        String notation = String.join(", ", texts);
        boolean twoWays = OsmRules.seasonMayRunOn(notation);
        return OsmRules.parse(notation)
                .map(rules -> OsmRules.read(rules).with(Caveat.ALL_YEAR, twoWays))
                .orElseGet(() -> Prose.read(String.join("; ", texts), visit).with(Caveat.IN_SEASON, twoWays));
    }

    private static Hours explained(String text, String what, Supplier<Hours> reader) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the hours are longer than the limit of " + MAX_LENGTH + " characters.");
        }
        try {
            return reader.get();
        } catch (Unclear e) {
            throw new BadInputException(
                    Suggestions.quote(text) + " cannot be read as " + what + ": " + e.getMessage() + ".", e);
        }
    }

    /** Each weekday's hours from its own source, Monday first. */
    public static Hours byWeekday(List<Hours> sources) {
        return from(
                sources, date -> sources.get(date.getDayOfWeek().getValue() - 1).on(date));
    }

    /** Open when either is. */
    public Hours plus(Hours other) {
        return from(List.of(this, other), date -> Span.covering(Span.minutes(Lists.concat(on(date), other.on(date)))));
    }

    /** These hours, on the dates when the others are open at all. */
    public Hours during(Hours days) {
        return from(List.of(this, days), date -> days.on(date).isEmpty() ? List.of() : on(date));
    }

    public boolean sameAs(Hours other) {
        return datesWith(other).allMatch(date -> on(date).equals(other.on(date)));
    }

    public boolean overlaps(Hours other) {
        return datesWith(other).anyMatch(date -> Span.overlap(on(date), other.on(date)));
    }

    private Stream<LocalDate> datesWith(Hours other) {
        return dates(seasonal || other.seasonal ? 366 : 7);
    }

    private static Stream<LocalDate> dates(int count) {
        return ANY_DATE.datesUntil(ANY_DATE.plusDays(count));
    }

    /** The spans that begin on a date, in order. */
    public List<Span> on(LocalDate date) {
        return spans.apply(date);
    }

    public boolean needDate() {
        return seasonal || dates(7).anyMatch(date -> !on(date).equals(on(ANY_DATE)));
    }

    /** The week from a date on, in OpenStreetMap's notation. */
    public String week(LocalDate from) {
        List<String> days = Lists.map(List.of(DayOfWeek.values()), day -> {
            List<Span> spans = on(from.with(TemporalAdjusters.nextOrSame(day)));
            return spans.isEmpty() ? "off" : Lists.join(spans, Span::toString, ",");
        });
        List<String> rules = new ArrayList<>();
        for (int first = 0, last = 0; last < 7; last++) {
            if (last == 6 || !days.get(last + 1).equals(days.get(first))) {
                rules.add((last - first == 6 ? "" : Weekdays.code(first, last) + " ") + days.get(first));
                first = last + 1;
            }
        }
        return String.join("; ", rules);
    }
}
