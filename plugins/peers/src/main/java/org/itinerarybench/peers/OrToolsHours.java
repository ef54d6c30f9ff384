package org.itinerarybench.peers;

import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Period;
import org.itinerarybench.solvers.Problem;

/**
 * Opening hours as time windows on the moment of leaving each venue. A window cannot depend on the vehicle, so days
 * whose hours differ are laid one after another on one clock.
 */
final class OrToolsHours {
    private OrToolsHours() {}

    static void add(Problem problem, int transit, RoutingIndexManager places, RoutingModel routing) {
        boolean alike = IntStream.rangeClosed(1, problem.venues())
                .allMatch(venue -> IntStream.range(1, problem.days())
                        .allMatch(day -> problem.periods(day, venue).equals(problem.periods(0, venue))));
        long stride = alike ? 0 : problem.day() + 1;
        long horizon = stride * (problem.days() - 1) + problem.day();
        routing.addDimension(transit, problem.day(), horizon, false, "time");
        RoutingDimension time = routing.getMutableDimension("time");
        for (int day = 0; day < problem.days(); day++) {
            time.cumulVar(routing.start(day)).setValue(day * stride);
            time.cumulVar(routing.end(day)).setMax(day * stride + problem.day());
        }
        for (int venue = 1; venue <= problem.venues(); venue++) {
            List<Period> windows = windows(problem, venue, alike ? 1 : problem.days(), stride);
            long index = places.nodeToIndex(venue);
            if (windows.isEmpty()) {
                routing.activeVar(index).setValue(0);
                continue;
            }
            time.cumulVar(index)
                    .setRange(
                            windows.get(0).opens(),
                            windows.get(windows.size() - 1).closes());
            for (int i = 1; i < windows.size(); i++) {
                time.cumulVar(index)
                        .removeInterval(
                                windows.get(i - 1).closes() + 1, windows.get(i).opens() - 1);
            }
        }
    }

    private static List<Period> windows(Problem problem, int venue, int days, long stride) {
        List<Period> windows = new ArrayList<>();
        long visit = problem.duration(venue);
        for (int day = 0; day < days; day++) {
            for (Period period : problem.periods(day, venue)) {
                long first = problem.earliestStart(day, venue, period.opens());
                long last = problem.latestStart(day, venue, Math.min(period.closes(), problem.day() - visit));
                if (first <= last) {
                    windows.add(new Period(day * stride + first + visit, day * stride + last + visit));
                }
            }
        }
        return windows;
    }
}
