package org.itinerarybench.reports.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/** What the {@code history} command does. Both methods return what to tell the user. */
public final class History {
    private History() {}

    /** Stores a result folder or a JMH file, under {@code machine} if that is given. */
    public static String add(
            Path result, String commit, Instant date, @Nullable String machine, String thisMachine, Path store)
            throws IOException {
        StringBuilder said = new StringBuilder();
        for (HistoryEntry entry :
                Measurements.entriesOf(StoredComparison.readStored(result), commit, date, machine, thisMachine)) {
            said.append(entry.addTo(store) ? "Added " : "Already stored: ")
                    .append(Digits.count(entry.measurements().size(), "measurement"))
                    .append(" of " + commit + " on " + entry.machine() + ".\n");
        }
        return said.toString();
    }

    public static String report(Path store, Path folder, Thresholds thresholds) throws IOException {
        HistoryReport report = HistoryReport.write(store, folder, thresholds);
        return report.summary() + "Report: " + report.page().toAbsolutePath().normalize() + "\n";
    }
}
