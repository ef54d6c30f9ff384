package org.itinerarybench.reports.internal.tables;

import java.util.function.DoubleFunction;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param text the text, or the number as it is shown
 * @param number the exact number; null for text
 * @param interval the interval as it is shown, or empty
 * @param best whether it is shown in bold
 * @param marked whether it carries the table's significance mark
 */
public record Entry(String text, @Nullable Estimate number, String interval, boolean best, boolean marked) {
    public static Entry of(String text) {
        return new Entry(text, null, "", false, false);
    }

    public static Entry of(double value, int decimals) {
        return of(Estimate.bare(value), decimals);
    }

    public static Entry of(Estimate estimate, int decimals) {
        return of(estimate, value -> Digits.fixed(value, decimals));
    }

    public static Entry of(Estimate estimate, DoubleFunction<String> format) {
        String interval = estimate.hasInterval()
                ? "[" + format.apply(estimate.low()) + ", " + format.apply(estimate.high()) + "]"
                : "";
        return new Entry(format.apply(estimate.value()), estimate, interval, false, false);
    }

    /** With three significant digits, for columns that span orders of magnitude. */
    public static Entry significant(Estimate estimate) {
        return estimate.hasInterval()
                ? of(estimate, Digits.decimals(estimate.value(), 3))
                : of(estimate, value -> Digits.significant(value, 3));
    }

    public Entry flagged(boolean isBest, boolean isMarked) {
        return new Entry(text, number, interval, isBest, isMarked);
    }

    /** The number for sorting, or empty. */
    public String sortKey() {
        return number != null && number.known() ? Float.toString((float) number.value()) : "";
    }

    public boolean numeric() {
        return number != null;
    }

    public boolean ranged() {
        return !interval.isEmpty();
    }
}
