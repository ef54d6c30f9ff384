package org.itinerarybench.formats.internal.jmh;

/** The secondary metrics of the product's own rows. They let {@code jmh.json} alone give the whole analysis. */
public enum OwnMetric {
    /** Forks with one number took turns with each other. 0 is none. */
    ROUND("turns.round", "#", false),
    /** What the fork's times are to be divided by, to match the round's first group. In {@link TimingMethod#CPU_TURNS} they have been. */
    PACE("turns.pace", "ratio", false),
    CORE("turns.core", "#", false),
    TURNS("turns.taken", "counts", true),
    CONTENDED("turns.leftOut.contended", "counts", true),
    /** Absent from version 1 of today's ways, which took the JIT's time off every such turn. */
    COMPILING("turns.leftOut.compiling", "counts", true),
    /** How often the fork's round began its measurement anew, since a JIT had compiled much. */
    RESTARTS("turns.restarts", "#", false),
    /** How much of the fork's mean is waits for a core that were not taken off. */
    WAIT_SHARE("turns.waitShare", "ratio", false),
    /** For each value of the fork, its turns that count without their stalls. */
    CORRECTED("turns.corrected", "counts", true),
    /** Those of them in which the JIT compiled. */
    CORRECTED_FOR_JIT("turns.corrected.compiling", "counts", true),
    /** Each value as JMH scored it, stalls and all. */
    UNCORRECTED("turns.uncorrected", "ms/op", false),
    /** 1 for a fork whose speed was still changing. */
    UNSETTLED("turns.unsettled", "counts", true),
    WARM_CALLS("warmup.runs", "#", false),
    WARM_TIME("warmup.time", "ms", false),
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
