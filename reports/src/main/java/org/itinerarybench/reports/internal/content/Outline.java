package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.charts.Lettering;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.Section;

/** Orders a report: the findings, the overview, each dataset, other benchmarks, then the methods. */
public final class Outline {
    /** With more datasets, each folds away. */
    static final int MAX_OPEN = 6;

    /** With more, each has no figures of its own unless they are asked for. */
    private static final int MAX_DRAWN = 100;

    private Outline() {}

    public static Document of(Evidence evidence, List<Panel> panels, List<Ranking> rankings) {
        Lettering.requireFonts();
        Looks looks = new Looks(evidence.shownAs);
        List<Section> sections = new ArrayList<>();
        if (!panels.isEmpty()) {
            sections.add(Overview.of(evidence, panels, rankings, looks));
        }
        boolean drawn = evidence.choices.get("figures").map("all"::equals).orElse(panels.size() <= MAX_DRAWN);
        if (panels.size() > MAX_OPEN) {
            Section heading = new Section("Datasets");
            heading.paragraphs.add("Open a dataset for its "
                    + (drawn ? "tables and figures." : "tables. For its figures too, give --figures all."));
            sections.add(heading);
        }
        for (Panel panel : panels) {
            Section section = section(panel);
            section.folded = panels.size() > MAX_OPEN;
            if (drawn) {
                addFigures(panel, evidence, looks, section);
            }
            sections.add(section);
        }
        BenchmarkSections benchmarks = new BenchmarkSections(evidence.otherBenchmarks);
        sections.addAll(benchmarks.sections);
        sections.add(Methods.of(evidence, panels, rankings));
        List<String> findings = new ArrayList<>(Findings.of(evidence, panels, rankings));
        findings.addAll(benchmarks.findings());
        List<String> names = evidence.manifests.stream()
                .map(manifest -> manifest.design().name())
                .distinct()
                .filter(name -> !name.isEmpty())
                .toList();
        String title = evidence.choices
                .get("title")
                .orElse(
                        panels.isEmpty() && evidence.manifests.isEmpty()
                                ? "Benchmark report"
                                : "Itinerary optimisation"
                                        + (names.isEmpty() ? " report" : ": " + Phrases.list(names)));
        return new Document(
                title + (evidence.missing.isEmpty() ? "" : " (partial)"),
                findings,
                Warnings.of(evidence, panels),
                sections,
                evidence.choices.figureWidth());
    }

    private static Section section(Panel panel) {
        Section section = new Section(panel.title);
        section.paragraphs.add(Findings.setting(panel));
        section.paragraphs.add(new PanelFindings(panel).inFull());
        PanelTables.add(panel, section);
        return section;
    }

    private static void addFigures(Panel panel, Evidence evidence, Looks looks, Section section) {
        QualityFigures quality = new QualityFigures(panel, looks, section);
        RuntimeFigures runtime = new RuntimeFigures(panel, looks, section);
        quality.accuracy();
        quality.stability();
        runtime.runtime();
        quality.boxes();
        runtime.tradeOff();
        runtime.population();
        ProgressFigures progress = new ProgressFigures(panel, looks, section);
        progress.convergence(evidence.traces, false);
        progress.convergence(evidence.traces, true);
        progress.targets();
        MapFigure.add(panel, evidence.places.getOrDefault(panel.dataset, List.of()), looks, section);
        InsideFigures.add(panel, evidence.series, looks, section);
    }
}
