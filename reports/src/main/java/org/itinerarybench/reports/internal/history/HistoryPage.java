package org.itinerarybench.reports.internal.history;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.HistoryEntry.Commit;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/**
 * A history as a page that a team leaves open: what is wrong now, and then every series.
 *
 * @param subjects by commit
 * @param commitPages what goes before a commit's id to make its web address
 */
record HistoryPage(
        List<Trend> trends, List<Finding> findings, Map<String, String> subjects, Optional<String> commitPages) {
    private static final int MOST_AT_THE_TOP = 6;

    /** With more points, the page links to its charts instead of holding them. */
    private static final int MOST_EMBEDDED = 50_000;

    /** Empty if it has no web address. */
    String link(String commit) {
        return commitPages.isPresent() && Commit.isId(commit) ? commitPages.get() + commit : "";
    }

    /** Its short id, with its subject if git knows it. */
    String name(String commit) {
        return Lineage.brief(commit) + (subjects.containsKey(commit) ? " (" + subjects.get(commit) + ")" : "");
    }

    /** The first change for the worse that stands in each series, the largest first. */
    private List<Finding> wrong() {
        List<Finding> standing = Lists.filter(findings, found -> found.standing() == Finding.Standing.WORSE);
        List<Finding> first = Lists.map(Lists.groups(standing, Finding::trend).values(), own -> own.get(0));
        Map<Finding, Double> sizes = first.stream().collect(toMap(own -> own, own -> Math.abs(Math.log(since(own)))));
        return first.stream()
                .sorted(Comparator.comparing(sizes::get, Comparator.reverseOrder()))
                .toList();
    }

    /** The ratio of a change together with those that followed it. */
    private double since(Finding first) {
        Stream<Finding> later = findings.stream()
                .filter(own -> own.trend().equals(first.trend())
                        && own.change().to() >= first.change().to());
        return later.mapToDouble(own -> own.change().ratio().value()).reduce(1, (all, next) -> all * next);
    }

    /** {@code blind} means that some of the present is not judged. */
    List<String> now(int stopped, boolean blind) {
        List<String> said = new ArrayList<>();
        for (Finding found : wrong().stream().limit(MOST_AT_THE_TOP).toList()) {
            double percent = 100 * (since(found) - 1);
            String when = found.change().kind() == Changes.Kind.DRIFT
                    ? "at " + name(found.from())
                    : "before " + name(found.to());
            String lead = found.alarm() ? "Wrong now" : "Perhaps wrong now (" + found.kind() + ")";
            String size = Digits.significant(Math.abs(percent), 3) + (percent > 0 ? "% higher" : "% lower");
            said.add(lead + ": the " + found.trend().metric() + " of " + found.trend().label + " is " + size + " than "
                    + when + ".");
        }
        if (wrong().size() > MOST_AT_THE_TOP) {
            said.add("The table of changes has " + (wrong().size() - MOST_AT_THE_TOP) + " more.");
        }
        if (stopped > 0) {
            said.add("Wrong now: the results of " + Digits.count(stopped, "benchmark") + " have stopped.");
        }
        boolean judged = !blind && trends.stream().anyMatch(Trend::judged);
        return said.isEmpty() ? List.of(judged ? "Nothing is wrong now." : "The present cannot be judged.") : said;
    }

    /** It adds the charts of what is wrong to {@code changes}, which comes first. */
    List<Section> sections(Section changes) {
        Map<Trend, List<Finding>> marks = Lists.groups(findings, Finding::trend);
        Function<Trend, Figure> figure = trend -> TrendFigure.of(trend, marks.getOrDefault(trend, List.of()), this);
        List<Trend> first = Lists.keys(wrong(), Finding::trend).stream()
                .limit(MOST_AT_THE_TOP)
                .toList();
        changes.figures.addAll(Lists.map(first, figure));
        changes.leading = first.size();
        List<Section> sections = new ArrayList<>(findings.isEmpty() ? List.of() : List.of(changes));
        boolean large = trends.stream().mapToLong(trend -> trend.commits.size()).sum() > MOST_EMBEDDED;
        Trend.groups(Lists.filter(trends, trend -> !first.contains(trend)), Trend.Key::machine)
                .forEach((machine, own) -> {
                    Section section = new Section(machine);
                    section.folded = large;
                    section.figuresFiltered = true;
                    section.figures.addAll(Lists.map(own, figure));
                    sections.add(section);
                });
        sections.add(commits());
        return sections;
    }

    private Section commits() {
        Map<String, String> dates = new HashMap<>();
        trends.forEach(trend ->
                IntStream.range(0, trend.commits.size()).forEach(i -> dates.put(trend.commits.get(i), trend.date(i))));
        DataTable table = DataTable.of(
                "commits", "The measured commits, newest first. Times are in UTC.", "Date", "Commit", "Subject");
        List<String> order = new ArrayList<>(dates.keySet());
        order.sort(Comparator.comparing(id -> dates.get(id) + id, Comparator.reverseOrder()));
        for (String id : order) {
            Entry commit = Entry.of(Lineage.brief(id)).linked(link(id));
            table.add(dates.getOrDefault(id, ""), commit, subjects.getOrDefault(id, ""));
        }
        Section section = new Section("Commits");
        section.details.add(table);
        return section;
    }
}
