package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.inputs.internal.Lists;

/**
 * A table for a paper of one or two columns. It needs the packages booktabs and graphicx. Long text wraps, and what is too
 * wide or too long goes on in further floats. Widths are estimates in points, for Computer Modern at 7 pt. TeX has the last
 * word: it scales down what still does not fit the line.
 */
public final class LatexTable {
    // The narrowest of the usual layouts: the article class with two columns on A4, and with one.
    private static final double COLUMN = 220;
    private static final double PAGE = 344;
    private static final double HEIGHT = 470;

    private static final double EM = 7.95;

    /** Type of 10 pt that is scaled to 7 is narrower than type cut for 7, so more fits. */
    private static final double SCALED_PAGE = PAGE * EM / 7;

    /** Rather than split a table, its type may shrink to 6 pt. */
    private static final double TIGHT_PAGE = SCALED_PAGE * 7 / 6;

    private static final double NARROWEST_TEXT = 58;
    private static final double BOLD = 1.14;
    private static final double EIGHT_POINTS = 1.08;

    /** LaTeX can hold only so many floats back. */
    private static final int FLOATS_AT_ONCE = 8;

    private final DataTable table;
    private final LatexText latex;
    private final List<Integer> shown;
    private final double[] natural;
    private final double[] widths;
    private final double padding;

    private LatexTable(DataTable whole, LatexText latex) {
        this.latex = latex;
        this.table = whole.shown().values().iterator().next();
        this.shown = table.numbers();
        this.natural = Lists.doubles(shown, this::naturalWidth);
        this.widths = natural.clone();
        this.padding = table.grouped() && StatUtils.sum(natural) + 5 * shown.size() > PAGE ? 3.5 : 5;
        for (double cap = PAGE; cap >= NARROWEST_TEXT && width(shown) > PAGE; cap -= 4) {
            for (int column : shown) {
                widths[column] = table.numeric(column) ? natural[column] : Math.min(cap, natural[column]);
            }
        }
    }

    public static String of(DataTable table, String label, LatexText latex) {
        return "% Needs \\usepackage{booktabs,graphicx}\n" + new LatexTable(table, latex).floats(label);
    }

    /** Whether all its columns fit side by side, in type of at least 7 points. */
    public static boolean fits(DataTable table) {
        LatexTable set = new LatexTable(table, new LatexText(new Formulas(List.of())));
        return StatUtils.sum(set.natural) + set.padding * set.natural.length <= SCALED_PAGE;
    }

    private String floats(String label) {
        // The parts of one table are all of one kind, or LaTeX would print them out of order.
        boolean small = EIGHT_POINTS * width(shown) > PAGE;
        String kind = EIGHT_POINTS * width(shown) > COLUMN ? "table*" : "table";
        boolean scaled = width(shown) > PAGE;
        StringBuilder out = new StringBuilder();
        int floats = 0;
        for (List<Integer> columns : slices()) {
            for (List<Integer> rows : pages(columns, small ? 8.5 : 9.5, kind.equals("table") ? COLUMN : PAGE)) {
                String caption = floats == 0
                        ? latex.caption(table.caption()) + "\\label{tab:" + label + "}"
                        : "\\addtocounter{table}{-1}\\caption[]{Continued.}";
                String body = scaled ? "\\scalebox{0.7}{" + tabular(columns, rows) + "}" : tabular(columns, rows);
                String size = scaled ? "{10}{12}" : small ? "{7}{8.5}" : "{8}{9.5}";
                out.append("\\begin{" + kind + "}[htp]\n" + caption + "\n\\smallskip\\centering\\fontsize" + size);
                out.append("\\selectfont\\setlength{\\tabcolsep}{" + ems(padding / 2) + "}\n\\sbox0{" + body + "}\n");
                out.append("\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n");
                out.append("\\end{" + kind + "}\n" + (++floats % FLOATS_AT_ONCE == 0 ? "\\clearpage\n" : ""));
            }
        }
        return out.toString();
    }

    private double naturalWidth(int column) {
        double header =
                headerWords(column).stream().mapToDouble(latex::width).max().orElse(0);
        double texts = table.most(column, entry -> (entry.best() ? BOLD : 1) * latex.width(entry.text()));
        return Math.max(header, texts + tailWidth(column));
    }

    /** Signs and intervals hang to the right of the digits, which so line up. */
    private double tailWidth(int column) {
        return table.most(column, entry -> 3.5 * entry.signs().length() + latex.width(entry.afterSigns()));
    }

    /** A header of numbers takes two lines, so that it does not widen them. */
    private List<String> headerWords(int column) {
        String name = table.columns().get(column).name();
        int space = name.lastIndexOf(' ');
        return table.numeric(column) && space > 0
                ? List.of(name.substring(0, space), name.substring(space + 1))
                : List.of(name);
    }

    /** The columns of each part. No group is split. */
    private List<List<Integer>> slices() {
        List<Integer> keys = Lists.filter(shown, column -> column < table.keyColumns());
        double room = width(shown) <= TIGHT_PAGE ? TIGHT_PAGE : SCALED_PAGE;
        List<List<Integer>> slices = new ArrayList<>(List.of(new ArrayList<>(keys)));
        for (List<Integer> group : table.groups(shown.subList(keys.size(), shown.size()))) {
            List<Integer> last = slices.get(slices.size() - 1);
            if (last.size() > keys.size() && width(last) + width(group) > room) {
                slices.add(new ArrayList<>(keys));
            }
            slices.get(slices.size() - 1).addAll(group);
        }
        return slices;
    }

    /** The rows of each float. A line of the caption has a character for every 5 points. */
    private List<List<Integer>> pages(List<Integer> columns, double leading, double lineWidth) {
        List<List<Integer>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        List<List<Entry>> rows = table.allRows();
        double used = 12 * table.caption().length() * 5 / lineWidth;
        for (int i = 0; i < rows.size(); i++) {
            double height = leading;
            for (int column : columns) {
                String text = rows.get(i).get(column).text();
                if (wraps(text, column)) {
                    height = Math.max(height, leading * Math.ceil(1.3 * latex.width(text) / widths[column]));
                }
            }
            if (i > 0 && i < table.rows().size() && used + height > HEIGHT) {
                pages.add(new ArrayList<>());
                used = 0;
            }
            pages.get(pages.size() - 1).add(i);
            used += height;
        }
        return pages;
    }

    private String tabular(List<Integer> columns, List<Integer> rows) {
        StringBuilder out =
                new StringBuilder("\\begin{tabular}{" + Lists.join(columns, this::alignment, "") + "}\n\\toprule\n");
        out.append(table.grouped() ? groupHeadings(columns) : "")
                .append(line(columns.stream().map(this::header)))
                .append("\\midrule\n");
        List<List<Entry>> all = table.allRows();
        rows.forEach(row -> out.append(row == table.rows().size() ? "\\midrule\n" : "")
                .append(line(columns.stream().map(column -> cell(all.get(row).get(column), column)))));
        return out + "\\bottomrule\n\\end{tabular}";
    }

    private String alignment(int column) {
        double tail = tailWidth(column);
        return !table.numeric(column) ? "l" : tail == 0 ? "r" : "r@{\\hspace{" + ems(tail + padding) + "}}";
    }

    private String header(int column) {
        List<String> words = headerWords(column);
        String text = words.size() == 1
                ? text(words.get(0), column)
                : words.stream().map(latex::escape).collect(joining("\\\\", "\\shortstack[r]{", "}"));
        return tailWidth(column) > 0 ? "\\multicolumn{1}{c}{" + text + "}" : text;
    }

    private String groupHeadings(List<Integer> columns) {
        List<String> headings = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        for (List<Integer> group : table.groups(columns)) {
            String heading = table.heading(group);
            double room = width(group) - padding;
            String text = latex.width(heading) > room ? box("b", room, "\\centering", heading) : latex.escape(heading);
            headings.add(heading.isEmpty() ? "" : "\\multicolumn{" + group.size() + "}{c}{" + text + "}");
            int first = columns.indexOf(group.get(0)) + 1;
            String rule = "\\cmidrule(l{1.5pt}r{1.5pt}){" + first + "-" + (first + group.size() - 1) + "}";
            rules.append(heading.isEmpty() ? "" : rule);
        }
        return line(headings.stream()) + rules + "\n";
    }

    private String cell(Entry entry, int column) {
        String text = entry.numeric() ? signed(latex.escape(entry.text())) : text(entry.text(), column);
        String tail = latex.escape(entry.signs()) + signed(entry.afterSigns());
        return (entry.best() ? "\\textbf{" + text + "}" : text) + (tail.isEmpty() ? "" : "\\rlap{" + tail + "}");
    }

    private boolean wraps(String text, int column) {
        return widths[column] < natural[column] && BOLD * latex.width(text) > widths[column];
    }

    private String text(String text, int column) {
        return wraps(text, column) ? box("t", widths[column], "\\raggedright", text) : latex.escape(text);
    }

    /** It widens for a word, and cuts up only one that no column could hold. */
    private String box(String baseline, double points, String alignment, String text) {
        return "\\parbox[" + baseline + "]{" + ems(Math.max(points, BOLD * latex.widestPiece(text, NARROWEST_TEXT)))
                + "}{" + alignment + "\\strut " + latex.breakable(text, NARROWEST_TEXT) + "\\strut}";
    }

    private double width(List<Integer> columns) {
        return columns.stream().mapToDouble(column -> widths[column] + padding).sum();
    }

    private static String ems(double points) {
        return Digits.fixed(points / EM, 2) + "em";
    }

    private static String signed(String number) {
        return number.replace("-", "$-$");
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" & ", "", " \\\\\n"));
    }
}
