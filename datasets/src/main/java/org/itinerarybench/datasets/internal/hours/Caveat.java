package org.itinerarybench.datasets.internal.hours;

/** What the user must be told about hours that were read. */
public enum Caveat {
    HOLIDAYS("for holidays. No day of the trip is taken to be one."),
    DATED("that Google gave for one dated week, as for %s. They are taken for every week's, special days and all."
            + " Unless the trip is in that week, use Google's regular hours."),
    ALL_YEAR("with weekdays after a season, as for %s. They are taken to hold all year. If they are the season's,"
            + " give every rule its months."),
    IN_SEASON("with weekdays after a season, as for %s. They are taken to hold in the season. If they are for all year,"
            + " put them first.");

    /** It follows "has hours", and may have a gap for the name of a place. */
    public final String text;

    Caveat(String text) {
        this.text = text;
    }
}
