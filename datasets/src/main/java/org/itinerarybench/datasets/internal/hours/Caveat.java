package org.itinerarybench.datasets.internal.hours;

import java.time.LocalDate;
import java.util.function.Predicate;

/**
 * What the user must be told about some hours, if the trip has a date on which it {@code matters}.
 *
 * @param text follows "hours such as those of" and a place's name
 * @param refuses whether the hours are of no use on such a date
 */
public record Caveat(String text, Predicate<LocalDate> matters, boolean refuses) {
    static final Caveat HOLIDAYS =
            new Caveat("mention holidays. No day of the trip is taken to be one.", date -> true, false);
    static final Caveat SEASON = new Caveat(
            "have weekdays without months after a season, which may hold all year or only then. Give every rule its months.",
            date -> true,
            false);
}
