package org.itinerarybench.reports.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * Where a regression's time or bytes went, from pairs of profiled forks.
 *
 * @param rises the largest first, in the comparison's unit
 * @param note why there are none, or what else the reader must know
 */
record Explanation(List<Rise> rises, String note) {
    static final Explanation NONE = new Explanation(List.of(), "");
    static final String UNSEEN = "(the JVM's own code, such as array copies)";
    static final String COLLECTING = "(garbage collection)";

    private static final int MOST = 5;

    /** A smaller part of the whole rise is no reason for it. */
    private static final double LEAST_SHARE = 0.1;

    /** The recorder's pace differs by less than this between two forks. More means that it could not read some stacks. */
    private static final double PACE_NOISE = 0.03;

    /** A method's time for an operation, or a site's bytes. */
    record Rise(String where, double old, double now) {}

    /** One side of one pair: each part for an operation, and its variance from sampling. */
    private record Parts(Map<String, Double> amounts, Map<String, Double> variances) {}

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    static Explanation ofTime(Comparison found, List<ForkProfile> old, List<ForkProfile> now) {
        double[] oldPaces = Lists.doubles(old, Explanation::pace);
        double paces = StatUtils.geometricMean(MathArrays.ebeDivide(Lists.doubles(now, Explanation::pace), oldPaces));
        double seen = Double.isNaN(paces) || Math.abs(Math.log(paces)) < PACE_NOISE ? 1 : paces;
        List<Parts> before = Lists.map(old, fork -> times(fork, Math.min(1, 1 / seen)));
        List<Parts> after = Lists.map(now, fork -> times(fork, Math.min(1, seen)));
        Explanation explanation = of(found, before, after);
        long samples = (long) Math.min(
                old.stream().mapToDouble(Explanation::samples).sum(),
                now.stream().mapToDouble(Explanation::samples).sum());
        String tooFew = "Too few samples to tell: with " + samples + " of a build, no method's rise stands out.";
        return explanation.equals(NONE) ? new Explanation(List.of(), tooFew) : explanation;
    }

    /** Every object is recorded, but perhaps not to the end. So the recording gives the shares, and the gate their sum. */
    static Explanation ofAllocation(Comparison found, List<ForkProfile> old, List<ForkProfile> now) {
        Map<String, Double> before = bytes(old, found.oldValue());
        List<Rise> sites = new ArrayList<>();
        bytes(now, found.newValue())
                .forEach((site, bytes) -> sites.add(new Rise(site, before.getOrDefault(site, 0.0), bytes)));
        List<Rise> rises = largest(sites, found.newValue() - found.oldValue());
        String whyNone = sites.isEmpty()
                ? "Too few samples to tell: the recorder saw no allocation."
                : "No one site has a tenth of the rise.";
        return new Explanation(rises, rises.isEmpty() ? whyNone : "");
    }

    private static Map<String, Double> bytes(List<ForkProfile> profiles, double total) {
        Map<String, Double> sums = new HashMap<>();
        profiles.forEach(profile -> profile.allocated().forEach((site, bytes) -> sums.merge(site, bytes, Double::sum)));
        double all = sum(sums);
        sums.replaceAll((unused, bytes) -> total * bytes / all);
        return sums;
    }

    private static double samples(ForkProfile profile) {
        return sum(profile.samples());
    }

    private static double running(ForkProfile profile) {
        return Math.max(0, profile.millis() - profile.collectionMillis() - sum(profile.waited()));
    }

    /** Samples for each millisecond of running. NaN if they are too few to say. */
    private static double pace(ForkProfile profile) {
        return samples(profile) < 100 || running(profile) < profile.millis() / 2
                ? Double.NaN
                : samples(profile) / running(profile);
    }

    /** The samples stand for the share {@code seen} of its running. */
    private static Parts times(ForkProfile profile, double seen) {
        Parts parts = new Parts(new HashMap<>(), new HashMap<>());
        double samples = samples(profile);
        double running = running(profile) / profile.calls();
        profile.samples().forEach((method, count) -> {
            double each = seen * running / samples;
            parts.amounts.put(method, count * each);
            // Two more in and two more out, as a share of none or all is not known exactly either.
            parts.variances.put(method, each * each * (count + 2) * (samples - count + 2) / (samples + 4));
        });
        profile.waited()
                .forEach((method, millis) -> parts.amounts.merge(method, millis / profile.calls(), Double::sum));
        parts.amounts.put(COLLECTING, profile.collectionMillis() / profile.calls());
        parts.amounts.put(UNSEEN, running * (samples == 0 ? 1 : 1 - seen));
        parts.variances.put(UNSEEN, samples == 0 ? running * running : 0);
        return parts;
    }

    /** Each pair's parts are shares of its old build's time, which takes the machine's speed out. */
    private static Explanation of(Comparison found, List<Parts> old, List<Parts> now) {
        double[] wholes = Lists.doubles(old, parts -> sum(parts.amounts));
        double[] ratios = MathArrays.ebeDivide(Lists.doubles(now, parts -> sum(parts.amounts)), wholes);
        double rise = Arrays.stream(ratios).map(ratio -> ratio - 1).average().orElse(0);
        if (!(rise > Math.min(1, found.ratio().value() - 1) / 3)) {
            String took = "Under the recorder the new build took " + Digits.fixed(1 + rise, 3) + " times as long";
            return new Explanation(List.of(), took + ", so its profile would not explain this.");
        }
        List<Rise> sure = new ArrayList<>();
        for (String method : Set.copyOf(Lists.flatMap(now, parts -> parts.amounts.keySet().stream()))) {
            ToDoubleFunction<Parts> amount = parts -> parts.amounts.getOrDefault(method, 0.0);
            double[] before = MathArrays.ebeDivide(Lists.doubles(old, amount), wholes);
            double[] after = MathArrays.ebeDivide(Lists.doubles(now, amount), wholes);
            Difference between = Difference.paired(MathArrays.ebeSubtract(after, before));
            ToDoubleFunction<Parts> variance = parts -> parts.variances.getOrDefault(method, 0.0);
            double[] variances = MathArrays.ebeAdd(Lists.doubles(old, variance), Lists.doubles(now, variance));
            double[] ofShares = MathArrays.ebeDivide(variances, MathArrays.ebeMultiply(wholes, wholes));
            double sampling = Math.sqrt(Arrays.stream(ofShares).sum()) / old.size();
            if (between.mean() > Math.max(3 * sampling, 2 * between.error())) {
                double was = found.oldValue() * StatUtils.mean(before);
                sure.add(new Rise(method, was, found.oldValue() * StatUtils.mean(after)));
            }
        }
        List<Rise> rises = largest(sure, found.oldValue() * rise);
        double named = rises.stream().mapToDouble(one -> one.now - one.old).sum() / (found.oldValue() * rise);
        String share = "These are " + Math.round(100 * named)
                + "% of the rise. The rest is spread thinly, or has too few samples.";
        return new Explanation(rises, rises.isEmpty() || named > 0.5 ? "" : share);
    }

    private static List<Rise> largest(List<Rise> rises, double whole) {
        Comparator<Rise> bySize = Comparator.comparingDouble(rise -> rise.old - rise.now);
        rises.sort(bySize.thenComparing(Rise::where));
        List<Rise> large = Lists.filter(rises, rise -> rise.now - rise.old >= LEAST_SHARE * whole);
        return large.subList(0, Math.min(MOST, large.size()));
    }
}
