package org.itinerarybench.reports.internal.charts;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.IOUtils;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** A font together with its file, which a PDF needs in order to embed it. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares these.
record Typeface(Font font, byte[] file) {
    /** PDFBox carries it, so figures look the same on every machine. It has the widths of Arial and Helvetica. */
    private static final String BUNDLED = "org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** By a font's name or its file, or the default for an empty text. */
    static Typeface of(String wanted) {
        try (PDDocument trial = new PDDocument()) {
            Typeface found = wanted.isEmpty() ? bundled() : find(wanted);
            found.embedIn(trial);
            return found;
        } catch (IOException | FontFormatException e) {
            throw new BadInputException(
                    "The style's font " + wanted + " cannot be embedded in a PDF: " + e.getMessage()
                            + ". Give a TrueType font (.ttf or .ttc) that allows that.",
                    e);
        }
    }

    private static Typeface bundled() throws IOException, FontFormatException {
        byte[] file = IOUtils.resourceToByteArray(BUNDLED, PDDocument.class.getClassLoader());
        return new Typeface(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file)), file);
    }

    private static Typeface find(String wanted) throws IOException, FontFormatException {
        File given = new File(wanted);
        if (given.isFile()) {
            return new Typeface(Font.createFont(Font.TRUETYPE_FONT, given), Files.readAllBytes(given.toPath()));
        }
        Set<String> families = new TreeSet<>();
        for (URI installed : new FontFileFinder().find()) {
            for (Font font : trueTypeFonts(new File(installed))) {
                if (plain(font.getFontName(Locale.ROOT)).equals(plain(wanted))) {
                    return new Typeface(font, Files.readAllBytes(Path.of(installed)));
                }
                families.add(font.getFamily(Locale.ROOT));
            }
        }
        throw new BadInputException("The style's font " + wanted
                + " is neither a file nor an installed TrueType font. Install it, or give its .ttf file. "
                + Suggestions.choose(wanted, families));
    }

    private static List<Font> trueTypeFonts(File file) {
        try {
            return file.getName().matches("(?i).*\\.tt[fc]") ? List.of(Font.createFonts(file)) : List.of();
        } catch (IOException | FontFormatException e) {
            // A damaged font that nobody asked for.
            return List.of();
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ -]", "").replaceFirst("(regular|book)$", "");
    }

    /** What writes text in this font as text. Any other text becomes outlines. */
    PdfBoxGraphics2DFontTextDrawer embedIn(PDDocument document) throws IOException {
        boolean collection = new String(file, 0, 4, UTF_8).equals("ttcf");
        TrueTypeFont parsed = collection
                ? new TrueTypeCollection(new ByteArrayInputStream(file)).getFontByName(font.getPSName())
                : new TTFParser().parse(new RandomAccessReadBuffer(file));
        // Ligatures would hide words from a search.
        parsed.setEnableGsub(false);
        PdfBoxGraphics2DFontTextDrawer drawer = new PdfBoxGraphics2DFontTextDrawer();
        drawer.registerFont(font.getFontName(), PDType0Font.load(document, parsed, true));
        return drawer;
    }
}
