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
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/**
 * Fills the page's template, which escapes everything and reads these records by the names of their parts. Figures are
 * embedded, so the page needs no other file, except in folded sections.
 */
record HtmlPage(Document document, FileNames names, Map<Figure, Drawn> drawn, Path folder) {
    record SectionView(Section section, List<?> leading, List<?> figures, List<?> tables, List<?> linked) {}

    record FigureView(Drawn figure, String image, Section section) {}

    record TableView(List<Grid> grids, String file, boolean folded, boolean choice, String lead) {}

    record Header(String text, boolean numeric, boolean subject) {}

    record Grid(String name, DataTable table) {
        List<Header> headers() {
            return Lists.map(table.numbers(), i -> {
                Column column = table.columns().get(i);
                return new Header(column.name(), table.numeric(i), column.has(Column.Extra.SUBJECT));
            });
        }

        List<?> groups() {
            List<List<Integer>> groups = table.groups(table.numbers());
            return Lists.map(groups, group -> Map.of("text", table.heading(group), "span", group.size()));
        }

        List<?> rows() {
            return cells(table.rows());
        }

        List<?> closing() {
            return cells(table.closing());
        }

        /** What follows the numbers of a column has one width, so that their digits line up. */
        private List<?> cells(List<List<Entry>> rows) {
            List<Integer> all = table.numbers();
            double[] widths = Lists.doubles(all, i -> table.most(i, own -> (own.signs() + own.interval()).length()));
            List<?> tails = Lists.map(all, i -> widths[i] == 0 ? false : widths[i] + 0.5);
            return Lists.map(rows, row -> Lists.map(all, i -> Map.of("entry", row.get(i), "tail", tails.get(i))));
        }
    }

    String text() throws IOException {
        List<SectionView> sections = new ArrayList<>();
        List<FigureView> opening = new ArrayList<>();
        for (Section section : document.sections()) {
            List<FigureView> figures = new ArrayList<>();
            for (Figure figure : section.figures) {
                Drawn own = requireNonNull(drawn.get(figure));
                String svg = own.file() + ".svg";
                figures.add(new FigureView(own, section.folded ? svg : embedded(svg), section));
            }
            List<TableView> tables = new ArrayList<>(Lists.map(section.tables, table -> view(table, false)));
            List<TableView> linked = new ArrayList<>();
            section.details.forEach(table -> (section.folded ? linked : tables).add(view(table, true)));
            // The first section's charts show the findings, and stand right under them.
            int taken = sections.isEmpty() && !section.folded ? section.leading : 0;
            opening.addAll(figures.subList(0, taken));
            List<FigureView> rest = figures.subList(section.leading, figures.size());
            sections.add(new SectionView(section, figures.subList(taken, section.leading), rest, tables, linked));
        }
        String warnings = Digits.count(document.warnings().size(), "warning");
        Mustache.Compiler compiler =
                Mustache.compiler().emptyStringIsFalse(true).withLoader(HtmlPage::template);
        Mustache.Formatter plain = value -> document.layout().formulas.plain(String.valueOf(value));
        Object parts = Map.of("document", document, "opening", opening, "sections", sections, "warnings", warnings);
        return compiler.withFormatter(plain).compile("{{>index}}").execute(parts);
    }

    private TableView view(DataTable table, boolean folded) {
        List<Grid> grids = Lists.map(table.shown().entrySet(), view -> new Grid(view.getKey(), view.getValue()));
        String lead = table.caption().replaceFirst("\\. .*", "");
        return new TableView(grids, names.of(table), folded, grids.size() > 1, lead);
    }

    private String embedded(String svg) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(svg));
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    private static Reader template(String name) {
        return new InputStreamReader(requireNonNull(HtmlPage.class.getResourceAsStream(name + ".mustache")), UTF_8);
    }
}
