package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.history.Changes.Change;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.jspecify.annotations.Nullable;

/**
 * A change of environment, at which one series goes on from another.
 *
 * @param last the earlier one's point before it, as {@code first} is the later one's after it
 * @param endsEarlier whether the earlier one has no point after the later one has taken over
 */
record Shift(Trend earlier, int last, Trend later, int first, boolean endsEarlier) {
    /** So many points on each side give the levels that meet. */
    private static final int LEVEL = 7;

    /** An environment that is being replaced may be measured beside the new one for so many commits. */
    private static final int OVERLAP = 2;

    /** What the shifts of many series share. The JSON format has these keys. */
    record Event(String from, String to, String what) {}

    /** Environments that are measured side by side are no change. */
    static List<Shift> in(List<Trend> trends, Lineage lineage) {
        return Trend.groups(trends, Trend.Key::subject).values().stream()
                .filter(namesakes -> namesakes.size() > 1)
                .flatMap(namesakes -> among(namesakes, new Timeline(namesakes, lineage)))
                .toList();
    }

    private static Stream<Shift> among(List<Trend> namesakes, Timeline timeline) {
        List<Shift> shifts = new ArrayList<>();
        for (Trend later : namesakes) {
            BitSet own = timeline.of(later);
            int start = own.nextSetBit(0);
            ToIntFunction<Trend> lastBefore = earlier -> timeline.of(earlier).previousSetBit(start - 1);
            Comparator<Trend> sameMachine =
                    Comparator.comparing(earlier -> earlier.key.machine().equals(later.key.machine()));
            namesakes.stream()
                    .filter(earlier -> start > 0 && lastBefore.applyAsInt(earlier) >= 0)
                    .filter(earlier -> givesWay(timeline.of(earlier), own))
                    .max(sameMachine.thenComparingInt(lastBefore).thenComparingInt(earlier -> likeness(earlier, later)))
                    .map(earlier -> of(earlier, lastBefore.applyAsInt(earlier), later, start, timeline))
                    .ifPresent(shifts::add);
        }
        // An environment that came in place of another, and went again, hands back to it.
        for (Shift visit : List.copyOf(shifts)) {
            int end = timeline.of(visit.later).length() - 1;
            int back = timeline.of(visit.earlier).nextSetBit(end + 1);
            if (back >= 0) {
                shifts.add(of(visit.later, end, visit.earlier, back, timeline));
            }
        }
        return shifts.stream();
    }

    private static Shift of(Trend left, int from, Trend entered, int to, Timeline timeline) {
        int last = left.commits.indexOf(timeline.commit(from));
        int first = entered.commits.indexOf(timeline.commit(to));
        boolean ends = timeline.of(left).length() < timeline.of(entered).length();
        return new Shift(left, last, entered, first, ends);
    }

    /** Whether the one is not measured while the other is, but for a short handover. */
    private static boolean givesWay(BitSet earlier, BitSet later) {
        int overlap = earlier.get(later.nextSetBit(0), later.length()).cardinality();
        int beforeEnd = later.get(0, earlier.length()).cardinality();
        return overlap == 0
                || (overlap <= OVERLAP && beforeEnd <= OVERLAP && later.cardinality() - beforeEnd > OVERLAP);
    }

    /** How many characters their settings start alike with. JDK 21.0.2 follows 21.0.1 rather than 17.0.1. */
    private static int likeness(Trend earlier, Trend later) {
        Map<String, String> old = earlier.key.setting();
        int alike = 0;
        for (Map.Entry<String, String> part : later.key.setting().entrySet()) {
            char[] now = part.getValue().toCharArray();
            int differs =
                    Arrays.mismatch(now, old.getOrDefault(part.getKey(), "").toCharArray());
            alike += differs < 0 ? now.length : differs;
        }
        return alike;
    }

    /** The last point that is known to have had the old level: the very last may already have stepped. */
    int lastLevel(List<Change> before) {
        Stream<Change> unsure =
                before.stream().filter(change -> change.kind() == Changes.Kind.UNCONFIRMED && change.to() == last);
        return unsure.mapToInt(Change::from).findFirst().orElse(last);
    }

    /** Whether both sides did the same work: on the same data and seeds, and timed in the same way. */
    boolean sameWork() {
        return earlier.key.basis().equals(later.key.basis());
    }

    Event event() {
        Map<String, String> old = earlier.key.setting();
        Map<String, String> now = later.key.setting();
        List<String> parts = Lists.keys(Lists.concat(old.keySet(), now.keySet()), part -> part);
        List<String> changed = Lists.filter(parts, part -> !Objects.equals(old.get(part), now.get(part)));
        String what = Lists.join(
                changed, part -> part + " from " + words(old.get(part)) + " to " + words(now.get(part)), ", ");
        return new Event(earlier.commits.get(last), later.commits.get(first), what);
    }

    /** Whether that part of the environment is another now. */
    boolean changes(String part) {
        return !earlier.key.part(part).equals(later.key.part(part));
    }

    private static String words(@Nullable String value) {
        return value == null ? "unrecorded" : value.isEmpty() ? "none" : "\"" + value + "\"";
    }

    /** Whether seeds fix the values on both sides, and are the same seeds. */
    boolean exact() {
        return later.aspect.exact() && sameWork();
    }

    /** How the level moved across it, given the changes within each of the two series. It is put at the first point. */
    Optional<Change> jump(List<Change> before, List<Change> after, double threshold, int series) {
        boolean noiseless = later.aspect.exact();
        int reach = noiseless ? 1 : LEVEL;
        int level = lastLevel(before);
        IntStream starts = before.stream().mapToInt(Change::to).filter(to -> to <= level);
        int from = starts.reduce(Math.max(0, level + 1 - reach), Math::max);
        Stream<Change> steps = after.stream().filter(change -> change.kind() != Changes.Kind.DRIFT);
        IntStream ends = steps.mapToInt(change -> change.from() + 1).filter(end -> end > first);
        int to = ends.reduce(Math.min(later.commits.size(), first + reach), Math::min);
        double[] old = earlier.logs();
        double[] now = later.logs();
        double[] moves = MathArrays.concatenate(Changes.moves(old), Changes.moves(now));
        DoubleStream noises = DoubleStream.of(Changes.noise(moves), earlier.standardError(), later.standardError());
        double noise = noises.filter(Double::isFinite).max().orElse(Double.NaN);
        Points.Point left = earlier.points.get(level);
        Points.Point right = later.points.get(first);
        // With few commits, the forks are all that tells the noise.
        int degrees = Math.max(moves.length / 2, left.values().length + right.values().length - 2);
        double size = Estimates.quantile(Arrays.copyOfRange(now, first, to), 50)
                - Estimates.quantile(Arrays.copyOfRange(old, from, level + 1), 50);
        // Medians are a quarter less sure than means, and a spike does not move them.
        double error = noiseless ? 0 : 1.25 * noise * Math.sqrt(1.0 / (level + 1 - from) + 1.0 / (to - first));
        Difference jump = new Difference(size, error, degrees < 2 ? Double.NaN : degrees);
        boolean sure = degrees < 2 || !(error > 0) || jump.p() < Changes.ALPHA / series;
        return Optional.of(new Change(Changes.Kind.JUMP, first, first, Changes.ratio(jump)))
                .filter(unused -> sure && Math.abs(size) > Math.log1p(threshold) && later.watched())
                // Ratios to two baselines have no common level.
                .filter(change -> !changes(Measurement.BASELINE) && later.matters(left, right, change, threshold));
    }
}
