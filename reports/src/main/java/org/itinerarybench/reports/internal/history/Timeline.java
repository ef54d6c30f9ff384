package org.itinerarybench.reports.internal.history;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.itinerarybench.inputs.internal.Lists;

/** The commits of some series of one line, in order, and the places that each series has among them. */
final class Timeline {
    private final List<String> commits;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Trend, BitSet> places = new HashMap<>();

    Timeline(List<Trend> trends, Lineage lineage) {
        commits = lineage.order(Set.copyOf(Lists.flatMap(trends, trend -> trend.commits.stream())));
        commits.forEach(commit -> numbers.put(commit, numbers.size()));
    }

    String commit(int place) {
        return commits.get(place);
    }

    BitSet of(Trend trend) {
        return places.computeIfAbsent(trend, own -> placesOf(own.commits));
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
