package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a CI job gets from compare. The gate ends in the same way. */
class CompareCommandTest {
    @TempDir
    Path folder;

    /** A JMH file from names and times. */
    private Path jmh(String file, Map<String, Integer> times) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                new TreeMap<>(times)
                        .entrySet().stream()
                                .map(row -> """
                {"benchmark": "%s", "mode": "avgt", "params": {"size": "10"},
                 "primaryMetric": {"score": %2$d, "scoreUnit": "ns/op", "rawData": [[%2$d], [%2$d.01], [%2$d.02], [%2$d.01], [%2$d]]}}""".formatted(row.getKey(), row.getValue()))
                                .collect(joining(",", "[", "]")));
    }

    @Test
    void anAcceptedRegressionIsShownAndOnlyItIsLetThrough() throws IOException {
        Path old = jmh("old.json", Map.of("p.B.read", 100, "p.B.readAll", 100, "p.B.gone", 100));
        Path now = jmh("new.json", Map.of("p.B.read", 200, "p.B.readAll", 200));

        assertThat(Cli.run("compare", old, now, "--accept read").code()).isEqualTo(3);
        assertThat(Cli.run("compare", old, now, "--accept read --accept gone").code())
                .isEqualTo(1);
        Cli all = Cli.ok("compare", old, now, "--accept B.* --accept nothing --no-report --out", folder.resolve("out"));
        assertThat(all.out()).contains("2 regressed (2 accepted)", "Accepted.");
        assertThat(all.err()).contains("\"nothing\" matches no benchmark");
        assertThat(folder.resolve("out/comparison.xml")).content(UTF_8).contains("failures=\"0\"", "errors=\"0\"");
    }

    @Test
    void aRenamedBenchmarkIsComparedWithItsOldSelf() throws IOException {
        Path old = jmh("old.json", Map.of("p.B.a", 100, "p.B.ab", 100, "p.B.b", 400));
        Path now = jmh("new.json", Map.of("p.C.b", 200, "p.C.ab", 100, "p.C.a", 400));

        Cli result = Cli.run("compare", old, now, "--rename a=b --rename b=a --rename B=C --rename x=y --format json");

        assertThat(result.json().findValuesAsText("name"))
                .containsExactly("p.C.b size=10 (avgt)", "p.C.ab size=10 (avgt)", "p.C.a size=10 (avgt)");
        assertThat(result.json().findValuesAsText("verdict")).containsExactly("regressed", "unchanged", "unchanged");
        assertThat(result.err()).contains("nothing called \"x\"");
        assertThat(Cli.run("compare", old, now, "--rename a=b").err()).contains("one name");
        assertThat(Cli.run("compare", old, now, "--rename a").err()).contains("OLD=NEW");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "600, 1", "5000, 1", "5000, 5000"})
    void markdownLeadsWithWhatChangedAndFitsAComment(int rows, int slower) throws IOException {
        Map<String, Integer> times = new HashMap<>();
        IntStream.range(0, rows).forEach(i -> times.put("com.example.shop_codec.CodecBenchmark.decode" + i, 100));
        Path old = jmh("old.json", times);
        IntStream.range(rows - slower, rows)
                .forEach(i -> times.put("com.example.shop_codec.CodecBenchmark.decode" + i, 200));

        String text = Cli.run("compare", old, jmh("new.json", times), "--format markdown")
                .out();

        assertThat(text).hasSizeLessThan(65_536).startsWith("### Performance: " + slower + " regressed");
        assertThat(text.replaceFirst("(?s)<details>.*", ""))
                .contains("decode" + (rows - slower) + " ")
                .doesNotContain("| unchanged");
        assertThat(text.contains("Left out for length")).isEqualTo(rows > 1);
    }

    @Test
    void noEarlierVerdictOutlastsAFailure() throws IOException {
        Path out = folder.resolve("out");
        Path file = jmh("old.json", Map.of("p.B.a", 100));
        Path notes = Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");

        for (String failing : List.of("compare none.json none.json", "gate --baseline none.jar", "compare --unknown")) {
            Cli.ok("compare", file, file, failing.startsWith("gate") ? "--out" : "--no-report --out", out);
            assertThat(Cli.run(failing, "--out", out).code()).isEqualTo(2);
            try (Stream<Path> left = Files.walk(out)) {
                assertThat(left.filter(Files::isRegularFile)).containsExactly(notes);
            }
        }
    }

    @Test
    void aParamCanBeRenamedPastAnotherAndIsAcceptedByItsWholeValue() throws IOException {
        Path old = jmh("old.json", Map.of("p.B.a", 100));
        Path now = jmh("new.json", Map.of("p.B.a", 200));
        Files.writeString(old, Files.readString(old).replace("\"size\"", "\"load\": \"1.5\", \"size\""));
        Files.writeString(now, Files.readString(now).replace("\"size\"", "\"load\": \"1.5\", \"count\""));

        assertThat(Cli.run("compare", old, now, "--rename size=count --accept load=1 --accept 5")
                        .code())
                .isEqualTo(1);
        Cli.ok("compare", old, now, "--rename size=count --accept load=1.5");
    }
}
