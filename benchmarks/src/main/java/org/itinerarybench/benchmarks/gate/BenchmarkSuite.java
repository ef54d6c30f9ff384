package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.reach.Change;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.jspecify.annotations.Nullable;

/**
 * The JMH benchmarks of any project.
 *
 * @param jvm the launcher and the flags that the user has given for the forks
 * @param timeout for one iteration, beyond its length
 */
public record BenchmarkSuite(
        BenchmarkChoice choice,
        Renames renames,
        JvmEntry jvm,
        PlainEffort effort,
        Duration timeout,
        TimingMethod method)
        implements Suite {
    @Override
    public Builder.Wanted wanted() {
        return Builder.Wanted.BENCHMARKS;
    }

    @Override
    public Optional<Build> usualCandidate(Optional<Build> old, Builder builder) {
        if (old.map(build -> BuildSolvers.isProduct(build.jar())).orElseGet(builder::buildsProduct)) {
            return Optional.of(Build.ofThis(Gate.class));
        }
        if (old.isPresent()) {
            throw new BadInputException("Name the new version of " + old.get().name() + " with --candidate.");
        }
        return Optional.empty();
    }

    @Override
    public List<Entry> entries(Build oldBuild, Build newBuild, Means means) throws IOException {
        List<BuildBenchmarks> now =
                BuildBenchmarks.ofModules(newBuild, choice, means.scratch().resolve("new"));
        List<BuildBenchmarks> old =
                BuildBenchmarks.ofModules(oldBuild, choice, means.scratch().resolve("old"));
        Stream.concat(old.stream(), now.stream())
                .filter(BuildBenchmarks::borrowsJmh)
                .map(side -> side.build().name() + " has no JMH of its own, so it ran on that of itinerary-bench.")
                .forEach(means.warnings()::add);
        Map<Factors, BenchmarkChoice.Variant> after = choice.in(now, UnaryOperator.identity());
        Map<Factors, BenchmarkChoice.Variant> before = renames.follow(choice.in(old, renames), after.keySet());
        Function<Factors, List<BenchmarkChoice.Variant>> sides =
                factors -> Stream.of(before.get(factors), after.get(factors))
                        .filter(Objects::nonNull)
                        .toList();
        List<Factors> chosen = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(factors -> choice.chooses(sides.apply(factors)))
                .toList();
        choice.check(chosen.stream().map(sides).flatMap(List::stream).toList(), now);
        Set<Factors> ambiguous = new HashSet<>();
        for (BuildBenchmarks module : now.subList(1, now.size())) {
            choice.in(List.of(module), UnaryOperator.identity()).forEach((factors, variant) -> {
                BenchmarkChoice.Variant first = requireNonNull(after.get(factors));
                if (chosen.contains(factors) && !variant.home().equals(first.home())) {
                    ambiguous.add(factors);
                }
            });
        }
        String twice = "Several modules have a benchmark of this name. Run gate in the folder of each.";
        return chosen.stream()
                .map(factors -> ambiguous.contains(factors)
                        ? Entry.missing(factors, twice)
                        : entry(factors, before.get(factors), after.get(factors), means))
                .toList();
    }

    private Entry entry(
            Factors factors,
            BenchmarkChoice.@Nullable Variant earlier,
            BenchmarkChoice.@Nullable Variant later,
            Means means) {
        if (later == null) {
            return Entry.missing(
                    factors,
                    "The new build has no such benchmark. Give --rename if it has another name, or --accept if it is meant to go.");
        }
        if (later.unset().isPresent()) {
            return Entry.missing(
                    factors, "Its param " + later.unset().get() + " has no values. Give some with --param.");
        }
        if (earlier == null || earlier.unset().isPresent()) {
            return Entry.unmeasured(factors, row -> row.isNew("The old build has no such benchmark."));
        }
        List<String> after = later.declared().members();
        List<String> before = earlier.declared().members().stream()
                .map(member -> after.contains(renames.apply(member)) ? renames.apply(member) : member)
                .toList();
        Duration least = Entry.LEAST_TURNS.plus(effort.pairOf(later.declared()));
        return new Entry(factors, 1 + after.size(), List.of(start(earlier), start(later)), least, row -> {
            before.stream()
                    .filter(member -> !after.contains(member))
                    .forEach(member -> row.member(member).isMissing("The new build's group has no such method."));
            after.stream()
                    .filter(member -> !before.contains(member))
                    .forEach(member -> row.member(member).isNew("The old build's group has no such method."));
            return Optional.of(new BenchmarkContest(row, earlier, later, this, means));
        });
    }

    private Change.Start start(BenchmarkChoice.Variant variant) {
        Build module = variant.build().build();
        Declared declared = variant.declared();
        List<String> flags = Lists.concat(module.flags(), declared.flags(), jvm.flags());
        return new Change.Start(
                module,
                Lists.concat(List.of(declared.generated()), variant.params().values(), flags));
    }
}
