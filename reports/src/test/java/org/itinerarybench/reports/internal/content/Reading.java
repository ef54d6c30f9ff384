package org.itinerarybench.reports.internal.content;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Selection;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.tables.CsvTable;
import org.itinerarybench.reports.internal.tables.DataTable;

/** A report's content, without its files. */
record Reading(Document document, String terminal, List<Block> blocks, List<Ranking> rankings) {
    /** {@code choices} are such as "control mine". */
    static Reading of(Evidence evidence, String... choices) {
        ReportChoices chosen = ReportChoices.NONE;
        for (String choice : choices) {
            chosen = chosen.with(choice.replaceFirst(" .*", ""), List.of(choice.replaceFirst("\\S+ ", "")));
        }
        Selection.apply(evidence, chosen, ImportRules.OWN.tables());
        List<Block> blocks = Block.of(evidence);
        List<Ranking> rankings = Ranking.of(blocks, evidence.choices.get("control"));
        return new Reading(
                Outline.of(evidence, blocks, rankings),
                TerminalSummary.of(blocks, rankings, evidence),
                blocks,
                rankings);
    }

    /** Adds a cell's runs. NaN is a failed one. */
    static Cell add(Evidence evidence, String dataset, String algorithm, String budget, double... values) {
        Cell cell = new Cell(dataset, algorithm, null, budget, "");
        evidence.datasets.putIfAbsent(dataset, new DatasetFacts("", 0, "fitness", null));
        evidence.samples.put(
                cell,
                IntStream.range(0, values.length)
                        .mapToObj(run -> new Sample(
                                cell,
                                run + 1,
                                "",
                                Double.isNaN(values[run]) ? Status.TIMEOUT : Status.OK,
                                values[run],
                                algorithm.equals("program") ? Double.NaN : 100,
                                10,
                                "",
                                false,
                                algorithm.equals("program") ? Sample.PROGRAM : "",
                                1,
                                "here",
                                "",
                                Double.NaN))
                        .toList());
        return cell;
    }

    Optional<DataTable> find(String name) {
        return document.sections().stream()
                .flatMap(section -> Stream.of(
                                section.tables.stream(),
                                section.details.stream(),
                                section.figures.stream()
                                        .map(figure -> figure.content().get().data()))
                        .flatMap(tables -> tables))
                .filter(table -> table.name().startsWith(name))
                .findFirst();
    }

    /** As its CSV file has them. None if there is no such table or figure. */
    List<Map<String, String>> rows(String name) throws IOException {
        return Fixtures.csv(find(name).map(CsvTable::of).orElse("none"));
    }

    String caption(String name) {
        return find(name).orElseThrow().caption();
    }

    String findings() {
        return String.join(" ", document.findings());
    }

    String methods() {
        return document.sections()
                .get(document.sections().size() - 1)
                .paragraphs
                .get(0);
    }
}
