package org.itinerarybench.benchmarks.tuning;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Rng;

/**
 * Elitist iterated racing. Candidates run on one instance after another, and those that a paired t-test shows to be
 * worse than the leader drop out, as do those that fail more often. The survivors' neighbourhoods, which narrow, supply the next race's candidates.
 */
final class Racing {
    private static final int FIRST_TEST = 5;
    private static final double ALPHA = 0.05;
    private static final int MAX_DRAWS = 200;

    private final List<Dimension> space;
    private final Predicate<Map<String, String>> valid;
    private final Trial trial;
    private final Rng random;
    private final int survivors;
    private final Set<Map<String, String>> tried = new HashSet<>();
    private int runsLeft;
    private int instancesUsed;

    /** Runs a configuration on the instance of this number, from 0. Higher values are better, and instances' are of like size. A failure is NaN. */
    interface Trial {
        double value(Map<String, String> configuration, int instance) throws IOException;
    }

    /** A configuration, with its value on each instance that it has seen. */
    private record Candidate(Map<String, String> configuration, Map<Integer, Double> values) {
        double[] on(List<Integer> instances) {
            return instances.stream()
                    .mapToDouble(instance -> requireNonNull(values.get(instance)))
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
        }

        long failures(List<Integer> instances) {
            return Lists.count(
                    instances, instance -> requireNonNull(values.get(instance)).isNaN());
        }
    }

    Racing(List<Dimension> space, Predicate<Map<String, String>> valid, Trial trial, long seed, int maxRuns) {
        this.space = space;
        this.valid = valid;
        this.trial = trial;
        this.random = new Rng(seed);
        this.survivors = 2 + Integer.numberOfTrailingZeros(Integer.highestOneBit(space.size()));
        this.runsLeft = maxRuns;
    }

    /** The defaults take part from the start. */
    Map<String, String> best(Map<String, String> defaults) throws IOException {
        tried.add(defaults);
        List<Candidate> elites = List.of(new Candidate(defaults, new HashMap<>()));
        double spread = 0.5;
        for (int race = 0; ; race++) {
            int budget = runsLeft / Math.max(1, survivors - race);
            int newcomers =
                    Math.max(race < survivors ? 1 : 0, budget / (FIRST_TEST + 1 + Math.min(5, race)) - elites.size());
            spread *= race == 0 ? 1 : StrictMath.pow(Math.max(2, newcomers), -1.0 / space.size());
            List<Candidate> field = new ArrayList<>(elites);
            for (int i = 0; i < newcomers; i++) {
                draw(race == 0 ? List.of() : elites, Math.max(0.04, spread)).ifPresent(field::add);
            }
            if (field.size() < 2 || runsLeft < field.size()) {
                return elites.get(0).configuration;
            }
            // With nobody new, what is left goes to choosing among the elites.
            boolean last = field.size() == elites.size();
            int runs = last ? runsLeft : Math.min(runsLeft, Math.max(budget, FIRST_TEST * field.size()));
            elites = race(field, elites, runs, last ? 1 : survivors);
            if (last) {
                return elites.get(0).configuration;
            }
        }
    }

    /** Returns the survivors, best first. */
    private List<Candidate> race(List<Candidate> field, List<Candidate> elites, int budget, int enough)
            throws IOException {
        // One new instance, then the elites' own in random order, then more new ones.
        int[] known = IntStream.range(0, instancesUsed).toArray();
        random.shuffle(known);
        List<Integer> seen = new ArrayList<>();
        int floor = runsLeft - budget;
        while (seen.size() < FIRST_TEST || field.size() > enough || (field.size() > 1 && seen.size() <= known.length)) {
            int instance = seen.isEmpty() || seen.size() > known.length ? instancesUsed : known[seen.size() - 1];
            List<Candidate> lacking = Lists.filter(field, candidate -> !candidate.values.containsKey(instance));
            if (runsLeft - lacking.size() < floor) {
                break;
            }
            for (Candidate candidate : lacking) {
                candidate.values.put(instance, trial.value(candidate.configuration, instance));
            }
            runsLeft -= lacking.size();
            instancesUsed = Math.max(instancesUsed, instance + 1);
            seen.add(instance);
            field.sort(Comparator.<Candidate>comparingLong(candidate -> candidate.failures(seen))
                    .thenComparingDouble(candidate -> -StatUtils.mean(candidate.on(seen))));
            long fewestFailures = field.get(0).failures(seen);
            double[] leader = field.get(0).on(seen);
            // An elite is safe until the others have seen all that it has.
            field.removeIf(candidate -> seen.size() >= FIRST_TEST
                    && (!elites.contains(candidate) || candidate.values.size() <= seen.size())
                    && (candidate.failures(seen) > fewestFailures || worse(candidate.on(seen), leader)));
        }
        // Where the runs ended early, a newcomer's lead on a few instances does not count against an elite's many.
        field.sort(Comparator.comparingInt(candidate -> -candidate.values.size()));
        return List.copyOf(field.subList(0, Math.min(survivors, field.size())));
    }

    private static boolean worse(double[] values, double[] leader) {
        return !Arrays.equals(values, leader) && !(new TTest().pairedTTest(values, leader) >= ALPHA);
    }

    /** A new valid configuration near an elite, the better ones more often; anywhere if there are none. */
    private Optional<Candidate> draw(List<Candidate> elites, double spread) {
        for (int attempt = 0; attempt < MAX_DRAWS; attempt++) {
            Candidate parent = elites.isEmpty()
                    ? null
                    : elites.get(Math.min(random.nextInt(elites.size()), random.nextInt(elites.size())));
            Map<String, String> configuration = new LinkedHashMap<>();
            for (Dimension dimension : space) {
                String inherited = parent == null ? null : parent.configuration.get(dimension.name());
                double position = inherited == null
                        ? random.nextDouble()
                        : near(dimension, dimension.positionOf(inherited), spread);
                configuration.put(dimension.name(), dimension.at(position));
            }
            if (valid.test(configuration) && tried.add(configuration)) {
                return Optional.of(new Candidate(configuration, new HashMap<>()));
            }
        }
        return Optional.empty();
    }

    /** From a normal distribution that is cut off at the range's ends. A choice changes more rarely as the spread narrows. */
    private double near(Dimension dimension, double position, double spread) {
        if (!dimension.choices().isEmpty()) {
            return random.nextDouble() < 2 * spread ? random.nextDouble() : position;
        }
        double drawn;
        do {
            double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
            drawn = position + spread * radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
        } while (drawn < 0 || drawn > 1);
        return drawn;
    }
}
