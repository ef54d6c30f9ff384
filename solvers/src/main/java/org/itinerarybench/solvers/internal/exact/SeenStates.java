package org.itinerarybench.solvers.internal.exact;

import java.util.Arrays;
import org.itinerarybench.solvers.Rng;

/**
 * Remembers the shortest commute with which a set of stops was reached at a last stop, since a longer way there cannot
 * do better. It forgets freely. States are told apart by 128 random bits.
 */
final class SeenStates {
    private static final int FIELDS = 3;
    private static final int MAX_SLOTS = 1 << 20;

    private final long[] keys;
    private long[] table = new long[256 * FIELDS];
    private long setHigh;
    private long setLow;
    private long stored;

    SeenStates(int venues) {
        keys = new long[4 * (venues + 1)];
        Rng random = new Rng(0);
        Arrays.setAll(keys, unused -> random.nextLong());
    }

    /** Adds a venue to the current set, or takes it out again. */
    void toggle(int venue) {
        setHigh ^= keys[4 * venue];
        setLow ^= keys[4 * venue + 1];
    }

    /** False if a known way through the current set to {@code last} is no longer, and gets there no later. Both fit 31 bits. */
    boolean improves(int last, long commute, long clock) {
        long high = setHigh ^ keys[4 * last + 2];
        long low = setLow ^ keys[4 * last + 3];
        if (++stored > table.length && table.length < MAX_SLOTS * FIELDS) {
            table = new long[4 * table.length];
        }
        int slot = FIELDS * (int) (low & (table.length / FIELDS - 1));
        if (table[slot] == high
                && table[slot + 1] == low
                && (int) table[slot + 2] <= commute
                && table[slot + 2] >> 32 <= clock) {
            return false;
        }
        table[slot] = high;
        table[slot + 1] = low;
        table[slot + 2] = clock << 32 | commute;
        return true;
    }
}
