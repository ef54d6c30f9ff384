package org.itinerarybench.formats.internal.results;

import static org.itinerarybench.inputs.internal.Purpose.REPORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Lists;

/**
 * What an author chose for a report. An experiment holds them under {@code report:}. What is empty was not chosen.
 *
 * @param values by key
 */
public record ReportChoices(Map<String, List<String>> values) {
    public static final ReportChoices NONE = new ReportChoices(Map.of());
    public static final Declaration RENAME = REPORT.option(
                    "rename",
                    "OLD=NEW",
                    "Show an algorithm under another name. In gate, compare a renamed solver or benchmark with its old self.")
            .as(Kind.PAIRS);
    public static final List<Declaration> OPTIONS = List.of(
            REPORT.option("title", "TEXT", "The report's title (default: from the experiment's name)."),
            REPORT.option("control", "LABEL", "Test every algorithm against this one, not all pairs."),
            REPORT.option("only", "A", "Show only these algorithms, in this order.")
                    .as(Kind.COMMAS),
            RENAME,
            REPORT.option("groups", "FILE", "A table of dataset and group (default: groups by size).")
                    .as(Kind.PATH),
            REPORT.option(
                            "published",
                            "FILE",
                            "A table of dataset, algorithm and any of best, mean and runtime_s, to quote.")
                    .as(Kind.PATH),
            REPORT.option("figure-width", "LENGTH", "Such as 3.5in, 84mm or 240pt (default: 3.06in).")
                    .checkedBy(ReportChoices::points),
            REPORT.option("figures", "all|summary", "Whether each dataset gets figures (default: up to 100 datasets).")
                    .checkedBy(ReportChoices::checkFigures),
            REPORT.option("only-datasets", "D", "Show only these datasets: names or globs.")
                    .as(Kind.COMMAS),
            REPORT.option(
                            "table-columns",
                            "C,C",
                            "The main table's, in order: best, mean, std, gap, time, time-to-best (default: all but the last).")
                    .as(Kind.REPEATED)
                    .checkedBy(text -> items(List.of(text)).forEach(ReportChoices::checkColumn)),
            REPORT.option(
                            "targets",
                            "GAP,GAP",
                            "Gaps in percent for the figures of targets, as in 20,10,1,0 (default: from the data).")
                    .as(Kind.REPEATED)
                    .checkedBy(text -> items(List.of(text)).forEach(ReportChoices::percent)),
            REPORT.option(
                            "plot",
                            "'y=M x=F'",
                            "Draw a measure against a factor. It also takes series=F, panels=F, over=SERIES and name=NAME.")
                    .as(Kind.REPEATED)
                    .inFilesAs("plots")
                    .checkedBy(PlotRequest::parse),
            REPORT.option(
                    "style",
                    "FILE",
                    "The figures' font, font-size, figure-height, colours, labels, and scales and limits."));

    /** What the main table can show. */
    private static final List<String> COLUMNS = List.of("best", "mean", "std", "gap", "time", "time-to-best");

    /** In points. It fits a column of any usual two-column layout. */
    private static final int DEFAULT_WIDTH = 220;

    public ReportChoices {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** Those that a folder's experiment was run with. */
    public static ReportChoices of(Manifest manifest, Path folder) {
        Map<String, List<String>> values = new HashMap<>();
        JsonNode report = manifest.design().experiment().path("report");
        report.forEachEntry((key, list) ->
                values.put(key, list.valueStream().map(JsonNode::asText).toList()));
        return new ReportChoices(values)
                .relocated(file -> folder.resolve(ResultFolder.portable(file)).toString());
    }

    public static Declaration option(String key) {
        return Declaration.find(key, OPTIONS, "a choice for a report");
    }

    /** A copy with one choice replaced, unless there is no value. */
    public ReportChoices with(String key, List<String> chosen) {
        Declaration option = option(key);
        if (chosen.size() > 1 && !option.kind().takesSeveral()) {
            throw new BadInputException(key + " takes one value, not a list.");
        }
        chosen.forEach(option.check());
        List<String> kept = key.equals("style") ? Lists.map(chosen, Style::inline) : List.copyOf(chosen);
        return chosen.isEmpty() ? this : with(new ReportChoices(Map.of(key, kept)));
    }

    public ReportChoices with(ReportChoices overrides) {
        Map<String, List<String>> all = new HashMap<>(values);
        all.putAll(overrides.values);
        return new ReportChoices(all);
    }

    public ReportChoices relocated(UnaryOperator<String> path) {
        Map<String, List<String>> all = new HashMap<>(values);
        Predicate<String> isPath =
                key -> OPTIONS.stream().anyMatch(own -> own.key().equals(key) && own.kind() == Kind.PATH);
        all.replaceAll((key, files) -> isPath.test(key) ? Lists.map(files, path) : files);
        return new ReportChoices(all);
    }

    public List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    public Optional<String> get(String key) {
        return all(key).stream().findFirst();
    }

    public List<PlotRequest> plots() {
        return Lists.map(all("plots"), PlotRequest::parse);
    }

    /** The texts that the author chose for the report to show. */
    public List<String> labels() {
        return Lists.concat(all("title"), all("rename"), style().labels.values());
    }

    public Style style() {
        return Style.of(get("style").orElse("{}"));
    }

    public List<String> tableColumns() {
        return all("table-columns").isEmpty()
                ? COLUMNS.subList(0, COLUMNS.size() - 1)
                : items(all("table-columns")).distinct().toList();
    }

    /** Gaps in percent, the widest first. Empty if they were not chosen. */
    public List<Double> targets() {
        Stream<Double> gaps = items(all("targets")).map(ReportChoices::percent);
        return gaps.distinct().sorted(Comparator.reverseOrder()).toList();
    }

    /** A file may list them with commas, as the option does. */
    private static Stream<String> items(List<String> chosen) {
        return chosen.stream().flatMap(text -> Stream.of(text.split(",", -1))).map(String::strip);
    }

    private static void checkFigures(String text) {
        if (!List.of("all", "summary").contains(text)) {
            throw new BadInputException(Suggestions.quote(text) + " is not a choice of figures. Give all or summary.");
        }
    }

    private static void checkColumn(String name) {
        if (!COLUMNS.contains(name)) {
            throw new BadInputException(Suggestions.quote(name) + " is not a column of the main table. "
                    + Suggestions.choose(name, COLUMNS));
        }
    }

    private static double percent(String text) {
        if (!text.matches("(\\d{1,6}(\\.\\d{0,9})?|\\.\\d{1,9}) ?%?")) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a target. Give gaps in percent, as in 20,10,1,0.");
        }
        return Double.parseDouble(text.replace("%", ""));
    }

    /** In points of 1/72 inch. */
    public int figureWidth() {
        return get("figure-width").map(ReportChoices::points).orElse(DEFAULT_WIDTH);
    }

    private static int points(String text) {
        return (int) (1e-9
                + Style.points(
                        text, 144, 1440, "a figure width. Give 2 to 20 inches, as in 3.5in, 8.4cm, 84mm or 240pt."));
    }
}
