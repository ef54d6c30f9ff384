package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.reach.Change;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.jmh.JmhProbe;
import org.itinerarybench.timing.internal.local.LocalPlatform;
import org.jspecify.annotations.Nullable;

/** What is gated of two builds: an experiment's solvers, or a jar's JMH benchmarks. */
public interface Suite {
    Renames renames();

    /** What a checkout is to be built into. */
    Builder.Wanted wanted();

    /** The same for the baseline of a gate. {@code candidate} is the new side's jar, if the user named one. */
    default Builder.Wanted wanted(@Nullable Path candidate) {
        return wanted();
    }

    /** The new side where the user names none. Empty if the working copy is to be built. */
    Optional<Build> usualCandidate(Optional<Build> old, Builder builder);

    /** Which of a build's files it measures. */
    default Predicate<String> measuredIn(Build build) {
        return file -> true;
    }

    /** All that either build has. */
    List<Entry> entries(Build old, Build now, Means means) throws IOException;

    /**
     * One benchmark, before anything is known of it.
     *
     * @param times how many times of it are compared
     * @param starts of the old and the new side's forks
     * @param least about how long the pairs take that any verdict needs
     */
    record Entry(Factors factors, int times, List<Change.Start> starts, Duration least, Opening opening) {
        /** Three pairs of turns, with the starts of their JVMs. */
        static final Duration LEAST_TURNS = Duration.ofSeconds(10);

        boolean measured() {
            return times > 0;
        }

        static Entry missing(Factors factors, String why) {
            return unmeasured(factors, row -> row.isMissing(why));
        }

        static Entry unmeasured(Factors factors, Consumer<GateJudge.Row> verdict) {
            return new Entry(factors, 0, List.of(), Duration.ZERO, row -> {
                verdict.accept(row);
                return Optional.empty();
            });
        }
    }

    interface Opening {
        /** Prepares the measurement. Empty if there is nothing to measure, which the row has then been told. */
        Optional<Contest> open(GateJudge.Row row) throws IOException;
    }

    /** What the contests of one gate share. {@code scratch} lasts as long as they do. */
    record Means(
            Terms terms,
            LocalPlatform platform,
            Progress progress,
            Path scratch,
            List<String> warnings,
            Map<List<String>, Optional<JmhProbe>> probes) {}
}
