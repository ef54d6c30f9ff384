package org.itinerarybench.formats.internal.results;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One run. Numbers that were not measured are NaN.
 *
 * @param run its number in its cell, from 1
 * @param optimal whether the run proved its itinerary optimal
 * @param solver the solver and parameters behind the cell's label
 * @param threads how many runs went on at once
 * @param machine a key of the manifest's machines, or empty
 */
public record Sample(
        Cell cell,
        int run,
        String seed,
        Status status,
        double fitness,
        double evaluations,
        double runtimeMs,
        String stops,
        boolean optimal,
        String solver,
        int threads,
        String machine,
        String message) {

    public boolean ok() {
        return status.equals(Status.OK);
    }

    public Sample in(Cell other) {
        return new Sample(
                other,
                run,
                seed,
                status,
                fitness,
                evaluations,
                runtimeMs,
                stops,
                optimal,
                solver,
                threads,
                machine,
                message);
    }

    /** Ids as the {@code stops} column holds them: separated by spaces, with %20 and %25 for a space and a percent sign. */
    public static String joinStops(List<String> ids) {
        return ids.stream()
                .map(id -> id.replace("%", "%25").replace(" ", "%20"))
                .collect(joining(" "));
    }

    public static List<String> splitStops(String stops) {
        return Pattern.compile(" ")
                .splitAsStream(stops)
                .filter(id -> !id.isEmpty())
                .map(id -> id.replace("%20", " ").replace("%25", "%"))
                .toList();
    }

    /** The ids of each day. */
    public static List<List<String>> splitDays(String stops) {
        return Arrays.stream(stops.split("(?:^|(?<= ))\\|(?= |$)", -1))
                .map(Sample::splitStops)
                .toList();
    }
}
