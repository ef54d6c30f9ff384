package org.itinerarybench.datasets.internal;

import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Reads {@code --start} and {@code --end}: an id, a name, or a latitude and longitude. */
public final class StartChoice {
    private static final Pattern POSITION =
            Pattern.compile("\\s*([+-]?\\d+(?:\\.\\d+)?)\\s*,\\s*([+-]?\\d+(?:\\.\\d+)?)\\s*");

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
        List<String> taken = Lists.map(others, Place::id);
        String id = option;
        while (taken.contains(id)) {
            id += "_";
        }
        return Optional.of(new Place(id, option.equals("end") ? "End" : "Start", new Position(longitude, latitude)));
    }

    /** Whether the text would not be taken for a position. */
    public static boolean mayBeName(String text) {
        return !POSITION.matcher(text).matches();
    }

    /** Whether the text is this place's id or name. */
    public static boolean names(String text, Place place) {
        return place.id().equals(text) || folded(place.name()).equals(folded(text));
    }

    /** The index of the place with that id, else of the one with that name. */
    public static int find(String option, String text, List<Place> places, String source) {
        List<Place> byId = Lists.filter(places, place -> place.id().equals(text));
        List<Place> found = byId.isEmpty() ? Lists.filter(places, place -> names(text, place)) : byId;
        String typed = "--" + option + " " + Suggestions.quote(text);
        if (found.isEmpty()) {
            Set<String> choices = new LinkedHashSet<>();
            places.forEach(place -> Collections.addAll(choices, place.name(), place.id()));
            throw new BadInputException(
                    typed + " is not an id or a name in " + source + ". " + Suggestions.choose(text, choices));
        }
        if (found.size() > 1) {
            throw new BadInputException(typed + " names " + found.size() + " places in " + source
                    + ". Give an id or a name that only one has.");
        }
        return places.indexOf(found.get(0));
    }

    /** Text for comparing names: without case, and with accents composed. */
    public static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
