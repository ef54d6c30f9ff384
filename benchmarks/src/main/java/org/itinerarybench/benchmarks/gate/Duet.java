package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.benchmarks.process.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.Reply;
import org.itinerarybench.benchmarks.worker.Request;

/** A fresh pair of JVMs, one for each build, that take turns at one cell. Index 0 is the old build and 1 the new. */
final class Duet implements AutoCloseable {
    private static final long MIN_WARM_NANOS = 300_000_000;
    private static final long MAX_WARM_NANOS = 2_500_000_000L;
    /** The warm-up ends once neither JIT compiler has worked for this long. */
    private static final long QUIET_NANOS = 150_000_000;

    private static final int QUIET_COMPILE_MILLIS = 3;
    private static final long MEASURE_NANOS = 600_000_000;
    private static final int MIN_TURNS = 5;
    /** Without pinning only the fastest turn is steady, and finding it takes longer. */
    private static final int UNPINNED_FACTOR = 3;

    private final List<WorkerProcess> workers = new ArrayList<>();
    private final Random random;
    private final Duration timeout;

    private int speaking;

    /** One pair's new-over-old ratio, the old build's milliseconds for a run, and both builds' bytes for a run. */
    record Measurement(double ratio, double oldMillis, double oldBytes, double newBytes, boolean pinned) {}

    Duet(List<List<String>> commands, Random random, Duration timeout, Consumer<String> echo) throws IOException {
        this.random = random;
        this.timeout = timeout;
        int first = random.nextInt(2);
        workers.add(new WorkerProcess(commands.get(first), echo));
        workers.add(1 - first, new WorkerProcess(commands.get(1 - first), echo));
    }

    /** The side that was heard from last, and so the one to blame for a loss. */
    int speaking() {
        return speaking;
    }

    void load(List<Job> jobs) throws WorkerProcess.Lost {
        for (int side = 0; side < 2; side++) {
            workers.get(side).send(Request.JOB, jobs.get(side).encode());
        }
        for (speaking = 0; speaking < 2; speaking++) {
            workers.get(speaking).loaded();
        }
    }

    /** Each side's checksum of the dataset, as its own readers load it. */
    List<String> checksums() throws WorkerProcess.Lost {
        return both(Request.CHECKSUM).stream()
                .map(reply -> reply.words().get(0))
                .toList();
    }

    /** Warms both up for the seeded runs. */
    void warm(long nanos) throws WorkerProcess.Lost {
        both(Request.WARM, nanos);
    }

    /** Both sides' replies for one seeded run. Under a time budget they must not run at once. */
    List<Reply> run(int run, boolean oneAtATime) throws WorkerProcess.Lost {
        if (!oneAtATime) {
            return both(Request.RUN, run);
        }
        int first = random.nextInt(2);
        List<Reply> replies = new ArrayList<>(List.of(ask(first, Request.RUN, run)));
        replies.add(1 - first, ask(1 - first, Request.RUN, run));
        return replies;
    }

    /** Warms both up, then times turns of {@code seeds} runs in random order. */
    Measurement measure(int seeds) throws WorkerProcess.Lost {
        both(Request.JMH, seeds);
        // The first turn includes JMH's start, which is no warm-up.
        both(Request.TURN);
        warmUp();
        boolean pinned = Affinity.pin(workers.stream().map(WorkerProcess::pid).toList());
        List<double[]> turns = new ArrayList<>();
        long end = System.nanoTime() + MEASURE_NANOS * (pinned ? 1 : UNPINNED_FACTOR);
        while (turns.size() < MIN_TURNS || System.nanoTime() < end) {
            double[] millis = new double[2];
            int first = random.nextInt(2);
            millis[first] = ask(first, Request.TURN).number(0);
            millis[1 - first] = ask(1 - first, Request.TURN).number(0);
            turns.add(millis);
        }
        double ratio = pinned
                ? Math.exp(median(turns, turn -> Math.log(turn[1] / turn[0])))
                : fastest(turns, 1) / fastest(turns, 0);
        List<Reply> bytes = both(Request.BYTES, seeds);
        return new Measurement(
                ratio,
                median(turns, turn -> turn[0]),
                bytes.get(0).number(0),
                bytes.get(1).number(0),
                pinned);
    }

    /** In lockstep, so that both have done the same work, and at once, to save time. */
    private void warmUp() throws WorkerProcess.Lost {
        long start = System.nanoTime();
        long quietSince = start;
        long compiled = 0;
        for (long now = start;
                now - start < MIN_WARM_NANOS || (now - quietSince < QUIET_NANOS && now - start < MAX_WARM_NANOS);
                now = System.nanoTime()) {
            long total = both(Request.TURN).stream()
                    .mapToLong(reply -> (long) reply.number(1))
                    .sum();
            if (total > compiled + QUIET_COMPILE_MILLIS * 2) {
                compiled = total;
                quietSince = System.nanoTime();
            }
        }
    }

    private List<Reply> both(Request request, Object... arguments) throws WorkerProcess.Lost {
        workers.forEach(worker -> worker.send(request, arguments));
        return List.of(hear(0), hear(1));
    }

    private Reply ask(int side, Request request, Object... arguments) throws WorkerProcess.Lost {
        workers.get(side).send(request, arguments);
        return hear(side);
    }

    private Reply hear(int side) throws WorkerProcess.Lost {
        speaking = side;
        return workers.get(side).receive(timeout);
    }

    private static double median(List<double[]> turns, ToDoubleFunction<double[]> value) {
        return StatUtils.percentile(turns.stream().mapToDouble(value).toArray(), 50);
    }

    private static double fastest(List<double[]> turns, int side) {
        return turns.stream().mapToDouble(turn -> turn[side]).min().orElseThrow();
    }

    @Override
    public void close() {
        workers.forEach(WorkerProcess::close);
    }
}
