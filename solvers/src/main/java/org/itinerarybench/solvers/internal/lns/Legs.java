package org.itinerarybench.solvers.internal.lns;

import java.util.function.IntBinaryOperator;
import org.itinerarybench.solvers.Problem;

/** The times from and into each place as rows, for the inner loops. */
final class Legs {
    /** Rows for this many places take 12 MB. */
    private static final int MAX_KEPT = 1200;

    private final IntBinaryOperator leaving;
    private final IntBinaryOperator arriving;
    private final int[][] outward;
    private final int[][] inward;

    /** Rows are filled when first asked for, so that a short budget is not spent on them. */
    private final boolean[] filled;

    /** Plain commutes. */
    Legs(Problem problem) {
        this(problem, (from, to) -> between(problem, from, to), (from, to) -> between(problem, from, to));
    }

    /** Both functions take a leg's origin and destination. */
    Legs(Problem problem, IntBinaryOperator leaving, IntBinaryOperator arriving) {
        int places = problem.venues() + 1;
        this.leaving = leaving;
        this.arriving = arriving;
        this.filled = new boolean[places];
        this.outward = new int[whole() ? places : 1][places];
        this.inward = new int[whole() ? places : 1][places];
    }

    /** If not, there is one row each way, which holds only what was last {@link #measure measured}. */
    boolean whole() {
        return filled.length <= MAX_KEPT;
    }

    int[] from(int place) {
        return outward[row(place)];
    }

    int[] into(int place) {
        return inward[row(place)];
    }

    void measure(int place, int other) {
        int row = whole() ? place : 0;
        outward[row][other] = leaving.applyAsInt(place, other);
        inward[row][other] = arriving.applyAsInt(other, place);
    }

    static int between(Problem problem, int from, int to) {
        return (int) (to == 0 ? problem.finalLeg(from) : problem.commute(from, to));
    }

    private int row(int place) {
        if (!whole()) {
            return 0;
        }
        if (!filled[place]) {
            fill(place);
        }
        return place;
    }

    private void fill(int place) {
        filled[place] = true;
        for (int other = 0; other < filled.length; other++) {
            measure(place, other);
        }
    }
}
