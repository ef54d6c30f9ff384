package org.itinerarybench.benchmarks.execution;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;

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
        return failed(status, message, Double.NaN, Double.NaN);
    }

    private static RunReply failed(Status status, String why, double evaluations, double millis) {
        return new RunReply(status, why, Double.NaN, evaluations, millis, List.of(), false, new RunTrace(), Double.NaN);
    }

    public boolean ok() {
        return status.equals(Status.OK);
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

    public static RunReply of(Iterator<String> words, Dataset dataset, Budget budget) {
        Status status = new Status(words.next());
        if (!status.equals(Status.OK)) {
            return failed(status, Wire.text(words.next()));
        }
        long evaluations = Long.parseLong(words.next());
        long iterations = Long.parseLong(words.next());
        long nanos = Long.parseLong(words.next());
        boolean optimal = Boolean.parseBoolean(words.next());
        int[] stops = new int[Integer.parseInt(words.next())];
        Arrays.setAll(stops, unused -> Integer.parseInt(words.next()));
        RunTrace trace = new RunTrace();
        while (words.hasNext()) {
            double spent = (double) Long.parseLong(words.next());
            double millis = Long.parseLong(words.next()) / 1e6;
            trace.add(spent, millis, Double.longBitsToDouble(Long.parseLong(words.next())));
        }
        Problem problem = dataset.problem();
        if (Arrays.stream(stops).anyMatch(stop -> stop < (problem.days() > 1 ? 0 : 1) || stop > problem.venues())) {
            return failed(Status.INVALID, "Its itinerary has a stop that is no venue.");
        }
        Evaluation evaluation = problem.evaluate(stops);
        if (!evaluation.feasible()) {
            return failed(Status.INVALID, "Its itinerary is not feasible.");
        }
        Optional<String> overrun = Failures.overrun(budget, evaluations, iterations, nanos);
        if (overrun.isPresent()) {
            return failed(Status.OVERRUN, overrun.get(), (double) evaluations, nanos / 1e6);
        }
        String doubt = stops.length > 0 && !optimal ? uncounted(budget, evaluations, iterations) : "";
        List<String> ids = dataset.idsOf(stops);
        double value = evaluation.value();
        return new RunReply(
                Status.OK, doubt, value, (double) evaluations, nanos / 1e6, ids, optimal, trace, Double.NaN);
    }

    /** A valid run may still have escaped its budget, by never counting what it spent. */
    private static String uncounted(Budget budget, long evaluations, long iterations) {
        if (evaluations == 0) {
            return "It counts no evaluations, so no budget of them limits it. Call search.count() for each candidate that it values.";
        }
        return budget.kind() == Budget.Kind.ITERATIONS && iterations == 0
                ? "It never calls search.nextIteration(), and so ignores its budget of iterations."
                : "";
    }
}
