package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;

/** Whether one of the study's conclusions holds in a block. */
public record StudyVerdict(String claim, String verdict, String evidence) {
    private static final List<String> FIVE = List.of("aco", "ga", "pso", "sa", "ts");

    /** The six conclusions, or nothing unless the block has just the study's five algorithms. */
    public static List<StudyVerdict> of(Block block) {
        if (!solvers(block).stream().sorted().toList().equals(FIVE)) {
            return List.of();
        }
        return List.of(
                judge("PSO has the best mean fitness", block, block.accuracy, "pso", true),
                judge("GA has the worst mean fitness", block, block.accuracy, "ga", false),
                judge("ACO has the least spread", block, block.steadiness, "aco", true),
                judge("TS is fastest", block, block.speed, "ts", true),
                judge("ACO is slowest", block, block.speed, "aco", false),
                judge("GA's runtime varies most", block, block.runtimeSteadiness(), "ga", false));
    }

    /** A claim holds if its subject is significantly beyond all others, and fails if any other is significantly beyond it. */
    private static StudyVerdict judge(String claim, Block block, PairwiseTests tests, String solver, boolean best) {
        int subject = solvers(block).indexOf(solver);
        List<String> against = new ArrayList<>();
        List<String> unclear = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        for (int other = 0; other < FIVE.size(); other++) {
            int claimedAhead = best ? subject : other;
            int claimedBehind = best ? other : subject;
            String name = block.treatments.get(other).cell.algorithm();
            if (beyond(tests, claimedBehind, claimedAhead)) {
                against.add(name);
            } else if (other != subject && !beyond(tests, claimedAhead, claimedBehind)) {
                (tests.tested(subject, other) ? unclear : untested).add(name);
            }
        }
        if (!against.isEmpty()) {
            return new StudyVerdict(claim, "did not hold", "contradicted by " + String.join(", ", against));
        }
        if (!untested.isEmpty()) {
            Optional<String> control = block.control.filter(unused -> tests.anyTested());
            String why =
                    control.map(name -> ", since " + name + " is the control").orElse("");
            return new StudyVerdict(claim, "not tested", "not tested against " + String.join(", ", untested) + why);
        }
        return unclear.isEmpty()
                ? new StudyVerdict(claim, "held", "separated from all four others")
                : new StudyVerdict(claim, "undecided", "not separated from " + String.join(", ", unclear));
    }

    /** Whether it has the study's five algorithms, under whatever names and beside whichever others. */
    public static boolean hasTheFive(Block block) {
        return solvers(block).containsAll(FIVE);
    }

    private static List<String> solvers(Block block) {
        return Lists.map(block.treatments, treatment -> treatment.origin.entry());
    }

    /** As for a winner, the estimate must agree with the test. */
    private static boolean beyond(PairwiseTests tests, int one, int other) {
        return tests.beats(one, other)
                && tests.order().indexOf(one) < tests.order().indexOf(other);
    }
}
