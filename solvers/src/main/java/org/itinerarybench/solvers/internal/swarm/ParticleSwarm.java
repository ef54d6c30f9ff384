package org.itinerarybench.solvers.internal.swarm;

import static org.itinerarybench.solvers.Parameter.decimal;
import static org.itinerarybench.solvers.Parameter.integer;

import java.util.List;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Binary particle swarms that share their best from time to time. */
public final class ParticleSwarm extends BuiltInSolver {
    static final Parameter<Integer> POPULATION = integer(
                    Parameter.POPULATION, 10, 1, 100_000, "Particles in all swarms together")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> SWARMS = integer("swarms", 2, 1, 1000, "Swarms; at most one for each particle")
            .tunedOver(1, 5);
    static final Parameter<Integer> ITERATIONS = count("iterations", 1000, "Stop after this many iterations");
    static final Parameter<Integer> PATIENCE = count(
                    "patience", 250, "Stop after this many iterations with no new best")
            .tunedOverLog(10, 1000);
    static final Parameter<Integer> SHARING = count("sharing", 20, "Iterations between exchanges of the swarms' best");
    static final Parameter<Double> OWN_PULL = decimal("phi1", 2, 0, 100, "Largest pull towards a particle's own best")
            .tunedOver(0.0, 5.0);
    static final Parameter<Double> SWARM_PULL =
            decimal("phi2", 2, 0, 100, "Largest pull towards its swarm's best").tunedOver(0.0, 5.0);
    static final Parameter<Double> MAX_VELOCITY =
            decimal("max-velocity", 0, 0, 1000, "Velocity clamp; 0 for none").tunedOver(0.0, 10.0);
    static final Parameter<Boolean> REPAIR =
            Parameter.flag("repair", false, "Drop random stops from a set until it fits");
    private static final List<Parameter<?>> PARAMETERS =
            List.of(POPULATION, SWARMS, ITERATIONS, PATIENCE, SHARING, OWN_PULL, SWARM_PULL, MAX_VELOCITY, REPAIR);

    public ParticleSwarm() {
        super("pso", "Cooperative binary particle swarm", HOURS, PARAMETERS);
    }

    @Override
    public void solve(Problem problem, Search search) {
        withRestarts(search, new SwarmRun(problem, search)::fromRandomStart);
    }
}
