package org.itinerarybench.solvers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A solver with values for its parameters, ready to run. Immutable and thread-safe.
 *
 * <pre>{@code
 * Result result = Algorithm.named("sa").with("cooling", 0.95).run(problem, Budget.evaluations(20_000), 42);
 * }</pre>
 */
public final class Algorithm {
    private final Solver solver;
    private final Map<String, Object> values;
    private final long timeLimitNanos;
    private final boolean observed;

    private Algorithm(Solver solver, Map<String, Object> values, long timeLimitNanos, boolean observed) {
        this.solver = solver;
        this.values = values;
        this.timeLimitNanos = timeLimitNanos;
        this.observed = observed;
    }

    /** The solver with its default values. */
    public static Algorithm of(Solver solver) {
        Map<String, Object> defaults = new LinkedHashMap<>();
        for (Parameter<?> parameter : solver.parameters()) {
            if (defaults.put(parameter.name(), parameter.defaultValue()) != null) {
                throw new IllegalArgumentException(
                        solver.name() + " declares the parameter " + parameter.name() + " twice. Rename one.");
            }
        }
        return new Algorithm(solver, defaults, Long.MAX_VALUE, false);
    }

    /** The solver of this name on the class path, with its default values. */
    public static Algorithm named(String name) {
        List<String> known = new ArrayList<>();
        for (Solver solver : ServiceLoader.load(Solver.class)) {
            if (solver.name().equals(name)) {
                return of(solver);
            }
            known.add(solver.name());
        }
        throw new IllegalArgumentException("There is no solver \"" + name + "\". Choose from " + known + ".");
    }

    /** A copy with one parameter set, from a number, a boolean or their text. */
    public Algorithm with(String name, Object value) {
        Parameter<?> parameter = solver.parameters().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        solver.name() + " has no parameter \"" + name + "\". Choose from " + values.keySet() + "."));
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put(name, parameter.parse(value.toString()));
        return new Algorithm(solver, changed, timeLimitNanos, observed);
    }

    /** A copy whose runs also end after this time, whatever their budget. */
    public Algorithm withTimeLimit(Duration limit) {
        return new Algorithm(solver, values, limit.toNanos(), observed);
    }

    /** A copy whose results hold the series that the solver publishes. Its runs are slower, so do not time them. */
    public Algorithm observed() {
        return new Algorithm(solver, values, timeLimitNanos, true);
    }

    public Solver solver() {
        return solver;
    }

    /** Every parameter's value, by name. */
    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter.name());
        if (value == null) {
            throw new IllegalArgumentException(
                    solver.name() + " does not declare " + parameter.name() + ". Add it to parameters().");
        }
        return parameter.type().cast(value);
    }

    /**
     * Runs once. The same seed gives the same result on any thread, machine and JDK, unless time ends the run.
     *
     * @throws InvalidItineraryException if the solver reports an itinerary that is not feasible
     */
    public Result run(Problem problem, Budget budget, long seed) {
        solver.validate(this);
        Optional<String> refusal = refusal(problem);
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(refusal.get());
        }
        Search search = new Search(problem, this, budget, seed, timeLimitNanos, observed);
        if (plansDayByDay(problem)) {
            DayByDay.plan(this, problem, search, timeLimitNanos);
        } else {
            do {
                solver.solve(problem, search);
            } while (search.restart());
        }
        return search.result();
    }

    /** Why the solver cannot take this problem, if it cannot. */
    public Optional<String> refusal(Problem problem) {
        return problem.hasHours() && !solver.features().contains(Feature.HOURS)
                ? Optional.of(solver.name() + " does not handle opening hours: its features() lack HOURS.")
                : Optional.empty();
    }

    /** Whether the solver would be given the problem's days one after another, each without the venues of those before. */
    public boolean plansDayByDay(Problem problem) {
        return problem.days() > 1 && !solver.features().contains(Feature.DAYS);
    }
}
