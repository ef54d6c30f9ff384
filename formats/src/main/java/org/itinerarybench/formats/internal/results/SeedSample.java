package org.itinerarybench.formats.internal.results;

/** The seeds that one fork times: {@code count} runs from {@code first} on, of the first {@code pool}, counted from 0. */
public record SeedSample(int first, int count, int pool) {
    private static final int FEWEST = 5;

    /** All of the pool, or as many as take {@code limit} at {@code each}. A sample moves on from one round to the next. */
    public static SeedSample of(int pool, double each, double limit, int round) {
        int count = (int) Math.min(pool, Math.max(FEWEST, limit / each));
        return new SeedSample((int) ((round - 1L) * count % pool), count, pool);
    }

    public int run(int index) {
        return (first + index) % pool;
    }
}
