package org.itinerarybench.datasets.internal.table;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Durations;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.TravelModel;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.Units;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The unit of a commute table's numbers.
 *
 * @param stated false when nothing names it, and minutes are assumed
 */
record CommuteUnit(String name, Durations durations, boolean stated, double speed) {
    private static final Pattern TITLED_UNIT = Pattern.compile("(?i)(?:\\bin |\\()(\\p{L}+)");
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d[\\d.,' ]*?) ?(\\p{L}+)\\.?");
    private static final Pattern DISTANCE =
            Pattern.compile("dist\\p{L}*|entfernung\\p{L}*|odleglosc\\p{L}*|afstand\\p{L}*");

    /** The unit that the option names, or else the header of {@code column}, a title such as "Times in seconds", or the file's name. */
    static CommuteUnit of(Table table, int column, ParsedOptions settings, boolean located) {
        Reading reading = Reading.of(settings);
        List<String> header = unitWords(table.header(column), reading);
        String file = String.valueOf(table.path().getFileName());
        List<String> fileName = reading.has(Reading.Step.UNIT_FROM_FILE_NAME) ? Columns.words(file) : List.of();
        Stream<String> titled = table.titles().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> TITLED_UNIT.matcher(cell).results())
                .map(match -> match.group(1).toLowerCase(Locale.ROOT));
        // In a file's name, a short word may be anything.
        Stream<String> inName =
                fileName.stream().filter(word -> word.matches("km|[a-z]{5,}") && !word.matches("metro|second|timer"));
        Stream<String> units = Stream.concat(header.stream(), Stream.concat(titled, inName))
                .filter(word -> Units.kilometresIn(word).isPresent()
                        || (!word.equals("m") && Units.minutesIn(word).isPresent()));
        List<String> cells = table.sample().stream()
                .flatMap(row -> column == 0 ? row.cells().stream().skip(1) : Stream.of(row.cell(column)))
                .limit(2000)
                .toList();
        List<Matcher> withUnit = Lists.filter(Lists.map(cells, WITH_UNIT::matcher), Matcher::matches);
        List<String> inCells = Lists.map(withUnit, cell -> cell.group(2).toLowerCase(Locale.ROOT));
        boolean bare = inCells.isEmpty();
        // With coordinates, the numbers themselves show whether "distances" are minutes.
        List<String> telling = located ? header : Lists.concat(header, fileName);
        boolean distances = header.contains("m") || telling.stream().anyMatch(DISTANCE.asMatchPredicate());
        Stream<String> lengths =
                inCells.stream().filter(word -> Units.kilometresIn(word).isPresent());
        Optional<String> named =
                settings.text("commute-unit").or(units::findFirst).or(lengths::findFirst);
        boolean onlyM = !bare
                && cells.stream().noneMatch(cell -> cell.matches("(?i).*\\d ?(h|min|s).*"))
                && reading.has(Reading.Step.REFUSE_THE_IMPLAUSIBLE);
        if (named.isEmpty() && ((bare && distances) || onlyM)) {
            throw new BadInputException(table.at(table.header(), column)
                    + ": the unit is unclear. Give --commute-unit minutes, km, miles or metres.");
        }
        String name = named.orElse("minutes");
        double speed = TravelModel.speed(settings);
        double minutes = Units.minutesIn(name).orElse(Units.kilometresIn(name).orElse(1) * 60 / speed);
        Numbers numbers = reading.numbers(table, table.columns(other -> column == 0 ? other > 0 : other == column));
        return new CommuteUnit(name, new Durations(numbers, minutes), named.isPresent() || !bare, speed);
    }

    boolean distance() {
        return Units.kilometresIn(name).isPresent();
    }

    double minutes(String cell) {
        // A matrix can have millions of cells, nearly all of them plain.
        if (cell.length() < 10 && cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return durations.unit() * Integer.parseInt(cell);
        }
        Matcher own = WITH_UNIT.matcher(cell.toLowerCase(Locale.ROOT));
        OptionalDouble kilometres = cell.length() > 40 || !own.matches()
                ? OptionalDouble.empty()
                : Units.kilometresIn(distance() && own.group(2).equals("m") ? "metres" : own.group(2));
        return kilometres.isPresent()
                ? durations.numbers().parse(own.group(1).strip()) * kilometres.getAsDouble() * 60 / speed
                : durations.parse(cell);
    }

    /** A header's words, with the likeliest to be its unit first: those in brackets. "Min" may also be a minimum, and is where it leads. */
    static List<String> unitWords(String header, Reading reading) {
        List<String> words = Columns.words(header);
        if (!reading.has(Reading.Step.RANK_UNIT_WORDS)) {
            return words;
        }
        boolean minimum = words.size() > 1 && words.get(0).equals("min");
        List<String> bracketed = Columns.words(header.replaceFirst("(?s)^[^(\\[]*", ""));
        List<List<String>> groups = List.of(bracketed, words.subList(minimum ? 1 : 0, words.size()));
        return Lists.flatMap(groups, some -> some.stream().sorted(comparing(word -> word.matches("min|s"))));
    }
}
