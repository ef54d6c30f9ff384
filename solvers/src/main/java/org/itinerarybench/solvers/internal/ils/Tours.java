package org.itinerarybench.solvers.internal.ils;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Timeline;
import org.itinerarybench.solvers.internal.route.RunPart;

/** The days under construction. */
final class Tours extends RunPart {
    private final int[][] stops = new int[problem.days()][problem.venues()];
    private final int[] lengths = new int[problem.days()];
    private final Timeline[] times = new Timeline[problem.days()];
    private final boolean[] visited = new boolean[problem.venues() + 1];
    private final int[] plan = new int[problem.venues() + problem.days()];

    Tours(Problem problem, Search search) {
        super(problem, search);
        Arrays.setAll(times, day -> new Timeline(problem, day));
    }

    /** Inserts until nothing fits, and reports the result. */
    void fill() {
        // Counted here, so that even a problem without venues spends its budget.
        search.count();
        boolean inserted;
        do {
            inserted = insertBest();
        } while (inserted);
        int[] found = itinerary();
        search.report(found, found.length);
    }

    int[] itinerary() {
        int length = 0;
        for (int day = 0; day < stops.length; day++) {
            System.arraycopy(stops[day], 0, plan, length, lengths[day]);
            length += lengths[day];
            plan[length++] = Problem.NEXT_DAY;
        }
        return Arrays.copyOf(plan, length - 1);
    }

    int shortest() {
        return Arrays.stream(lengths).min().orElseThrow();
    }

    /** Removes so many stops from every day, from the position {@code start} on, counted from 1 and wrapping round. */
    void remove(int start, int count) {
        for (int day = 0; day < stops.length; day++) {
            int kept = 0;
            for (int position = 0; position < lengths[day]; position++) {
                int venue = stops[day][position];
                visited[venue] = Math.floorMod(position - start + 1, lengths[day]) >= count;
                if (visited[venue]) {
                    stops[day][kept++] = venue;
                }
            }
            // What is left may lack a link that a removed stop bridged.
            while (!times[day].load(stops[day], kept).feasible()) {
                visited[stops[day][--kept]] = false;
            }
            lengths[day] = kept;
        }
    }

    /** The venue with the highest score squared over added time, at its cheapest place. */
    private boolean insertBest() {
        double bestRatio = 0;
        int bestVenue = 0;
        int bestDay = 0;
        int bestPosition = 0;
        for (int venue = 1; venue <= problem.venues() && !search.exhausted(); venue++) {
            if (visited[venue]) {
                continue;
            }
            search.count();
            for (int day = 0; day < stops.length; day++) {
                for (int position = 0; position <= lengths[day]; position++) {
                    long arrival = times[day].arrivalWith(position, venue);
                    double ratio = arrival > times[day].latestArrival(position)
                            ? 0
                            : problem.rating(venue)
                                    * problem.rating(venue)
                                    / Math.max(0.5, (double) (arrival - times[day].arrival(position)));
                    if (ratio > bestRatio) {
                        bestRatio = ratio;
                        bestVenue = venue;
                        bestDay = day;
                        bestPosition = position;
                    }
                }
            }
        }
        if (bestVenue != 0) {
            System.arraycopy(
                    stops[bestDay], bestPosition, stops[bestDay], bestPosition + 1, lengths[bestDay]++ - bestPosition);
            stops[bestDay][bestPosition] = bestVenue;
            visited[bestVenue] = true;
            times[bestDay].load(stops[bestDay], lengths[bestDay]);
        }
        return bestVenue != 0;
    }
}
