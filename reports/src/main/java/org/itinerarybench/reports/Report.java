package org.itinerarybench.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.EvidenceLoader;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Selection;
import org.itinerarybench.reports.internal.content.Outline;
import org.itinerarybench.reports.internal.content.TerminalSummary;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.ReportFolder;

/**
 * A report that has been written.
 *
 * <pre>{@code
 * Report report = Report.write(List.of(Path.of("results/today")), Path.of("paper/report"), ReportOptions.DEFAULTS);
 * System.out.print(report.summary());
 * }</pre>
 */
public final class Report {
    private final Path page;
    private final String summary;
    private final List<String> warnings;
    private final boolean complete;

    private Report(Path page, String summary, List<String> warnings, boolean complete) {
        this.page = page;
        this.summary = summary;
        this.warnings = List.copyOf(warnings);
        this.complete = complete;
    }

    /**
     * Writes one report of result folders, JMH JSON files and sample CSVs. It replaces an earlier report in the folder.
     *
     * @throws org.itinerarybench.inputs.BadInputException if an input cannot be understood
     */
    public static Report write(List<Path> inputs, Path folder, ReportOptions options) throws IOException {
        Evidence evidence = EvidenceLoader.load(inputs, options.rules());
        Selection.apply(evidence, options.choices(), options.rules().tables());
        List<Block> blocks = Block.of(evidence);
        List<Ranking> rankings = Ranking.of(blocks, evidence.choices.get("control"));
        Document document = Outline.of(evidence, blocks, rankings);
        Path page = ReportFolder.writeWithPaper(document, folder);
        return new Report(
                page, TerminalSummary.of(blocks, rankings, evidence), document.allWarnings(), evidence.complete());
    }

    /** The report's {@code index.html}. */
    public Path page() {
        return page;
    }

    /** A short table for a terminal. */
    public String summary() {
        return summary;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** False if runs or timing forks failed or are missing. */
    public boolean complete() {
        return complete;
    }
}
