package org.itinerarybench.solvers;

import java.util.random.RandomGenerator;

/**
 * A run's random generator: SplitMix64, with every derived draw fixed here so that a seed gives the same numbers on
 * every JDK. The methods that it only inherits may differ between JDKs. Not thread-safe.
 */
public final class Rng implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public Rng(long seed) {
        state = mix(seed);
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** Uniform from 0 up to, but not including, {@code bound}. */
    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("The bound must be positive, not " + bound + ".");
        }
        // Scaling 63 bits leaves a bias under 2^-32, and needs no division.
        return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
    }

    /** Uniform from 0 up to, but not including, 1. */
    @Override
    public double nextDouble() {
        return Double.longBitsToDouble(nextLong() >>> 12 | Double.doubleToRawLongBits(1)) - 1;
    }

    public void shuffle(int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = nextInt(i + 1);
            int held = values[i];
            values[i] = values[other];
            values[other] = held;
        }
    }

    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
