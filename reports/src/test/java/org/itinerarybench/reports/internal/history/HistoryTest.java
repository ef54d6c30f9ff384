package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private static List<Changes.Change> changes(long seed, IntToDoubleFunction level) {
        Random random = new Random(seed);
        return Changes.of(
                IntStream.range(0, 30)
                        .mapToDouble(i -> Math.log(level.applyAsDouble(i)) + 0.01 * random.nextGaussian())
                        .toArray(),
                Double.NaN,
                0.05,
                1);
    }

    @Test
    void findsStepsAndDriftAndStaysQuietOtherwise() {
        for (int seed = 0; seed < 50; seed++) {
            assertThat(changes(seed, i -> 1)).isEmpty();
            assertThat(changes(seed, i -> i == 12 ? 1.8 : 1)).isEmpty();
            assertThat(changes(seed, i -> i < 10 ? 1 : i < 21 ? 1.15 : 0.9))
                    .as("seed %d", seed)
                    .allMatch(Changes.Change::step)
                    .extracting(Changes.Change::to)
                    .containsExactly(10, 21);
            assertThat(changes(seed, i -> 1 + 0.005 * i))
                    .as("seed %d", seed)
                    .isNotEmpty()
                    .noneMatch(Changes.Change::step);
        }
    }

    @Test
    void jobsAddingAtOnceLoseNothingAndRepeatsChangeNothing(@TempDir Path folder) throws IOException {
        Path store = folder.resolve("store");
        IntStream.range(0, 48).parallel().forEach(job -> {
            int commit = job % 12;
            try {
                Path file = Fixtures.jmh(
                        folder.resolve(job + ".json"),
                        Fixtures.row("p.B.m", "avgt", "ms/op", commit < 7 ? 10 : 13, commit < 7 ? 10.1 : 13.1));
                Measurements.entriesOf(
                                StoredComparison.readStored(file),
                                "c" + commit,
                                Instant.ofEpochSecond(commit),
                                null,
                                "laptop")
                        .get(0)
                        .addTo(store);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(store.toFile().list()).hasSize(12);
        assertThat(HistoryReport.write(store, folder.resolve("out"), new Thresholds(List.of()))
                        .summary())
                .containsPattern("step +c7 .*\\+29.9 +worse")
                .contains("1 change in 1 series over 12 commits");
    }

    @Test
    void otherSeedsOrDataStartANewSeries() {
        List<HistoryEntry> entries = IntStream.range(0, 6)
                .mapToObj(commit -> new HistoryEntry(
                        "c" + commit,
                        "laptop",
                        Instant.EPOCH.toString(),
                        Instant.EPOCH.toString(),
                        List.of(new HistoryEntry.Measurement(
                                "ts", "quality", "mean value", List.of(4.0), commit < 3 ? "30 runs" : "50 runs"))))
                .toList();
        assertThat(Trend.of(entries)).extracting(Trend::name).containsExactly("ts", "ts [50 runs]");
    }
}
