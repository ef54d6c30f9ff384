package org.itinerarybench.benchmarks.bisect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/** The commits that may still be the first bad one. */
final class Suspects {
    private final Map<String, List<String>> parents;
    private final Set<String> skipped = new HashSet<>();

    /** Each commit with its parents. Children come first, so the first is the bad one. */
    Suspects(Map<String, List<String>> parents) {
        this.parents = new LinkedHashMap<>(parents);
    }

    /** The oldest first. */
    List<String> all() {
        List<String> all = new ArrayList<>(parents.keySet());
        Collections.reverse(all);
        return all;
    }

    /** The earliest commit that is known to be bad. */
    String bad() {
        return parents.keySet().iterator().next();
    }

    /** The good commits that the suspects start from. */
    List<String> lastGood() {
        Stream<String> all = parents.values().stream().flatMap(List::stream);
        return all.filter(id -> !parents.containsKey(id)).distinct().toList();
    }

    /** The middle of a line of first parents. The main line comes before what it merged, as its commits likelier work. */
    Optional<String> next() {
        return parents.keySet().stream()
                .map(tip -> Lists.filter(lineFrom(tip), id -> !id.equals(bad()) && !skipped.contains(id)))
                .filter(line -> !line.isEmpty())
                .findFirst()
                .map(line -> line.get(line.size() / 2));
    }

    void isBad(String id) {
        parents.keySet().retainAll(withAncestors(id));
    }

    void isGood(String id) {
        parents.keySet().removeAll(withAncestors(id));
    }

    void skip(String id) {
        skipped.add(id);
    }

    private List<String> lineFrom(String tip) {
        UnaryOperator<String> firstParent =
                id -> requireNonNull(parents.get(id)).stream().findFirst().orElse("");
        return Stream.iterate(tip, parents::containsKey, firstParent).toList();
    }

    private Set<String> withAncestors(String id) {
        Set<String> found = new HashSet<>(Set.of(id));
        parents.forEach((child, own) -> found.addAll(found.contains(child) ? own : List.of()));
        return found;
    }
}
