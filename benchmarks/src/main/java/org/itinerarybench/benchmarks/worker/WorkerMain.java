package org.itinerarybench.benchmarks.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Improvement;
import org.itinerarybench.solvers.InvalidItineraryException;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Result;
import org.itinerarybench.solvers.Series;
import org.jspecify.annotations.Nullable;

/** Runs solvers in a JVM of their own, so that one that hangs or eats all memory can be killed. It obeys lines on standard input. */
public final class WorkerMain {

    private static final int MAX_MESSAGE = 400;
    private static final int MAX_KEPT_VENUES = 300;
    private static final int MAX_KEPT_DATASETS = 32;

    /** Tuning comes back to the same few datasets at every run. */
    private static final Map<List<Object>, SoftReference<Problem>> LOADED = new HashMap<>();

    private final OutputStream out;
    private final Job job;

    private final Problem problem;
    private final Algorithm algorithm;
    private final Budget budget;

    private WorkerMain(OutputStream out, Job job, Algorithm algorithm) {
        this.out = out;
        this.job = job;
        this.problem = problemOf(job);
        this.algorithm = algorithm;
        this.budget = Budget.parse(job.budget());
    }

    public static void main(String[] args) throws IOException {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err);
        BlockingQueue<String> commands = listen();
        WorkerMain worker = null;
        while (true) {
            List<String> command = next(commands);
            if (Request.valueOf(command.get(0)) == Request.JOB) {
                // Lets go of the last dataset before the next is loaded.
                worker = null;
                worker = load(out, Job.decode(command.get(1)));
            } else {
                requireNonNull(worker).obey(command);
            }
        }
    }

    /** Reads commands on another thread, which ends this JVM as soon as the harness is gone, whatever the solver is doing. */
    private static BlockingQueue<String> listen() {
        BlockingQueue<String> commands = new LinkedBlockingQueue<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.setIn(InputStream.nullInputStream());
        Thread listener = new Thread(() -> {
            try {
                in.lines().forEach(commands::add);
            } finally {
                Runtime.getRuntime().halt(0);
            }
        });

        listener.setDaemon(true);
        listener.start();
        return commands;
    }

    private static @Nullable WorkerMain load(OutputStream out, Job job) throws IOException {
        try {
            Optional<Algorithm> algorithm = job.algorithm();
            WorkerMain worker = algorithm.isEmpty() ? null : new WorkerMain(out, job, algorithm.get());
            reply(out, new Reply(worker == null ? Reply.Kind.ABSENT : Reply.Kind.DONE, List.of()));
            return worker;
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            reply(out, failed(Status.ERROR, e));
            return null;
        }
    }

    private static Problem problemOf(Job job) {
        List<Object> key = List.of(job.source(), job.options());
        Problem problem =
                Optional.ofNullable(LOADED.get(key)).map(SoftReference::get).orElseGet(job::problem);
        // A large one would leave less heap to the runs on the next.
        if (problem.venues() <= MAX_KEPT_VENUES) {
            LOADED.put(key, new SoftReference<>(problem));
        }
        if (LOADED.size() > MAX_KEPT_DATASETS) {
            LOADED.clear();
        }
        return problem;
    }

    private static List<String> next(BlockingQueue<String> commands) {
        try {
            return Wire.words(commands.take());
        } catch (InterruptedException e) {
            throw new IllegalStateException("Interrupted", e);
        }
    }

    private void obey(List<String> command) throws IOException {
        switch (Request.valueOf(command.get(0))) {
            case WARM -> reply(out, Reply.done(warmUp(Long.parseLong(command.get(1)))));
            case OBSERVE -> observe();
            case CHECKSUM -> reply(out, checksum());
            case RUN -> {
                for (String run : command.subList(1, command.size())) {
                    reply(out, run(Integer.parseInt(run)));
                }
            }
            default -> throw new IllegalArgumentException(command.get(0));
        }
    }

    /** Runs for a while, and returns an estimate of one run's nanoseconds, or -1 if it has none. */
    private long warmUp(long nanos) {
        long end = System.nanoTime() + nanos;
        double estimate = -1;
        for (int run = -1; System.nanoTime() < end; run--) {
            try {
                Result result = algorithm
                        .withTimeLimit(Duration.ofNanos(end - System.nanoTime()))
                        .run(problem, budget, Seeds.of(job.seed(), run));
                long took = result.runtime().toNanos();
                long spent = budget.kind() == Budget.Kind.EVALUATIONS ? result.evaluations() : result.iterations();
                if (System.nanoTime() < end) {
                    estimate = estimate < 0 ? took : 0.8 * estimate + 0.2 * took;
                } else if (estimate < 0 && budget.kind() != Budget.Kind.NATIVE && spent > 0) {
                    estimate =
                            (double) budget.amount() * (budget.kind() == Budget.Kind.TIME ? 1 : took / (double) spent);
                }
            } catch (RuntimeException | Error e) {
                // The measured runs will record what is wrong.
                break;
            }
        }
        return (long) estimate;
    }

    /** As this build's own readers load the dataset. */
    private Reply checksum() {
        try {
            return Reply.done(job.dataset().checksum());
        } catch (RuntimeException | LinkageError e) {
            return failed(Status.ERROR, e);
        }
    }

    private Reply run(int run) {
        try {
            long start = System.nanoTime();
            Result result = algorithm.run(problem, budget, Seeds.of(job.seed(), run));
            long nanos = System.nanoTime() - start;
            StringBuilder line = new StringBuilder()
                    .append(result.evaluations())
                    .append(' ')
                    .append(result.iterations())
                    .append(' ')
                    .append(nanos)
                    .append(' ')
                    .append(result.claimedOptimal());
            int[] stops = result.stops();
            line.append(' ').append(stops.length);
            for (int stop : stops) {
                line.append(' ').append(stop);
            }
            for (Improvement step : result.improvements()) {
                line.append(' ')
                        .append(step.evaluations())
                        .append(' ')
                        .append(step.nanos())
                        .append(' ')
                        .append(Double.doubleToLongBits(step.value()));
            }
            return Reply.done(line);
        } catch (Throwable e) {
            Status status = e instanceof InvalidItineraryException
                    ? Status.INVALID
                    : e instanceof OutOfMemoryError ? Status.OUT_OF_MEMORY : Status.ERROR;
            return failed(status, e);
        }
    }

    private void observe() throws IOException {
        StringBuilder line = new StringBuilder();
        try {
            for (Series series : algorithm
                    .observed()
                    .run(problem, budget, Seeds.of(job.seed(), 1))
                    .series()) {
                String name = " " + Wire.word(series.quantity()) + " " + Wire.word(series.line()) + " ";
                series.points()
                        .forEach(point -> line.append(name)
                                .append(point.iteration())
                                .append(' ')
                                .append(point.value()));
            }
        } catch (RuntimeException | Error e) {
            // Run 1 has the same seed, and will record what is wrong.
            line.setLength(0);
        }
        reply(out, Reply.done(line.toString().strip()));
    }

    private static Reply failed(Status status, Throwable failure) {
        String text = Failures.describe(failure);
        String brief = text.length() > MAX_MESSAGE
                ? text.substring(0, MAX_MESSAGE / 2) + " ... " + text.substring(text.length() - MAX_MESSAGE / 2)
                : text;
        return new Reply(Reply.Kind.FAILED, List.of(status.word(), Wire.word(brief)));
    }

    private static void reply(OutputStream out, Reply reply) throws IOException {
        out.write((Wire.MARK + reply.line() + "\n").getBytes(UTF_8));
    }
}
