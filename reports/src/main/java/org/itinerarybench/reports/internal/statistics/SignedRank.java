package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Wilcoxon's two-sided signed-rank test. Zeros are dropped, and equal sizes share their ranks. */
public final class SignedRank {
    /** Up to here p is exact, with ties too. Beyond, it is the normal approximation, corrected for ties. */
    private static final int EXACT = 50;

    /** Its effect gives only the direction: whether the rises outrank the falls. A few outliers can make the mean say the opposite. */
    public static Contrast of(double[] differences) {
        double leastP = Math.pow(0.5, differences.length - 1);
        double[] moved =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (moved.length == 0) {
            return differences.length == 0 ? Contrast.UNTESTED : new Contrast(1, 0.5, leastP);
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(moved).map(Math::abs).toArray());
        double lean = IntStream.range(0, moved.length)
                .mapToDouble(i -> Math.copySign(ranks[i], moved[i]))
                .sum();
        NormalDistribution chance = new NormalDistribution(null, 0, Math.sqrt(StatUtils.sumSq(ranks)));
        double oneSided = moved.length <= EXACT ? tail(ranks, lean) : chance.cumulativeProbability(-Math.abs(lean));
        return new Contrast(Math.min(1, 2 * oneSided), 0.5 + Math.signum(lean) / 2, leastP);
    }

    /** The chance that random signs give a sum of ranks as small as the smaller side's. Ranks are doubled, to be whole. */
    private static double tail(double[] ranks, double lean) {
        double[] ways = new double[(int) Math.round(StatUtils.sum(ranks) - Math.abs(lean)) + 1];
        ways[0] = 1;
        for (double rank : ranks) {
            for (int sum = ways.length - 1; sum >= 2 * rank; sum--) {
                ways[sum] += ways[sum - (int) (2 * rank)];
            }
        }
        return StatUtils.sum(ways) / Math.pow(2, ranks.length);
    }
}
