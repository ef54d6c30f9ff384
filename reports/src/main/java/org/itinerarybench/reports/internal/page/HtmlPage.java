package org.itinerarybench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** Fills the page's template, which escapes everything. Figures are embedded, so the page needs no other file, except in folded sections. */
final class HtmlPage {
    private HtmlPage() {}

    /** The template reads this and the next records by the names of their parts. */
    record SectionView(
            Section section,
            List<FigureView> leading,
            List<FigureView> figures,
            List<TableView> tables,
            List<TableView> linked) {}

    record FigureView(Drawn figure, String image, boolean lazy, boolean named) {}

    record TableView(List<Grid> grids, String file, boolean folded) {
        static TableView of(DataTable table, String file, boolean folded) {
            return new TableView(
                    Lists.map(table.shown().entrySet(), view -> new Grid(view.getKey(), view.getValue())),
                    file,
                    folded);
        }

        String lead() {
            return grids.get(0).table.caption().replaceFirst("\\. .*", "");
        }

        boolean choice() {
            return grids.size() > 1;
        }
    }

    record Grid(String name, DataTable table) {

        List<?> headers() {
            return IntStream.range(0, table.columns().size())
                    .mapToObj(i -> Map.of(
                            "text",
                            table.columns().get(i).name(),
                            "numeric",
                            table.numeric(i),
                            "subject",
                            table.columns().get(i).has(Column.Extra.SUBJECT)))
                    .toList();
        }

        List<?> groups() {
            return table.groups().stream()
                    .map(group -> Map.of("text", table.heading(group), "span", group.size()))
                    .toList();
        }

        List<?> rows() {
            return cells(table.rows());
        }

        List<?> closing() {
            return cells(table.closing());
        }

        /** What follows the numbers of a column has one width, so that their digits line up. */
        private List<?> cells(List<List<Entry>> rows) {
            double[] tails = IntStream.range(0, table.columns().size())
                    .mapToDouble(i -> table.most(
                            i,
                            entry -> entry.signs().length() + entry.interval().length()))
                    .toArray();
            return rows.stream()
                    .map(row -> IntStream.range(0, row.size())
                            .mapToObj(i -> Map.of("entry", row.get(i), "tail", tails[i] == 0 ? false : tails[i] + 0.5))
                            .toList())
                    .toList();
        }
    }

    static String of(Document document, FileNames names, Path folder) throws IOException {
        List<SectionView> sections = new ArrayList<>();
        List<FigureView> opening = new ArrayList<>();
        for (Section section : document.sections()) {
            List<FigureView> figures = new ArrayList<>();
            for (Figure figure : section.figures) {
                String svg = names.of(figure) + ".svg";
                figures.add(new FigureView(
                        names.drawn(figure),
                        section.folded ? svg : embedded(folder.resolve(svg)),
                        section.folded,
                        section.figuresFiltered));
            }
            List<TableView> tables = new ArrayList<>();
            List<TableView> linked = new ArrayList<>();
            section.tables.forEach(table -> tables.add(TableView.of(table, names.of(table), false)));
            for (DataTable table : section.details) {
                (section.folded ? linked : tables).add(TableView.of(table, names.of(table), true));
            }
            int leading = section.leading;
            // The first section's charts show the findings, and stand right under them.
            boolean opens = sections.isEmpty() && !section.folded;
            opening.addAll(figures.subList(0, opens ? leading : 0));
            sections.add(new SectionView(
                    section,
                    figures.subList(opens ? leading : 0, leading),
                    figures.subList(leading, figures.size()),
                    tables,
                    linked));
        }
        try (Reader template = template("index")) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withLoader(HtmlPage::template)
                    .withFormatter(value -> document.layout().formulas.plain(String.valueOf(value)))
                    .compile(template)
                    .execute(Map.of(
                            "document",
                            document,
                            "opening",
                            opening,
                            "sections",
                            sections,
                            "warnings",
                            Digits.count(document.warnings().size(), "warning")));
        }
    }

    private static String embedded(Path svg) throws IOException {
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(svg));
    }

    private static Reader template(String name) {
        return new InputStreamReader(requireNonNull(HtmlPage.class.getResourceAsStream(name + ".mustache")), UTF_8);
    }
}
