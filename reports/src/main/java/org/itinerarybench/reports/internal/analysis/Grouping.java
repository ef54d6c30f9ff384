package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Groups that keep their order, as everything in a report does. */
public final class Grouping {
    private Grouping() {}

    public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>())
                .add(item));
        return groups;
    }

    /** The different values, in the order in which they first occur. */
    public static <T, K> List<K> keys(Collection<T> items, Function<T, K> key) {
        return items.stream().map(key).distinct().toList();
    }
}
