package org.itinerarybench.timing.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * The one rule for when a fork is warm. The JIT goes by calls, so they are what counts: each for as long as a call takes
 * at the best speed seen. Neither a stall nor a slow start brings the end nearer.
 */
final class WarmUp {
    private static final double TURN_NANOS = 40e6;

    /** Speed and the JIT are judged over at least this much work. */
    private static final double RECENT_NANOS = 100e6;

    /** While the JIT takes more than this share, the warm-up goes on, up to {@link #LONGEST} times its length. */
    private static final double BUSY_JIT = 0.03;

    private static final int LONGEST = 3;

    private final double nanos;
    private final int seeds;
    private final List<Turn> turns = new ArrayList<>();
    private int first;
    private double calls;
    private double recentCall = Double.NaN;
    private double bestCall = Double.POSITIVE_INFINITY;
    private boolean jitBusy;

    /** {@code from} picks the seed to start with, which shapes the JIT's profile. */
    WarmUp(double nanos, int seeds, int from) {
        this.nanos = nanos;
        this.seeds = seeds;
        this.first = from % seeds;
    }

    boolean done() {
        return !turns.isEmpty() && calls * Math.min(bestCall, recentCall) >= (jitBusy ? LONGEST : 1) * nanos;
    }

    Order next() {
        Turn last = turns.isEmpty() ? null : turns.get(turns.size() - 1);
        // One quick seed says little of the others, so turns grow by steps.
        double wanted =
                last == null ? 1 : Math.min(10 * calls, Math.min(TURN_NANOS, nanos) * last.calls() / last.own());
        int count = (int) Math.max(1, Math.min(seeds, wanted));
        return new Order(first, count, (int) Math.max(1, wanted / count));
    }

    /** Adds the turn of {@link #next}. */
    void add(Order order, Turn turn) {
        first = (first + order.count()) % seeds;
        calls += turn.calls();
        turns.add(turn);
        double window = Math.min(RECENT_NANOS, nanos / 2);
        double own = 0;
        double made = 0;
        double compiling = 0;
        for (int i = turns.size() - 1; i >= 0 && (made == 0 || own < window); i--) {
            own += turns.get(i).own();
            made += turns.get(i).calls();
            compiling += turns.get(i).stalls().compiling();
        }
        recentCall = Math.max(1, own / made);
        bestCall = own < window ? bestCall : Math.min(bestCall, recentCall);
        jitBusy = compiling > BUSY_JIT * own;
    }

    /** How long a call takes now. */
    double callNanos() {
        return recentCall;
    }

    Outcome.Setting setting(Method method, OptionalInt core, Jvm jvm, Fork.Versions versions) {
        return new Outcome.Setting(
                method,
                core,
                jvm,
                versions,
                turns.size(),
                calls,
                turns.stream().mapToDouble(Turn::own).sum());
    }
}
