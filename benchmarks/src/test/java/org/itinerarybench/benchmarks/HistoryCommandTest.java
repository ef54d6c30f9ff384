package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.internal.history.History;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** History in real checkouts. */
class HistoryCommandTest {
    @TempDir
    Path folder;

    private Project project;
    private Path store;

    @BeforeEach
    void start() throws IOException {
        project = Project.in(folder.resolve("project"));
        store = folder.resolve("store");
    }

    private Path result(int nanos) throws IOException {
        return Files.writeString(
                folder.resolve(nanos + ".json"),
                "[{\"benchmark\": \"B.m\", \"mode\": \"avgt\", \"primaryMetric\": {\"score\": " + nanos
                        + ", \"scoreUnit\": \"ns/op\"}}]");
    }

    /** As the command does it, without a JVM for each. */
    private String measure(int nanos) throws IOException {
        String id = project.commit("At " + nanos);
        Commits git = new Commits(new Git(project.folder()));
        History.add(
                result(nanos),
                new HistoryEntry.Commit(id, git.time(id).toString(), false, git.line(id), false),
                "ci",
                "",
                store,
                warning -> {});
        return id;
    }

    private Project shallowClone() {
        project.git("clone -q --depth 1 " + project.folder().toUri() + " ../clone");
        return new Project(folder.resolve("clone"));
    }

    @Test
    void aBranchStaysOutOfMainsReportAndHasItsOwn() throws IOException {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            if (i == 4 || i == 7) {
                project.git(i == 4 ? "checkout -q -b trial" : "checkout -q main");
            }
            ids.add(measure(i >= 4 && i < 7 ? 150 : 100));
        }
        String report = "history report --no-report --fail-on-regression --store";
        for (Project checkout : List.of(project, shallowClone())) {
            Cli main = checkout.run(report, store);
            assertThat(main.out())
                    .contains("No step or drift in 1 series over 7 commits", "3 commits of other branches");
            assertThat(main.code()).isZero();
        }
        Cli trial = project.run(report, store, "--commit trial --format json");
        assertThat(trial.code()).isEqualTo(1);
        assertThat(trial.json().at("/changes/0/from").asText()).isEqualTo(ids.get(3));
        assertThat(trial.json().at("/changes/0/to").asText()).isEqualTo(ids.get(4));
    }

    @Test
    void aCommitThatTheCloneLacksGetsNoDateUntilGitKnowsIt() throws IOException {
        String old = project.commit("Old");
        project.commit("New");
        Object[] add = {"history add", result(1), "--machine ci --commit", old, "--store", store};
        assertThat(shallowClone().run(add).out()).contains("cannot place", "--date", "Git says: fatal:");
        assertThat(HistoryEntry.in(store).toList().get(0).commit().date()).isNull();
        assertThat(project.run(add).out()).contains("Placed anew");
        assertThat(HistoryEntry.in(store).toList())
                .singleElement()
                .extracting(entry -> entry.commit().line())
                .isEqualTo(List.of(old));
    }

    @Test
    void uncommittedWorkIsNotHeadsButAChangedStoreIsNoWork() throws IOException {
        Path own = Files.createDirectory(project.folder().resolve("history"));
        Files.writeString(own.resolve("notes"), "one");
        Files.writeString(project.folder().resolve("Cart.java"), "class Cart {}");
        project.commit("Cart");
        Files.writeString(own.resolve("notes"), "two");
        assertThat(project.run("history add", result(1)).out())
                .doesNotContain("uncommitted", System.getProperty("java.vm.name"));
        Files.writeString(project.folder().resolve("Cart.java"), "class Cart { int slow; }");
        assertThat(project.run("history add", result(2)).out()).contains("uncommitted changes, as in \"Cart.java\"");
        assertThat(HistoryEntry.in(own).toList())
                .extracting(entry -> entry.commit().uncommitted())
                .containsExactlyInAnyOrder(false, true);
        assertThat(project.run("history report --no-report").out()).contains("1 result of uncommitted work");
    }

    @Test
    void aGateOfAnotherCommitOrOfUncommittedWorkIsNotTakenForHeads() throws IOException {
        String old = project.commit("Old");
        String head = project.commit("New");
        Path gate = Files.createDirectory(folder.resolve("gate"));
        List<String> said = new ArrayList<>();
        for (String measured : List.of(head, old, head + "+edits")) {
            Files.writeString(gate.resolve("comparison.json"), """
                {"old": "v1", "gate": {"oldId": "1", "newId": "%s", "shard": "", "benchmarks": []}, "comparisons":
                 [{"name": "b", "metric": "time", "verdict": "unchanged", "measured": true, "ratio": 1, "new": 1}]}
                """.formatted(measured));
            said.add(project.run("history add", gate, "--store", store.resolve(measured))
                    .out());
        }

        assertThat(said.get(0)).contains("Added 1 measurement of " + head).doesNotContain("warning");
        assertThat(said.get(1)).contains("made by a build of " + old);
        assertThat(said.get(2)).contains("made with uncommitted changes");
    }

    @Test
    @Slow
    void aCellWithOptionsIsNotBisectedByItsNamesAlone() throws IOException {
        Path plugin = folder.resolve("mine.jar");
        for (String stops : List.of("3, 5, 7", "3")) {
            Path out = folder.resolve("out" + stops.length());
            Plugins.jar(plugin, Map.of("mine", "search.evaluate(new int[] {" + stops + "});"));
            Files.copy(plugin, project.folder().resolve("solver.jar"), StandardCopyOption.REPLACE_EXISTING);
            project.commit("Visit " + stops);
            project.run(
                    "run --algorithms mine --datasets study-9 --day 470 --runs 8 --warmup 0s --no-timing --no-report --plugin",
                    plugin,
                    "--out",
                    out);
            Files.writeString(project.folder().resolve("New.java"), "");
            assertThat(project.run("history add", out, "--store", store).out()).contains("New.java");
            Files.delete(project.folder().resolve("New.java"));
        }
        String command = project.run("history report --no-report --format json --store", store)
                .json()
                .at("/changes/0/bisect")
                .asText();
        assertThat(command).contains(" RESULT_FOLDER ");
        Cli found = project.run(
                command.replaceFirst("itinerary-bench (.*) RESULT_FOLDER.*", "$1"),
                folder.resolve("out1"),
                command.replaceFirst(".*RESULT_FOLDER ", ""),
                "--artifact out.jar --build",
                Path.of("cp solver.jar out.jar"));
        assertThat(found.out()).contains("The first bad commit is", "(Visit 3)");
    }
}
