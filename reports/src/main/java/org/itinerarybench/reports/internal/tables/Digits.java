package org.itinerarybench.reports.internal.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers for people, the same under every locale. */
public final class Digits {
    /** What stands where there is no number. */
    public static final String NONE = "n/a";

    private static final int MAX_DECIMALS = 9;

    /** With an exponent where the digits would be mostly zeros, or more than a number holds. */
    public static String fixed(double value, int decimals) {
        boolean tiny = decimals > MAX_DECIMALS && value != 0 && Math.abs(value) < 1e-6;
        if (!Double.isFinite(value) || tiny || Math.abs(value) >= (decimals < 2 ? 1e15 : 1e9)) {
            return scientific(value, 4);
        }
        return BigDecimal.valueOf(value)
                .setScale(Math.min(decimals, MAX_DECIMALS), RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** At least this many significant digits, and every digit before the point. */
    public static String significant(double value, int digits) {
        boolean far = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15);
        return far ? scientific(value, digits) : fixed(value, decimals(value, digits));
    }

    private static String scientific(double value, int digits) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", value) : NONE;
    }

    /** Five significant digits, without zeros at the end. */
    public static String brief(double value) {
        return significant(value, 5).replaceFirst("(\\.\\d*?[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1");
    }

    /** The decimals that give a value this many significant digits. */
    public static int decimals(double value, int digits) {
        return value == 0 || !Double.isFinite(value)
                ? 0
                : (int) Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
    }

    public static String p(double p) {
        return p < 0.001 ? "<0.001" : fixed(p, 3);
    }

    /** Such as "1 run" and "30 runs". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "30 runs" or "12 to 30 runs". */
    public static String counts(IntStream numbers, String noun) {
        IntSummaryStatistics range = numbers.summaryStatistics();
        return range.getCount() == 0
                ? count(0, noun)
                : (range.getMin() == range.getMax() ? "" : range.getMin() + " to ") + count(range.getMax(), noun);
    }
}
