package org.itinerarybench.solvers.internal.swarm;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BestOrder;
import org.itinerarybench.solvers.internal.route.RandomStart;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;

/** The state and main loop of one flight. Particle {@code i} belongs to swarm {@code i % swarms}. */
final class SwarmRun extends RunPart {
    private final DoubleSupplier draws = random::nextDouble;
    private final Route route = new Route(problem);
    private final RandomStart randomStart = new RandomStart(problem, random);
    private final BestOrder bestOrder = new BestOrder(problem, search);
    private final Particle[] particles = new Particle[search.get(ParticleSwarm.POPULATION)];
    private final Selection[] swarmBests = new Selection[Math.min(particles.length, search.get(ParticleSwarm.SWARMS))];
    private final Selection globalBest = new Selection(problem.venues());
    private final int[] chosen = new int[problem.venues()];
    private final double ownPull = search.get(ParticleSwarm.OWN_PULL);
    private final double swarmPull = search.get(ParticleSwarm.SWARM_PULL);
    private final boolean repair = search.get(ParticleSwarm.REPAIR);

    SwarmRun(Problem problem, Search search) {
        super(problem, search);
        double clamp = search.get(ParticleSwarm.MAX_VELOCITY);
        Arrays.setAll(
                particles, unused -> new Particle(problem.venues(), clamp == 0 ? Double.POSITIVE_INFINITY : clamp));
        Arrays.setAll(swarmBests, unused -> new Selection(problem.venues()));
    }

    void fromRandomStart() {
        int iterations = search.get(ParticleSwarm.ITERATIONS);
        int patience = search.get(ParticleSwarm.PATIENCE);
        int sharing = search.get(ParticleSwarm.SHARING);
        scatter();
        int idle = 0;
        for (int iteration = 1; iteration <= iterations && idle < patience && search.nextIteration(); iteration++) {
            for (int i = 0; i < particles.length && !search.exhausted(); i++) {
                Particle particle = particles[i];
                Selection swarmBest = swarmBests[i % swarmBests.length];
                particle.accelerate(ownPull * random.nextDouble(), swarmPull * random.nextDouble(), swarmBest);
                particle.move(draws);
                evaluate(particle);
                particle.best.keepBetter(particle.position);
            }
            double before = globalBest.fitness;
            updateSwarmBests();
            idle = globalBest.fitness > before ? 0 : idle + 1;
            if (iteration % sharing == 0) {
                for (Selection swarmBest : swarmBests) {
                    swarmBest.keepBetter(globalBest);
                }
            }
            if (search.observed()) {
                publish();
            }
        }
    }

    /** Section 5.4.1.2. */
    private void scatter() {
        int placed = 0;
        do {
            randomStart.fill(route);
            bestOrder.improve(route);
            particles[placed].start(route.stops(), route.length(), route.evaluate(search));
        } while (++placed < particles.length && !search.exhausted());
        globalBest.fitness = -1;
        for (Selection swarmBest : swarmBests) {
            swarmBest.fitness = -1;
        }
        updateSwarmBests();
    }

    /** Synchronous: swarms learn of new bests only once every particle has moved. */
    private void updateSwarmBests() {
        for (int swarm = 0; swarm < swarmBests.length; swarm++) {
            for (int i = swarm; i < particles.length; i += swarmBests.length) {
                swarmBests[swarm].keepBetter(particles[i].best);
            }
            globalBest.keepBetter(swarmBests[swarm]);
        }
    }

    private void evaluate(Particle particle) {
        Selection position = particle.position;
        int count = position.list(chosen);
        position.fitness =
                repair ? repaired(position, count) : bestOrder.evaluate(chosen, count, route, particle.best.fitness);
    }

    /** Drops random venues until the set fits the day, and returns its fitness. */
    private double repaired(Selection position, int chosenCount) {
        int count = chosenCount;
        long visit = 0;
        for (int i = 0; i < count; i++) {
            visit += problem.duration(chosen[i]);
        }
        while (visit > problem.day()) {
            int dropped = random.nextInt(count);
            visit -= problem.duration(chosen[dropped]);
            chosen[dropped] = chosen[--count];
        }
        bestOrder.arrange(chosen, count, route);
        while (!route.fits()) {
            route.remove(random.nextInt(route.length()));
        }
        bestOrder.improve(route);
        position.set(route.stops(), route.length(), 0);
        return route.evaluate(search);
    }

    private void publish() {
        for (int i = 0; i < particles.length; i++) {
            String swarm = "Fitness, swarm " + (i % swarmBests.length + 1);
            search.publish(swarm, "Particle " + (i / swarmBests.length + 1), particles[i].best.fitness);
        }
        search.publish("Fitness", "Global best", search.best());
    }
}
