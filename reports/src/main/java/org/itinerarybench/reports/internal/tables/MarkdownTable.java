package org.itinerarybench.reports.internal.tables;

import java.util.List;
import java.util.function.Function;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** A table in GitHub's Markdown. */
public final class MarkdownTable {
    public static String of(DataTable table) {
        StringBuilder out = new StringBuilder(line(table.columns(), column -> escape(column.title())));
        out.append(line(table.numbers(), column -> table.numeric(column) ? "---:" : ":---"));
        table.allRows().forEach(row -> out.append(line(row, MarkdownTable::cell)));
        return out + "\n" + escape(table.caption()) + "\n";
    }

    /** Keeps text from becoming markup, HTML, a formula or a mention. */
    public static String escape(String text) {
        String plain = Suggestions.oneLine(text)
                .replaceAll("[\\\\`*_\\[\\]|~$#!]", "\\\\$0")
                .replace("&", "&amp;");
        return plain.replace("<", "&lt;").replace(">", "&gt;").replaceAll("@(?=\\w)", "@<!-- -->");
    }

    private static String cell(Entry entry) {
        String text = escape(entry.text());
        return (entry.best() ? "**" + text + "**" : text) + escape(entry.signs()) + entry.afterSigns();
    }

    private static <T> String line(List<T> cells, Function<T, String> text) {
        return "| " + String.join(" | ", Lists.map(cells, text)) + " |\n";
    }
}
