package org.itinerarybench.reports.internal.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.tables.Formulas;

/** Measures, wraps and draws text. */
final class Lettering {
    static final double LINE = 8.5;

    static final double SIZE = 7;
    /** Text is measured large, because widths at small sizes are rounded. */
    private static final float RULER = 100;

    /** It draws on all of the machine's fonts, for a script that the typeface lacks. */
    private static final Font FALLBACK = new Font(Font.SANS_SERIF, Font.PLAIN, (int) RULER);

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    /** Longer text is no label, and would fill the figure. */
    private static final int MAX_LENGTH = 1000;

    /** Where a line may end, the best places first: between words, after a mark, between a name's humps, and anywhere. */
    private static final List<Pattern> JOINTS = Stream.of(
                    "(?<= )", "(?<=[:,=/])|(?<=[._-])(?=\\p{L})", "(?<=\\p{Ll})(?=\\p{Lu})", "\\b{g}")
            .map(Pattern::compile)
            .toList();

    /** Many fonts lack the small digits of a formula, which must not take the rest of a label out of its font. */
    private static final Pattern SCRIPTS = Pattern.compile("(?=[⁰-₋])|(?<=[⁰-₋])");

    final Typeface typeface;
    private final Font ruler;
    private final Formulas formulas;

    /** {@code font} is a name or a file, or empty for the default. */
    Lettering(String font, Formulas formulas) {
        this.formulas = formulas;
        requireFonts();
        this.typeface = Typeface.of(font);
        this.ruler = typeface.font().deriveFont(RULER);
    }

    /** Fails clearly on a machine that cannot draw text. */
    private static void requireFonts() {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        try {
            FALLBACK.getStringBounds("x", CONTEXT);
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new BadInputException(
                    "Charts need fontconfig and a font, and Java finds none here. Install them (on Debian: apt-get install fontconfig"
                            + " fonts-dejavu-core), or give --no-report and draw the report on another machine.",
                    e);
        }
    }

    private Font fontFor(String text) {
        return ruler.canDisplayUpTo(text) < 0 ? ruler : FALLBACK;
    }

    double width(String text) {
        ToDoubleFunction<String> width =
                run -> fontFor(run).getStringBounds(run, CONTEXT).getWidth();
        return SCRIPTS.splitAsStream(text).mapToDouble(width).sum() * SIZE / RULER;
    }

    /** Draws a line centred on {@code y}. It starts at {@code x} if {@code anchor} is 0, and ends there if it is 1. */
    void draw(Graphics2D g, String text, double x, double y, double anchor) {
        double at = x - anchor * width(text);
        for (String run : text.isBlank() ? new String[0] : SCRIPTS.split(text, 0)) {
            g.setFont(fontFor(run).deriveFont((float) SIZE));
            g.setColor(Look.INK);
            g.drawString(run, (float) at, (float) (y + 0.35 * SIZE));
            at += width(run);
        }
    }

    double widest(Stream<String> lines) {
        return lines.mapToDouble(this::width).max().orElse(0);
    }

    /** Whether it can be wrapped to this width between its words. */
    boolean fits(String text, double width) {
        return widest(JOINTS.get(0).splitAsStream(formulas.plain(text)).map(String::strip)) <= width;
    }

    /** Breaks text into lines. A word is broken only if no line could hold it. */
    List<String> wrap(String label, double width) {
        String text = formulas.plain(label);
        int end = text.length() - MAX_LENGTH / 2;
        List<String> lines = new ArrayList<>(List.of(""));
        String kept = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH / 2) + "…" + text.substring(end) : text;
        append(kept.replaceAll("\\p{Cs}", ""), width, 0, lines);
        return lines.stream().map(String::strip).toList();
    }

    private void append(String piece, double width, int joint, List<String> lines) {
        String longer = lines.get(lines.size() - 1) + piece;
        if (width(longer.strip()) <= width) {
            lines.set(lines.size() - 1, longer);
        } else if (joint == JOINTS.size() || (joint > 0 && width(piece.strip()) <= width)) {
            lines.add(piece);
        } else {
            JOINTS.get(joint).splitAsStream(piece).forEach(part -> append(part, width, joint + 1, lines));
        }
    }
}
