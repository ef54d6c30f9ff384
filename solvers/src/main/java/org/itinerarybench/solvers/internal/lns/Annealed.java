package org.itinerarybench.solvers.internal.lns;

/** An itinerary that a {@link Race} anneals. */
interface Annealed {
    /** Makes it the start with this number. Different starts head for different regions. */
    void build(int number);

    void load(int[] plan, int length);

    /** Writes the itinerary, and returns its length. */
    int write(int[] plan);

    /** Makes a random change. It will be kept only if its energy reaches {@code needed}. */
    void change(double needed);

    /** Keeps the change, or undoes it. */
    void settle(boolean kept);

    /** What annealing goes by. Higher is better. */
    double energy();

    /** What starts are compared by. Negative infinity while it is not feasible. */
    default double merit() {
        return energy();
    }

    /** The objective's value, if it is feasible. */
    double value();

    /** Ask once the first start is built. */
    Race.Terms terms(Race race);
}
