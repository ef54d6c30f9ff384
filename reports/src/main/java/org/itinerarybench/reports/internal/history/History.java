package org.itinerarybench.reports.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.OutcomeJson;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/** What the {@code history} command does. */
public final class History {
    /** The checkout that the user stands in. */
    public interface Repository {
        /** Throws a {@link BadInputException} with git's reason if it does not know the ref. */
        Ancestry ancestry(String ref);

        /** Those of the commit and its ancestors, by id, as far as git has them. */
        Map<String, String> subjects(String commit);

        /** What goes before a commit's id to make its web address. */
        Optional<String> commitPages();
    }

    /**
     * What a report is asked.
     *
     * @param commit the one to report on, or null for HEAD
     * @param since changes up to this commit raise no alarm
     * @param accepted nor do the benchmarks that match these patterns
     */
    public record Question(
            @Nullable String commit,
            @Nullable String since,
            Thresholds thresholds,
            Predicate<String> ignoredFlags,
            Renames renames,
            List<String> accepted) {}

    /** {@code blind} means that some of the present state is not judged, other than for being new. */
    public record Answer(
            String text,
            List<String> warnings,
            boolean regressed,
            boolean blind,
            @Nullable Path page) {}

    /** Writes the page too, unless {@code folder} is null. */
    public static Answer report(Path store, Repository git, Question question, String format, @Nullable Path folder)
            throws IOException {
        HistoryReport report = new HistoryReport(HistoryEntry.in(store), git, question);
        Path page =
                folder == null ? null : report.write(folder).toAbsolutePath().normalize();
        return new Answer(report.as(format), report.warnings, report.regressed(), report.blind(), page);
    }

    /**
     * Stores a result folder, a JMH file or a gate's ratios, under {@code machine} if that is given, and returns what to tell the user.
     *
     * @param unnamed stands for a machine that nothing names
     */
    public static String add(
            Path result,
            HistoryEntry.Commit commit,
            @Nullable String machine,
            String unnamed,
            Path store,
            Consumer<String> warn)
            throws IOException {
        List<HistoryEntry> entries = OutcomeJson.read(result)
                .map(gate -> Ratios.entriesOf(gate, commit, machine, warn))
                .orElseGet(() -> Measurements.entriesOf(StoredComparison.readStored(result), commit, machine, unnamed));
        StringBuilder said = new StringBuilder(entries.isEmpty() ? "Nothing was measured, so nothing is added.\n" : "");
        for (HistoryEntry entry : entries) {
            long count = Lists.count(entry.measurements(), one -> !one.values().isEmpty());
            String done = switch (entry.addTo(store)) {
                case NEW -> "Added ";
                case PLACED -> "Placed anew: ";
                case KNOWN -> "Already stored: ";
            };
            said.append(done + Digits.count(count, "measurement") + " of " + commit.name() + " on " + entry.machine()
                    + ".\n");
            if (machine == null && entry.machine().equals(unnamed)) {
                warn.accept(
                        "The result does not say which machine measured it. If it was not this one, give --machine.");
            }
        }
        return said.toString();
    }

    /** The commit that a gate says it has measured, in the words of a result folder. */
    public static Optional<String> gated(Path result) {
        return OutcomeJson.read(result).map(gate -> gate.origin().newId().replaceFirst("\\+.*", "-dirty"));
    }
}
