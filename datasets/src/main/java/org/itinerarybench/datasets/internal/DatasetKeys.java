package org.itinerarybench.datasets.internal;

import static org.itinerarybench.inputs.internal.Purpose.HIDDEN;
import static org.itinerarybench.inputs.internal.Purpose.HOURS;
import static org.itinerarybench.inputs.internal.Purpose.PLACES;
import static org.itinerarybench.inputs.internal.Purpose.TRAVEL;
import static org.itinerarybench.inputs.internal.Purpose.TRIP;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;

/** The declarations of the options for reading a dataset. */
public final class DatasetKeys {
    /** A dataset has one number of days. An experiment makes a dataset for each of several. */
    public static final Declaration DAYS = TRIP.option(
                    "days",
                    "N",
                    "Days of the trip (default: 1, or a file's routes). In an experiment, 1,2,3 makes a dataset of each.")
            .as(Kind.COMMAS)
            .checkedBy(ParsedOptions::dayCount);

    /** In the order that result folders store them. */
    public static final List<Declaration> ALL = List.of(
            TRIP.option("day", "MINUTES", "Length of the day (default: 480, or an OPLib file's limit).")
                    .checkedBy(within(ParsedOptions::minutes, 0.001, 2e9)),
            TRIP.option("return", "", "End the day back at the start (default: only for OPLib files).")
                    .as(Kind.NEGATABLE)
                    .checkedBy(ParsedOptions::truth),
            TRIP.option("objective", "fitness|score", "The study's fitness, or the sum of scores.")
                    .checkedBy(oneOf("fitness", "score")),
            TRIP.option("start", "ID|NAME|LAT,LON", "Where the day begins."),
            TRAVEL.option("speed", "KMH", "Travel speed for coordinates (default: 20).")
                    .checkedBy(within(Numbers::parseSmall, 0.1, 2000)),
            TRAVEL.option("detour", "FACTOR", "Streets' length over the straight line (default: 1.3).")
                    .checkedBy(within(Numbers::parseSmall, 1, 10)),
            PLACES.option(
                            "column",
                            "FIELD=HEADER",
                            "The column for id, name, rating, duration, latitude, longitude, hours, open, close, days (when open), closed (closing days), from, to or commute. id=none numbers the rows.")
                    .as(Kind.PAIRS)
                    .checkedBy(ParsedOptions::column),
            PLACES.option(
                            "where",
                            "COLUMN=VALUE",
                            "Use only these rows. Values for one column are alternatives. Also !=, <, <=, > and >=, in quotes.")
                    .as(Kind.PAIRS)
                    .checkedBy(Condition::parse),
            PLACES.option("default-duration", "MINUTES", "For venues without a duration.")
                    .checkedBy(within(ParsedOptions::minutes, 0, 1e6)),
            PLACES.option("default-rating", "R", "For venues without a rating.")
                    .checkedBy(within(Numbers::parseSmall, 0, 1e8)),
            PLACES.option("rating-scale", "TOP", "The top of the ratings' scale (default: 5).")
                    .checkedBy(within(Numbers::parseSmall, 0.1, 2000)),
            TRAVEL.option("commute", "FILE", "Commutes, as a matrix, as from, to, minutes rows, or as OSRM's table.")
                    .as(Kind.PATH),
            TRAVEL.option("commute-unit", "UNIT", "minutes, seconds, hours, km, miles or metres.")
                    .checkedBy(oneOf("minutes", "seconds", "hours", "km", "miles", "metres")),
            TRAVEL.option(
                            "missing-links",
                            "closed|reverse|free",
                            "A leg with no time or a doubtful 0 cannot be travelled, takes as long as the way back, or (a 0) is really free.")
                    .checkedBy(oneOf("closed", "reverse", "free")),
            PLACES.option("encoding", "NAME", "Code page of files that are not Unicode, such as windows-1250.")
                    .checkedBy(text -> TableOptions.parse(text, null)),
            PLACES.option("decimal", "comma|point", "The decimal mark, where a file does not show it.")
                    .checkedBy(text -> TableOptions.parse(null, text)),
            DAYS,
            TRIP.option("depart", "HH:MM", "When each day begins (default: 09:00).")
                    .checkedBy(ParsedOptions::clock),
            TRIP.option("date", "YYYY-MM-DD", "The first day, for hours that depend on it.")
                    .checkedBy(ParsedOptions::calendarDate),
            TRIP.option("end", "ID|NAME|LAT,LON", "Where each day ends."),
            HOURS.option("ignore-hours", "", "Take every place as always open.")
                    .as(Kind.SWITCH)
                    .checkedBy(ParsedOptions::truth),
            HOURS.option(
                            "unreadable-hours",
                            "skip|open",
                            "Leave out places whose hours cannot be read, or take them as open.")
                    .checkedBy(oneOf("skip", "open")),
            PLACES.option("duration-unit", "UNIT", "minutes, hours or seconds, for durations that are bare numbers.")
                    .checkedBy(oneOf("minutes", "hours", "seconds")),
            PLACES.option(
                    "sheet",
                    "NAME|N",
                    "The sheet of a workbook of places (default: the first), or the key of a list in JSON."),
            TRAVEL.option("commute-sheet", "NAME|N", "The sheet of a workbook of commutes."),
            PLACES.option("ignore-column", "HEADER", "Pass over a column, such as one that only looks like hours.")
                    .as(Kind.REPEATED),
            PLACES.option("pair-order", "lat,lon|lon,lat", "Which coordinate comes first in a column of pairs.")
                    .checkedBy(oneOf("lat,lon", "lon,lat")),
            HIDDEN.option("reading", "1|2", "Read as that version did, so that its result folders repeat.")
                    .checkedBy(oneOf("1", "2")));

    public static Declaration named(String key) {
        return Declaration.find(key, ALL, "a dataset option");
    }

    private static Consumer<String> oneOf(String... choices) {
        return text -> {
            if (!List.of(choices).contains(text)) {
                throw new BadInputException("that is not a choice. " + Suggestions.choose(text, List.of(choices)));
            }
        };
    }

    private static Consumer<String> within(ToDoubleFunction<String> reader, double min, double max) {
        return text -> {
            double value = reader.applyAsDouble(text);
            if (value < min || value > max) {
                throw new BadInputException("give a number from "
                        + BigDecimal.valueOf(min).stripTrailingZeros().toPlainString() + " to " + (long) max + ".");
            }
        };
    }
}
