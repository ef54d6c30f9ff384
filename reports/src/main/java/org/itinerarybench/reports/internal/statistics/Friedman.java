package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Friedman's test across datasets, corrected for ties. Its chi-square form is too bold on few, so those are permuted.
 * The method says in words where p comes from.
 */
public record Friedman(double statistic, double p, String method) {
    private static final double MAX_ENUMERATED = 2e6;
    private static final int MAX_PERMUTED_DATASETS = 30;
    private static final int PERMUTATIONS = 100_000;

    /** From {@code gaps[dataset][algorithm]}; the lowest gap gets rank 1. */
    public static Friedman of(double[][] gaps) {
        int n = gaps.length;
        int k = gaps[0].length;
        double middle = (k + 1) / 2.0;
        double[][] ranks = Arrays.stream(gaps).map(new NaturalRanking()::rank).toArray(double[][]::new);
        Arrays.stream(ranks).forEach(own -> Arrays.setAll(own, i -> own[i] - middle));
        double[] sums = Arrays.stream(ranks).reduce(MathArrays::ebeAdd).orElseThrow();
        double within = Arrays.stream(ranks).mapToDouble(StatUtils::sumSq).sum();
        double between = StatUtils.sumSq(sums);
        double statistic = within == 0 ? 0 : (k - 1) * between / within;
        // The result must not depend on the order in which algorithms or datasets were listed.
        Arrays.stream(ranks).forEach(Arrays::sort);
        Arrays.sort(ranks, Arrays::compare);
        if ((n - 1) * CombinatoricsUtils.factorialLog(k) <= Math.log(MAX_ENUMERATED)) {
            return new Friedman(statistic, share(ranks, 1, 0, ranks[0].clone(), between), "exact");
        }
        return n <= MAX_PERMUTED_DATASETS
                ? new Friedman(statistic, sampledShare(ranks, between), "100,000 permutations")
                : new Friedman(statistic, Gamma.regularizedGammaQ((k - 1) / 2.0, statistic / 2), "chi-square");
    }

    /** Of all orders of the ranks from this dataset and position on, the share whose sums lie as far apart as the observed. */
    private static double share(double[][] ranks, int dataset, int position, double[] sums, double observed) {
        if (dataset == ranks.length) {
            return StatUtils.sumSq(sums) >= observed ? 1 : 0;
        }
        if (position == sums.length) {
            return share(ranks, dataset + 1, 0, sums, observed);
        }
        double total = 0;
        for (int other = position; other < sums.length; other++) {
            swap(ranks[dataset], position, other);
            sums[position] += ranks[dataset][position];
            total += share(ranks, dataset, position + 1, sums, observed);
            sums[position] -= ranks[dataset][position];
            swap(ranks[dataset], position, other);
        }
        return total / (sums.length - position);
    }

    private static double sampledShare(double[][] ranks, double observed) {
        SplittableRandom random = new SplittableRandom(1);
        int extreme = 1;
        for (int draw = 1; draw < PERMUTATIONS; draw++) {
            double[] sums = new double[ranks[0].length];
            for (double[] dataset : ranks) {
                for (int i = 0; i < sums.length; i++) {
                    swap(dataset, i, i + random.nextInt(sums.length - i));
                    sums[i] += dataset[i];
                }
            }
            extreme += StatUtils.sumSq(sums) >= observed ? 1 : 0;
        }
        return extreme / (double) PERMUTATIONS;
    }

    private static void swap(double[] values, int a, int b) {
        double held = values[a];
        values[a] = values[b];
        values[b] = held;
    }
}
