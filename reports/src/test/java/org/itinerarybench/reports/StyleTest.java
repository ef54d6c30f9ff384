package org.itinerarybench.reports;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.tables.Formulas;
import org.itinerarybench.reports.internal.tables.LatexText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleTest {
    @TempDir
    Path folder;

    /** Each algorithm is 10% behind the one before it, on two datasets. */
    private Report report(String style, String... algorithms) throws IOException {
        StringBuilder rows = new StringBuilder("dataset,algorithm,fitness\n");
        for (int run = 0; run < 10 * algorithms.length; run++) {
            rows.append("d" + run % 2 + "," + algorithms[run / 10] + ","
                    + (100 - 10 * (run / 10) - (run < 10 ? 0 : run % 3)) + "\n");
        }
        Path file = Files.writeString(folder.resolve("style.yaml"), style);
        return Report.write(
                List.of(Files.writeString(folder.resolve("in.csv"), rows)),
                folder.resolve("out"),
                ReportOptions.DEFAULTS
                        .withChoice("style", List.of(file.toString()))
                        .withChoice("figures", List.of("summary"))
                        .withChoice(
                                "plots",
                                List.of("y=gap series=algorithm panels=dataset name=gaps", "y=gap name=overall")));
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    private List<String> texts(String figure) throws IOException {
        return Pattern.compile("<text[^>]*>([^<]*)")
                .matcher(read("figures/" + figure + ".svg"))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    private Set<String> colours() throws IOException {
        return Pattern.compile("rgb\\([^)]*\\)")
                .matcher(read("figures/gaps.svg"))
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }

    @Test
    void aLabelHasItsColourInEveryReport() throws IOException {
        report("", "mine");
        Set<String> alone = colours();

        report("", "theirs", "ts", "another", "mine");

        assertThat(colours()).containsAll(alone).hasSize(alone.size() + 3);
    }

    @Test
    void itSetsColoursLabelsAndSizes() throws IOException {
        report("""
            font-size: 9pt
            figure-height: 3in
            colours: {mine: '#d55e00', Theirs: '#123'}
            labels: {gap: 'Shortfall (%)', d0: Toronto, other: Theirs}
            """, "mine", "other");

        assertThat(colours()).contains("rgb(213,94,0)", "rgb(17,34,51)");
        assertThat(texts("gaps"))
                .contains("Shortfall (%)", "Toronto", "Theirs", "d1")
                .doesNotContain("d0", "other");
        assertThat(read("figures/gaps.svg")).contains("height=\"216pt\"", "scale(1.28");
        assertThat(read("tables/instances.md")).contains("| Toronto |", "Theirs mean");
        assertThat(folder.resolve("out/tables/quality-d0.csv")).exists();
    }

    @Test
    void limitsThatHideAValueSaySo() throws IOException {
        Report report = report(
                "figures: {'g*': {scale: log, limits: [1, 30]}, overall: {limits: [0, 50]}, typo: {scale: log}}",
                "a",
                "b",
                "c");

        assertThat(texts("gaps")).contains("1", "2", "5", "10", "20").anyMatch(text -> text.endsWith("log scale"));
        assertThat(texts("overall")).contains("50");
        assertThat(read("paper.tex")).containsOnlyOnce("Some values lie beyond the axes");
        assertThat(report.warnings()).last().asString().contains("nothing called \"typo\"");
    }

    @Test
    void aFontFileBesideTheStyleIsEmbedded() throws IOException {
        try (InputStream font =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            Files.copy(font, folder.resolve("own.ttf"));
        }

        report("font: own.ttf", "a");

        try (PDDocument pdf =
                Loader.loadPDF(folder.resolve("out/figures/gaps.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Gap (%");
        }
    }

    @Test
    void anInstalledFontIsFoundByItsName() throws IOException {
        assumeTrue(
                Boolean.getBoolean("tools.required")
                        || new Font("DejaVu Serif", Font.PLAIN, 7).getFamily().equals("DejaVu Serif"),
                "DejaVu Serif is not installed");

        report("font: dejavu serif", "a");

        assertThat(read("figures/gaps.svg")).contains("DejaVu Serif");
        assertThat(Files.readString(folder.resolve("out/figures/gaps.pdf"), StandardCharsets.ISO_8859_1))
                .contains("+DejaVuSerif", "FontFile2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        colors: {a: '#000'}                          | Did you mean "colours"?
        colours: {a: red}                            | as in '#d55e00'
        `colours:\n  a: #d55e00`                     | needs quotes
        font: No Such Font                           | Install it, or give its .ttf file
        font: in.csv.ttf                             | neither a file nor
        font-size: 80pt                              | 4 to 24 points
        font-size: 20                                | raise --figure-width
        figure-height: 2                             | as in 2in
        figures: {a: {scale: ln}}                    | Give log or linear
        figures: {a: {limits: [3, 1]}}               | a lower and a higher number
        figures: {a: {scale: log, limits: [0, 1]}}   | both are above 0
        figures: {a: {limit: [0, 1]}}                | Did you mean "limits"?
        format: 2                                    | from a newer itinerary-bench
        labels: {a: b}                               | give two algorithms one name
        """)
    void aWrongStyleIsRefusedWithItsFix(String style, String fix) {
        assertThatThrownBy(() -> report(style, "a", "b"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fix);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    @Timeout(120)
    void onlyTheAuthorsOwnDollarsAreFormulas() throws IOException, InterruptedException {
        report("labels: {a: 'TS, $\\alpha_{10} \\le 2$', b: 'Ω-Λ at $5 or $6'}", "a", "b", "Outer$Inner$X");

        assertThat(read("tables/quality-d0.tex"))
                .contains(
                        "TS, $\\alpha_{10} \\le 2$",
                        "$\\Omega$-$\\Lambda$ at $\\$$5 or $\\$$6",
                        "Outer$\\$$Inner$\\$$X")
                .doesNotContain("U+");
        assertThat(texts("gaps")).contains("TS, α", "₁", "₀", "≤ 2", "Outer$Inner$X");
        assertThat(Fixtures.typeset(folder.resolve("out"), "onecolumn"))
                .contains("Output written")
                .doesNotContain(".600pk");
    }

    @Test
    void aFormulaMayHoldGreekLettersFractionsAndPercentSigns() {
        Formulas formulas = new Formulas(List.of("$β=\\frac{1}{4}$", "$10^{-6}\\%$", "$\\oint x$"));

        assertThat(formulas.plain("$β=\\frac{1}{4}$ $10^{-6}\\%$ $\\oint x$")).isEqualTo("β=1/4 10⁻⁶% \\oint x");
        assertThat(new LatexText(formulas).prose("$β=\\frac{1}{4}$")).isEqualTo("${\\beta}=\\frac{1}{4}$");
    }

    @Test
    void aLabelOrAColourThatNamesNothingGetsAWarning() throws IOException {
        Report report = report("{labels: {a: A, gap: G, d0: D, gapp: X}, colours: {A: '#111', ours: '#222'}}", "a");

        assertThat(report.warnings())
                .filteredOn(own -> own.contains("style"))
                .singleElement()
                .asString()
                .contains("\"gapp\", \"ours\"");
    }
}
