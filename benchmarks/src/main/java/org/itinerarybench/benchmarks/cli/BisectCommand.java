package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.itinerarybench.benchmarks.bisect.Bisection;
import org.itinerarybench.benchmarks.bisect.CommitGates;
import org.itinerarybench.benchmarks.bisect.CommitRange;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.gate.Extent;
import org.itinerarybench.benchmarks.gate.Gate;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.timing.internal.system.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "bisect",
        description =
                "Finds the first commit that the gate calls worse, and exits with 1 if there is one. Your checkout stays as it is.",
        footer = {
            "  itinerary-bench bisect v1.2 main --benchmarks Cart.total --explain",
            "  itinerary-bench bisect HEAD~30 HEAD --algorithms aco --no-timing"
        })
final class BisectCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "GOOD", description = "A commit from before the regression.")
    String good;

    @Parameters(index = "1", paramLabel = "BAD", description = "A later commit that has it.")
    String bad;

    @Parameters(index = "2", arity = "0..1", paramLabel = "EXPERIMENT", description = GateFlags.EXPERIMENT)
    String experiment = "ci";

    @Mixin
    GateFlags options;

    @Override
    public Integer call() throws IOException {
        Terms terms = options.terms();
        boolean onlyChanged = isOn(options.onlyChanged);
        Gate gate = new Gate(options.suite(experiment, this), Extent.whole(onlyChanged), err());
        CommitRange range = CommitRange.of(good, bad, new Commits(new Git(Path.of(""))));
        try (Scratch scratch = new Scratch()) {
            Builder builder = new Builder(Path.of(""), options.builds.recipe(), null, scratch.root, err()::println);
            CommitGates gates = new CommitGates(builder, gate);
            if (isOn(options.dryRun)) {
                out().print(range.describe());
                if (gate.suite().wanted() == Builder.Wanted.BENCHMARKS) {
                    Build now = gates.build(range.parents().keySet().iterator().next());
                    out().print(gate.describe(onlyChanged ? gates.build(range.good()) : now, now, terms));
                }
                return ExitCode.DONE;
            }
            VerdictFlags.Ending ending = options.verdicts.ending();
            Bisection.Result result = new Bisection(range, gates, terms, ending.accepted(), err()::println).run();
            ending.print(result.outcome().withWarnings(gate.suite().renames().unused()), result.blame(), this);
            return !result.blame().commits().isEmpty()
                    ? ExitCode.REGRESSION
                    : result.clear() ? ExitCode.DONE : ExitCode.INCOMPLETE;
        }
    }
}
