package org.itinerarybench.reports.internal.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimates;

/**
 * How a cell's quality runs on one machine compare with JMH's times for the same seeds. A quality run is made once, in a
 * JVM that may still be compiling and at whatever speed the machine then has, so only its proportions hold.
 *
 * @param byRun JMH's time over the quality run's, for the runs whose seeds JMH timed
 * @param usual the median of those, or the ratio of the means if no seed's time is stored
 * @param unseen the mean of all quality runs over that of those whose seeds were timed
 * @param millis of the mean quality run
 */
record JmhScale(Map<Integer, Double> byRun, double usual, double unseen, double millis) {
    /** Code that the JIT has yet to optimise is about three times as slow, and a machine's speed varies too. */
    private static final double FAR_APART = 5;

    /** Runs of so many milliseconds are soon compiled, and only the machine parts them. */
    private static final double LONG_RUN = 5;

    private static final double FAR_APART_IF_LONG = 2.5;

    /** Empty unless the timing has both a JMH row and quality runs. */
    static Optional<JmhScale> of(Timing timing, List<Sample> runs, List<ForkRecord> forks) {
        JmhRow row = timing.row();
        double all = StatUtils.mean(Timing.array(timing.runs()));
        double ofMeans = timing.mean().value() / all;
        if (row == null || !Double.isFinite(ofMeans) || ofMeans <= 0) {
            return Optional.empty();
        }
        Map<Integer, DoubleSummaryStatistics> timed = new HashMap<>();
        for (ForkRecord fork : forks) {
            SeedTimes seeds = fork.seeds();
            boolean here =
                    fork.machine().equals(timing.machine()) && row.measured().named();
            if (seeds != null && here && TimingBasis.of(fork.result()).equals(row.basis())) {
                String score = "/secondaryMetrics/" + OwnMetric.PACE.key + "/score";
                double pace = fork.result().at(score).asDouble(1);
                seeds.byRun()
                        .forEach((index, millis) -> timed.computeIfAbsent(
                                        index + 1, unused -> new DoubleSummaryStatistics())
                                .accept(millis / pace));
            }
        }
        Map<Integer, Double> byRun = new HashMap<>();
        for (Sample run : runs) {
            DoubleSummaryStatistics millis = timed.get(run.run());
            boolean here = run.machine().equals(timing.machine());
            if (millis != null && run.ok() && run.runtimeMs() > 0 && here) {
                byRun.put(run.run(), millis.getAverage() / run.runtimeMs());
            }
        }
        List<Sample> known = Lists.filter(runs, run -> byRun.containsKey(run.run()));
        double seen = known.isEmpty() ? all : StatUtils.mean(Lists.doubles(known, Sample::runtimeMs));
        double median = byRun.isEmpty() ? ofMeans : Estimates.quantile(Timing.array(byRun.values()), 50);
        return Optional.of(new JmhScale(byRun, median, all / seen, all));
    }

    boolean farApart() {
        return Math.max(usual, 1 / usual) > (millis < LONG_RUN ? FAR_APART : FAR_APART_IF_LONG);
    }
}
