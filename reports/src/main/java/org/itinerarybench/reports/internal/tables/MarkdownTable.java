package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;

/** A table in GitHub's Markdown. */
public final class MarkdownTable {
    private MarkdownTable() {}

    public static String of(DataTable table) {
        return line(table.headers().stream().map(MarkdownTable::escape))
                + line(IntStream.range(0, table.headers().size())
                        .mapToObj(column -> table.numeric(column) ? "---:" : ":---"))
                + table.allRows().stream()
                        .map(row -> line(row.stream().map(MarkdownTable::cell)))
                        .collect(joining())
                + "\n" + escape(table.caption()) + "\n";
    }

    /** Keeps text from becoming markup, HTML, a formula or a mention. */
    public static String escape(String text) {
        return Suggestions.oneLine(text)
                .replaceAll("[\\\\`*_\\[\\]|~$#!]", "\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("@(?=\\w)", "@<!-- -->");
    }

    private static String cell(Entry entry) {
        String text = escape(entry.text());
        return (entry.best() ? "**" + text + "**" : text) + escape(entry.signs()) + entry.afterSigns();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" | ", "| ", " |\n"));
    }
}
