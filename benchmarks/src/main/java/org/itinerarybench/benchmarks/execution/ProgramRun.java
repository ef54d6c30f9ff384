package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.ProcessTree;
import org.itinerarybench.timing.internal.system.Scratch;
import org.jspecify.annotations.Nullable;

/** Runs programs, one at a time, and keeps the last dataset's instance file for the next run. */
public final class ProgramRun implements AutoCloseable {
    private static final long POLL_NANOS = 10_000_000;
    private static final int POLLS_BETWEEN_SEARCHES = 10;

    private @Nullable Scratch scratch;
    private @Nullable Dataset written;

    /** One run. Its stops are the problem's numbers, and its trace has times but no evaluations. */
    public record Outcome(
            Status status,
            String message,
            List<Integer> stops,
            double value,
            RunTrace trace,
            double millis,
            double cpuMillis,
            String log) {}

    /** Without a time budget, a program must end by itself before the timeout. */
    public Outcome run(
            Program program,
            Map<String, String> parameters,
            Dataset dataset,
            String source,
            Budget budget,
            long seed,
            Duration timeout)
            throws IOException {
        boolean clocked = budget.kind() == Budget.Kind.TIME;
        long limit = clocked ? budget.amount() : timeout.toNanos();
        Map<String, String> values = new HashMap<>(parameters);
        values.putAll(Map.of(
                "source",
                Path.of(source).toAbsolutePath().toString(),
                "seed",
                Long.toString(seed),
                "seed32",
                Long.toString(seed & Integer.MAX_VALUE),
                "seconds",
                BigDecimal.valueOf(limit, 9).stripTrailingZeros().toPlainString(),
                "evaluations",
                Long.toString(budget.kind() == Budget.Kind.EVALUATIONS ? budget.amount() : 0),
                "iterations",
                Long.toString(budget.kind() == Budget.Kind.ITERATIONS ? budget.amount() : 0)));
        if (program.uses("instance")) {
            values.put("instance", instance(dataset).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(program.words(values))
                .directory(program.directory().toFile());
        // What Python holds back in its buffer would be lost when it is stopped.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        long start = System.nanoTime();
        ProgramOutput output = new ProgramOutput(dataset, start, limit);
        try (ProcessTree tree = new ProcessTree(builder)) {
            List<Thread> readers = List.of(
                    output.follow(tree.root.getInputStream(), true), output.follow(tree.root.getErrorStream(), false));
            boolean ended = await(tree, output, start + limit);
            double millis = (System.nanoTime() - start) / 1e6;
            tree.watch(true);
            tree.stop();
            for (Thread reader : readers) {
                reader.join(1000);
            }
            if (ended && tree.root.exitValue() != 0) {
                Children.unlessStopping();
                return output.outcome(
                        Status.CRASHED,
                        "It ended with exit code " + tree.root.exitValue() + ".",
                        millis,
                        tree.cpuMillis());
            }
            return output.outcome(
                    ended || clocked ? null : Status.TIMEOUT,
                    "It was stopped after " + Amounts.text(timeout)
                            + ". If it needs longer, raise --timeout and add --retry-failed.",
                    millis,
                    tree.cpuMillis());
        } catch (IOException e) {
            return output.outcome(Status.CRASHED, "It cannot be started: " + e.getMessage(), Double.NaN, Double.NaN);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
        scratch = null;
        written = null;
    }

    /** Returns whether it ended by itself. */
    private static boolean await(ProcessTree tree, ProgramOutput output, long end) throws InterruptedException {
        for (int poll = 1; System.nanoTime() < end && output.flaw().isEmpty(); poll++) {
            if (tree.root.waitFor(Math.min(POLL_NANOS, end - System.nanoTime()), TimeUnit.NANOSECONDS)) {
                return true;
            }
            tree.watch(poll % POLLS_BETWEEN_SEARCHES == 0);
        }
        return false;
    }

    private Path instance(Dataset dataset) throws IOException {
        if (scratch == null) {
            scratch = new Scratch();
        }
        Path file = scratch.root.resolve("instance.json");
        if (!dataset.equals(written) || !Files.exists(file)) {
            InstanceJson.write(dataset, file);
            written = dataset;
        }
        return file;
    }
}
