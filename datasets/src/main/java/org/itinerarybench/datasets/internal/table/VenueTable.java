package org.itinerarybench.datasets.internal.table;

import static org.itinerarybench.inputs.Columns.ABSENT;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Durations;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.SpreadsheetText;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Totals;
import org.itinerarybench.inputs.Units;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/** The columns of a venue table, and how to read its rows. */
public final class VenueTable {
    static final Field ID = Field.label("id", "placeid venueid attractionid poiid nr no number");
    private static final Field NAME = Field.label(
            "name",
            "placename venuename attractionname poiname title venue attraction place poi nazwa nom nombre nome");
    private static final Field RATING = Field.value(
            "rating",
            "ratings stars star starrating score averagerating averageratings avgrating overallrating googlerating reviewscore bewertung ocena",
            "rating ratings stars");
    private static final Field DURATION = Field.value(
            "duration",
            "durations time visit visittime visitduration timeneeded timespent stay minutes mins hours dauer duree czas duracion durata duracao duur",
            "duration");
    private static final Field LATITUDE = Field.value("latitude", "lat breitengrad breite", "latitude lat");
    private static final Field LONGITUDE =
            Field.value("longitude", "lon lng long laengengrad langengrad", "longitude lon lng");
    public static final Field START_SCORE = Field.label("startscore", "");

    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)no (reviews?|ratings?)( yet)?|not (rated|available|specified)|unrated|unknown|varies");
    private static final Set<String> COUNTS = Set.of("number", "num", "count", "total");
    /** The fields that are not about hours. */
    static final List<Field> FIELDS = List.of(ID, NAME, RATING, DURATION, LATITUDE, LONGITUDE);

    final Table table;
    private final ParsedOptions settings;
    private final Faults faults;
    final Columns columns;
    private final Map<Field, Integer> found = new LinkedHashMap<>();
    private final Ratings ratings;
    private final Durations durations;
    private final boolean longitudeFirst;
    final HoursLayout hours;
    private final List<Integer> kept;
    private final List<String> warnings = new ArrayList<>();
    private final OptionalDouble durationUnit;

    VenueTable(TextFile file, ParsedOptions settings, boolean needsPositions, Faults faults) {
        this.table =
                Table.open(file, settings.tableOptions(), row -> Columns.recognised(row, FIELDS, settings.columns()));
        this.settings = settings;
        this.faults = faults;
        refuseMatrix(table);
        this.columns = new Columns(table, settings.columns(), faults);
        Set<Integer> ignored = ignoredColumns();
        columns.exclude(ignored);
        Reading reading = Reading.of(settings);
        this.hours = reading.hours(table, columns, settings, ignored, faults);
        boolean discerning = reading.has(Reading.Step.TELL_RATINGS_FROM_COUNTS);
        if (discerning) {
            columns.exclude(hours.claimed);
            columns.exclude(table.columns(column -> !Collections.disjoint(table.words(column), COUNTS)
                    && !Collections.disjoint(table.words(column), RATING.hints())));
        }
        findColumns(needsPositions, discerning);
        this.longitudeFirst = paired() && PairOrder.longitudeFirst(table, column(LATITUDE), settings, faults);
        Set<Integer> read = new TreeSet<>(Lists.concat(found.values(), hours.used, hours.watched));
        this.kept = Lists.filter(read, column -> column >= 0);
        double scale = settings.number("rating-scale").orElse(Ratings.scaleIn(header(RATING)));
        this.ratings = new Ratings(numbers(column(RATING)), scale, !settings.is("objective", "score"));
        this.durationUnit = Stream.concat(
                        settings.all("duration-unit"), CommuteUnit.unitWords(header(DURATION), reading).stream())
                .flatMapToDouble(word -> Units.minutesIn(word).stream())
                .findFirst();
        this.durations = new Durations(numbers(column(DURATION)), durationUnit.orElse(1));
    }

    private void findColumns(boolean needsPositions, boolean discerning) {
        Map<String, String> chosen = settings.columns();
        boolean numbered =
                "none".equals(chosen.get("id")) && !table.header().cells().contains("none");
        found.put(ID, numbered ? ABSENT : columns.find(ID));
        found.put(NAME, columns.find(NAME));
        boolean needsRatings = !settings.has("default-rating");
        // "Rate" may be a price, so it counts only where nothing else is a rating.
        boolean noRating = needsRatings && discerning && columns.find(RATING) == ABSENT;
        found.put(RATING, noRating && !chosen.containsKey("rating") ? columns.find(Field.label("rate", "")) : ABSENT);
        if (!has(RATING)) {
            find(RATING, needsRatings, ", or rate all venues alike with --default-rating 4");
        }
        find(DURATION, !settings.has("default-duration"), ", or give all venues one with --default-duration 60");
        int pairs = pairedColumn();
        for (Field axis : List.of(LATITUDE, LONGITUDE)) {
            if (pairs != ABSENT && !chosen.containsKey(axis.name()) && columns.find(axis) == ABSENT) {
                found.put(axis, pairs);
            } else {
                find(axis, needsPositions, ", or give travel times with --commute FILE");
            }
        }
        int startScores = columns.find(START_SCORE);
        if (startScores != ABSENT) {
            found.put(START_SCORE, startScores);
        }
    }

    private void find(Field field, boolean needed, String otherFix) {
        found.put(field, needed ? columns.require(field, otherFix) : columns.find(field));
    }

    private static void refuseMatrix(Table table) {
        List<String> headers = table.header().cells();
        List<Row> rows = Lists.filter(table.sample(), row -> !row.cells().equals(headers));
        List<String> labels = rows.stream().limit(3).map(row -> row.cell(0)).toList();
        if (labels.size() == 3 && headers.containsAll(labels) && !labels.contains("")) {
            throw new BadInputException(table.path()
                    + " is a commute matrix, not a list of venues. Name the venue file as the dataset, and add --commute "
                    + table.path() + ".");
        }
    }

    /** Whether JSON with these properties is about places: they have a position, or a name and a rating. */
    static boolean describesPlaces(Set<String> keys) {
        Predicate<Field> has = field -> keys.stream().anyMatch(key -> Columns.suggests(key, field));
        return (has.test(LATITUDE) && has.test(LONGITUDE))
                || (has.test(NAME) && (has.test(RATING) || keys.contains("coordinates")));
    }

    private Set<Integer> ignoredColumns() {
        Set<Integer> ignored = new HashSet<>();
        for (String header : settings.all("ignore-column").toList()) {
            int column = columns.lookUp(header);
            ignored.add(column);
            if (column == ABSENT) {
                String typed = "--ignore-column " + Suggestions.quote(header);
                warnings.add(typed + " names no one column of " + table.path() + ".");
            }
        }
        return ignored;
    }

    private boolean hasUnusedText() {
        return table.columns(column -> !kept.contains(column)).stream()
                .flatMap(column -> table.sample(column).stream())
                .anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    ToDoubleFunction<String> readerOf(int column) {
        return column == column(RATING)
                ? ratings::parse
                : column == column(DURATION) ? durations::parse : numbers(column)::parse;
    }

    private Numbers numbers(int column) {
        return Reading.of(settings).numbers(table, List.of(column));
    }

    /** A column of points in well-known text, or else one whose header names both coordinates in one word, as LatLng does. */
    private int pairedColumn() {
        IntPredicate points = column -> table.sample(column).stream().anyMatch(Degrees::isPoint);
        IntPredicate both =
                column -> String.join("", table.words(column)).matches("lat(lon|long|lng)|(lon|long|lng)lat");
        return Lists.concat(table.columns(points), table.columns(both), List.of(ABSENT))
                .get(0);
    }

    /** The row without the cells that are never read, which may be long and many. */
    Row slim(Row row) {
        if (row.width() > table.header().cells().size()) {
            return row;
        }
        List<String> cells = Lists.map(kept, row::cell);
        return new Row(row.line(), new AbstractList<>() {
            @Override
            public String get(int column) {
                int index = Collections.binarySearch(kept, column);
                return index >= 0 ? cells.get(index) : "";
            }

            @Override
            public int size() {
                return kept.isEmpty() ? 0 : kept.get(kept.size() - 1) + 1;
            }
        });
    }

    /** Where the table has no ids, rows are numbered from 1. */
    String id(Row row, int number) {
        return has(ID) ? text(row, ID) : Integer.toString(number);
    }

    String name(Row row) {
        return text(row, NAME);
    }

    String atId(Row row) {
        return table.at(row, column(ID));
    }

    /** Whether it has a column of ratings or of durations. */
    boolean rates() {
        return has(RATING) || has(DURATION);
    }

    /** Whether a closing row is an average or a total: by its name, or in any language by its numbers. */
    boolean sumsUp(Row row, List<Row> above) {
        if (Totals.labels(name(row)) || Totals.labels(row.cell(0))) {
            return true;
        }
        List<Field> numeric = Lists.filter(List.of(RATING, DURATION, LATITUDE, LONGITUDE), field -> !blank(row, field));
        // A place's rating and duration may be the means by chance. Its position, or two rounded fractions, hardly are.
        boolean telling = has(LATITUDE)
                || numeric.stream().anyMatch(field -> cell(row, field).matches(".*[.,]\\d\\d+"));
        Predicate<Field> summary = field -> Doubts.summarises(cell(row, field), cells(above, field));
        boolean enough = above.size() > 3 && numeric.size() > 1;
        return enough && telling && numeric.stream().allMatch(summary);
    }

    boolean unrated(Row row) {
        return Stream.of(RATING, DURATION)
                .allMatch(field -> blank(row, field) || cell(row, field).matches("0+([.,:]0+)*"));
    }

    double rating(Row row) {
        return value(row, RATING, ratings::parse, settings.number("default-rating"), faults);
    }

    double duration(Row row, Faults faults) {
        return value(row, DURATION, durations::parse, settings.defaultDuration(), faults);
    }

    /** What the start adds to a score, which is in the first row that has one. */
    double startScore() {
        List<Row> rows = Lists.filter(table.sample(), row -> !blank(row, START_SCORE));
        return rows.isEmpty() ? 0 : table.read(rows.get(0), column(START_SCORE), table.numbers()::parse, faults);
    }

    @Nullable
    Position position(Row row, boolean needed) {
        if (!has(LATITUDE) || !has(LONGITUDE) || (!needed && blank(row, LATITUDE) && blank(row, LONGITUDE))) {
            return null;
        }
        double latitude = degrees(row, LATITUDE, Degrees.LATITUDE);
        return new Position(degrees(row, LONGITUDE, Degrees.LONGITUDE), latitude);
    }

    private double degrees(Row row, Field field, Degrees axis) {
        return table.read(
                row, column(field), paired() ? cell -> axis.parseFromPair(cell, longitudeFirst) : axis::parse, faults);
    }

    /** Whether one column holds both coordinates. */
    private boolean paired() {
        return has(LATITUDE) && column(LATITUDE) == column(LONGITUDE);
    }

    void describe(Draft draft, List<Row> venues) {
        draft.reading.put("Source", table.path() + " (" + table.dialect() + ")");
        Function<Field, String> named =
                field -> field.name() + " = " + (has(field) ? Suggestions.quote(header(field)) : "none");
        draft.reading.put("Columns", Lists.join(found.keySet(), named, ", "));
        List<String> units = new ArrayList<>();
        if (has(DURATION)) {
            units.add("bare durations in "
                    + (durations.unit() == 60 ? "hours" : durations.unit() == 1 ? "minutes" : "seconds"));
        }
        if (has(RATING) && ratings.bounded()) {
            units.add("ratings out of " + (long) ratings.scale());
        }
        if (paired()) {
            boolean points = !venues.isEmpty() && Degrees.isPoint(venues.get(0).cell(column(LATITUDE)));
            units.add("pairs with the " + (longitudeFirst || points ? "longitude" : "latitude") + " first");
        }
        if (!units.isEmpty()) {
            draft.reading.put("Units", String.join(", ", units));
        }
        for (Field field : List.of(RATING, DURATION)) {
            long defaults = venues.stream().filter(row -> blank(row, field)).count();
            if (defaults > 0) {
                draft.reading.put("Default " + field.name(), defaults + " of " + venues.size() + " venues");
            }
        }
        table.file().warning().ifPresent(draft.warnings::add);
        draft.warnings.addAll(warnings);
        Predicate<Row> numbered = row -> text(row, ID).matches("[^ ]*\\d[^ ]*|");
        if (!has(NAME) && venues.stream().allMatch(numbered) && hasUnusedText()) {
            draft.warnings.add(table.path()
                    + " has no column of names that is known, so places go by their ids. Give --column name=HEADER.");
        }
        String origin = table.file().origin().orElse("");
        if (origin.matches("sheet .* of \\d+") && !settings.has("sheet")) {
            draft.warnings.add(table.path() + ": " + origin + " is read. --sheet chooses another.");
        }
        if (ratings.scale() != Ratings.TOP) {
            draft.reading.put("Rating scale", "out of " + (long) ratings.scale() + ", scaled to 5");
        }
        if (durationUnit.isEmpty()) {
            String where = table.at(table.header(), column(DURATION));
            Doubts.ofDurations(cells(venues, DURATION), draft.sites.subList(1, draft.sites.size()))
                    .ifPresent(doubt -> draft.doubt(where + ": " + doubt, Doubts.excused(table, settings)));
        }
        Doubts.ofRepeats(draft.sites).ifPresent(doubt -> draft.warnings.add(table.path() + ": " + doubt));
    }

    private double value(
            Row row, Field field, ToDoubleFunction<String> reader, Optional<Double> fallback, Faults faults) {
        if (!blank(row, field) && !NO_VALUE.matcher(cell(row, field)).matches()) {
            return table.read(row, column(field), reader, faults);
        }
        if (fallback.isEmpty() && has(field)) {
            String option = field.equals(RATING) ? "--default-rating 4" : "--default-duration 60";
            String complaint = ": the " + field.name() + " is missing. Fill it in, or give " + option + ".";
            faults.add("blank " + field.name(), table.at(row, column(field)) + complaint);
        }
        return fallback.orElse(0.0);
    }

    private int column(Field field) {
        return found.getOrDefault(field, ABSENT);
    }

    boolean has(Field field) {
        return column(field) != ABSENT;
    }

    private String cell(Row row, Field field) {
        return row.cell(column(field));
    }

    private List<String> cells(List<Row> rows, Field field) {
        return Lists.map(rows, row -> cell(row, field));
    }

    private boolean blank(Row row, Field field) {
        return Numbers.blank(cell(row, field));
    }

    private String header(Field field) {
        return table.header(column(field));
    }

    private String text(Row row, Field field) {
        return Suggestions.oneLine(SpreadsheetText.unguard(cell(row, field)));
    }
}
