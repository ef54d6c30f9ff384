package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** The days of a trip under change. What has changed since the last commit can be undone. */
final class Trip {
    static final int OUT = -1;

    private final TripDay[] days;

    private final TripDay[] saved;
    private final int[] dayOf;
    private final int[] held;

    /** A bit for each day that has changed. */
    private long touched;

    Trip(Problem problem) {
        this.days = new TripDay[problem.days()];
        this.saved = new TripDay[problem.days()];
        this.dayOf = new int[problem.venues() + 1];
        this.held = new int[problem.venues()];
        Arrays.setAll(days, day -> new TripDay(problem, day));
        Arrays.setAll(saved, day -> new TripDay(problem, day));
        Arrays.fill(dayOf, OUT);
    }

    TripDay day(int number) {
        return days[number];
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
            sum += day.points();
        }
        return sum;
    }

    long commute() {
        long sum = 0;
        for (TripDay day : days) {
            sum += day.commute();
        }
        return sum;
    }

    int stops() {
        int sum = 0;
        for (TripDay day : days) {
            sum += day.length();
        }
        return sum;
    }

    /** The most time that a venue could add to any of these days. */
    long longestGap(long among) {
        long longest = 0;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            TripDay day = days[Long.numberOfTrailingZeros(rest)];
            for (int after = 0; after <= day.length(); after++) {
                longest = Math.max(longest, day.slack(after));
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
            dayOf[day.stop(position)] = OUT;
        }
        day.splice(first, count, held, 0, 0);
    }

    /** Puts venues that no day has after a position. The day must then be settled. */
    void splice(int number, int after, int[] venues, int from, int count) {
        touch(number).splice(after + 1, 0, venues, from, count);
        for (int i = from; i < from + count; i++) {
            dayOf[venues[i]] = number;
        }
    }

    /** Works out the times of the days that have changed. */
    void settle() {
        for (long rest = touched; rest != 0; rest &= rest - 1) {
            settle(Long.numberOfTrailingZeros(rest));
        }
    }

    /** Works out a day's times, and drops the stops that are reached too late. */
    void settle(int day) {
        for (int late = days[day].retime(); late != 0; late = days[day].retime()) {
            cut(day, late, 1);
        }
    }

    /** Exchanges what follows a position in one day for what follows one in another. Both days must then be settled. */
    void swapTails(int first, int firstAfter, int second, int secondAfter) {
        int fromFirst = days[first].write(firstAfter + 1, held, 0);
        int fromSecond = days[second].write(secondAfter + 1, held, fromFirst);
        cut(first, firstAfter + 1, fromFirst);
        cut(second, secondAfter + 1, fromSecond);
        splice(first, firstAfter, held, fromFirst, fromSecond);
        splice(second, secondAfter, held, 0, fromFirst);
    }

    int positionOf(int venue) {
        TripDay day = days[dayOf[venue]];
        int position = 1;
        while (day.stop(position) != venue) {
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
            TripDay changed = days[day];
            days[day] = saved[day];
            saved[day] = changed;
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
            length += day.write(1, plan, length);
            plan[length++] = Problem.NEXT_DAY;
        }
        return length - 1;
    }

    void load(int[] plan, int length) {
        for (TripDay day : days) {
            cut(day.number, 1, day.length());
        }
        for (int i = 0, day = 0; i < length; i++) {
            if (plan[i] == Problem.NEXT_DAY) {
                day++;
            } else {
                splice(day, days[day].length(), plan, i, 1);
            }
        }
        settle();
        commit();
    }

    private void mark(TripDay day, int number) {
        for (int position = 1; position <= day.length(); position++) {
            dayOf[day.stop(position)] = number;
        }
    }
}
