package org.itinerarybench.solvers.internal.route;

import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;

/** The study's temperatures, penalties and deposits assume values from 0 to 5. This brings scores onto that scale. */
public final class StudyScale {
    private static final double TOP = 5;

    /** 1 under the study's fitness; otherwise 5 over the score that a day without commutes could reach. */
    public static double of(Problem problem) {
        if (problem.objective() == Objective.FITNESS) {
            return 1;
        }
        double score = problem.rating(0);
        double left = (double) problem.day();
        for (int venue : Venues.descending(problem, venue -> problem.rating(venue) / problem.duration(venue))) {
            long duration = problem.duration(venue);
            double share = duration <= left ? 1 : left / duration;
            score += share * problem.rating(venue);
            left = Math.max(0, left - duration);
        }
        return score == 0 ? 1 : TOP / score;
    }
}
