package org.itinerarybench.reports.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.results.ForkProfile;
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
        double paces = StatUtils.geometricMean(IntStream.range(0, old.size())
                .mapToDouble(i -> pace(now.get(i)) / pace(old.get(i)))
                .toArray());
        double seen = Double.isNaN(paces) || Math.abs(Math.log(paces)) < PACE_NOISE ? 1 : paces;
        List<Parts> before =
                old.stream().map(fork -> times(fork, Math.min(1, 1 / seen))).toList();
        List<Parts> after =
                now.stream().map(fork -> times(fork, Math.min(1, seen))).toList();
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
        List<Rise> rises = largest(sites.stream(), found.newValue() - found.oldValue());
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
        int pairs = old.size();
        double[] wholes = old.stream().mapToDouble(parts -> sum(parts.amounts)).toArray();
        double rise = IntStream.range(0, pairs)
                .mapToDouble(i -> sum(now.get(i).amounts) / wholes[i] - 1)
                .average()
                .orElse(0);
        if (!(rise > Math.min(1, found.ratio().value() - 1) / 3)) {
            String took = "Under the recorder the new build took " + Digits.fixed(1 + rise, 3) + " times as long";
            return new Explanation(List.of(), took + ", so its profile would not explain this.");
        }
        Stream<Rise> sure = now.stream()
                .flatMap(parts -> parts.amounts.keySet().stream())
                .distinct()
                .flatMap(method -> {
                    Function<List<Parts>, double[]> shares = side -> IntStream.range(0, pairs)
                            .mapToDouble(i -> side.get(i).amounts.getOrDefault(method, 0.0) / wholes[i])
                            .toArray();
                    double[] before = shares.apply(old);
                    double[] after = shares.apply(now);
                    Difference between = Difference.paired(MathArrays.ebeSubtract(after, before));
                    double sampling = Math.sqrt(IntStream.range(0, pairs)
                                    .mapToDouble(i -> (old.get(i).variances.getOrDefault(method, 0.0)
                                                    + now.get(i).variances.getOrDefault(method, 0.0))
                                            / (wholes[i] * wholes[i]))
                                    .sum())
                            / pairs;
                    double was = found.oldValue() * StatUtils.mean(before);
                    double is = found.oldValue() * StatUtils.mean(after);
                    boolean standsOut = between.mean() > Math.max(3 * sampling, 2 * between.error());
                    return standsOut ? Stream.of(new Rise(method, was, is)) : Stream.empty();
                });
        List<Rise> rises = largest(sure, found.oldValue() * rise);
        double named = rises.stream().mapToDouble(one -> one.now - one.old).sum() / (found.oldValue() * rise);
        String share = "These are " + Math.round(100 * named)
                + "% of the rise. The rest is spread thinly, or has too few samples.";
        return new Explanation(rises, rises.isEmpty() || named > 0.5 ? "" : share);
    }

    private static List<Rise> largest(Stream<Rise> rises, double whole) {
        return rises.filter(rise -> rise.now - rise.old >= LEAST_SHARE * whole)
                .sorted(Comparator.comparingDouble((Rise rise) -> rise.old - rise.now)
                        .thenComparing(Rise::where))
                .limit(MOST)
                .toList();
    }
}
