package org.itinerarybench.benchmarks.reach;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/** Finds the changes that a fork on one class path can get to. It goes by whole classes, and follows every doubt. */
final class Reach {
    private final Graph graph;
    private final Set<String> changed;
    private final List<String> common;
    private final Map<Set<String>, Optional<Change.Cause>> known = new HashMap<>();

    /** The changes that any fork so far can get to. */
    private final Set<String> covered;

    Reach(Difference classPath, ProjectFiles project, Set<String> covered) {
        this.covered = covered;
        this.graph = new Graph(classPath, project);
        this.common = graph.common().toList();
        this.changed =
                Stream.concat(classPath.changed().stream(), project.changed()).collect(toSet());
    }

    /** Empty if a fork with these settings, one of which names its class, can get to no change. */
    Optional<Change.Cause> from(List<String> settings) {
        return changed.isEmpty()
                ? Optional.empty()
                : known.computeIfAbsent(
                        Stream.concat(common.stream(), graph.namedIn(settings)).collect(toSet()), this::search);
    }

    private Optional<Change.Cause> search(Set<String> roots) {
        Set<String> seen = new LinkedHashSet<>();
        Set<Way> open = EnumSet.noneOf(Way.class);
        follow(roots, open, seen);
        List<String> found = changesIn(seen);
        Optional<Change.Cause> cause = found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change.Cause("It reaches the changed " + Change.listed(found) + ".", found.size()));
        // The milder doubts come first, since they make the better reason.
        for (Optional<Map.Entry<Way, String>> next = opener(seen, open); next.isPresent(); next = opener(seen, open)) {
            Way way = next.get().getKey();
            open.add(way);
            follow(Lists.concat(seen, graph.anywhere(way).toList()), open, seen);
            found = changesIn(seen);
            if (cause.isEmpty() && !found.isEmpty()) {
                String why = ", since " + Difference.shown(next.get().getValue()) + " " + way.doing + ".";
                cause = Optional.of(new Change.Cause("It may reach the changed " + Change.listed(found) + why, 0));
            }
        }
        seen.stream().filter(changed::contains).forEach(covered::add);
        return cause;
    }

    /** The next way that is not open yet, with a file that opens it. */
    private Optional<Map.Entry<Way, String>> opener(Set<String> seen, Set<Way> open) {
        return Stream.of(Way.values())
                .filter(way -> !open.contains(way))
                .flatMap(way -> seen.stream()
                        .filter(file -> graph.node(file).opens().contains(way))
                        .map(file -> Map.entry(way, file)))
                .findFirst();
    }

    /** Breadth first, so that the nearest change is named first. */
    private void follow(Collection<String> starts, Set<Way> open, Set<String> seen) {
        Queue<String> due = new ArrayDeque<>(starts);
        seen.addAll(starts);
        for (String file = due.poll(); file != null; file = due.poll()) {
            graph.node(file).named().stream().filter(seen::add).forEach(due::add);
            for (Way way : open) {
                graph.next(file, way).filter(seen::add).forEach(due::add);
            }
        }
    }

    private List<String> changesIn(Set<String> seen) {
        Stream<String> changes = seen.stream().filter(changed::contains);
        return changes.map(Difference::shown).distinct().toList();
    }
}
