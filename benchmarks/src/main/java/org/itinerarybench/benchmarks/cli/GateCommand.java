package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Caveats;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.gate.Extent;
import org.itinerarybench.benchmarks.gate.Gate;
import org.itinerarybench.benchmarks.gate.Suite;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Purpose;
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
            "  itinerary-bench gate --baseline main --benchmarks . --only-changed",
            "  itinerary-bench gate --baseline main --merge-base --benchmarks 'Parser|Cart'",
            "  itinerary-bench gate --baseline old.jar --algorithms ts,aco --max-time 2min --out gate",
            "  itinerary-bench gate --baseline my-solver-1.0.jar --candidate my-solver-1.1.jar"
        })
@HelpGroup(Purpose.WHAT_TO_COMPARE)
final class GateCommand extends Subcommand {
    /** The shards of a gate may differ in these. The builds are known by their ids. */
    private static final List<String> OF_ONE_JOB = List.of(
            "--shard", "--out", "--format", "--no-report", "--deadline", "--baseline", "--candidate", "--default");

    @Parameters(arity = "0..1", paramLabel = "EXPERIMENT", description = "A YAML file or a preset (default: ci).")
    String experiment = "ci";

    @Option(
            names = "--baseline",
            required = true,
            paramLabel = "JAR_OR_GIT_REF",
            description = "The old build of itinerary-bench, of a plug-in, or of any JMH benchmarks.")
    String baseline;

    @Option(names = "--merge-base", description = "Take the commit at which this checkout left the baseline's ref.")
    boolean mergeBase;

    @Option(
            names = "--candidate",
            paramLabel = "JAR",
            description = "The new build (default: this one, or for another project's benchmarks the working copy's).")
    @Nullable
    Path candidate;

    @HelpGroup(Purpose.WHAT_TO_RUN)
    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Do only part K of N. merge joins the parts' --out folders into one verdict.")
    @Nullable
    String shard;

    @HelpGroup(Purpose.MEASURING)
    @Option(
            names = "--deadline",
            paramLabel = "TIME",
            description = "Start no fork after this long, builds included. What then has no verdict is missing.")
    @Nullable
    String deadline;

    @Mixin
    GateFlags options;

    @Override
    public Integer call() throws IOException {
        Terms terms = options.terms();
        Renames renames = options.renames();
        Gate gate = new Gate(options.suite(experiment, renames, this), extent(), err());
        boolean isJar = new File(baseline).isFile() || baseline.endsWith(".jar");
        Optional<Build> oldJar =
                isJar ? Optional.of(options.builds.withLibraries(Build.ofJar(Path.of(baseline)))) : Optional.empty();
        if (oldJar.isPresent()) {
            if (mergeBase) {
                throw new BadInputException(
                        "--merge-base needs a git ref as the baseline, and " + baseline + " is a jar. Leave it out.");
            }
            ignores("the baseline is a jar, and nothing is built", "--build", "--artifact");
        }
        Revision revision = oldJar.isPresent() ? null : Revision.baseline(baseline, mergeBase, new Git(Path.of("")));
        try (Scratch scratch = new Scratch()) {
            Builder builder =
                    (oldJar.isPresent() ? new BuildFlags() : options.builds).builder(candidate, scratch.root, this);
            Builder.Wanted wanted = gate.suite().wanted(candidate);
            Optional<Build> given = given(gate.suite(), oldJar, builder);
            Build now = given.isEmpty()
                    ? builder.workingCopy(wanted)
                    : revision == null ? given.get() : builder.inWorkingCopy(given.get());
            Build old = options.dryRun && !options.onlyChanged
                    ? now
                    : revision == null
                            ? oldJar.orElseThrow()
                            : builder.commit("baseline", revision, wanted).doubted(ProjectFile.editedSince(revision));
            if (options.dryRun) {
                out().print("Old: " + (revision == null ? baseline : "commit " + revision.commit()) + ". New: "
                        + now.name() + ".\n" + gate.describe(old, now, terms));
                return ExitCode.DONE;
            }
            return options.verdicts.conclude(gate.run(old, now, terms), renames, this);
        }
    }

    private Extent extent() {
        long start = System.nanoTime();
        long allowed = deadline == null
                ? Long.MAX_VALUE
                : option("--deadline", deadline, Amounts::positiveTime).toNanos();
        String shared = spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !OF_ONE_JOB.contains(option.longestName()))
                .map(option -> option.longestName() + option.originalStringValues())
                .sorted()
                .collect(joining());
        Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
        BooleanSupplier overdue = () -> allowed < System.nanoTime() - start;
        return new Extent(options.onlyChanged, part, Digests.shortHash(shared), options.verdicts.strict, overdue);
    }

    /** The new side, unless it must be built. */
    private Optional<Build> given(Suite suite, Optional<Build> oldJar, Builder builder) throws IOException {
        Build given = candidate != null
                ? (oldJar.isPresent() ? options.builds.withLibraries(Build.ofJar(candidate)) : Build.ofJar(candidate))
                : suite.usualCandidate(oldJar, builder).orElse(null);
        return given == null
                ? Optional.empty()
                : Optional.of(
                        Caveats.checked(given, suite.measuredIn(given), oldJar.isPresent(), new Git(builder.here())));
    }
}
