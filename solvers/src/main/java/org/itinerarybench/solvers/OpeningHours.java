package org.itinerarybench.solvers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When visits may start, for each day and place.
 *
 * @param periods pairs of opening and closing ticks, in order and apart
 * @param starts pairs of the first and the last tick at which a visit may start
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record OpeningHours(int places, int[][] periods, int[][] starts) {

    /**
     * Null if no visit is ever held up.
     *
     * @param given by day and place, in minutes; what is absent is always open
     */
    static @Nullable OpeningHours of(
            Map<List<Integer>, double[]> given,
            int days,
            int[] durations,
            long day,
            int ticksPerMinute,
            boolean mayOverrun) {
        if (given.isEmpty()) {
            return null;
        }
        int[] always = {0, (int) day};
        int[][] periods = new int[days * durations.length][];
        int[][] starts = new int[periods.length][];
        for (int i = 0; i < periods.length; i++) {
            double[] minutes = given.get(List.of(i / durations.length, i % durations.length));
            int[] own = minutes == null ? always : joined(minutes, ticksPerMinute, day);
            int before = mayOverrun ? 0 : durations[i % durations.length];
            periods[i] = own;
            starts[i] = IntStream.range(0, own.length / 2)
                    .filter(k -> own[2 * k] <= own[2 * k + 1] - before)
                    .flatMap(k -> IntStream.of(own[2 * k], own[2 * k + 1] - before))
                    .toArray();
        }
        return Arrays.stream(periods).allMatch(own -> Arrays.equals(own, always))
                ? null
                : new OpeningHours(durations.length, periods, starts);
    }

    /** Cut to the day. Periods that touch are one. */
    private static int[] joined(double[] minutes, int ticksPerMinute, long day) {
        int[] ticks = new int[minutes.length];
        int used = 0;
        for (int k : IntStream.range(0, minutes.length / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> minutes[2 * k]))
                .toList()) {
            int opens = Ticks.of(Math.max(0, minutes[2 * k]), ticksPerMinute);
            int closes = (int) Math.min(day, Ticks.of(Math.max(-1, minutes[2 * k + 1]), ticksPerMinute));
            if (used > 0 && opens <= ticks[used - 1]) {
                ticks[used - 1] = Math.max(ticks[used - 1], closes);
            } else if (opens <= closes) {
                ticks[used++] = opens;
                ticks[used++] = closes;
            }
        }
        return Arrays.copyOf(ticks, used);
    }

    /** One day's hours for some of the places. */
    OpeningHours select(int day, int[] kept) {
        int[][] keptPeriods = new int[kept.length][];
        int[][] keptStarts = new int[kept.length][];
        Arrays.setAll(keptPeriods, i -> periods[day * places + kept[i]]);
        Arrays.setAll(keptStarts, i -> starts[day * places + kept[i]]);
        return new OpeningHours(kept.length, keptPeriods, keptStarts);
    }

    List<Period> periods(int day, int place) {
        int[] own = periods[day * places + place];
        return IntStream.range(0, own.length / 2)
                .mapToObj(k -> new Period(own[2 * k], own[2 * k + 1]))
                .toList();
    }

    long earliestStart(int day, int place, long arrival) {
        int[] own = starts[day * places + place];
        for (int i = 0; i < own.length; i += 2) {
            if (arrival <= own[i + 1]) {
                return Math.max(arrival, own[i]);
            }
        }
        return Problem.NO_LINK;
    }

    long latestStart(int day, int place, long limit) {
        int[] own = starts[day * places + place];
        for (int i = own.length - 2; i >= 0; i -= 2) {
            if (own[i] <= limit) {
                return Math.min(limit, own[i + 1]);
            }
        }
        return -1;
    }
}
