package org.itinerarybench.benchmarks.problems;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.TravelModel;
import org.itinerarybench.datasets.internal.oplib.EdgeWeight;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Problem;

/**
 * A kept problem's commutes: a table, or the rule that gives them from positions. A large problem works its commutes
 * out on demand, so a table would change its runtimes, if it fitted in memory at all.
 *
 * @param rule {@code table}, {@code travel}, or one of TSPLIB's edge weights
 * @param travel the speed and detour that were given
 * @param ticks the table's rows. The leg to 0 is the one that ends a day, and -1 is no link
 * @param symmetric as the problem was, with the legs that an end of its own hides
 */
record KeptCommutes(String rule, Map<String, String> travel, List<int[]> ticks, boolean symmetric) {
    private static final String TABLE = "table";
    private static final String TRAVEL = "travel";

    /** Up to here a table is small and quick to read. */
    private static final int ALWAYS_TABULATED = 500;

    /** The rules that might give the dataset's commutes, the smallest first. */
    static List<String> rulesFor(Dataset dataset) {
        int venues = dataset.problem().venues();
        boolean placed = dataset.places().stream().allMatch(place -> place.position() != null);
        boolean byRule = venues > ALWAYS_TABULATED && placed && dataset.end().position() != null;
        List<String> rules =
                dataset.geographic() ? List.of(TRAVEL) : List.of("EUC_2D", "CEIL_2D", "ATT", "MAN_2D", "MAX_2D");
        return Lists.concat(
                byRule ? rules : List.of(), venues <= Limits.MAX_MATRIX_PLACES ? List.of(TABLE) : List.of());
    }

    static KeptCommutes of(String rule, Problem problem, DatasetOptions options) {
        Map<String, String> travel = new TreeMap<>();
        List.of("speed", "detour").forEach(key -> options.get(key).ifPresent(value -> travel.put(key, value)));
        int places = rule.equals(TABLE) ? problem.venues() + 1 : 0;
        int[][] ticks = new int[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                ticks[from][to] = problem.commute(from, to) == Problem.NO_LINK ? -1 : (int) problem.commute(from, to);
            }
        }
        return new KeptCommutes(rule, travel, List.of(ticks), problem.symmetric());
    }

    /** The draft has the places, with any end last. */
    void addTo(Problem.Builder builder, Draft draft, int ticksPerMinute) {
        switch (rule) {
            case TABLE -> builder.commutes(minutes(draft.sites.size(), ticksPerMinute));
            case TRAVEL -> {
                TravelModel.apply(draft, new ParsedOptions(List.copyOf(travel.entrySet())));
                draft.commutes.accept(builder);
            }
            default -> {
                EdgeWeight weight = EdgeWeight.valueOf(rule);
                double[][] points = draft.sites.stream()
                        .map(site -> requireNonNull(site.place().position()))
                        .map(at -> new double[] {at.x(), at.y(), 0})
                        .toArray(double[][]::new);
                builder.symmetricCommutes((from, to) -> weight.between(points[from], points[to]));
            }
        }
    }

    private double[][] minutes(int places, int ticksPerMinute) {
        double[][] minutes = new double[places][places];
        int end = ticks.size();
        for (int from = 0; from < end; from++) {
            int[] row = ticks.get(from);
            for (int to = 0; to < end; to++) {
                minutes[from][to] = row[to] < 0 ? Double.POSITIVE_INFINITY : row[to] / (double) ticksPerMinute;
            }
        }
        if (end < places) {
            // No day takes a leg back to the start or away from the end. Those only decide whether it is symmetric.
            for (int place = 1; place < end; place++) {
                minutes[place][end] = minutes[place][0];
                minutes[end][place] = minutes[place][0];
            }
            minutes[end][0] = symmetric ? 0 : 1;
        }
        return minutes;
    }
}
