package org.itinerarybench.reports;

import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.TableOptions;

/** How to read a report's inputs, and what to show. Immutable. Choices that are not made here are the experiment's own. */
public final class ReportOptions {
    public static final ReportOptions DEFAULTS = new ReportOptions(ImportRules.OWN, ReportChoices.NONE);

    private final ImportRules rules;
    private final ReportChoices choices;

    private ReportOptions(ImportRules rules, ReportChoices choices) {
        this.rules = rules;
        this.choices = choices;
    }

    /** Says whether lower values are better in imported samples. */
    public ReportOptions withMinimised(boolean lowerIsBetter) {
        return new ReportOptions(
                new ImportRules(lowerIsBetter, rules.bestKnown(), rules.tables(), rules.columns()), choices);
    }

    /** Gives the best known value by dataset name. */
    public ReportOptions withBestKnown(Map<String, Double> values) {
        return new ReportOptions(
                new ImportRules(rules.minimised(), Map.copyOf(values), rules.tables(), rules.columns()), choices);
    }

    public ReportOptions withTables(TableOptions options) {
        return new ReportOptions(
                new ImportRules(rules.minimised(), rules.bestKnown(), options, rules.columns()), choices);
    }

    /** Names the headers of imported samples, by field. */
    public ReportOptions withColumns(Map<String, String> headers) {
        return new ReportOptions(
                new ImportRules(rules.minimised(), rules.bestKnown(), rules.tables(), Map.copyOf(headers)), choices);
    }

    /**
     * Makes one of the author's choices, as the command line's option of that name does: title, control, only, rename,
     * groups, published, figure-width, figures, only-datasets, table-columns, targets, plots or style.
     *
     * @throws BadInputException if the key is unknown or a value impossible
     */
    public ReportOptions withChoice(String key, List<String> values) {
        return new ReportOptions(rules, choices.with(key, values));
    }

    ImportRules rules() {
        return rules;
    }

    ReportChoices choices() {
        return choices;
    }
}
