package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** Each place's nearest others, found when first asked for, so that a short budget is not spent on them. */
final class Neighbours {

    private final Problem problem;
    private final int[][] lists;
    private final long[] distances;

    Neighbours(Problem problem, int count) {
        this.problem = problem;
        this.lists = new int[problem.venues() + 1][];
        this.distances = new long[Math.min(count, problem.venues())];
    }

    /** Nearest first. The start, 0, may be among them. */
    int[] of(int place) {
        int[] list = lists[place];
        return list != null ? list : find(place);
    }

    private int[] find(int place) {
        int[] list = new int[distances.length];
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
        lists[place] = list;
        return list;
    }
}
