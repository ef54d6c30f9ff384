package org.itinerarybench.benchmarks.problems;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Period;
import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A dataset as it was read, in gzipped JSON. Times are whole ticks, so it comes back exactly.
 *
 * @param venues the start first
 * @param end where days end, if that is not the start
 * @param overrun whether a visit need only start by the closing time
 */
public record KeptProblem(
        int format,
        String name,
        List<String> warnings,
        Objective objective,
        int ticksPerMinute,
        int days,
        long day,
        boolean returns,
        boolean overrun,
        boolean geographic,
        boolean timesOfDay,
        int departure,
        List<Venue> venues,
        @Nullable Place end,
        KeptCommutes commutes) {
    public static final String ENDING = ".problem.json.gz";
    private static final Format FORMAT = Format.FIRST;

    /** {@code hours} has each day's pairs of opening and closing ticks, or no days if the problem has no hours. */
    record Venue(Place place, double rating, long duration, List<long[]> hours) {}

    /** Writes the first form that gives the dataset back, with this checksum. The largest may have none. */
    public static void write(Dataset dataset, DatasetOptions options, String checksum, Path file) throws IOException {
        for (String rule : KeptCommutes.rulesFor(dataset)) {
            KeptProblem kept = of(dataset, KeptCommutes.of(rule, dataset.problem(), options));
            Dataset copy = kept.dataset();
            // Solvers take other paths on a symmetric problem, which the checksum does not tell.
            if (copy.checksum().equals(checksum) && copy.problem().symmetric() == kept.commutes.symmetric()) {
                Files.createDirectories(requireNonNull(file.getParent()));
                WholeFile.writeBytes(file, out -> Json.MAPPER.writeValue(new GZIPOutputStream(out), kept));
                return;
            }
        }
    }

    public static Dataset read(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(bytes)) {
            KeptProblem kept = Json.MAPPER.readValue(in, KeptProblem.class);
            FORMAT.requireKnown(file, kept.format);
            return kept.dataset();
        } catch (IOException e) {
            throw new BadInputException(file + " is damaged.", e);
        }
    }

    private static KeptProblem of(Dataset dataset, KeptCommutes commutes) {
        Problem problem = dataset.problem();
        List<Venue> venues = new ArrayList<>();
        boolean overrun = false;
        for (int place = 0; place <= problem.venues(); place++) {
            List<long[]> hours = new ArrayList<>();
            for (int day = 0; problem.hasHours() && place > 0 && day < problem.days(); day++) {
                LongStream.Builder ticks = LongStream.builder();
                for (Period period : problem.periods(day, place)) {
                    ticks.add(period.opens()).add(period.closes());
                    overrun |= problem.duration(place) > 0
                            && problem.latestStart(day, place, period.closes()) == period.closes();
                }
                hours.add(ticks.build().toArray());
            }
            venues.add(new Venue(dataset.places().get(place), problem.rating(place), problem.duration(place), hours));
        }
        return new KeptProblem(
                FORMAT.version(),
                dataset.name(),
                dataset.warnings(),
                problem.objective(),
                (int) Math.round(1 / problem.minutes(1)),
                problem.days(),
                problem.day(),
                problem.returns(),
                overrun,
                dataset.geographic(),
                dataset.timesOfDay(),
                dataset.departure(),
                venues,
                problem.endsElsewhere() ? dataset.end() : null,
                commutes);
    }

    private Dataset dataset() {
        Draft draft = new Draft();
        draft.geographic = geographic;
        draft.timesOfDay = timesOfDay;
        draft.warnings.addAll(warnings);
        venues.forEach(venue -> draft.sites.add(new Site(venue.place, venue.rating, minutes(venue.duration))));
        if (end != null) {
            draft.endAt(end);
        }
        Problem.Builder builder = Problem.builder()
                .resolution(ticksPerMinute)
                .objective(objective)
                .days(days)
                .day(minutes(day))
                .returns(returns)
                .endsElsewhere(end != null)
                .visitsMayOverrun(overrun)
                .startScore(venues.get(0).rating);
        for (int place = 1; place < venues.size(); place++) {
            Venue venue = venues.get(place);
            builder.venue(venue.rating, minutes(venue.duration));
            for (int on = 0; on < venue.hours.size(); on++) {
                LongStream ticks = LongStream.of(venue.hours.get(on));
                builder.hours(place, on, ticks.mapToDouble(this::minutes).toArray());
            }
        }
        commutes.addTo(builder, draft, ticksPerMinute);
        return new Dataset(name, builder.build(), draft, departure);
    }

    private double minutes(long ticks) {
        return ticks / (double) ticksPerMinute;
    }
}
