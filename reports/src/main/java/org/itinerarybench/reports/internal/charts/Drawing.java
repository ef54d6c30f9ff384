package org.itinerarybench.reports.internal.charts;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.itinerarybench.inputs.internal.Lists;
import org.w3c.dom.Element;

/** Plots stacked into one picture, and its file formats. Not thread-safe. */
public final class Drawing {
    private static final double PIXELS_PER_POINT = 300 / 72.0;

    /** Whether the author's limits leave values out. */
    public final boolean cutsOff;

    private final List<PlotFrame> frames;
    private final Layout layout;
    private final int width;
    private final int height;

    /** {@code name} is the figure's, as a style knows it. */
    public Drawing(String name, List<Plot> plots, Layout layout) {
        this.layout = layout;
        this.width = layout.width;
        layout.rescale(name, plots);
        this.cutsOff = plots.stream().anyMatch(Plot::cutsOff);
        List<PlotFrame> natural = frames(plots, 1);
        // Each plot's height is rounded, by less than a point.
        double spare = layout.style.height / layout.zoom - totalHeight(natural) - plots.size();
        double stretch = 1 + spare / StatUtils.sum(Lists.doubles(natural, frame -> frame.stretchable));
        this.frames = layout.style.height == 0 ? natural : frames(plots, stretch);
        this.height = (int) Math.ceil(Math.max(layout.style.height, layout.zoom * totalHeight(frames)) - 1e-6);
    }

    private List<PlotFrame> frames(List<Plot> plots, double stretch) {
        Lettering lettering = layout.lettering;
        int room = layout.room();
        boolean above = plots.stream().anyMatch(plot -> PlotFrame.needsLabelsAbove(plot, lettering, room));
        int left = Collections.max(Lists.map(plots, own -> PlotFrame.leftMargin(own, lettering, room, above, stretch)));
        return Lists.map(plots, plot -> new PlotFrame(plot, lettering, left, room, above, stretch));
    }

    private static double totalHeight(List<PlotFrame> frames) {
        return frames.stream().mapToDouble(PlotFrame::totalHeight).sum();
    }

    /** In shares of the picture, from its top left corner. */
    public List<Tip> tips() {
        List<Tip> tips = new ArrayList<>();
        double zoom = layout.zoom;
        for (int i = 0; i < frames.size(); i++) {
            double top = totalHeight(frames.subList(0, i));
            frames.get(i)
                    .tips()
                    .forEach(tip -> tips.add(tip.at(zoom * tip.x() / width, zoom * (top + tip.y()) / height)));
        }
        return tips;
    }

    /** At 300 dots per inch. */
    public byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(
                (int) (width * PIXELS_PER_POINT), (int) (height * PIXELS_PER_POINT), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        paint(g);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** Text stays text, so that a viewer can use its own fonts for any script. */
    public String svg() throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML support is missing", e);
        }
        context.setComment(null);
        context.setPrecision(2);
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        paint(g);
        Element root = g.getRoot();
        root.setAttribute("width", width + "pt");
        root.setAttribute("height", height + "pt");
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        StringWriter text = new StringWriter();
        g.stream(root, text, false, false);
        return text.toString()
                .replaceAll("\\s*\\R\\s*", " ")
                .replaceAll("(<[^>]* font-family=\"[^\"]*)", "$1,Arial,Helvetica,sans-serif");
    }

    /** With the used part of its font embedded. */
    public byte[] pdf() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
            g.setFontTextDrawer(layout.lettering.typeface.embedIn(document));
            paint(g);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            // pdflatex warns of versions above its own, and compressed object streams would make this 1.6.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private void paint(Graphics2D g) {
        g.setColor(Color.WHITE);
        g.fill(new Rectangle2D.Double(0, 0, width, height));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(layout.zoom, layout.zoom);
        frames.forEach(frame -> frame.paint(g));
        g.dispose();
    }
}
