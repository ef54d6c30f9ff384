package org.itinerarybench.timing.internal.rounds;

/** What one turn solves: {@code count} seeds from {@code first} on, wrapping round, and that {@code repeats} times.
 * A fork whose calls have become far slower stops after fewer. */
public record Order(int first, int count, int repeats) {
    /** A turn in which JMH only sets the benchmark up. */
    public static final Order NOTHING = new Order(0, 0, 0);
}
