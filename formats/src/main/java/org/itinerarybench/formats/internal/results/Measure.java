package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What is measured of a benchmark, with the rules that {@code gate}, {@code compare} and {@code history} all judge it by. */
public enum Measure {
    TIME(false, false),
    THROUGHPUT(true, false),
    ALLOCATION(false, false),
    QUALITY(true, true),
    EVALUATIONS(false, true),
    /** An auxiliary counter of JMH's, of which it is not known which way is better. */
    COUNTER(false, false),
    /** Whether it works at all. It has verdicts, and no numbers. */
    FAILURES(false, true);

    public static final String BYTES = "B/op";

    /** Less than this is no object in every second call, but the profiler's own noise. */
    public static final double NO_BYTES = 8;

    /** The JIT may or may not remove a small object. */
    public static final double NEGLIGIBLE_BYTES = 32;

    /** Sums of the same numbers in another order differ by less. */
    private static final double ROUNDING = 1e-12;

    public final boolean higherIsBetter;

    /** Whether seeded runs give it, and not forks. */
    public final boolean ofRuns;

    Measure(boolean higherIsBetter, boolean ofRuns) {
        this.higherIsBetter = higherIsBetter;
        this.ofRuns = ofRuns;
    }

    /** As it is stored and shown. */
    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Under a time budget the time is given, and a faster solver evaluates and allocates more. So only its quality tells. */
    public boolean appliesTo(Factors factors) {
        return !factors.clocked() || this == QUALITY || this == FAILURES;
    }

    /** Whether a seed fixes it, so that it has no noise. */
    public boolean exactFor(Factors factors) {
        return ofRuns && !factors.clocked();
    }

    /** The smallest change that matters, where the user has asked for this one. Any sure loss of quality does. */
    public double threshold(Factors factors, double asked) {
        return this == QUALITY && exactFor(factors) ? 0 : asked;
    }

    /** A ratio of its values as a cost, for which above 1 is worse. */
    public double cost(double ratio) {
        return higherIsBetter ? 1 / ratio : ratio;
    }

    /** Whether the step from a smaller value to a larger one matters. */
    public boolean beyond(double smaller, double larger, double threshold) {
        double least = smaller + Math.abs(smaller) * Math.max(ROUNDING, threshold);
        if (this != ALLOCATION) {
            return larger > least;
        }
        return smaller < 1 ? larger >= NO_BYTES : larger > Math.max(least, smaller + NEGLIGIBLE_BYTES);
    }

    /** Its value in one run, or NaN. */
    public double of(Sample run) {
        return switch (this) {
            case QUALITY -> run.fitness();
            case EVALUATIONS -> run.evaluations();
            case TIME, THROUGHPUT, ALLOCATION, COUNTER, FAILURES -> Double.NaN;
        };
    }

    /** Those that all of the valid runs have. */
    public static List<Measure> in(List<Sample> runs) {
        return Stream.of(values())
                .filter(measure -> measure.ofRuns
                        && measure != FAILURES
                        && runs.stream().allMatch(run -> !run.ok() || Double.isFinite(measure.of(run))))
                .toList();
    }
}
