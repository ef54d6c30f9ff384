package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.gate.BenchmarkChoice.Variant;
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
        Map<Factors, Variant> after = choice.in(now, UnaryOperator.identity());
        Map<Factors, Variant> before = renames.follow(choice.in(old, renames), after.keySet());
        Map<Factors, List<Variant>> chosen = new LinkedHashMap<>();
        for (Map<Factors, Variant> side : List.of(after, before)) {
            side.forEach((factors, variant) -> chosen.merge(factors, List.of(variant), Lists::concat));
        }
        chosen.values().removeIf(sides -> !choice.chooses(sides));
        choice.check(Lists.flatMap(chosen.values(), List::stream), now);
        Set<Factors> ambiguous = new HashSet<>();
        for (BuildBenchmarks module : now.subList(1, now.size())) {
            choice.in(List.of(module), UnaryOperator.identity()).forEach((factors, variant) -> {
                Variant first = requireNonNull(after.get(factors));
                if (chosen.containsKey(factors) && !variant.home().equals(first.home())) {
                    ambiguous.add(factors);
                }
            });
        }
        String twice = "Several modules have a benchmark of this name. Run gate in the folder of each.";
        return Lists.map(
                chosen.keySet(),
                factors -> ambiguous.contains(factors)
                        ? Entry.missing(factors, twice)
                        : entry(factors, before.get(factors), after.get(factors), means));
    }

    private Entry entry(Factors factors, @Nullable Variant earlier, @Nullable Variant later, Means means) {
        if (later == null) {
            String advice = "Give --rename if it has another name, or --accept if it is meant to go.";
            return Entry.missing(factors, "The new build has no such benchmark. " + advice);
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
            Lists.filter(before, member -> !after.contains(member))
                    .forEach(member -> row.member(member).isMissing("The new build's group has no such method."));
            Lists.filter(after, member -> !before.contains(member))
                    .forEach(member -> row.member(member).isNew("The old build's group has no such method."));
            return Optional.of(new BenchmarkContest(row, earlier, later, this, means));
        });
    }

    private Change.Start start(Variant variant) {
        Build module = variant.build().build();
        Declared declared = variant.declared();
        List<String> flags = Lists.concat(module.flags(), declared.flags(), jvm.flags());
        List<String> run = List.of(declared.generated());
        return new Change.Start(module, Lists.concat(run, variant.params().values(), flags));
    }
}
