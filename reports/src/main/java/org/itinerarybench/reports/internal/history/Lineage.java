package org.itinerarybench.reports.internal.history;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.formats.internal.history.HistoryEntry.Commit;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/** Puts a store's commits in order. Only git, or a date that the user gave, puts a commit on the line that is reported on. */
final class Lineage {
    private static final int SHORTEST_ID = 7;

    /** Where only dates are known. */
    private static final Ancestry UNKNOWN = new Ancestry("", Map.of(), false);

    final List<String> warnings = new ArrayList<>();

    /** In the order of adding. */
    private final Map<String, Commit> commits = new LinkedHashMap<>();

    private final Map<String, String> fullIds = new HashMap<>();
    private final Map<String, Line> lines = new HashMap<>();
    private final Map<String, Instant> times = new LinkedHashMap<>();
    private final Map<Set<String>, List<String>> paths = new HashMap<>();
    private final History.Repository git;
    private final Ancestry ancestry;
    private boolean shallow;

    /** Commits of different lines are never in one series. */
    enum Line {
        MAIN(""),
        AS_ADDED("in the order of adding"),
        /** Shown, and not judged. */
        UNPLACED("not placed"),
        OTHER_BRANCH("");

        final String mark;

        Line(String mark) {
            this.mark = mark;
        }
    }

    /** {@code asked} is the commit to report on, or null for HEAD. */
    Lineage(List<Commit> added, History.Repository git, @Nullable String asked) {
        this.git = git;
        added.forEach(commit -> commits.merge(commit.name(), commit, Lineage::both));
        this.ancestry = asked == null ? likeliest() : named("--commit", asked);
        commits.forEach((name, commit) -> {
            fullIds.put(name, fullId(name, ancestry));
            lines.put(idOf(name), lineOf(commit));
            times.merge(idOf(name), time(commit), BinaryOperator.maxBy(Comparator.naturalOrder()));
        });
        if (asked != null && !lines.containsValue(Line.MAIN)) {
            throw new BadInputException("The store has no result of " + Suggestions.quote(asked)
                    + " or its ancestors. Name another --commit.");
        }
        if (count(Line.UNPLACED) > 0) {
            warnings.add(
                    "Not judged: " + Digits.count(count(Line.UNPLACED), "commit")
                            + " that git cannot place. Run this in a clone with the whole history (git fetch --unshallow, or fetch-depth: 0).");
        }
        if (count(Line.AS_ADDED) > 0) {
            warnings.add("Taken in the order of adding, apart from any others: "
                    + Digits.count(count(Line.AS_ADDED), "commit")
                    + " that git does not know. To place them, add them again with --date.");
        }
    }

    private static Commit both(Commit earlier, Commit later) {
        Commit dated = later.dateGiven() || earlier.date() == null ? later : earlier;
        Commit longer = later.line().size() > earlier.line().size() ? later : earlier;
        return new Commit(earlier.name(), dated.date(), dated.dateGiven(), longer.line(), false);
    }

    /** HEAD's. In a checkout of something else, or in none, the newest stored commit's. */
    private Ancestry likeliest() {
        String problem = "";
        try {
            Ancestry head = withStoredLines(git.ancestry("HEAD"));
            if (commits.keySet().stream().anyMatch(name -> head.has(fullId(name, head)))) {
                return head;
            }
            shallow = !head.whole();
        } catch (BadInputException e) {
            problem = " " + e.getMessage();
        }
        Optional<Commit> newest = commits.values().stream()
                .filter(commit -> Commit.isId(commit.name()) && commit.date() != null)
                .reduce(BinaryOperator.maxBy(Comparator.comparing(Lineage::time)));
        if (newest.isEmpty()) {
            return UNKNOWN;
        }
        try {
            Ancestry found = named("", childless(newest.get().name(), commits.size()));
            warnings.add("No stored commit is in the ancestry of a HEAD here, so this reports on the newest, "
                    + brief(found.tip()) + ". Choose another with --commit."
                    + (shallow ? " This clone is shallow, so fetch its history (git fetch --unshallow)." : "")
                    + problem);
            return found;
        } catch (BadInputException e) {
            warnings.add(
                    "Git knows none of the stored commits here, so they are in the order of their dates, and other branches may be among them."
                            + " Run this in the project's checkout." + problem);
            return UNKNOWN;
        }
    }

    /** A rebase can leave a commit older than its parent. A damaged store could go round for ever. */
    private String childless(String name, int steps) {
        return commits.values().stream()
                .filter(commit -> steps > 0 && commit.line().indexOf(name) > 0)
                .max(Comparator.comparingInt(commit -> commit.line().indexOf(name)))
                .map(child -> childless(child.name(), steps - 1))
                .orElse(name);
    }

    private Ancestry named(String option, String ref) {
        try {
            return withStoredLines(git.ancestry(ref));
        } catch (BadInputException e) {
            String fault = option + ": " + Suggestions.quote(ref) + " is no commit of this checkout or of the store. ";
            return commits.values().stream()
                    .flatMap(commit -> commit.line().stream())
                    .filter(id -> ref.length() >= SHORTEST_ID && id.startsWith(ref))
                    .findFirst()
                    .map(id -> withStoredLines(Ancestry.of(id, Map.of(), false)))
                    .orElseThrow(() -> new BadInputException(fault + e.getMessage(), e));
        }
    }

    /** The entries remember parents that a shallow clone lacks. */
    private Ancestry withStoredLines(Ancestry seen) {
        Map<String, List<String>> parents = new HashMap<>(seen.parents());
        for (Commit commit : seen.whole() ? List.<Commit>of() : commits.values()) {
            List<String> line = commit.line();
            for (int i = 1; i < line.size(); i++) {
                parents.merge(
                        line.get(i - 1), List.of(line.get(i)), (known, stored) -> known.isEmpty() ? stored : known);
            }
        }
        return Ancestry.of(seen.tip(), parents, seen.whole());
    }

    /** A commit may have been added by a short id where git did not know it. */
    private static String fullId(String name, Ancestry among) {
        boolean shortId = name.matches("[0-9a-f]{" + SHORTEST_ID + ",39}");
        List<String> found = shortId ? Lists.filter(among.parents().keySet(), id -> id.startsWith(name)) : List.of();
        return found.size() == 1 ? found.get(0) : name;
    }

    private Line lineOf(Commit commit) {
        if (ancestry.equals(UNKNOWN)) {
            return commit.date() == null ? Line.AS_ADDED : Line.MAIN;
        }
        if (ancestry.has(idOf(commit.name()))) {
            return Line.MAIN;
        }
        if (commit.line().stream().anyMatch(ancestry::has)) {
            return Line.OTHER_BRANCH;
        }
        if (commit.dateGiven()) {
            return Line.MAIN;
        }
        return !Commit.isId(commit.name()) ? Line.AS_ADDED : ancestry.whole() ? Line.OTHER_BRANCH : Line.UNPLACED;
    }

    /** Whether a shallow clone hides which of the stored commits lead to HEAD. */
    boolean guessed() {
        return shallow && !ancestry.equals(UNKNOWN);
    }

    int count(Line line) {
        return Collections.frequency(lines.values(), line);
    }

    /** The commits that are not of other branches. */
    int size() {
        return lines.size() - count(Line.OTHER_BRANCH);
    }

    /** The commit that is reported on. Empty if only dates are known. */
    String tip() {
        return ancestry.tip();
    }

    String idOf(String name) {
        return fullIds.getOrDefault(name, name);
    }

    boolean isOnlyParent(String parent, String child) {
        return List.of(parent).equals(ancestry.parents().get(child));
    }

    Line line(String id) {
        return requireNonNull(lines.get(id));
    }

    static String brief(String id) {
        return Commit.isId(id) ? id.substring(0, 12) : id;
    }

    /** Commits of one line, oldest first, without those of merged branches that lie beside it. */
    List<String> order(Set<String> ids) {
        return paths.computeIfAbsent(ids, unused -> {
            List<String> order = new ArrayList<>(ancestry.path(ids));
            for (String id : times.keySet()) {
                if (ids.contains(id) && !ancestry.has(id)) {
                    int place = order.size();
                    while (place > 0
                            && requireNonNull(times.get(order.get(place - 1))).isAfter(times.get(id))) {
                        place--;
                    }
                    order.add(place, id);
                }
            }
            return order;
        });
    }

    private static Instant time(Commit commit) {
        return commit.date() == null ? Instant.MIN : Instant.parse(commit.date());
    }

    /** The stored commits up to a ref, or up to a stored name. */
    Set<String> upTo(String ref) {
        if (commits.containsKey(ref) && line(idOf(ref)) != Line.OTHER_BRANCH && !ancestry.has(idOf(ref))) {
            List<String> order = order(Set.copyOf(Lists.filter(lines.keySet(), id -> line(id) == line(ref))));
            return Set.copyOf(order.subList(0, order.indexOf(ref) + 1));
        }
        Ancestry earlier = named("--since", idOf(ref));
        return Set.copyOf(Lists.filter(lines.keySet(), earlier::has));
    }
}
