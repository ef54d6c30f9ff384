package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class HistoryPageTest {
    @TempDir
    Path folder;

    /** Twenty commits, of which those from {@code slow} on take half as long again. */
    private Path page(int slow) throws IOException {
        return page(i -> (i < slow ? 100 : 150) + i % 2);
    }

    private Path page(IntToDoubleFunction nanos) throws IOException {
        List<HistoryEntry> entries = IntStream.range(0, 20)
                .mapToObj(i -> Stores.entry(Stores.commit(i), nanos.applyAsDouble(i)))
                .toList();
        History.Repository git = new History.Repository() {
            @Override
            public Ancestry ancestry(String ref) {
                return Ancestry.of(Stores.id(19), Map.of(), false);
            }

            @Override
            public Map<String, String> subjects(String commit) {
                return Map.of(Stores.id(12), "Cache <i>nothing</i>");
            }

            @Override
            public Optional<String> commitPages() {
                return Optional.of("https://git.example/shop/commit/");
            }
        };
        return Stores.report(entries, git).write(folder.resolve("out"));
    }

    @Test
    @Timeout(120)
    void itOpensWithWhatIsWrongAndEachPointLeadsToItsCommit() throws IOException, InterruptedException {
        JsonNode seen = Fixtures.browse(page(12), 390, 844, true, """
            const tip = pointAt(all("figure")[0], "1970-01-13");
            return [all("li")[0].textContent, tip.textContent, tip.href, all("td a")[0].href];""");

        String address = "https://git.example/shop/commit/" + Stores.id(12);
        assertThat(seen.valueStream().map(JsonNode::asText))
                .containsExactly(
                        "Wrong now: the time of shop.Cart.total (avgt) is 49.8% higher than before a0000000000c (Cache <i>nothing</i>).",
                        "1970-01-13 00:00 a0000000000c (Cache <i>nothing</i>): 150 ns/op", address, address);
        assertThat(Files.readString(folder.resolve("out/figures/trend-time-shop-cart-total-avgt.svg")))
                .contains("1970-01-01", "1970-01-20");
    }

    @Test
    void aQuietHistorySaysSo() throws IOException {
        assertThat(Files.readString(page(20))).contains("<li>Nothing is wrong now.</li>");
    }

    @Test
    void whatIsWrongNowCountsAPartialRecovery() throws IOException {
        assertThat(Files.readString(page(i -> (i < 7 ? 1000 : i < 14 ? 2000 : 1200) + i % 2)))
                .contains("is 20.0% higher than before a00000000007");
    }
}
