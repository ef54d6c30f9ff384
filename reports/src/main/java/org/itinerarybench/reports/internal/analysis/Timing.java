package org.itinerarybench.reports.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.jspecify.annotations.Nullable;

/**
 * How long one cell takes on one machine, in milliseconds a run.
 *
 * @param row null if JMH did not measure it
 * @param runs the runtimes of the valid quality runs
 */
public record Timing(String machine, @Nullable JmhRow row, List<Double> runs) {
    public static final double NOTABLE_CORRECTION = 0.05;

    static final Timing NONE = new Timing("", null, List.of());

    /** At the speed of each round's first group, where a round had several. */
    public List<Double> forkMeans() {
        if (row == null) {
            return List.of();
        }
        double[] means = row.primary().in("ms/op").orElseThrow().observations();
        List<Double> paces = row.measured().named() ? row.byFork(OwnMetric.PACE) : List.of();
        return IntStream.range(0, means.length)
                .mapToObj(fork -> means[fork] / (paces.isEmpty() ? 1 : paces.get(fork)))
                .toList();
    }

    /** From the fork means if there are any. The runs share one JVM, so their mean gets no interval. */
    public Estimate mean() {
        return row == null ? Estimate.bare(StatUtils.mean(array(runs))) : Estimates.positiveMean(array(forkMeans()));
    }

    /** Whether fastest and slowest are seeds of the mean's own measurement, and not single quality runs. */
    public boolean bySeed() {
        return !Double.isNaN(score(OwnMetric.FASTEST));
    }

    public double fastest() {
        return bySeed() ? paced(OwnMetric.FASTEST) : StatUtils.min(array(runs));
    }

    public double slowest() {
        return bySeed() ? paced(OwnMetric.SLOWEST) : StatUtils.max(array(runs));
    }

    /** The means of the forks that took turns, by round. */
    public Map<Integer, Double> byRound() {
        List<Integer> rounds = row == null ? List.of() : row.rounds();
        List<Double> means = forkMeans();
        Map<Integer, Double> byRound = new TreeMap<>();
        IntStream.range(0, rounds.size())
                .filter(i -> rounds.get(i) > 0 && means.get(i) > 0)
                .forEach(i -> byRound.put(rounds.get(i), means.get(i)));
        return byRound;
    }

    /** Whether corrections lowered the mean by over {@link #NOTABLE_CORRECTION}. */
    public boolean muchCorrected() {
        return row != null && row.correction() > NOTABLE_CORRECTION;
    }

    /** Whether JMH timed both, but in ways that give different times for the same work. */
    public boolean unlike(Timing other) {
        return row != null
                && other.row != null
                && (!row.basis().equals(other.row.basis())
                        || (muchCorrected() && other.keptItsStalls())
                        || (other.muchCorrected() && keptItsStalls()));
    }

    /** An earlier release corrected forks that ran one after another each by its own rule. */
    private boolean keptItsStalls() {
        return score(OwnMetric.CORRECTED) == 0
                && (requireNonNull(row).measured() == TimingMethod.FORKS
                        || score(OwnMetric.WAIT_SHARE) > NOTABLE_CORRECTION);
    }

    /** The logarithm of this mean over the other's, or NaN if they are unlike. Within a round, what the machine did to both cancels. */
    public Difference over(Timing other) {
        if (unlike(other)) {
            return new Difference(Double.NaN, Double.NaN, Double.NaN);
        }
        Map<Integer, Double> own = byRound();
        Map<Integer, Double> others = other.byRound();
        own.keySet().retainAll(others.keySet());
        others.keySet().retainAll(own.keySet());
        boolean paired = own.size() >= 2;
        double[] first = array(paired ? own.values() : forkMeans());
        double[] second = array(paired ? others.values() : other.forkMeans());
        if (first.length == 0 || second.length == 0) {
            return new Difference(Math.log(mean().value() / other.mean().value()), Double.NaN, Double.NaN);
        }
        Difference logs = paired
                ? Difference.paired(Estimates.logs(MathArrays.ebeDivide(first, second)))
                : Difference.unpaired(Estimates.logs(second), Estimates.logs(first));
        return new Difference(Math.log(StatUtils.mean(first) / StatUtils.mean(second)), logs.error(), logs.degrees());
    }

    /** This mean over the other's, with a 95% interval for the pair. */
    public Estimate ratioTo(Timing other) {
        return over(other).interval(Estimates.ALPHA).map(Math::exp);
    }

    /** The change between rounds that most of the timings share, and that is therefore the machine's. NaN if none can tell. */
    static double wander(List<Timing> timings) {
        Map<Integer, List<Double>> paces = new HashMap<>();
        for (Timing timing : timings) {
            double mean = timing.mean().value();
            timing.byRound()
                    .forEach((round, millis) -> paces.computeIfAbsent(round, unused -> new ArrayList<>())
                            .add(millis / mean));
        }
        DoubleSummaryStatistics range = paces.values().stream()
                .filter(own -> own.size() > 1)
                .map(own -> own.stream().sorted().toList())
                // Between the two middle ones, the value nearest to no change.
                .mapToDouble(own -> Math.max(own.get((own.size() - 1) / 2), Math.min(1, own.get(own.size() / 2))))
                .summaryStatistics();
        return range.getCount() < 2 ? Double.NaN : range.getMax() / range.getMin() - 1;
    }

    static double[] array(Collection<Double> values) {
        return Lists.doubles(values, Double::doubleValue);
    }

    private double paced(OwnMetric metric) {
        double stored = StatUtils.mean(
                requireNonNull(row).primary().in("ms/op").orElseThrow().observations());
        return score(metric) * (StatUtils.mean(array(forkMeans())) / stored);
    }

    /** NaN without a row that has the metric. */
    public double score(OwnMetric metric) {
        return row == null ? Double.NaN : row.score(metric);
    }
}
