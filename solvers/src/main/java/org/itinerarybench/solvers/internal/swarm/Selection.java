package org.itinerarybench.solvers.internal.swarm;

import java.util.Arrays;

/** A set of venues, one bit each, and its fitness. */
final class Selection {
    final long[] bits;
    double fitness;

    Selection(int venues) {
        bits = new long[venues / Long.SIZE + 1];
    }

    void set(int[] venues, int count, double value) {
        Arrays.fill(bits, 0);
        for (int i = 0; i < count; i++) {
            bits[venues[i] / Long.SIZE] |= 1L << venues[i];
        }
        fitness = value;
    }

    void keepBetter(Selection other) {
        if (other.fitness > fitness) {
            System.arraycopy(other.bits, 0, bits, 0, bits.length);
            fitness = other.fitness;
        }
    }

    int bit(int venue) {
        return (int) (bits[venue / Long.SIZE] >>> venue) & 1;
    }

    /** Writes the venues in ascending order and returns how many there are. */
    int list(int[] venues) {
        int count = 0;
        for (int word = 0; word < bits.length; word++) {
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                venues[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return count;
    }
}
