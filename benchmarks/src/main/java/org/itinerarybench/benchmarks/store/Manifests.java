package org.itinerarybench.benchmarks.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.AlgorithmEntry;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.ExperimentWriter;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.process.Host;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.solvers.Parameter;

/** Makes a plan's manifest, and decides whether it continues an earlier one. */
public final class Manifests {
    private Manifests() {}

    /** {@code stored} is the experiment with paths inside the folder. */
    static Manifest of(ExperimentPlan plan, Experiment stored, String shard) {
        Map<String, Manifest.AlgorithmFacts> algorithms = new LinkedHashMap<>();
        for (AlgorithmEntry entry : stored.algorithms) {
            Map<String, String> values = new LinkedHashMap<>();
            plan.catalog.algorithm(entry.spec()).values().forEach((name, value) -> values.put(name, value.toString()));
            values.remove(Parameter.POPULATION);
            algorithms.put(
                    entry.label(),
                    new Manifest.AlgorithmFacts(
                            entry.spec().name(),
                            values,
                            plan.catalog.buildOf(entry.spec().name())));
        }
        Map<String, List<String>> flags = new LinkedHashMap<>();
        plan.cells().forEach(cell -> flags.putIfAbsent(cell.jvm(), plan.flags(cell)));
        ObjectNode timing = Json.MAPPER.createObjectNode();
        Stream.of(Setting.WARMUP_ITERATIONS, Setting.WARMUP_TIME, Setting.ITERATIONS, Setting.TIME, Setting.SEEDS)
                .forEach(setting -> timing.put(setting.name().toLowerCase(Locale.ROOT), stored.get(setting)));
        ObjectNode seeds = timing.putObject("seedsByBudget");
        stored.budgets.forEach(budget -> seeds.put(budget.toString(), plan.timedSeeds(budget)));
        return new Manifest(
                Manifest.FORMAT,
                Host.version(),
                Host.commit(),
                now(),
                "",
                stored.name,
                Json.MAPPER.valueToTree(ExperimentWriter.tree(stored)),
                stored.get(Setting.SEED),
                stored.count(Setting.RUNS),
                stored.count(Setting.FORKS),
                timing,
                shard,
                plan.facts,
                algorithms,
                flags,
                Map.of(),
                plan.cells());
    }

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** Why {@code wanted} is not {@code held} or an extension of it, if it is not. */
    public static Optional<String> conflict(Manifest held, Manifest wanted) {
        return conflict(held, wanted, held.forks() > 0);
    }

    /** Until something has been {@code timed}, the heap and the JMH settings may still change. */
    static Optional<String> conflict(Manifest held, Manifest wanted, boolean timed) {
        List<String> reasons = new ArrayList<>();
        if (held.seed() != wanted.seed()) {
            reasons.add("its seed is " + held.seed() + ", not " + wanted.seed());
        }
        held.datasets().forEach((label, facts) -> {
            DatasetFacts other = wanted.datasets().get(label);
            if (other != null && !other.checksum().equals(facts.checksum())) {
                reasons.add("its dataset " + label + " has other content or options");
            }
        });
        held.algorithms().forEach((label, facts) -> {
            Manifest.AlgorithmFacts other = wanted.algorithms().get(label);
            if (other != null && !other.equals(facts)) {
                reasons.add(label
                        + (other.build().equals(facts.build())
                                ? " has other parameters there"
                                : " was run with a different solver build"));
            }
        });
        Set<Cell> cells = new HashSet<>(wanted.cells());
        held.cells().stream()
                .filter(cell -> !cells.contains(cell))
                .findFirst()
                .ifPresent(cell -> reasons.add("it has " + cell.contender() + " on " + cell.dataset() + " (budget: "
                        + cell.budget() + "), which this one lacks"));
        if (held.runs() > wanted.runs()) {
            reasons.add("it has " + held.runs() + " runs a cell, not " + wanted.runs());
        }
        if (held.forks() > wanted.forks()) {
            reasons.add("it has " + held.forks() + " timing forks a cell, not " + wanted.forks());
        }
        if (timed
                && !held.timing().properties().stream()
                        .allMatch(entry -> entry.getValue().isObject()
                                || entry.getValue()
                                        .asText()
                                        .equals(wanted.timing()
                                                .path(entry.getKey())
                                                .asText()))) {
            reasons.add("it was timed with other JMH settings");
        }
        if (timed && !held.experiment().path("heap").equals(wanted.experiment().path("heap"))) {
            reasons.add("it was timed with another heap size");
        }
        if (!held.experiment()
                .path("jvms")
                .valueStream()
                .allMatch(jvm -> wanted.experiment().path("jvms").valueStream().anyMatch(jvm::equals))) {
            reasons.add("it has other JVMs or flags");
        }
        return reasons.stream().findFirst();
    }

    /** Whether a finished folder already holds all that is wanted. */
    public static boolean covers(Manifest held, Manifest wanted) {
        return !held.finished().isEmpty()
                && conflict(/* held= */ wanted, /* wanted= */ held).isEmpty();
    }
}
