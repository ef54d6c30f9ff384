package org.itinerarybench.benchmarks.tuning;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IORunnable;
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
import org.itinerarybench.benchmarks.store.ProgramCopies;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.TuningLog;
import org.itinerarybench.formats.internal.results.TuningSettings;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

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

    public TuningVerdict run(Path folder, PrintWriter err) throws IOException {
        ProgramCopies programs = new ProgramCopies(folder);
        FolderLock lock = FolderLock.take(folder);
        IORunnable requireHeld = () -> lock.requireHeld(folder.resolve("tuning.json"));
        try (lock;
                TuningLog log = new TuningLog(folder, settings(folder, programs));
                Progress progress = new Progress(err);
                CellRunner runner = new CellRunner(plan, UnaryOperator.identity(), progress::say)) {
            programs.write();
            programs.warnings.forEach(warning -> progress.say("warning: " + warning));
            runner.ran = program -> {
                requireHeld.run();
                programs.ran(program);
            };
            Trials trials = new Trials(plan, log, runner, progress, requireHeld);
            progress.phase("tuning runs", maxRuns, 0, 0);
            // Values are scaled by each dataset's first, so that no dataset outweighs the others.
            Map<Cell, Double> scales = new HashMap<>();
            Racing.Trial trial = (configuration, instance) -> {
                Cell cell = training.get(instance % training.size());
                double value = trials.value(cell, spec(configuration), 1 + instance);
                boolean none = value == 0 || Double.isNaN(value);
                return none ? value : value / scales.computeIfAbsent(cell, unused -> value);
            };
            Racing racing = new Racing(space, this::valid, trial, plan.experiment.get(Setting.SEED), maxRuns);
            TuningVerdict verdict = judge(racing.best(defaults()), trials, progress);
            requireHeld.run();
            log.writeResult(verdict);
            return verdict;
        }
    }

    /** The searched parameters' values before tuning. */
    Map<String, String> defaults() {
        Map<String, Object> values = plan.catalog.algorithm(entry().spec()).values();
        Map<String, String> defaults = new LinkedHashMap<>();
        space.forEach(dimension -> defaults.put(dimension.name(), String.valueOf(values.get(dimension.name()))));
        return defaults;
    }

    AlgorithmEntry entry() {
        return plan.experiment.algorithms.get(0);
    }

    /** As {@code --algorithms} takes it. A program goes by its label. */
    String name(Map<String, String> configuration) {
        SolverSpec spec = spec(configuration);
        return new SolverSpec(entry().program() == null ? spec.name() : entry().family(), spec.parameters()).toString();
    }

    private TuningVerdict judge(Map<String, String> best, Trials trials, Progress progress) throws IOException {
        int tuningRuns = trials.count;
        int each = Math.max(MIN_TEST_RUNS_EACH, Math.min(TEST_RUNS, maxRuns / 4) / test.size());
        progress.phase("test runs", 2L * each * test.size(), 0, 0);
        List<double[]> gaps = new ArrayList<>();
        // One city over several numbers of days is one instance.
        Map<String, DoubleSummaryStatistics> bySource = new TreeMap<>();
        for (Cell cell : test) {
            double[][] values = new double[each][];
            for (int run = 0; run < each; run++) {
                double byDefault = trials.value(cell, spec(defaults()), FIRST_TEST_RUN + run);
                double tuned = trials.value(cell, spec(best), FIRST_TEST_RUN + run);
                values[run] = new double[] {Double.isNaN(byDefault) ? 0 : byDefault, Double.isNaN(tuned) ? 0 : tuned};
            }
            double found =
                    Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
            Reference reference = Optimum.proven(plan.dataset(cell.dataset()).problem())
                    .orElse(new Reference(found, Reference.Kind.BEST_FOUND));
            DoubleSummaryStatistics ofSource =
                    bySource.computeIfAbsent(sourceOf(cell), unused -> new DoubleSummaryStatistics());
            for (double[] pair : values) {
                double[] gap = {reference.gap(pair[0], false), reference.gap(pair[1], false)};
                gaps.add(gap);
                ofSource.accept(gap[0] - gap[1]);
            }
        }
        boolean ofInstances = bySource.size() >= TuningVerdict.FEWEST_INSTANCES
                && training.stream().map(this::sourceOf).noneMatch(bySource::containsKey);
        double[] gains = ofInstances
                ? Lists.doubles(bySource.values(), DoubleSummaryStatistics::getAverage)
                : Lists.doubles(gaps, pair -> pair[0] - pair[1]);
        Collection<Boolean> tuned = trials.failuresOf(spec(best));
        double gain = StatUtils.mean(gains);
        double reach = new TDistribution(null, gains.length - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(gains) / gains.length);
        double before = gaps.stream().mapToDouble(pair -> pair[0]).average().orElseThrow();
        return new TuningVerdict(
                name(best),
                gain > reach,
                before,
                before - gain,
                gain - reach,
                gain + reach,
                ofInstances ? TuningVerdict.INSTANCES : TuningVerdict.SEEDS,
                Lists.map(test, Cell::dataset),
                !test.equals(training),
                gaps.size(),
                tuningRuns,
                trials.failed,
                tuned.size(),
                Collections.frequency(tuned, true));
    }

    /** The file or city, with the rows that were chosen of it. */
    private String sourceOf(Cell cell) {
        Job job = plan.job(cell, UnaryOperator.identity());
        return job.source()
                + Lists.filter(job.options(), option -> option.getKey().matches("where|sheet"));
    }

    private SolverSpec spec(Map<String, String> configuration) {
        return entry().specWith(configuration);
    }

    private boolean valid(Map<String, String> configuration) {
        try {
            plan.catalog.algorithm(spec(configuration));
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private TuningSettings settings(Path folder, ProgramCopies programs) {
        Program program = entry().program();
        if (program != null) {
            TuningLog.programCopy(folder)
                    .ifPresent(copy -> programs.resume(entry().label(), program, copy, "a different tuning"));
        }
        String build = program == null ? plan.catalog.buildOf(entry().spec().name()) : program.build();
        String copy = program == null ? "" : programs.copyOf(entry().label(), program);
        List<TuningSettings.Range> ranges = Lists.map(
                space,
                range -> new TuningSettings.Range(
                        range.name(), range.low(), range.high(), range.whole(), range.log(), range.choices()));
        List<TuningSettings.Instance> instances =
                Lists.map(training, cell -> new TuningSettings.Instance(cell.dataset(), plan.checksum(cell)));
        String budget = training.get(0).budget().text();
        return new TuningSettings(
                name(defaults()), build, copy, ranges, budget, plan.experiment.get(Setting.SEED), maxRuns, instances);
    }
}
