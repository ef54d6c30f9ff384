package org.itinerarybench.timing.internal.rounds;

/**
 * How long each fork works.
 *
 * @param passNanos the longest that one pass over its seeds should take; a slower benchmark times a sample
 * @param values how many values its passes are summed into, at most
 */
public record Effort(double warmNanos, double measureNanos, double passNanos, int values) {
    private static final int FEWEST_SEEDS = 5;

    /** How many of so many seeds are timed, if a call takes so long. */
    public int timedSeeds(int seeds, double callNanos) {
        return (int) Math.min(seeds, Math.max(FEWEST_SEEDS, passNanos / callNanos));
    }
}
