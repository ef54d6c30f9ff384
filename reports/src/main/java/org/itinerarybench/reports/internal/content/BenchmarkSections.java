package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Projection;
import org.itinerarybench.reports.internal.analysis.Result;
import org.itinerarybench.reports.internal.analysis.ResultSources;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;

/** Reports any project's JMH results: a section for each class, mode and thread count, after those that span several. */
final class BenchmarkSections {
    private static final int MAX_OPEN_ROWS = 20;
    private static final int MAX_FINDINGS = 5;
    private static final int MAX_IN_PAPER = 6;
    private static final int MAX_CLASSES = 8;

    /** With more results, only the first sections have figures, and only of scores and allocation, unless all are asked for. */
    private static final int MAX_IN_FULL = 2000;

    private static final int FIRST_SECTIONS = 50;

    // Params that name what is compared, and those that name how much work there is.
    private static final String RIVAL = "(?i).*(impl|lib|algo|engine|variant|strategy).*";
    private static final String SIZE = "(?i).*(size|scale|length|count).*";

    final Results results;
    private final List<Group> groups = new ArrayList<>();

    /** A section's results. Only one of a single class and thread count has tables. */
    private record Group(String title, Results results, boolean single, Projection scores, String finding) {}

    BenchmarkSections(List<JmhRow> rows) {
        this.results = ResultSources.of(rows);
        IdentityHashMap<JmhRow, Object> kinds = new IdentityHashMap<>();
        List<Result> scores = results.measure("score").all();
        scores.forEach(score -> kinds.put(score.row(), List.of(score.get("mode"), score.quantity())));
        List<Results> classes = results.by(result -> Arrays.asList(result.get("class"), kinds.get(result.row())));
        // Classes with the same methods are rivals.
        Function<Results, Object> methods = own -> Arrays.asList(
                Set.copyOf(own.values("method")), kinds.get(own.first().row()));
        Lists.groups(classes, methods).values().forEach(this::addAcross);
        for (Results each : classes) {
            for (Results own : each.by(List.of("threads"))) {
                int threads = own.first().row().threads();
                add(own.first().get("class"), Phrases.when(threads != 1, ", " + threads + " threads"), own, true);
            }
        }
    }

    private void addAcross(List<Results> classes) {
        Results all = Results.of(classes.stream()).measure("score");
        List<String> names = all.values("class");
        Map<String, String> families = new HashMap<>();
        names.forEach(name -> families.put(name, names.size() > MAX_CLASSES ? family(name, names) : ""));
        for (Results own : all.by(result -> families.getOrDefault(result.get("class"), ""))) {
            String family = families.getOrDefault(own.first().get("class"), "");
            // A few classes with many methods and no sizes are more likely tasks than rivals.
            boolean rivals = own.values("class").size() >= own.values("method").size()
                    || own.varying().stream().anyMatch(own::numeric);
            if (own.varies("class") ? rivals : own.varies("threads")) {
                String name =
                        family.isEmpty() || !own.varies("class") ? Phrases.list(own.values("class")) : "*" + family;
                add(name, Phrases.when(!own.varies("class"), ", by threads"), own, false);
            }
        }
    }

    /** The longest ending that a class's name shares with another's, as IntMapBenchmark for FastIntMapBenchmark. */
    private static String family(String name, List<String> all) {
        for (int at = 0; at < name.length(); at++) {
            String end = name.substring(at);
            if (Character.isUpperCase(end.charAt(0)) && Lists.count(all, own -> own.endsWith(end)) > 1) {
                return end;
            }
        }
        return name;
    }

    private void add(String name, String suffix, Results own, boolean single) {
        Results scores = own.measure("score");
        String title = name + ", " + scores.first().quantity().title().toLowerCase(Locale.ROOT) + suffix;
        Projection view = layout(scores, "", List.of(), List.of());
        groups.add(
                new Group(title, own, single, view, title + ": " + BenchmarkFindings.of(view, compares(view, scores))));
    }

    /** Fills in what is left open: what is compared is the series, the number with most values is x, and the rest are panels. */
    static Projection layout(Results results, String x, List<String> series, List<String> panels) {
        List<String> open = new ArrayList<>(results.varying());
        open.removeIf(factor -> factor.equals(x) || series.contains(factor) || panels.contains(factor));
        open.sort(Comparator.comparing((String factor) -> !factor.equals("class"))
                .thenComparing(factor -> !factor.matches(RIVAL))
                .thenComparing(factor -> !factor.equals("method"))
                .thenComparing(factor -> -results.values(factor).size()));
        List<String> lines = series.isEmpty()
                ? open.stream().filter(own -> rival(results, own)).limit(1).toList()
                : series;
        // Two sizes are easier to read as two groups of rows.
        Predicate<String> size = factor -> results.numeric(factor)
                && (lines.isEmpty() || results.values(factor).size() > 2);
        String along = x.isEmpty() ? Lists.first(open, size).orElse("") : x;
        open.retainAll(lines.isEmpty() ? List.of() : List.of("method", "input"));
        open.removeIf(factor -> lines.contains(factor) || factor.equals(along));
        return Projection.of(results, along, lines, Projection.join(panels, open), List.of());
    }

    private static boolean rival(Results results, String factor) {
        boolean amounts = !Result.isVersion(factor)
                && results.values(factor).stream().allMatch(value -> value.matches("|-?\\d.*"));
        boolean size = amounts || results.numeric(factor) || factor.matches(SIZE);
        return !size && !List.of("jvm", "repeat").contains(factor);
    }

    /** Whether its series may be compared, which sizes never are. */
    private static boolean compares(Projection view, Results results) {
        List<String> series = Lists.filter(view.series(), factor -> !factor.equals("repeat"));
        return !series.isEmpty() && series.stream().allMatch(factor -> rival(results, factor));
    }

    List<String> findings() {
        String many =
                "There are " + groups.size() + " groups of benchmarks. Each section below opens with its finding.";
        return groups.size() <= MAX_FINDINGS ? Lists.map(groups, Group::finding) : List.of(groups.get(0).finding, many);
    }

    List<Section> sections(ReportChoices choices, Looks looks) {
        boolean all =
                choices.get("figures").map("all"::equals).orElse(results.all().size() <= MAX_IN_FULL);
        List<Section> sections = new ArrayList<>();
        for (Group group : groups) {
            Section section = new Section(group.title);
            section.filtered = true;
            section.paragraphs.add(group.finding);
            Results scores = group.results.measure("score");
            if (group.single) {
                tables(section, scores);
            }
            for (Results own : group.results.by(Result::quantity)) {
                boolean main = List.of("score", JmhRow.ALLOCATION)
                        .contains(own.first().quantity().name());
                if (all ? main || own.first().row().cell().isEmpty() : main && sections.size() < FIRST_SECTIONS) {
                    figures(section, group.scores, own, all, looks);
                }
            }
            if (!all) {
                section.omit("Further figures", "give --figures all for every ratio and secondary metric");
            } else if (group.single && scores.first().row().settings().containsKey("input")) {
                Predicate<String> names =
                        own -> scores.varies(own) && !List.of("input", "jvm").contains(own);
                List<String> cell = Lists.filter(scores.factors(), own -> own.equals("method") || names.test(own));
                new Effects(scores, looks, section).setUps(scores, "input", "inputs-" + group.title, cell);
            }
            section.leading = Math.min(1, section.figures.size());
            section.inPaper = sections.size() < MAX_IN_PAPER ? section.leading : 0;
            sections.add(section);
        }
        return sections;
    }

    private static void figures(Section section, Projection scores, Results own, boolean all, Looks looks) {
        Result.Quantity kind = own.first().quantity();
        boolean score = kind.name().equals("score");
        Projection view = score ? scores : Projection.of(own, scores.x(), scores.series(), scores.panels(), List.of());
        String name = (score ? "runtime" : kind.title()) + "-" + section.title;
        String title = Phrases.when(!score, kind.title() + ": ") + section.title;
        List<String> varying = own.varying().isEmpty() ? List.of("method") : own.varying();
        List<Object> columns = List.of("benchmark", "forks", Column.withIntervals("mean (" + kind.unit() + ")"));
        new FactorFigure(view, looks)
                .keeping(columns, result -> List.of(label(result, varying), forks(result), result.estimate()))
                .add(section, name, title, "");
        if (all && kind.better() != 0 && compares(view, own)) {
            String best = " The best is that of the series which have a result there.";
            FactorFigure.over(view, "", looks).add(section, "relative-" + name, title, best);
        }
    }

    private static String label(Result result, List<String> factors) {
        List<String> own = Lists.filter(factors, result.factors()::containsKey);
        return Lists.join(own, factor -> (factor.equals("method") ? "" : factor + "=") + result.get(factor), " ");
    }

    private static void tables(Section section, Results scores) {
        Result.Quantity kind = scores.first().quantity();
        List<Result.Basis> bases = Lists.keys(scores.all(), Result::basis);
        String forked = " Means with 95% intervals over forks, taken on the log scale; one fork gives no interval.";
        String stated = " Where forks are not known, the interval is JMH's own at 99.9%, which pools iterations.";
        String caption = section.title + "." + Phrases.when(bases.contains(Result.Basis.FORKS), forked)
                + Phrases.when(bases.contains(Result.Basis.STATED), stated);
        Column means = Column.withIntervals(kind.title() + " (" + kind.unit() + ")");
        DataTable table =
                DataTable.of("benchmarks-" + section.title, caption, Column.subject("Benchmark"), "Forks", means);
        caption = "Secondary metrics of " + section.title + ". Scores are as JMH gives them.";
        DataTable others = DataTable.of(
                "secondary-" + section.title, caption, Column.subject("Benchmark"), "Metric", "Score", "Unit");
        for (Result score : scores.all()) {
            table.add(score.describe(), forks(score), score.estimate());
            score.row().secondary().forEach((name, own) -> others.add(score.describe(), name, own.score(), own.unit()));
        }
        (table.rows().size() > MAX_OPEN_ROWS ? section.details : section.tables).add(table);
        others.addTo(section.details);
    }

    private static double forks(Result result) {
        return result.units().isEmpty() ? Double.NaN : result.units().size();
    }
}
