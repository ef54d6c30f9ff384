package org.itinerarybench.benchmarks.tuning;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * How a tuned setting did against the defaults. Gaps are means over the test runs, in percent. The gain is the default's gap less the tuned one's.
 *
 * @param speaksOf what its interval holds for: "new seeds" on the test's datasets, or "new instances" like them
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record TuningVerdict(
        String algorithm,
        boolean helped,
        double defaultGap,
        double tunedGap,
        double gainLow,
        double gainHigh,
        String speaksOf,
        List<String> testDatasets,
        boolean unseenDatasets,
        int testRuns,
        int tuningRuns,
        int failedRuns,
        int tunedRuns,
        int tunedFailures) {
    static final String SEEDS = "new seeds";
    static final String INSTANCES = "new instances";

    /** Fewer datasets say too little of how the gain varies between them. */
    static final int FEWEST_INSTANCES = 5;

    public String text() {
        return "Tuned: " + algorithm + "\n"
                + (tunedFailures == 0
                        ? ""
                        : "The tuned setting itself failed in " + tunedFailures + " of its " + tunedRuns
                                + " runs. Mend the solver, or narrow --space.\n")
                + "Mean gap over " + testRuns + " runs with unseen seeds on "
                + (unseenDatasets
                        ? Digits.count(testDatasets.size(), "unseen dataset")
                        : "the same datasets (give --test for others)")
                + ": "
                + Digits.fixed(tunedGap, 2) + "% tuned, " + Digits.fixed(defaultGap, 2) + "% by default.\n"
                + (helped ? "Tuning helped" : "Tuning did not help, as far as these runs show") + ": the gain is "
                + Digits.fixed(gainLow, 2) + " to " + Digits.fixed(gainHigh, 2) + " points (95% paired t interval).\n"
                + (speaksOf.equals(INSTANCES)
                        ? "That is over the datasets' means, so it speaks of new instances like them.\n"
                        : "That is over runs, so it speaks of new seeds on these datasets. To speak of new instances, --test needs "
                                + FEWEST_INSTANCES + " or more.\n")
                + (failedRuns == 0 ? "" : failedRuns + " runs failed in all, and count as 0.\n");
    }
}
