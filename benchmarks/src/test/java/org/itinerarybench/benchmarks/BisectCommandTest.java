package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.files.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real repository of a plug-in whose quality falls at one commit. Its build only copies a jar. */
@Timeout(300)
class BisectCommandTest {
    private static final String OPTIONS =
            "--artifact out.jar --datasets study-9 --runs 8 --no-timing --no-report --format json --build";

    @TempDir
    static Path folder;

    private static Project project;
    private static final List<String> IDS = new ArrayList<>();

    @BeforeAll
    static void commit() throws IOException {
        Path good = Plugins.jar(folder.resolve("good.jar"), Map.of("mine", "search.evaluate(new int[] {3, 5, 7});"));
        Path bad = Plugins.jar(folder.resolve("bad.jar"), Map.of("mine", "search.evaluate(new int[] {3});"));
        project = Project.in(folder.resolve("project"));
        for (char kind : "ggxgbxb".toCharArray()) {
            Path jar = project.folder().resolve("solver.jar");
            Files.deleteIfExists(jar);
            if (kind != 'x') {
                Files.copy(kind == 'g' ? good : bad, jar);
            }
            IDS.add(project.commit("<b>change</b> " + IDS.size()));
        }
        Files.writeString(project.folder().resolve("notes.txt"), "mine");
    }

    private static Cli bisect(int good, int bad) throws IOException {
        return project.run(
                "bisect",
                IDS.get(good),
                IDS.get(bad),
                "--out",
                folder.resolve("out"),
                OPTIONS,
                Path.of("cp solver.jar out.jar"));
    }

    private static JsonNode written() throws IOException {
        return Json.MAPPER.readTree(folder.resolve("out/comparison.json").toFile());
    }

    @Test
    void itNamesTheCommitAndLeavesTheCheckoutAlone() throws IOException {
        Cli result = bisect(0, 6);
        assertThat(result.code()).as(result.out()).isEqualTo(1);
        assertThat(written().path("commits").valueStream().map(JsonNode::asText))
                .containsExactly(IDS.get(4));
        assertThat(written().path("confirmed").asBoolean()).isTrue();
        assertThat(result.out()).contains("commits are left");
        assertThat(folder.resolve("out/comparison.md"))
                .content()
                .contains("The first bad commit is", "&lt;b&gt;change");
        assertThat(folder.resolve("out/comparison.xml")).content().contains(IDS.get(4));
        assertThat(project.git("status --porcelain --branch")).isEqualTo("## main\n?? notes.txt");
        assertThat(project.git("worktree list").lines()).hasSize(1);
    }

    @Test
    @Slow
    void endsThatAgreeAreSaidToAndLeaveNoEarlierAnswer() throws IOException {
        assertThat(bisect(0, 3).code()).isZero();
        assertThat(written().path("commits")).isEmpty();
        assertThat(written().path("findings").path(0).asText()).contains("do not differ");
        assertThat(bisect(2, 6))
                .matches(result -> result.code() == 2 && result.out().contains("does not build"));
        assertThat(folder.resolve("out/comparison.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"main main~2, Give the older commit first", "main main, the same commit", "v9 main, is no commit here"})
    void aWrongRangeIsNamedWithItsFix(String range, String message) throws IOException {
        assertThat(project.run("bisect", range))
                .matches(result -> result.code() == 2 && result.out().contains(message));
    }
}
