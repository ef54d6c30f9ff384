package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The gaps, in percent, that runs are to reach.
 *
 * @param all the widest first
 * @param main the one for time to target
 */
public record Targets(List<Double> all, double main) {
    private static final int STEPS = 6;

    /**
     * Unless they were chosen, they step down as 5, 2, 1 from one that nine in ten valid runs reach, and end at 0. The main one is
     * the narrowest that half of the valid runs reach.
     */
    public static Targets of(List<Double> chosen, List<Block> blocks) {
        double[] gaps = blocks.stream()
                .flatMap(block -> block.treatments.stream())
                .flatMapToDouble(own -> Arrays.stream(own.gaps))
                .sorted()
                .toArray();
        DoubleUnaryOperator reached = share -> gaps[(int) Math.ceil(share * gaps.length) - 1] - Treatment.TOLERANCE;
        List<Double> all =
                !chosen.isEmpty() ? chosen : stepsFrom(reached.applyAsDouble(0.9) > 0 ? reached.applyAsDouble(0.9) : 1);
        Stream<Double> half = all.stream().filter(target -> target >= reached.applyAsDouble(0.5));
        return new Targets(all, half.min(Double::compare).orElse(all.get(0)));
    }

    private static List<Double> stepsFrom(double widest) {
        IntToDoubleFunction step =
                i -> Double.parseDouble("125".charAt(Math.floorMod(i, 3)) + "e" + Math.floorDiv(i, 3));
        List<Double> steps = new ArrayList<>(List.of(0.0));
        int first = -6;
        while (step.applyAsDouble(first) < widest) {
            first++;
        }
        IntStream.rangeClosed(first - STEPS + 1, first).forEach(i -> steps.add(0, step.applyAsDouble(i)));
        return steps;
    }
}
