package org.itinerarybench.reports.internal.history;

/**
 * A change in a series, and whether it raises an alarm.
 *
 * @param earlier the series that has the old level, last at the point {@code last}. Only for a jump is it another
 */
record Finding(Trend trend, Changes.Change change, Standing standing, Trend earlier, int last) {
    /** Only what is {@code WORSE} and confirmed raises one. */
    enum Standing {
        BETTER("better"),
        WORSE("worse"),
        UNDONE("worse, since undone"),
        /** No later result could undo this or the next. */
        REPLACED("worse, in a former environment"),
        ENDED("worse, in a series that has ended"),
        ACCEPTED("worse, accepted"),
        /** This and the next are only for jumps. */
        ONCE("worse, in one result"),
        OTHER_WORK("worse, for other work");

        final String words;

        Standing(String words) {
            this.words = words;
        }
    }

    boolean alarm() {
        return standing == Standing.WORSE
                && (change.kind() == Changes.Kind.STEP || change.kind() == Changes.Kind.DRIFT);
    }

    /** Whether it has become worse, and the code may be as much the cause as the environment. */
    boolean doubt() {
        return standing == Standing.WORSE && change.kind() == Changes.Kind.JUMP;
    }

    String kind() {
        return switch (change.kind()) {
            case STEP -> "step";
            case UNCONFIRMED -> "step, unconfirmed";
            case DRIFT -> "drift";
            case JUMP -> "jump of unknown cause";
        };
    }

    /** The last commit that was measured at the old level. */
    String from() {
        return earlier.commits.get(last);
    }

    String to() {
        return trend.commits.get(change.to());
    }

    /** As git writes the commits after one and up to another. */
    String range() {
        return Lineage.brief(from()) + ".." + Lineage.brief(to());
    }
}
