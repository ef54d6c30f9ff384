package org.itinerarybench.datasets.internal.hours;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The periods of Google's Places API. It counts days from Sunday, and one period that never closes is always open. */
final class GooglePeriods {
    private static final int WEEK = 7 * Span.DAY;
    private static final String DATED = "are Google's for one week that the trip is not in";
    private static final String FIX = " Use its regular hours, or a --date in that week.";

    private GooglePeriods() {}

    /** Periods with dates are those of the seven days from a request. They are the usual ones, but for the special days. */
    static Hours read(JsonNode periods, JsonNode specialDays) {
        BitSet week = new BitSet();
        for (JsonNode period : periods) {
            int opens = minuteOfWeek(period.path("open"));
            Unclear.unless(period.hasNonNull("close") || periods.size() == 1, "a period never closes");
            int length = period.hasNonNull("close")
                    ? Math.floorMod(minuteOfWeek(period.path("close")) - opens - 1, WEEK) + 1
                    : WEEK;
            length += (opens + length + 1) % Span.DAY == 0 ? 1 : 0;
            week.set(opens, Math.min(WEEK, opens + length));
            week.set(0, Math.max(0, opens + length - WEEK));
        }
        ToIntFunction<LocalDate> midnight = date -> date.getDayOfWeek().getValue() % 7 * Span.DAY;
        Hours hours =
                Hours.of(date -> week.get(midnight.applyAsInt(date), midnight.applyAsInt(date) + Span.DAY), false);
        NavigableSet<LocalDate> dates = dates(periods);
        if (dates.isEmpty()) {
            return hours;
        }
        NavigableSet<LocalDate> special = dates(specialDays);
        dates.addAll(special);
        Unclear.unless(!dates.first().plusDays(7).isBefore(dates.last()), "its periods are for dates in several weeks");
        Predicate<LocalDate> outside = date -> date.isBefore(dates.first()) || date.isAfter(dates.last());
        Predicate<LocalDate> unusual =
                date -> special.stream().anyMatch(day -> day.getDayOfWeek() == date.getDayOfWeek());
        return hours.with(new Caveat(DATED + ", and are taken for every week's." + FIX, outside, false), true)
                .with(new Caveat(DATED + ", and that had special hours." + FIX, outside.and(unusual), true), true);
    }

    /** The older API has a date as text. */
    private static NavigableSet<LocalDate> dates(JsonNode within) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        try {
            within.findValues("date").stream()
                    .filter(date -> !date.isNull())
                    .forEach(date -> dates.add(
                            date.isTextual()
                                    ? LocalDate.parse(date.asText())
                                    : LocalDate.of(number(date, "year"), number(date, "month"), number(date, "day"))));
        } catch (DateTimeException e) {
            throw new Unclear("a period has a date that is none");
        }
        return dates;
    }

    private static int minuteOfWeek(JsonNode point) {
        String time = point.path("time").asText();
        boolean packed = time.matches("\\d{4}");
        Unclear.unless(point.isObject() && (packed || (time.isEmpty() && point.has("day"))), "a period has no time");
        int day = point.path("day").asInt(-1);
        int hour = packed ? Integer.parseInt(time) / 100 : number(point, "hour");
        int minute = packed ? Integer.parseInt(time) % 100 : number(point, "minute");
        boolean real = day >= 0 && day < 7 && hour >= 0 && hour <= 24 && minute >= 0 && minute < 60;
        Unclear.unless(real, "a period has no day or time");
        return (day * Span.DAY + 60 * hour + minute) % WEEK;
    }

    /** Google's keys may be in the plural. */
    private static int number(JsonNode point, String key) {
        return point.path(key).asInt(point.path(key + "s").asInt());
    }
}
