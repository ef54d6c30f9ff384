package org.itinerarybench.reports.internal.statistics;

import java.util.Optional;

/**
 * One comparison, decided. Everything that a report says of the two is read from here.
 *
 * @param disputed whether the test favours the one with the worse estimate
 */
public record PairwiseTest(
        int first, int second, Contrast contrast, double adjustedP, Decision decision, boolean disputed) {
    /** Who is better, or why that is not known. */
    public enum Decision {
        FIRST_BETTER,
        SECOND_BETTER,
        NOT_SEPARATED,
        /** No data of this size could have been significant. */
        TOO_FEW,
        /** It would be significant, but the test of all treatments together is not. */
        NO_OVERALL_DIFFERENCE,
        UNTESTED
    }

    public Optional<Integer> better() {
        return decision == Decision.FIRST_BETTER
                ? Optional.of(first)
                : decision == Decision.SECOND_BETTER ? Optional.of(second) : Optional.empty();
    }

    public int other(int one) {
        return one == first ? second : first;
    }
}
