package org.itinerarybench.datasets.internal.hours;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Days that are chosen by their weekday and their place in the year. It is never changed. */
record DaySet(BitSet bits) {
    private static final int MONTH = 31;
    private static final int YEAR = 12 * MONTH;
    static final DaySet NONE = new DaySet(new BitSet());
    static final DaySet ALL = weekdays(Weekdays.ALL);

    /** From 0, as if every month had 31 days. */
    static int dayOfYear(int month, int day) {
        return (month - 1) * MONTH + day - 1;
    }

    static DaySet weekdays(int days) {
        return of(days, 0, YEAR - 1);
    }

    /** Some weekdays in a range of dates, which may pass the new year. */
    static DaySet of(int days, int first, int last) {
        BitSet bits = new BitSet(7 * YEAR);
        IntStream.range(0, 7).filter(day -> (days >> day & 1) != 0).forEach(day -> {
            bits.set(day * YEAR + first, day * YEAR + (first <= last ? last + 1 : YEAR));
            bits.set(day * YEAR, day * YEAR + (first <= last ? 0 : last + 1));
        });
        return new DaySet(bits);
    }

    DaySet or(DaySet other) {
        return bits.isEmpty() ? other : with(other, BitSet::or);
    }

    DaySet and(DaySet other) {
        return with(other, BitSet::and);
    }

    DaySet without(DaySet other) {
        return other.bits.isEmpty() ? this : with(other, BitSet::andNot);
    }

    boolean meets(DaySet other) {
        return bits.intersects(other.bits);
    }

    boolean within(DaySet other) {
        return without(other).bits.isEmpty();
    }

    /** Whether no weekday has other dates than the rest. */
    boolean everyWeekday() {
        return IntStream.range(1, 7).allMatch(day -> datesOf(day).equals(datesOf(0)));
    }

    /** Whether each weekday is in it all year or never. */
    boolean allYear() {
        return IntStream.range(0, 7).allMatch(day -> datesOf(day).cardinality() % YEAR == 0);
    }

    private BitSet datesOf(int weekday) {
        return bits.get(weekday * YEAR, (weekday + 1) * YEAR);
    }

    boolean contains(LocalDate date) {
        return bits.get(
                (date.getDayOfWeek().getValue() - 1) * YEAR + dayOfYear(date.getMonthValue(), date.getDayOfMonth()));
    }

    private DaySet with(DaySet other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) bits.clone();
        operation.accept(result, other.bits);
        return new DaySet(result);
    }
}
