package org.itinerarybench.benchmarks.experiment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.itinerarybench.benchmarks.problems.KeptProblem;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;

/** An experiment that has been checked: its solvers exist, its datasets load, and its cells are known. */
public final class ExperimentPlan {
    private static final int BASE_HEAP = 192;
    private static final int HEAP_STEP = 64;
    private static final int MAX_CELLS = 200_000;

    public final Experiment experiment;
    public final Catalog catalog;
    public final List<String> warnings = new ArrayList<>();
    /** By label. References are only the best known values. */
    public final Map<String, DatasetFacts> facts = new LinkedHashMap<>();

    private final Map<Cell, Parts> cells = new LinkedHashMap<>();
    private final Map<String, DatasetEntry> datasets = new HashMap<>();
    /** Those of the datasets that a result folder vouches for. */
    private final Map<String, MeasuredDataset> measured = new HashMap<>();

    /** Held softly, since hundreds of commute tables may not fit in memory together. */
    private final Map<String, SoftReference<Dataset>> loaded = new HashMap<>();

    private record Parts(SolverSpec spec, Budget budget, JvmEntry jvm, Optional<Program> program) {}

    public ExperimentPlan(Experiment experiment) {
        this.experiment = experiment;
        warnings.addAll(experiment.warnings);
        this.catalog = new Catalog(experiment.plugins);
        requireSome("algorithms", experiment.algorithms);
        requireSome("datasets", experiment.datasets);
        requireSome("budgets", experiment.budgets);
        requireSome("jvms", experiment.jvms);
        experiment.algorithms.forEach(entry -> catalog.algorithm(entry.spec()));
        Map<String, SolverSpec> labels = new HashMap<>();
        for (AlgorithmEntry entry : experiment.algorithms) {
            SolverSpec spec = entry.spec().without(Parameter.POPULATION);
            if (!labels.computeIfAbsent(entry.label(), unused -> spec).equals(spec)) {
                throw new BadInputException("Two algorithms are labelled " + Suggestions.quote(entry.label())
                        + ". Give each its own label.");
            }
        }
        for (DatasetEntry dataset : experiment.datasets) {
            if (datasets.put(dataset.label(), dataset) != null) {
                throw new BadInputException("Two datasets are called " + Suggestions.quote(dataset.label())
                        + ". Name each once, or give them labels in an experiment file.");
            }
            recognise(dataset);
            experiment.budgets.forEach(
                    budget -> experiment.algorithms.forEach(algorithm -> addCells(dataset, budget, algorithm)));
        }
        loadDatasets();
    }

    public List<Cell> cells() {
        return List.copyOf(cells.keySet());
    }

    /** Cells of one solver follow each other, so that a warm worker serves them all. */
    public List<Cell> cellsBySolver() {
        Comparator<Cell> order = Comparator.comparing(Cell::jvm).thenComparing(Cell::algorithm);
        return Lists.sorted(cells(), order);
    }

    /** The cell's solver and parameters, with its population. */
    public SolverSpec spec(Cell cell) {
        return parts(cell).spec();
    }

    public Budget budget(Cell cell) {
        return parts(cell).budget();
    }

    public JvmEntry jvm(Cell cell) {
        return parts(cell).jvm();
    }

    public String checksum(Cell cell) {
        return requireNonNull(facts.get(cell.dataset())).checksum();
    }

    public Optional<Program> program(Cell cell) {
        return parts(cell).program();
    }

    /** How to read the experiment's other tables: as its first dataset is. */
    public TableOptions tables() {
        DatasetOptions options = experiment.datasets.get(0).options();
        return TableOptions.parse(
                options.get("encoding").orElse(null), options.get("decimal").orElse(null));
    }

    public synchronized Dataset dataset(String label) {
        Dataset dataset = Optional.ofNullable(loaded.get(label))
                .map(SoftReference::get)
                .orElseGet(() -> measured.containsKey(label)
                        ? measured.get(label).load()
                        : requireNonNull(datasets.get(label)).load());
        loaded.put(label, new SoftReference<>(dataset));
        return dataset;
    }

    /** Writes each problem into a result folder. From then on it comes from there, whatever happens to its source. */
    public synchronized void keepProblemsIn(Path folder) throws IOException {
        for (DatasetEntry entry : experiment.datasets) {
            String checksum = requireNonNull(facts.get(entry.label())).checksum();
            MeasuredDataset kept = new MeasuredDataset(folder, ExperimentFile.FORMAT, entry, checksum);
            if (!keptFile(entry.label()).equals(Optional.of(kept.file()))) {
                KeptProblem.write(dataset(entry.label()), entry.options(), checksum, kept.file());
            }
            measured.put(entry.label(), kept);
        }
    }

    private Optional<Path> keptFile(String label) {
        return Optional.ofNullable(measured.get(label))
                .map(MeasuredDataset::file)
                .filter(Files::exists);
    }

    /** A dataset's facts with its optimum as the reference, if that can be proven. */
    public DatasetFacts withOptimum(String label, DatasetFacts known) {
        return Optimum.proven(dataset(label).problem()).map(known::with).orElse(known);
    }

    /** The cell's job, with its files at the paths that {@code path} gives for them. */
    public Job job(Cell cell, UnaryOperator<String> path) {
        DatasetEntry dataset = requireNonNull(datasets.get(cell.dataset())).relocated(path);
        SolverSpec spec = spec(cell);
        List<String> jars = catalog.jarOf(spec.name()).map(Path::toString).map(path).stream()
                .toList();
        List<Map.Entry<String, String>> options = dataset.options().entries();
        String budget = cell.budget().text();
        long seed = experiment.get(Setting.SEED);
        return new Job(dataset.source(), options, spec.name(), spec.parameters(), jars, budget, seed, "");
    }

    /** The same on the problem that a result folder keeps, if one does. Programs and other builds cannot read that. */
    public Job keptJob(Cell cell, UnaryOperator<String> path) {
        Job job = job(cell, path);
        Optional<Path> kept = keptFile(cell.dataset());
        return kept.isEmpty() || program(cell).isPresent() ? job : job.on(kept.get());
    }

    /** The flags of the cell's JVMs, with a heap sized for reading the dataset and for the population. */
    public List<String> flags(Cell cell) {
        long places = requireNonNull(facts.get(cell.dataset())).venues() + 1L;
        long bytes = (places <= 5000 ? 32 * places * places : 4000 * places)
                + 48 * places * Objects.requireNonNullElse(cell.population(), 1);
        int sized = (int) (BASE_HEAP + HEAP_STEP * (1 + (bytes >> 20) / HEAP_STEP));
        int asked = experiment.count(Setting.HEAP);
        return jvm(cell).flags(asked > 0 ? asked : sized, asked > 0);
    }

    /** How many of the experiment's seeds are to be timed. Under a time budget they all take the same. */
    public int timedSeeds(Budget budget) {
        return experiment.get(Setting.SEEDS) > 0
                ? experiment.count(Setting.SEEDS)
                : budget.kind() == Budget.Kind.TIME ? 2 : experiment.count(Setting.RUNS);
    }

    /** How long one run may take before it counts as hung. */
    public Duration timeout(Cell cell) {
        return Duration.ofNanos(experiment.get(Setting.TIMEOUT)
                + (budget(cell).kind() == Budget.Kind.TIME ? budget(cell).amount() : 0));
    }

    private static void requireSome(String what, List<?> entries) {
        if (entries.isEmpty()) {
            throw new BadInputException(
                    "The experiment has no " + what + ". List at least one under \"" + what + ":\".");
        }
    }

    private Parts parts(Cell cell) {
        return requireNonNull(cells.get(cell));
    }

    private void recognise(DatasetEntry entry) {
        boolean known = false;
        for (MeasuredDataset held : experiment.measured) {
            if (held.answers(entry)) {
                measured.put(entry.label(), held);
                return;
            }
            known |= held.entry().label().equals(entry.label())
                    || held.entry().source().equals(entry.source());
        }
        if (known) {
            String why = " is read anew, since the folder measured it with other options or from another file.";
            warnings.add(entry.label() + why + " Its results may differ.");
        }
    }

    private void addCells(DatasetEntry dataset, Budget budget, AlgorithmEntry algorithm) {
        SolverSpec base = algorithm.spec();
        Algorithm solver = catalog.algorithm(base);
        boolean sized = solver.values().containsKey(Parameter.POPULATION)
                && !base.parameters().containsKey(Parameter.POPULATION);
        List<SolverSpec> specs = sized && !experiment.populations.isEmpty()
                ? Lists.map(experiment.populations, size -> base.with(Parameter.POPULATION, size.toString()))
                : List.of(base);
        Program program = algorithm.program();
        if (program != null) {
            program.check(algorithm.label(), base.parameters().keySet(), budget);
            if (program.uses("source") && Datasets.builtIn(dataset.source())) {
                throw new BadInputException(algorithm.label() + " asks for {source}, and " + dataset.label()
                        + " has no file. Use {instance}, or save it with generate.");
            }
        }
        Problem problem = dataset(dataset.label()).problem();
        solver.refusal(problem).ifPresent(reason -> {
            throw new BadInputException(algorithm.label() + " cannot run on " + dataset.label() + ". " + reason
                    + " Leave one of them out, or give --ignore-hours.");
        });
        String label = algorithm.label() + (solver.plansDayByDay(problem) ? Cell.DAY_BY_DAY : "");
        for (SolverSpec spec : specs) {
            Integer population =
                    catalog.algorithm(spec).values().get(Parameter.POPULATION) instanceof Integer size ? size : null;
            for (JvmEntry jvm : program == null ? experiment.jvms : List.of(JvmEntry.DEFAULT)) {
                Cell cell = new Cell(dataset.label(), label, population, budget.toString(), jvm.label());
                if (cells.put(cell, new Parts(spec, budget, jvm, Optional.ofNullable(program))) != null) {
                    throw new BadInputException("The experiment has " + cell.describe()
                            + " twice. List each algorithm, population, budget and JVM once.");
                }
            }
        }
        if (cells.size() > MAX_CELLS) {
            throw new BadInputException("The experiment has more than the limit of " + MAX_CELLS + " cells. Split it.");
        }
    }

    private void loadDatasets() {
        Map<String, Double> bestKnown =
                experiment.bestKnown == null ? Map.of() : BestKnown.read(experiment.bestKnown, tables());
        for (DatasetEntry entry : experiment.datasets) {
            Dataset dataset = dataset(entry.label());
            Problem problem = dataset.problem();
            Reference best = BestKnown.find(bestKnown, entry.label(), problem.days())
                    .or(() -> BestKnown.find(bestKnown, dataset.name(), problem.days()))
                    .map(value -> new Reference(value, Reference.Kind.BEST_KNOWN))
                    .orElse(null);
            if (best == null && experiment.bestKnown != null) {
                warnings.add(experiment.bestKnown + " has no value for " + entry.label() + ".");
            }
            warnings.addAll(
                    Lists.filter(new LinkedHashSet<>(dataset.warnings()), warning -> !warnings.contains(warning)));
            String objective = problem.objective().name().toLowerCase(Locale.ROOT);
            DatasetFacts own = new DatasetFacts(dataset.checksum(), problem.venues(), objective, best, problem.days());
            facts.put(entry.label(), own);
        }
    }
}
