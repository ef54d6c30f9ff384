package org.itinerarybench.datasets.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;

/** Reads a coordinate such as -79.38 or 79.38° W, or its half of a pair such as "43.65, -79.38". */
enum Degrees {
    LATITUDE,
    LONGITUDE;

    private static final Pattern PAIR =
            Pattern.compile("[(\\[]?([^,; ]*\\.[^,;]*)(?:[,;] ?| (?=[-\\d]))([^,;)\\]]*\\.[^,;)\\]]*)[)\\]]?");
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:SRID=4326;)?POINT ?(?:ZM?|M)? ?\\( ?([^ ,]++) ++([^ ,)]++)[^,)]*+\\)");

    /** Whether the cell is a point in well-known text, which has its longitude first. */
    static boolean isPoint(String cell) {
        return POINT.matcher(cell).matches();
    }

    double parseFromPair(String cell, boolean longitudeFirst) {
        Matcher point = POINT.matcher(cell);
        if (point.matches()) {
            return parse(point.group(this == LONGITUDE ? 1 : 2));
        }
        Matcher pair = PAIR.matcher(cell);
        if (Numbers.blank(cell)) {
            return parse(cell);
        }
        if (cell.length() > 100 || !pair.matches()) {
            throw new BadInputException(Suggestions.quote(cell)
                    + " is not a pair such as 43.65, -79.38 or POINT (-79.38 43.65). Correct it, or name two columns.");
        }
        return parse(pair.group((this == LONGITUDE) == longitudeFirst ? 1 : 2).strip());
    }

    double parse(String cell) {
        if (Numbers.blank(cell)) {
            throw new BadInputException("the coordinate is missing. Fill it in, or leave the row out with --where.");
        }
        String sides = this == LATITUDE ? "NS" : "EW";
        int limit = this == LATITUDE ? 90 : 180;
        int side = Character.isDigit(cell.charAt(0)) ? sides.indexOf(cell.charAt(cell.length() - 1)) : -1;
        String number = side < 0 ? cell : cell.substring(0, cell.length() - 1).strip();
        double degrees = (side == 1 ? -1 : 1) * Numbers.parseSmall(number.replaceFirst(" ?°$", ""));
        if (Math.abs(degrees) > limit) {
            throw new BadInputException(
                    Suggestions.quote(cell) + " is not between -" + limit + " and " + limit
                            + " degrees. Correct it or, if the columns are swapped, give --column latitude=HEADER --column longitude=HEADER.");
        }
        return degrees;
    }
}
