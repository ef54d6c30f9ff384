package org.itinerarybench.benchmarks.cli;

import java.util.List;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;

/** The author's choices, for every command that draws a report. */
final class ReportFlags extends Flags {
    ReportFlags() {
        ReportChoices.OPTIONS.forEach(this::takes);
    }

    /** What was typed for these options. */
    ReportChoices choices(List<Declaration> options) {
        ReportChoices choices = ReportChoices.NONE;
        for (Declaration option : options) {
            List<String> typed = values(option);
            List<String> stripped = typed.stream().map(String::strip).toList();
            choices = choices.with(option.key(), option.kind() == Kind.COMMAS ? stripped : typed);
        }
        return choices;
    }
}
