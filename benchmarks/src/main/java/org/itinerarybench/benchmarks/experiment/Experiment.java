package org.itinerarybench.benchmarks.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Budget;
import org.jspecify.annotations.Nullable;

/** What to run, as a file and options describe it. It is checked when an {@link ExperimentPlan} is made of it. */
public final class Experiment {
    public String name = "";
    public List<AlgorithmEntry> algorithms =
            Lists.map(List.of("ts", "sa", "ga", "pso", "aco"), solver -> AlgorithmEntry.of(SolverSpec.parse(solver)));
    /** Empty for each algorithm's own default. */
    public List<Integer> populations = List.of();

    public List<DatasetEntry> datasets = List.of();
    public List<Budget> budgets = List.of(Budget.NATIVE);
    public List<JvmEntry> jvms = List.of(JvmEntry.DEFAULT);
    public List<Path> plugins = List.of();
    public @Nullable Path bestKnown;
    public ReportChoices report = ReportChoices.NONE;

    /** What the user calls the machine that runs it. It is no part of the file, which may run on others. */
    public String machine = "";

    /** From reading its file. */
    final List<String> warnings = new ArrayList<>();

    /** What the result folder that it was read from has measured. */
    List<MeasuredDataset> measured = List.of();

    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    /** Read once, since some are asked for at every run. */
    private final Map<Setting, Long> values = new ConcurrentHashMap<>();

    public void set(Setting setting, String text) {
        values.put(setting, setting.read(text));
        settings.put(setting, text);
    }

    public long get(Setting setting) {
        return values.computeIfAbsent(setting, unused -> setting.read(text(setting)));
    }

    public int count(Setting setting) {
        return (int) get(setting);
    }

    public TimingMethod timing() {
        return TimingMethod.CHOICES.get(count(Setting.TIMING));
    }

    /** The entries with this label; or such an entry with other parameters, as in {@code mine:alpha=2}; or else a solver by its name. */
    public List<AlgorithmEntry> algorithms(String text) {
        List<AlgorithmEntry> labelled =
                Lists.filter(algorithms, entry -> entry.label().equals(text));
        if (!labelled.isEmpty()) {
            return labelled;
        }
        SolverSpec typed = Catalog.parse(text);
        for (AlgorithmEntry entry : algorithms) {
            if (entry.label().equals(typed.name())
                    && !typed.name().equals(entry.spec().name())) {
                return List.of(
                        new AlgorithmEntry(text, entry.family(), entry.specWith(typed.parameters()), entry.program()));
            }
        }
        return List.of(AlgorithmEntry.of(typed));
    }

    public AlgorithmEntry algorithm(String text) {
        return algorithms(text).get(0);
    }

    /** An experiment with the defaults, whose datasets are still known as those of this one's result folder. */
    public Experiment onSameInputs() {
        Experiment other = new Experiment();
        other.plugins = plugins;
        other.measured = measured;
        return other;
    }

    String text(Setting setting) {
        return settings.getOrDefault(setting, setting.defaultText);
    }

    /** A copy whose input files are at other paths. */
    public Experiment relocated(UnaryOperator<String> path) {
        Experiment copy = new Experiment();
        copy.name = name;
        copy.algorithms = algorithms;
        copy.populations = populations;
        copy.datasets = Lists.map(datasets, dataset -> dataset.relocated(path));
        copy.budgets = budgets;
        copy.jvms = jvms;
        copy.plugins = Lists.map(plugins, jar -> Path.of(path.apply(jar.toString())));
        copy.bestKnown = bestKnown == null ? null : Path.of(path.apply(bestKnown.toString()));
        copy.report = report.relocated(path);
        copy.settings.putAll(settings);
        return copy;
    }
}
