package org.itinerarybench.datasets.internal.hours;

/**
 * A number as it was written, which may be a time of day.
 *
 * @param half the minutes that AM or PM adds, or {@link #NO_HALF}
 * @param padded whether the hour has a leading zero
 */
record Clock(int hour, int minute, Form form, int half, boolean padded) {
    static final int NO_HALF = -1;
    static final int NOON = 720;
    static final String NO_HALVES = "it needs AM and PM, or the 24-hour clock";

    /** A number such as 1:30 is more likely a length of time. */
    private static final int EARLIEST_HOUR = 5;

    private static final int SHORTEST_DOUBTFUL_SPAN = 30;

    enum Form {
        /** 9, which may also be a day of the month. */
        BARE,
        /** 9th. */
        ORDINAL,
        /** 0930. */
        PACKED,
        /** 9.30, which may also be a date or a price. */
        DOTTED,
        /** 9h, or 9h30. */
        WORDED,
        /** 9:30. */
        COLON,
        /** 9:0, as Yelp writes. Its clock always has 24 hours. */
        TERSE
    }

    Clock with(int newHalf) {
        return new Clock(hour, minute, form == Form.BARE ? Form.WORDED : form, newHalf, padded);
    }

    /** Whether it can hardly be anything but a time of day. */
    boolean clear() {
        boolean colon = form == Form.COLON && hour >= EARLIEST_HOUR;
        boolean telling = hour > 12 || (padded && hour >= EARLIEST_HOUR);
        boolean marked = colon || (telling && (form == Form.DOTTED || form == Form.WORDED));
        return minute < 60 && (half != NO_HALF || form == Form.TERSE || (marked && hour <= 24));
    }

    int minutes() {
        int latest = half == NO_HALF ? (form == Form.COLON ? 47 : 24) : half == 0 ? 12 : 23;
        Unclear.unless(form != Form.ORDINAL && minute < 60 && hour <= latest, "a number is no time of day");
        return half == NO_HALF || hour > 12 ? 60 * hour + minute : 60 * (hour % 12) + half + minute;
    }

    /** From this time to a later one. {@code fullClock} is whether the text is known to count 24 hours. */
    Span until(Clock end, boolean fullClock) {
        int opens = minutes();
        int closes = end.minutes();
        Unclear.unless(opens < Span.DAY, "it opens after the end of the day");
        if (half == NO_HALF && end.half != NO_HALF && hour >= 1 && hour <= 12) {
            // "5-8 PM" begins after noon, and "9-5 PM" before. Of "9-2 AM" nothing is known.
            int borrowed = with(end.half).minutes();
            boolean sameHalf = !padded || end.half == 0 || hour < EARLIEST_HOUR || end.padded;
            boolean clear = borrowed < closes ? sameHalf : end.half == NOON && borrowed > closes;
            Unclear.unless(clear, "it is not clear whether it opens before or after noon");
            return Span.of(borrowed < closes ? borrowed : with(0).minutes(), closes);
        }
        if (half != NO_HALF && end.half == NO_HALF) {
            return Span.of(opens, end.after(opens));
        }
        if (closes <= opens && (fullClock || (half != NO_HALF && end.half == 0 && closes < opens))) {
            return new Span(opens, closes + Span.DAY);
        }
        // "9-1" means the afternoon more often than the night, and "1-5" is hardly the small hours.
        boolean afternoon = !end.padded && end.hour >= 1 && end.hour <= 9 && closes < opens && opens <= NOON + 59;
        boolean smallHours = !padded && hour >= 1 && hour < EARLIEST_HOUR;
        Unclear.unless(fullClock || end.half != NO_HALF || !(afternoon || smallHours), NO_HALVES);
        Span span = Span.of(opens, closes);
        // 01.05-15.10 is two dates, and 2020-2025 two years.
        boolean doubtful = (form == Form.DOTTED || form == Form.PACKED) && half == NO_HALF;
        boolean round = minute % 5 == 0 && span.closes() % 5 == 0 && span.closes() - opens >= SHORTEST_DOUBTFUL_SPAN;
        Unclear.unless(!doubtful || (round && (opens == 0 || hour >= EARLIEST_HOUR)), "its numbers may be dates");
        return span;
    }

    /** This time as another closing of a span. With no AM or PM, it must be clearly nearer to the usual closing in one half of the day. */
    int insteadOfClosing(Span usual) {
        if (half != NO_HALF || padded || hour < 1 || hour > 12) {
            return minutes();
        }
        int early = after(usual.opens());
        int toEarly = Math.abs(early - usual.closes());
        int toLate = Math.abs(early + NOON - usual.closes());
        Unclear.unless(toEarly >= 2 * toLate || toLate >= 2 * toEarly, "a closing time needs AM or PM");
        return toEarly < toLate ? early : early + NOON;
    }

    /** The minutes from this time to a closing. With no AM or PM, 5 is the last five o'clock before it. */
    int before(Span span) {
        boolean eitherHalf = half == NO_HALF && !padded && hour <= 12;
        Unclear.unless(!eitherHalf || minutes() <= span.opens() || minutes() + NOON >= span.closes(), NO_HALVES);
        Unclear.unless(!eitherHalf || hour > 2, "a last admission may be a time of day or a length of time");
        return Math.floorMod(span.closes() - minutes(), eitherHalf ? NOON : Span.DAY);
    }

    /** This time as the closing after an opening. With no AM or PM, 5 is the next five o'clock. */
    private int after(int opens) {
        int closes = minutes();
        if (half == NO_HALF && hour >= 1 && hour <= 12) {
            closes %= NOON;
            while (closes <= opens) {
                closes += NOON;
            }
        }
        return closes;
    }
}
