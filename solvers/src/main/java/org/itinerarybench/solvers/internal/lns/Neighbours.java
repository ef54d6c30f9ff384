package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** Each place's nearest others, found when first asked for, so that a short budget is not spent on them. */
final class Neighbours {

    private final Problem problem;
    private final int[][] lists;
    private final long[] distances;
    private final boolean[] found;

    Neighbours(Problem problem, int count) {
        this.problem = problem;
        this.lists = new int[problem.venues() + 1][Math.min(count, problem.venues())];
        this.found = new boolean[lists.length];
        this.distances = new long[Math.min(count, problem.venues())];
    }

    /** Nearest first. The start, 0, may be among them. */
    int[] of(int place) {
        return found[place] ? lists[place] : find(place);
    }

    private int[] find(int place) {
        int[] list = lists[place];
        Arrays.fill(distances, Long.MAX_VALUE);
        for (int other = 0; other < lists.length; other++) {
            long distance = problem.symmetric()
                    ? problem.commute(place, other)
                    : Math.min(problem.commute(place, other), problem.commute(other, place));
            int rank = list.length - 1;
            if (other != place && distance < distances[rank]) {
                for (; rank > 0 && distances[rank - 1] > distance; rank--) {
                    distances[rank] = distances[rank - 1];
                    list[rank] = list[rank - 1];
                }
                distances[rank] = distance;
                list[rank] = other;
            }
        }
        found[place] = true;
        return list;
    }
}
