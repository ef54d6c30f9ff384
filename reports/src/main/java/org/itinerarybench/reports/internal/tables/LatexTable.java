package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for a paper of one or two columns. It needs the package booktabs. It never shrinks below 7 pt: long text
 * wraps, and what is too wide or too long goes on in further floats.
 */
public final class LatexTable {
    // In points, from the narrowest of the usual layouts: the article class on A4 with two columns, and with one.
    private static final double COLUMN = 220;
    private static final double PAGE = 344;

    /** The width of both columns together. */
    private static final double WIDE_PAGE = 451;

    private static final double PADDING = 5;
    private static final double WIDEST_TEXT = 110;
    private static final double NARROWEST_TEXT = 58;
    private static final double BOLD = 1.16;
    private static final double EIGHT_POINTS = 1.08;
    private static final int LINES_PER_FLOAT = 44;

    /** LaTeX can hold only so many floats back. */
    private static final int FLOATS_AT_ONCE = 8;

    private final DataTable table;
    private final double[] natural;
    private final double[] widths;
    private final boolean small;

    private final double page;

    private LatexTable(DataTable table, double page) {
        this.table = table;
        this.page = page;
        this.natural = IntStream.range(0, table.columns().size())
                .mapToDouble(column -> Math.max(
                        headerWords(column).stream()
                                .mapToDouble(LatexText::width)
                                .max()
                                .orElse(0),
                        table.allRows().stream()
                                .mapToDouble(row -> width(row.get(column)))
                                .max()
                                .orElse(0)))
                .toArray();
        this.widths = natural.clone();
        List<Integer> all =
                IntStream.range(0, natural.length).filter(this::shown).boxed().toList();
        this.small = table.grouped() || EIGHT_POINTS * width(all) > page;
        for (double cap = table.grouped() ? WIDEST_TEXT : page;
                cap >= NARROWEST_TEXT && width(all) > page;
                cap = table.grouped() ? 0 : cap - 4) {
            for (int column : all) {
                widths[column] = table.numeric(column) ? natural[column] : Math.min(cap, natural[column]);
            }
        }
    }

    /** A table that must be split has a form for narrow pages and one for wide. */
    public static String of(DataTable table, String label) {
        LatexTable narrow = new LatexTable(table, PAGE);
        return "% Needs \\usepackage{booktabs}\n"
                + (narrow.slices().size() == 1
                        ? narrow.floats(label)
                        : "\\ifdim\\textwidth>" + (int) WIDE_PAGE + "pt\n"
                                + new LatexTable(table, WIDE_PAGE).floats(label) + "\\else\n" + narrow.floats(label)
                                + "\\fi\n");
    }

    private String floats(String label) {
        StringBuilder out = new StringBuilder();
        int floats = 0;
        for (List<Integer> columns : slices()) {
            for (List<Integer> rows : pages(columns)) {
                String caption = floats == 0
                        ? "\\caption{" + LatexText.breakable(table.caption()) + "}\n\\label{tab:" + label + "}"
                        : "\\addtocounter{table}{-1}\\caption[]{Continued.}";
                out.append(part(caption, columns, rows)).append(++floats % FLOATS_AT_ONCE == 0 ? "\\clearpage\n" : "");
            }
        }
        return out.toString();
    }

    /** A column without any value would only take room. */
    private boolean shown(int column) {
        return column == 0
                || table.rows().isEmpty()
                || table.rows().stream().anyMatch(row -> !row.get(column).text().equals(Digits.NONE));
    }

    /** A header of numbers takes two lines, so that it does not widen them. */
    private List<String> headerWords(int column) {
        String name = table.columns().get(column).name();
        int space = name.lastIndexOf(' ');
        return table.numeric(column) && space > 0
                ? List.of(name.substring(0, space), name.substring(space + 1))
                : List.of(name);
    }

    private String header(int column) {
        List<String> words = headerWords(column);
        return words.size() == 1
                ? text(words.get(0), column)
                : words.stream().map(LatexText::escape).collect(joining("\\\\", "\\shortstack[r]{", "}"));
    }

    /** The columns of each part. All repeat the first, and no group is split. */
    private List<List<Integer>> slices() {
        List<List<Integer>> slices = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        for (List<Integer> group : groups().subList(1, groups().size())) {
            List<Integer> last = slices.get(slices.size() - 1);
            if (last.size() > 1 && width(last) + width(group) > page) {
                slices.add(new ArrayList<>(List.of(0)));
            }
            slices.get(slices.size() - 1).addAll(group);
        }
        return slices;
    }

    private List<List<Integer>> groups() {
        return table.groups().stream()
                .map(group -> group.stream().filter(this::shown).toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    private List<List<Integer>> pages(List<Integer> columns) {
        List<List<Integer>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        List<List<Entry>> rows = table.allRows();
        double used = table.caption().length() / 40.0 - 6;
        for (int i = 0; i < rows.size(); i++) {
            List<Entry> row = rows.get(i);
            double lines = columns.stream()
                    .mapToDouble(column -> width(row.get(column)) > widths[column]
                            ? Math.ceil(1.15 * width(row.get(column)) / widths[column])
                            : 1)
                    .max()
                    .orElse(1);
            if (i > 0 && i < table.rows().size() && used + lines > LINES_PER_FLOAT) {
                pages.add(new ArrayList<>());
                used = 0;
            }
            pages.get(pages.size() - 1).add(i);
            used += lines;
        }
        return pages;
    }

    private String part(String caption, List<Integer> columns, List<Integer> rows) {
        // The parts of one table are all of one kind, or LaTeX would print them out of order.
        String environment =
                slices().size() > 1 || (small ? 1 : EIGHT_POINTS) * width(columns) > COLUMN ? "table*" : "table";
        StringBuilder out = new StringBuilder("\\begin{" + environment + "}[tp]\n" + caption
                + "\n\\smallskip\\centering\\setlength{\\tabcolsep}{2.5pt}\\fontsize"
                + (small ? "{7}{8.5}" : "{8}{9.5}")
                + "\\selectfont\n\\begin{tabular}{"
                + columns.stream()
                        .map(column -> table.numeric(column) ? "r" : "l")
                        .collect(joining()) + "}\n\\toprule\n");
        out.append(table.grouped() ? groupHeadings(columns) : "")
                .append(line(columns.stream().map(this::header)))
                .append("\\midrule\n");
        List<List<Entry>> all = table.allRows();
        rows.forEach(row -> out.append(row == table.rows().size() ? "\\midrule\n" : "")
                .append(line(columns.stream().map(column -> cell(all.get(row).get(column), column)))));
        return out + "\\bottomrule\n\\end{tabular}\n\\end{" + environment + "}\n";
    }

    private String groupHeadings(List<Integer> columns) {
        List<List<Integer>> groups =
                groups().stream().filter(columns::containsAll).toList();
        Function<List<Integer>, String> heading =
                group -> table.columns().get(group.get(0)).group();
        return line(groups.stream()
                        .map(group -> heading.apply(group).isEmpty()
                                ? ""
                                : "\\multicolumn{" + group.size() + "}{c}{"
                                        + (LatexText.width(heading.apply(group)) > width(group) - PADDING
                                                ? box("b", width(group) - PADDING, "\\centering", heading.apply(group))
                                                : LatexText.escape(heading.apply(group)))
                                        + "}"))
                + groups.stream()
                        .filter(group -> !heading.apply(group).isEmpty())
                        .map(group -> "\\cmidrule(lr){" + (columns.indexOf(group.get(0)) + 1) + "-"
                                + (columns.indexOf(group.get(0)) + group.size()) + "}")
                        .collect(joining())
                + "\n";
    }

    private String cell(Entry entry, int column) {
        String text = entry.numeric() ? signed(LatexText.escape(entry.text())) : text(entry.text(), column);
        return (entry.best() ? "\\textbf{" + text + "}" : text)
                + (entry.marked() ? "\\dag{}" : "")
                + (entry.interval().isEmpty() ? "" : " {" + signed(entry.interval()) + "}");
    }

    private String text(String text, int column) {
        return widths[column] < natural[column] && BOLD * LatexText.width(text) > widths[column]
                ? box("t", widths[column], "\\raggedright", text)
                : LatexText.escape(text);
    }

    private static String box(String baseline, double points, String alignment, String text) {
        return "\\parbox[" + baseline + "]{" + (int) points + "pt}{" + alignment + "\\strut "
                + LatexText.breakable(text) + "\\strut}";
    }

    private double width(List<Integer> columns) {
        return columns.stream().mapToDouble(column -> widths[column] + PADDING).sum();
    }

    private static double width(Entry entry) {
        return (entry.best() ? BOLD : 1) * LatexText.width(entry.text())
                + (entry.marked() ? 4 : 0)
                + (entry.interval().isEmpty() ? 0 : LatexText.width(" " + entry.interval()));
    }

    private static String signed(String number) {
        return number.replace("-", "$-$");
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" & ", "", " \\\\\n"));
    }
}
