package org.itinerarybench.benchmarks.tuning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.AlgorithmEntry;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Optimum;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.store.FolderLock;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.TuningLog;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * One tuning. Its plan has one algorithm, and a cell for each dataset.
 *
 * @param test the cells that the tuning never sees, or the training cells again if there are no others
 */
public record Tuning(ExperimentPlan plan, List<Cell> training, List<Cell> test, List<Dimension> space, int maxRuns) {
    /** Test runs are numbered from here, so their seeds are none of the tuning's. */
    private static final int FIRST_TEST_RUN = 1_000_000_000;

    private static final int TEST_RUNS = 100;
    private static final int MIN_TEST_RUNS_EACH = 5;

    /** Gaps are means over the test runs, in percent. The gain is the default's gap less the tuned one's. */
    public record Verdict(
            String algorithm,
            boolean helped,
            double defaultGap,
            double tunedGap,
            double gainLow,
            double gainHigh,
            List<String> testDatasets,
            boolean unseenDatasets,
            int testRuns,
            int tuningRuns,
            int failedRuns) {
        public String text() {
            return "Tuned: " + algorithm + "\nMean gap over " + testRuns + " runs with unseen seeds on "
                    + (unseenDatasets
                            ? Digits.count(testDatasets.size(), "unseen dataset")
                            : "the same datasets (give --test for others)")
                    + ": "
                    + Digits.fixed(tunedGap, 2) + "% tuned, " + Digits.fixed(defaultGap, 2) + "% by default.\n"
                    + (helped ? "Tuning helped" : "Tuning did not help, as far as these runs show") + ": the gain is "
                    + Digits.fixed(gainLow, 2) + " to " + Digits.fixed(gainHigh, 2)
                    + " points (95% paired t interval).\n"
                    + (failedRuns == 0 ? "" : failedRuns + " runs failed, and count as 0.\n");
        }
    }

    public Verdict run(Path folder, PrintWriter err) throws IOException {
        FolderLock lock = FolderLock.take(folder);
        try (lock;
                TuningLog log = new TuningLog(folder, settings());
                Progress progress = new Progress(err);
                CellRunner runner = new CellRunner(plan, UnaryOperator.identity(), progress::say)) {
            Trials trials = new Trials(plan, log, runner, progress);
            progress.phase("tuning runs", maxRuns, 0, 0);
            // Values are scaled by each dataset's first, so that no dataset outweighs the others.
            Map<Cell, Double> scales = new HashMap<>();
            Map<String, String> best = new Racing(
                            space,
                            this::valid,
                            (configuration, instance) -> {
                                Cell cell = training.get(instance % training.size());
                                double value = trials.value(cell, spec(configuration), 1 + instance);
                                return value == 0 ? 0 : value / scales.computeIfAbsent(cell, unused -> value);
                            },
                            plan.experiment.get(Setting.SEED),
                            maxRuns)
                    .best(defaults());
            Verdict verdict = judge(best, trials, progress);
            Json.write(folder.resolve("result.json"), json(verdict));
            return verdict;
        }
    }

    public static JsonNode json(Verdict verdict) {
        return Json.MAPPER
                .copy()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .valueToTree(verdict);
    }

    /** The searched parameters' values before tuning. */
    Map<String, String> defaults() {
        Map<String, Object> values = plan.catalog.algorithm(entry().spec()).values();
        return space.stream()
                .collect(toMap(
                        Dimension::name,
                        dimension -> String.valueOf(values.get(dimension.name())),
                        (a, b) -> a,
                        LinkedHashMap::new));
    }

    AlgorithmEntry entry() {
        return plan.experiment.algorithms.get(0);
    }

    /** As {@code --algorithms} takes it. A program goes by its label. */
    String name(Map<String, String> configuration) {
        SolverSpec spec = spec(configuration);
        return new SolverSpec(
                        entry().program() == null
                                ? spec.name()
                                : entry().label().replaceFirst(":.*", ""),
                        spec.parameters())
                .toString();
    }

    private Verdict judge(Map<String, String> best, Trials trials, Progress progress) throws IOException {
        int tuningRuns = trials.count;
        int each = Math.max(MIN_TEST_RUNS_EACH, Math.min(TEST_RUNS, maxRuns / 4) / test.size());
        progress.phase("test runs", 2L * each * test.size(), 0, 0);
        List<double[]> gaps = new ArrayList<>();
        for (Cell cell : test) {
            double[][] values = new double[each][];
            for (int run = 0; run < each; run++) {
                values[run] = new double[] {
                    trials.value(cell, spec(defaults()), FIRST_TEST_RUN + run),
                    trials.value(cell, spec(best), FIRST_TEST_RUN + run)
                };
            }
            Reference reference = Optimum.proven(plan.dataset(cell.dataset()).problem())
                    .orElse(new Reference(
                            Arrays.stream(values)
                                    .flatMapToDouble(Arrays::stream)
                                    .max()
                                    .orElseThrow(),
                            Reference.Kind.BEST_FOUND));
            Arrays.stream(values)
                    .forEach(pair -> gaps.add(Arrays.stream(pair)
                            .map(value -> reference.gap(value, false))
                            .toArray()));
        }
        double[] gains = gaps.stream().mapToDouble(pair -> pair[0] - pair[1]).toArray();
        double gain = StatUtils.mean(gains);
        double reach = new TDistribution(null, gains.length - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(gains) / gains.length);
        double before = gaps.stream().mapToDouble(pair -> pair[0]).average().orElseThrow();
        return new Verdict(
                name(best),
                gain > reach,
                before,
                before - gain,
                gain - reach,
                gain + reach,
                test.stream().map(Cell::dataset).toList(),
                !test.equals(training),
                gains.length,
                tuningRuns,
                trials.failed);
    }

    private SolverSpec spec(Map<String, String> configuration) {
        Map<String, String> values = new LinkedHashMap<>(entry().spec().parameters());
        values.putAll(configuration);
        return new SolverSpec(entry().spec().name(), values);
    }

    private boolean valid(Map<String, String> configuration) {
        try {
            plan.catalog.algorithm(spec(configuration));
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private Map<String, String> settings() {
        Program program = entry().program();
        Function<List<Cell>, String> data = cells -> cells.stream()
                .map(cell -> cell.dataset() + " "
                        + requireNonNull(plan.facts.get(cell.dataset())).checksum())
                .collect(joining(", "));
        return new TreeMap<>(Map.of(
                "algorithm",
                name(defaults()),
                "solver build",
                program == null ? plan.catalog.buildOf(entry().spec().name()) : program.build(),
                "search space",
                space.toString(),
                "budget",
                training.get(0).budget(),
                "seed",
                Long.toString(plan.experiment.get(Setting.SEED)),
                "number of runs",
                Integer.toString(maxRuns),
                "choice of datasets",
                data.apply(training)));
    }
}
