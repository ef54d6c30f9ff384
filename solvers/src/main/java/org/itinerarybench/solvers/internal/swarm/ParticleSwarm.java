package org.itinerarybench.solvers.internal.swarm;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** Binary particle swarms that share their best from time to time. */
public final class ParticleSwarm implements Solver {
    static final Parameter<Integer> POPULATION = Parameter.integer(
                    Parameter.POPULATION, 10, 1, 100_000, "Particles in all swarms together")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> SWARMS = Parameter.integer(
                    "swarms", 2, 1, 1000, "Swarms; at most one for each particle")
            .tunedOver(1, 5);
    static final Parameter<Integer> ITERATIONS =
            Parameter.integer("iterations", 1000, 1, 1_000_000_000, "Stop after this many iterations");
    static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience", 250, 1, 1_000_000_000, "Stop after this many iterations with no new best")
            .tunedOverLog(10, 1000);
    static final Parameter<Integer> SHARING =
            Parameter.integer("sharing", 20, 1, 1_000_000_000, "Iterations between exchanges of the swarms' best");
    static final Parameter<Double> OWN_PULL = Parameter.decimal(
                    "phi1", 2, 0, 100, "Largest pull towards a particle's own best")
            .tunedOver(0.0, 5.0);
    static final Parameter<Double> SWARM_PULL = Parameter.decimal(
                    "phi2", 2, 0, 100, "Largest pull towards its swarm's best")
            .tunedOver(0.0, 5.0);
    static final Parameter<Double> MAX_VELOCITY = Parameter.decimal(
                    "max-velocity", 0, 0, 1000, "Velocity clamp; 0 for none")
            .tunedOver(0.0, 10.0);
    static final Parameter<Boolean> REPAIR =
            Parameter.flag("repair", false, "Drop random stops from a set until it fits");

    @Override
    public String name() {
        return "pso";
    }

    @Override
    public String description() {
        return "Cooperative binary particle swarm";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POPULATION, SWARMS, ITERATIONS, PATIENCE, SHARING, OWN_PULL, SWARM_PULL, MAX_VELOCITY, REPAIR);
    }

    @Override
    public void solve(Problem problem, Search search) {
        SwarmRun run = new SwarmRun(problem, search);
        do {
            run.fromRandomStart();
        } while (search.restart());
    }
}
