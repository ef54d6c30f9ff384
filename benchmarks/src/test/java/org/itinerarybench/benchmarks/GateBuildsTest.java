package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Which two things the gate compares, when one of them comes from git. */
@Slow
@Timeout(300)
class GateBuildsTest {
    private static final String SMALL = "--datasets study-9 --runs 8 --no-timing";
    private static final String GOOD = "search.evaluate(7, 5);";
    private static final String BAD = "search.evaluate(1);";

    @TempDir
    Path folder;

    /** Commits a plug-in's jar as its source, so that to build is to copy. */
    private Path commit(String body) throws IOException {
        Path project = Files.createDirectories(folder.resolve("project"));
        Files.copy(
                Plugins.jar(folder.resolve("made.jar"), Map.of("mine", body)),
                project.resolve("source"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(project.resolve("mine.java"), body);
        Files.writeString(project.resolve(".gitignore"), "*.jar");
        List.of("init -q -b main", "add .", "commit -q --allow-empty -m change").forEach(line -> git(project, line));
        return project;
    }

    private static void build(Path project) throws IOException {
        Files.copy(project.resolve("source"), project.resolve("mine.jar"), StandardCopyOption.REPLACE_EXISTING);
    }

    private static Cli gate(Path project, String options) throws IOException {
        return Cli.in(
                project,
                Map.of(),
                "gate --candidate mine.jar",
                SMALL,
                options,
                "--build",
                Path.of("test -d .git/objects && git describe --tags --always && cp source mine.jar"));
    }

    @Test
    @NeedsShell
    void theBaselinesJarIsNeverTheWorkingCopysHoweverItIsSpelt() throws IOException {
        commit(GOOD);
        Path project = commit(BAD);
        build(project);
        Path link = Files.createSymbolicLink(folder.resolve("link"), project);
        for (Path artifact :
                List.of(project.resolve("mine.jar"), Path.of("../project/mine.jar"), link.resolve("mine.jar"))) {
            Path jar = built(project, "test -d .git/objects && cp source mine.jar", artifact, "HEAD^");

            assertThat(Files.mismatch(jar, project.resolve("mine.jar")))
                    .as("%s", artifact)
                    .isNotNegative();
        }
        assertThatThrownBy(() -> built(project, "true", folder.resolve("made.jar"), "HEAD^"))
                .hasMessageContaining("did not make");
        assertThatThrownBy(() -> built(project, "echo broken; exit 1", null, "HEAD"))
                .hasMessageContainingAll("does not build", "broken");
        assertThatThrownBy(() -> Revision.baseline("nowhere", false, new Git(project)))
                .hasMessageContaining("neither a jar file nor a git ref");
        assertThat(git(project, "worktree list")).hasLineCount(1);
        assertThat(Cli.run("gate --baseline", Files.writeString(folder.resolve("cut.jar"), "PK"))
                        .code())
                .isEqualTo(2);
    }

    private Path built(Path project, String command, Path artifact, String ref) throws IOException {
        return new Builder(
                        project,
                        new Recipe(command, artifact, List.of()),
                        project.resolve("mine.jar"),
                        Files.createTempDirectory(folder, "scratch"),
                        unused -> {})
                .commit("baseline", Revision.baseline(ref, false, new Git(project)), Builder.Wanted.PLUGIN)
                .jar();
    }

    @Test
    void aCandidateThatWasNotRebuiltIsSaidToBeSoAtTheTop() throws IOException {
        Path project = commit(GOOD);
        build(project);
        Files.setLastModifiedTime(project.resolve("mine.jar"), FileTime.fromMillis(0));
        commit(BAD);

        gate(project, "--baseline HEAD^ --artifact mine.jar --no-report --out out");

        assertThat(project.resolve("out/comparison.txt"))
                .content(UTF_8)
                .startsWith("Check: Both sides have the same code")
                .contains("older than its sources: mine.java");
        for (String format : List.of("md", "json", "xml")) {
            assertThat(project.resolve("out/comparison." + format))
                    .content(UTF_8)
                    .containsSubsequence("same code", "mine on study-9");
        }
    }

    @Test
    void aBranchIsNotBlamedForWhatMainHasGainedSince() throws IOException {
        Path project = commit(BAD);
        git(project, "branch notes");
        commit(GOOD);
        git(project, "checkout -q notes");
        build(project);

        Cli behind = gate(project, "--baseline main --artifact mine.jar");
        Cli parted = gate(project, "--baseline main --artifact mine.jar --merge-base");

        assertThat(behind.code()).as(behind.out()).isEqualTo(1);
        assertThat(behind.out()).contains("ahead of this checkout by 1 commit", "--merge-base");
        assertThat(parted.code()).as(parted.out()).isZero();
        assertThat(parted.out()).doesNotContain("ahead", "older than");
    }

    private static String git(Path in, String line) {
        return new Project(in).git(line);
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
                .contains("mine", "commit " + git(project, "rev-parse HEAD") + ".");
    }
}
