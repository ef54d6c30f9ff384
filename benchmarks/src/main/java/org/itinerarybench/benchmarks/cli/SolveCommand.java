package org.itinerarybench.benchmarks.cli;

import static java.util.Objects.requireNonNull;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.execution.ProblemFiles;
import org.itinerarybench.benchmarks.execution.ProgramRun;
import org.itinerarybench.benchmarks.execution.RunReply;
import org.itinerarybench.benchmarks.experiment.AlgorithmEntry;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.trip.Answer;
import org.itinerarybench.benchmarks.trip.GeoJson;
import org.itinerarybench.benchmarks.trip.ICalendar;
import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.benchmarks.trip.JourneyFormats;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.timing.internal.system.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "solve",
        description = "Plans a trip. Without --algorithm, it gives the best answer that it can in about a second.",
        footer = {
            "  itinerary-bench solve toronto-75 --return --depart 10:00",
            "  itinerary-bench solve toronto-hours --format ics > trip.ics",
            "  itinerary-bench solve study-9 --algorithm ga --seed 7 --format json",
            "  itinerary-bench solve places.csv --where City=Jakarta --default-duration 60 --start -6.18,106.83"
        })
final class SolveCommand extends DatasetCommand {
    final Declaration algorithm = text(WHAT_TO_RUN, "algorithm", "A", "An algorithm, such as sa:cooling=0.95.");
    final Declaration population = text(WHAT_TO_RUN, "population", "N", "Its population, if it has one.");
    final Declaration seed = text(WHAT_TO_RUN, "seed", "S", "The run's seed, as samples.csv has it (default: 1).");
    final Declaration budget =
            text(WHAT_TO_RUN, "budget", "B", "native (the default), evaluations=N, iterations=N or time=500ms.");
    final Declaration format = text(OWN, "format", "FORMAT", "text, json, csv, geojson or ics.");
    final Declaration experiment = takes(ExperimentFlags.LABELS);

    SolveCommand() {
        super(PLUGINS);
    }

    @Override
    public Integer call() throws IOException {
        String chosen = oneOf(format, "text", "json", "csv", "geojson", "ics");

        long runSeed = read(seed, text -> Amounts.whole(text, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
        Budget limit = Amounts.budget(typed(budget, "native"));
        Experiment listed = ExperimentFile.loadAny(orNull(experiment), paths(PLUGINS));
        Catalog catalog = new Catalog(listed.plugins);
        AlgorithmEntry entry = value(algorithm).map(listed::algorithm).orElse(null);
        if (entry == null) {
            ignores("no --algorithm is given", "--plugin", "--experiment");
        }
        SolverSpec solver = solver(catalog, entry == null ? null : entry.spec());
        Dataset dataset = dataset();
        Map<String, String> read = dataset.reading();
        if (!Datasets.builtIn(source) && read.containsKey("Columns")) {
            String hours = read.containsKey("Hours") ? "; hours = " + read.get("Hours") : "";
            String units = read.containsKey("Units") ? read.get("Units") + "; " : "";
            err().println("Columns: " + read.get("Columns") + hours + ".");
            err().println("Units: " + units + "commutes from " + read.get("Commutes") + ".");
        }
        if (chosen.equals("geojson")) {
            GeoJson.requirePositions(dataset);
        }
        if (chosen.equals("ics")) {
            ICalendar.requireDate(dataset);
        }
        Answer answer = entry != null && entry.program() != null
                ? ofProgram(entry, dataset, limit, runSeed, Duration.ofNanos(listed.get(Setting.TIMEOUT)))
                : solver == null
                        ? Answer.best(dataset, limit, runSeed)
                        : Answer.of(catalog, solver, dataset, limit, runSeed);
        out().print(new JourneyFormats(answer.journey(), answer).as(chosen));
        return ExitCode.DONE;
    }

    private @Nullable SolverSpec solver(Catalog catalog, @Nullable SolverSpec solver) {
        boolean sized = solver != null && catalog.algorithm(solver).values().containsKey(Parameter.POPULATION);
        String size = typed(population, "");
        if (size.isEmpty()) {
            return solver;
        }
        option("--population", size, Amounts::population);
        if (!sized) {
            ignores("the algorithm has none", "--population");
        }
        return solver != null && sized ? solver.with(Parameter.POPULATION, size) : solver;
    }

    private Answer ofProgram(AlgorithmEntry entry, Dataset dataset, Budget limit, long runSeed, Duration timeout)
            throws IOException {
        Program program = requireNonNull(entry.program());
        program.check(entry.label(), entry.spec().parameters().keySet(), limit);
        Job job = new Job(source, List.of(), "", entry.spec().parameters(), List.of(), limit.toString(), runSeed, "");
        try (Scratch scratch = new Scratch()) {
            ProgramRun outcome = ProgramRun.of(program, job, dataset, runSeed, timeout, new ProblemFiles(scratch.root));
            outcome.log().lines().limit(40).map(Suggestions::oneLine).forEach(err()::println);
            RunReply reply = outcome.reply();
            if (!reply.ok()) {
                throw new Incomplete(entry.label() + " failed. " + reply.message());
            }
            Journey journey = Journey.of(dataset, dataset.stopsOf(reply.stops()));
            return new Answer(
                    journey, entry.label(), runSeed, false, -1, Duration.ofNanos((long) (1e6 * reply.millis())));
        }
    }
}
