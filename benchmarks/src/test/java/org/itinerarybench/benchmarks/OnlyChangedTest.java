package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.system.Scratch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a gate chooses, and how its shards join. Few of these need a fork. */
@Timeout(900)
class OnlyChangedTest {
    private static final String SOURCE = """
        package shop;
        import org.openjdk.jmh.annotations.*;
        %s
        public class Cart {
            public static class Both { @Benchmark public int total() { return Tax.rate() + Price.of(); } }
            public static class Aisle { @Benchmark public int taxed() { return Tax.rate(); } }
            public static class Logged {
                @Benchmark public void add() { java.util.logging.Logger.getLogger("shop").fine("added"); }
            }
            @State(Scope.Thread) public static class Sized {
                @Param({"1", "2", "3"}) int size;
                @Benchmark public int count() { return size; }
            }
        }
        class Tax { static int rate() { return %2$d; } }
        class Price { static int of() { return %2$d; } }
        class Unused { static int of() { return %2$d; } }""";

    @TempDir
    static Path jars;

    @TempDir
    Path folder;

    private static Path old;
    private static Path commented;
    private static Path changed;

    @BeforeAll
    static void build() throws IOException {
        old = BenchmarkJars.of(jars, "old", SOURCE.formatted("", 1));
        commented = BenchmarkJars.of(jars, "commented", SOURCE.formatted("\n// A comment\n", 1));
        changed = BenchmarkJars.of(jars, "changed", SOURCE.formatted("", 2));
    }

    private static Cli gate(Path now, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("gate --benchmarks . --only-changed --baseline", old, "--candidate", now),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void theMostChangedComesFirstWithItsCauseAndTheRestIsCountedOrUncovered() {
        assertThat(gate(changed, "--dry-run").out())
                .containsPattern(
                        "Both.total \\(thrpt\\): It reaches the changed shop.(Tax, shop.Price|Price, shop.Tax).\nshop.Cart.Aisle.taxed \\(thrpt\\): It reaches the changed shop.Tax.\n\n2 benchmarks")
                .contains(
                        "passed over 4 of 6 benchmarks",
                        "Uncovered: no benchmark of this gate reaches the changed shop.Unused.");
    }

    @Test
    void aCommentChangesNothingAndStartsNoFork() throws IOException {
        // No JVM starts with this flag.
        Cli result = gate(commented, "--jvm-args -XX:+NoSuchFlag --fail-on-inconclusive --format json --out", folder);

        assertThat(result.code()).as(result.out()).isZero();
        assertThat(result.json().path("comparisons"))
                .hasSize(6)
                .allMatch(row -> row.path("verdict").asText().equals("unchanged")
                        && row.get("measured").isBoolean()
                        && !row.get("measured").asBoolean()
                        && row.get("ratio").isNull());
        assertThat(folder.resolve("comparison.md"))
                .content(UTF_8)
                .startsWith("### Performance: 6 passed over")
                .doesNotContain("Sized");
    }

    @Test
    void aGateThatCannotKeepItsLimitSaysSoFirstAndADeadlineLeavesTheRestMissing() {
        Cli result = gate(changed, "--max-time 5s --deadline 1ms");

        assertThat(result.err())
                .containsPattern("2 benchmarks will take about \\d+ s, which is past the --max-time of 5s")
                .contains("--shard");
        assertThat(result.out()).contains("2 missing, 4 passed over", "It reaches the changed shop.Tax.");
        assertThat(result.code()).isEqualTo(3);
    }

    @Test
    void shardsJoinIntoTheWholeAndOneThatIsMissingFailsIt() throws IOException {
        Path[] shards = IntStream.rangeClosed(1, 7)
                .mapToObj(index -> folder.resolve("shard-" + index))
                .toArray(Path[]::new);
        for (int index = 1; index <= shards.length; index++) {
            Cli shard = gate(
                    commented,
                    "--deadline 1ms --no-report --threshold Sized=9% --accept taxed --shard " + index + "/7 --out",
                    shards[index - 1]);
            assertThat(shard.code()).as(shard.err()).isZero();
            assertThat(shard.err()).doesNotContain("matches no benchmark");
        }
        Object[] merge = Stream.concat(
                        Stream.of("merge --no-report --format json --out", folder.resolve("all")), Stream.of(shards))
                .toArray();

        assertThat(Cli.ok(merge).json().path("comparisons"))
                .containsExactlyInAnyOrderElementsOf(
                        gate(commented, "--deadline 1ms --format json").json().path("comparisons"));

        gate(changed, "--no-report --deadline 1ms --threshold Sized=9% --accept taxed --shard 2/7 --out", shards[1]);
        assertThat(Cli.run(merge).err()).contains("are not shards of one gate");
        gate(commented, "--no-report --threshold 50% --shard 2/7 --out", shards[1]);
        assertThat(Cli.run(merge).err()).contains("are not shards of one gate");
        assertThat(folder.resolve("all/comparison.json")).doesNotExist();

        Scratch.delete(shards[1]);
        Cli lacking = Cli.run(merge);
        assertThat(lacking.code()).isEqualTo(3);
        assertThat(lacking.out()).contains("Shard 2/7 is missing", "shop.Cart.Both.total");
        assertThat(Cli.run("merge", shards[0], shards[0].resolve("comparison.json"), "--out", folder.resolve("twice"))
                        .err())
                .contains("once more");
        assertThat(Cli.run("merge", shards[0], "--out", shards[0]).err()).contains("would overwrite it");
    }

    @Test
    void ofAPluginsSolversOnlyTheChangedOneRunsAndItsShardFailsTheMerge() throws IOException {
        String good = "search.evaluate(1); search.evaluate(7, 5);";
        Path before = Plugins.jar(folder.resolve("old.jar"), Map.of("kept", good, "mine", good));
        Path after = Plugins.jar(folder.resolve("new.jar"), Map.of("kept", good, "mine", "search.evaluate(1);"));
        for (String index : List.of("1", "2")) {
            Cli.run(
                    "gate --only-changed --datasets study-9 --budget native --runs 20 --no-timing --no-report --baseline",
                    before,
                    "--candidate",
                    after,
                    "--shard " + index + "/2 --out",
                    folder.resolve(index));
        }
        Cli merged = Cli.run("merge", folder.resolve("1"), folder.resolve("2"), "--out", folder.resolve("all"));

        assertThat(merged.out())
                .containsPattern("regressed +mine on study-9 +quality .* It reaches the changed mine")
                .contains("1 passed over");
        assertThat(merged.code()).isEqualTo(1);
        assertThat(folder.resolve("all/index.html")).exists();
    }
}
