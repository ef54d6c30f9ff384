package org.itinerarybench.datasets.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.datasets.internal.hours.Span;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the venues' opening hours into periods of each day of a trip. */
public final class TripHours {
    /** Hours are looked up this far into a very long day. */
    private static final int MAX_DATES_A_DAY = 31;

    private TripHours() {}

    /** The day's length and departure are in minutes. */
    public static void apply(
            Problem.Builder builder,
            List<Site> sites,
            int days,
            double length,
            int departure,
            @Nullable LocalDate date,
            String source) {
        for (int venue = 1; venue < sites.size(); venue++) {
            Hours hours = sites.get(venue).hours();
            if (hours == null) {
                continue;
            }
            if (date == null && hours.needDate()) {
                throw new BadInputException(
                        source + ": the hours of "
                                + Suggestions.quote(sites.get(venue).place().name())
                                + " depend on the weekday or the season. Give the trip's first day with --date YYYY-MM-DD, or give --ignore-hours.");
            }
            for (int day = 0; day < days; day++) {
                LocalDate today = requireNonNullElse(date, Hours.ANY_DATE).plusDays(day);
                // Yesterday's hours may run past midnight.
                builder.hours(
                        venue,
                        day,
                        IntStream.rangeClosed(-1, (int) Math.min(MAX_DATES_A_DAY, (departure + length) / Span.DAY))
                                .boxed()
                                .flatMapToDouble(later -> hours.on(today.plusDays(later)).stream()
                                        .flatMapToDouble(span -> DoubleStream.of(span.opens(), span.closes())
                                                .map(time -> time + later * Span.DAY - departure)))
                                .toArray());
            }
        }
    }
}
