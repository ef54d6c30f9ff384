package org.itinerarybench.benchmarks.trip;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Problem;

/** How a dataset was understood, in words. */
public record Inspection(Dataset dataset, Problem problem) {
    private static final int MAX_NAMED = 8;
    private static final double OUTLIER_SPREADS = 5;
    /** Finding the quickest way to every venue takes quadratic time. */
    private static final int MAX_FOR_DETOURS = 5000;

    public static String of(Dataset dataset) {
        return new Inspection(dataset, dataset.problem()).text();
    }

    /** Venues that no feasible itinerary can hold, even by way of others. */
    private IntStream neverFitting() {
        long[] out = quickest(true);
        long[] back = problem.returns() ? quickest(false) : new long[out.length];
        return venues().filter(venue -> IntStream.range(0, problem.days())
                .mapToLong(day -> problem.earliestStart(day, venue, out[venue]))
                .allMatch(start -> start + problem.duration(venue) + back[venue] > problem.day()));
    }

    private String text() {
        Place start = dataset.places().get(0);
        Map<String, String> topics = new LinkedHashMap<>(Map.of("Dataset", dataset.name()));
        topics.putAll(dataset.reading());
        Position at = start.position();
        String where =
                at == null || !dataset.geographic() ? "" : " at " + Journey.plain(at.y()) + "," + Journey.plain(at.x());
        topics.put("Start", name(start) + where);
        String end = problem.endsElsewhere()
                ? "ending at " + name(dataset.end())
                : problem.returns() ? "back to the start" : "ending at the last stop";
        String objective = problem.objective().name().toLowerCase(Locale.ROOT);
        topics.put(
                "Day", Journey.plain(problem.minutes(problem.day())) + " minutes, " + end + "; objective " + objective);
        if (problem.days() > 1 || problem.hasHours()) {
            String from = dataset.date().map(date -> " from " + date).orElse("");
            String each =
                    dataset.timesOfDay() ? ", each from " + LocalTime.MIDNIGHT.plusMinutes(dataset.departure()) : "";
            topics.put("Trip", Digits.count(problem.days(), "day") + from + each);
        }
        topics.put("Venues", Integer.toString(problem.venues()));
        topics.put("Ratings", range(venues().mapToDouble(problem::rating), ""));
        topics.put("Durations", range(venues().mapToLong(problem::duration).mapToDouble(problem::minutes), " minutes"));
        int[] linked = venues().filter(venue -> problem.commute(0, venue) != Problem.NO_LINK)
                .toArray();
        IntToDoubleFunction leg = venue -> problem.minutes(problem.commute(0, venue));
        double[] legs = Arrays.stream(linked).mapToDouble(leg).toArray();
        String directed = problem.symmetric() ? "" : "; some commutes differ by direction";
        topics.put("From the start", range(Arrays.stream(legs), " minutes") + directed);
        topics.put("Can never fit", names(neverFitting()));
        double upper = quantile(legs, 75);
        double fence = Math.max(3 * upper, upper + OUTLIER_SPREADS * (upper - quantile(legs, 25)));
        topics.put("Far outliers", names(Arrays.stream(linked).filter(venue -> leg.applyAsDouble(venue) > fence)));
        if (dataset.places().stream().allMatch(place -> place.position() != null)) {
            long shared = dataset.places().size()
                    - dataset.places().stream().map(Place::position).distinct().count();
            if (shared > 0) {
                topics.put("Shared positions", shared + " places lie exactly on another");
            }
        }
        topics.put("Checksum", dataset.checksum());
        int width = topics.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        return Lists.join(topics.keySet(), key -> key + " ".repeat(width - key.length()) + topics.get(key) + "\n", "");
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

    private String names(IntStream venues) {
        List<Place> places = venues.mapToObj(dataset.places()::get).toList();
        String first = places.stream().limit(MAX_NAMED).map(Inspection::name).collect(joining(", "));
        return places.isEmpty() ? "none" : places.size() + ": " + first + (places.size() > MAX_NAMED ? ", ..." : "");
    }

    private static String name(Place place) {
        return place.name() + " (id " + place.id() + ")";
    }

    /** The least time from the start to each venue, or from each back, with the visits on the way. */
    private long[] quickest(boolean outward) {
        int places = problem.venues() + 1;
        long[] time = new long[places];
        Arrays.setAll(time, place -> outward ? problem.commute(0, place) : problem.commute(place, 0));
        BitSet open = new BitSet();
        open.set(1, places > MAX_FOR_DETOURS ? 1 : places);
        while (!open.isEmpty()) {
            int via = open.stream().reduce((a, b) -> time[b] < time[a] ? b : a).orElseThrow();
            open.clear(via);
            for (int place : open.stream().toArray()) {
                long leg = outward ? problem.commute(via, place) : problem.commute(place, via);
                time[place] = Math.min(time[place], time[via] + problem.duration(via) + leg);
            }
        }
        return time;
    }

    private static double quantile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }
}
