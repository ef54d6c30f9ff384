package org.itinerarybench.reports.internal.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * The colour and marker of one series. Variants of one algorithm share a colour, so each has a kind of line.
 *
 * @param label what its marks are called when a reader points at them
 */
public record Look(Color colour, Symbol symbol, int variant, String label) {
    public static final Color INK = new Color(0x222222);
    public static final Color GREY = new Color(0x888888);
    public static final Color GRID = new Color(0xE4E4E4);

    static final int FORMS = 12;

    /** Okabe and Ito's colours without the yellow, and a dark one of Paul Tol's muted scheme. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x000000, 0x56B4E9, 0x882255);

    private static final float[][] DASHES = {
        {}, {4, 1.6f}, {1, 1.3f}, {5, 1.3f, 1, 1.3f}, {2.3f, 2.8f}, {5, 1.2f, 1, 1.2f, 1, 1.2f}, {9, 2}, {1, 3.2f}
    };

    private static final double RADIUS = 2.4;

    public Look(Color colour, Symbol symbol) {
        this(colour, symbol, 0, "");
    }

    /** Look number {@code index}. Colours and forms recur. */
    public static Look of(int index, int variant) {
        Symbol.Fill[] fills = Symbol.Fill.values();
        Symbol.Form form = List.of(Symbol.Form.values()).get(index % FORMS);
        double radius = RADIUS * Math.pow(1.3, (double) Math.floorDiv(variant, fills.length) % 3);
        Symbol symbol = new Symbol(form, fills[variant % fills.length], radius);
        return new Look(new Color(COLOURS.get(index % COLOURS.size())), symbol, variant, "");
    }

    public static Look plain(Color colour, Symbol.Form form, double radius) {
        return new Look(colour, new Symbol(form, Symbol.Fill.SOLID, radius));
    }

    public Look sized(double radius) {
        return new Look(colour, symbol.sized(radius), variant, label);
    }

    Look as(String name, Color other) {
        return new Look(other, symbol, variant, name);
    }

    public Color faded(double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    BasicStroke line() {
        return stroke(0.9, DASHES[variant % DASHES.length]);
    }

    /** A line's stroke; solid without dashes. */
    static BasicStroke stroke(double width, float... dashes) {
        float[] pattern = dashes.length == 0 ? null : dashes;
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, pattern, 0);
    }
}
