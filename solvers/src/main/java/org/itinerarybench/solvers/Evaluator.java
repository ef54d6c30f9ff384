package org.itinerarybench.solvers;

import org.itinerarybench.solvers.Evaluation.Flaw;

/** Scores itineraries from scratch, leg by leg. Not thread-safe. */
final class Evaluator {
    private final Problem problem;
    private final long[] lastSeen;
    private long stamp;
    private long visit;
    private long commute;
    private long allPoints;
    private Flaw flaw = Flaw.NONE;
    private int position;

    Evaluator(Problem problem) {
        this.problem = problem;
        this.lastSeen = new long[problem.venues() + 1];
    }

    Evaluation explain(int[] stops, int length) {
        double value = value(stops, length);
        return new Evaluation(value, problem.minutes(visit), problem.minutes(commute), flaw, position);
    }

    /** The flaw of the itinerary scored last. */
    Flaw flaw() {
        return flaw;
    }

    double value(int[] stops, int length) {
        stamp++;
        visit = 0;
        commute = 0;
        flaw = Flaw.NONE;
        position = -1;
        if (problem.days() == 1) {
            return dayValue(stops, 0, length, 0);
        }
        double sum = 0;
        allPoints = 0;
        int day = 0;
        for (int from = 0, to = 0; to <= length; to++) {
            if (to == length || stops[to] == Problem.NEXT_DAY) {
                if (day == problem.days()) {
                    throw new InvalidItineraryException(
                            "The itinerary has more than the trip's " + problem.days() + " days.");
                }
                sum += dayValue(stops, from, to, day++);
                from = to + 1;
            }
        }
        return flaw != Flaw.NONE
                ? 0
                : problem.objective() == Objective.SCORE ? problem.value(0, allPoints, 0, 0) : sum / problem.days();
    }

    private double dayValue(int[] stops, int from, int to, int day) {
        long visitBefore = visit;
        long commuteBefore = commute;
        long points = 0;
        long clock = 0;
        int at = 0;
        for (int i = from; i < to; i++) {
            int venue = stops[i];
            if (venue < 1 || venue > problem.venues()) {
                throw new InvalidItineraryException("Stop " + venue + " is not a venue. Venues are numbered 1 to "
                        + problem.venues() + ", and the start (0) is left out.");
            }
            if (lastSeen[venue] == stamp) {
                note(Flaw.REPEATED_STOP, i);
            }
            lastSeen[venue] = stamp;
            clock += travel(problem.commute(at, venue), i);
            if (problem.hasHours()) {
                clock = start(day, venue, clock, i);
            }
            clock += problem.duration(venue);
            visit += problem.duration(venue);
            points += problem.points(venue);
            at = venue;
        }
        if (clock + travel(problem.finalLeg(at), to) > problem.day()) {
            note(Flaw.TOO_LONG, problem.days() == 1 ? -1 : to);
        }
        allPoints += points;
        return flaw == Flaw.NONE ? problem.value(to - from, points, visit - visitBefore, commute - commuteBefore) : 0;
    }

    private long start(int day, int venue, long arrival, int index) {
        long start = problem.earliestStart(day, venue, arrival);
        // Hours are kept only within the day, so a visit that would outlast it is the day's fault.
        if (start == Problem.NO_LINK && arrival + problem.duration(venue) <= problem.day()) {
            note(Flaw.CLOSED, index);
        }
        return start == Problem.NO_LINK ? arrival : start;
    }

    /** Returns the ticks that count. */
    private long travel(long leg, int toPosition) {
        if (leg == Problem.NO_LINK) {
            note(Flaw.MISSING_LINK, toPosition);
            return 0;
        }
        commute += leg;
        return leg;
    }

    private void note(Flaw found, int at) {
        if (flaw == Flaw.NONE) {
            flaw = found;
            position = at;
        }
    }
}
