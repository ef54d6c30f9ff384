package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/**
 * Days without opening hours, each a doubly linked ring through a depot of its own. A day may overrun. Changes cost the same at
 * any length, and can be undone instead of copied. The first depot is node 0, and the others follow the venues.
 */
final class Ring {
    private static final int OUT = -1;

    // A node's fields lie side by side.
    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int DAY = 2;
    private static final int LEG = 3;
    private static final int FIELDS = 4;

    private final Problem problem;
    private final int venues;
    private final boolean reversible;
    private final int[] nodes;
    private final long[] times;
    private final long[] oldTimes;

    /** The nodes that have changed, and by node the fields that they had. */
    private final PlaceSet changed;

    private final int[] old;

    private int size;
    private long points;
    private int oldSize;
    private long oldPoints;

    Ring(Problem problem) {
        this.problem = problem;
        this.venues = problem.venues();
        this.reversible = problem.symmetric() && problem.returns();
        this.nodes = new int[FIELDS * (venues + problem.days())];
        this.old = new int[nodes.length];
        this.changed = new PlaceSet(venues + problem.days());
        this.times = new long[problem.days()];
        this.oldTimes = new long[problem.days()];
        load(new int[0], 0);
    }

    int depot(int day) {
        return day == 0 ? 0 : venues + day;
    }

    boolean isVenue(int node) {
        return node != 0 && node <= venues;
    }

    /** A node as the problem numbers it. */
    int place(int node) {
        return node > venues ? 0 : node;
    }

    boolean contains(int node) {
        return dayOf(node) != OUT;
    }

    int dayOf(int node) {
        return nodes[FIELDS * node + DAY];
    }

    int next(int node) {
        return nodes[FIELDS * node + NEXT];
    }

    int previous(int node) {
        return nodes[FIELDS * node + PREVIOUS];
    }

    /** The leg to the next node. */
    long legOut(int node) {
        return nodes[FIELDS * node + LEG];
    }

    /** Whether it lies between other nodes than at the last commit. */
    boolean moved(int node) {
        int at = FIELDS * node;
        return changed.contains(node)
                && (old[at + DAY] == OUT || old[at + NEXT] != next(node) || old[at + PREVIOUS] != previous(node));
    }

    /** The stops of all days. */
    int size() {
        return size;
    }

    long points() {
        return points;
    }

    /** Ticks beyond the day; negative when there is time to spare. */
    long overtime(int day) {
        return times[day] - problem.day();
    }

    /** The leg into a depot is free on an open route. */
    long leg(int from, int to) {
        return isVenue(to) ? problem.commute(place(from), to) : problem.finalLeg(place(from));
    }

    /** The time that inserting a venue after a node adds. */
    long insertionCost(int venue, int after) {
        return legInto(venue, after) + problem.duration(venue) + leg(venue, next(after)) - legOut(after);
    }

    /** Where direction does not matter it reads the venue's own row, which is likelier to be in the cache. */
    private long legInto(int venue, int from) {
        return problem.symmetric() ? problem.commute(venue, place(from)) : problem.commute(place(from), venue);
    }

    /** The time that removing a stop saves. */
    long saving(int stop) {
        return legOut(previous(stop)) + problem.duration(stop) + legOut(stop) - leg(previous(stop), next(stop));
    }

    void insert(int venue, int after) {
        times[dayOf(after)] += insertionCost(venue, after);
        points += problem.points(venue);
        size++;
        link(venue, next(after));
        link(after, venue);
        nodes[FIELDS * venue + DAY] = dayOf(after);
    }

    void remove(int stop) {
        times[dayOf(stop)] -= saving(stop);
        points -= problem.points(stop);
        size--;
        link(previous(stop), next(stop));
        remember(stop);
        nodes[FIELDS * stop + DAY] = OUT;
    }

    /** Replaces the legs out of {@code a} and {@code b}, of one day, by reversing what lies between, if that saves time. */
    boolean reverseIfShorter(int a, int b) {
        boolean fromA = pathFromIsReversible(a, b);
        int before = fromA ? a : b;
        int last = fromA ? b : a;
        int first = next(before);
        int after = next(last);
        long change = leg(before, last) + leg(first, after) - legOut(before) - legOut(last);
        for (int at = first; !problem.symmetric() && at != last; at = next(at)) {
            change += leg(next(at), at) - legOut(at);
        }
        if (change >= 0) {
            return false;
        }
        long behind = 0;
        for (int at = first; at != after; at = previous(at)) {
            remember(at);
            long ahead = legOut(at);
            nodes[FIELDS * at + LEG] = (int) (problem.symmetric() ? behind : leg(at, previous(at)));
            behind = ahead;
            int held = next(at);
            nodes[FIELDS * at + NEXT] = previous(at);
            nodes[FIELDS * at + PREVIOUS] = held;
        }
        link(before, last);
        link(first, after);
        times[dayOf(a)] += change;
        return true;
    }

    /** Either side will do where direction does not matter, so the shorter is taken. Otherwise it is the side without the depot. */
    private boolean pathFromIsReversible(int a, int b) {
        if (reversible) {
            int fromA = next(a);
            for (int fromB = next(b); fromA != b && fromB != a; fromB = next(fromB)) {
                fromA = next(fromA);
            }
            return fromA == b;
        }
        int at = next(a);
        while (isVenue(at) && at != b) {
            at = next(at);
        }
        return isVenue(at);
    }

    void commit() {
        changed.clear();
        oldSize = size;
        oldPoints = points;
        System.arraycopy(times, 0, oldTimes, 0, times.length);
    }

    /** Goes back to the last commit. */
    void undo() {
        for (int i = 0; i < changed.size(); i++) {
            copy(changed.get(i), old, nodes);
        }
        size = oldSize;
        points = oldPoints;
        System.arraycopy(oldTimes, 0, times, 0, times.length);
        commit();
    }

    void load(int[] plan, int length) {
        for (int node = 0; FIELDS * node < nodes.length; node++) {
            nodes[FIELDS * node + DAY] = isVenue(node) ? OUT : Math.max(0, node - venues);
            link(node, node);
        }
        Arrays.fill(times, 0);
        size = 0;
        points = 0;
        for (int i = 0, day = 0; i < length; i++) {
            if (plan[i] == Problem.NEXT_DAY) {
                day++;
            } else {
                insert(plan[i], previous(depot(day)));
            }
        }
        commit();
    }

    /** Writes the itinerary, and returns its length. */
    int write(int[] plan) {
        int length = 0;
        for (int day = 0; day < times.length; day++) {
            for (int stop = next(depot(day)); isVenue(stop); stop = next(stop)) {
                plan[length++] = stop;
            }
            plan[length++] = Problem.NEXT_DAY;
        }
        return length - 1;
    }

    private void link(int from, int to) {
        remember(from);
        remember(to);
        nodes[FIELDS * from + NEXT] = to;
        nodes[FIELDS * from + LEG] = (int) leg(from, to);
        nodes[FIELDS * to + PREVIOUS] = from;
    }

    private void remember(int node) {
        if (!changed.contains(node)) {
            changed.add(node);
            copy(node, nodes, old);
        }
    }

    private static void copy(int node, int[] from, int[] to) {
        System.arraycopy(from, FIELDS * node, to, FIELDS * node, FIELDS);
    }
}
