package org.itinerarybench.datasets;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.CityGenerator;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.datasets.internal.TripHours;
import org.itinerarybench.datasets.internal.classic.ClassicDataset;
import org.itinerarybench.datasets.internal.classic.ClassicFile;
import org.itinerarybench.datasets.internal.oplib.OplibDataset;
import org.itinerarybench.datasets.internal.table.Reading;
import org.itinerarybench.datasets.internal.table.TableDataset;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Problem;

/**
 * Finds and loads datasets.
 *
 * <pre>{@code
 * Problem problem = Datasets.load("toronto-75", DatasetOptions.NONE.with("return", "true")).problem();
 * }</pre>
 *
 * <p>A source is a bundled name, {@code city-N} or {@code city-N@SEED}, an {@code .oplib} or classic benchmark file, a table of places, or a folder
 * with {@code venues.csv} and {@code commute.csv}. Bad input throws {@link BadInputException}.
 */
public final class Datasets {
    /** A day this short was probably meant as a number of days. */
    private static final int FEW_MINUTES = 14;

    private Datasets() {}

    /** The bundled datasets' names, each with a description. */
    public static Map<String, String> bundled() {
        return Bundled.descriptions();
    }

    /** Whether the source is bundled or generated, and so needs no file. Such names win over files. */
    public static boolean builtIn(String source) {
        return bundled().containsKey(source) || CityGenerator.names(source);
    }

    public static Dataset load(String source) {
        return load(source, DatasetOptions.NONE);
    }

    public static Dataset load(String source, DatasetOptions options) {
        ParsedOptions settings = Reading.settings(options.entries(), isOplib(source));
        Draft draft = read(source, settings);
        double day = settings.day().orElse(draft.day);
        boolean bare = settings.text("day").orElse("").matches("\\d+");
        if (bare && day <= FEW_MINUTES && day < draft.day / 4) {
            int typed = (int) day;
            draft.warnings.add("--day " + typed + " is a day of " + typed + " minutes. For that many days, give --days "
                    + typed + "; for hours, --day " + typed + "h.");
        }
        settings.applyTo(draft);
        try {
            Problem.Builder builder = Problem.builder()
                    .day(draft.day)
                    .days(draft.days)
                    .endsElsewhere(draft.endsElsewhere)
                    .returns(draft.returns)
                    .objective(draft.objective)
                    .startScore(draft.sites.get(0).rating());
            draft.withoutEnd().stream().skip(1).forEach(site -> builder.venue(site.rating(), site.duration()));
            draft.commutes.accept(builder);
            // The dataset keeps the draft, which must not hold on to a second matrix.
            draft.commutes = unused -> {};
            TripHours.apply(builder, draft, settings.departure(), source);
            Problem problem = builder.build();
            if (!builtIn(source) && draft.geographic && !isOplib(source)) {
                warnOfMisfits(source, problem, draft);
            }
            boolean fromZero = !draft.timesOfDay && (problem.hasHours() || draft.days > 1);
            return new Dataset(nameOf(source), problem, draft, fromZero ? 0 : settings.departure());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    /** The name of a source in results: a file's own name, without its folder and ending. */
    public static String nameOf(String source) {
        if (builtIn(source)) {
            return source;
        }
        Path name = Sources.path(source).toAbsolutePath().normalize().getFileName();
        return Suggestions.label(
                String.valueOf(name).replaceFirst("(?i)(?<=.)\\.(oplib|csv|tsv|txt|xlsx|geojson)$", ""));
    }

    /** The sources that a folder of instances, a glob or a range such as {@code city-40@1..12} stands for, in order; any other source stands for itself. */
    public static List<String> expand(String source) {
        return builtIn(source) ? CityGenerator.expand(source) : SourceSearch.expand(source);
    }

    /** The files that loading a source reads, apart from any that its options name. */
    public static List<Path> filesOf(String source) {
        if (builtIn(source)) {
            return List.of();
        }
        Path path = Sources.path(source);
        Stream<Path> parts = Stream.of(path.resolve(Sources.VENUES), path.resolve(Sources.COMMUTE));
        return Files.isDirectory(path) ? parts.filter(Files::exists).toList() : List.of(path);
    }

    /** Saves a dataset in the folder format. It refuses to replace files. */
    public static void save(Dataset dataset, Path folder) throws IOException {
        FolderWriter.write(dataset, folder);
    }

    private static boolean isOplib(String source) {
        return source.toLowerCase(Locale.ROOT).endsWith(".oplib");
    }

    /** A slip in a duration or a coordinate would otherwise only show as a venue that is never chosen. */
    private static void warnOfMisfits(String source, Problem problem, Draft draft) {
        List<String> misfits = new ArrayList<>();
        List<String> closed = new ArrayList<>();
        for (int venue : IntStream.rangeClosed(1, problem.venues()).toArray()) {
            long commute = problem.commute(0, venue);
            if (commute != Problem.NO_LINK && commute + problem.duration(venue) > problem.day()) {
                misfits.add(draft.sites.get(venue).title());
            }
            IntPredicate shut = day -> problem.earliestStart(day, venue, 0) == Problem.NO_LINK;
            if (problem.duration(venue) <= problem.day()
                    && IntStream.range(0, draft.days).allMatch(shut)) {
                closed.add(draft.sites.get(venue).title());
            }
        }
        if (!closed.isEmpty()) {
            draft.warnings.add(source + ": " + closed.size() + " of " + problem.venues()
                    + " venues are never open for long enough during the trip: "
                    + closed.stream().limit(5).collect(joining(", ")) + (closed.size() > 5 ? " and more" : "")
                    + ". Check --date, --depart and --day.");
        }
        if (!misfits.isEmpty()) {
            draft.warnings.add(source + ": the day is too short to go straight to and visit " + misfits.size() + " of "
                    + problem.venues() + " venues, such as " + misfits.get(0)
                    + ". The inspect command shows how they were read.");
        }
    }

    private static Draft readFile(Path path, ParsedOptions settings) {
        if (ClassicFile.holds(path)) {
            return ClassicDataset.read(path, settings);
        }
        try {
            return TableDataset.read(path, null, settings);
        } catch (BadInputException e) {
            throw ClassicFile.otherLayout(path, e);
        }
    }

    private static Draft read(String source, ParsedOptions settings) {
        if (bundled().containsKey(source)) {
            return Bundled.read(source, settings);
        }
        if (CityGenerator.names(source)) {
            return CityGenerator.generate(source, settings);
        }
        Path path = Sources.path(source);
        if (Files.isRegularFile(path)) {
            return isOplib(source) ? OplibDataset.read(path, settings) : readFile(path, settings);
        }
        if (Files.exists(path.resolve(Sources.VENUES))) {
            Path commute = path.resolve(Sources.COMMUTE);
            return TableDataset.read(path.resolve(Sources.VENUES), Files.exists(commute) ? commute : null, settings);
        }
        if (Files.isDirectory(path)) {
            throw new BadInputException(
                    source + " is a folder without " + Sources.VENUES + ". Name one dataset in it.");
        }
        throw SourceSearch.unknown(source);
    }
}
