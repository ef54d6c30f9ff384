package org.itinerarybench.benchmarks.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.AlgorithmEntry;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.ExperimentWriter;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** Makes a plan's manifest, and decides whether it continues an earlier one. */
public final class Manifests {
    /** {@code stored} is the experiment with paths inside the folder. */
    static Manifest of(ExperimentPlan plan, Experiment stored, String shard) {
        Map<String, Manifest.AlgorithmFacts> algorithms = new LinkedHashMap<>();
        stored.algorithms.forEach(entry -> algorithms.put(entry.label(), factsOf(entry, plan.catalog)));
        Map<String, List<String>> flags = new LinkedHashMap<>();
        plan.cells().forEach(cell -> flags.putIfAbsent(cell.jvm(), JavaOptions.around(plan.flags(cell))));
        Map<String, String> jdks = new LinkedHashMap<>();
        plan.cells().stream()
                .filter(cell -> plan.program(cell).isEmpty())
                .forEach(cell -> jdks.computeIfAbsent(cell.jvm(), unused -> Host.jdk(plan.jvm(cell))));
        Map<String, Integer> seeds = new LinkedHashMap<>();
        stored.budgets.forEach(budget -> seeds.put(budget.toString(), plan.timedSeeds(budget)));
        Map<String, Map<String, String>> byMachine = Map.of(Host.machine().id(), jdks);
        TimingSettings timing = new TimingSettings(
                stored.timing(),
                stored.count(Setting.WARMUP_ITERATIONS),
                stored.get(Setting.WARMUP_TIME),
                stored.count(Setting.ITERATIONS),
                stored.get(Setting.TIME),
                stored.count(Setting.SEEDS),
                seeds);
        JsonNode tree = Json.MAPPER.valueToTree(ExperimentWriter.tree(stored));
        int runs = stored.count(Setting.RUNS);
        Manifest.Design design = new Manifest.Design(
                stored.name, tree, stored.get(Setting.SEED), runs, stored.count(Setting.FORKS), timing, plan.cells());
        Manifest.State state = new Manifest.State(now(), "", shard, Map.of(), Map.of(), byMachine);
        return new Manifest(
                new Manifest.Origin(Host.version(), Host.commit()), state, design, plan.facts, algorithms, flags);
    }

    /** This machine. Unless it is given a name, it keeps the one that it last had in the folder. */
    static Machine machine(String name, Manifest held) {
        Machine here = Host.machine().named(name);
        return held.state().machines().values().stream()
                .filter(known -> known.named("").equals(here))
                .reduce(here, (unused, later) -> later);
    }

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private static Manifest.AlgorithmFacts factsOf(AlgorithmEntry entry, Catalog catalog) {
        Program program = entry.program();
        Map<String, String> values = new LinkedHashMap<>();
        catalog.algorithm(entry.spec()).values().forEach((name, value) -> values.put(name, value.toString()));
        if (program == null) {
            values.remove(Parameter.POPULATION);
        }
        String build = program == null ? catalog.buildOf(entry.spec().name()) : program.build();
        return new Manifest.AlgorithmFacts(entry.spec().name(), values, build);
    }

    /** A grid's labels grow with it. The points that a folder holds already keep the labels that they have there. */
    public static void keepLabels(Experiment experiment, Manifest held) {
        Catalog catalog = new Catalog(experiment.plugins);
        Map<String, Manifest.AlgorithmFacts> dropped = new LinkedHashMap<>(held.algorithms());
        experiment.algorithms.forEach(entry -> dropped.remove(entry.label()));
        experiment.algorithms = Lists.map(experiment.algorithms, entry -> {
            for (Map.Entry<String, Manifest.AlgorithmFacts> old : dropped.entrySet()) {
                if (!held.algorithms().containsKey(entry.label())
                        && old.getValue().family(old.getKey()).equals(entry.family())
                        && old.getValue().equals(factsOf(entry, catalog))) {
                    return new AlgorithmEntry(old.getKey(), entry.family(), entry.spec(), entry.program());
                }
            }
            return entry;
        });
    }

    /** Why {@code wanted} is not {@code held} or an extension of it, if it is not. */
    public static Optional<String> conflict(Manifest held, Manifest wanted) {
        return conflict(held, wanted, held.design().forks() > 0);
    }

    /** Until something has been {@code timed}, the heap and the JMH settings may still change. */
    static Optional<String> conflict(Manifest held, Manifest wanted, boolean timed) {
        Manifest.Design had = held.design();
        Manifest.Design asked = wanted.design();
        List<String> reasons = new ArrayList<>();
        if (had.seed() != asked.seed()) {
            reasons.add("its seed is " + had.seed() + ", not " + asked.seed());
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
                boolean sameBuild = other.build().equals(facts.build());
                reasons.add(
                        label + (sameBuild ? " has other parameters there" : " was run with a different solver build"));
            }
        });
        Set<Cell> cells = new HashSet<>(asked.cells());
        Lists.first(had.cells(), cell -> !cells.contains(cell))
                .ifPresent(cell -> reasons.add("it has " + cell.treatment() + " on " + cell.dataset() + " (budget: "
                        + cell.budget() + "), which this one lacks"));
        if (had.runs() > asked.runs()) {
            reasons.add("it has " + had.runs() + " runs a cell, not " + asked.runs());
        }
        if (had.forks() > asked.forks()) {
            reasons.add("it has " + had.forks() + " timing forks a cell, not " + asked.forks());
        }
        if (timed && !had.timing().asksTheSameAs(asked.timing())) {
            reasons.add("it was timed with other JMH settings");
        }
        boolean inTurns = timed && had.timing().method() == TimingMethod.ONE_CORE;
        if (inTurns && asked.timing().method() == TimingMethod.FORKS) {
            reasons.add("it was timed in turns");
        }
        if (timed && !had.experiment().path("heap").equals(asked.experiment().path("heap"))) {
            reasons.add("it was timed with another heap size");
        }
        List<JsonNode> jvms = asked.experiment().path("jvms").valueStream().toList();
        if (!had.experiment().path("jvms").valueStream().allMatch(jvms::contains)) {
            reasons.add("it has other JVMs or flags");
        }
        return reasons.stream().findFirst().or(() -> otherJdk(held, wanted));
    }

    /**
     * A set-up's results must all be from one JDK, wherever its launcher leads. Another machine may have another, since its times are kept
     * apart and seeds give the same everywhere; but not under a time budget.
     */
    static Optional<String> otherJdk(Manifest held, Manifest wanted) {
        boolean clocked =
                held.design().cells().stream().anyMatch(cell -> cell.budget().isTime());
        List<String> reasons = new ArrayList<>();
        Map<String, Map<String, String>> earlier = held.state().jdks();
        Map<String, Map<String, String>> later = wanted.state().jdks();
        earlier.forEach((machine, had) -> later.forEach((other, asked) -> had.forEach((jvm, jdk) -> {
            if ((clocked || other.equals(machine))
                    && !asked.getOrDefault(jvm, jdk).equals(jdk)) {
                reasons.add(
                        (jvm.isEmpty() ? "it" : "its JVM " + jvm) + " was run on " + jdk + ", not " + asked.get(jvm));
            }
        })));
        return reasons.stream().findFirst();
    }

    /** Whether a finished folder already holds all that is wanted. */
    public static boolean covers(Manifest held, Manifest wanted) {
        return !held.state().finished().isEmpty()
                && conflict(/* held= */ wanted, /* wanted= */ held).isEmpty();
    }
}
