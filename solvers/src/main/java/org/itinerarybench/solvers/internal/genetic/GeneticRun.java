package org.itinerarybench.solvers.internal.genetic;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Timeline;
import org.itinerarybench.solvers.internal.route.RandomStart;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;

/** The state and main loop of one evolution. */
final class GeneticRun extends RunPart {
    private final Route route = new Route(problem);
    private final RandomStart randomStart = new RandomStart(problem, random);
    private final Timeline times = new Timeline(problem, 0);
    private final int population = search.get(GeneticAlgorithm.POPULATION);
    private final Pool pool = new Pool(problem, population);
    private final MutationRate mutation = new MutationRate(
            search.get(GeneticAlgorithm.MUTATION_STEP),
            search.get(GeneticAlgorithm.MIN_MUTATION),
            search.get(GeneticAlgorithm.MAX_MUTATION),
            search.get(GeneticAlgorithm.SUCCESS));
    // The margin keeps a product such as 0.58 x 50 from falling just short of a whole number.
    private final Individual[] parents =
            new Individual[Math.max(2, (int) (population * search.get(GeneticAlgorithm.PARENTS) + 1e-9))];
    private final Individual daughter = new Individual();
    private final Individual son = new Individual();
    private final double crossover = search.get(GeneticAlgorithm.CROSSOVER);
    private final int survivors = search.get(GeneticAlgorithm.SURVIVORS);

    GeneticRun(Problem problem, Search search) {
        super(problem, search);
    }

    void fromRandomStart() {
        int generations = search.get(GeneticAlgorithm.GENERATIONS);
        int patience = search.get(GeneticAlgorithm.PATIENCE);
        int window = search.get(GeneticAlgorithm.WINDOW);
        mutation.start(search.get(GeneticAlgorithm.MUTATION));
        createPopulation();
        int idle = 0;
        int adapted = 0;
        for (int generation = 1; generation <= generations && idle < patience && search.nextIteration(); generation++) {
            double best = pool.get(0).fitness;
            selectParents();
            for (int pair = 0; pair + 1 < parents.length; pair += 2) {
                breed(parents[pair], parents[pair + 1]);
            }
            pool.cutBack();
            idle = pool.get(0).fitness > best ? 0 : idle + 1;
            if (generation - adapted == window) {
                adapted = generation;
                mutation.adapt();
            }
            search.publish("Fitness", "Best", search.best());
            search.publish("Mutation rate", "Mutation rate", mutation.rate());
        }
    }

    private void createPopulation() {
        pool.clear();
        int created = 0;
        do {
            randomStart.fill(route);
            pool.add(route.stops(), route.length(), route.evaluate(search));
        } while (++created < population && !search.exhausted());
    }

    /** The fittest, in random order so that neighbours make random pairs (5.3.1.3). */
    private void selectParents() {
        parents[0] = pool.get(0);
        for (int rank = 1; rank < parents.length; rank++) {
            int place = random.nextInt(rank + 1);
            parents[rank] = parents[place];
            parents[place] = pool.get(rank);
        }
    }

    private void breed(Individual mother, Individual father) {
        boolean crosses = random.nextDouble() < crossover;
        // Each half of one draw picks a cut.
        long cuts = random.nextLong();
        int motherCut = crosses ? (int) (((cuts >>> 32) * (mother.length + 1)) >>> 32) : mother.length;
        int fatherCut = crosses ? (int) (((cuts & 0xFFFFFFFFL) * (father.length + 1)) >>> 32) : father.length;
        double weakest = pool.get(population - 1).fitness;
        crossAndMutate(daughter, mother, motherCut, father, fatherCut, weakest);
        crossAndMutate(son, father, fatherCut, mother, motherCut, weakest);
        if (Math.max(daughter.fitness, son.fitness) > weakest) {
            selectSurvivors(mother, father);
        }
    }

    private void selectSurvivors(Individual mother, Individual father) {
        // Section 5.3.1.6. Parents are in the pool already, and elders win ties.
        if (parentsAhead(daughter, mother, father) + (son.fitness > daughter.fitness ? 1 : 0) < survivors) {
            pool.admit(daughter);
        }
        if (parentsAhead(son, mother, father) + (daughter.fitness >= son.fitness ? 1 : 0) < survivors) {
            pool.admit(son);
        }
    }

    private static int parentsAhead(Individual child, Individual mother, Individual father) {
        return (mother.fitness >= child.fitness ? 1 : 0) + (father.fitness >= child.fitness ? 1 : 0);
    }

    /** Scores the child before and after mutation, because the one-fifth rule needs to know whether it helped. */
    private void crossAndMutate(
            Individual child, Individual head, int headCut, Individual tail, int tailCut, double weakest) {
        int length = headCut + tail.length - tailCut;
        int firstHit = mutation.firstHit(length, random);
        boolean totalled = CutTotals.cover(problem);
        double crossed = totalled ? head.totals.crossedValue(problem, headCut, tail.totals, tailCut, length) : 0;
        // Most children are neither mutated nor fit for the pool, so their genes are never needed.
        if (!totalled || firstHit < length || crossed > weakest) {
            child.cross(head, headCut, tail, tailCut);
        }
        if (!totalled) {
            crossed = child.valueIn(problem, times);
        }
        assert crossed == plainValue(head, headCut, tail, tailCut);
        child.fitness = counted(child, crossed);
        if (firstHit < length) {
            double before = child.fitness;
            child.mutate(firstHit, mutation.rate(), problem.venues(), random);
            double mutated = child.valueIn(problem, times);
            assert mutated == plainValue(child, length, child, length);
            child.fitness = counted(child, mutated);
            mutation.note(child.fitness > before);
        }
    }

    private double plainValue(Individual head, int headCut, Individual tail, int tailCut) {
        Individual child = new Individual();
        child.cross(head, headCut, tail, tailCut);
        return problem.evaluate(Arrays.copyOf(child.genes, child.length)).value();
    }

    private double counted(Individual child, double fitness) {
        if (search.exhausted()) {
            return 0;
        }
        search.count();
        if (fitness > search.best()) {
            search.report(child.genes, child.length);
        }
        return fitness;
    }
}
