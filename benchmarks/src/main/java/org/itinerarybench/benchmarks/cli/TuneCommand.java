package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "tune",
        description =
                "Finds an algorithm's parameters by iterated racing, and tests them on what it never saw. The same --out resumes.",
        footer = {
            "  itinerary-bench tune --algorithm sa --datasets city-75@1,city-75@2 --test city-75@3 --budget evaluations=5000",
            "  itinerary-bench tune --algorithm sa --datasets train/ --space 'accepts=1..500:log' --export irace --out scenario"
        })
final class TuneCommand extends FolderCommand {
    final Declaration datasets = takes(DATASETS, usual -> usual.required(true).description("The datasets to tune on."));
    final Declaration plugins = takes(PLUGINS);
    final Declaration seed = takes(Setting.SEED.option, usual -> usual.description("The tuning's seed (default: 1)."));
    final Declaration timeout = takes(Setting.TIMEOUT.option);
    final Declaration heap = takes(Setting.HEAP.option);
    final Declaration out = takes(OUT);
    final Declaration algorithm = takes(
            WHAT_TO_RUN.option("algorithm", "A", "What to tune. Parameters that it sets stay fixed."),
            usual -> usual.required(true));
    final Declaration test = texts(
            OWN, "test", "D[,D...]", "The datasets to judge on (default: every third of --datasets is held back).");
    final Declaration budget = text(
            WHAT_TO_RUN,
            "budget",
            "B",
            "Of each run: native (the default), evaluations=N, iterations=N or time=500ms.");
    final Declaration maxRuns = text(OWN, "max-runs", "N", "Runs for the tuning, without the test's (default: 2000).");
    final Declaration space = texts(
            OWN,
            "space",
            "NAME=RANGE",
            "Search a parameter over 1..500, 1..500:log or a,b,c instead of its own range.");
    final Declaration format = text(OWN, "format", "FORMAT", "text or json.");
    final Declaration export = text(OWN, "export", "irace", "Write a scenario for irace instead of tuning.");
    final Declaration experimentFile = takes(ExperimentFlags.LABELS);

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    public Integer call() throws IOException {
        String chosen = oneOf(format, "text", "json");
        oneOf(export, "irace");
        Tuning tuning = tuning();
        Path folder = folder();
        if (value(export).isPresent()) {
            ignores("irace does the tuning", "--format", "--test", "--timeout", "--heap");
            IraceScenario.write(tuning, orNull(experimentFile), folder);
            out().println("Scenario: " + folder.toAbsolutePath().normalize() + "\nRun irace in that folder.");
        } else {
            announce("Tuning " + String.join(", ", Lists.map(tuning.space(), Dimension::name)), folder);
            TuningVerdict verdict = tuning.run(folder, err());
            out().print(chosen.equals("json") ? Json.text(verdict) : verdict.text());
        }
        return ExitCode.DONE;
    }

    private Tuning tuning() {
        Experiment listed = ExperimentFile.loadAny(orNull(experimentFile), paths(plugins));
        Experiment experiment = listed.onSameInputs();
        experiment.algorithms = List.of(listed.algorithm(typed(algorithm, "")));
        experiment.budgets = List.of(Amounts.budget(typed(budget, "native")));
        List<DatasetEntry> given = datasetFlags.entries(values(datasets), listed.datasets);
        List<String> named = values(test);
        List<DatasetEntry> forTest = named.isEmpty() ? List.of() : datasetFlags.entries(named, listed.datasets);
        experiment.datasets = Lists.concat(given, forTest);
        ExperimentFlags.applySettings(this, experiment);
        ExperimentPlan plan = new ExperimentPlan(experiment);
        warn(plan.warnings);
        List<Cell> training = new ArrayList<>();
        List<Cell> unseen = new ArrayList<>();
        for (Cell cell : plan.cells()) {
            int index = training.size() + unseen.size();
            boolean heldBack = named.isEmpty() ? value(export).isEmpty() && index % 3 == 2 : index >= given.size();
            (heldBack ? unseen : training).add(cell);
        }
        for (Cell cell : unseen) {
            if (training.stream().map(plan::checksum).anyMatch(plan.checksum(cell)::equals)) {
                throw new BadInputException(cell.dataset()
                        + " is the same problem as one that is tuned on, so it is no test. Leave it out.");
            }
        }
        List<Dimension> ranges =
                Dimension.space(plan.catalog, experiment.algorithms.get(0).spec(), values(space));
        int runs = read(maxRuns, text -> (int) Amounts.whole(text, 20, 100_000_000))
                .orElse(2000);
        return new Tuning(plan, training, unseen.isEmpty() ? training : unseen, ranges, runs);
    }
}
