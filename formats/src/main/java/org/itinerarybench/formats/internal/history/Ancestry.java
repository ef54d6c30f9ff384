package org.itinerarybench.formats.internal.history;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/**
 * A commit and its ancestors.
 *
 * @param parents of each of them, the first parent first. Every parent is a key too
 * @param whole false if there are ancestors that could not be seen, as in a shallow clone
 */
public record Ancestry(String tip, Map<String, List<String>> parents, boolean whole) {
    /** From any commits' parents, of which it keeps what the tip reaches. Parents come before their children in it. */
    public static Ancestry of(String tip, Map<String, List<String>> known, boolean whole) {
        Map<String, List<String>> ordered = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>(Set.of(tip));
        for (Deque<String> path = new ArrayDeque<>(List.of(tip)); !path.isEmpty(); ) {
            List<String> own = known.getOrDefault(path.getFirst(), List.of());
            Optional<String> next = Lists.first(own, parent -> !seen.contains(parent));
            if (next.isPresent()) {
                seen.add(next.get());
                path.push(next.get());
            } else {
                // A damaged store could make a commit its own ancestor.
                ordered.put(path.pop(), Lists.filter(own, ordered::containsKey));
            }
        }
        return new Ancestry(tip, ordered, whole);
    }

    public boolean has(String commit) {
        return parents.containsKey(commit);
    }

    /**
     * The most of the commits that lie on one path to the tip, oldest first. Those on the line of first parents are all
     * in it. Each is an ancestor of the next, so whatever differs between two came from the commits between them.
     */
    public List<String> path(Set<String> commits) {
        Set<String> main = new HashSet<>();
        for (List<String> next = List.of(tip); !next.isEmpty(); next = parents.getOrDefault(next.get(0), List.of())) {
            main.add(next.get(0));
        }
        Map<String, Long> worth = new HashMap<>();
        Map<String, String> way = new HashMap<>();
        parents.forEach((commit, own) -> {
            own.stream()
                    .max(Comparator.comparingLong(parent -> worth.getOrDefault(parent, 0L)))
                    .ifPresent(parent -> way.put(commit, parent));
            int weight = main.contains(commit) ? parents.size() : 1;
            worth.put(commit, worth.getOrDefault(way.get(commit), 0L) + (commits.contains(commit) ? weight : 0));
        });
        Deque<String> path = new ArrayDeque<>();
        Stream.iterate(tip, Objects::nonNull, way::get)
                .filter(commits::contains)
                .forEach(path::push);
        return List.copyOf(path);
    }
}
