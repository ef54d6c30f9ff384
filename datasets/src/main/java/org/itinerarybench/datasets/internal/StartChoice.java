package org.itinerarybench.datasets.internal;

import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Reads {@code --start} and {@code --end}: an id, a name, or a latitude and longitude. */
public final class StartChoice {
    private static final Pattern POSITION =
            Pattern.compile("\\s*([+-]?\\d+(?:\\.\\d+)?)\\s*,\\s*([+-]?\\d+(?:\\.\\d+)?)\\s*");

    private StartChoice() {}

    /** A new place at the typed position, if the text is one. Its id is not among those of {@code others}. */
    public static Optional<Place> atPosition(String option, String text, List<Place> others) {
        Matcher position = POSITION.matcher(text);
        if (!position.matches()) {
            return Optional.empty();
        }
        double latitude = Double.parseDouble(position.group(1));
        double longitude = Double.parseDouble(position.group(2));
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180) {
            throw new BadInputException("--" + option + " " + text
                    + " is not on the globe. Give the latitude (-90 to 90), then the longitude (-180 to 180).");
        }
        Set<String> taken = others.stream().map(Place::id).collect(toSet());
        String id = Stream.iterate(option, name -> name + "_")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        return Optional.of(new Place(id, option.equals("end") ? "End" : "Start", new Position(longitude, latitude)));
    }

    /** Whether the text is this place's id or name. */
    public static boolean names(String text, String id, String name) {
        return id.equals(text) || folded(name).equals(folded(text));
    }

    /** The index of the place with that id, else of the one with that name. */
    public static int find(String option, String text, List<Place> places, String source) {
        List<Integer> found = IntStream.range(0, places.size())
                .filter(i -> places.get(i).id().equals(text))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            found = IntStream.range(0, places.size())
                    .filter(i -> folded(places.get(i).name()).equals(folded(text)))
                    .boxed()
                    .toList();
        }
        if (found.isEmpty()) {
            throw new BadInputException("--" + option + " " + Suggestions.quote(text) + " is not an id or a name in "
                    + source
                    + ". "
                    + Suggestions.choose(
                            text,
                            places.stream()
                                    .flatMap(place -> Stream.of(place.name(), place.id()))
                                    .distinct()
                                    .toList()));
        }
        if (found.size() > 1) {
            throw new BadInputException("--" + option + " " + Suggestions.quote(text) + " names " + found.size()
                    + " places in " + source + ". Give an id or a name that only one has.");
        }
        return found.get(0);
    }

    /** Text for comparing names: without case, and with accents composed. */
    public static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
