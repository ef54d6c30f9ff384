package org.itinerarybench.benchmarks.execution;

import java.io.InputStream;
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

    private static final int MAX_LOG = 1 << 16;
    private static final long MAX_BYTES = 256L << 20;

    private final Dataset dataset;
    private final long start;
    private final long limit;
    private final StringBuilder log = new StringBuilder();
    private final RunTrace trace = new RunTrace();
    private long bytes;
    private @Nullable Journey best;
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
        return OutputLines.follow(
                stream, (line, size, whole) -> take(line, size, itineraries && whole, System.nanoTime() - start));
    }

    /** Whether the run cannot count, whatever else it prints. */
    synchronized boolean flawed() {
        return !flaw.isEmpty() || bytes > MAX_BYTES;
    }

    /** Ends the reading, if nothing was wrong with how the program ended. */
    synchronized ProgramRun best(double millis, double cpuMillis) {
        if (best == null || flawed()) {
            String advice = "Print \"" + PREFIX + " ID ID\" on standard output, and flush it.";
            Status status = millis >= limit / 1e6 ? Status.TIMEOUT : Status.INVALID;
            return failed(status, "It printed no itinerary in time. " + advice);
        }
        double value = best.evaluation().value();
        return end(new RunReply(Status.OK, "", value, Double.NaN, millis, best.stored(), false, trace, cpuMillis));
    }

    /** Ends the reading. A flaw in what it printed goes before how it ended. */
    synchronized ProgramRun failed(Status status, String ending) {
        if (!flaw.isEmpty()) {
            return end(RunReply.failed(Status.INVALID, flaw.strip()));
        }
        String flood = "It printed more than the limit of " + (MAX_BYTES >> 20) + " MB. Print less.";
        String last = (ending + " " + lastLine).strip();
        return end(flawed() ? RunReply.failed(Status.ERROR, flood) : RunReply.failed(status, last));
    }

    private ProgramRun end(RunReply reply) {
        closed = true;
        return new ProgramRun(reply, log.toString());
    }

    private synchronized void take(String line, int size, boolean itineraries, long nanos) {
        bytes += size;
        if (itineraries && line.startsWith(PREFIX)) {
            score(line.substring(PREFIX.length()).strip(), nanos);
        } else if (!line.isEmpty()) {
            lastLine = Suggestions.quote(line);
            log.append(log.length() < MAX_LOG ? line.substring(0, Math.min(line.length(), MAX_LOG)) + "\n" : "");
        }
    }

    private void score(String text, long nanos) {
        if (closed || nanos > limit || !flaw.isEmpty()) {
            return;
        }
        try {
            Journey journey = Journey.parse(dataset, text);
            if (!journey.evaluation().feasible()) {
                flaw = "It printed an itinerary that is infeasible: " + journey.reason() + ".";
            } else if (best == null
                    || journey.evaluation().value() > best.evaluation().value()) {
                best = journey;
                trace.add(0, nanos / 1e6, journey.evaluation().value());
            }
        } catch (BadInputException e) {
            flaw = "It printed stops that cannot be read: " + e.getMessage();
        }
    }
}
