package org.itinerarybench.formats.internal.history;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;

/** Entries before version 3 have labels where later ones have values. This alone may take a label apart. */
public final class OldEntries {
    private static final Pattern BENCHMARK =
            Pattern.compile("([^ :]+)(?::(\\S+))?((?: \\w+=.*)?) \\(([a-z]+)(?:, (\\d{1,9}) threads)?\\)");
    private static final Pattern CELL =
            Pattern.compile("(.+?)(?: \\((\\d{1,9})\\))?(?: @ (.+?))? on (.+?)(?:, (\\w+=\\S+))?");
    private static final Pattern BASIS = Pattern.compile(
            "(?:(\\d{1,9}) runs )?from seed (-?\\d{1,18}) on data \\S*( as set up)?.*?(?: over (\\d{1,9}) seeds)?");

    public static Factors factors(String label) {
        Matcher benchmark = BENCHMARK.matcher(label);
        if (benchmark.matches()) {
            int threads = Integer.parseInt(or(benchmark, 5, "1"));
            return new JmhFactors(
                    benchmark.group(1), or(benchmark, 2, ""), benchmark.group(4), threads, params(benchmark.group(3)));
        }
        Matcher cell = CELL.matcher(label);
        if (!cell.matches()) {
            return new Factors.Named(label);
        }
        Integer population = cell.group(2) == null ? null : Integer.valueOf(cell.group(2));
        return new Cell(cell.group(4), cell.group(1), population, or(cell, 5, "native"), or(cell, 3, ""));
    }

    public static Optional<Measurement.Rerun> rerun(String basis) {
        return Optional.of(BASIS.matcher(basis)).filter(Matcher::matches).map(found -> {
            int runs = Integer.parseInt(or(found, 1, or(found, 4, "0")));
            return new Measurement.Rerun(Long.parseLong(found.group(2)), runs, found.group(3) == null);
        });
    }

    /** Labels list params in the order of their names. So a name that is out of order is a part of the value before it. */
    private static Map<String, String> params(String text) {
        TreeMap<String, String> params = new TreeMap<>();
        for (String part : text.isEmpty() ? new String[0] : text.substring(1).split(" (?=\\w+=)", -1)) {
            String[] pair = part.split("=", 2);
            if (params.isEmpty() || (pair[0].compareTo(params.lastKey()) > 0 && !Character.isDigit(part.charAt(0)))) {
                params.put(pair[0], pair[1]);
            } else {
                params.merge(params.lastKey(), " " + part, String::concat);
            }
        }
        return params;
    }

    private static String or(Matcher found, int group, String absent) {
        return Objects.requireNonNullElse(found.group(group), absent);
    }
}
