package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a solver or a program does, it costs only its own runs. */
@Timeout(120)
@NeedsShell
class UnrulySolversTest {
    private static final String RUN =
            "run --datasets study-9 --runs 2 --warmup 0ms --heap 64m --timeout 60s --no-timing --no-report";

    @TempDir
    Path folder;

    /** Code that starts a shell command on the worker's own streams, and notes its process id. */
    private String starting(String command, boolean bare) {
        return """
                try {
                    var child = new ProcessBuilder("sh", "-c", "exec %s").inheritIO();
                    if (%b) child.environment().keySet().retainAll(java.util.Set.of("PATH"));
                    new java.io.File("%s", "child-" + child.start().pid()).createNewFile();
                } catch (java.io.IOException e) { throw new IllegalStateException(e); }
                search.evaluate(2);""".formatted(command, bare, folder);
    }

    private List<String> statuses() {
        return new ResultFolder(folder.resolve("out"))
                .readSamples().stream()
                        .map(run -> run.cell().algorithm() + " " + run.status())
                        .distinct()
                        .toList();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void childrenOnTheWorkersStreamsNeitherHoldUpTheCampaignNorOutliveIt() throws IOException {
        Path jar = Plugins.jar(
                folder.resolve("p.jar"),
                Map.of(
                        "hog",
                        starting("sleep 500", false) + "System.out.println(new long[99 << 20].length);",
                        "quitter",
                        starting("sleep 500", true) + "Runtime.getRuntime().halt(7);",
                        "reader",
                        starting("cat", false),
                        "talker",
                        starting("yes", true)));
        Cli result =
                Cli.run(RUN, "--algorithms hog,quitter,reader,talker,sa --plugin", jar, "--out", folder.resolve("out"));
        assertThat(result.code()).isEqualTo(3);
        assertThat(statuses())
                .containsExactly("hog out-of-memory", "quitter crashed", "reader ok", "talker ok", "sa ok");
        assertThat(folder.toFile().list((unused, name) -> name.startsWith("child-")))
                .isNotEmpty()
                .noneMatch(name -> ProcessHandle.of(Long.parseLong(name.substring(6)))
                        .flatMap(child -> child.info().command())
                        .isPresent());
    }

    @Test
    void outputWithoutALineBreakDoesNotFillTheHarnessesHeap() throws IOException {
        Path jar = Plugins.jar(
                folder.resolve("p.jar"),
                Map.of(
                        "dots",
                                "search.evaluate(2); byte[] dots = \".\".repeat(1 << 20).getBytes(); for (int i = 0; i < 30; i++) (i % 2 == 0 ? System.out : System.err).write(dots, 0, dots.length);",
                        "nervous", "search.evaluate(2); Thread.currentThread().interrupt();"));
        Cli result = Cli.in(
                folder,
                Map.of("JDK_JAVA_OPTIONS", "-Xmx48m"),
                RUN,
                "--algorithms dots,nervous,sa --plugin",
                jar,
                "--out out");
        assertThat(result.code()).as(result.err()).isZero();
        assertThat(statuses()).containsExactly("dots ok", "nervous ok", "sa ok");
    }

    @Test
    void aProgramThatSpoilsItsInstanceOrDeletesItselfFailsAlone() throws IOException {
        Path once = Files.writeString(folder.resolve("once"), "#!/bin/sh\nrm once; echo stops: 2");
        assertThat(once.toFile().setExecutable(true)).isTrue();
        Path file = Files.writeString(folder.resolve("e.yaml"), """
                algorithms:
                - {label: a, command: [sh, -c, 'echo mine > "$0"; echo stops: 2', "{instance}"]}
                - {label: b, command: [sh, -c, 'grep -q commutes "$0" && echo stops: 2', "{instance}"]}
                - {label: c, command: [./once]}
                """);
        assertThat(Cli.run(RUN, file, "--out", folder.resolve("out")).code()).isEqualTo(3);
        assertThat(statuses()).containsExactly("a ok", "b ok", "c ok", "c crashed");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aScriptThatKillsItsProcessGroupFailsAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), """
                algorithms:
                - {label: a, command: [sh, -c, 'trap "kill 0" EXIT; sleep 500 & echo stops: 2']}
                - {label: b, command: [sh, -c, 'echo stops: 2']}
                """);
        assertThat(Cli.in(folder, Map.of(), RUN, file, "--out out").code()).isEqualTo(3);
        assertThat(statuses()).containsExactly("a crashed", "b ok");
    }
}
