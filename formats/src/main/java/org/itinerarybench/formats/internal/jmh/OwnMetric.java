package org.itinerarybench.formats.internal.jmh;

/** The secondary metrics of the product's own rows. They let {@code jmh.json} alone give the whole analysis. */
public enum OwnMetric {
    /** Forks with one number took turns with each other. 0 is none. */
    ROUND("turns.round", "#", false),
    /** What the fork's times were divided by, to match the round's first group. */
    PACE("turns.pace", "ratio", false),
    TURNS("turns.taken", "counts", true),
    COMPILING("turns.leftOut.compiling", "counts", true),
    CONTENDED("turns.leftOut.contended", "counts", true),
    /** Turns that were disturbed but needed, and count without their waits. */
    CORRECTED("turns.corrected", "counts", true),
    SEEDS("seeds.timed", "#", false),
    FASTEST("seeds.fastest", "ms/op", false),
    SLOWEST("seeds.slowest", "ms/op", false),
    ALLOCATION(JmhRow.ALLOCATION, "B/op", false),
    ALLOCATION_RATE("gc.alloc.rate", "MB/sec", false),
    COLLECTIONS("gc.count", "counts", true),
    COLLECTION_TIME("gc.time", "ms", true);

    public final String key;
    final String unit;

    /** Whether the score is the sum over forks, and not their mean. */
    final boolean summed;

    OwnMetric(String key, String unit, boolean summed) {
        this.key = key;
        this.unit = unit;
        this.summed = summed;
    }
}
