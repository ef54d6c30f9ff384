package org.itinerarybench.reports.internal.history;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.junit.jupiter.api.Test;

/** Random commit graphs, in which everything that descends from one commit is half as slow again. */
class LineageTest {
    private final Map<String, List<String>> parents = new LinkedHashMap<>();
    private final Map<String, String> dates = new HashMap<>();

    private String commit(Random random, String... own) {
        String id = Stores.id(parents.size());
        parents.put(id, List.of(own));
        // Few dates, in no order, as rebases and scripts leave them.
        dates.put(id, Instant.ofEpochSecond(random.nextInt(5)).toString());
        return id;
    }

    /** Returns the tip of main. */
    private String grow(Random random) {
        parents.clear();
        String main = commit(random);
        List<String> branches = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            int move = branches.isEmpty() ? random.nextInt(5) : random.nextInt(12);
            int branch = random.nextInt(Math.max(1, branches.size()));
            switch (move) {
                case 4 -> branches.add(commit(random, main));
                case 5, 6, 7 -> branches.set(branch, commit(random, branches.get(branch)));
                case 8, 9 -> main = commit(random, main, branches.remove(branch));
                // Main is merged into the branch, and then moves on to it.
                case 10 -> main = commit(random, branches.remove(branch), main);
                // A rebase leaves the old commits behind.
                case 11 -> branches.set(branch, commit(random, commit(random, main)));
                default -> main = commit(random, main);
            }
        }
        return main;
    }

    private boolean reaches(String from, String ancestor) {
        Set<String> reached = new HashSet<>(Set.of(ancestor));
        parents.forEach((id, own) -> {
            if (own.stream().anyMatch(reached::contains)) {
                reached.add(id);
            }
        });
        return reached.contains(from);
    }

    private Ancestry clone(String tip, int depth) {
        Map<String, List<String>> seen = new HashMap<>();
        Set<String> edge = Set.of(tip);
        for (int i = 1; i < depth && !edge.isEmpty(); i++) {
            edge.forEach(id -> seen.put(id, parents.get(id)));
            edge = edge.stream()
                    .flatMap(id -> parents.get(id).stream())
                    .filter(id -> !seen.containsKey(id))
                    .collect(toSet());
        }
        return Ancestry.of(tip, seen, edge.isEmpty());
    }

    @Test
    void theRangeAlwaysHoldsTheGuiltyCommit() throws IOException {
        int planted = 0;
        int found = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            String tip = grow(random);
            String guilty = Stores.id(15 + random.nextInt(45));
            boolean shallow = random.nextInt(3) == 0;
            double measured = 0.3 + 0.8 * random.nextDouble();
            List<HistoryEntry> entries = new ArrayList<>();
            for (String id : parents.keySet()) {
                // Some entries come from shallow clones, and some from a release that stored no parents.
                List<String> line = Stream.iterate(
                                id,
                                Objects::nonNull,
                                at -> parents.get(at).stream().findFirst().orElse(null))
                        .limit(List.of(0, 2, 100).get(random.nextInt(3)))
                        .toList();
                if (random.nextDouble() < measured || id.equals(tip)) {
                    entries.add(Stores.entry(
                            new HistoryEntry.Commit(id, dates.get(id), false, line, false),
                            (reaches(id, guilty) ? 150 : 100) * (1 + 0.01 * random.nextGaussian())));
                }
            }
            Collections.shuffle(entries, random);
            Ancestry checkout = clone(tip, shallow ? 1 + random.nextInt(30) : 1000);
            JsonNode changes = Stores.changes(Stores.report(entries, (Stores.BareRepository) ref -> checkout));
            for (JsonNode change : changes) {
                assertThat(change.path("effect").asText()).as("seed %d", seed).isEqualTo("worse");
                assertThat(reaches(change.path("to").asText(), guilty))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(reaches(change.path("from").asText(), guilty))
                        .as("seed %d", seed)
                        .isFalse();
                assertThat(reaches(tip, change.path("to").asText()))
                        .as("seed %d", seed)
                        .isTrue();
            }
            if (!shallow && reaches(tip, guilty)) {
                planted++;
                found += changes.size();
            }
        }
        assertThat(found).isBetween(planted * 9 / 10, planted);
    }
}
