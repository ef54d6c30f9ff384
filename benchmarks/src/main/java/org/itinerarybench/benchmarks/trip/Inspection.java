package org.itinerarybench.benchmarks.trip;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Problem;

/** How a dataset was understood, in words. */
public final class Inspection {
    private static final int MAX_NAMED = 8;
    private static final double OUTLIER_SPREADS = 5;
    /** Finding the quickest way to every venue takes quadratic time. */
    private static final int MAX_FOR_DETOURS = 5000;

    private final Dataset dataset;
    private final Problem problem;

    private Inspection(Dataset dataset) {
        this.dataset = dataset;
        this.problem = dataset.problem();
    }

    public static String of(Dataset dataset) {
        return new Inspection(dataset).text();
    }

    /** Venues that no feasible itinerary can hold, even by way of others. */
    public static List<Integer> neverFitting(Problem problem) {
        long[] out = quickest(problem, true);
        long[] back = problem.returns() ? quickest(problem, false) : new long[out.length];
        return IntStream.rangeClosed(1, problem.venues())
                .filter(venue -> IntStream.range(0, problem.days())
                        .allMatch(day ->
                                problem.earliestStart(day, venue, out[venue]) + problem.duration(venue) + back[venue]
                                        > problem.day()))
                .boxed()
                .toList();
    }

    private String text() {
        Place start = dataset.places().get(0);
        Map<String, String> topics = new LinkedHashMap<>(Map.of("Dataset", dataset.name()));
        topics.putAll(dataset.reading());
        Position at = start.position();
        topics.put(
                "Start",
                start.name() + " (id " + start.id() + ")"
                        + (at == null || !dataset.geographic()
                                ? ""
                                : " at " + Journey.plain(at.y()) + "," + Journey.plain(at.x())));
        topics.put(
                "Day",
                Journey.plain(problem.minutes(problem.day())) + " minutes, "
                        + (problem.endsElsewhere()
                                ? "ending at " + dataset.end().name() + " (id "
                                        + dataset.end().id() + ")"
                                : problem.returns() ? "back to the start" : "ending at the last stop")
                        + "; objective "
                        + problem.objective().name().toLowerCase(Locale.ROOT));
        if (problem.days() > 1 || problem.hasHours()) {
            topics.put(
                    "Trip",
                    Digits.count(problem.days(), "day")
                            + dataset.date().map(date -> " from " + date).orElse("")
                            + (dataset.timesOfDay()
                                    ? ", each from " + LocalTime.MIDNIGHT.plusMinutes(dataset.departure())
                                    : ""));
        }
        topics.put("Venues", Integer.toString(problem.venues()));
        topics.put("Ratings", range(venues().mapToDouble(problem::rating), ""));
        topics.put(
                "Durations",
                range(venues().mapToDouble(venue -> problem.minutes(problem.duration(venue))), " minutes"));
        double[] legs = venues().mapToLong(venue -> problem.commute(0, venue))
                .filter(leg -> leg != Problem.NO_LINK)
                .mapToDouble(problem::minutes)
                .toArray();
        topics.put(
                "From the start",
                range(Arrays.stream(legs), " minutes")
                        + (problem.symmetric() ? "" : "; some commutes differ by direction"));
        topics.put("Can never fit", names(neverFitting(problem)));
        double upper = quantile(legs, 75);
        double fence = Math.max(3 * upper, upper + OUTLIER_SPREADS * (upper - quantile(legs, 25)));
        topics.put(
                "Far outliers",
                names(venues().filter(venue -> problem.commute(0, venue) != Problem.NO_LINK
                                && problem.minutes(problem.commute(0, venue)) > fence)
                        .boxed()
                        .toList()));
        if (dataset.places().stream().allMatch(place -> place.position() != null)) {
            long shared = dataset.places().size()
                    - dataset.places().stream().map(Place::position).distinct().count();
            if (shared > 0) {
                topics.put("Shared positions", shared + " places lie exactly on another");
            }
        }
        topics.put("Checksum", dataset.checksum());
        int width = topics.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        return topics.entrySet().stream()
                .map(topic -> topic.getKey() + " ".repeat(width - topic.getKey().length()) + topic.getValue() + "\n")
                .collect(joining());
    }

    private IntStream venues() {
        return IntStream.rangeClosed(1, problem.venues());
    }

    private static String range(DoubleStream stream, String unit) {
        double[] values = stream.sorted().toArray();
        return values.length == 0
                ? "none"
                : Journey.plain(values[0]) + " to " + Journey.plain(values[values.length - 1]) + unit + ", median "
                        + Journey.plain(quantile(values, 50));
    }

    private String names(List<Integer> venues) {
        return venues.isEmpty()
                ? "none"
                : venues.size() + ": "
                        + venues.stream()
                                .limit(MAX_NAMED)
                                .map(dataset.places()::get)
                                .map(place -> place.name() + " (id " + place.id() + ")")
                                .collect(joining(", "))
                        + (venues.size() > MAX_NAMED ? ", ..." : "");
    }

    /** The least time from the start to each venue, or from each back, with the visits on the way. */
    private static long[] quickest(Problem problem, boolean outward) {
        int places = problem.venues() + 1;
        long[] time = IntStream.range(0, places)
                .mapToLong(place -> outward ? problem.commute(0, place) : problem.commute(place, 0))
                .toArray();
        BitSet open = new BitSet();
        open.set(1, places > MAX_FOR_DETOURS ? 1 : places);
        while (!open.isEmpty()) {
            int via = open.stream().reduce((a, b) -> time[b] < time[a] ? b : a).orElseThrow();
            open.clear(via);
            open.stream()
                    .forEach(place -> time[place] = Math.min(
                            time[place],
                            time[via]
                                    + problem.duration(via)
                                    + (outward ? problem.commute(via, place) : problem.commute(place, via))));
        }
        return time;
    }

    private static double quantile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }
}
