package org.itinerarybench.benchmarks.execution;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.benchmarks.worker.Reply;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Parameter;

/** A run as its worker told it, scored again by the plain evaluator. */
public record RunReply(
        Status status,
        String message,
        double fitness,
        double evaluations,
        double millis,
        List<String> stops,
        boolean claimedOptimal,
        RunTrace trace,
        double cpuMillis) {
    public static RunReply failed(Status status, String message) {
        return new RunReply(
                status, message, Double.NaN, Double.NaN, Double.NaN, List.of(), false, new RunTrace(), Double.NaN);
    }

    public Sample sample(ExperimentPlan plan, Cell cell, int run, String machine) {
        SolverSpec spec = plan.spec(cell);
        return new Sample(
                cell,
                run,
                Long.toString(Seeds.of(plan.experiment.get(Setting.SEED), run)),
                status,
                fitness,
                evaluations,
                millis,
                Sample.joinStops(stops),
                claimedOptimal && plan.catalog.provesOptima(spec.name()),
                spec.without(Parameter.POPULATION).toString().intern(),
                plan.experiment.count(Setting.THREADS),
                machine,
                message,
                cpuMillis);
    }

    public static RunReply of(Reply reply, Dataset dataset, Budget budget) {
        if (reply.kind() == Reply.Kind.FAILED) {
            return failed(reply.status(), reply.message());
        }
        Iterator<String> words = reply.words().iterator();
        long evaluations = Long.parseLong(words.next());
        long iterations = Long.parseLong(words.next());
        long nanos = Long.parseLong(words.next());
        boolean optimal = Boolean.parseBoolean(words.next());
        int[] stops = new int[Integer.parseInt(words.next())];
        Arrays.setAll(stops, unused -> Integer.parseInt(words.next()));
        RunTrace trace = new RunTrace();
        while (words.hasNext()) {
            trace.add(
                    (double) Long.parseLong(words.next()),
                    Long.parseLong(words.next()) / 1e6,
                    Double.longBitsToDouble(Long.parseLong(words.next())));
        }
        if (Arrays.stream(stops)
                .anyMatch(stop -> stop < (dataset.problem().days() > 1 ? 0 : 1)
                        || stop > dataset.problem().venues())) {
            return failed(Status.INVALID, "Its itinerary has a stop that is no venue.");
        }
        Evaluation evaluation = dataset.problem().evaluate(stops);
        if (!evaluation.feasible()) {
            return failed(Status.INVALID, "Its itinerary is not feasible.");
        }
        Optional<String> overrun = Failures.overrun(budget, evaluations, iterations, nanos);
        return overrun.isPresent()
                ? new RunReply(
                        Status.OVERRUN,
                        overrun.get(),
                        Double.NaN,
                        (double) evaluations,
                        nanos / 1e6,
                        List.of(),
                        false,
                        new RunTrace(),
                        Double.NaN)
                : new RunReply(
                        Status.OK,
                        uncounted(budget, evaluations, iterations, stops.length > 0 && !optimal),
                        evaluation.value(),
                        (double) evaluations,
                        nanos / 1e6,
                        dataset.idsOf(stops),
                        optimal,
                        trace,
                        Double.NaN);
    }

    /** A valid run may still have escaped its budget, by never counting what it spent. */
    private static String uncounted(Budget budget, long evaluations, long iterations, boolean searched) {
        if (searched && evaluations == 0) {
            return "It counts no evaluations, so no budget of them limits it. Call search.count() for each candidate that it values.";
        }
        return searched && budget.kind() == Budget.Kind.ITERATIONS && iterations == 0
                ? "It never calls search.nextIteration(), and so ignores its budget of iterations."
                : "";
    }
}
