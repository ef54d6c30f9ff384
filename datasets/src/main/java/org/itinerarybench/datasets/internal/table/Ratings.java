package org.itinerarybench.datasets.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;

/**
 * Reads ratings such as 4.5, 4.5 stars and 9/10, on the study's scale of 0 to 5.
 *
 * @param scale the top of the column's scale
 * @param bounded false for scores, which have no top
 */
record Ratings(Numbers numbers, double scale, boolean bounded) {
    static final double TOP = 5;

    private static final Pattern RATING = Pattern.compile(
            "(?:rated:? |rating:? |[★⭐] ?)?(\\d[\\d.,]*+|\\.\\d++) ?(?:stars? )?(?:(?:/|out of|of|von|sur|de|su|van|z|из) ?([1-9]\\d{0,2}(?:[.,]0)?)|(%))? ?(?:stars?|bubbles|sternen?|étoiles?|estrellas?|stelle|[★☆*⭐]++)? ?(?:\\([^()]*+\\)|[·,] ?[\\d.,k]++ (?:reviews?|ratings?))?");
    private static final Pattern STARS = Pattern.compile("([★⭐*]*+)([½⯪⯨✬]?)([☆✩]*+)(?: ?\\([^()]*+\\))?");

    /** A slash after a digit is a date's or a season's, as in 2023/24. */
    private static final Pattern SCALE = Pattern.compile(
            "(?i)(?:(?<![\\d/])/|out[ _]of|(?<![\\d/.-])\\b[01] ?(?:-|–|to|bis|à|a)|\\b(?:von|sur|max\\.?))[ _]?([1-9]\\d{0,2})\\b(?![/.-]\\d)");

    /** The scale that a header names, as in "Rating (out of 10)". */
    static double scaleIn(String header) {
        Matcher scale = SCALE.matcher(header);
        return scale.find() ? Double.parseDouble(scale.group(1)) : header.contains("%") ? 100 : TOP;
    }

    double parse(String cell) {
        String text = cell.toLowerCase(Locale.ROOT).replace("\ufe0f", "");
        Matcher stars = STARS.matcher(text.replaceAll("(?<=[★☆⭐]) ", ""));
        if (stars.matches() && stars.end(3) > 0) {
            // Empty stars show the scale.
            return (stars.group(1).length() + 0.5 * stars.group(2).length())
                    * TOP
                    / Math.max(TOP, stars.group(3).isEmpty() ? Math.max(scale, stars.end(3)) : stars.end(3));
        }
        Matcher rating = RATING.matcher(text);
        if (!rating.matches()) {
            throw new BadInputException(
                    Suggestions.quote(cell) + " is not a rating. Ratings look like 4.5, 4,5, 4.5 stars or 4.5/5.");
        }
        double value = bounded ? Numbers.parseSmall(rating.group(1)) : numbers.parse(rating.group(1));
        double top =
                rating.group(3) != null ? 100 : rating.group(2) == null ? scale : Numbers.parseSmall(rating.group(2));
        if (bounded && value > top) {
            throw new BadInputException(
                    Suggestions.quote(cell) + " is above the top rating of " + (long) top
                            + ". If the column is a count, choose another with"
                            + " --column rating=HEADER. Otherwise give its top with --rating-scale, or add values up with --objective score.");
        }
        return top == TOP ? value : value * TOP / top;
    }
}
