package org.itinerarybench.reports.internal.tables;

/**
 * A table's column. What it declares decides its CSV columns, whatever the data.
 *
 * @param group a heading that it shares with its neighbours, or empty
 */
public record Column(String group, String name, boolean intervals, boolean marks) {
    public static Column of(String name) {
        return new Column("", name, false, false);
    }

    public static Column withIntervals(String name) {
        return new Column("", name, true, false);
    }

    public static Column in(String group, String name) {
        return new Column(group, name, false, false);
    }

    /** The same, with significance marks. */
    public Column marked() {
        return new Column(group, name, intervals, true);
    }

    public String title() {
        return (group + " " + name).strip();
    }
}
