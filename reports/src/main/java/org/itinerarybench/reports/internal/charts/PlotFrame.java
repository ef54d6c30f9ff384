package org.itinerarybench.reports.internal.charts;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays out and paints one plot with its ticks, titles, row labels and legend, so that no text overprints. */
final class PlotFrame {
    private static final double PAD = 3;
    private static final int RIGHT = 8;
    private static final double LABEL_SHARE = 0.44;
    private static final double KEY_WIDTH = 13;

    private final Plot plot;
    private final Lettering lettering;
    private final int left;
    private final int width;
    private final int height;
    /** The part of that which follows the stretch, before rounding. */
    final double stretchable;

    /** How far the rows move down to make room for the first label over them. */
    private final int drop;

    private final List<String> title;
    private final List<String> xTitle;
    private final List<List<Plot.Key>> legendLines = new ArrayList<>();

    /** Whether the labels of rows stand over them, since some word is too long for the margin. */
    private final boolean labelsAbove;

    private final List<List<String>> rowLabels;
    private final int fullWidth;

    /** {@code stretch} makes the plot so many times as high, as far as its text allows. */
    PlotFrame(Plot plot, Lettering lettering, int left, int fullWidth, boolean labelsAbove, double stretch) {
        this.lettering = lettering;
        this.labelsAbove = labelsAbove;
        this.fullWidth = fullWidth;
        this.plot = plot;
        this.left = left;
        this.width = fullWidth - left - RIGHT;
        double room = labelsAbove ? width - 2 * PAD : LABEL_SHARE * fullWidth;
        this.rowLabels =
                plot.rows.stream().map(label -> lettering.wrap(label, room)).toList();
        double text = rowLabels.stream().mapToInt(List::size).max().orElse(0) * Lettering.LINE + (labelsAbove ? 9 : 0);
        double row = Math.max(text, stretch * (text + (labelsAbove ? 0 : 4.5)));
        double scaled = width * (plot.y.high() - plot.y.low()) / (plot.x.high() - plot.x.low());
        this.drop = labelsAbove && !plot.rows.isEmpty() ? (int) (row / 2 - 5) : 0;
        double rowless = plot.equalScales ? scaled : plot.heightAt(stretch);
        this.stretchable = plot.rows.isEmpty() ? rowless : (plot.rows.size() + 0.2) * row;
        this.height = drop + (int) stretchable;
        this.title = plot.title.isEmpty() ? List.of() : lettering.wrap(plot.title, fullWidth - 2 * PAD);
        this.xTitle = plot.x.heading().isEmpty() ? List.of() : lettering.wrap(plot.x.heading(), fullWidth - 2 * PAD);
        double used = fullWidth;
        for (Plot.Key key : plot.legend) {
            if (used + keyWidth(key) > fullWidth) {
                legendLines.add(new ArrayList<>());
                used = 0;
            }
            legendLines.get(legendLines.size() - 1).add(key);
            used += keyWidth(key);
        }
    }

    /** The room that a plot needs to its left. */
    static int leftMargin(Plot plot, Lettering lettering, int fullWidth, boolean labelsAbove, double stretch) {
        if (plot.bare() || (labelsAbove && !plot.rows.isEmpty())) {
            return RIGHT;
        }
        Stream<String> rows =
                plot.rows.stream().flatMap(label -> lettering.wrap(label, LABEL_SHARE * fullWidth).stream());
        Stream<String> ticks = plot.y.ticks().stream().map(Axis.Tick::label);
        int titleLines = plot.rows.isEmpty()
                ? lettering.wrap(plot.y.heading(), (int) plot.heightAt(stretch)).size()
                : 0;
        return (int) (3 * PAD + Lettering.LINE * titleLines + lettering.widest(Stream.concat(rows, ticks)));
    }

    static boolean needsLabelsAbove(Plot plot, Lettering lettering, int fullWidth) {
        return !plot.rows.stream().allMatch(label -> lettering.fits(label, LABEL_SHARE * fullWidth));
    }

    double totalHeight() {
        double legend = legendLines.stream().mapToDouble(this::lineHeight).sum();
        return title.size() * Lettering.LINE + (plot.bare() ? height + 2 * PAD : legendTop() + legend + PAD);
    }

    /** Those that lie within the axes, in points from its top left corner. */
    Stream<Tip> tips() {
        return plot.tips.stream()
                .map(tip -> tip.at(plot.across(tip.x()), plot.up(tip.y())))
                .filter(tip -> Math.abs(tip.x() - 0.5) < 0.501 && Math.abs(tip.y() - 0.5) < 0.501)
                .map(tip -> tip.at(left + width * tip.x(), title.size() * Lettering.LINE + yOf(tip.y())));
    }

    /** Leaves the origin under the plot, for the next. */
    void paint(Graphics2D g) {
        double top = title.size() * Lettering.LINE;
        paintLines(g, title, centre(title), top / 2 + 1, 0.5);
        g.translate(0, top);
        Graphics2D area = (Graphics2D) g.create();
        area.translate(left, PAD + drop);
        Marks.paint(plot, area, width, height - drop);
        area.dispose();
        for (Plot.Label label : plot.labels) {
            paintLines(
                    g, label.lines(), left + width * plot.across(label.x()), yOf(plot.up(label.y())), label.anchor());
        }
        if (!plot.bare()) {
            g.setColor(Look.GREY);
            g.setStroke(Look.stroke(0.5));
            g.draw(new Rectangle2D.Double(left, PAD, width, height));
            paintBottomAxis(g);
            paintLeftAxis(g);
            paintNotes(g);
            paintLegend(g);
        }
        g.translate(0, totalHeight() - top);
    }

    private void paintBottomAxis(Graphics2D g) {
        double free = 0;
        for (Axis.Tick tick : plot.x.ticks()) {
            double labelWidth = lettering.width(tick.label());
            double start = Math.min(
                    Math.max(0, left + width * plot.x.share(tick.position()) - labelWidth / 2),
                    fullWidth - labelWidth - 0.5);
            if (start >= free) {
                lettering.draw(g, tick.label(), start, PAD + height + 7, 0);
                free = start + labelWidth + PAD;
            }
        }
        paintLines(g, xTitle, centre(xTitle), PAD + height + 17 + (xTitle.size() - 1) * Lettering.LINE / 2, 0.5);
    }

    /** The middle of the plot, or as near to it as these lines fit. */
    private double centre(List<String> lines) {
        return Math.min(left + width / 2.0, fullWidth - PAD - lettering.widest(lines.stream()) / 2);
    }

    private void paintLeftAxis(Graphics2D g) {
        plot.y
                .ticks()
                .forEach(tick -> lettering.draw(g, tick.label(), left - PAD, yOf(plot.y.share(tick.position())), 1));
        for (int row = 0; row < plot.rows.size(); row++) {
            double raised = labelsAbove ? 3 + rowLabels.get(row).size() * Lettering.LINE / 2 : 0;
            paintLines(g, rowLabels.get(row), labelsAbove ? left + PAD : PAD, yOf(plot.y.share(-row)) - raised, 0);
        }
        Graphics2D turned = (Graphics2D) g.create();
        turned.rotate(-Math.PI / 2);
        List<String> yTitle = lettering.wrap(plot.y.heading(), plot.equalScales ? plot.height : height);
        paintLines(turned, yTitle, -yOf(0.5), 1 + yTitle.size() * Lettering.LINE / 2, 0.5);
        turned.dispose();
    }

    private void paintNotes(Graphics2D g) {
        Rectangle2D area = new Rectangle2D.Double(left, PAD, width, height);
        List<Rectangle2D> taken = new ArrayList<>();
        int gap = plot.rows.isEmpty() ? 3 : 8;
        plot.notes.forEach(note -> taken.add(
                new Rectangle2D.Double(left + width * plot.across(note.x()) - 2, yOf(plot.up(note.y())) - 2, 4, 4)));
        for (Plot.Note note : plot.notes) {
            double textWidth = lettering.width(note.text());
            for (int side = 0; side < 6; side++) {
                double x = left + width * plot.across(note.x()) + (side % 2 == 0 ? gap : -gap - textWidth);
                double y = yOf(plot.up(note.y())) - 3.5 + (plot.rows.isEmpty() ? new int[] {-5, 5, 0}[side / 2] : 0);
                Rectangle2D box = new Rectangle2D.Double(x, y, textWidth, 7);
                if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    taken.add(box);
                    lettering.draw(g, note.text(), x, box.getCenterY(), 0);
                    break;
                }
            }
        }
    }

    private void paintLegend(Graphics2D g) {
        double top = legendTop();
        for (List<Plot.Key> line : legendLines) {
            double x = (fullWidth - line.stream().mapToDouble(this::keyWidth).sum()) / 2 + PAD;
            double y = top + lineHeight(line) / 2;
            for (Plot.Key key : line) {
                Look look = key.look();
                if (look == null) {
                    g.setColor(Look.INK);
                    g.setStroke(Look.stroke(0.7, 2, 2));
                    g.draw(new Line2D.Double(x, y, x + 10, y));
                } else {
                    g.setColor(look.colour());
                    if (plot.dashedSeries) {
                        g.setStroke(look.line());
                        g.draw(new Line2D.Double(x, y, x + keyIndent() - 9, y));
                    }
                    look.symbol().paint(g, x + keyIndent() - 7, y, 0);
                }
                paintLines(g, keyLines(key), x + keyIndent(), y, 0);
                x += keyWidth(key);
            }
            top += lineHeight(line);
        }
    }

    private void paintLines(Graphics2D g, List<String> lines, double x, double middle, double anchor) {
        for (int line = 0; line < lines.size(); line++) {
            lettering.draw(g, lines.get(line), x, middle + (line - (lines.size() - 1) / 2.0) * Lettering.LINE, anchor);
        }
    }

    private double yOf(double share) {
        return PAD + drop + (height - drop) * (1 - share);
    }

    /** A kind of line needs some length to be known by. */
    private double keyIndent() {
        return plot.dashedSeries ? 2 * KEY_WIDTH : KEY_WIDTH;
    }

    private double legendTop() {
        return PAD + height + 14 + xTitle.size() * Lettering.LINE;
    }

    private List<String> keyLines(Plot.Key key) {
        return lettering.wrap(key.label(), fullWidth - keyIndent() - 3 * PAD);
    }

    private double keyWidth(Plot.Key key) {
        return keyIndent() + 2 * PAD + lettering.widest(keyLines(key).stream());
    }

    private double lineHeight(List<Plot.Key> line) {
        int lines = line.stream().mapToInt(key -> keyLines(key).size()).max().orElse(1);
        return 1.5 + Lettering.LINE * lines;
    }
}
