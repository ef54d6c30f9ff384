package org.itinerarybench.benchmarks.bisect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop, over scripted commits whose speeds are known. */
class BisectionTest {
    private static final Terms TERMS = new Terms(new Thresholds(List.of()), null, false, Set.of(), 1);

    /** Commits are numbered from 0. One's speed is the product of its own and its ancestors' factors. */
    private static final class Repository implements Bisection.Bench {
        final List<List<Integer>> parents = new ArrayList<>(List.of(List.of()));
        final Map<Integer, Double> factors = new HashMap<>();
        final Map<Integer, Double> otherFactors = new HashMap<>();
        final Set<Integer> broken = new HashSet<>();
        final Set<Integer> throwing = new HashSet<>();
        final Map<Integer, Integer> needs = new HashMap<>();
        int gates;
        boolean onlyChanged;

        static Repository line(int length) {
            Repository line = new Repository();
            IntStream.range(0, length).forEach(parent -> line.parents.add(List.of(parent)));
            return line;
        }

        NavigableSet<Integer> ancestry(int commit) {
            NavigableSet<Integer> all = new TreeSet<>(Set.of(commit));
            for (Integer next = commit; next != null; next = all.lower(next)) {
                all.addAll(parents.get(next));
            }
            return all;
        }

        private Comparison row(String name, Map<Integer, Double> costs, int old, int now, int effort) {
            ToDoubleFunction<Integer> time = commit -> ancestry(commit).stream()
                    .mapToDouble(id -> costs.getOrDefault(id, 1.0))
                    .reduce(1, (a, b) -> a * b);
            double ratio = time.applyAsDouble(now) / time.applyAsDouble(old);
            return throwing.contains(now)
                    ? Comparison.bare(new Factors.Named(name), Measure.TIME, Verdict.MISSING, "It threw.")
                    : new Comparison(
                            new Aspect(new Factors.Named(name), Measure.TIME),
                            effort < needs.getOrDefault(now, 1)
                                    ? Verdict.INCONCLUSIVE
                                    : ratio > 1.05
                                            ? Verdict.REGRESSED
                                            : ratio < 0.95 ? Verdict.IMPROVED : Verdict.UNCHANGED,
                            new Estimate(ratio, ratio - 0.01, ratio + 0.01),
                            1,
                            ratio,
                            "ms/op",
                            0.05,
                            "");
        }

        @Override
        public Outcome gate(String old, String now, Terms terms) {
            gates++;
            int before = Integer.parseInt(old);
            int after = Integer.parseInt(now);
            if (broken.contains(before) || broken.contains(after)) {
                throw new BadInputException("It does not build.");
            }
            return new Outcome(
                    old,
                    now,
                    Stream.of(
                                    row("cart", factors, before, after, terms.effort()),
                                    row("till", otherFactors, before, after, terms.effort()))
                            .filter(row -> terms.covers(row.factors()))
                            .toList(),
                    List.of(),
                    false);
        }

        @Override
        public Optional<String> shared(String one, String other) {
            return ancestry(Integer.parseInt(one)).descendingSet().stream()
                    .filter(ancestry(Integer.parseInt(other))::contains)
                    .findFirst()
                    .map(String::valueOf);
        }

        @Override
        public boolean alike(String one, String other, Terms terms) {
            Function<String, List<Integer>> changes = id -> ancestry(Integer.parseInt(id)).stream()
                    .filter(factors::containsKey)
                    .toList();
            return onlyChanged && changes.apply(one).equals(changes.apply(other));
        }

        @Override
        public String subject(String id) {
            return "change";
        }

        Bisection.Result bisect(int good, String... accepted) throws IOException {
            Map<String, List<String>> range = new LinkedHashMap<>();
            Set<Integer> before = ancestry(good);
            ancestry(parents.size() - 1).descendingSet().stream()
                    .filter(id -> !before.contains(id))
                    .forEach(id -> range.put(
                            id.toString(),
                            parents.get(id).stream().map(String::valueOf).toList()));
            return new Bisection(
                            new CommitRange(String.valueOf(good), range), this, TERMS, List.of(accepted), unused -> {})
                    .run();
        }
    }

    @Test
    void inAnyGraphTheGuiltyCommitIsNamedAndOnlySkippedOnesBesideIt() throws IOException {
        Random random = new Random(21);
        int tried = 0;
        while (tried < 1000) {
            Repository repository = new Repository();
            int size = 2 + random.nextInt(60);
            for (int id = 1; id < size; id++) {
                repository.parents.add(
                        Stream.of(id - 1 - random.nextInt(Math.min(id, 3)), id - 1 - random.nextInt(Math.min(id, 8)))
                                .limit(random.nextInt(3) == 0 ? 2 : 1)
                                .distinct()
                                .toList());
            }
            int good = random.nextInt(size);
            int guilty = random.nextInt(size);
            if (!repository.ancestry(size - 1).containsAll(List.of(good, guilty))
                    || repository.ancestry(good).contains(guilty)) {
                continue;
            }
            // A gain at the good end makes every branch that left before it look slow.
            repository.factors.putAll(Map.of(guilty, 1.1, good, 0.5));
            repository.onlyChanged = tried % 4 == 1;
            if (tried++ % 2 == 0) {
                random.ints(size / 4, 0, size - 1)
                        .filter(id -> id != good)
                        .forEach(id -> (id % 2 == 0 ? repository.broken : repository.throwing).add(id));
            }
            OutcomeFormats.Blame blame = repository.bisect(good).blame();

            assertThat(blame.commits()).contains(String.valueOf(guilty));
            assertThat(blame.commits().subList(0, blame.commits().size() - 1))
                    .isSubsetOf(blame.steps().stream()
                            .filter(step -> step.verdict().equals("skipped"))
                            .map(OutcomeFormats.Step::commit)
                            .toList());
            if (tried % 2 == 0) {
                assertThat(blame.commits()).hasSize(1);
                assertThat(blame.confirmed()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "30, 1, 7", "30, 30, 7", "3000, 1234, 14"})
    void aLineTakesAGateForEachHalving(int length, int guilty, int most) throws IOException {
        Repository line = Repository.line(length);
        line.factors.put(guilty, 1.1);
        assertThat(line.bisect(0).blame().commits()).containsExactly(String.valueOf(guilty));
        assertThat(line.gates).isLessThanOrEqualTo(most);
    }

    @Test
    void aCommitWithTheCodeOfOneThatWasJudgedIsNotMeasured() throws IOException {
        for (int guilty = 1; guilty <= 300; guilty++) {
            Repository line = Repository.line(300);
            line.onlyChanged = true;
            line.factors.put(guilty, 1.1);
            Bisection.Result result = line.bisect(0);

            assertThat(result.blame().commits()).containsExactly(String.valueOf(guilty));
            assertThat(result.outcome().newName()).isEqualTo(String.valueOf(guilty));
            assertThat(line.gates).isLessThanOrEqualTo(3);
        }
    }

    @Test
    void anInconclusiveCommitIsMeasuredLongerAndNeverGuessed() throws IOException {
        Repository line = Repository.line(8);
        line.factors.put(4, 1.1);
        line.needs.putAll(Map.of(4, 9, 3, 3));
        assertThat(line.bisect(0).blame().commits()).containsExactly("4");
        line.needs.put(3, 1000);
        assertThat(line.bisect(0).blame().commits()).containsExactly("3", "4");
        line.needs.put(8, 1000);
        assertThat(line.bisect(0))
                .matches(result -> !result.clear() && result.blame().commits().isEmpty());
    }

    @Test
    void endsThatDoNotDifferBlameNobody() throws IOException {
        Repository line = Repository.line(8);
        line.factors.putAll(Map.of(2, 2.0, 6, 0.5));
        assertThat(line.bisect(0).clear()).isTrue();
        assertThat(line.bisect(0).blame().findings()).singleElement().asString().contains("do not differ");
        line.throwing.add(8);
        assertThat(line.bisect(0).clear()).isFalse();
    }

    @Test
    void aLossThatBuiltUpIsNotPutDownToOneCommit() throws IOException {
        Repository line = Repository.line(20);
        IntStream.rangeClosed(1, 20).forEach(id -> line.factors.put(id, 1.01));
        OutcomeFormats.Blame blame = line.bisect(0).blame();
        assertThat(blame.confirmed()).isFalse();
        assertThat(blame.findings().get(0)).contains("built up").doesNotContain("first bad");
    }

    @Test
    void ofTwoRegressionsTheEarlierIsNamedAndTheOtherIsPointedTo() throws IOException {
        Repository line = Repository.line(20);
        line.factors.put(15, 1.5);
        line.otherFactors.put(3, 1.1);
        assertThat(line.bisect(0).blame().commits()).containsExactly("3");
        assertThat(line.bisect(0).blame().findings().get(1)).contains("time of cart 1.500", "bisect 3 20");
        assertThat(line.bisect(0, "till").blame().commits()).containsExactly("15");
        assertThat(line.bisect(0, "till").blame().findings()).hasSize(1);
        line.factors.put(2, 1.06);
        assertThat(line.bisect(0, "till").blame().findings().get(1)).contains("time of cart 1.590", "bisect 2 20");
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1.3", "0.4, 1.2"})
    void aBranchThatPickedAChangeOfTheGoodEndHidesNoGuiltyCommit(double picked, double loss) throws IOException {
        // 1 is the good end. The branch 2, 3, 4, 5 picks its change at 2, and the merge has that change once.
        Repository graph = new Repository();
        graph.parents.addAll(List.of(List.of(0), List.of(0), List.of(2), List.of(3), List.of(4), List.of(1, 5)));
        graph.factors.putAll(Map.of(1, picked, 2, picked, 4, loss, 6, 1 / picked));
        assertThat(graph.bisect(1).blame().commits()).contains("4").doesNotContain("2", "3");
    }
}
