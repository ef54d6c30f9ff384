package org.itinerarybench.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.datasets.internal.hours.Span;
import org.itinerarybench.datasets.internal.table.VenueTable;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.SpreadsheetText;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Problem;

/** Writes the folder format. */
final class FolderWriter {
    static void write(Dataset dataset, Path folder) throws IOException {
        Problem problem = dataset.problem();
        boolean located = dataset.geographic() && dataset.places().stream().allMatch(place -> place.position() != null);
        boolean matrix = dataset.places().size() <= Limits.MAX_MATRIX_PLACES;
        if (!matrix && !located) {
            Limits.requireMatrixSize(folder, dataset.places().size());
        }
        for (String name : List.of(Sources.VENUES, Sources.COMMUTE)) {
            if (Files.exists(folder.resolve(name))) {
                throw new BadInputException(folder.resolve(name) + " exists already. Choose another folder.");
            }
        }
        if (problem.hasHours() && !dataset.timesOfDay() && problem.minutes(problem.day()) >= Span.DAY - 1) {
            throw new BadInputException(
                    dataset.name()
                            + " has time windows in a day of more than 24 hours, which a table's hours cannot hold. Use the file itself, or give --ignore-hours.");
        }
        Files.createDirectories(folder);
        List<Place> places = new ArrayList<>(dataset.places());
        if (problem.endsElsewhere()) {
            places.add(dataset.end());
        }
        writeVenues(dataset, places, located, folder.resolve(Sources.VENUES));
        if (matrix) {
            writeMatrix(problem, places, folder.resolve(Sources.COMMUTE));
        }
    }

    /** Columns that would be empty are left out. */
    private static void writeVenues(Dataset dataset, List<Place> places, boolean located, Path file)
            throws IOException {
        Problem problem = dataset.problem();
        IntPredicate venue = place -> place > 0 && place <= problem.venues();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("id", place -> SpreadsheetText.guard(places.get(place).id()));
        columns.put("name", place -> SpreadsheetText.guard(places.get(place).name()));
        columns.put("rating", place -> venue.test(place) ? plain(problem.rating(place)) : "");
        columns.put("duration", place -> venue.test(place) ? plain(problem.minutes(problem.duration(place))) : "");
        if (located) {
            IntFunction<Position> position =
                    place -> requireNonNull(places.get(place).position());
            columns.put("latitude", place -> plain(position.apply(place).y()));
            columns.put("longitude", place -> plain(position.apply(place).x()));
        }
        IntPredicate stated = place -> dataset.hours(place).isPresent();
        if (problem.hasHours() || IntStream.rangeClosed(1, problem.venues()).anyMatch(stated)) {
            IntFunction<String> hours =
                    place -> dataset.hours(place).orElseGet(() -> dataset.timesOfDay() ? "" : window(problem, place));
            columns.put("opening_hours", place -> venue.test(place) ? hours.apply(place) : "");
        }
        if (problem.rating(0) > 0) {
            columns.put(VenueTable.START_SCORE.name(), place -> place == 0 ? plain(problem.rating(0)) : "");
        }
        try (CSVPrinter out = printer(file)) {
            out.printRecord(columns.keySet());
            for (int place : IntStream.range(0, places.size()).toArray()) {
                out.printRecord(columns.values().stream().map(column -> column.apply(place)));
            }
        }
    }

    /** A benchmark's window for the start of a visit, as hours that hold the whole visit. The day begins at midnight. */
    private static String window(Problem problem, int place) {
        return problem.periods(0, place).stream()
                .map(period -> new Span((int) Math.ceil(problem.minutes(period.opens())), (int)
                        Math.min(Span.DAY, problem.minutes(period.closes() + problem.duration(place)))))
                .filter(span -> span.closes() > span.opens())
                .map(Span::toString)
                .findFirst()
                .orElse("off");
    }

    private static void writeMatrix(Problem problem, List<Place> places, Path file) throws IOException {
        List<String> ids = Lists.map(places, place -> SpreadsheetText.guard(place.id()));
        try (CSVPrinter out = printer(file)) {
            out.print("id");
            out.printRecord(ids);
            for (int from = 0; from < ids.size(); from++) {
                out.print(ids.get(from));
                for (int to = 0; to < ids.size(); to++) {
                    // The problem has the legs to an end of its own in the start's column.
                    int end = problem.venues() + 1;
                    boolean closed = from == end || (problem.endsElsewhere() && (to == 0 || (to == end && from == 0)));
                    long commute = from == to ? 0 : closed ? Problem.NO_LINK : problem.commute(from, to % end);
                    out.print(commute == Problem.NO_LINK ? "inf" : plain(problem.minutes(commute)));
                }
                out.println();
            }
        }
    }

    private static CSVPrinter printer(Path file) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
        return format.print(Files.newBufferedWriter(file, UTF_8, StandardOpenOption.CREATE_NEW));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
