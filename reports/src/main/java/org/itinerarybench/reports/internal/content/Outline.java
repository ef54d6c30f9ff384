package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.itinerarybench.formats.internal.results.CellBudget;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.ResultSources;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.charts.Layout;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.Section;

/** Orders a report: what spans the datasets comes first, unless there is only one. */
public final class Outline {
    /** With more datasets, each folds away. */
    static final int MAX_OPEN = 6;

    /** With more, each has no figures of its own unless they are asked for. */
    private static final int MAX_DRAWN = 100;

    public static Document of(Evidence evidence, List<Block> blocks, List<Ranking> rankings) {
        Looks looks = new Looks(evidence.shownAs, new Layout(evidence.choices, evidence.style));
        boolean scaled = rankings.stream().anyMatch(ranking -> ranking.budget.equals(CellBudget.BY_DATASET));
        Results results = Results.of(
                blocks.stream().map(block -> ResultSources.of(block, scaled ? CellBudget.BY_DATASET : block.budget)));
        List<Section> sections = new ArrayList<>();
        List<String> findings = new ArrayList<>(Findings.of(evidence, blocks, rankings));

        boolean drawn = evidence.choices.get("figures").map("all"::equals).orElse(blocks.size() <= MAX_DRAWN);

        if (blocks.size() > MAX_OPEN) {
            Section heading = new Section("Datasets");
            heading.paragraphs.add("Open a dataset for its "
                    + (drawn ? "tables and figures." : "tables. For its figures too, give --figures all."));
            sections.add(heading);
        }
        for (Block block : largestFirst(blocks)) {
            Section section = section(block);
            section.folded = blocks.size() > MAX_OPEN;
            if (drawn) {
                addFigures(block, evidence, looks, section);
            }
            section.inPaper = blocks.size() == 1 ? section.leading + section.tables.size() : 0;
            sections.add(section);
        }
        if (!blocks.isEmpty()) {
            Overview overview = new Overview(evidence, blocks, rankings, results, looks);
            sections.addAll(blocks.size() == 1 ? 1 : 0, overview.sections(findings));
        }
        BenchmarkSections benchmarks = new BenchmarkSections(evidence.otherBenchmarks);
        if (!evidence.choices.plots().isEmpty()) {
            sections.add(Math.min(1, sections.size()), ChosenPlots.of(evidence, results, benchmarks.results, looks));
        }
        sections.addAll(benchmarks.sections(evidence.choices, looks));
        sections.add(Methods.of(evidence, blocks, rankings));
        findings.remove("");
        findings.addAll(benchmarks.findings());
        List<String> all = Lists.keys(evidence.manifests, own -> own.design().name());
        List<String> names = Lists.filter(all, name -> !name.isEmpty());
        String ours = "Itinerary optimisation" + (names.isEmpty() ? " report" : ": " + Phrases.list(names));
        boolean foreign = blocks.isEmpty() && evidence.manifests.isEmpty();
        String title = evidence.choices.get("title").orElse(foreign ? "Benchmark report" : ours);
        title += evidence.missing.isEmpty() ? "" : " (partial)";
        List<String> warnings = Warnings.of(evidence, blocks, rankings);
        return new Document(title, findings, warnings, sections, looks.layout);
    }

    private static Section section(Block block) {
        Section section = new Section(block.subject);
        section.filtered = true;
        section.paragraphs.add(Findings.setting(block));
        section.paragraphs.add(new BlockFindings(block).inFull());
        BlockTables.add(block, section);
        return section;
    }

    private static void addFigures(Block block, Evidence evidence, Looks looks, Section section) {
        QualityFigures quality = new QualityFigures(block, looks, section);
        RuntimeFigures runtime = new RuntimeFigures(block, looks, section);
        quality.accuracyAndStability();
        runtime.runtime();
        section.leading = section.figures.size();
        quality.boxes();
        runtime.tradeOff();
        new Effects(ResultSources.of(block, block.budget), looks, section).population(block);
        ProgressFigures progress = new ProgressFigures(block, looks, section);
        progress.convergence(false);
        progress.convergence(true);
        progress.targets();
        MapFigure.add(block, evidence.places.getOrDefault(block.dataset, List.of()), looks, section);
        InsideFigures.add(block, evidence.series, looks, section);
    }

    /** A toy problem is the least of what a reader came for. Many datasets keep their order, in which one looks them up. */
    static List<Block> largestFirst(List<Block> blocks) {
        Comparator<Block> bySize =
                Comparator.comparingInt(block -> blocks.size() > MAX_OPEN ? 0 : -block.facts.venues());
        return Lists.sorted(blocks, bySize);
    }
}
