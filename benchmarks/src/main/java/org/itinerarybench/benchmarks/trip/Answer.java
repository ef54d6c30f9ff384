package org.itinerarybench.benchmarks.trip;

import java.time.Duration;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.benchmarks.experiment.Optimum;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Result;

/** What a solver found for {@code solve}. A program's evaluations are not known, and are -1. */
public record Answer(Journey journey, String algorithm, long seed, boolean proven, long evaluations, Duration runtime) {
    private static final Duration TIME = Duration.ofSeconds(1);
    private static final double PROOF_SHARE = 0.35;

    /** A trip that is too large for a proof may still have so few links that it is quick. */
    private static final double SHORT_TRY = 0.08;

    /** Runs one algorithm. Throws {@link Incomplete} if it fails or overruns its budget. */
    public static Answer of(Catalog catalog, SolverSpec spec, Dataset dataset, Budget budget, long seed) {
        Problem problem = dataset.problem();
        Algorithm algorithm = catalog.algorithm(spec);
        Thread.currentThread()
                .setContextClassLoader(algorithm.solver().getClass().getClassLoader());
        algorithm.refusal(problem).ifPresent(reason -> {
            throw new BadInputException(reason + " Choose another algorithm, or give --ignore-hours.");
        });
        Result result;
        try {
            result = algorithm.run(problem, budget, seed);
        } catch (RuntimeException | Error e) {
            throw new Incomplete(spec + " failed: " + Failures.describe(e));
        }
        long nanos = result.runtime().toNanos();
        Failures.overrun(budget, result.evaluations(), result.iterations(), nanos)
                .ifPresent(message -> {
                    throw new Incomplete(spec + " overran its budget. " + message);
                });
        String name = spec + (algorithm.plansDayByDay(problem) ? Cell.DAY_BY_DAY : "");
        boolean proven = result.claimedOptimal() && catalog.provesOptima(spec.name());
        return new Answer(
                Journey.of(dataset, result.stops()), name, seed, proven, result.evaluations(), result.runtime());
    }

    /** Tries for a proof, and searches on with lns if there is none. Together they take about a second, or the budget. */
    public static Answer best(Dataset dataset, Budget budget, long seed) {
        Problem problem = dataset.problem();
        Budget whole = budget.kind() == Budget.Kind.NATIVE ? Budget.time(TIME) : budget;
        long forProof = Math.max(1, (long) (whole.amount() * (Optimum.provable(problem) ? PROOF_SHARE : SHORT_TRY)));
        Result proof = Algorithm.named("exact").run(problem, new Budget(whole.kind(), forProof), seed);
        if (proof.claimedOptimal() || forProof == whole.amount()) {
            Journey journey = Journey.of(dataset, proof.stops());
            return new Answer(journey, "exact", seed, proof.claimedOptimal(), proof.evaluations(), proof.runtime());
        }
        Result search = Algorithm.named("lns").run(problem, new Budget(whole.kind(), whole.amount() - forProof), seed);
        boolean searchWins = search.value() >= proof.value();
        Journey best = Journey.of(dataset, (searchWins ? search : proof).stops());
        long evaluations = proof.evaluations() + search.evaluations();
        Duration runtime = proof.runtime().plus(search.runtime());
        return new Answer(best, searchWins ? "lns" : "exact", seed, search.claimedOptimal(), evaluations, runtime);
    }
}
