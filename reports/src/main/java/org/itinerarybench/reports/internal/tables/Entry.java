package org.itinerarybench.reports.internal.tables;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param text the text, or the number as it is shown
 * @param number the exact number; null for text
 * @param interval the interval as it is shown, or empty
 * @param best whether it is shown in bold
 * @param failures the failed runs that the number leaves out
 * @param link a web address for a page, or empty
 */
public record Entry(
        String text, @Nullable Estimate number, String interval, boolean best, Mark mark, int failures, String link) {
    /** What a test found. */
    public enum Mark {
        NONE(""),
        SIGNIFICANT("†"),
        BETTER("‡");

        public final String sign;

        Mark(String sign) {
            this.sign = sign;
        }

        /** A treatment's, against the control or the best estimate. */
        public static Mark of(PairwiseTests tests, int treatment) {
            return tests.behind(treatment) ? SIGNIFICANT : tests.ahead(treatment) ? BETTER : NONE;
        }
    }

    public static Entry of(String text) {
        return new Entry(text, null, "", false, Mark.NONE, 0, "");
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
        return new Entry(format.apply(estimate.value()), estimate, interval, false, Mark.NONE, 0, "");
    }

    /** With three significant digits, for columns that span orders of magnitude. */
    public static Entry significant(Estimate estimate) {
        return estimate.hasInterval()
                ? of(estimate, Digits.decimals(estimate.value(), 3))
                : of(estimate, value -> Digits.significant(value, 3));
    }

    public Entry bold(boolean isBest) {
        return new Entry(text, number, interval, isBest, mark, failures, link);
    }

    public Entry marked(Mark found) {
        return new Entry(text, number, interval, best, found, failures, link);
    }

    public Entry despite(int failedRuns) {
        return new Entry(text, number, interval, best, mark, failedRuns, link);
    }

    public Entry linked(String address) {
        return new Entry(text, number, interval, best, mark, failures, address);
    }

    /** What follows the number. */
    public String signs() {
        return (failures > 0 ? "*" : "") + mark.sign;
    }

    /** The interval behind a space, or nothing. */
    String afterSigns() {
        return interval.isEmpty() ? "" : " " + interval;
    }

    public String withInterval() {
        return text + afterSigns();
    }

    /** The decimals of a plain number, and -1 for anything else. */
    int decimals() {
        return number != null && number.known() && text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text).scale() : -1;
    }

    /** With so many decimals, unless either those or its own are fewer than {@code least}. */
    Entry aligned(int decimals, int least) {
        if (number == null || Math.min(decimals, decimals()) < least) {
            return this;
        }
        return of(number, decimals).bold(best).marked(mark).despite(failures);
    }

    /** The number for sorting, or empty. */
    public String sortKey() {
        return number != null && number.known() ? String.format(Locale.ROOT, "%.10g", number.value()) : "";
    }

    public boolean numeric() {
        return number != null;
    }
}
