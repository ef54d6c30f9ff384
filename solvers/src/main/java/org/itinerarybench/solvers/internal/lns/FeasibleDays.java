package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.jspecify.annotations.Nullable;

/** Days that always keep to their hours and their length. Each objective has its own way to change and to value them. */
abstract class FeasibleDays extends RunPart implements Annealed {
    private static final int NEIGHBOURS = 48;

    /** The share of changes that insert a chain, where links are broken. */
    private static final double DETOUR_SHARE = 0.5;

    final Trip trip = new Trip(problem);
    final Neighbours neighbours = new Neighbours(problem, NEIGHBOURS);
    private final @Nullable Detours detours;

    FeasibleDays(Problem problem, Search search, boolean brokenLinks) {
        super(problem, search);
        this.detours = brokenLinks ? new Detours(problem, search, trip, neighbours) : null;
    }

    abstract void ruinAndRecreate(double needed);

    /** Uses the time that a chain has left in the days that it changed. */
    abstract void complete();

    @Override
    public final void change(double needed) {
        if (detours != null && random.nextDouble() < DETOUR_SHARE) {
            do {
                detours.change(random.nextInt(problem.days()));
            } while (problem.days() > 1 && random.nextInt(2) == 0);
            complete();
        } else {
            ruinAndRecreate(needed);
        }
    }

    @Override
    public final void load(int[] plan, int length) {
        trip.load(plan, length);
    }

    @Override
    public final int write(int[] plan) {
        return trip.write(plan);
    }

    @Override
    public final void settle(boolean kept) {
        if (kept) {
            trip.commit();
        } else {
            trip.undo();
        }
    }

    /** Shortens a day by reversals, and tells whether it could. */
    final boolean untangle(int day) {
        boolean shortened = false;
        while (!search.exhausted() && trip.day(day).untangle()) {
            shortened = true;
        }
        return shortened;
    }
}
