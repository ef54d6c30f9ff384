package org.itinerarybench.benchmarks.worker;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.solvers.Rng;

/** Run seeds. Stored results rely on this rule. */
public final class Seeds {
    /** Fourteen digits at most, which spreadsheets and JSON readers keep exactly. */
    private static final long MASK = (1L << 46) - 1;

    /** It follows from the experiment's seed and the run's number alone. Warm-up runs have negative numbers. */
    public static long of(long experimentSeed, int run) {
        return (new Rng(experimentSeed).nextLong() + run) & MASK;
    }

    /** Ascending numbers of runs as one short word, such as 1-4+7-7. */
    public static String ranges(List<Integer> runs) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < runs.size(); i++) {
            if (i == 0 || runs.get(i - 1) + 1 < runs.get(i)) {
                word.append(i == 0 ? "" : "+").append(runs.get(i));
            }
            if (i == runs.size() - 1 || runs.get(i) + 1 < runs.get(i + 1)) {
                word.append('-').append(runs.get(i));
            }
        }
        return word.toString();
    }

    static IntStream runsIn(String ranges) {
        return Stream.of(ranges.split("\\+", -1))
                .map(range -> range.split("-", 2))
                .flatMapToInt(ends -> IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])));
    }
}
