package org.itinerarybench.solvers.internal.route;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** What a built-in solver says of itself, and the kinds of parameter and the restarts that they share. */
public abstract class BuiltInSolver implements Solver {
    protected static final Set<Feature> HOURS = Set.of(Feature.HOURS);
    protected static final Set<Feature> HOURS_AND_DAYS = Set.of(Feature.HOURS, Feature.DAYS);

    private final String name;
    private final String description;
    private final Set<Feature> features;
    private final List<Parameter<?>> parameters;

    protected BuiltInSolver(String name, String description, Set<Feature> features, List<Parameter<?>> parameters) {
        this.name = name;
        this.description = description;
        this.features = features;
        this.parameters = parameters;
    }

    /** A whole number from 1 up, with no limit that matters. */
    protected static Parameter<Integer> count(String name, int defaultValue, String help) {
        return Parameter.integer(name, defaultValue, 1, 1_000_000_000, help);
    }

    /** A number from 0 to 1. */
    protected static Parameter<Double> share(String name, double defaultValue, String help) {
        return Parameter.decimal(name, defaultValue, 0, 1, help);
    }

    /** Starts again and again while the budget lasts. Unlike a new call of {@link #solve}, this keeps the working memory. */
    protected static void withRestarts(Search search, Runnable start) {
        do {
            start.run();
        } while (search.restart());
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Feature> features() {
        return features;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
