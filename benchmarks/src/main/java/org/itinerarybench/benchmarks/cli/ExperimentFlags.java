package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.ALGORITHMS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BUDGETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.POPULATIONS;
import static org.itinerarybench.inputs.internal.Purpose.MEASURING;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.run.Campaign;
import org.itinerarybench.benchmarks.store.Manifests;
import org.itinerarybench.formats.internal.results.PlotRequest;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.inputs.internal.Purpose;
import org.itinerarybench.reports.internal.content.ReportChecks;
import picocli.CommandLine.Mixin;

/** The options that override an experiment. */
final class ExperimentFlags extends Flags {
    static final String EXPERIMENT = "A YAML file, a result folder to run again, or a preset: quick, study or ci.";
    static final Declaration LABELS = Purpose.WHAT_TO_RUN.option(
            "experiment",
            "FILE",
            "An experiment file, so that --algorithm can name one of its labels, such as a program's.");

    final Declaration noTiming;

    @Mixin
    DatasetFlags datasetFlags;

    @Mixin
    ReportFlags reportFlags;

    /** Each command that has {@code --max-time} adds it itself, since the gate's is another. */
    ExperimentFlags() {
        List.of(ALGORITHMS, POPULATIONS, DATASETS, BUDGETS, BEST_KNOWN, PLUGINS).forEach(this::takes);
        EnumSet.complementOf(EnumSet.of(Setting.MAX_TIME)).forEach(setting -> takes(setting.option));
        noTiming = toggle(MEASURING, "no-timing", "Leave out JMH.");
    }

    /** The checked plan, after its warnings. {@code out} is the folder that it may continue. */
    ExperimentPlan plan(String name, Optional<Path> out, Subcommand command) {
        Experiment experiment = experiment(name, paths(PLUGINS), values(ALGORITHMS), ReportChoices.OPTIONS);
        out.flatMap(folder -> new ResultFolder(folder).readManifest())
                .ifPresent(held -> Manifests.keepLabels(experiment, held));
        return plan(experiment, command);
    }

    /** The named experiment with the typed options, of which only {@code forReport} go to its report. */
    Experiment experiment(String name, List<Path> plugins, List<String> algorithms, List<Declaration> forReport) {
        Experiment experiment = ExperimentFile.load(name, plugins);
        if (!algorithms.isEmpty()) {
            // A label from the file picks that entry, so that a part of an experiment can be run.
            experiment.algorithms = Lists.flatMap(algorithms, text -> experiment.algorithms(text.strip()).stream());
        }
        if (!values(POPULATIONS).isEmpty()) {
            experiment.populations = values(POPULATIONS).stream()
                    .map(text -> Subcommand.option(POPULATIONS.flag(), text.strip(), Amounts::population))
                    .toList();
        }
        if (!values(BUDGETS).isEmpty()) {
            experiment.budgets = values(BUDGETS).stream().map(Amounts::budget).toList();
        }
        experiment.datasets = datasetFlags.entries(values(DATASETS), experiment.datasets);
        path(BEST_KNOWN).ifPresent(file -> experiment.bestKnown = file);
        experiment.report = experiment.report.with(reportFlags.choices(forReport));
        applySettings(this, experiment);
        if (isOn(noTiming)) {
            experiment.set(Setting.FORKS, "0");
        }
        return experiment;
    }

    ExperimentPlan plan(Experiment experiment, Subcommand command) {
        ExperimentPlan plan = new ExperimentPlan(experiment);
        Campaign.checkJvms(plan);
        ReportChecks.requireValid(plan.experiment.report, plan.cells(), plan.tables());
        Set<String> factors = new LinkedHashSet<>(PlotRequest.FACTORS);
        experiment.algorithms.forEach(entry ->
                factors.addAll(plan.catalog.algorithm(entry.spec()).values().keySet()));
        experiment.report.plots().forEach(plot -> plot.requireAmong(PlotRequest.MEASURES, factors));
        command.warn(plan.warnings);
        if (experiment.get(Setting.FORKS) == 0) {
            command.ignores("nothing is timed", "--timing", "--precision", "--max-time", "--explain");
        }
        if (isOn(noTiming)) {
            command.ignores("--no-timing leaves out the timing", "--forks");
        }
        if (plan.cells().stream().allMatch(cell -> cell.population() == null)) {
            command.ignores("none of the algorithms has a population", "--populations");
        }
        return plan;
    }

    /** Gives the experiment each setting that was typed. */
    static void applySettings(Flags typed, Experiment experiment) {
        for (Setting setting : Setting.values()) {
            typed.read(setting.option, setting::checked).ifPresent(text -> experiment.set(setting, text));
        }
    }
}
