package org.itinerarybench.benchmarks.trip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Problem;

/** An itinerary with its times. */
public record Journey(Dataset dataset, List<Integer> stops, Evaluation evaluation) {
    /**
     * A place on the way. Times are minutes after midnight.
     *
     * @param day from 0
     * @param leg minutes from the place before
     */
    public record Halt(
            int day,
            Place place,
            boolean venue,
            double rating,
            double leg,
            double arrival,
            double waiting,
            double visit) {
        public double start() {
            return arrival + waiting;
        }

        public double departure() {
            return start() + visit;
        }
    }

    public static Journey of(Dataset dataset, int[] stops) {
        Evaluation evaluation = dataset.problem().evaluate(stops);
        return new Journey(dataset, Arrays.stream(stops).boxed().toList(), evaluation);
    }

    public static Journey parse(Dataset dataset, String stops) {
        return of(dataset, dataset.stopsOf(TypedStops.ids(dataset, stops)));
    }

    /** The stops of every day of the trip. */
    public List<List<Integer>> days() {
        List<List<Integer>> days = new ArrayList<>();
        List<Integer> rest = stops;
        while (days.size() < dataset.problem().days()) {
            int end = rest.indexOf(Problem.NEXT_DAY);
            days.add(end < 0 ? rest : rest.subList(0, end));
            rest = end < 0 ? List.of() : rest.subList(end + 1, rest.size());
        }
        return days;
    }

    /** Whether it has what a single day with everything open has not. */
    public boolean timed() {
        return dataset.problem().days() > 1 || dataset.problem().hasHours();
    }

    public List<Halt> halts() {
        IntStream days = IntStream.range(0, days().size());
        return days.mapToObj(this::halts).flatMap(List::stream).toList();
    }

    /** A day's start, its stops, and its end if the route has one. Times hold up to the first flaw. */
    public List<Halt> halts(int day) {
        Problem problem = dataset.problem();
        List<Integer> own = days().get(day);
        List<Halt> halts = new ArrayList<>();
        long ticks = 0;
        int at = 0;
        List<Integer> end = problem.returns() && !own.isEmpty() ? List.of(0) : List.of();
        for (int place : Lists.concat(List.of(0), own, end)) {
            long leg = problem.commute(at, place);
            long start = place == 0 ? ticks + leg : problem.earliestStart(day, place, ticks + leg);
            long waiting = start == Problem.NO_LINK ? 0 : start - ticks - leg;
            Place here =
                    place == 0 && at != 0 ? dataset.end() : dataset.places().get(place);
            double arrival = dataset.departure() + problem.minutes(ticks + leg);
            double waited = problem.minutes(waiting);
            double visit = problem.minutes(problem.duration(place));
            halts.add(new Halt(
                    day, here, place != 0, problem.rating(place), problem.minutes(leg), arrival, waited, visit));
            ticks += leg + waiting + problem.duration(place);
            at = place;
        }
        return halts;
    }

    /** The ids as results hold them, with a mark between days. */
    public List<String> stored() {
        return dataset.idsOf(stops.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Of all days, in one list. */
    public List<String> ids() {
        return Lists.flatMap(days(), day -> ids(day).stream());
    }

    public List<String> ids(List<Integer> day) {
        return Lists.map(day, stop -> dataset.places().get(stop).id());
    }

    /** Of one day. */
    public double length() {
        return dataset.problem().minutes(dataset.problem().day());
    }

    public double waiting() {
        return rounded(halts().stream().mapToDouble(Halt::waiting).sum());
    }

    /** Minutes that are left over, negative if the trip is overfull. */
    public double idle() {
        return rounded(dataset.problem().days() * length() - evaluation.visit() - evaluation.commute() - waiting());
    }

    public String objective() {
        return dataset.problem().objective().name().toLowerCase(Locale.ROOT);
    }

    /** Why the itinerary is infeasible, or empty. */
    public String reason() {
        List<Integer> before = stops.subList(0, evaluation.position() < 0 ? stops.size() : evaluation.position());
        int day = Collections.frequency(before, Problem.NEXT_DAY);
        int index = before.size() - before.lastIndexOf(Problem.NEXT_DAY);
        List<Halt> halts = halts(day);
        IntFunction<String> name = at -> halts.get(at).venue()
                ? "stop " + halts.get(at).place().id()
                : at > 0 && dataset.problem().endsElsewhere() ? "the end" : "the start";
        double took = halts.get(halts.size() - 1).departure() - dataset.departure();
        return (dataset.problem().days() > 1 && !evaluation.feasible() ? "on day " + (day + 1) + ", " : "")
                + switch (evaluation.flaw()) {
                    case NONE -> "";
                    case REPEATED_STOP -> name.apply(index) + " is visited twice";
                    case MISSING_LINK -> "there is no link from " + name.apply(index - 1) + " to " + name.apply(index);
                    case TOO_LONG ->
                        "it takes " + plain(took) + " minutes, " + plain(took - length()) + " more than the day of "
                                + plain(length());
                    case CLOSED ->
                        name.apply(index) + " (" + halts.get(index).place().name() + ") is closed: it is reached at "
                                + time(halts.get(index).arrival()) + " for a visit of "
                                + plain(halts.get(index).visit()) + " minutes, and its hours are "
                                + hours(day, stops.get(before.size()));
                };
    }

    /** A time of day to the nearest minute, with the number of days after the first; or a benchmark's plain number. */
    String time(double minutes) {
        long whole = Math.round(minutes);
        return !dataset.timesOfDay() && timed()
                ? plain(Math.round(100 * minutes) / 100.0)
                : String.format(Locale.ROOT, "%02d:%02d", whole / 60 % 24, whole % 60)
                        + (whole < 1440 ? "" : " +" + whole / 1440 + "d");
    }

    static String plain(double value) {
        return new BigDecimal(Digits.fixed(value, 6)).stripTrailingZeros().toPlainString();
    }

    private String hours(int day, int place) {
        Problem problem = dataset.problem();
        return dataset.hours(place)
                .orElseGet(() -> Lists.join(
                        problem.periods(day, place),
                        period ->
                                time(problem.minutes(period.opens())) + " to " + time(problem.minutes(period.closes())),
                        ", "));
    }

    private static double rounded(double minutes) {
        return Math.round(1e6 * minutes) / 1e6;
    }
}
