package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.Reply;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.timing.internal.system.SystemThreads;

/** A JVM for each build, for one cell's seeded runs. Index 0 is the old build and 1 the new. */
final class Duet implements AutoCloseable {

    private final List<WorkerProcess> workers = new ArrayList<>();
    private final Random random;
    private final Duration timeout;

    private int speaking;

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

    /** How long the two have waited for a core so far. */
    long waitedNanos() {
        return workers.stream()
                .mapToLong(worker -> SystemThreads.waitedNanos(SystemThreads.named(worker.pid(), "java")))
                .sum();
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

    @Override
    public void close() {
        workers.forEach(WorkerProcess::close);
    }
}
