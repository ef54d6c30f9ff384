package org.itinerarybench.benchmarks.gate;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.benchmarks.execution.ProblemFiles;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.gate.CellContest.Work;
import org.itinerarybench.benchmarks.reach.Change.Start;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.solvers.Solver;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's cells, on two builds of the product or of a plug-in.
 *
 * @param allSolvers whether it is about whichever solvers a plug-in has
 * @param held factors at which the cells must have these values
 * @param plugins those that the user has named. The last is the new side, if the old one is a plug-in too
 */
public record SolverSuite(
        Planner planner,
        boolean allSolvers,
        Map<String, String> held,
        List<Path> plugins,
        Renames renames,
        PlainEffort effort)
        implements Suite {
    /** A quick solver's seeded runs, turns and plain pair. */
    private static final Duration LEAST = Entry.LEAST_TURNS.plusSeconds(8);

    /** Makes the experiment that the user has asked for. */
    public interface Planner {
        /** With the plug-in under test, and that plug-in's solvers. */
        ExperimentPlan plan(Optional<Path> plugin, Set<String> solvers);
    }

    @Override
    public Builder.Wanted wanted() {
        return Builder.Wanted.PRODUCT;
    }

    @Override
    public Builder.Wanted wanted(@Nullable Path candidate) {
        boolean product = candidate == null ? plugins.isEmpty() : BuildSolvers.isProduct(candidate);
        return product ? Builder.Wanted.PRODUCT : Builder.Wanted.PLUGIN;
    }

    @Override
    public Optional<Build> usualCandidate(Optional<Build> old, Builder builder) {
        if (old.map(build -> BuildSolvers.isProduct(build.jar())).orElse(plugins.isEmpty())) {
            return Optional.of(Build.ofThis(Solver.class));
        }
        if (plugins.isEmpty()) {
            throw new BadInputException(
                    "The baseline is a plug-in, or has JMH benchmarks for --benchmarks REGEX. Name its new version with --candidate.");
        }
        return Optional.of(Build.ofJar(plugins.get(plugins.size() - 1)));
    }

    @Override
    public Predicate<String> measuredIn(Build build) {
        boolean product = BuildSolvers.isProduct(build.jar());
        // The list of solvers would lead from each of them to all the others.
        return file -> !file.equals(BuildSolvers.SERVICES)
                && (!product || BuildSolvers.MEASURED.stream().anyMatch(file::startsWith));
    }

    private List<Cell> chosen(ExperimentPlan plan) {
        List<Cell> cells = plan.cells();
        for (Map.Entry<String, String> factor : held.entrySet()) {
            Set<String> names = cells.get(0).values().keySet();
            if (!names.contains(factor.getKey())) {
                throw new BadInputException("--factor: a cell has no " + Suggestions.quote(factor.getKey()) + ". "
                        + Suggestions.choose(factor.getKey(), names));
            }
            Map<String, List<Cell>> byValue =
                    cells.stream().collect(groupingBy(cell -> cell.values().getOrDefault(factor.getKey(), "")));
            cells = byValue.get(factor.getValue());
            if (cells == null) {
                throw new BadInputException(
                        "--factor: no cell has the " + factor.getKey() + " " + Suggestions.quote(factor.getValue())
                                + ". " + Suggestions.choose(factor.getValue(), new TreeSet<>(byValue.keySet())));
            }
        }
        return cells;
    }

    @Override
    public List<Entry> entries(Build oldBuild, Build newBuild, Means means) throws IOException {
        BuildSolvers old = BuildSolvers.of(oldBuild, means.scratch().resolve("old"));
        BuildSolvers now = BuildSolvers.of(newBuild, means.scratch().resolve("new"));
        if ((old.plugin() == null) != (now.plugin() == null)) {
            throw new BadInputException(
                    "One side is a plug-in and the other is itinerary-bench itself. Give two jars of one kind.");
        }
        ExperimentPlan plan =
                planner.plan(Optional.ofNullable(now.plugin()), now.solvers().keySet());
        plan.experiment.set(Setting.RUNS, String.valueOf(means.terms().runs(plan.experiment.count(Setting.RUNS))));
        CellBenchmarks benchmarks = new CellBenchmarks(plan, new ProblemFiles(means.scratch()));
        List<Entry> entries = new ArrayList<>();
        for (Cell cell : chosen(plan)) {
            if (plan.program(cell).isPresent()) {
                throw new BadInputException("gate compares two builds of Java solvers, and " + cell.algorithm()
                        + " is a program. Leave it out with --algorithms, or use run and compare.");
            }
            Job job = plan.job(cell, UnaryOperator.identity());
            Optional<Job> before = old.job(underOldName(job, old), now);
            Optional<Job> after = now.job(job, old);
            if (after.isEmpty()) {
                entries.add(Entry.missing(cell, "The new build has no such solver."));
            } else if (before.isEmpty()) {
                entries.add(Entry.unmeasured(cell, row -> row.isNew("The old build has no such solver.")));
            } else {
                List<Job> jobs = List.of(before.get(), after.get());
                Work work = new Work(benchmarks, cell, jobs, List.of(old.classPath(), now.classPath()));
                List<Start> starts = List.of(old.start(oldBuild, jobs.get(0)), now.start(newBuild, jobs.get(1)));
                Duration least = plan.experiment.get(Setting.FORKS) > 0 ? LEAST : Duration.ZERO;
                Opening opening = row -> Optional.of(new CellContest(row, work, effort, means));
                entries.add(new Entry(cell, 1, starts, least, opening));
            }
        }
        // The plan cannot have the solvers that the new build lacks.
        if (now.plugin() != null && allSolvers && held.isEmpty()) {
            String why = "The new build has no such solver. If it has another name now, give --rename.";
            old.solvers().keySet().stream()
                    .filter(solver -> !now.solvers().containsKey(renames.apply(solver))
                            && !now.solvers().containsKey(solver))
                    .forEach(solver -> entries.add(Entry.missing(new Factors.Named(solver), why)));
        }
        return entries;
    }

    private Job underOldName(Job job, BuildSolvers old) {
        return old.solvers().keySet().stream()
                .filter(solver -> renames.apply(solver).equals(job.solver()) && !solver.equals(job.solver()))
                .findFirst()
                .map(solver -> job.with(new SolverSpec(solver, job.parameters())))
                .orElse(job);
    }
}
