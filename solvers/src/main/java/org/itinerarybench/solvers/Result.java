package org.itinerarybench.solvers;

import java.time.Duration;
import java.util.List;

/** What one run found and spent. Immutable. */
public final class Result {
    private final int[] stops;
    private final Evaluation evaluation;
    private final long evaluations;
    private final long iterations;
    private final long nanos;
    private final boolean claimedOptimal;
    private final Trace trace;
    private final List<Series> series;

    Result(
            int[] stops,
            Evaluation evaluation,
            long evaluations,
            long iterations,
            long nanos,
            boolean claimedOptimal,
            Trace trace,
            List<Series> series) {
        this.stops = stops;
        this.evaluation = evaluation;
        this.evaluations = evaluations;
        this.iterations = iterations;
        this.nanos = nanos;
        this.claimedOptimal = claimedOptimal;
        this.trace = trace;
        this.series = List.copyOf(series);
    }

    /** The best itinerary, without the start. Over several days, {@link Problem#NEXT_DAY} separates them. */
    public int[] stops() {
        return stops.clone();
    }

    /** The plain evaluator's verdict on {@link #stops()}. */
    public Evaluation evaluation() {
        return evaluation;
    }

    public double value() {
        return evaluation.value();
    }

    public long evaluations() {
        return evaluations;
    }

    public long iterations() {
        return iterations;
    }

    public Duration runtime() {
        return Duration.ofNanos(nanos);
    }

    /** Whether the solver says that it proved this itinerary optimal. */
    public boolean claimedOptimal() {
        return claimedOptimal;
    }

    public List<Improvement> improvements() {
        return trace.improvements();
    }

    /** What the solver published; empty unless the run was {@link Algorithm#observed()}. */
    public List<Series> series() {
        return series;
    }
}
