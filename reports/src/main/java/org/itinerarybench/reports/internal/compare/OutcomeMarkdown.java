package org.itinerarybench.reports.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.MarkdownTable;

/** An outcome as a pull request's comment: what changed comes first, and the rest is folded away or left out. */
final class OutcomeMarkdown {
    /** GitHub takes 65,536 characters. A job may add some of its own. */
    private static final int MOST_CHARACTERS = 60_000;

    private static final int MOST_NOTICES = 10;
    private static final int LONGEST_NOTICE = 400;

    static String of(Outcome outcome, OutcomeFormats.Blame blame) {
        StringBuilder text = new StringBuilder("### Performance: " + outcome.tally() + "\n\n");
        text.append(notices("**Check:** ", outcome.caveats()));
        blame.findings().forEach(finding -> text.append(line(finding) + "\n\n"));
        blame.table().ifPresent(steps -> text.append(MarkdownTable.of(steps) + "\n"));
        text.append(line("Old: " + outcome.oldName() + ". New: " + outcome.newName() + ".") + "\n\n");
        String warnings = notices("Warning: ", outcome.warnings()) + notices("", outcome.conditions());
        List<Comparison> ranked = OutcomeFormats.worstFirst(outcome);
        // A real change matters more to the reader than one that could not be told.
        ranked.sort(Comparator.comparing(row -> !changed(row)));
        int room = MOST_CHARACTERS - text.length() - warnings.length();
        int empty = table(outcome, List.of()).length();
        List<Comparison> shown = new ArrayList<>();
        for (Comparison row : ranked) {
            room -= (table(outcome, List.of(row)) + explanation(row)).length() - empty;
            if (room < 0) {
                break;
            }
            shown.add(row);
        }
        List<Comparison> changes = Lists.filter(shown, OutcomeMarkdown::changed);
        List<Comparison> others = shown.subList(changes.size(), shown.size());
        text.append(changes.isEmpty() ? "" : table(outcome, changes) + "\n");
        changes.forEach(row -> text.append(explanation(row)));
        text.append(warnings);
        if (!others.isEmpty()) {
            text.append("<details><summary>" + Digits.count(others.size(), "comparison")
                    + " that found no change</summary>\n\n" + table(outcome, others) + "\n</details>\n\n");
        }
        if (shown.size() < ranked.size()) {
            text.append("Left out for length: " + Digits.count(ranked.size() - shown.size(), "comparison")
                    + ". The text and JSON formats have all.\n");
        }
        return text.toString();
    }

    private static String explanation(Comparison row) {
        if (!row.explanation().rises().isEmpty()) {
            return MarkdownTable.of(OutcomeFormats.rises(row)) + "\n";
        }
        return row.hasExplanation() ? line(OutcomeFormats.heading(row)) + "\n\n" : "";
    }

    private static boolean changed(Comparison row) {
        return row.verdict() != Verdict.UNCHANGED && row.verdict() != Verdict.INCONCLUSIVE;
    }

    private static String table(Outcome outcome, List<Comparison> rows) {
        return MarkdownTable.of(OutcomeFormats.table(outcome, rows));
    }

    private static String notices(String kind, List<String> texts) {
        StringBuilder lines = new StringBuilder();
        texts.stream().limit(MOST_NOTICES).forEach(text -> lines.append("> " + kind + line(text) + "\n\n"));
        int more = texts.size() - MOST_NOTICES;
        return lines + (more > 0 ? "> And " + more + " more, in the JSON format.\n\n" : "");
    }

    private static String line(String text) {
        return MarkdownTable.escape(text.length() > LONGEST_NOTICE ? text.substring(0, LONGEST_NOTICE) + "..." : text);
    }
}
