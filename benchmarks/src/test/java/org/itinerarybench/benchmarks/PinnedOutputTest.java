package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands that only read say of fixed inputs. After an intended change, {@code -Dpins.rewrite} stores it anew. */
class PinnedOutputTest {
    private static final Path RESOURCES = Path.of("src", "test", "resources");

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report-results   | report @format-3/results --figures summary
            report-jmh       | report @pinned/new.json
            compare-results  | compare @format-2/results @format-3/results --no-report
            compare-same     | compare @format-3/results @format-3/results --no-report
            compare-jmh      | compare @pinned/old.json @pinned/new.json --threshold Till=40% --accept gone
            compare-json     | compare @pinned/old.json @pinned/new.json --format json --no-report
            compare-markdown | compare @pinned/old.json @pinned/new.json --format markdown --rename gone=fresh --no-report
            compare-junit    | compare @pinned/old.json @pinned/new.json --format junit --no-report
            history-text     | history report --store @pinned/history --fail-on-regression
            history-json     | history report --store @pinned/history --format json --no-report --threshold Till=40%
            """)
    void itStaysAsItWas(String name, String command) throws IOException {
        Cli result = Cli.run(command.replace("@", "src/test/resources/"), "--out", out);
        StringBuilder said = new StringBuilder("Exit code " + result.code() + "\n")
                // What git says of commits that it lacks depends on its version, and on the checkout.
                .append(result.out().replaceAll("(?m)^Report: .*\n|Git knows none[^\n]*", ""));
        try (Stream<Path> files = Files.walk(out)) {
            for (Path table : files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                said.append("\n# " + out.relativize(table).toString().replace('\\', '/') + "\n")
                        .append(Files.readString(table));
            }
        }
        // The last digits of a logarithm differ between processors.
        String text = Pattern.compile("\\d+\\.\\d{10,}")
                .matcher(said.toString().replace("\r", ""))
                .replaceAll(number -> new BigDecimal(number.group())
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString());
        Path pinned = RESOURCES.resolve("pinned/" + name + ".txt");
        if (Boolean.getBoolean("pins.rewrite")) {
            Files.writeString(pinned, text);
        }

        assertThat(File.separatorChar == '/' ? text : text.replaceAll("(?<=src|test|resources|pinned)\\\\+", "/"))
                .isEqualTo(Files.readString(pinned));
    }
}
