package org.itinerarybench.timing.internal.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The one rule for when a fork is warm. The JIT goes by calls, so they are what counts: each for as long as a call takes
 * at the best speed seen. Neither a stall nor a slow start brings the end nearer.
 *
 * <p>Only a limit in real time does, since a benchmark may become far slower than it was, as when a queue is full.
 *
 * <p>A warm fork then makes a random number of calls more. Otherwise a cost that comes every so many calls, as a
 * collection does, would fall at the same place in every fork, and be missed or counted twice by all of them.
 */
final class WarmUp {
    private static final double TURN_NANOS = 40e6;

    /** Speed and the JIT are judged over at least this much work. */
    private static final double RECENT_NANOS = 100e6;

    /** While the JIT takes more than this share, the warm-up goes on, up to {@link #LONGEST} times its length. */
    private static final double BUSY_JIT = 0.03;

    private static final int LONGEST = 3;

    /** It ends after this long, and {@link #MOST_LENGTHS} times its length, however few calls it has made. */
    private static final double GRACE_NANOS = 10e9;

    private static final int MOST_LENGTHS = 5;

    private final double nanos;
    private final double offsetNanos;
    private final int seeds;
    private final List<Turn> turns = new ArrayList<>();
    private int fixedTurns = -1;
    private int first;
    private double calls;
    private double earlierCalls;
    private double realNanos;
    private double bestCall = Double.POSITIVE_INFINITY;
    private double lastCall = Double.POSITIVE_INFINITY;

    /** {@code from} picks the seed to start with, which shapes the JIT's profile. {@code offsetNanos} is the time for the calls more. */
    WarmUp(double nanos, double offsetNanos, int seeds, int from) {
        this.nanos = nanos;
        this.offsetNanos = nanos == 0 ? 0 : offsetNanos;
        this.seeds = seeds;
        this.first = from % seeds;
    }

    /** Of exactly so many turns. */
    static WarmUp ofTurns(int count) {
        WarmUp fixed = new WarmUp(0, 0, 1, 0);
        fixed.fixedTurns = count;
        return fixed;
    }

    boolean done() {
        return fixedTurns < 0 ? calls >= lastCall || overdue() : turns.size() >= fixedTurns;
    }

    /** Goes on as if it were only half done. */
    void resume() {
        earlierCalls = calls - nanos / 2 / callNanos();
        lastCall = Double.POSITIVE_INFINITY;
    }

    private boolean overdue() {
        return realNanos > GRACE_NANOS + MOST_LENGTHS * (nanos + offsetNanos);
    }

    /** Whether it ended before the fork was warm. */
    boolean cutShort() {
        return overdue() && Double.isInfinite(lastCall);
    }

    Order next() {
        double wanted = 1;
        if (!turns.isEmpty()) {
            Turn last = turns.get(turns.size() - 1);
            // One quick seed says little of the others, so turns grow by steps.
            double most = Math.min(10 * calls, lastCall - calls);
            wanted = Math.min(most, Math.min(TURN_NANOS, nanos) * last.calls() / last.own());
        }
        int count = (int) Math.max(1, Math.min(seeds, wanted));
        return new Order(first, count, (int) Math.max(1, wanted / count));
    }

    /** Adds the turn of {@link #next}. */
    void add(Order order, Turn turn) {
        first = (first + order.count()) % seeds;
        calls += turn.calls();
        realNanos += turns.isEmpty() ? 0 : turn.score() + turn.padding();
        turns.add(turn);
        // The first call may set things up for seconds, and tells nothing of the others.
        if (Double.isInfinite(lastCall) && (nanos == 0 || (turns.size() > 1 && warm()))) {
            lastCall = calls + Math.round(offsetNanos / callNanos());
        }
    }

    private boolean warm() {
        double window = Math.min(RECENT_NANOS, nanos / 2);
        Stretch recent = latest(stretch -> stretch.own >= window);
        bestCall = recent.own < window ? bestCall : Math.min(bestCall, recent.call());
        return (calls - earlierCalls) * Math.min(bestCall, recent.call())
                >= (recent.compiling > BUSY_JIT * recent.own ? LONGEST : 1) * nanos;
    }

    /** How long a call takes now: the mean of the later half, which one rare cost does not decide, or of the overdue part. */
    double callNanos() {
        return latest(stretch -> 2 * stretch.calls >= calls || (overdue() && 2 * stretch.own >= realNanos))
                .call();
    }

    /** How long a turn takes, where JMH decides the calls in it. */
    double turnNanos() {
        List<Turn> later = turns.subList(turns.size() / 2, turns.size());
        return Collections.min(Lists.map(later, turn -> turn.score() + turn.padding()));
    }

    private record Stretch(double own, double calls, double compiling) {
        double call() {
            return Math.max(1, own / calls);
        }
    }

    /** The last turns, back until they are enough. The first counts only while there is no other. */
    private Stretch latest(Predicate<Stretch> enough) {
        Stretch sum = new Stretch(0, 0, 0);
        for (int i = turns.size() - 1; sum.calls == 0 || (i > 0 && !enough.test(sum)); i--) {
            Turn turn = turns.get(i);
            double own = sum.own + turn.own() + turn.padding();
            double compiling = sum.compiling + turn.stalls().compiling();
            sum = new Stretch(own, sum.calls + turn.calls(), compiling);
        }
        return sum;
    }

    ForkResult.Setting setting(TimingMethod method, OptionalInt core, Jvm jvm, Fork.Versions versions) {
        return new ForkResult.Setting(method, core, jvm, versions, turns.size(), calls, Tally.sum(turns, Turn::own));
    }
}
