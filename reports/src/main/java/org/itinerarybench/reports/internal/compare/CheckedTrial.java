package org.itinerarybench.reports.internal.compare;

import java.util.Optional;
import java.util.function.Supplier;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * The verdict on a benchmark's time. What plain forks show is the truth, and turns only find it more sharply. So the turns
 * decide while plain forks agree with them, and the plain forks otherwise.
 *
 * <p>Noise only adds time. So each side's fastest plain fork is held against the turns, and a pair that noise has spoilt is
 * made up for by the next.
 */
class CheckedTrial {
    /** A machine may flip between two speeds 1.6 times apart, which must not hide twice the time. */
    private static final double RATIO_AGREES = 1.2;

    private static final double LEVEL_AGREES = 1.5;

    /** A slowdown of this size in plain forks, or in turns, gets up to so many plain pairs, whatever the time. */
    private static final double LARGE = 1.4;

    private static final int MOST_OWED = 9;
    private static final int MOST_OWED_TO_TURNS = 22;

    private final Supplier<PairedTrial> fresh;
    private PairedTrial turns;
    private PairedTrial plain;
    private double fastestOld = Double.POSITIVE_INFINITY;
    private double fastestNew = Double.POSITIVE_INFINITY;
    private String onlyPlain = "";

    CheckedTrial(Factors factors, double threshold, int benchmarks) {
        this.fresh = () -> new PairedTrial(factors, threshold, benchmarks);
        this.turns = fresh.get();
        this.plain = fresh.get();
    }

    void addTurns(double oldMillis, double newMillis, boolean overloaded) {
        turns.add(newMillis / oldMillis, oldMillis, overloaded);
    }

    /** A pair of plain forks: each build's milliseconds for an operation. */
    public void addPlain(double oldMillis, double newMillis) {
        plain.add(newMillis / oldMillis, oldMillis, false);
        fastestOld = Math.min(fastestOld, oldMillis);
        fastestNew = Math.min(fastestNew, newMillis);
    }

    void dropTurns() {
        turns = fresh.get();
    }

    void dropPlain() {
        plain = fresh.get();
        fastestOld = Double.POSITIVE_INFINITY;
        fastestNew = Double.POSITIVE_INFINITY;
    }

    /** Only plain forks are to judge its time. Turns still count its allocation. The reason follows "since". */
    public void leaveToPlain(String reason) {
        onlyPlain = onlyPlain.isEmpty() ? reason : onlyPlain;
    }

    public int plainPairs() {
        return plain.pairs();
    }

    public boolean plainDecides() {
        return !onlyPlain.isEmpty() || (plain.pairs() > 0 && !agree());
    }

    private boolean agree() {
        return within(fastestNew / fastestOld / turns.ratio(), RATIO_AGREES)
                && within(fastestOld / turns.oldMillis(), LEVEL_AGREES)
                && within(fastestNew / turns.oldMillis() / turns.ratio(), LEVEL_AGREES);
    }

    private static boolean within(double ratio, double factor) {
        return ratio <= factor && ratio >= 1 / factor;
    }

    /** The turns come first, until they have a level to be checked. */
    boolean needsPlain() {
        return plainDecides() || (plain.pairs() == 0 && turns.pairs() >= PairedTrial.MIN_PAIRS);
    }

    boolean settled() {
        return plain.pairs() > 0 && deciding().settled();
    }

    /** Whether it needs another pair whatever the time. */
    boolean owed() {
        return plain.pairs() == 0 || deciding().owed() || (plainDecides() && !plain.settled() && suspected());
    }

    /** Whether plain forks show a large slowdown, or the turns show one that they are too blunt to confirm or to rule out. */
    private boolean suspected() {
        return (plain.pairs() < MOST_OWED && plain.beyond(LARGE))
                || (plain.pairs() < MOST_OWED_TO_TURNS && turns.beyond(LARGE) && plain.allows(turns.ratio()));
    }

    /** New over old so far. NaN without a pair. */
    public double ratio() {
        return deciding().ratio();
    }

    private PairedTrial deciding() {
        return plainDecides() ? plain : turns;
    }

    /** Empty without a pair that counts. Ask when no more will come. */
    Optional<Comparison> conclusion() {
        Comparison.Basis basis = plainDecides() ? Comparison.Basis.PLAIN : Comparison.Basis.TURNS;
        return deciding().pairs() == 0
                ? Optional.empty()
                : Optional.of(deciding().conclusion().noting(check()).restingOn(basis));
    }

    private String check() {
        if (!onlyPlain.isEmpty()) {
            return "Plain forks decide, since " + onlyPlain + ".";
        }
        if (plain.pairs() == 0) {
            return "No plain forks have checked it.";
        }
        return agree()
                ? "Plain forks agree (" + Digits.fixed(fastestNew / fastestOld, 2) + ")."
                : "Plain forks decide, since turns gave a ratio of " + Digits.fixed(turns.ratio(), 2) + " and "
                        + Digits.significant(turns.oldMillis() / fastestOld, 2) + " times the old build's time.";
    }
}
