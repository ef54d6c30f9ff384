package org.itinerarybench.datasets.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.datasets.internal.hours.Span;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Problem;

/** Turns the venues' opening hours into periods of each day of a trip. */
public final class TripHours {
    /** Hours are looked up this far into a very long day. */
    private static final int MAX_DATES_A_DAY = 31;

    /** The departure is in minutes after midnight. */
    public static void apply(Problem.Builder builder, Draft draft, int departure, String source) {
        List<Site> sites = draft.withoutEnd();
        int lastDate = (int) Math.min(MAX_DATES_A_DAY, (departure + draft.day) / Span.DAY);
        for (int venue = 1; venue < sites.size(); venue++) {
            Hours hours = sites.get(venue).hours();
            if (hours == null) {
                continue;
            }
            if (draft.date == null && hours.needDate()) {
                throw new BadInputException(
                        source + ": the hours of " + sites.get(venue).title()
                                + " depend on the weekday or the season. Give the trip's first day with --date YYYY-MM-DD, or give --ignore-hours.");
            }
            for (int day = 0; day < draft.days; day++) {
                LocalDate today = requireNonNullElse(draft.date, Hours.ANY_DATE).plusDays(day);
                DoubleStream.Builder times = DoubleStream.builder();
                // Yesterday's hours may run past midnight.
                for (int later = -1; later <= lastDate; later++) {
                    int midnight = later * Span.DAY - departure;
                    for (Span span : hours.on(today.plusDays(later))) {
                        times.add(midnight + span.opens()).add(midnight + span.closes());
                    }
                }
                builder.hours(venue, day, times.build().toArray());
            }
        }
    }
}
