package org.itinerarybench.datasets.internal.hours;

import org.itinerarybench.datasets.internal.hours.Token.Gap;
import org.jspecify.annotations.Nullable;

/** What some words of hours say. A run of parts makes a {@link Clause}. */
sealed interface Part {
    /** The punctuation before it. */
    Gap gap();

    /** The letter that stands for it in the grammar of clauses. Keywords and last admissions have their own. */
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

    /** The last admission, l, is {@code at} a time of day or, without one, so many {@code minutes} before closing. */
    record LastEntry(Gap gap, char symbol, @Nullable Clock at, int minutes) implements Part {
        int before(Span span) {
            return at == null ? minutes : at.before(span);
        }

        /** Whether it falls in a span, and {@code within} so many minutes of its end if it is a time of day. */
        boolean suits(Span span, int within) {
            return before(span) < span.closes() - span.opens() && (at == null || before(span) < within);
        }
    }
}
