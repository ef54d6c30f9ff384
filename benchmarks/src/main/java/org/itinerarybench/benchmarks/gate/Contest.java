package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.function.Consumer;
import org.itinerarybench.reports.internal.compare.GateJudge;

/** One benchmark in a gate: whatever must be done first, and then as many pairs of forks as it is given. */
public interface Contest {
    GateJudge.Row row();

    /** Returns about how many times as long the new build took for it, or 1 if that is not known. */
    default double begin() throws IOException {
        return 1;
    }

    /** False if it is not timed at all, or no longer. */
    boolean timed();

    /** A plain one if the row needs that, and otherwise one of turns. */
    void addPair() throws IOException;

    /** Tells the row under what it was measured, when no more pairs will come. */
    default void end() {}

    /** Profiles both builds, if time or allocation has regressed. */
    default void explain(Consumer<String> say) throws IOException {}
}
