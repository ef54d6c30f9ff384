package org.itinerarybench.reports.internal.compare;

import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * One measure of one benchmark, new against old.
 *
 * @param ratio new over old, with an interval that is corrected for the number of comparisons
 * @param note what the verdict rests on, or what to do about it
 */
public record Comparison(
        Aspect aspect,
        Verdict verdict,
        Estimate ratio,
        double oldValue,
        double newValue,
        String unit,
        double threshold,
        String note,
        Explanation explanation,
        Basis basis) {
    /** Which forks a verdict on time rests on. */
    public enum Basis {
        UNSTATED,
        TURNS,
        PLAIN,
        /** None: the change cannot reach the benchmark, so it was passed over. */
        REACH
    }

    public Comparison(
            Aspect aspect,
            Verdict verdict,
            Estimate ratio,
            double oldValue,
            double newValue,
            String unit,
            double threshold,
            String note) {
        this(aspect, verdict, ratio, oldValue, newValue, unit, threshold, note, Explanation.NONE, Basis.UNSTATED);
    }

    /** A verdict without numbers. */
    public static Comparison bare(Factors factors, Measure measure, Verdict verdict, String note) {
        return new Comparison(
                new Aspect(factors, measure), verdict, Estimate.NONE, Double.NaN, Double.NaN, "", Double.NaN, note);
    }

    /** Whether it is unchanged without having been measured. */
    public boolean passedOver() {
        return basis == Basis.REACH;
    }

    public Factors factors() {
        return aspect.factors();
    }

    public Measure measure() {
        return aspect.measure();
    }

    public String name() {
        return factors().describe();
    }

    public String metric() {
        return measure().word();
    }

    Comparison noting(String more) {
        return judged(verdict, (note + " " + more).strip());
    }

    Comparison judged(Verdict other, String reason) {
        return new Comparison(aspect, other, ratio, oldValue, newValue, unit, threshold, reason, explanation, basis);
    }

    /** Whether this change is surely the greater, by more than the threshold. */
    boolean isBeyond(Comparison other) {
        double margin = 1 + threshold;
        return ratio.value() > 1
                ? sure(ratio.low()) > margin * other.sure(other.ratio.high())
                : margin * sure(ratio.high()) < other.sure(other.ratio.low());
    }

    private double sure(double bound) {
        return Double.isNaN(bound) ? ratio.value() : bound;
    }

    boolean hasExplanation() {
        return !explanation.equals(Explanation.NONE);
    }

    Comparison explained(Explanation where) {
        return new Comparison(aspect, verdict, ratio, oldValue, newValue, unit, threshold, note, where, basis);
    }

    Comparison restingOn(Basis forks) {
        return new Comparison(aspect, verdict, ratio, oldValue, newValue, unit, threshold, note, explanation, forks);
    }
}
