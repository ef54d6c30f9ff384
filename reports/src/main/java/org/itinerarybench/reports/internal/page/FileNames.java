package org.itinerarybench.reports.internal.page;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;

/** Turns names with users' text in them into file names that are safe on every system, in a shell and in LaTeX. */
final class FileNames {
    private static final int MAX_LENGTH = 80;

    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<Object, String> given = new IdentityHashMap<>();

    /** Gives a figure or a table a path in the folder, without an ending, that no other has. */
    String claim(Object part, String folder, String name) {
        String parts = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String plain = parts.replaceAll("\\p{M}", "").replaceAll("[^a-z0-9]+", "-");
        String base = folder + "/"
                + plain.substring(0, Math.min(MAX_LENGTH, plain.length())).replaceAll("^-|-$", "");
        String unique = base;
        for (int number = 2; !taken.add(unique); number++) {
            unique = base + "-" + number;
        }
        given.put(part, unique);
        return unique;
    }

    String of(Object part) {
        return requireNonNull(given.get(part));
    }
}
