package org.itinerarybench.solvers;

/** Finds the longest tick in which all of a problem's times are whole. */
final class Ticks {
    private static final long MILLIS_PER_MINUTE = 60_000;

    private long tickMillis = MILLIS_PER_MINUTE;
    private double longest;

    private final int fixed;

    /** With so many ticks a minute, or as many as it takes if that is 0. */
    Ticks(int fixed) {
        this.fixed = fixed;
    }

    void admit(double minutes) {
        longest = Math.max(longest, minutes);
        long rest = Math.round(minutes * MILLIS_PER_MINUTE) % tickMillis;
        while (rest != 0) {
            long next = tickMillis % rest;
            tickMillis = rest;
            rest = next;
        }
    }

    int perMinute() {
        long perMinute = fixed > 0 ? fixed : MILLIS_PER_MINUTE / tickMillis;
        if (longest * perMinute >= Problem.NO_LINK) {
            throw new IllegalArgumentException("A time of " + longest + " minutes is too long to keep exactly beside"
                    + " such fine fractions of a minute. Round the times, or mark impossible legs as missing.");
        }
        return (int) perMinute;
    }

    static int of(double minutes, int perMinute) {
        return (int) Math.min(Problem.NO_LINK, Math.round(minutes * perMinute));
    }
}
