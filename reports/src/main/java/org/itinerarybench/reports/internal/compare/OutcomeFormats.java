package org.itinerarybench.reports.internal.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.ReportFolder;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.TextTable;

/** An outcome as text, Markdown, JSON or JUnit XML. If {@code strict}, an inconclusive comparison is a failed test. */
public record OutcomeFormats(Outcome outcome, boolean strict, Blame blame) {
    private static final Map<String, String> ENDINGS =
            Map.of("markdown", "md", "json", "json", "junit", "xml", "text", "txt");

    /**
     * What a bisection found. It leads every format.
     *
     * @param commits those that may be the first bad one, the oldest first
     * @param confirmed whether they regress against the commit before them
     */
    public record Blame(List<String> findings, List<String> commits, boolean confirmed, List<Step> steps) {
        public static final Blame NONE = new Blame(List.of(), List.of(), false, List.of());

        Optional<DataTable> table() {
            DataTable table = DataTable.of(
                    "steps", "Each commit that was tried, against the good end.", "Commit", "Subject", "Is", "Why");
            String suspect = commits.size() == 1 ? ", the first" : ", may be the first bad";
            for (Step step : steps) {
                String brief = step.commit.substring(0, Math.min(12, step.commit.length()));
                table.add(
                        brief, step.subject, step.verdict + (commits.contains(step.commit) ? suspect : ""), step.note);
            }
            return steps.isEmpty() ? Optional.empty() : Optional.of(table);
        }
    }

    /** A commit that a bisection found good or bad, or skipped. */
    public record Step(String commit, String subject, String verdict, String note) {}

    public String as(String format) {
        return switch (format) {
            case "markdown" -> OutcomeMarkdown.of(outcome, blame);
            case "json" -> OutcomeJson.of(outcome, blame);
            case "junit" -> OutcomeJunit.of(outcome, blame, strict);
            default -> text();
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        outcome.caveats().forEach(caveat -> text.append("Check: " + Suggestions.oneLine(caveat) + "\n\n"));
        blame.findings.forEach(finding -> text.append(Suggestions.oneLine(finding) + "\n\n"));
        blame.table().ifPresent(steps -> text.append(TextTable.of(steps) + "\n"));
        text.append(blame.equals(Blame.NONE) ? "" : outcome.newName() + " against " + outcome.oldName() + ":\n");
        List<Comparison> rows = worstFirst(outcome);
        text.append(rows.isEmpty() ? "" : TextTable.of(table(outcome, rows)) + "\n");
        outcome.comparisons().forEach(row -> text.append(row.hasExplanation() ? explanation(row) + "\n" : ""));
        outcome.conditions().forEach(sentence -> text.append(Suggestions.oneLine(sentence) + "\n"));
        return text + (outcome.conditions().isEmpty() ? "" : "\n") + outcome.tally() + ".\n";
    }

    /** Writes every format, and a page with the chart of the ratios. */
    public Path writeAll(Path folder, boolean charts) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> format : ENDINGS.entrySet()) {
            WholeFile.write(folder.resolve("comparison." + format.getValue()), out -> out.write(as(format.getKey())));
        }
        if (!charts) {
            return folder;
        }

        Section section = new Section("Comparisons");
        section.tables.add(table(outcome, worstFirst(outcome)));
        outcome.comparisons().stream().filter(Comparison::hasExplanation).forEach(row -> {
            if (row.explanation().rises().isEmpty()) {
                section.paragraphs.add(heading(row));
            } else {
                section.tables.add(rises(row));
            }
        });
        section.paragraphs.addAll(outcome.conditions());
        blame.table().ifPresent(section.tables::add);
        RatioFigures.add(outcome.comparisons(), section);
        List<String> findings = Lists.concat(blame.findings, List.of(outcome.tally() + "."));
        String title = outcome.newName() + " against " + outcome.oldName();
        return ReportFolder.write(new Document(title, findings, outcome.notices(), List.of(section)), folder);
    }

    /** Deletes what {@link #writeAll} has left in the folder, so that no earlier verdict outlasts a failure. */
    public static void withdraw(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            for (String ending : ENDINGS.values()) {
                Files.deleteIfExists(folder.resolve("comparison." + ending));
            }
            ReportFolder.deleteIfItHas("tables/comparisons.csv", folder);
        }
    }

    /** Those that were passed over are only counted. */
    static List<Comparison> worstFirst(Outcome outcome) {
        List<Comparison> rows = new ArrayList<>(Lists.filter(outcome.comparisons(), row -> !row.passedOver()));
        rows.sort(Comparator.comparing(Comparison::verdict).thenComparing(outcome::excused));
        return rows;
    }

    static DataTable table(Outcome outcome, List<Comparison> rows) {
        String caption = "Ratios are new over old. Their intervals hold for all benchmarks together.";
        Column ratio = Column.withIntervals("Ratio");
        DataTable table = DataTable.of(
                "comparisons", caption, "Verdict", Column.subject("Benchmark"), "Metric", ratio, "Old", "New", "Note");
        for (Comparison row : rows) {
            Entry verdict = Entry.of(row.verdict().word()).bold(row.verdict() == Verdict.REGRESSED);
            Entry old = amount(row.oldValue(), row.unit());
            Entry now = amount(row.newValue(), row.unit());
            table.add(verdict, row.name(), row.metric(), Entry.of(row.ratio(), 3), old, now, noteOf(outcome, row));
        }
        return table;
    }

    static String heading(Comparison row) {
        String what = row.measure() == Measure.TIME ? "Where the time went in " : "Where the bytes went in ";
        return (what + row.name() + ". " + row.explanation().note()).strip();
    }

    static DataTable rises(Comparison row) {
        String place = row.measure() == Measure.TIME ? "Method" : "Site";
        DataTable table = DataTable.of(
                "explanation-" + row.metric() + "-" + row.name(), heading(row), place, "Old", "New", "Rise");
        String unit = row.unit();
        for (Explanation.Rise rise : row.explanation().rises()) {
            Entry growth = amount(rise.now() - rise.old(), unit);
            table.add(rise.where(), amount(rise.old(), unit), amount(rise.now(), unit), growth);
        }
        return table;
    }

    static String explanation(Comparison row) {
        String rises = row.explanation().rises().isEmpty() ? "" : TextTable.of(rises(row));
        return Suggestions.oneLine(heading(row)) + "\n" + rises.indent(2);
    }

    static String noteOf(Outcome outcome, Comparison row) {
        return ((outcome.excused(row) ? "Accepted. " : "") + row.note()).strip();
    }

    private static Entry amount(double value, String unit) {
        return Entry.of(
                Estimate.bare(value),
                number -> Double.isNaN(number) ? Digits.NONE : (Digits.significant(number, 4) + " " + unit).strip());
    }
}
