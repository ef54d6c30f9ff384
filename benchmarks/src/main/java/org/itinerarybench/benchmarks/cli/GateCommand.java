package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.joining;
import static org.itinerarybench.inputs.internal.Purpose.MEASURING;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_COMPARE;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Caveats;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.gate.Extent;
import org.itinerarybench.benchmarks.gate.Gate;
import org.itinerarybench.benchmarks.gate.Suite;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.timing.internal.system.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
final class GateCommand extends Subcommand {
    /** The shards of a gate may differ in these. The builds are known by their ids. */
    private static final List<String> OF_ONE_JOB = List.of(
            "--shard", "--out", "--format", "--no-report", "--deadline", "--baseline", "--candidate", "--default");

    @Parameters(arity = "0..1", paramLabel = "EXPERIMENT", description = GateFlags.EXPERIMENT)
    String experiment = "ci";

    final Declaration oldSide = takes(
            WHAT_TO_COMPARE.option(
                    "baseline",
                    "JAR_OR_GIT_REF",
                    "The old build of itinerary-bench, of a plug-in, or of any JMH benchmarks."),
            usual -> usual.required(true));
    final Declaration mergeBase =
            toggle(WHAT_TO_COMPARE, "merge-base", "Take the commit at which this checkout left the baseline's ref.");
    final Declaration newJar = file(
            WHAT_TO_COMPARE,
            "candidate",
            "JAR",
            "The new build (default: this one, or for another project's benchmarks the working copy's).");
    final Declaration shard = text(
            WHAT_TO_RUN, "shard", "K/N", "Do only part K of N. merge joins the parts' --out folders into one verdict.");
    final Declaration deadline = text(
            MEASURING,
            "deadline",
            "TIME",
            "Start no fork after this long, builds included. What then has no verdict is missing.");

    @Mixin
    GateFlags options;

    @Override
    public Integer call() throws IOException {
        Terms terms = options.terms();
        Gate gate = new Gate(options.suite(experiment, this), extent(), err());
        String baseline = typed(oldSide, "");
        Path candidate = path(newJar).orElse(null);
        boolean isJar = new File(baseline).isFile() || baseline.endsWith(".jar");
        Optional<Build> oldJar =
                isJar ? Optional.of(options.builds.withLibraries(Build.ofJar(Path.of(baseline)))) : Optional.empty();
        if (isJar) {
            if (isOn(mergeBase)) {
                throw new BadInputException(
                        "--merge-base needs a git ref as the baseline, and " + baseline + " is a jar. Leave it out.");
            }
            ignores("the baseline is a jar, and nothing is built", "--build", "--artifact");
        }
        Revision revision = isJar ? null : Revision.baseline(baseline, isOn(mergeBase), new Git(Path.of("")));
        try (Scratch scratch = new Scratch()) {
            Recipe recipe = isJar ? new Recipe(null, null, List.of()) : options.builds.recipe();
            Builder builder = new Builder(Path.of(""), recipe, candidate, scratch.root, err()::println);
            Builder.Wanted wanted = gate.suite().wanted(candidate);
            Build now = newSide(gate.suite(), oldJar, builder, wanted);
            Build old = isOn(options.dryRun) && !isOn(options.onlyChanged)
                    ? now
                    : revision == null
                            ? oldJar.orElseThrow()
                            : builder.commit("baseline", revision, wanted).doubted(ProjectFile.editedSince(revision));
            if (isOn(options.dryRun)) {
                out().print("Old: " + (revision == null ? baseline : "commit " + revision.commit()) + ". New: "
                        + now.name() + ".\n" + gate.describe(old, now, terms));
                return ExitCode.DONE;
            }
            VerdictFlags.Ending ending = options.verdicts.ending();
            return ending.conclude(gate.run(old, now, terms), gate.suite().renames(), this);
        }
    }

    private Extent extent() {
        long start = System.nanoTime();
        long allowed =
                read(deadline, Amounts::positiveTime).map(Duration::toNanos).orElse(Long.MAX_VALUE);
        String shared = spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !OF_ONE_JOB.contains(option.longestName()))
                .map(option -> option.longestName() + option.originalStringValues())
                .sorted()
                .collect(joining());
        Optional<Shard> part = value(shard).map(Shard::parse);
        BooleanSupplier overdue = () -> allowed < System.nanoTime() - start;
        return new Extent(
                isOn(options.onlyChanged), part, Digests.shortHash(shared), isOn(options.verdicts.strict), overdue);
    }

    /** It is built only if no jar is given or usual. */
    private Build newSide(Suite suite, Optional<Build> oldJar, Builder builder, Builder.Wanted wanted)
            throws IOException {
        Optional<Build> named =
                path(newJar).map(Build::ofJar).map(jar -> oldJar.isEmpty() ? jar : options.builds.withLibraries(jar));
        Build given = (named.isPresent() ? named : suite.usualCandidate(oldJar, builder)).orElse(null);
        if (given == null) {
            return builder.workingCopy(wanted);
        }
        Build checked = Caveats.checked(given, suite.measuredIn(given), oldJar.isPresent(), new Git(builder.here()));
        return oldJar.isPresent() ? checked : builder.inWorkingCopy(checked);
    }
}
