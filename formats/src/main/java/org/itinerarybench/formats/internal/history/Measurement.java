package org.itinerarybench.formats.internal.history;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One measure of one benchmark in a history. Its values are fork means, or one mean over runs.
 *
 * @param name its label. Entries before version 3 have nothing else, and no {@code cell} or {@code benchmark}
 * @param basis the data and seeds, where known. A change of them starts a new series
 * @param environment what the result records of its machine, JDK and flags. So does a change of that
 * @param settings the same for its warm-up and further params. Null before version 3, which did not record them
 * @param gated only where its one value is a ratio to a baseline. What a gate passed over has neither
 */
public record Measurement(
        String name,
        Measure metric,
        String unit,
        List<Double> values,
        @Nullable String basis,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> environment,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Cell cell,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable JmhFactors benchmark,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, String> settings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Rerun rerun,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Gated gated) {
    /** This and the next two are keys of the environment. */
    public static final String JDK = "JDK";

    public static final String FLAGS = "JVM flags";
    public static final String BASELINE = "baseline";

    private static final Pattern BETWEEN_FLAGS = Pattern.compile(" (?=-)");

    /**
     * What it takes to measure a cell again.
     *
     * @param runs 0 if that is not known
     * @param byName whether its factors are enough, without the options and files of its result folder
     */
    public record Rerun(long seed, int runs, boolean byName) {}

    /** The baseline's name, the ends of the ratio's interval if it has one, and the new build's own value. */
    public record Gated(String baseline, List<Double> interval, double score) {}

    public Measurement {
        Stream.of(name, metric, unit).forEach(Objects::requireNonNull);
        values = List.copyOf(values);
        environment = new TreeMap<>(Map.copyOf(Objects.requireNonNullElse(environment, Map.of())));
        settings = settings == null ? null : new TreeMap<>(Map.copyOf(settings));
    }

    public static Measurement of(
            Aspect aspect,
            Metric measured,
            String basis,
            Map<String, String> environment,
            Map<String, String> settings,
            @Nullable Rerun rerun,
            @Nullable Gated gated) {
        String name = aspect.factors().describe();
        String unit = measured.unit();
        Cell cell = aspect.factors() instanceof Cell own ? own : null;
        JmhFactors benchmark = aspect.factors() instanceof JmhFactors own ? own : null;
        List<Double> finite = Arrays.stream(measured.observations())
                .filter(Double::isFinite)
                .boxed()
                .toList();
        return new Measurement(
                name, aspect.measure(), unit, finite, basis, environment, cell, benchmark, settings, rerun, gated);
    }

    /** Empty before version 3. {@link OldEntries} then reads them. */
    public Optional<Factors> factors() {
        return Optional.ofNullable(cell != null ? cell : benchmark);
    }

    /** What it has in common with the other points of its series, without the JVM flags that do not count. */
    public Measurement heading(Predicate<String> ignoredFlags) {
        Map<String, String> kept = new TreeMap<>(environment);
        Stream<String> flags = BETWEEN_FLAGS.splitAsStream(kept.getOrDefault(FLAGS, ""));
        kept.replace(FLAGS, flags.filter(ignoredFlags.negate()).collect(joining(" ")));
        return new Measurement(name, metric, unit, List.of(), basis, kept, cell, benchmark, settings, rerun, null);
    }

    Measurement asInVersion2() {
        return new Measurement(name, metric, unit, values, basis, environment, null, null, null, null, null);
    }
}
