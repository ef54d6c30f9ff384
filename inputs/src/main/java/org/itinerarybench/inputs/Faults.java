package org.itinerarybench.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is wrong with an input, so that one message reports it all, up to a screenful. */
public final class Faults {
    private static final int MAX_OF_A_KIND = 4;
    private static final int MAX_LINES = 22;

    private final Map<String, List<String>> shown = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Adds a fault. Only the first few of each {@code kind} are shown, so that one kind cannot hide the others. */
    public void add(String kind, String message) {
        if (counts.merge(kind, 1, Integer::sum) <= MAX_OF_A_KIND) {
            shown.computeIfAbsent(kind, unused -> new ArrayList<>()).add(message);
        }
    }

    /** Adds a fault that is shown once, however often it is found. */
    public void add(String message) {
        shown.computeIfAbsent(message, unused -> new ArrayList<>(List.of(message)));
    }

    public void throwIfAny() {
        List<String> lines = new ArrayList<>();
        shown.forEach((kind, messages) -> {
            lines.addAll(messages);
            int more = counts.getOrDefault(kind, 0) - messages.size();
            if (more > 0) {
                lines.add("... and " + more + " more like that.");
            }
        });
        if (lines.size() > MAX_LINES) {
            lines.subList(MAX_LINES, lines.size()).clear();
            lines.add("... and more. Fix these first.");
        }
        if (!lines.isEmpty()) {
            throw new BadInputException(String.join("\n", lines));
        }
    }
}
