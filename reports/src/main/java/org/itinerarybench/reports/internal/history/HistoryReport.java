package org.itinerarybench.reports.internal.history;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.HistoryEntry.Commit;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.NamePattern;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.ReportFolder;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.MarkdownTable;
import org.itinerarybench.reports.internal.tables.TextTable;

/** What a store shows, as a page, text, Markdown or JSON. */
final class HistoryReport {
    private static final int MOST_NAMED = 20;

    final List<String> warnings;
    private final Function<Finding, Optional<BisectLine>> bisection;
    private final History.Repository git;
    private final Lineage lineage;
    private final List<Trend> trends;
    private final Findings shown;
    private final List<Finding> findings;
    private final List<BisectLine> bisections;
    private final List<String> commands;
    private final Map<Shift.Event, List<Shift>> shifts;
    private final boolean stale;
    private final Set<String> commits = new HashSet<>();
    private final int otherBranches;

    HistoryReport(Stream<HistoryEntry> store, History.Repository git, History.Question question) {
        this.git = git;
        Points points = new Points(store, question.ignoredFlags());
        List<Commit> added = points.commits;
        bisection = found -> BisectLine.of(found, points, question);
        lineage = new Lineage(added, git, question.commit());
        warnings = new ArrayList<>(lineage.warnings);
        trends = Trends.of(points, lineage, question.renames(), warnings::add);
        List<Factors> benchmarks = Lists.keys(trends, trend -> trend.aspect.factors());
        shown = new Findings(
                trends, lineage, question, NamePattern.accepted(question.accepted(), benchmarks, warnings::add));
        findings = shown.all;
        bisections = Lists.flatMap(findings, found -> bisection.apply(found).stream());
        commands = Lists.keys(bisections, BisectLine::text);
        shifts = Lists.groups(shown.shifts, Shift::event);
        stale = lineage.guessed() || added.get(added.size() - 1).uncommitted();

        trends.forEach(trend -> commits.addAll(Lists.concat(trend.commits, trend.skipped)));
        List<Commit> clean = Lists.filter(added, commit -> !commit.uncommitted());
        List<String> committed = Lists.map(clean, commit -> lineage.idOf(commit.name()));
        otherBranches = Set.copyOf(committed).size() - commits.size();
        int uncommitted = added.size() - committed.size();
        if (uncommitted > 0) {
            warnings.add("Left out: " + Digits.count(uncommitted, "result") + " of uncommitted work.");
        }
        if (keepsChanging(Measurement.FLAGS)) {
            warnings.add(
                    "The JVM flags keep changing. If one does not matter, such as a build's number, name it with --ignore-flags.");
        }
        if (keepsChanging(Measurement.BASELINE)) {
            warnings.add("The baseline keeps changing, and each starts new series. Gate against a fixed release.");
        }
        List<Trend> idle = shown.absences.idle;
        if (!idle.isEmpty()) {
            warnings.add("Ended, while the benchmark goes on: " + idle.size() + " series, such as the "
                    + idle.get(0).aspect.describe() + " on " + idle.get(0).key.machine() + ".");
        }
        warnings.addAll(question.thresholds().unused(benchmarks));
        warnings.addAll(question.renames().unused());
    }

    private boolean keepsChanging(String part) {
        Stream<Shift> own = shown.shifts.stream().filter(shift -> shift.changes(part));
        return own.map(shift -> shift.later().commits.get(0)).distinct().count() >= Changes.MIN_POINTS - 1;
    }

    /** Whether a change for the worse is confirmed, and neither undone nor accepted. */
    boolean regressed() {
        return !lineage.guessed() && findings.stream().anyMatch(Finding::alarm);
    }

    /** Whether some of the present state is not judged, other than for being new. */
    boolean blind() {
        return stale
                || !shown.stopped.isEmpty()
                || findings.stream().anyMatch(Finding::doubt)
                || (trends.stream().noneMatch(Trend::judged) && lineage.size() >= Changes.MIN_POINTS);
    }

    String as(String format) {
        if (format.equals("json")) {
            return json();
        }
        String script = String.join("\n", commands);
        StringBuilder text = new StringBuilder();
        if (format.equals("markdown")) {
            List<String> said = Lists.concat(sentences(), Lists.map(warnings, warning -> "Warning: " + warning));
            said.forEach(sentence -> text.append(MarkdownTable.escape(sentence) + "\n\n"));
            text.append(findings.isEmpty() ? "" : MarkdownTable.of(table(unused -> "")));
            text.append(commands.isEmpty() ? "" : "\nTo find the commit:\n\n```sh\n" + script + "\n```\n");
            return "### Performance history\n\n" + text;
        }
        text.append(findings.isEmpty() ? "" : TextTable.of(table(unused -> "")) + "\n");
        text.append(commands.isEmpty() ? "" : "To find the commit:\n" + script.indent(2) + "\n");
        sentences().forEach(sentence -> text.append(Suggestions.oneLine(sentence) + "\n"));
        return text.toString();
    }

    /** Returns the page. */
    Path write(Path folder) throws IOException {
        HistoryPage page = new HistoryPage(trends, findings, git.subjects(lineage.tip()), git.commitPages());
        Section changes = new Section("Changes");
        if (!findings.isEmpty()) {
            changes.tables.add(table(page::link));
        }
        if (!commands.isEmpty()) {
            DataTable table = DataTable.of("bisections", "Run these in the project's checkout.", "To find the commit");
            commands.forEach(table::add);
            changes.tables.add(table);
        }
        List<String> said = Lists.concat(page.now(shown.stopped.size(), blind()), sentences());
        return ReportFolder.write(new Document("Performance history", said, warnings, page.sections(changes)), folder);
    }

    private List<String> sentences() {
        List<Trend> brief = Lists.filter(trends, trend -> !trend.judged() && trend.watched());
        String folder =
                " For " + BisectLine.FOLDER + ", give one of the result folders, which has the files and options.";
        String few = " Too few commits to judge: " + brief.size() + " series. It takes " + Changes.MIN_POINTS + ".";
        String others = " Left out: " + Digits.count(otherBranches, "commit") + " of other branches than the line to "
                + Lineage.brief(lineage.tip()) + ".";
        String summary = (findings.isEmpty() ? "No step or drift" : Digits.count(findings.size(), "change")) + " in "
                + trends.size() + " series over " + Digits.count(commits.size(), "commit") + "."
                + (bisections.stream().anyMatch(BisectLine::needsFolder) ? folder : "") + (brief.isEmpty() ? "" : few)
                + (otherBranches == 0 ? "" : others);
        List<String> sentences = new ArrayList<>(List.of(summary));
        if (trends.stream().anyMatch(trend -> trend.key.ofRatios())) {
            sentences.add("A ratio is a gate's: the commit over the baseline. Give bisect that gate's options too.");
        }
        for (Absences.Absence gone : shown.stopped.stream().limit(MOST_NAMED).toList()) {
            sentences.add("The results of " + gone.factors().describe()
                    + (gone.machine().isEmpty() ? "" : " on " + gone.machine())
                    + (gone.jdk().isEmpty() ? "" : " with JDK " + gone.jdk()) + " stopped after "
                    + Lineage.brief(gone.last()) + ", "
                    + Digits.count(gone.commits(), "commit") + " ago.");
        }
        int more = shown.stopped.size() - MOST_NAMED;
        if (!shown.stopped.isEmpty()) {
            sentences.add(
                    (more > 0 ? "So did those of " + more + " more, which the JSON format lists. " : "")
                            + "JMH drops a benchmark that throws. Give --rename if it has another name now, and --accept or a later --since if it is meant to go.");
        }
        shifts.forEach((event, series) -> sentences.add(
                "The environment changed between " + Lineage.brief(event.from()) + " and " + Lineage.brief(event.to())
                        + ": " + event.what() + ". That starts " + series.size() + " new series."));
        if (findings.stream().anyMatch(Finding::doubt)) {
            sentences.add(
                    "A jump at a change of environment may be the code's doing or the environment's. bisect measures both commits in one environment, and --since accepts the jump.");
        }
        return sentences;
    }

    /** {@code link} gives a commit's web address. */
    private DataTable table(UnaryOperator<String> link) {
        String caption =
                "A step lies after the first commit of its range, and no later than the second. Drift is a steady change that no single comparison would show. Intervals are 95%.";
        Column name = Column.subject("Benchmark");
        Column change = Column.withIntervals("Change (%)");
        DataTable table =
                DataTable.of("changes", caption, "Kind", "Commits", name, "Metric", change, "Effect", "Machine");
        for (Finding found : findings) {
            String to = Lineage.brief(found.to());
            String range = lineage.isOnlyParent(found.from(), found.to()) ? to + "^.." + to : found.range();
            Entry size = Entry.of(
                    found.change().ratio().map(ratio -> 100 * (ratio - 1)),
                    percent -> (percent > 0 ? "+" : "") + Digits.significant(percent, 3));
            Entry linked = Entry.of(range).linked(link.apply(found.to()));
            Trend trend = found.trend();
            String effect = found.standing().words;
            table.add(found.kind(), linked, trend.label, trend.metric(), size, effect, trend.key.machine());
        }
        return table;
    }

    private String json() {
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("format", 1)
                .put("commit", lineage.tip().isEmpty() ? null : lineage.tip())
                .put("regressed", regressed())
                .put("series", trends.size())
                .put("judged", trends.stream().filter(Trend::judged).count())
                .put("commits", commits.size())
                .put("other_branches", otherBranches);
        ArrayNode changes = root.putArray("changes");
        findings.forEach(found -> changes.addObject()
                .put("kind", found.change().kind().name().toLowerCase(Locale.ROOT))
                .put("from", found.from())
                .put("to", found.to())
                .put("name", found.trend().aspect.factors().describe())
                .put("metric", found.trend().aspect.measure().word())
                .put("ratio", Json.finite(found.change().ratio().value()))
                .put("ratio_low", Json.finite(found.change().ratio().low()))
                .put("ratio_high", Json.finite(found.change().ratio().high()))
                .put("effect", found.standing() == Finding.Standing.BETTER ? "better" : "worse")
                .put("alarm", found.alarm())
                .put("bisect", bisection.apply(found).map(BisectLine::text).orElse(null))
                .set("environment", Json.MAPPER.valueToTree(found.trend().key.setting())));
        ArrayNode stopped = root.putArray("stopped");
        shown.stopped.forEach(absence -> stopped.addObject()
                .put("name", absence.factors().describe())
                .put("machine", absence.machine().isEmpty() ? null : absence.machine())
                .put("jdk", absence.jdk().isEmpty() ? null : absence.jdk())
                .put("last", absence.last())
                .put("commits", absence.commits()));
        ArrayNode moved = root.putArray("environment_changes");
        shifts.forEach((event, series) ->
                moved.add(Json.MAPPER.<ObjectNode>valueToTree(event).put("series", series.size())));
        warnings.forEach(root.putArray("warnings")::add);
        return Json.text(root);
    }
}
