package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.gate.Builds;
import org.itinerarybench.benchmarks.gate.CellGate;
import org.itinerarybench.benchmarks.gate.Gate;
import org.itinerarybench.benchmarks.gate.GitBuild;
import org.itinerarybench.benchmarks.gate.Renames;
import org.itinerarybench.benchmarks.gate.Side;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.TextTable;
import org.itinerarybench.timing.internal.system.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gate",
        description =
                "Measures two builds against each other, now and on this machine, and exits with 1 if the new one is worse.",
        footer = {
            "  itinerary-bench gate --baseline origin/main",
            "  itinerary-bench gate --baseline old.jar --algorithms ts,aco --max-time 2min --out gate",
            "  itinerary-bench gate --baseline my-solver-1.0.jar --candidate my-solver-1.1.jar"
        })
final class GateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "EXPERIMENT", description = "A YAML file or a preset (default: ci).")
    String experiment = "ci";

    @Option(
            names = "--baseline",
            required = true,
            paramLabel = "JAR_OR_GIT_REF",
            description = "The old build of itinerary-bench or of a plug-in.")
    String baseline;

    @Option(names = "--candidate", paramLabel = "JAR", description = "The new build (default: this one).")
    @Nullable
    Path candidate;

    @Option(
            names = "--max-time",
            paramLabel = "TIME",
            description = "When to stop adding pairs, after any build (default: 28s for each cell).")
    @Nullable
    String maxTime;

    @Option(
            names = "--build",
            paramLabel = "COMMAND",
            description = "The shell command that builds a git ref (default: Maven's package).")
    @Nullable
    String build;

    @Option(
            names = "--artifact",
            paramLabel = "PATH",
            description = "The jar that it makes, relative to the current folder.")
    @Nullable
    Path artifact;

    @Option(names = "--dry-run", description = "List the cells and the time limit. It builds and measures nothing.")
    boolean dryRun;

    @Mixin
    VerdictFlags verdicts;

    @Mixin
    ExperimentFlags flags;

    @Override
    public Integer call() throws IOException {
        if (!dryRun) {
            verdicts.withdraw();
        }
        if (flags.precision != null) {
            throw new BadInputException(
                    "--precision is for run. The gate measures until its verdicts are clear: give it --threshold and --max-time.");
        }
        Thresholds thresholds = verdicts.thresholds();
        Renames renames = new Renames(flags.reportFlags.rename);
        flags.reportFlags.rename = List.of();
        Duration limit = maxTime == null ? null : option("--max-time", maxTime, Amounts::positiveTime);
        GitBuild git = new GitBuild(Path.of(""), build, artifact);
        try (Scratch scratch = new Scratch()) {
            if (dryRun) {
                describe(git, limit, scratch.root);
                return ExitCode.DONE;
            }
            Builds builds = Builds.of(baseline, candidate, flags.plugins, renames, git, scratch.root, err()::println);
            boolean pluginDecides = adopt(builds.now());
            List<String> vanished = pluginDecides ? builds.vanished() : List.of();
            ExperimentPlan plan = flags.plan(experiment, null, this);
            return verdicts.conclude(
                    CellGate.run(plan, builds, vanished, thresholds, limitOf(plan, limit), err()), renames, this);
        }
    }

    /** Adds the side's plug-in to the experiment, and tells whether its solvers replace the experiment's. */
    private boolean adopt(Side now) {
        Path plugin = now.plugin();
        // A preset lists the built-in algorithms, but two versions of a plug-in differ only in their own.
        boolean pluginDecides =
                plugin != null && flags.algorithms.isEmpty() && ExperimentFile.PRESETS.contains(experiment);
        if (plugin != null) {
            flags.plugins =
                    Stream.concat(flags.plugins.stream(), Stream.of(plugin)).toList();
        }
        if (pluginDecides) {
            flags.algorithms = List.copyOf(now.solvers());
        }
        return pluginDecides;
    }

    private void describe(GitBuild git, @Nullable Duration limit, Path scratch) throws IOException {
        boolean jar = Builds.isJar(baseline);
        String old = jar ? baseline : "commit " + git.commitOf(baseline) + ", to be built first";
        Side now = jar
                ? Builds.of(baseline, candidate, flags.plugins, new Renames(List.of()), git, scratch, err()::println)
                        .now()
                : Builds.newSide(candidate, flags.plugins, scratch);
        adopt(now);
        ExperimentPlan plan = flags.plan(experiment, null, this);
        TextTable table = new TextTable("dataset", "algorithm", "budget", "seeds");
        plan.cells()
                .forEach(cell -> table.add(
                        cell.dataset(), cell.contender(), cell.budget(), plan.experiment.count(Setting.RUNS)));
        out().print(table.text() + "\nOld: " + old + ". New: " + now.name() + ".\n"
                + Digits.count(plan.cells().size(), "cell") + ". The gate stops adding pairs after "
                + Amounts.roughly(limitOf(plan, limit).toMillis() / 1000.0) + ".\n");
    }

    private static Duration limitOf(ExperimentPlan plan, @Nullable Duration given) {
        return given != null ? given : Gate.TIME_EACH.multipliedBy(plan.cells().size());
    }
}
