package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.ProcessTree;

/** One run of a program: its reply, whose trace has times but no evaluations, and what else it printed. */
public record ProgramRun(RunReply reply, String log) {
    private static final long POLL_NANOS = 10_000_000;
    private static final int POLLS_BETWEEN_SEARCHES = 10;

    /** Without a time budget, a program must end by itself before the timeout. */
    public static ProgramRun of(
            Program program, Job job, Dataset dataset, long seed, Duration timeout, ProblemFiles files)
            throws IOException {
        Budget budget = Budget.parse(job.budget());
        boolean clocked = budget.kind() == Budget.Kind.TIME;
        long limit = clocked ? budget.amount() : timeout.toNanos();
        Map<String, String> values = new HashMap<>(job.parameters());
        values.put("source", Path.of(job.source()).toAbsolutePath().toString());
        values.put("seed", Long.toString(seed));
        values.put("seed32", Long.toString(seed & Integer.MAX_VALUE));
        values.put("seconds", BigDecimal.valueOf(limit, 9).stripTrailingZeros().toPlainString());
        values.put("evaluations", Long.toString(budget.kind() == Budget.Kind.EVALUATIONS ? budget.amount() : 0));
        values.put("iterations", Long.toString(budget.kind() == Budget.Kind.ITERATIONS ? budget.amount() : 0));
        if (program.uses("instance")) {
            values.put("instance", files.instance(dataset).toString());
        }
        ProcessBuilder builder;
        try {
            builder = Children.in(program.directory(), ProcessTree.apart(program.words(values)));
        } catch (BadInputException gone) {
            return new ProgramRun(RunReply.failed(Status.CRASHED, String.valueOf(gone.getMessage())), "");
        }
        // What Python holds back in its buffer would be lost when it is stopped.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        long start = System.nanoTime();
        ProgramOutput output = new ProgramOutput(dataset, start, limit);
        try (ProcessTree tree = new ProcessTree(builder)) {
            tree.root.getOutputStream().close();
            List<Thread> readers = List.of(
                    output.follow(tree.root.getInputStream(), true), output.follow(tree.root.getErrorStream(), false));
            boolean ended = await(tree, output, start + limit);
            double millis = (System.nanoTime() - start) / 1e6;
            tree.watch(true);
            tree.stop();
            readers.forEach(OutputLines::finish);
            if (ended && tree.root.exitValue() != 0) {
                Children.unlessStopping();
                return output.failed(Status.CRASHED, "It ended with exit code " + tree.root.exitValue() + ".");
            }
            return ended || clocked
                    ? output.best(millis, tree.cpuMillis())
                    : output.failed(Status.TIMEOUT, WorkerProcess.stoppedAfter(timeout));
        } catch (IOException e) {
            return output.failed(Status.CRASHED, "It cannot be started: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }

    /** Returns whether it ended by itself. */
    private static boolean await(ProcessTree tree, ProgramOutput output, long end) throws InterruptedException {
        for (int poll = 1; System.nanoTime() < end && !output.flawed(); poll++) {
            if (tree.root.waitFor(Math.min(POLL_NANOS, end - System.nanoTime()), TimeUnit.NANOSECONDS)) {
                return true;
            }
            tree.watch(poll % POLLS_BETWEEN_SEARCHES == 0);
        }
        return false;
    }
}
