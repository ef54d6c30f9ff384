package org.itinerarybench.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** A script that was written against a release must still be understood. */
class ReleasedCommandsTest {
    static Stream<String> released() throws IOException {
        return Files.readAllLines(Path.of(
                        System.getProperty("project.root"), "benchmarks/src/test/resources/released/commands.txt"))
                .stream()
                .filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("released")
    void everyReleasedCommandAndOptionParses(String line) {
        String[] parts = line.split(":", 2);
        List<String> command = List.of(parts[0].split(" "));
        assertThat(Main.parser(true)
                        .parseArgs(command.toArray(String[]::new))
                        .subcommand()
                        .commandSpec()
                        .name())
                .isEqualTo(command.get(0));
        CommandLine parser = Main.parser(true);
        for (String option : parts[1].strip().split(" ", -1)) {
            List<String> words = new ArrayList<>(command);
            words.addAll(Collections.nCopies(
                    option.isEmpty() ? 0 : option.endsWith("...") ? 2 : 1, option.replace("...", "")));
            assertThat(parser.parseArgs(words.toArray(String[]::new)).unmatched())
                    .as(option)
                    .isEmpty();
        }
    }

    @Test
    void everyHelpBeginsWithItsOwnExampleAndGroupsItsOptions() {
        Main.parser(true).getSubcommands().forEach((name, command) -> {
            if (!name.equals("help")) {
                assertThat(command.getUsageMessage(CommandLine.Help.Ansi.OFF))
                        .matches("(?s)Examples:\\R[^\\n]*itinerary-bench " + name + "\\b.*");
                assertThat(command.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("[no-]", ""))
                        .contains(command.getCommandSpec().options().stream()
                                .filter(option -> !option.hidden())
                                .map(option -> option.longestName())
                                .toList());
            }
        });
        assertThat(Main.parser(true).getSubcommands().get("run").getUsageMessage(CommandLine.Help.Ansi.OFF))
                .containsSubsequence(
                        "What to run:",
                        "--algorithms",
                        "Measuring:",
                        "--forks",
                        "The trip:",
                        "--date",
                        "The report:",
                        "--control");
    }
}
