package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.timing.internal.system.Scratch;
import org.jspecify.annotations.Nullable;

/** The one client of workers and programs. It runs cells in a warm worker JVM, and replaces the worker when it is lost or the algorithm changes. One thread uses it. */
public final class CellRunner implements AutoCloseable {
    /** A worker whose code is already compiled warms up for this fraction of the time on each further cell. */
    public static final int REWARM_DIVISOR = 3;

    /** The end of a batch is awaited without pauses, so that the worker never stands idle. */
    private static final int LAST_RUNS = 15;

    private final ExperimentPlan plan;
    private final String classPath;
    private final Function<Cell, Job> jobs;
    private final long warmNanos;
    private final Scratch scratch = new Scratch();
    private final ProblemFiles files = new ProblemFiles(scratch.root);
    private final Consumer<String> echo;
    /** Cells whose warm-up killed a worker. They go without, so that their runs get recorded. */
    private final Set<Cell> unwarmable = new HashSet<>();

    private final Set<Cell> warmed = new HashSet<>();

    private @Nullable WorkerProcess worker;
    private @Nullable Cell loaded;
    private boolean reused;

    /** The solver that the worker last ran, if that is a plug-in's. */
    private String plugged = "";

    /** Where programs' other output goes, if anywhere. */
    public @Nullable Path logs;

    /** Is told right after each run of a program, before its log is written. */
    public IOConsumer<Program> ran = unused -> {};

    /** With this build, and the experiment's files at the paths that {@code path} gives for them. */
    public CellRunner(ExperimentPlan plan, UnaryOperator<String> path, Consumer<String> echo) throws IOException {
        this(plan, Host.classPath(), cell -> plan.keptJob(cell, path), plan.experiment.get(Setting.WARMUP), echo);
    }

    public CellRunner(
            ExperimentPlan plan, String classPath, Function<Cell, Job> jobs, long warmNanos, Consumer<String> echo)
            throws IOException {
        this.plan = plan;
        this.classPath = classPath;
        this.jobs = jobs;
        this.warmNanos = warmNanos;
        this.echo = echo;
    }

    public void run(Cell cell, List<Integer> runs, IOBiConsumer<Integer, RunReply> sink) throws IOException {
        if (plan.program(cell).isPresent()) {
            for (int run : runs) {
                sink.accept(run, ofProgram(cell, plan.spec(cell), run));
            }
            return;
        }
        Dataset dataset = plan.dataset(cell.dataset());
        Duration timeout = plan.timeout(cell);
        int next = 0;
        int retried = -1;
        while (next < runs.size()) {
            try {
                WorkerProcess warm = warm(cell);
                warm.send(Request.RUN, runs.subList(next, runs.size()).toArray());
                for (; next < runs.size(); next++) {
                    if (runs.size() - next > LAST_RUNS) {
                        warm.letRepliesGather();
                    }
                    sink.accept(runs.get(next), RunReply.of(warm.receive(timeout), dataset, plan.budget(cell)));
                }
            } catch (WorkerProcess.Lost lost) {
                dropWorker();
                // Something else may have killed the JVM, so a crash gets a second try.
                if (lost.status.equals(Status.CRASHED) && retried != next) {
                    retried = next;
                } else {
                    sink.accept(runs.get(next++), RunReply.failed(lost.status, String.valueOf(lost.getMessage())));
                }
            }
        }
    }

    /** One run of the cell with other parameters, in whichever worker is at hand. */
    public RunReply once(Cell cell, SolverSpec spec, int run) throws IOException {
        if (plan.program(cell).isPresent()) {
            return ofProgram(cell, spec, run);
        }
        Job job = jobs.apply(cell).with(spec);
        try {
            // Only under a time budget does a cold JVM find less.
            if (cell.budget().isTime()) {
                WorkerProcess process = load(cell, job);
                if (warmed.add(cell)) {
                    warmUp(process, cell);
                }
            }
        } catch (WorkerProcess.Lost lost) {
            // The run itself will show whether this setting fails.
            dropWorker();
        }
        try {
            WorkerProcess process = load(cell, job);
            process.send(Request.RUN, run);
            return RunReply.of(process.receive(plan.timeout(cell)), plan.dataset(cell.dataset()), plan.budget(cell));
        } catch (WorkerProcess.Lost lost) {
            dropWorker();
            return RunReply.failed(lost.status, String.valueOf(lost.getMessage()));
        }
    }

    private RunReply ofProgram(Cell cell, SolverSpec spec, int run) throws IOException {
        Program program = plan.program(cell).orElseThrow();
        Job job = jobs.apply(cell).with(spec);
        long seed = Seeds.of(job.seed(), run);
        ProgramRun outcome = ProgramRun.of(program, job, plan.dataset(cell.dataset()), seed, plan.timeout(cell), files);
        ran.accept(program);
        if (!outcome.log().isEmpty() && logs != null) {
            String name = cell.describe().replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("(?<=.{60}).*", "");
            String file = name + "-" + Digests.shortHash(cell.key()).substring(0, 7) + "-" + run + ".log";
            Files.writeString(Files.createDirectories(logs).resolve(file), outcome.log());
        }
        return outcome.reply();
    }

    /** The series of an untimed run with the seed of run 1. */
    public List<SeriesPoint> observe(Cell cell) throws IOException {
        List<SeriesPoint> points = new ArrayList<>();
        try {
            // Nothing is timed, so another algorithm's worker will do.
            Iterator<String> words = load(cell, jobs.apply(cell)).ask(plan.timeout(cell), Request.OBSERVE);
            while (words.hasNext()) {
                String quantity = Wire.text(words.next());
                String line = Wire.text(words.next());
                double iteration = Double.parseDouble(words.next());
                points.add(new SeriesPoint(cell, quantity, line, iteration, Double.parseDouble(words.next())));
            }
        } catch (WorkerProcess.Lost lost) {
            dropWorker();
        }
        return points;
    }

    /** One run's seconds as a short trial suggests, or NaN if the trial tells nothing. */
    public double estimate(Cell cell, Duration trial) throws IOException {
        try {
            long nanos =
                    plan.program(cell).isPresent() ? -1 : load(cell).warmUp(trial.toNanos(), Duration.ofSeconds(10));
            return nanos < 0 ? Double.NaN : nanos / 1e9;
        } catch (WorkerProcess.Lost lost) {
            dropWorker();
            return Double.NaN;
        }
    }

    /** Warms a worker up for the cell, and gives the checksum of the dataset as that worker's build reads it. */
    public String checksum(Cell cell) throws IOException, WorkerProcess.Lost {
        return warm(cell).ask(WorkerProcess.LOADING, Request.CHECKSUM).next();
    }

    /** How long the present worker has waited for a core. */
    public long waitedNanos() {
        return worker == null ? 0 : worker.waitedNanos();
    }

    @Override
    public void close() {
        dropWorker();
        scratch.close();
    }

    /** The next request gets a fresh one. */
    public void dropWorker() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        loaded = null;
        warmed.clear();
    }

    private WorkerProcess warm(Cell cell) throws IOException, WorkerProcess.Lost {
        if (worker != null && cell.equals(loaded)) {
            return worker;
        }
        WorkerProcess process = load(cell);
        try {
            if (!unwarmable.contains(cell)) {
                warmUp(process, cell);
            }
            return process;
        } catch (WorkerProcess.Lost lost) {
            dropWorker();
            unwarmable.add(cell);
            return load(cell);
        }
    }

    private void warmUp(WorkerProcess process, Cell cell) throws WorkerProcess.Lost {
        process.warmUp(warmNanos / (reused ? REWARM_DIVISOR : 1), plan.timeout(cell));
    }

    private WorkerProcess load(Cell cell) throws IOException, WorkerProcess.Lost {
        // Another algorithm's profile would change how shared code is compiled.
        if (loaded == null || !loaded.algorithm().equals(cell.algorithm())) {
            dropWorker();
        }
        WorkerProcess process = load(cell, jobs.apply(cell));
        loaded = cell;
        return process;
    }

    /** Into any worker that has the cell's JVM and flags, unless a plug-in's other solver may have left something in it. */
    private WorkerProcess load(Cell cell, Job job) throws IOException, WorkerProcess.Lost {
        List<String> command = new ArrayList<>(plan.flags(cell));
        command.add(0, plan.jvm(cell).launcher());
        command.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-cp", classPath, WorkerMain.class.getName()));
        loaded = null;
        reused =
                worker != null && worker.command.equals(command) && (plugged.isEmpty() || plugged.equals(job.solver()));
        plugged = job.plugins().isEmpty() ? "" : job.solver();
        if (worker == null || !reused) {
            dropWorker();
            worker = new WorkerProcess(command, echo);
        }
        String work = files.add(plan, cell, job).encode();
        if (worker.ask(WorkerProcess.LOADING, Request.JOB, work).next().equals("false")) {
            throw new IOException("the solver of " + cell.describe() + " has gone missing");
        }
        return worker;
    }
}
