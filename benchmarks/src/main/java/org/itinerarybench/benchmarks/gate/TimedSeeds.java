package org.itinerarybench.benchmarks.gate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The runs that a cell's pairs time, as its seeded runs suggest.
 *
 * @param runs those that were valid in both builds
 * @param inEachPair how many of them. A sample moves on from pair to pair
 * @param slowdown the new build's time for them over the old one's
 */
record TimedSeeds(List<Integer> runs, int inEachPair, double slowdown) {
    private static final double PASS_MILLIS = 1500;
    private static final int FEWEST = 5;

    /** Noise does not part two slow runs by this much. */
    private static final double STRIKING = 3;

    /** Both lists are in the order of their runs, from run 1. The old build's may end early. */
    static TimedSeeds of(List<Sample> old, List<Sample> now, double threshold) {
        List<Integer> runs = Lists.map(Lists.filter(old, Sample::ok), Sample::run);
        double[] before =
                Lists.doubles(runs, run -> Math.max(1e-6, old.get(run - 1).runtimeMs()));
        double[] after =
                Lists.doubles(runs, run -> Math.max(1e-6, now.get(run - 1).runtimeMs()));
        double slowdown = Arrays.stream(after).sum() / Arrays.stream(before).sum();
        return new TimedSeeds(runs, sample(before, after, threshold), slowdown);
    }

    /** Slow runs are sampled, unless a few seeds have become much slower than the others, which a sample could miss. */
    static int sample(double[] before, double[] after, double threshold) {
        int seeds = before.length;
        double[] ratios = new double[seeds];
        Arrays.setAll(ratios, i -> after[i] / before[i]);
        Arrays.sort(ratios);
        double usual = ratios[seeds / 4];
        double excess = IntStream.range(0, seeds)
                .filter(i -> after[i] > STRIKING * usual * before[i])
                .mapToDouble(i -> after[i] - usual * before[i])
                .sum();
        double all = Arrays.stream(before).sum();
        boolean anySampleShowsIt = usual > STRIKING * (1 + threshold) || excess < threshold / 2 * all;
        double run = Math.max(all, Arrays.stream(after).sum()) / seeds;
        return anySampleShowsIt ? (int) Math.min(seeds, Math.max(FEWEST, PASS_MILLIS / run)) : seeds;
    }

    /** The runs of a pair, in ascending order. Pairs are counted from 0. */
    List<Integer> sample(int pair) {
        return IntStream.range(0, inEachPair)
                .mapToObj(i -> runs.get((int) (((long) pair * inEachPair + i) % runs.size())))
                .sorted()
                .toList();
    }
}
