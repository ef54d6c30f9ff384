package org.itinerarybench.datasets.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Rng;

/** Makes {@code city-N@SEED}: a centre, some districts and scattered venues. {@code city-hours-N} is the same with opening hours. Stored results rely on its exact draws. */
public final class CityGenerator {
    private static final Pattern NAME = Pattern.compile("city-(?:hours-)?(\\d{1,18})(?:@(-?\\d{1,18}))?");
    private static final Pattern RANGE = Pattern.compile("(city-(?:hours-)?\\d{1,18}@)(\\d{1,18})\\.\\.(\\d{1,18})");
    private static final int MAX_RANGE = 10_000;
    private static final int DISTRICTS = 6;
    /** About 11 km on the equator, where the city lies. */
    private static final double SPAN_DEGREES = 0.1;

    private static final double[] DURATIONS = {30, 45, 60, 60, 90, 90, 120, 180};
    private static final double[] RATINGS = {2, 2.5, 3, 3, 3.5, 3.5, 3.5, 4, 4, 4, 4, 4.5, 4.5, 5};

    private static final List<String> HOURS = List.of(
            "24/7 24/7 09:00-17:00 10:00-18:00 10:00-16:00 08:00-13:00 13:00-20:00 09:00-12:00,14:00-18:00 11:00-15:00 06:00-22:00"
                    .split(" ", -1));

    public static boolean names(String source) {
        return NAME.matcher(source).matches() || RANGE.matcher(source).matches();
    }

    /** The cities of a range of seeds. Any other name stands for itself. */
    public static List<String> expand(String source) {
        Matcher range = RANGE.matcher(source);
        if (!range.matches()) {
            return List.of(source);
        }
        long first = Long.parseLong(range.group(2));
        long last = Long.parseLong(range.group(3));
        if (last < first || last - first >= MAX_RANGE) {
            throw new BadInputException(
                    source + " is not a range of 1 to " + MAX_RANGE + " seeds. Write it as city-40@1..12.");
        }
        return LongStream.rangeClosed(first, last)
                .mapToObj(seed -> range.group(1) + seed)
                .toList();
    }

    public static Draft generate(String source, ParsedOptions settings) {
        if (RANGE.matcher(source).matches()) {
            throw new BadInputException(source + " is several cities, and one is needed here. Name it, as in "
                    + expand(source).get(0) + ".");
        }
        Matcher name = NAME.matcher(source);
        long venues = name.matches() ? Long.parseLong(name.group(1)) : 0;
        if (venues < 1 || venues >= Limits.MAX_PLACES) {
            throw new BadInputException(source + " is impossible. A city has from 1 to " + (Limits.MAX_PLACES - 1)
                    + " venues, as in city-100.");
        }
        Rng random = new Rng(name.group(2) == null ? 1 : Long.parseLong(name.group(2)));
        Draft draft = new Draft();
        Position centre = new Position(0, 0);
        List<Position> districts = Stream.generate(() -> near(centre, SPAN_DEGREES, random))
                .limit(DISTRICTS)
                .toList();
        for (int id = 1; id <= venues; id++) {
            Position position = switch (random.nextInt(4)) {
                case 0 -> near(centre, SPAN_DEGREES / 4, random);
                case 1 -> near(centre, SPAN_DEGREES, random);
                default -> near(districts.get(random.nextInt(DISTRICTS)), SPAN_DEGREES / 8, random);
            };
            Place venue = new Place(Integer.toString(id), "Venue " + id, position);
            draft.sites.add(new Site(
                    venue, RATINGS[random.nextInt(RATINGS.length)], DURATIONS[random.nextInt(DURATIONS.length)]));
        }
        if (source.startsWith("city-hours-")) {
            List<Hours> kinds = Lists.map(HOURS, Hours::parse);
            draft.sites.replaceAll(site -> site.withHours(kinds.get(random.nextInt(kinds.size()))));
        }
        Place hotel = new Place("0", "Hotel", centre);
        Place start = take("start", settings.text("start").orElse(hotel.id()), draft, hotel, source);
        Optional<Place> end = settings.text("end")
                .map(typed -> StartChoice.names(typed, start) ? start : take("end", typed, draft, hotel, source));
        draft.sites.add(0, new Site(start, 0, 0));
        end.ifPresent(draft::endAt);
        draft.reading.put("Source", "generated");
        TravelModel.apply(draft, settings);
        settings.warnUnused(
                draft, source, "column", "where", "default-duration", "default-rating", "rating-scale", "commute");
        return draft;
    }

    private static Place take(String option, String typed, Draft draft, Place hotel, String source) {
        List<Place> places = Lists.map(draft.sites, Site::place);
        if (StartChoice.names(typed, hotel)) {
            return hotel;
        }
        return StartChoice.atPosition(option, typed, places)
                .orElseGet(() -> draft.sites
                        .remove(StartChoice.find(option, typed, places, source))
                        .place());
    }

    /** Within {@code reach} each way and denser near the middle, rounded to what a saved file holds. */
    private static Position near(Position middle, double reach, Rng random) {
        double x = middle.x() + reach * (random.nextDouble() + random.nextDouble() - 1);
        double y = middle.y() + reach * (random.nextDouble() + random.nextDouble() - 1);
        return new Position(Math.round(x * 1e5) / 1e5, Math.round(y * 1e5) / 1e5);
    }
}
