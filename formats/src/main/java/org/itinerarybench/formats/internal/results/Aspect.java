package org.itinerarybench.formats.internal.results;

/** One measure of one benchmark: what a verdict or a series is about. */
public record Aspect(Factors factors, Measure measure) {
    public boolean judged() {
        return measure.appliesTo(factors);
    }

    public boolean exact() {
        return measure.exactFor(factors);
    }

    /** Such as "time of shop.Cart.total (avgt)". */
    public String describe() {
        return measure.word() + " of " + factors.describe();
    }
}
