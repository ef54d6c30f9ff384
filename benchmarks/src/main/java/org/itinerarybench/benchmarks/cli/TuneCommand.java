package org.itinerarybench.benchmarks.cli;

import static java.util.Objects.requireNonNullElse;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.DatasetEntry;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.tuning.Dimension;
import org.itinerarybench.benchmarks.tuning.IraceScenario;
import org.itinerarybench.benchmarks.tuning.Tuning;
import org.itinerarybench.benchmarks.tuning.TuningVerdict;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.inputs.internal.Purpose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description =
                "Finds an algorithm's parameters by iterated racing, and tests them on what it never saw. The same --out resumes.",
        footer = {
            "  itinerary-bench tune --algorithm sa --datasets city-75@1,city-75@2 --test city-75@3 --budget evaluations=5000",
            "  itinerary-bench tune --algorithm sa --datasets train/ --space 'accepts=1..500:log' --export irace --out scenario"
        })
final class TuneCommand extends FolderCommand {
    @HelpGroup(Purpose.WHAT_TO_RUN)
    @Option(
            names = "--algorithm",
            required = true,
            paramLabel = "A",
            description = "What to tune. Parameters that it sets stay fixed.")
    String algorithm;

    @Option(
            names = "--test",
            paramLabel = "D[,D...]",
            description = "The datasets to judge on (default: every third of --datasets is held back).")
    List<String> test = List.of();

    @HelpGroup(Purpose.WHAT_TO_RUN)
    @Option(
            names = "--budget",
            paramLabel = "B",
            description = "Of each run: native (the default), evaluations=N, iterations=N or time=500ms.")
    String budget = "native";

    @Option(
            names = "--max-runs",
            paramLabel = "N",
            description = "Runs for the tuning, without the test's (default: 2000).")
    String maxRuns = "2000";

    @Option(
            names = "--space",
            paramLabel = "NAME=RANGE",
            description = "Search a parameter over 1..500, 1..500:log or a,b,c instead of its own range.")
    List<String> space = List.of();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    String format = "text";

    @Option(names = "--export", paramLabel = "irace", description = "Write a scenario for irace instead of tuning.")
    @Nullable
    String export;

    @HelpGroup(Purpose.WHAT_TO_RUN)
    @Option(
            names = "--experiment",
            paramLabel = "FILE",
            description = "An experiment file, so that --algorithm can name one of its labels, such as a program's.")
    @Nullable
    String experimentFile;

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    List<Declaration> declared() {
        Declaration datasets = DATASETS.withHelp("The datasets to tune on.");
        Declaration seed = Setting.SEED.option.withHelp("The tuning's seed (default: 1).");
        return List.of(datasets, PLUGINS, seed, Setting.TIMEOUT.option, Setting.HEAP.option);
    }

    @Override
    boolean requires(Declaration option) {
        return option.key().equals(DATASETS.key());
    }

    @Override
    public Integer call() throws IOException {
        choice("--format", format, "text", "json");
        choice("--export", requireNonNullElse(export, "irace"), "irace");
        Tuning tuning = tuning();
        Path folder = folder();
        if (export != null) {
            ignores("irace does the tuning", "--format", "--test", "--timeout", "--heap");
            IraceScenario.write(tuning, experimentFile, folder);
            out().println("Scenario: " + folder.toAbsolutePath().normalize() + "\nRun irace in that folder.");
        } else {
            announce("Tuning " + String.join(", ", Lists.map(tuning.space(), Dimension::name)), folder);
            TuningVerdict verdict = tuning.run(folder, err());
            out().print(format.equals("json") ? Json.text(verdict) : verdict.text());
        }
        return ExitCode.DONE;
    }

    private Tuning tuning() {

        Experiment listed = ExperimentFile.loadAny(experimentFile, paths(PLUGINS));
        Experiment experiment = listed.onSameInputs();
        experiment.algorithms = List.of(listed.algorithm(algorithm));
        experiment.budgets = List.of(Amounts.budget(budget));
        List<DatasetEntry> given = datasetFlags.entries(values(DATASETS), listed.datasets);
        List<DatasetEntry> forTest = test.isEmpty() ? List.of() : datasetFlags.entries(test, listed.datasets);
        experiment.datasets = Lists.concat(given, forTest);
        ExperimentFlags.applySettings(this, experiment);
        ExperimentPlan plan = new ExperimentPlan(experiment);
        warn(plan.warnings);
        List<Cell> training = new ArrayList<>();
        List<Cell> unseen = new ArrayList<>();
        for (Cell cell : plan.cells()) {
            int index = training.size() + unseen.size();
            boolean heldBack = test.isEmpty() ? export == null && index % 3 == 2 : index >= given.size();
            (heldBack ? unseen : training).add(cell);
        }
        for (Cell cell : unseen) {
            if (training.stream().map(plan::checksum).anyMatch(plan.checksum(cell)::equals)) {
                throw new BadInputException(cell.dataset()
                        + " is the same problem as one that is tuned on, so it is no test. Leave it out.");
            }
        }
        List<Dimension> ranges =
                Dimension.space(plan.catalog, experiment.algorithms.get(0).spec(), space);
        int runs = option("--max-runs", maxRuns, text -> (int) Amounts.whole(text, 20, 100_000_000));
        return new Tuning(plan, training, unseen.isEmpty() ? training : unseen, ranges, runs);
    }
}
