package org.itinerarybench.benchmarks.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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
import org.itinerarybench.timing.internal.jmh.Turnstile;
import org.jspecify.annotations.Nullable;

/** Runs solvers in a JVM of their own, so that one that hangs or eats all memory can be killed. It obeys lines on the port that it is given. */
public record WorkerMain(OutputStream out, Job job, Algorithm algorithm, Problem problem, Budget budget) {
    private static final int MAX_MESSAGE = 400;
    private static final int MAX_KEPT_VENUES = 300;
    private static final int MAX_KEPT_DATASETS = 32;

    /** Tuning comes back to the same few datasets at every run. */
    private static final Map<List<Object>, SoftReference<Problem>> LOADED = new HashMap<>();

    public static void main(String[] args) throws IOException, InterruptedException {
        // Threads that a solver has left would keep this JVM alive, and the harness waiting.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(Failures.describe(failure));
            Runtime.getRuntime().halt(1);
        });
        Socket harness = new Socket(Turnstile.address(), Integer.parseInt(args[0]));
        harness.setTcpNoDelay(true);
        OutputStream out = harness.getOutputStream();
        BlockingQueue<String> commands = listen(harness.getInputStream());
        WorkerMain worker = null;
        while (true) {
            // A solver may have left this thread interrupted.
            boolean unused = Thread.interrupted();
            List<String> command = Wire.words(commands.take());
            switch (Request.valueOf(command.get(0))) {
                case JOB -> {
                    // Lets go of the last dataset before the next is loaded.
                    worker = null;
                    worker = load(out, Job.decode(command.get(1)));
                }
                case WARM ->
                    reply(out, Status.OK, List.of(requireNonNull(worker).warmUp(Long.parseLong(command.get(1)))));
                case OBSERVE -> reply(out, Status.OK, requireNonNull(worker).observe());
                case CHECKSUM -> requireNonNull(worker).checksum();
                case RUN -> {
                    for (String run : command.subList(1, command.size())) {
                        requireNonNull(worker).run(Integer.parseInt(run));
                    }
                }
            }
        }
    }

    /** Reads commands on another thread, which ends this JVM as soon as the harness is gone, whatever the solver is doing. */
    private static BlockingQueue<String> listen(InputStream harness) {
        BlockingQueue<String> commands = new LinkedBlockingQueue<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(harness, UTF_8));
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
            WorkerMain worker = job.algorithm()
                    .map(algorithm -> new WorkerMain(out, job, algorithm, problemOf(job), Budget.parse(job.budget())))
                    .orElse(null);
            reply(out, Status.OK, List.of(worker != null));
            return worker;
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            fail(out, Status.ERROR, e);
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

    /** Runs for a while, and returns an estimate of one run's nanoseconds, or -1 if it has none. */
    private long warmUp(long nanos) {
        long end = System.nanoTime() + nanos;
        double estimate = -1;
        for (int run = -1; System.nanoTime() < end; run--) {
            try {
                // A run that is cut off takes branches that none has taken, and the JIT then throws its code away. So
                // only one that is far too long may be.
                Result result = algorithm
                        .withTimeLimit(Duration.ofNanos(end - System.nanoTime() + (estimate < 0 ? 0 : nanos)))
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
    private void checksum() throws IOException {
        try {
            reply(out, Status.OK, List.of(job.dataset().checksum()));
        } catch (RuntimeException | LinkageError e) {
            fail(out, Status.ERROR, e);
        }
    }

    private void run(int run) throws IOException {
        List<Object> words = new ArrayList<>();
        try {
            long start = System.nanoTime();
            Result result = algorithm.run(problem, budget, Seeds.of(job.seed(), run));
            long nanos = System.nanoTime() - start;
            int[] stops = result.stops();
            Collections.addAll(words, result.evaluations(), result.iterations(), nanos, result.claimedOptimal());
            words.add(stops.length);
            for (int stop : stops) {
                words.add(stop);
            }
            for (Improvement step : result.improvements()) {
                Collections.addAll(words, step.evaluations(), step.nanos(), Double.doubleToLongBits(step.value()));
            }
            reply(out, Status.OK, words);
        } catch (InvalidItineraryException e) {
            fail(out, Status.INVALID, e);
        } catch (Throwable e) {
            fail(out, e instanceof OutOfMemoryError ? Status.OUT_OF_MEMORY : Status.ERROR, e);
        }
    }

    private List<Object> observe() {
        List<Object> words = new ArrayList<>();
        try {
            Result result = algorithm.observed().run(problem, budget, Seeds.of(job.seed(), 1));
            for (Series series : result.series()) {
                String name = Wire.word(series.quantity()) + " " + Wire.word(series.line());
                series.points().forEach(point -> Collections.addAll(words, name, point.iteration(), point.value()));
            }
            return words;
        } catch (RuntimeException | Error e) {
            // Run 1 has the same seed, and will record what is wrong.
            return List.of();
        }
    }

    private static void fail(OutputStream out, Status status, Throwable failure) throws IOException {
        String text = Failures.describe(failure);
        String brief = text.length() > MAX_MESSAGE
                ? text.substring(0, MAX_MESSAGE / 2) + " ... " + text.substring(text.length() - MAX_MESSAGE / 2)
                : text;
        reply(out, status, List.of(Wire.word(brief)));
    }

    private static void reply(OutputStream out, Status status, List<?> words) throws IOException {
        out.write(Wire.line(status.word(), words).getBytes(UTF_8));
    }
}
