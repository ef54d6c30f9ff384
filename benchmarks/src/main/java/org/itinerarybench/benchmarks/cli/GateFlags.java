package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.ALGORITHMS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.inputs.internal.Purpose.MEASURING;
import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.VERDICTS;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.gate.BenchmarkChoice;
import org.itinerarybench.benchmarks.gate.BenchmarkSuite;
import org.itinerarybench.benchmarks.gate.SolverSuite;
import org.itinerarybench.benchmarks.gate.Suite;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Lists;
import picocli.CommandLine.Mixin;

/** The options that {@code gate} and {@code bisect} share. */
final class GateFlags extends Flags {
    static final String EXPERIMENT = "A YAML file or a preset (default: ci).";

    /** The gate reads {@code --rename} in its own way. */
    private static final List<Declaration> FOR_REPORTS =
            Lists.filter(ReportChoices.OPTIONS, option -> !option.equals(ReportChoices.RENAME));

    final Declaration maxTime = text(
            MEASURING,
            "max-time",
            "TIME",
            "When to stop adding pairs, after any build (default: 28s for each cell or benchmark).");
    final Declaration explain =
            toggle(VERDICTS, "explain", "Profile each regression, and list the methods or allocation sites that grew.");
    final Declaration dryRun = toggle(
            OWN, "dry-run", "Say what would be compared. It measures nothing, and builds only to list benchmarks.");
    final Declaration factors = pairs(
            WHAT_TO_RUN,
            "factor",
            "NAME=VALUE",
            "Hold a factor at one value, taken whole: a benchmark's mode, threads or param.NAME, or a cell's algorithm, population, dataset, budget or jvm.");
    final Declaration onlyChanged = takes(WHAT_TO_RUN
            .option("only-changed", "", "Measure only what the difference between the builds can reach.")
            .as(Kind.NEGATABLE));
    final Declaration defaults = pairs(
            OWN,
            "default",
            "OPTION=VALUE",
            "Holds where neither the command line nor .itinerary-bench.yaml has that option.");

    @Mixin
    BuildFlags builds;

    @Mixin
    BenchmarkFlags jmh;

    @Mixin
    ForkFlags forks;

    @Mixin
    VerdictFlags verdicts;

    @Mixin
    ExperimentFlags flags;

    /** Checks the options, once any earlier verdict is out of the way. */
    Terms terms() throws IOException {
        if (!isOn(dryRun)) {
            verdicts.withdraw();
        }
        if (value(Setting.PRECISION.option).isPresent()) {
            throw new BadInputException(
                    "--precision is for run. The gate measures until its verdicts are clear: give it --threshold and --max-time.");
        }
        if (value(jmh.pattern).isEmpty() && !values(jmh.params).isEmpty()) {
            throw new BadInputException(
                    "--param is for --benchmarks. A solver's parameters go in --algorithms, as in sa:cooling=0.95.");
        }
        if (value(jmh.pattern).isEmpty() && !values(jmh.excluded).isEmpty()) {
            throw new BadInputException("--exclude is for --benchmarks. Choose solvers with --algorithms.");
        }
        return new Terms(
                verdicts.thresholds(), read(maxTime, Amounts::positiveTime).orElse(null), isOn(explain), Set.of(), 1);
    }

    Suite suite(String experiment, Subcommand command) {
        Renames renames = new Renames(values(ReportChoices.RENAME));
        JvmEntry jvm = forks.jvm(command);
        Map<String, String> held = typed(factors, Map.of());
        if (value(jmh.pattern).isPresent()) {
            BenchmarkChoice choice = new BenchmarkChoice(
                    typed(jmh.pattern, ""), typed(jmh.excluded, List.of()), values(jmh.params), held);
            BenchmarkFlags.refuseSolvers(spec.commandLine().getParseResult());
            Experiment typed = new Experiment();
            ExperimentFlags.applySettings(this, typed);
            Duration warmUp = value(Setting.WARMUP.option).map(Amounts::time).orElse(null);
            Duration timeout = Duration.ofNanos(typed.get(Setting.TIMEOUT));
            return new BenchmarkSuite(choice, renames, jvm, forks.effort(warmUp), timeout, typed.timing());
        }
        // A preset lists the built-in algorithms, but two versions of a plug-in differ only in their own.
        boolean allSolvers = values(ALGORITHMS).isEmpty() && ExperimentFile.PRESETS.contains(experiment);
        SolverSuite.Planner planner = (plugin, solvers) -> {
            List<Path> plugins = Lists.concat(paths(PLUGINS), plugin.stream().toList());
            List<String> algorithms = plugin.isPresent() && allSolvers ? List.copyOf(solvers) : values(ALGORITHMS);
            Experiment asked = flags.experiment(experiment, plugins, algorithms, FOR_REPORTS);
            asked.jvms = asked.jvms.stream().map(own -> own.with(jvm)).toList();
            ExperimentPlan plan = flags.plan(asked, command);
            warnOfIgnored(plan, command);
            return plan;
        };
        return new SolverSuite(planner, allSolvers, held, paths(PLUGINS), renames, forks.effort(null));
    }

    private static void warnOfIgnored(ExperimentPlan plan, Subcommand command) {
        String[] forReports = FOR_REPORTS.stream().map(Declaration::flag).toArray(String[]::new);
        command.ignores("it is for reports. To gate less, give --algorithms or --datasets", forReports);
        command.ignores("the gate compares the builds only with each other", "--best-known");
        command.ignores("the gate gives each build one thread", "--threads");
        if (plan.experiment.get(Setting.FORKS) > 0) {
            command.ignores("the gate adds pairs until its verdicts are clear. It only tells 0 from more", "--forks");
        }
        if (plan.cells().stream().noneMatch(cell -> cell.budget().isTime())) {
            command.ignores("the gate warms up seeded runs only under a time budget", "--warmup");
        }
    }
}
