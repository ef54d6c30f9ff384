package org.itinerarybench.datasets.internal.hours;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.itinerarybench.inputs.BadInputException;

/** A time of opening, in minutes after midnight. It may end on the next day. */
public record Span(int opens, int closes) {
    public static final int DAY = 1440;

    private static final int LATE_NIGHT = 240;
    private static final int DAWN = 360;

    /** A closing time before the opening is past midnight if it is by 04:00, or by 06:00 after an opening from noon on. */
    static Span of(int opens, int closes) {
        // 23:59 is a common way to write midnight.
        int end = closes == DAY - 1 ? DAY : closes;
        if (end > opens) {
            return new Span(opens, end);
        }
        if (end == 0 || (end < opens && (end <= LATE_NIGHT || (end <= DAWN && opens >= Clock.NOON)))) {
            return new Span(opens, end + DAY);
        }
        throw new BadInputException("it closes at " + clock(closes) + ", which is not after its opening at "
                + clock(opens) + ". Swap them, use the 24-hour clock, or write a late closing as in 22:00-32:00.");
    }

    static BitSet minutes(List<Span> spans) {
        BitSet minutes = new BitSet(DAY);
        spans.forEach(span -> minutes.set(span.opens, span.closes));
        return minutes;
    }

    /** The fewest spans that hold these minutes, in order. */
    static List<Span> covering(BitSet minutes) {
        List<Span> spans = new ArrayList<>();
        for (int from = minutes.nextSetBit(0); from >= 0; from = minutes.nextSetBit(minutes.nextClearBit(from))) {
            spans.add(new Span(from, minutes.nextClearBit(from)));
        }
        return List.copyOf(spans);
    }

    static boolean overlap(List<Span> some, List<Span> others) {
        return minutes(some).intersects(minutes(others));
    }

    public static String clock(double minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", Math.round(minutes) / 60, Math.round(minutes) % 60);
    }

    @Override
    public String toString() {
        return clock(opens) + "-" + clock(closes);
    }
}
