package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.worker.ItineraryBenchmark;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** Cells as the JMH benchmarks that rounds time. */
public record CellBenchmarks(ExperimentPlan plan, ProblemFiles files) {
    public static final String NAME = ItineraryBenchmark.class.getName() + ".solve";

    private static final Duration COMPILING = Duration.ofSeconds(5);

    /** The cell's benchmark on the seeds of these runs, in ascending order, in a fork that runs the job. */
    public Benchmark of(Cell cell, Job job, String classPath, List<Integer> runs) throws IOException {
        List<String> flags = new ArrayList<>(plan.flags(cell));
        flags.add("-D" + ItineraryBenchmark.WORK + "=" + Seeds.ranges(runs) + ","
                + files.add(plan, cell, job).encode());
        Jvm jvm = new Jvm(plan.jvm(cell).launcher(), flags, classPath, Path.of(""));
        // One value each, or JMH would go through the lists of the jmh command.
        Map<String, String> params = Map.of("algorithm", "job", "dataset", "job");
        return new Benchmark(
                cell.treatment(), jvm, NAME, params, runs.size(), cell.budget().isTime(), timeout(cell), null);
    }

    /** The flags that a fork had, without the one that told it its work. */
    public static List<String> flagsOf(Jvm jvm) {
        return JavaOptions.around(Lists.filter(jvm.flags(), flag -> !flag.startsWith("-D" + ItineraryBenchmark.WORK)));
    }

    /** Why the cell's fork failed, and what to do about it. */
    public String explain(Cell cell, ForkResult.Failure failure) {
        String message = Suggestions.oneLine(failure.message());
        return switch (failure.kind()) {
            case HUNG -> WorkerProcess.stoppedAfter(timeout(cell));
            case OUT_OF_MEMORY ->
                message + " A fork makes many runs, so look for what the solver keeps between them, or raise --heap.";
            case PARALLEL ->
                message + " The earlier rounds took turns, so time it with --timing forks into another folder.";
            case THREW, DIED -> message;
        };
    }

    /** Neither the JIT nor a fork that warms up on the same core is the solver's hanging. */
    private Duration timeout(Cell cell) {
        return plan.timeout(cell).multipliedBy(2).plus(COMPILING);
    }
}
