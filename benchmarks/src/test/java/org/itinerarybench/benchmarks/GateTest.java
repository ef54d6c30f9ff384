package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.gate.Builds;
import org.itinerarybench.benchmarks.gate.Git;
import org.itinerarybench.benchmarks.gate.GitBuild;
import org.itinerarybench.benchmarks.gate.Renames;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Close verdicts on time depend on the machine, so they are checked by scripts/calibrate-timing.sh instead. */
@Timeout(300)
class GateTest {
    @TempDir
    Path folder;

    private Cli gate(Map<String, String> old, Map<String, String> now, String options) throws IOException {
        return Cli.run(
                "gate --datasets study-9 --budget native --format json --baseline",
                Plugins.jar(folder.resolve("old.jar"), old),
                "--candidate",
                Plugins.jar(folder.resolve("new.jar"), now),
                options);
    }

    private static List<String> verdicts(Cli result) throws IOException {
        return result.json()
                .path("comparisons")
                .valueStream()
                .map(row ->
                        row.path("metric").asText() + " " + row.path("verdict").asText())
                .toList();
    }

    @Test
    void aPluginThatIsQuickerByBeingWorseFailsUnderItsNewNameToo() throws IOException {
        Map<String, String> old = Map.of("mine", "search.evaluate(1); search.evaluate(7, 5);");
        Map<String, String> now = Map.of("ours", "search.evaluate(1);");

        Cli followed = gate(old, now, "--runs 20 --no-timing --rename mine=ours");

        assertThat(followed.code()).as(followed.err()).isEqualTo(1);
        assertThat(verdicts(followed)).containsExactly("quality regressed", "evaluations improved");
        assertThat(verdicts(gate(old, now, "--no-timing"))).containsExactly("time new", "time missing");
    }

    @Test
    void aHugeSlowdownFailsHoweverLittleTimeThereIsEvenWhereTheOldBuildWasBroken() throws IOException {
        String work = "long end = System.nanoTime() + %dL; while (System.nanoTime() < end) {} search.evaluate(1);";
        String bug = "if (search.random().nextInt(5) == 0) throw new IllegalStateException();";

        Cli result = gate(
                Map.of("mine", bug + work.formatted(100_000)),
                Map.of("mine", work.formatted(100_000_000)),
                "--runs 30 --max-time 1ms");

        assertThat(result.code()).as(result.err()).isEqualTo(1);
        assertThat(verdicts(result)).startsWith("time regressed").endsWith("failures improved");
        assertThat(result.out())
                .containsPattern("Each timed 1\\d of the 30 seeds")
                .contains("past its --max-time");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (search.random().nextInt(3) == 0) throw new IllegalStateException();",
                "if (true) throw new IllegalStateException();",
                "if (search.random().nextInt(3) == 0) Runtime.getRuntime().halt(1);"
            })
    void aFailureBlocksTheBuildThatHasItAndNotTheOneThatMendsIt(String bug) throws IOException {
        Map<String, String> broken = Map.of("mine", bug + "search.evaluate(1);");
        Map<String, String> sound = Map.of("mine", "search.evaluate(1);");

        Cli mended = gate(broken, sound, "--runs 12 --no-timing --fail-on-inconclusive");

        assertThat(mended.code()).as(mended.out()).isZero();
        assertThat(mended.err()).contains("The old build failed");
        assertThat(gate(sound, broken, "--runs 12 --no-timing").code()).isEqualTo(3);
    }

    @Test
    void aVariantThatTheOldBuildCannotLoadIsNew() throws IOException {
        String withParameter = "search.evaluate(1); } public java.util.List<Parameter<?>> parameters() {"
                + " return java.util.List.of(Parameter.integer(\"stops\", 4, 1, 9, \"Stops\"));";

        Cli result = gate(
                Map.of("mine", "search.evaluate(1);"),
                Map.of("mine", withParameter),
                "--runs 2 --no-timing --algorithms mine,mine:stops=3");

        assertThat(result.code()).as(result.out()).isZero();
        assertThat(verdicts(result)).containsExactly("quality unchanged", "evaluations unchanged", "time new");
    }

    @Test
    void aBaselineThatDoesNotBuildIsBadInputAndLeavesNoWorktree() throws IOException {
        for (String command : List.of(
                "init -q", "-c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m empty")) {
            assumeTrue(
                    Children.run(folder, List.of(("git " + command).split(" "))).ok(), "git is not installed");
        }
        try (Scratch scratch = new Scratch()) {
            GitBuild build = new GitBuild(folder, "echo broken; exit 1", null);
            assertThatThrownBy(() ->
                            Builds.of("HEAD", null, List.of(), new Renames(List.of()), build, scratch.root, line -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("does not build", "broken");
            assertThatThrownBy(() -> Builds.of(
                            "nowhere", null, List.of(), new Renames(List.of()), build, scratch.root, line -> {}))
                    .hasMessageContaining("neither a jar file nor a git ref");
        }
        assertThat(Children.run(folder, List.of("git", "worktree", "list")).output())
                .hasLineCount(1);
        assertThat(Cli.run("gate --baseline", Files.writeString(folder.resolve("cut.jar"), "PK"))
                        .code())
                .isEqualTo(2);
    }

    private static String git(Path in, String line) {
        Children.Exit exit = new Git(in)
                .shell("git -c user.name=test -c user.email=test@example.invalid -c protocol.file.allow=always "
                        + line);
        assertThat(exit.ok()).as(exit.output()).isTrue();
        return exit.output();
    }

    @Test
    void fromAHookItLeavesTheIndexAloneAndBuildsWithSubmodulesDespiteWarnings() throws IOException {
        Path library = Files.createDirectory(folder.resolve("library"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Path jar = Plugins.jar(folder.resolve("p.jar"), Map.of("mine", "search.evaluate(1);"));
        Files.copy(jar, library.resolve("p.jar"));
        List.of("init -q", "add .", "commit -qm one").forEach(line -> git(library, line));
        // A tag and a branch of one name make git warn.
        List.of("init -q", "submodule -q add ../library lib", "commit -qm one", "tag base", "branch base")
                .forEach(line -> git(project, line));
        Files.writeString(project.resolve("new.txt"), "staged");
        git(project, "add new.txt");
        Map<String, String> hook = Map.of(
                "GIT_INDEX_FILE",
                project.resolve(".git/index").toString(),
                "GIT_DIR",
                project.resolve(".git").toString());
        String gate = "gate --baseline base --artifact lib/p.jar --datasets study-9 --runs 2 --no-timing --candidate";
        Cli result = Cli.in(project, hook, gate, jar, "--build", Path.of("git reset -q --hard"));
        assertThat(result.code()).as(result.out()).isZero();
        assertThat(git(project, "diff --cached --name-only")).isEqualTo("new.txt");
        assertThat(Cli.in(project, hook, gate, jar, "--build false --dry-run").out())
                .contains("mine", "commit " + git(project, "rev-parse HEAD") + ",");
    }

    @Test
    void aCommitComesAfterItsParentWhateverItsDate() throws IOException {
        git(folder, "init -q");
        String row =
                "[{\"benchmark\": \"B.m\", \"mode\": \"avgt\", \"primaryMetric\": {\"score\": 1, \"scoreUnit\": \"s/op\"}}]";
        Files.writeString(folder.resolve("jmh.json"), row);
        for (String day : List.of("21", "11", "11")) {
            new Git(folder)
                    .shell(
                            "GIT_COMMITTER_DATE=2024-03-" + day
                                    + "T12:00:00Z git -c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m change");
        }
        for (String ref : List.of("HEAD", "HEAD~1", "HEAD~2")) {
            Cli.in(folder, Map.of(), "history add jmh.json --commit", ref);
        }
        assertThat(HistoryEntry.readAll(folder.resolve("history")).stream().map(HistoryEntry::commit))
                .isEqualTo(git(folder, "rev-list --reverse HEAD").lines().toList());
    }
}
