package org.itinerarybench.reports.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

/** Joins the shards of a gate. Each has held its intervals to the rate of false alarms of the whole, so they stand as they are. */
final class Shards {
    /** There is at least one. The benchmarks of a shard that is not among them are missing. */
    static Outcome merge(Map<Path, Outcome> shards) {
        Map.Entry<Path, Outcome> first = shards.entrySet().iterator().next();
        Outcome.Origin origin = first.getValue().origin();
        int count = part(first, 2);
        Map<Integer, Outcome> parts = new TreeMap<>();
        for (Map.Entry<Path, Outcome> shard : shards.entrySet()) {
            Outcome.Origin own = shard.getValue().origin();
            boolean alike =
                    own.benchmarks().equals(origin.benchmarks()) && whole(own).equals(whole(origin));
            if (part(shard, 2) != count || !alike) {
                throw new BadInputException(
                        first.getKey() + " and " + shard.getKey()
                                + " are not shards of one gate: their builds, benchmarks, numbers of shards or options differ. Run all with the same commits and options.");
            }
            if (parts.put(part(shard, 1), shard.getValue()) != null) {
                throw new BadInputException(
                        shard.getKey() + " is shard " + own.shard() + " once more. Give each once.");
            }
        }
        List<Comparison> rows = new ArrayList<>(joined(parts, Outcome::comparisons));
        for (int i = 0; i < origin.benchmarks().size(); i++) {
            if (!parts.containsKey(i % count + 1)) {
                Factors lost = new Factors.Named(origin.benchmarks().get(i));
                rows.add(Comparison.bare(lost, Measure.TIME, Verdict.MISSING, "Its shard gave no result."));
            }
        }
        List<String> gaps = IntStream.rangeClosed(1, count)
                .filter(index -> !parts.containsKey(index))
                .mapToObj(
                        index -> "Shard " + index + "/" + count + " is missing. Run it again, and merge its --out too.")
                .toList();
        Outcome one = first.getValue();
        List<String> caveats = joined(parts, Outcome::caveats);
        Set<Factors> accepted = Set.copyOf(joined(parts, Outcome::accepted));
        List<String> told = joined(parts, Outcome::conditions);
        Outcome.Origin whole = whole(origin);
        return new Outcome(one.oldName(), one.newName(), rows, gaps, !gaps.isEmpty(), caveats, accepted, told, whole)
                .withWarnings(joined(parts, Outcome::warnings));
    }

    private static Outcome.Origin whole(Outcome.Origin shard) {
        return new Outcome.Origin(shard.oldId(), shard.newId(), "", List.of(), shard.options(), shard.strict());
    }

    /** The K or the N of K/N. */
    private static int part(Map.Entry<Path, Outcome> shard, int which) {
        Matcher form = Pattern.compile("([1-9]\\d{0,4})/([1-9]\\d{0,4})")
                .matcher(shard.getValue().origin().shard());
        if (!form.matches()) {
            throw new BadInputException(shard.getKey() + " is a whole gate. Name the folders that gate --shard wrote.");
        }
        return Integer.parseInt(form.group(which));
    }

    private static <T> List<T> joined(Map<Integer, Outcome> parts, Function<Outcome, Collection<T>> of) {
        return Lists.keys(Lists.flatMap(parts.values(), part -> of.apply(part).stream()), item -> item);
    }
}
