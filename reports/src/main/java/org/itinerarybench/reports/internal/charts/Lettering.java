package org.itinerarybench.reports.internal.charts;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.inputs.BadInputException;

/** Measures, wraps and draws text. */
public final class Lettering {
    static final double LINE = 8.5;

    private static final double SIZE = 7;
    /** Text is measured large, because widths at small sizes are rounded. */
    private static final Font RULER = new Font(Font.SANS_SERIF, Font.PLAIN, 100);

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final int MAX_LINES = 8;
    private static final int LONG_LABEL = 70;
    private static final int AROUND = 14;

    private Lettering() {}

    /** Fails clearly on a machine that cannot draw text. */
    public static void requireFonts() {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        try {
            width("x");
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new BadInputException(
                    "Charts need fontconfig and a font, and Java finds none here. Install them (on Debian: apt-get install fontconfig"
                            + " fonts-dejavu-core), or give --no-report and draw the report on another machine.",
                    e);
        }
    }

    static double width(String text) {
        return RULER.getStringBounds(text, CONTEXT).getWidth() * SIZE / RULER.getSize();
    }

    /** Draws a line centred on {@code y}. It starts at {@code x} if {@code anchor} is 0, and ends there if it is 1. */
    static void draw(Graphics2D g, String text, double x, double y, double anchor) {
        if (!text.isBlank()) {
            g.setFont(RULER.deriveFont((float) SIZE));
            g.setColor(Look.INK);
            g.drawString(text, (float) (x - anchor * width(text)), (float) (y + 0.35 * SIZE));
        }
    }

    /** Shortens long labels, keeping their ends and the places where each differs from the others. */
    static List<String> toldApart(List<String> labels) {
        return labels.stream()
                .map(label -> {
                    if (label.length() <= LONG_LABEL) {
                        return label;
                    }
                    BitSet kept = new BitSet();
                    kept.set(0, AROUND);
                    kept.set(label.length() - AROUND, label.length());
                    labels.stream()
                            .mapToInt(other -> Arrays.mismatch(label.toCharArray(), other.toCharArray()))
                            .filter(at -> at >= 0)
                            .forEach(at -> kept.set(Math.max(0, at - AROUND), Math.min(label.length(), at + AROUND)));
                    return IntStream.range(0, label.length())
                            .mapToObj(at -> kept.get(at) ? label.substring(at, at + 1) : kept.get(at - 1) ? "…" : "")
                            .collect(joining())
                            .replaceAll("\\p{Cs}", "");
                })
                .toList();
    }

    /** Breaks text into lines, after a space or punctuation if it can. A very long text loses its middle. */
    static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String rest = text.length() > 600 ? text.substring(0, 300) + text.substring(text.length() - 300) : text;
        while (width(rest) > width) {
            int fits = 1;
            while (width(rest.substring(0, fits + 1)) <= width) {
                fits++;
            }
            int end = fits;
            while (end > fits / 2 && " :,._-/".indexOf(rest.charAt(end - 1)) < 0) {
                end--;
            }
            end = end > fits / 2 ? end : fits;
            end += Character.isHighSurrogate(rest.charAt(end - 1)) ? 1 : 0;
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        if (lines.size() > MAX_LINES) {
            lines.subList(2, lines.size() - 2).clear();
            lines.add(2, "…");
        }
        return lines;
    }
}
