package org.itinerarybench.benchmarks.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.jspecify.annotations.Nullable;

/** Reads what a program prints. It scores each itinerary and keeps the best; other lines go to a log. Thread-safe. */
final class ProgramOutput {
    private static final String PREFIX = "stops:";
    private static final int MAX_LINE = 1 << 20;
    private static final int MAX_LOG = 1 << 16;
    private static final long MAX_BYTES = 256L << 20;

    private final Dataset dataset;
    private final long start;
    private final long limit;
    private final StringBuilder log = new StringBuilder();
    private final AtomicLong bytes = new AtomicLong();
    private final RunTrace trace = new RunTrace();
    private @Nullable List<Integer> stops;
    private double best = Double.NaN;
    private String flaw = "";
    private String lastLine = "";
    private boolean closed;

    /** What comes later than {@code limit} nanoseconds after {@code start} does not count. */
    ProgramOutput(Dataset dataset, long start, long limit) {
        this.dataset = dataset;
        this.start = start;
        this.limit = limit;
    }

    /** Starts reading a stream to its end. A line without its line break may be cut off, and counts only if the program ended in time. */
    Thread follow(InputStream stream, boolean itineraries) {
        Thread reader = new Thread(
                () -> {
                    ByteArrayOutputStream line = new ByteArrayOutputStream();
                    try (InputStream in = new BufferedInputStream(stream)) {
                        for (int next = in.read(); next >= 0; next = in.read()) {
                            if (next == '\n' || line.size() == MAX_LINE) {
                                take(line, itineraries && next == '\n');
                            } else {
                                line.write(next);
                            }
                        }
                        take(line, itineraries);
                    } catch (IOException e) {
                        // The program was stopped.
                    }
                },
                "program output");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    /** Why the run cannot count, whatever else it prints. */
    synchronized Optional<String> flaw() {
        return !flaw.isEmpty()
                ? Optional.of(flaw)
                : bytes.get() > MAX_BYTES
                        ? Optional.of("It printed more than the limit of " + (MAX_BYTES >> 20) + " MB. Print less.")
                        : Optional.empty();
    }

    /** Ends the reading. {@code failure} is null if nothing was wrong with how the program ended. */
    synchronized ProgramRun.Outcome outcome(@Nullable Status failure, String ending, double millis, double cpuMillis) {
        closed = true;
        Status status = flaw().isPresent()
                ? (flaw.isEmpty() ? Status.ERROR : Status.INVALID)
                : failure != null
                        ? failure
                        : stops != null ? Status.OK : millis >= limit / 1e6 ? Status.TIMEOUT : Status.INVALID;
        String message = flaw().orElse((failure != null
                                ? ending
                                : "It printed no itinerary in time. Print \"" + PREFIX
                                        + " ID ID\" on standard output, and flush it.")
                        + " " + lastLine)
                .strip();
        return new ProgramRun.Outcome(
                status,
                status.equals(Status.OK) ? "" : message,
                requireNonNullElse(stops, List.of()),
                best,
                trace,
                millis,
                cpuMillis,
                log.toString());
    }

    private void take(ByteArrayOutputStream buffer, boolean itineraries) {
        long nanos = System.nanoTime() - start;
        String line = buffer.toString(UTF_8).strip();
        bytes.addAndGet(buffer.size() + 1L);
        buffer.reset();
        if (itineraries && line.startsWith(PREFIX)) {
            score(line.substring(PREFIX.length()).strip(), nanos);
        } else if (!line.isEmpty()) {
            note(line);
        }
    }

    private synchronized void note(String line) {
        lastLine = Suggestions.quote(line);
        log.append(log.length() < MAX_LOG ? line.substring(0, Math.min(line.length(), MAX_LOG)) + "\n" : "");
    }

    private synchronized void score(String text, long nanos) {
        if (closed || nanos > limit || !flaw.isEmpty()) {
            return;
        }
        try {
            Journey journey = Journey.parse(dataset, text);
            if (!journey.evaluation().feasible()) {
                flaw = "It printed an itinerary that is infeasible: " + journey.reason() + ".";
            } else if (stops == null || journey.evaluation().value() > best) {
                stops = journey.stops();
                best = journey.evaluation().value();
                trace.add(0, nanos / 1e6, best);
            }
        } catch (BadInputException e) {
            flaw = "It printed stops that cannot be read: " + e.getMessage();
        }
    }
}
