package org.itinerarybench.reports.internal.tables;

import java.util.EnumSet;
import java.util.Set;

/**
 * A table's column. What it declares decides its CSV columns, whatever the data.
 *
 * @param group a heading that it shares with its neighbours, or empty
 */
public record Column(String group, String name, Set<Extra> extras) {
    /** What its entries may have beside their numbers. */
    public enum Extra {
        INTERVALS,
        /** A p-value's one mark. */
        SIGNIFICANCE,
        /** Marks for worse and for better. */
        DIRECTION,
        FAILURES,
        /** It names a dataset or a benchmark, by which a reader can filter the rows. */
        SUBJECT
    }

    public static Column of(String name, Extra... extras) {
        return new Column("", name, Set.of(extras));
    }

    public static Column subject(String name) {
        return of(name, Extra.SUBJECT);
    }

    public static Column withIntervals(String name, Extra... more) {
        return new Column("", name, EnumSet.of(Extra.INTERVALS, more));
    }

    public boolean has(Extra extra) {
        return extras.contains(extra);
    }

    public Column in(String heading) {
        return new Column(heading, name, extras);
    }

    public String title() {
        return (group + " " + name).strip();
    }
}
