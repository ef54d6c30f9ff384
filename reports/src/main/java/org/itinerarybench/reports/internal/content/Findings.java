package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.statistics.Standing;
import org.itinerarybench.reports.internal.tables.Digits;

/** Plain sentences on what was found. A winner is named only where the tests separate it from every other. */
final class Findings {
    private static final int MAX_PANELS_IN_FULL = 4;

    private Findings() {}

    static List<String> of(Evidence evidence, List<Panel> panels, List<Ranking> rankings) {
        List<String> findings = new ArrayList<>();
        if (!evidence.missing.isEmpty()) {
            findings.add("These results are partial, so what follows may change.");
        }
        long failed = evidence.allSamples().filter(sample -> !sample.ok()).count();
        if (failed > 0) {
            findings.add(failed + " of " + Digits.count(evidence.allSamples().count(), "run")
                    + " failed. An algorithm with failed runs is ranked below those without.");
        }
        if (panels.size() > 2) {
            rankings.forEach(ranking -> findings.add(RankingParts.finding(ranking)
                    + evidence.choices
                            .get("control")
                            .map(control -> RankingParts.versus(ranking, control))
                            .orElse("")));
        }
        if (panels.size() <= MAX_PANELS_IN_FULL) {
            panels.forEach(panel -> findings.add(new PanelFindings(panel).inBrief()));
        } else {
            findings.add(tally("the best itineraries", panels, panel -> panel.accuracy));
            findings.add(tally("the steadiest results", panels, panel -> panel.steadiness));
            findings.add(tally(
                    "the shortest runtime",
                    panels.stream().filter(panel -> !panel.timeBudget()).toList(),
                    panel -> panel.speed));
        }
        findings.removeIf(String::isEmpty);
        return findings;
    }

    static String setting(Panel panel) {
        return ((panel.facts.venues() > 0 ? Digits.count(panel.facts.venues(), "venue") + ". " : "")
                        + (panel.budget.isEmpty() ? "" : "Budget: " + panel.budget + ". ")
                        + (panel.hasValues() ? "Gaps are measured from the " + Phrases.reference(panel) + "." : "")
                        + Phrases.populations(panel))
                .strip();
    }

    private static String tally(String merit, List<Panel> panels, Function<Panel, Standing> measure) {
        List<Panel> ranked = panels.stream()
                .filter(panel -> measure.apply(panel).pairs().stream()
                        .anyMatch(pair -> pair.contrast().tested()))
                .toList();
        Map<String, Long> wins = ranked.stream()
                .filter(panel -> measure.apply(panel).leaders().size() == 1)
                .collect(groupingBy(
                        panel -> panel.contenders
                                .get(measure.apply(panel).leaders().get(0))
                                .label(),
                        TreeMap::new,
                        Collectors.counting()));
        if (wins.isEmpty()) {
            return "";
        }
        return "For " + merit + ", the clear winner is "
                + Phrases.list(wins.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(win -> win.getKey() + " on " + win.getValue())
                        .toList())
                + " of " + Digits.count(ranked.size(), "dataset") + ".";
    }
}
