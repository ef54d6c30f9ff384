package org.itinerarybench.datasets.internal.hours;

import org.itinerarybench.datasets.internal.hours.Token.Gap;

/** What some words of hours say. A run of parts makes a {@link Clause}. */
sealed interface Part {
    /** The punctuation before it. */
    Gap gap();

    /** The letter that stands for it in the grammar of clauses. A keyword has its own. */
    default char symbol() {
        return this instanceof Days ? 'w' : this instanceof Dates ? 'd' : this instanceof Times ? 'h' : 'u';
    }

    /** A bit for each weekday from Monday. */
    record Days(Gap gap, int bits) implements Part {}

    /** From one day of the year to another, as {@link DaySet#dayOfYear} counts them. */
    record Dates(Gap gap, int first, int last, boolean wholeMonths) implements Part {}

    /** It is clear if its numbers can hardly be anything but times of day. */
    record Times(Gap gap, Span span, boolean clear) implements Part {}

    record Until(Gap gap, Clock closes) implements Part {}

    /** "Closed" is c, and "except" x. */
    record Keyword(Gap gap, char symbol) implements Part {}
}
