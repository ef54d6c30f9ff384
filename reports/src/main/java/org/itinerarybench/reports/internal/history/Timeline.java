package org.itinerarybench.reports.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The commits of some series of one line, in order, and the places that each series has among them. */
final class Timeline {
    private final List<String> commits;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Trend, BitSet> places = new HashMap<>();

    Timeline(List<Trend> trends, Lineage lineage) {
        commits = lineage.order(
                trends.stream().flatMap(trend -> trend.commits.stream()).collect(toSet()));
        commits.forEach(commit -> numbers.put(commit, numbers.size()));
        trends.forEach(trend -> places.put(trend, placesOf(trend.commits)));
    }

    String commit(int place) {
        return commits.get(place);
    }

    BitSet of(Trend trend) {
        return requireNonNull(places.get(trend));
    }

    BitSet placesOf(Collection<String> ids) {
        BitSet own = new BitSet();
        ids.stream().map(numbers::get).filter(Objects::nonNull).forEach(own::set);
        return own;
    }

    BitSet ofAny(List<Trend> trends) {
        return trends.stream().map(this::of).collect(BitSet::new, BitSet::or, BitSet::or);
    }
}
