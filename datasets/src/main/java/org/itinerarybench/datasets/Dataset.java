package org.itinerarybench.datasets;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Problem;

/** A problem with the names of its places. Immutable. */
public final class Dataset {
    /** Stands among ids for {@link Problem#NEXT_DAY}. */
    public static final String NEXT_DAY = "|";

    private final String name;
    private final Problem problem;
    private final List<Place> places;
    private final Map<String, Integer> numbersById = new HashMap<>();

    private final Draft draft;
    private final int departure;

    /** For this project's own modules, since a draft is internal. Nobody changes it from now on. */
    public Dataset(String name, Problem problem, Draft draft, int departure) {
        this.name = name;
        this.problem = problem;
        this.draft = draft;
        this.places = draft.withoutEnd().stream().map(Site::place).toList();
        this.departure = departure;
        for (int place = 0; place < places.size(); place++) {
            numbersById.put(places.get(place).id(), place);
        }
    }

    public String name() {
        return name;
    }

    public Problem problem() {
        return problem;
    }

    /** The places by their number in the problem, the start first. */
    public List<Place> places() {
        return places;
    }

    /** Where a day ends if its problem {@link Problem#returns() returns}: the start, or a place that is not among {@link #places()}. */
    public Place end() {
        return draft.sites.get(problem.endsElsewhere() ? places.size() : 0).place();
    }

    /** Whether times are times of day. In benchmark files they are plain numbers from 0. */
    public boolean timesOfDay() {
        return draft.timesOfDay;
    }

    /** When each day begins, in minutes after midnight. */
    public int departure() {
        return departure;
    }

    /** The trip's first day, if it is known. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(draft.date);
    }

    /** A place's hours in the trip's first week, in OpenStreetMap's notation, if its source gave any as times of day. */
    public Optional<String> hours(int place) {
        return Optional.ofNullable(draft.sites.get(place).hours())
                .map(hours -> hours.week(date().orElse(Hours.ANY_DATE)));
    }

    /** Whether positions are longitudes and latitudes. */
    public boolean geographic() {
        return draft.geographic;
    }

    /** How the source was understood, as topics and words. */
    public Map<String, String> reading() {
        return Collections.unmodifiableMap(draft.reading);
    }

    /** What was assumed while reading, which the user should be told. */
    public List<String> warnings() {
        return List.copyOf(draft.warnings);
    }

    public List<String> idsOf(int... stops) {
        return Arrays.stream(stops)
                .mapToObj(stop -> stop == Problem.NEXT_DAY && problem.days() > 1
                        ? NEXT_DAY
                        : places.get(stop).id())
                .toList();
    }

    /**
     * The problem's numbers for these venue ids.
     *
     * @throws BadInputException if an id is unknown or the start's
     */
    public int[] stopsOf(List<String> ids) {
        if (!numbersById.containsKey(NEXT_DAY) && Collections.frequency(ids, NEXT_DAY) >= problem.days()) {
            throw new BadInputException("The stops are for " + (1 + Collections.frequency(ids, NEXT_DAY))
                    + " days, and " + name + " has " + problem.days() + ". Give --days.");
        }
        return ids.stream().mapToInt(this::stopOf).toArray();
    }

    private int stopOf(String id) {
        if (id.equals(NEXT_DAY) && problem.days() > 1) {
            return Problem.NEXT_DAY;
        }
        int number = numbersById.getOrDefault(id, -1);
        if (number == 0 || (number < 0 && id.equals(end().id()))) {
            throw new BadInputException(Suggestions.quote(id) + " is the " + (number == 0 ? "start" : "end") + " of "
                    + name + ". Leave it out of the stops.");
        }
        if (number < 0) {
            List<String> ids = places.stream().skip(1).map(Place::id).toList();
            throw new BadInputException(
                    name + " has no venue with the id " + Suggestions.quote(id) + ". " + Suggestions.choose(id, ids));
        }
        return number;
    }

    /** A SHA-256 of everything that decides results. How the file was saved does not change it. */
    public String checksum() {
        return Checksum.of(problem, places);
    }
}
