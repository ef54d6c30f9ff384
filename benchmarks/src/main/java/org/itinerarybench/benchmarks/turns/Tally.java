package org.itinerarybench.benchmarks.turns;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.worker.Turn;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;

/**
 * Adds up one JVM's turns. Its seeds are split into batches of a turn each, which are averaged apart. So every seed
 * weighs the same in the mean, whichever turns are left out. A turn is left out for its cause, never for its length.
 */
public final class Tally {
    private final SeedSample sample;
    private final int batches;
    private final int passes;
    private final List<Entry> entries = new ArrayList<>();

    /** What one turn solves: {@code count} seeds from the run {@code first} on, {@code passes} times over. */
    record Batch(int first, int count, int passes) {}

    private record Entry(int batch, Turn turn, double nanos, boolean contended) {
        boolean clean() {
            return !contended && turn.compiling() == 0;
        }
    }

    /** A JVM's result. The mean of the iterations, and that of the seeds, is its milliseconds for a run. */
    public record Score(List<Double> iterations, SeedTimes seeds, Map<OwnMetric, Double> metrics) {
        public double millis() {
            return seeds.millis().stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElseThrow();
        }

        public double metric(OwnMetric metric) {
            return metrics.getOrDefault(metric, Double.NaN);
        }
    }

    Tally(SeedSample sample, double runsInTurn) {
        this.sample = sample;
        this.batches = (int) Math.max(1, Math.min(sample.count(), Math.round(sample.count() / runsInTurn)));
        this.passes = (int) Math.max(1, Math.round(runsInTurn / sample.count()));
    }

    int batches() {
        return batches;
    }

    /** The batch of the turn that comes so many after the next. */
    Batch next(int ahead) {
        int batch = (entries.size() + ahead) % batches;
        return new Batch(sample.run(start(batch)), start(batch + 1) - start(batch), passes);
    }

    /** Adds the turn of {@link #next}, with the nanoseconds that count. */
    void add(Turn turn, double nanos, boolean contended) {
        entries.add(new Entry(entries.size() % batches, turn, nanos, contended));
    }

    boolean hasEverySeed() {
        return entries.size() >= batches;
    }

    /**
     * The result from the clean turns. A batch that has none uses its disturbed ones.
     *
     * @param calm false if the core was too seldom free for its contended turns to be left out
     */
    Score score(int iterations, boolean calm) {
        List<List<Entry>> kept =
                entries.stream().collect(groupingBy(Entry::batch, TreeMap::new, Collectors.toList())).values().stream()
                        .map(own -> Stream.<Predicate<Entry>>of(
                                        entry -> calm && entry.clean(), entry -> entry.turn.compiling() == 0)
                                .map(rule -> own.stream().filter(rule).toList())
                                .filter(some -> !some.isEmpty())
                                .findFirst()
                                .orElse(own))
                        .toList();
        List<Double> bySeed = kept.stream()
                .flatMap(batch -> SeedTimes.share(mean(batch, Entry::nanos) / 1e6 / passes, shortest(batch)).stream())
                .toList();
        double millis = perRun(kept, Entry::nanos) / 1e6;
        Set<Entry> used = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.forEach(used::addAll);
        double bytes = perRun(kept, entry -> entry.turn.memory().bytes());
        Map<OwnMetric, Double> metrics = new EnumMap<>(OwnMetric.class);
        metrics.put(OwnMetric.TURNS, (double) entries.size());
        metrics.put(OwnMetric.COMPILING, count(entry -> !used.contains(entry) && entry.turn.compiling() > 0));
        metrics.put(OwnMetric.CONTENDED, count(entry -> !used.contains(entry) && entry.turn.compiling() == 0));
        metrics.put(OwnMetric.CORRECTED, count(entry -> used.contains(entry) && !entry.clean()));
        metrics.put(OwnMetric.ALLOCATION, bytes);
        metrics.put(OwnMetric.ALLOCATION_RATE, bytes / (1 << 20) / (millis / 1000));
        metrics.put(
                OwnMetric.COLLECTIONS,
                used.stream()
                        .mapToDouble(entry -> entry.turn.memory().collections())
                        .sum());
        metrics.put(
                OwnMetric.COLLECTION_TIME,
                used.stream()
                        .mapToDouble(entry -> entry.turn.memory().collectionMillis())
                        .sum());
        List<Double> typical =
                kept.stream().map(batch -> mean(batch, Entry::nanos)).toList();
        return new Score(
                slices(
                        entries.stream()
                                .filter(used::contains)
                                .map(entry -> entry.nanos / typical.get(entry.batch))
                                .toList(),
                        iterations,
                        millis),
                new SeedTimes(sample, bySeed),
                metrics);
    }

    /** JMH's iterations: how the turns' times, relative to their batches', went over the round. */
    private static List<Double> slices(List<Double> relative, int count, double millis) {
        return SeedTimes.share(
                count * millis,
                IntStream.range(0, count)
                        .mapToObj(slice -> {
                            int from = slice * relative.size() / count;
                            return relative
                                    .subList(from, Math.max(from + 1, (slice + 1) * relative.size() / count))
                                    .stream()
                                    .collect(Collectors.averagingDouble(Double::doubleValue));
                        })
                        .toList());
    }

    private static List<Double> shortest(List<Entry> batch) {
        return IntStream.range(0, batch.get(0).turn.shortest().size())
                .mapToObj(seed -> batch.stream()
                        .map(entry -> entry.turn.shortest().get(seed))
                        .min(Double::compare)
                        .orElseThrow())
                .toList();
    }

    private double perRun(List<List<Entry>> kept, ToDoubleFunction<Entry> value) {
        return kept.stream().mapToDouble(batch -> mean(batch, value)).sum() / passes / sample.count();
    }

    private static double mean(List<Entry> batch, ToDoubleFunction<Entry> value) {
        return batch.stream().mapToDouble(value).average().orElseThrow();
    }

    private double count(Predicate<Entry> test) {
        return (double) entries.stream().filter(test).count();
    }

    private int start(int batch) {
        return (int) ((long) batch * sample.count() / batches);
    }
}
