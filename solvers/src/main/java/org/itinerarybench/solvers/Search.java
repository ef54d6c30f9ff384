package org.itinerarybench.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One run as its solver sees it: the random generator, the parameters, the budget and the place to report itineraries.
 * Not thread-safe.
 *
 * <pre>{@code
 * for (int i = 0; i < search.get(TRIES) && search.nextIteration(); i++) {
 *     search.evaluate(candidate(problem, search.random()));
 * }
 * }</pre>
 *
 * <p>A solver that evaluates several itineraries in one iteration checks {@link #exhausted()} before each.
 */
public final class Search {

    private final Algorithm algorithm;
    private final Budget budget;
    private final Rng random;
    private final Evaluator evaluator;
    private final @Nullable SeriesRecorder recorder;
    private final long start = System.nanoTime();
    private final long maxEvaluations;
    private final long maxIterations;
    // Two, because iterations can be slow while evaluations are quick.
    private final Deadline evaluationDeadline;
    private final Deadline iterationDeadline;
    private final Trace trace = new Trace();
    private int[] bestStops = new int[16];
    private int bestLength;
    private double best;
    private long evaluations;
    private long iterations;
    private long spentAtRestart;
    private long evaluationsAtRefusal = -1;
    private boolean over;
    private boolean claimedOptimal;

    Search(Problem problem, Algorithm algorithm, Budget budget, long seed, long timeLimit, boolean observed) {

        this.algorithm = algorithm;
        this.budget = budget;
        this.random = new Rng(seed);
        this.evaluator = new Evaluator(problem);
        this.recorder = observed ? new SeriesRecorder() : null;
        this.maxEvaluations = limit(budget, Budget.Kind.EVALUATIONS);
        this.maxIterations = limit(budget, Budget.Kind.ITERATIONS);
        long nanos = Math.min(timeLimit, limit(budget, Budget.Kind.TIME));
        int maxStride = budget.kind() == Budget.Kind.TIME ? 16 : 256;
        this.evaluationDeadline = new Deadline(start, nanos, maxStride);
        this.iterationDeadline = new Deadline(start, nanos, maxStride);
        this.best = problem.value(0, 0, 0, 0);
    }

    private static long limit(Budget budget, Budget.Kind kind) {
        return budget.kind() == kind ? budget.amount() : Long.MAX_VALUE;
    }

    public Rng random() {
        return random;
    }

    public <T> T get(Parameter<T> parameter) {
        return algorithm.get(parameter);
    }

    public Budget budget() {
        return budget;
    }

    /** Whether the solver must return without evaluating anything more. */
    public boolean exhausted() {
        return exhausted(evaluationDeadline);
    }

    private boolean exhausted(Deadline deadline) {
        if (evaluations >= maxEvaluations || deadline.passed()) {
            over = true;
        }
        return over;
    }

    /** Starts an iteration, or returns false when the budget allows no more. At least one evaluation is then left. */
    public boolean nextIteration() {
        if (iterations >= maxIterations) {
            return refuseIteration();
        }
        if (exhausted(iterationDeadline)) {
            return false;
        }
        iterations++;
        return true;
    }

    /** Evaluations between two refusals are an iteration that the solver took anyway. It counts, so that the overrun shows. */
    private boolean refuseIteration() {
        iterations += evaluationsAtRefusal >= 0 && evaluations > evaluationsAtRefusal ? 1 : 0;
        evaluationsAtRefusal = evaluations;
        over = true;
        return false;
    }

    /**
     * Whether to start afresh now that the solver's own rules have stopped it. The harness asks this after {@link
     * Solver#solve}; a solver can ask it too, to keep its working memory between starts.
     */
    public boolean restart() {
        long spent = budget.kind() == Budget.Kind.ITERATIONS ? iterations : evaluations;
        // A start that spent nothing would repeat for ever.
        if (budget.kind() == Budget.Kind.NATIVE || spent == spentAtRestart || iterations >= maxIterations) {
            over = true;
        }
        spentAtRestart = spent;
        return !exhausted();
    }

    /** The share of the budget that is spent, from 0 to 1; always 0 under a native budget. */
    public double progress() {
        long spent = switch (budget.kind()) {
            case NATIVE -> 0;
            case EVALUATIONS -> evaluations;
            case ITERATIONS -> iterations;
            case TIME -> System.nanoTime() - start;
        };
        return spent == 0 ? 0 : Math.min(1, spent / (double) budget.amount());
    }

    /** Scores an itinerary, counts one evaluation, and keeps it if it is the best so far. Infeasible ones score 0. */
    public double evaluate(int... stops) {
        return evaluate(stops, stops.length);
    }

    /** As {@link #evaluate(int...)}, for the first {@code length} entries of {@code stops}. */
    public double evaluate(int[] stops, int length) {
        evaluations++;
        double value = evaluator.value(stops, length);
        keepIfBest(stops, length, value);
        return value;
    }

    /** Counts so many candidates before they are valued. If the budget has no room for all, it is used up and this returns false. */
    public boolean spend(int candidates) {
        if (exhausted()) {
            return false;
        }
        long granted = Math.min(candidates, maxEvaluations - evaluations);
        evaluations += granted;
        return granted == candidates;
    }

    /** Counts one candidate that the solver valued by itself, in full or as a difference. */
    public void count() {
        evaluations++;
    }

    /**
     * Hands in an itinerary that the solver valued and counted by itself. It is scored again, and kept if it is the best.
     *
     * @throws InvalidItineraryException if it is not feasible
     */
    public void report(int[] stops, int length) {
        double value = evaluator.value(stops, length);
        if (evaluator.flaw() != Evaluation.Flaw.NONE) {
            throw new InvalidItineraryException(
                    "The reported itinerary " + Arrays.toString(Arrays.copyOf(stops, length)) + " is not feasible: "
                            + evaluator.flaw().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".");
        }
        keepIfBest(stops, length, value);
    }

    /** The value of the best itinerary so far. A run starts with the empty one. */
    public double best() {
        return best;
    }

    /** Ends the run with budget to spare, for a solver that would only repeat itself. */
    public void finish() {
        over = true;
    }

    /** Ends the run, claiming that no itinerary is better than the best so far. */
    public void finishOptimal() {
        claimedOptimal = true;
        finish();
    }

    /** Whether {@link #publish} records anything. It never does in a timed run. */
    public boolean observed() {
        return recorder != null;
    }

    /** Adds this iteration's point to a line. Lines of one quantity, such as "Fitness", share a chart. */
    public void publish(String quantity, String line, double value) {
        if (recorder != null) {
            recorder.add(quantity, line, iterations, value);
        }
    }

    /** Counts what a run on a part of the problem spent, and takes over its series. */
    void include(Result part) {
        if (recorder != null) {
            part.series()
                    .forEach(line -> line.points()
                            .forEach(point -> recorder.add(
                                    line.quantity(), line.line(), iterations + point.iteration(), point.value())));
        }
        evaluations += part.evaluations();
        iterations += part.iterations();
    }

    private void keepIfBest(int[] stops, int length, double value) {
        if (value > best) {
            if (length > bestStops.length) {
                bestStops = new int[2 * length];
            }
            System.arraycopy(stops, 0, bestStops, 0, length);
            bestLength = length;
            best = value;
            trace.add(evaluations, System.nanoTime() - start, value);
        }
    }

    Result result() {
        long nanos = System.nanoTime() - start;
        int[] stops = Arrays.copyOf(bestStops, bestLength);
        Evaluation evaluation = evaluator.explain(stops, bestLength);
        List<Series> series = recorder == null ? List.of() : recorder.series();
        return new Result(stops, evaluation, evaluations, iterations, nanos, claimedOptimal, trace, series);
    }
}
