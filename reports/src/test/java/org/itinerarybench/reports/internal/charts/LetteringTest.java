package org.itinerarybench.reports.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.Style;
import org.junit.jupiter.api.Test;

class LetteringTest {
    private final Layout layout = new Layout(ReportChoices.NONE, new Style());
    private final Lettering lettering = layout.lettering;

    @Test
    void aLabelLosesNothingAndBreaksOnlyBetweenWordsThatFit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> words = random.ints(1 + random.nextInt(12), 1, 8)
                    .mapToObj(size -> "aB.=".repeat(size))
                    .toList();
            String label = String.join(" ", words);
            double width = lettering.widest(words.stream()) + random.nextInt(60);
            List<String> lines = lettering.wrap(label, width);
            assertThat(String.join(" ", lines)).isEqualTo(label);
            assertThat(lettering.widest(lines.stream())).isLessThanOrEqualTo(width);
        }
    }

    @Test
    void aNameThatNoLineHoldsBreaksAtItsJoints() {
        assertThat(lettering.wrap("OrderBook.matchLimitOrders", lettering.width("matchLimitOrders")))
                .containsExactly("OrderBook.", "matchLimitOrders");
    }

    @Test
    void aRowsLongNameStaysWhole() throws IOException {
        String name = "matchLimitOrdersAgainstTheWholeBook";
        Plot plot = Plot.ofRows(Axis.linear("ms", DoubleStream.of(0, 1)), List.of(name + " depth=10"));
        assertThat(new Drawing("", List.of(plot), layout).svg()).contains(name + " depth=10");
    }

    @Test
    void aPdfEmbedsItsFontAndItsTextCanBeSearched() throws IOException {
        Plot plot = Plot.ofRows(Axis.linear("Mean fitness", DoubleStream.of(0, 1)), List.of("α-shuffle", "東京"));

        try (PDDocument pdf = Loader.loadPDF(new Drawing("", List.of(plot), layout).pdf())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Mean fitness", "α-shuffle");
            assertThat(pdf.getDocument().getXrefTable().keySet().stream()
                            .map(key -> pdf.getDocument().getObjectFromPool(key).getObject()))
                    .filteredOn(part -> part instanceof COSDictionary own && own.containsKey(COSName.FONT_NAME))
                    .singleElement()
                    .matches(font -> ((COSDictionary) font).containsKey(COSName.FONT_FILE2));
        }
    }
}
