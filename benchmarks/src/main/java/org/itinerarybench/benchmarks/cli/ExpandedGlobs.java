package org.itinerarybench.benchmarks.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Java's launcher on Windows expands even a quoted glob into several words, as a shell does one without quotes. */
final class ExpandedGlobs {
    private static final Set<String> OPTIONS = Set.of("--datasets", "--test");

    /** Repeats the option before each further dataset that follows its value. */
    static String[] regrouped(List<String> words) {
        // The routes to import may be tables too, so they must have come first.
        boolean routesToCome = words.get(0).equals("import")
                && words.size() > 1
                && words.get(1).startsWith("-");
        List<String> result = new ArrayList<>();
        for (String word : words) {
            int size = result.size();
            String option = size > 1 ? result.get(size - 2) : "";
            if (!routesToCome && OPTIONS.contains(option) && alike(result.get(size - 1), word)) {
                result.add(option);
            }
            result.add(word);
        }
        return result.toArray(String[]::new);
    }

    /** An experiment, which may follow too, is a YAML file or a result folder. */
    private static boolean alike(String dataset, String next) {
        File file = new File(next);
        return new File(dataset).exists()
                && !next.matches("(?i).*\\.ya?ml")
                && (file.isFile() ? ending(dataset).equals(ending(next)) : new File(file, "venues.csv").exists());
    }

    private static String ending(String path) {
        return new File(path).getName().replaceFirst("^[^.]*$|.*\\.", "");
    }
}
