package org.itinerarybench.benchmarks.itinerary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Problem;

/**
 * An itinerary with its times.
 *
 * @param departure minutes after midnight
 */
public record Day(Dataset dataset, List<Integer> stops, Evaluation evaluation, double departure) {
    /**
     * A place on the way. Times are minutes after midnight.
     *
     * @param leg minutes from the place before
     */
    public record Halt(Place place, boolean venue, double rating, double leg, double arrival, double visit) {
        public double departure() {
            return arrival + visit;
        }
    }

    public static Day of(Dataset dataset, int[] stops, double departure) {
        return new Day(
                dataset,
                Arrays.stream(stops).boxed().toList(),
                dataset.problem().evaluate(stops),
                departure);
    }

    /** The start, the stops, and the start again if the route returns. Only for a feasible itinerary. */
    public List<Halt> halts() {
        Problem problem = dataset.problem();
        List<Integer> places = Stream.of(
                        List.of(0), stops, problem.returns() && !stops.isEmpty() ? List.of(0) : List.<Integer>of())
                .flatMap(List::stream)
                .toList();
        List<Halt> halts = new ArrayList<>();
        long ticks = 0;
        int at = 0;
        for (int place : places) {
            long leg = problem.commute(at, place);
            halts.add(new Halt(
                    dataset.places().get(place),
                    place != 0,
                    problem.rating(place),
                    problem.minutes(leg),
                    departure + problem.minutes(ticks + leg),
                    problem.minutes(problem.duration(place))));
            ticks += leg + problem.duration(place);
            at = place;
        }
        return halts;
    }

    public List<String> ids() {
        return stops.stream().map(stop -> dataset.places().get(stop).id()).toList();
    }

    public double length() {
        return dataset.problem().minutes(dataset.problem().day());
    }

    /** Minutes left over, negative if the day is overfull. */
    public double idle() {
        return Math.round(1e6 * (length() - evaluation.visit() - evaluation.commute())) / 1e6;
    }

    public String objective() {
        return dataset.problem().objective().name().toLowerCase(Locale.ROOT);
    }

    /** Why the itinerary is infeasible, or empty. */
    public String reason() {
        int position = evaluation.position();
        return switch (evaluation.flaw()) {
            case NONE -> "";
            case REPEATED_STOP -> "stop " + ids().get(position) + " is visited twice";
            case MISSING_LINK ->
                "there is no link from " + (position == 0 ? "the start" : "stop " + ids().get(position - 1)) + " to "
                        + (position == stops.size() ? "the start" : "stop " + ids().get(position));
            case TOO_LONG ->
                "it takes " + plain(evaluation.visit() + evaluation.commute()) + " minutes, " + plain(-idle())
                        + " more than the day of " + plain(length());
        };
    }

    public static double parseClock(String text) {
        Matcher time = Pattern.compile("([01]?\\d|2[0-3])[:.]([0-5]\\d)").matcher(text);
        if (!time.matches()) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a time of day. Times look like 09:00 or 14:30.");
        }
        return 60.0 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
    }

    /** To the nearest minute, with the number of days after the first. */
    static String clock(double minutes) {
        long whole = Math.round(minutes);
        return String.format(Locale.ROOT, "%02d:%02d", whole / 60 % 24, whole % 60)
                + (whole < 1440 ? "" : " +" + whole / 1440 + "d");
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
