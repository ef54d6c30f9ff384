package org.itinerarybench.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.itinerarybench.formats.internal.files.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page in a real browser, at a desktop's size and at a phone's. */
@Timeout(120)
class PageTest {
    private static final String MARKUP = "<img src=x onerror=\"document.title=1\">'</script>";

    @TempDir
    static Path folder;

    private static Path page;

    /** Ten algorithms, each a point of gap behind the one before, on eight datasets. */
    @BeforeAll
    static void tenOnEight() throws IOException {
        StringBuilder rows = new StringBuilder("dataset,algorithm,fitness,runtime_ms\n");
        for (int cell = 0; cell < 8 * 10; cell++) {
            int place = cell % 10;
            for (int run = 0; run < 6; run++) {
                double fitness = (cell / 10 + 1) * (100 - place * (0.5 + run % 2));
                rows.append(CSVFormat.DEFAULT.format(
                                cell < 10 ? "<b>city</b>" : "town " + cell / 10,
                                place == 3 ? MARKUP : "a" + place,
                                fitness,
                                1 + place)
                        + "\n");
            }
        }
        page = Report.write(
                        List.of(Files.writeString(folder.resolve("in.csv"), rows)),
                        folder.resolve("out"),
                        ReportOptions.DEFAULTS.withChoice("figures", List.of("summary")))
                .page();
    }

    @ParameterizedTest
    @CsvSource({"1366, 768", "390, 844"})
    void aReaderSortsChoosesFiltersAndPoints(int width, int height) throws IOException, InterruptedException {
        JsonNode seen = Fixtures.browse(page, width, height, true, """
            const table = () => all("table")[0];
            const column = i => [...table().tBodies[0].rows].filter(row => !row.hidden).map(row => row.cells[i].textContent.trim()).join("|");
            const seen = {wide: page.documentElement.scrollWidth > page.documentElement.clientWidth};
            const select = all("select")[0];
            select.value = "mean";
            select.dispatchEvent(new Event("change"));
            seen.header = table().querySelectorAll("th")[2].textContent;
            table().querySelectorAll("th")[2].click();
            table().querySelectorAll("th")[2].click();
            seen.sorted = column(2);
            const input = all("input")[0];
            input.value = "<B>";
            input.dispatchEvent(new Event("input", {bubbles: true}));
            seen.filtered = column(0);
            seen.sections = all("section[data-name]").map(section => section.dataset.name).join("|");
            seen.averages = table().tFoot.checkVisibility();
            const tip = pointAt(all("figure")[0], "<img");
            seen.tip = tip.textContent;
            seen.tipInView = tip.getBoundingClientRect().left >= 0 && tip.getBoundingClientRect().right <= page.documentElement.clientWidth;
            seen.markup = page.querySelectorAll("img[onerror], td:first-child b, summary b").length;
            return seen;""");

        assertThat(seen)
                .isEqualTo(Json.MAPPER.valueToTree(Map.of(
                        "wide",
                        false,
                        "header",
                        "mean",
                        "sorted",
                        "800.0|700.0|600.0|500.0|400.0|300.0|200.0|100.0",
                        "filtered",
                        "<b>city</b>",
                        "sections",
                        "<b>city</b>",
                        "averages",
                        false,
                        "tip",
                        MARKUP + ": 3 [3, 3]",
                        "tipInView",
                        true,
                        "markup",
                        0)));
    }

    @Test
    void withoutScriptsTheFirstScreenHasTheFindingsAndTheirCharts() throws IOException, InterruptedException {
        JsonNode seen = Fixtures.browse(page, 1366, 768, false, """
            return {finding: all("li")[0].textContent, controls: all("input, select").length,
              charts: all("img").filter(image => image.naturalWidth > 0 && image.getBoundingClientRect().bottom < 768).map(image => image.alt),
              algorithms: all("table")[0].querySelectorAll("thead td:not(:empty)").length,
              wide: all(".scroll")[0].scrollWidth > all(".scroll")[0].clientWidth};""");

        assertThat(seen.path("finding").asText()).startsWith("Across 8 datasets, a0 ranks first");
        assertThat(seen.path("charts").valueStream().map(JsonNode::asText))
                .containsExactly(
                        "Accuracy over all datasets", "Stability over all datasets", "Runtime over all datasets");
        assertThat(List.of(
                        seen.path("controls").asInt(-1), seen.path("algorithms").asInt()))
                .containsExactly(0, 10);
        assertThat(seen.path("wide").asBoolean(true)).isFalse();
    }

    @Test
    void aColumnWithoutAnyValueIsLeftOutOfThePageButNotOfTheFile() throws IOException {
        assertThat(Files.readString(folder.resolve("out/tables/runtime-town-1.csv")))
                .contains("Program CPU");
        assertThat(Files.readString(page)).contains("Fastest (ms)").doesNotContain("Program CPU");
    }
}
