package org.itinerarybench.solvers;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Commute times in ticks: a table where one is affordable, and a function beyond that. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Commutes(int @Nullable [][] table, IntBinaryOperator function, boolean symmetric) {
    /** A table of this many places takes 25 MB. */
    private static final int MAX_TABULATED = 2500;

    static Commutes of(double[][] minutes, int ticksPerMinute) {
        int[][] table = new int[minutes.length][minutes.length];
        boolean symmetric = true;
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < from; to++) {
                table[from][to] = Ticks.of(minutes[from][to], ticksPerMinute);
                table[to][from] = Ticks.of(minutes[to][from], ticksPerMinute);
                symmetric &= table[from][to] == table[to][from];
            }
        }
        return new Commutes(table, (from, to) -> table[from][to], symmetric);
    }

    static Commutes of(int places, IntBinaryOperator wholeMinutes, int ticksPerMinute) {
        IntBinaryOperator ticks = (from, to) -> {
            long minutes = from == to ? 0 : wholeMinutes.applyAsInt(from, to);
            if (minutes < 0) {
                throw new IllegalArgumentException("The commute from place " + from + " to " + to + " is negative.");
            }
            return (int) Math.min(Problem.NO_LINK, minutes * ticksPerMinute);
        };
        if (places > MAX_TABULATED) {
            return new Commutes(null, ticks, true);
        }
        int[][] table = new int[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < from; to++) {
                table[from][to] = ticks.applyAsInt(from, to);
                table[to][from] = table[from][to];
            }
        }
        return new Commutes(table, ticks, true);
    }

    /** Without the last place, {@code end}, whose incoming legs replace those of the start. */
    Commutes endingAt(int end) {
        return of(
                end,
                (from, to) -> between(from, to == 0 && from != 0 ? end : to),
                symmetric && IntStream.range(1, end).allMatch(place -> between(place, end) == between(0, place)));
    }

    /** Between some of the places, which are numbered anew. */
    Commutes select(int[] places) {
        return of(places.length, (from, to) -> between(places[from], places[to]), symmetric);
    }

    private static Commutes of(int places, IntBinaryOperator ticks, boolean symmetric) {
        int[][] table = places > MAX_TABULATED ? null : new int[places][places];
        for (int from = 0; table != null && from < places; from++) {
            for (int to = 0; to < places; to++) {
                table[from][to] = ticks.applyAsInt(from, to);
            }
        }
        return new Commutes(table, table == null ? ticks : (from, to) -> table[from][to], symmetric);
    }

    int between(int from, int to) {
        return table != null ? table[from][to] : function.applyAsInt(from, to);
    }
}
