package org.itinerarybench.reports.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The gaps, in percent, that runs are to reach.
 *
 * @param all the widest first
 * @param main the one for time to target
 */
public record Targets(List<Double> all, double main) {
    private static final List<Double> STEPS =
            List.of(50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.0);

    /** A target that fewer of the runs reach, or miss, tells no algorithms apart. */
    private static final double FEW = 0.02;

    /**
     * Unless they were chosen, they are the steps that some valid runs reach and others miss, or else the narrowest that
     * nearly all reach. The main one is the narrowest that half of the valid runs reach.
     */
    public static Targets of(List<Double> chosen, List<Block> blocks) {
        List<Treatment> ran = Lists.flatMap(blocks, block -> block.treatments.stream());
        double runs = ran.stream().mapToInt(own -> own.gaps.length).sum();
        Function<Double, Double> reached =
                target -> ran.stream().mapToInt(own -> own.within(target)).sum() / runs;
        // Of steps that the same runs reach, the narrowest says most.
        List<Double> steps = Lists.map(Lists.groups(STEPS, reached).values(), Collections::min);
        List<Double> telling = Lists.filter(steps, step -> Math.abs(reached.apply(step) - 0.5) <= 0.5 - FEW);
        List<Double> all = !chosen.isEmpty() ? chosen : telling.isEmpty() ? steps.subList(0, 1) : telling;
        Stream<Double> half = all.stream().filter(target -> reached.apply(target) >= 0.5);
        return new Targets(all, half.min(Double::compare).orElse(all.get(0)));
    }
}
