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
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts on time depend on the machine, so they are checked by scripts/calibrate-timing.sh instead. */
@Timeout(300)
class GateTest {
    @TempDir
    Path folder;

    @Test
    void aPluginThatIsQuickerByBeingWorseFails() throws IOException {
        Path old = Plugins.jar(
                folder.resolve("old.jar"), Map.of("mine", "search.evaluate(1); search.evaluate(7, 5);", "gone", ""));
        Path now = Plugins.jar(folder.resolve("new.jar"), Map.of("mine", "search.evaluate(1);"));
        String options = "--datasets study-9 --budget native --runs 20 --max-time 1ms --format json";
        Cli result = Cli.run(
                "gate --algorithms mine --baseline", old, "--candidate", now, options, "--out", folder.resolve("out"));
        assertThat(result.code()).as(result.err()).isEqualTo(1);
        assertThat(result.json().findValuesAsText("metric"))
                .containsExactly("time", "allocation", "quality", "evaluations");
        assertThat(result.json().findValuesAsText("verdict"))
                .startsWith("inconclusive")
                .endsWith("regressed", "improved");
        assertThat(folder.resolve("out/figures/ratios-time.png")).exists();
        assertThat(Cli.run("gate --no-timing --baseline", old, "--plugin", now, options)
                        .code())
                .isEqualTo(3);
        assertThat(ProcessHandle.current().descendants()).isEmpty();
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
            assertThatThrownBy(() -> Builds.of("HEAD", null, List.of(), build, scratch.root, line -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("does not build", "broken");
            assertThatThrownBy(() -> Builds.of("nowhere", null, List.of(), build, scratch.root, line -> {}))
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
