package org.itinerarybench.datasets.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.TravelModel;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Table;

/**
 * The unit of a commute table's numbers.
 *
 * @param stated false when neither the header nor an option names it, and minutes are assumed
 */
record CommuteUnit(String name, Durations durations, boolean stated) {
    private static final int SAMPLED_PLACES = 60;

    private static final Map<String, Double> KILOMETRES = Map.of(
            "km",
            1.0,
            "kilometres",
            1.0,
            "kilometers",
            1.0,
            "miles",
            1.609344,
            "mile",
            1.609344,
            "mi",
            1.609344,
            "metres",
            0.001,
            "meters",
            0.001);
    private static final Pattern TITLED_UNIT = Pattern.compile("(?i)(?:\\bin |\\()([a-z]+)");

    /** The unit that the option names, or else the header of {@code column}, or else a title such as "Times in seconds". */
    static CommuteUnit of(Table table, int column, ParsedOptions settings) {
        List<String> header = Columns.words(table.header().cell(column));
        Stream<String> titled = table.titles().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> TITLED_UNIT.matcher(cell).results())
                .map(match -> match.group(1).toLowerCase(Locale.ROOT));
        Optional<String> named = settings.text("commute-unit")
                .or(() -> Stream.concat(header.stream(), titled)
                        .filter(word -> KILOMETRES.containsKey(word)
                                || (!word.equals("m") && Durations.unitOf(word).isPresent()))
                        .findFirst());
        if (named.isEmpty() && (header.contains("distance") || header.contains("m"))) {
            throw new BadInputException(table.at(table.header(), column)
                    + ": the unit is unclear. Give --commute-unit minutes, km, miles or metres.");
        }
        String name = named.orElse("minutes");
        double minutes =
                Durations.unitOf(name).orElse(KILOMETRES.getOrDefault(name, 1.0) * 60 / TravelModel.speed(settings));
        return new CommuteUnit(name, new Durations(table.numbers(), minutes), named.isPresent());
    }

    boolean distance() {
        return KILOMETRES.containsKey(name);
    }

    double minutes(String cell) {
        // A matrix can have millions of cells, nearly all of them plain.
        boolean plain = cell.length() < 10 && cell.chars().allMatch(c -> c >= '0' && c <= '9');
        return plain ? durations.unit() * Integer.parseInt(cell) : durations.parse(cell);
    }

    /** Refuses assumed minutes that, against the places' coordinates, look like kilometres or seconds. */
    void requirePlausible(double[][] minutes, List<Site> sites, Path file) {
        if (stated || sites.stream().anyMatch(site -> site.place().position() == null)) {
            return;
        }
        TravelModel model = new TravelModel(sites);
        List<Double> speeds = new ArrayList<>();
        for (int from = 0; from < Math.min(SAMPLED_PLACES, sites.size()); from++) {
            for (int to = 0; to < from; to++) {
                if (model.km(from, to) > 0.3 && minutes[from][to] > 0 && Double.isFinite(minutes[from][to])) {
                    speeds.add(model.km(from, to) * 60 / minutes[from][to]);
                }
            }
        }
        Collections.sort(speeds);
        double median = speeds.isEmpty() ? 10 : speeds.get(speeds.size() / 2);
        if (median > 40 || median < 1) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s names no unit, and as minutes its numbers would mean %.1f km/h in a straight line."
                            + " Give --commute-unit %s if they are that, or --commute-unit minutes.",
                    file,
                    median,
                    median < 1 ? "seconds" : "km"));
        }
    }
}
