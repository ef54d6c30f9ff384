package org.itinerarybench.datasets.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Units;

/**
 * Reads times such as 90, 1:30, 1h 30m, 1.5 hours and 2-3 hours, as minutes.
 *
 * @param unit the minutes that a bare 1 stands for
 */
public record Durations(Numbers numbers, double unit) {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?(?: ?h)?");
    private static final Pattern PART =
            Pattern.compile("\\G(\\d[\\d.,]*+|[.,]\\d++) ?(\\p{L}*+)\\.?,? ?(?:and |und |et |y )?");
    private static final Pattern RANGE = Pattern.compile("(.+?) ?(?:-|–|—|~|\\b(?:to|bis|a)\\b|à) ?(.+)");
    private static final Pattern AT_MOST =
            Pattern.compile("(?:<=?|≤|less than|under|up to|weniger als|moins d(?:e|'une)|menos de) ?(.+)");
    private static final Pattern PADDING = Pattern.compile(
            "^(?:(?:suggested |recommended )?duration:? )?(?:>=?|≥|~|≈|more than|over|at least|about|around|approx(?:\\.|imately)?|ca\\.?|etwa|mehr als|plus de|m[aá]s de|environ)? ?|\\+(?= ?\\p{L}|$)| or more$");
    private static final Pattern ISO = Pattern.compile("^pt(?=\\d)");
    private static final int MAX_LENGTH = 60;

    public double parse(String cell) {
        String text = cell.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        if (text.length() > MAX_LENGTH) {
            throw refused(cell);
        }
        // A limit stands for the middle of what is below it, and for itself where nothing bounds it above.
        Matcher atMost = AT_MOST.matcher(text);
        if (atMost.matches()) {
            return parse(atMost.group(1)) / 2;
        }
        text = ISO.matcher(PADDING.matcher(text).replaceAll("")).replaceFirst("");
        text = text.replaceAll("(?<=\\d) ?½", ".5").replace("½", "0.5");
        return switch (text) {
            case "half an hour" -> 30;
            case "an hour" -> 60;
            case "half day", "half-day", "half a day" -> 240;
            case "full day", "full-day", "all day", "whole day" -> 480;
            default -> inFigures(text, cell);
        };
    }

    private double inFigures(String text, String cell) {
        if (text.matches("\\+?\\d[\\d.,' ]*(e[+-]?\\d+)?")) {
            return unit * numbers.parse(text);
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return single(text, unit, cell);
        }
        // In "2-3 hours" the first number borrows the second one's unit.
        double shared = Units.minutesIn(range.group(2).replaceFirst("^[\\d., ]+(\\p{L}+).*", "$1"))
                .orElse(unit);
        double low = single(range.group(1), shared, cell);
        double high = single(range.group(2), unit, cell);
        if (low > high) {
            throw refused(cell);
        }
        return (low + high) / 2;
    }

    private double single(String text, double bareUnit, String cell) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return 60.0 * Integer.parseInt(clock.group(1))
                    + Integer.parseInt(clock.group(2))
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)) / 60.0);
        }
        Matcher part = PART.matcher(text);
        double minutes = 0;
        double previous = Double.POSITIVE_INFINITY;
        int end = 0;
        while (part.find()) {
            // The bare number in "1h30" is in the next smaller unit.
            double size = part.group(2).isEmpty()
                    ? (end == 0 ? bareUnit : previous / 60)
                    : Units.minutesIn(part.group(2)).orElseThrow(() -> refused(cell));
            if (size >= previous) {
                throw refused(cell);
            }
            minutes += size * numbers.parse(part.group(1));
            previous = part.group(2).isEmpty() ? 0 : size;
            end = part.end();
        }
        if (end == 0 || end < text.length()) {
            throw refused(cell);
        }
        return minutes;
    }

    private static BadInputException refused(String cell) {
        return new BadInputException(
                Suggestions.quote(cell) + " is not a time. Times look like 90, 1:30, 1h 30m, 1.5 hours or 2-3 hours.");
    }
}
