package org.itinerarybench.timing.internal.rounds;

/**
 * How long each fork works.
 *
 * @param passNanos the longest that one pass over its seeds should take; a slower benchmark times a sample
 * @param values how many values its passes are summed into, at most
 * @param mostSeeds a size of sample that holds for all forks of a round
 */
public record Effort(double warmNanos, double measureNanos, double passNanos, int values, int mostSeeds) {
    private static final int FEWEST_SEEDS = 5;

    public Effort(double warmNanos, double measureNanos, double passNanos, int values) {
        this(warmNanos, measureNanos, passNanos, values, Integer.MAX_VALUE);
    }

    /** How many of so many seeds are timed, if a call takes so long. */
    public int timedSeeds(int seeds, double callNanos) {
        return (int) Math.min(Math.min(seeds, mostSeeds), Math.max(FEWEST_SEEDS, passNanos / callNanos));
    }
}
