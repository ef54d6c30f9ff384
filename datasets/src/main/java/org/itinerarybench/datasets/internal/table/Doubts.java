package org.itinerarybench.datasets.internal.table;

import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** Doubts about tables that can be read, but may not mean what they say. */
final class Doubts {
    private static final double LONGEST_PLAUSIBLE_HOURS = 8;
    private static final Pattern BARE = Pattern.compile("[\\d.,–— -]+");

    /** Whether doubts are only warnings: for what {@code generate} wrote, and for what version 1 has run already. */
    static boolean excused(Table table, ParsedOptions settings) {
        String name = String.valueOf(table.path().getFileName());
        return !Reading.of(settings).has(Reading.Step.REFUSE_THE_IMPLAUSIBLE)
                || (name.equals(Sources.VENUES)
                        && String.join(",", table.header().cells()).startsWith("id,name,rating,duration")
                        && Files.exists(table.path().resolveSibling(Sources.COMMUTE)))
                || (name.equals(Sources.COMMUTE) && table.header(0).equals("id"));
    }

    /** {@code cells} are the venues' durations as written, under a header that names no unit. */
    static Optional<String> ofDurations(List<String> cells, List<Site> venues) {
        List<Integer> written = Lists.filter(Lists.indices(cells.size()), i -> !Numbers.blank(cells.get(i)));
        double[] minutes = Lists.doubles(venues, Site::duration);
        List<Integer> bare = Lists.filter(
                written, i -> minutes[i] > 0 && BARE.matcher(cells.get(i)).matches());
        if (!bare.isEmpty() && bare.stream().allMatch(i -> minutes[i] <= LONGEST_PLAUSIBLE_HOURS)) {
            return Optional.of(
                    "numbers such as " + Suggestions.quote(cells.get(bare.get(0)))
                            + " would be visits of a few minutes. Give --duration-unit hours if they are hours, or --duration-unit minutes.");
        }
        return 2 * Lists.count(written, i -> minutes[i] >= 60 * LONGEST_PLAUSIBLE_HOURS) > written.size()
                ? Optional.of(
                        "most visits would take 8 hours or more. Give --duration-unit seconds or --duration-unit minutes, or name the right column with --column duration=HEADER.")
                : Optional.empty();
    }

    static Optional<String> ofRepeats(List<Site> sites) {
        Set<List<Object>> seen = new HashSet<>();
        return sites.stream()
                .map(Site::place)
                .filter(place -> !seen.add(List.of(place.name(), Optional.ofNullable(place.position()))))
                .findFirst()
                .map(place -> Suggestions.quote(place.name())
                        + " is listed twice, and may be visited twice. Delete one row, or rename it.");
    }

    /** Whether a cell is the mean or the sum of others that vary, to its own digits. */
    static boolean summarises(String cell, List<String> others) {
        Predicate<String> plain = Pattern.compile("-?\\d{1,9}([.,]\\d{1,20})?").asMatchPredicate();
        DoubleSummaryStatistics values =
                others.stream().filter(plain).mapToDouble(Numbers::parseSmall).summaryStatistics();
        int digits = cell.replaceFirst("^[^.,]*[.,]?", "").length();
        double tolerance = Math.min((values.getMax() - values.getMin()) / 50, 0.5001 * Math.pow(10, -digits)) + 1e-9;
        return plain.test(cell)
                && values.getMin() < values.getMax()
                && DoubleStream.of(values.getAverage(), values.getSum())
                        .anyMatch(summary -> Math.abs(summary - Numbers.parseSmall(cell)) <= tolerance);
    }
}
