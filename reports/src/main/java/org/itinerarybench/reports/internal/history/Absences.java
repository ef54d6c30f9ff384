package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimates;

/**
 * The benchmarks whose results have stopped, as they do when JMH drops one that throws. A benchmark that has always been
 * measured only now and then may miss twice as many commits as usual.
 */
final class Absences {
    private static final int LAST_GAPS = 3;

    final List<Absence> stopped = new ArrayList<>();

    /** Series that have ended without a successor, while their benchmark goes on: on another machine, or without that measure. */
    final List<Trend> idle = new ArrayList<>();

    /** Series that go on in another environment. */
    final Set<Trend> replaced;

    /** The entries of which some series goes on. */
    private final BitSet continued = new BitSet();

    /**
     * A benchmark that the newest commits lack.
     *
     * @param machine the one that lacks it, or empty for all, as is {@code jdk}
     * @param last the last commit that has it
     * @param next the first commit that was measured after that
     */
    record Absence(
            Factors factors, Lineage.Line line, String machine, String jdk, String last, String next, int commits) {
        boolean ends(Trend trend) {
            return trend.aspect.factors().equals(factors)
                    && trend.key.line() == line
                    && (machine.isEmpty() || machine.equals(trend.key.machine()))
                    && (jdk.isEmpty() || jdk.equals(trend.key.part(Measurement.JDK)));
        }
    }

    Absences(List<Trend> trends, Lineage lineage, List<Shift> shifts) {
        replaced = Set.copyOf(Lists.map(Lists.filter(shifts, Shift::endsEarlier), Shift::earlier));
        trends.stream()
                .flatMap(trend -> trend.points.stream().limit(Math.max(0, trend.points.size() - 1)))
                .forEach(point -> continued.set(point.entry()));
        Map<Lineage.Line, List<Trend>> lines = Trend.groups(trends, Trend.Key::line);
        lines.remove(Lineage.Line.UNPLACED);
        lines.values().forEach(line -> follow(line, new Timeline(line, lineage)));
    }

    private void follow(List<Trend> line, Timeline timeline) {
        find(line, "", "", timeline);
        Trend.groups(line, Trend.Key::machine).forEach((machine, own) -> {
            find(own, machine, "", timeline);
            Map<String, List<Trend>> byJdk = Trend.groups(own, key -> key.part(Measurement.JDK));
            byJdk.remove("");
            byJdk.forEach((jdk, same) -> find(same, machine, jdk, timeline));
        });
        BitSet measured = timeline.ofAny(line);
        for (Trend trend : line) {
            int missed = missed(timeline.of(trend), measured);
            int longestGap = gaps(timeline.of(trend), measured).max().orElse(0);
            boolean ended = missed >= Changes.MIN_POINTS && missed > 2 * longestGap;
            if (ended && trend.watched() && !replaced.contains(trend) && !stopped(trend)) {
                idle.add(trend);
            }
        }
    }

    boolean stopped(Trend trend) {
        return stopped.stream().anyMatch(absence -> absence.ends(trend));
    }

    private void find(List<Trend> trends, String machine, String jdk, Timeline timeline) {
        BitSet measured = timeline.ofAny(trends);
        for (List<Trend> own :
                Trend.groups(trends, key -> key.aspect().factors()).values()) {
            BitSet present = timeline.ofAny(own);
            own.forEach(trend -> present.or(timeline.placesOf(trend.skipped)));
            int missed = missed(present, measured);
            boolean succeeded = !jdk.isEmpty() && own.stream().anyMatch(replaced::contains);
            if (missed == 0 || present.isEmpty() || stopped(own.get(0)) || succeeded) {
                continue;
            }
            String last = timeline.commit(present.length() - 1);
            // Unless the rest of its entry has gone on without it, its job may just be late with the newest commit.
            boolean leftBehind = own.stream()
                    .filter(trend -> trend.commits.contains(last))
                    .anyMatch(trend -> continued.get(
                            trend.points.get(trend.commits.indexOf(last)).entry()));
            IntStream recent = gaps(present, measured).skip(Math.max(0, present.cardinality() - 1 - LAST_GAPS));
            double[] lately = recent.asDoubleStream().toArray();
            // A job's one result tells nothing of its schedule.
            double allowed = leftBehind
                    ? (lately.length == 0 ? 0 : 2 * Estimates.quantile(lately, 50))
                    : 2 * Arrays.stream(lately).max().orElse(Double.POSITIVE_INFINITY) + 1;
            if (missed > allowed) {
                Trend.Key key = own.get(0).key;
                String next = timeline.commit(present.length());
                stopped.add(new Absence(key.aspect().factors(), key.line(), machine, jdk, last, next, missed));
            }
        }
    }

    /** The measured commits after the last one that is present. */
    private static int missed(BitSet present, BitSet measured) {
        return measured.get(present.length(), measured.length()).cardinality();
    }

    /** The measured commits between each two that are present. */
    private static IntStream gaps(BitSet present, BitSet measured) {
        return present.stream()
                .skip(1)
                .map(place -> measured.get(present.previousSetBit(place - 1) + 1, place)
                        .cardinality());
    }
}
