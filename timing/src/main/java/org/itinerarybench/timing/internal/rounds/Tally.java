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
import org.itinerarybench.inputs.internal.Lists;

/**
 * Plans and adds up one fork's turns. Its seeds are split into batches of a turn each, and a pass has one turn of every
 * batch. Only whole passes are summed, so every seed weighs the same.
 */
final class Tally {
    static final double TURN_NANOS = 5e6;

    /** A benchmark that is asleep for this share of its time is not corrected. */
    private static final double SLEEPER = 0.1;

    /** While the JIT takes more than this share of the measurement, the code is still changing. */
    private static final double MUCH_COMPILING = 0.25;

    private final double[] shortest;
    private final int pool;
    private final int first;
    private final int seeds;
    private final int batches;
    private final int repeats;
    private final int passes;
    private final int values;
    private final double callNanos;
    private final Map<Integer, Turn> kept = new TreeMap<>();
    private int retakenContended;
    private int retakenCompiled;
    private double compiling;
    private boolean corrected = true;

    /** The fork keeps {@code shortest} up to date with each seed's shortest call. {@code round}, from 1, moves a sample of the seeds on. */
    Tally(double[] shortest, double callNanos, Effort effort, int round) {
        double callsInTurn = Math.min(TURN_NANOS, effort.measureNanos() / effort.values()) / callNanos;
        this.shortest = shortest;
        this.pool = shortest.length;
        this.callNanos = callNanos;
        this.seeds = effort.timedSeeds(pool, callNanos);
        this.first = (int) ((round - 1L) * seeds % pool);
        this.batches = (int) Math.max(1, Math.min(seeds, Math.round(seeds / callsInTurn)));
        this.repeats = (int) Math.max(1, Math.round(callsInTurn / seeds));
        this.passes = (int) Math.max(1, Math.round(effort.measureNanos() / callNanos / seeds / repeats));
        this.values = Math.min(passes, effort.values());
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

    /** Counts another try of this turn. One of the two is left out. */
    void retaken(Turn turn) {
        retakenCompiled += turn.compiled() ? 1 : 0;
        retakenContended += turn.compiled() ? 0 : 1;
    }

    void addCompiling(double nanos) {
        compiling += nanos;
    }

    boolean compiledMuch() {
        return isMuch(compiling);
    }

    boolean isMuch(double compilingNanos) {
        return compilingNanos > MUCH_COMPILING * plannedNanos();
    }

    /** Whether nearly all of its stalls can be taken out with certainty. */
    boolean correctable() {
        return sum(counted(), Turn::counted) <= (1 + Turn.CLEAN) * sum(kept.values(), Turn::counted);
    }

    void leaveUncorrected() {
        corrected = false;
    }

    /** Compares each turn's time with that of its batch in all passes, as logarithms. */
    Drift drift() {
        double[] logs = Lists.doubles(counted(), turn -> Math.log(turn.counted() / turn.calls()));
        double[] usual = new double[batches];
        IntStream.range(0, logs.length).forEach(i -> usual[i % batches] += logs[i] / passes);
        Arrays.setAll(logs, i -> logs[i] - usual[i % batches]);
        int half = passes / 2 * batches;
        return Drift.of(Arrays.copyOf(logs, half), Arrays.copyOfRange(logs, logs.length - half, logs.length));
    }

    /** Ask once every turn has been kept. Waits are reported only for a {@link RoundFork#solitary} fork. */
    ForkResult.Measurement measurement(ForkResult.Setting setting, boolean settled, boolean solitary, int restarts) {
        List<Turn> turns = counted();
        List<ForkResult.Value> sums = IntStream.range(0, values)
                .mapToObj(i -> value(turns.subList(
                        batches * (int) ((long) i * passes / values), batches * (int) ((i + 1L) * passes / values))))
                .toList();
        int compiled = (int) Lists.count(turns, Turn::compiled);
        Predicate<Turn> waited = turn -> !turn.clean() || turn.countedWait() > Turn.CLEAN * turn.score();
        int contended = solitary ? (int) Lists.count(turns, waited.and(turn -> !turn.compiled())) : 0;
        ForkResult.Retaken retakes = new ForkResult.Retaken(retakenContended, retakenCompiled, restarts);
        double waitShare = solitary ? sum(turns, Turn::countedWait) / sum(turns, Turn::counted) : 0;
        ForkResult.Turns counts = new ForkResult.Turns(turns.size(), retakes, compiled, contended, waitShare);
        Turn.Memory memory = new Turn.Memory(
                sum(turns, turn -> turn.memory().bytes()) / sum(turns, Turn::calls),
                sum(turns, turn -> turn.memory().collections()),
                sum(turns, turn -> turn.memory().collectionMillis()));
        double mean =
                sums.stream().mapToDouble(ForkResult.Value::nanos).average().orElseThrow();
        return new ForkResult.Measurement(setting, sums, bySeed(turns, mean), counts, memory, settled);
    }

    /**
     * The kept turns, corrected no further than is certain. A stall need not lengthen a call that sleeps or watches the
     * clock. So a sleeper keeps its scores, and no turn counts for less than its seeds have really been solved in.
     */
    private List<Turn> counted() {
        List<Turn> turns = List.copyOf(kept.values());
        if (!corrected || sum(turns, Turn::asleep) > SLEEPER * sum(turns, Turn::own)) {
            return Lists.map(turns, Turn::uncorrected);
        }
        double[] leastCall = new double[batches];
        Arrays.setAll(leastCall, i -> Arrays.stream(shortest(i)).average().orElseThrow());
        List<Turn> counted = new ArrayList<>();
        turns.forEach(turn -> counted.add(turn.atLeast(leastCall[counted.size() % batches] * turn.calls())));
        return counted;
    }

    /** The shortest call of each of a batch's seeds. */
    private double[] shortest(int batch) {
        return IntStream.range(start(batch), start(batch + 1))
                .mapToDouble(seed -> shortest[(first + seed) % pool])
                .toArray();
    }

    private static ForkResult.Value value(List<Turn> turns) {
        double calls = sum(turns, Turn::calls);
        int unclean = (int) Lists.count(turns, turn -> !turn.clean());
        return new ForkResult.Value(sum(turns, Turn::counted) / calls, sum(turns, Turn::score) / calls, unclean);
    }

    /** A batch's time goes to its seeds by their shortest calls, which no stall of the machine has lengthened. */
    private ForkResult.Seeds bySeed(List<Turn> turns, double mean) {
        double all = sum(turns, Turn::counted);
        List<Double> nanos = new ArrayList<>();
        for (int batch = 0; batch < batches; batch++) {
            double[] calls = shortest(batch);
            double ofThese = IntStream.iterate(batch, i -> i < turns.size(), i -> i + batches)
                    .mapToDouble(i -> turns.get(i).counted())
                    .sum();
            double scale = mean * seeds * ofThese / all / Arrays.stream(calls).sum();
            Arrays.stream(calls).forEach(call -> nanos.add(scale * call));
        }
        return new ForkResult.Seeds(first, nanos);
    }

    private int start(int batch) {
        return (int) ((long) batch * seeds / batches);
    }

    static double sum(Collection<Turn> turns, ToDoubleFunction<Turn> part) {
        return turns.stream().mapToDouble(part).sum();
    }
}
