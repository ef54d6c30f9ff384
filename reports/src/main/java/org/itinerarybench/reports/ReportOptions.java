package org.itinerarybench.reports;

import java.util.Map;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.inputs.TableOptions;
import org.jspecify.annotations.Nullable;

/** How to read a report's inputs. Immutable. */
public final class ReportOptions {
    public static final ReportOptions DEFAULTS = new ReportOptions(null, Map.of(), TableOptions.DETECT, Map.of());

    private final @Nullable Boolean minimised;
    private final Map<String, Double> bestKnown;
    private final TableOptions tables;
    private final Map<String, String> columns;

    private ReportOptions(
            @Nullable Boolean minimised,
            Map<String, Double> bestKnown,
            TableOptions tables,
            Map<String, String> columns) {
        this.minimised = minimised;
        this.bestKnown = Map.copyOf(bestKnown);
        this.tables = tables;
        this.columns = Map.copyOf(columns);
    }

    /** Says whether lower values are better in imported samples. */
    public ReportOptions withMinimised(boolean lowerIsBetter) {
        return new ReportOptions(lowerIsBetter, bestKnown, tables, columns);
    }

    /** Gives the best known value by dataset name. */
    public ReportOptions withBestKnown(Map<String, Double> values) {
        return new ReportOptions(minimised, values, tables, columns);
    }

    public ReportOptions withTables(TableOptions options) {
        return new ReportOptions(minimised, bestKnown, options, columns);
    }

    /** Names the headers of imported samples, by field. */
    public ReportOptions withColumns(Map<String, String> headers) {
        return new ReportOptions(minimised, bestKnown, tables, headers);
    }

    ImportRules rules() {
        return new ImportRules(minimised, bestKnown, tables, columns);
    }
}
