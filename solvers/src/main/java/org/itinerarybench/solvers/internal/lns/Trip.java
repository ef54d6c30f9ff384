package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Problem;

/** The days of a trip under change. What has changed since the last commit can be undone. */
final class Trip {
    static final int OUT = -1;

    final TripDay[] days;

    private final TripDay[] saved;
    private final int[] dayOf;

    /** A bit for each day that has changed. */
    private long touched;

    Trip(Problem problem) {
        this.days = IntStream.range(0, problem.days())
                .mapToObj(day -> new TripDay(problem, day))
                .toArray(TripDay[]::new);
        this.saved = IntStream.range(0, problem.days())
                .mapToObj(day -> new TripDay(problem, day))
                .toArray(TripDay[]::new);
        this.dayOf = new int[problem.venues() + 1];
        Arrays.fill(dayOf, OUT);
    }

    /** The day that visits a venue, or {@link #OUT}. */
    int dayOf(int venue) {
        return dayOf[venue];
    }

    long touched() {
        return touched;
    }

    long allDays() {
        return (1L << days.length) - 1;
    }

    long points() {
        long sum = 0;
        for (TripDay day : days) {
            sum += day.points;
        }
        return sum;
    }

    long commute() {
        long sum = 0;
        for (TripDay day : days) {
            sum += day.commute;
        }
        return sum;
    }

    int stops() {
        int sum = 0;
        for (TripDay day : days) {
            sum += day.length;
        }
        return sum;
    }

    /** The most time that a venue could add to any of these days. */
    long longestGap(long among) {
        long longest = 0;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            TripDay day = days[Long.numberOfTrailingZeros(rest)];
            for (int after = 0; after <= day.length; after++) {
                longest = Math.max(longest, day.latest[after + 1] - day.leave[after] - day.legs[after]);
            }
        }
        return longest;
    }

    /** Call before changing a day directly. */
    TripDay touch(int day) {
        if ((touched >> day & 1) == 0) {
            touched |= 1L << day;
            saved[day].copy(days[day]);
        }
        return days[day];
    }

    void insert(int day, int after, int venue) {
        touch(day).insert(after, venue);
        dayOf[venue] = day;
    }

    /** Takes stops out, from a position on. The day must then be settled. */
    void cut(int number, int first, int count) {
        TripDay day = touch(number);
        for (int position = first; position < first + count; position++) {
            dayOf[day.stops[position]] = OUT;
        }
        System.arraycopy(day.stops, first + count, day.stops, first, day.length + 1 - first - count);
        day.length -= count;
    }

    /** Works out a day's times, and drops the stops that are reached too late. */
    void settle(int day) {
        for (int late = days[day].retime(); late != 0; late = days[day].retime()) {
            cut(day, late, 1);
        }
    }

    /** Exchanges what follows a position in one day for what follows one in another. Both days must then be settled. */
    void swapTails(int first, int firstAfter, int second, int secondAfter) {
        TripDay a = touch(first);
        TripDay b = touch(second);
        int fromA = a.length - firstAfter;
        int fromB = b.length - secondAfter;
        for (int i = 1; i <= Math.max(fromA, fromB); i++) {
            int held = i <= fromA ? a.stops[firstAfter + i] : 0;
            if (i <= fromB) {
                a.stops[firstAfter + i] = b.stops[secondAfter + i];
                dayOf[a.stops[firstAfter + i]] = first;
            }
            if (i <= fromA) {
                b.stops[secondAfter + i] = held;
                dayOf[held] = second;
            }
        }
        a.length = firstAfter + fromB;
        b.length = secondAfter + fromA;
    }

    int positionOf(int venue) {
        int[] stops = days[dayOf[venue]].stops;
        int position = 1;
        while (stops[position] != venue) {
            position++;
        }
        return position;
    }

    void commit() {
        touched = 0;
    }

    void undo() {
        for (long rest = touched; rest != 0; rest &= rest - 1) {
            mark(days[Long.numberOfTrailingZeros(rest)], OUT);
        }
        for (; touched != 0; touched &= touched - 1) {
            int day = Long.numberOfTrailingZeros(touched);
            TripDay held = days[day];
            days[day] = saved[day];
            saved[day] = held;
            mark(days[day], day);
        }
    }

    /** Puts a day that has been touched back to a copy of it. */
    void restore(int day, TripDay copy) {
        mark(days[day], OUT);
        days[day].copy(copy);
        mark(days[day], day);
    }

    /** Writes the itinerary, and returns its length. */
    int write(int[] plan) {
        int length = 0;
        for (TripDay day : days) {
            System.arraycopy(day.stops, 1, plan, length, day.length);
            length += day.length;
            plan[length++] = Problem.NEXT_DAY;
        }
        return length - 1;
    }

    void load(int[] plan, int length) {
        Arrays.fill(dayOf, OUT);
        for (TripDay day : days) {
            day.length = 0;
        }
        for (int i = 0, day = 0; i < length; i++) {
            if (plan[i] == Problem.NEXT_DAY) {
                day++;
            } else {
                days[day].stops[++days[day].length] = plan[i];
                dayOf[plan[i]] = day;
            }
        }
        for (TripDay day : days) {
            settle(day.number);
        }
        commit();
    }

    private void mark(TripDay day, int number) {
        for (int position = 1; position <= day.length; position++) {
            dayOf[day.stops[position]] = number;
        }
    }
}
