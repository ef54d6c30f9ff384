package org.itinerarybench.timing.internal.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Plans and adds up one fork's turns. Its seeds are split into batches of a turn each, and a pass has one turn of every
 * batch. Only whole passes are summed, so every seed weighs the same.
 */
final class Tally {
    static final double TURN_NANOS = 5e6;

    private final int pool;
    private final int first;
    private final int seeds;
    private final int batches;
    private final int repeats;
    private final int passes;
    private final int values;
    private final double callNanos;
    private final Map<Integer, Turn> kept = new TreeMap<>();
    private int leftOut;

    /** {@code round}, from 1, moves a sample of the seeds on. */
    Tally(int pool, double callNanos, Effort effort, int round) {
        double callsInTurn = Math.min(TURN_NANOS, effort.measureNanos() / effort.values()) / callNanos;
        this.pool = pool;
        this.callNanos = callNanos;
        this.seeds = effort.timedSeeds(pool, callNanos);
        this.first = (int) ((round - 1L) * seeds % pool);
        this.batches = (int) Math.max(1, Math.min(seeds, Math.round(seeds / callsInTurn)));
        this.repeats = (int) Math.max(1, Math.round(callsInTurn / seeds));
        this.passes = (int) Math.max(1, Math.round(effort.measureNanos() / callNanos / seeds / repeats));
        this.values = Math.min(passes, effort.values());
    }

    /** So many turns, whose calls JMH decides. */
    static Tally ofTurns(int count, double turnNanos) {
        double each = Math.max(TURN_NANOS, turnNanos);
        return new Tally(1, each, new Effort(0, count * each, Double.POSITIVE_INFINITY, 1), 1);
    }

    int turns() {
        return passes * batches;
    }

    double plannedNanos() {
        return callNanos * seeds * repeats * passes;
    }

    Order order(int turn) {
        int batch = turn % batches;
        return new Order((first + start(batch)) % pool, start(batch + 1) - start(batch), repeats);
    }

    void keep(int number, Turn turn) {
        kept.put(number, turn);
    }

    void leaveOut() {
        leftOut++;
    }

    /** For each pass, how its turns' times compare with those of their batches in all passes, as logarithms. */
    List<List<Double>> deviations() {
        List<Turn> turns = counted();
        double[] usual = new double[batches];
        IntStream.range(0, turns()).forEach(i -> usual[i % batches] += logOfCall(turns.get(i)) / passes);
        return IntStream.range(0, passes)
                .mapToObj(pass -> IntStream.range(0, batches)
                        .mapToObj(batch -> logOfCall(turns.get(pass * batches + batch)) - usual[batch])
                        .toList())
                .toList();
    }

    /** The JIT's time over the benchmark's. */
    double compilingShare() {
        List<Turn> turns = counted();
        return sum(turns, Turn::compiling) / sum(turns, Turn::counted);
    }

    /** Ask once every turn has been kept. */
    Outcome.Measurement measurement(Outcome.Setting setting, boolean settled) {
        List<Turn> turns = counted();
        List<Outcome.Value> sums = IntStream.range(0, values)
                .mapToObj(i -> value(turns.subList(
                        batches * (int) ((long) i * passes / values), batches * (int) ((i + 1L) * passes / values))))
                .toList();
        int compiled = count(turns, Turn::compiled);
        return new Outcome.Measurement(
                setting,
                sums,
                bySeed(
                        turns,
                        sums.stream()
                                .mapToDouble(Outcome.Value::nanos)
                                .average()
                                .orElseThrow()),
                new Outcome.Turns(turns.size(), leftOut, compiled, count(turns, turn -> !turn.clean()) - compiled),
                new Turn.Memory(
                        sum(turns, turn -> turn.memory().bytes()) / sum(turns, Turn::calls),
                        sum(turns, turn -> turn.memory().collections()),
                        sum(turns, turn -> turn.memory().collectionMillis())),
                settled);
    }

    /**
     * The kept turns. The JIT may work while a benchmark sleeps, and then holds nothing up. So where one does, no correction
     * takes a turn below the shortest calls of its seeds.
     */
    private List<Turn> counted() {
        List<Turn> turns = List.copyOf(kept.values());
        if (4 * count(turns, Turn::idled) < turns.size()) {
            return turns;
        }
        double[] least = IntStream.range(0, batches)
                .mapToDouble(batch -> Arrays.stream(shortest(batch, turns)).sum())
                .toArray();
        return IntStream.range(0, turns.size())
                .mapToObj(i ->
                        turns.get(i).atLeast(least[i % batches] * turns.get(i).calls() / order(i).count()))
                .toList();
    }

    private List<Turn> ofBatch(int batch, List<Turn> turns) {
        return IntStream.iterate(batch, i -> i < turns.size(), i -> i + batches)
                .mapToObj(turns::get)
                .toList();
    }

    /** The shortest call of each of a batch's seeds. */
    private double[] shortest(int batch, List<Turn> turns) {
        List<Turn> own = ofBatch(batch, turns);
        return IntStream.range(0, order(batch).count())
                .mapToDouble(seed -> Math.max(
                        1,
                        own.stream()
                                .mapToDouble(turn -> turn.shortest().get(seed))
                                .min()
                                .orElseThrow()))
                .toArray();
    }

    private static Outcome.Value value(List<Turn> turns) {
        double calls = sum(turns, Turn::calls);
        return new Outcome.Value(
                sum(turns, Turn::counted) / calls,
                sum(turns, Turn::score) / calls,
                count(turns, turn -> !turn.clean()));
    }

    /** A batch's time goes to its seeds by their shortest calls, which no stall of the machine has lengthened. */
    private Outcome.Seeds bySeed(List<Turn> turns, double mean) {
        double all = sum(turns, Turn::counted);
        List<Double> nanos = new ArrayList<>();
        for (int batch = 0; batch < batches; batch++) {
            double[] shortest = shortest(batch, turns);
            double scale = mean
                    * seeds
                    * sum(ofBatch(batch, turns), Turn::counted)
                    / all
                    / Arrays.stream(shortest).sum();
            Arrays.stream(shortest).forEach(call -> nanos.add(scale * call));
        }
        return new Outcome.Seeds(first, nanos);
    }

    private int start(int batch) {
        return (int) ((long) batch * seeds / batches);
    }

    private static double logOfCall(Turn turn) {
        return Math.log(turn.counted() / turn.calls());
    }

    private static double sum(Collection<Turn> turns, ToDoubleFunction<Turn> part) {
        return turns.stream().mapToDouble(part).sum();
    }

    private static int count(List<Turn> turns, Predicate<Turn> test) {
        return (int) turns.stream().filter(test).count();
    }
}
