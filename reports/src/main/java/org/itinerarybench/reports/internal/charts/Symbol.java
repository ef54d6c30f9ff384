package org.itinerarybench.reports.internal.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker with its own shape and size. Shapes tell series apart in grey. */
public final class Symbol extends Marker {
    /** The outlines, in the order in which algorithms get them. */
    public enum Form {
        CIRCLE(new Ellipse2D.Double(-1, -1, 2, 2)),
        SQUARE(star(4, 45, 1.25, 1.25)),
        TRIANGLE(star(3, -90, 1.35, 1.35)),
        DIAMOND(star(4, 0, 1.3, 1.3)),
        WEDGE(star(3, 90, 1.35, 1.35)),
        STAR(star(5, -90, 1.5, 0.65)),
        PLUS(star(4, 0, 1.6, 0.55)),
        CROSS(star(4, 45, 1.6, 0.55)),
        LEFT(star(3, 180, 1.35, 1.35)),
        RIGHT(star(3, 0, 1.35, 1.35)),
        BOWTIE(polygon(-1.1, -1.1, 1.1, 1.1, 1.1, -1.1, -1.1, 1.1)),
        HOURGLASS(polygon(-1.1, -1.1, 1.1, 1.1, -1.1, 1.1, 1.1, -1.1)),
        BAR(new Rectangle2D.Double(-0.15, -1, 0.3, 2));

        @SuppressWarnings("ImmutableEnumChecker") // It is only ever copied.
        private final Shape outline;

        Form(Shape outline) {
            this.outline = outline;
        }
    }

    /** Filled, hollow or dotted: how variants of one algorithm differ. */
    public enum Fill {
        SOLID,
        HOLLOW,
        DOTTED
    }

    private final Form form;
    private final Fill fill;
    private final double radius;

    public Symbol(Form form, Fill fill, double radius) {
        this.form = form;
        this.fill = fill;
        this.radius = radius;
    }

    public Symbol sized(double newRadius) {
        return new Symbol(form, fill, newRadius);
    }

    @Override
    public void paint(Graphics2D g, double x, double y, int ignoredSize) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.scale(radius, radius);
        Shape shape = place.createTransformedShape(form.outline);
        if (fill == Fill.SOLID) {
            g.fill(shape);
            return;
        }
        Color colour = g.getColor();
        g.setColor(Color.WHITE);
        g.fill(shape);
        g.setColor(colour);
        g.setStroke(Look.stroke(0.7));
        g.draw(shape);
        if (fill == Fill.DOTTED) {
            g.fill(new Rectangle2D.Double(x - radius / 3, y - radius / 3, radius / 1.5, radius / 1.5));
        }
    }

    /** A regular polygon if the two radii are equal. */
    private static Shape star(int points, double degrees, double outer, double inner) {
        int corners = outer == inner ? points : 2 * points;
        double[] xy = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(degrees + 360.0 * i / corners);
            xy[2 * i] = (i % 2 == 0 ? outer : inner) * Math.cos(angle);
            xy[2 * i + 1] = (i % 2 == 0 ? outer : inner) * Math.sin(angle);
        }
        return polygon(xy);
    }

    private static Shape polygon(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        path.closePath();
        return path;
    }
}
