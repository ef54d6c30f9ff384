package org.itinerarybench.reports.internal.charts;

/** What a reader sees on pointing at a mark, and the address that it leads to, if any. */
public record Tip(double x, double y, String text, String link) {
    Tip at(double otherX, double otherY) {
        return new Tip(otherX, otherY, text, link);
    }
}
