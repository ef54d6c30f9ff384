package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.function.Consumer;
import org.itinerarybench.reports.internal.compare.GateJudge.Row;

/** One benchmark in a gate: whatever must be done first, and then as many pairs of forks as it is given. */
public abstract class Contest {
    final Row row;

    Contest(Row row) {
        this.row = row;
    }

    /** Returns about how many times as long the new build took for it, or 1 if that is not known. */
    double begin() throws IOException {
        return 1;
    }

    /** False if it is not timed at all, or no longer. */
    abstract boolean timed();

    /** A plain one if the row needs that, and otherwise one of turns. */
    abstract void addPair() throws IOException;

    /** Tells the row under what it was measured, when no more pairs will come. */
    void end() {}

    /** Profiles both builds, if time or allocation has regressed. */
    void explain(Consumer<String> say) throws IOException {}
}
