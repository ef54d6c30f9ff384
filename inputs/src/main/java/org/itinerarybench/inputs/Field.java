package org.itinerarybench.inputs;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a reader looks for.
 *
 * @param name what {@code --column NAME=HEADER} calls it
 * @param synonyms headers that mean it, in lower case without spaces or units
 * @param hints words that suggest it, used only when no header is a synonym
 * @param label whether it only names things, so that the first synonym found will do and a second is no ambiguity
 */
public record Field(String name, List<String> synonyms, List<String> hints, boolean label) {
    /** A column whose values decide results. Synonyms and hints are separated by spaces. */
    public static Field value(String name, String synonyms, String hints) {
        return new Field(name, words(name + " " + synonyms), words(hints), false);
    }

    public static Field label(String name, String synonyms) {
        return new Field(name, words(name + " " + synonyms), List.of(), true);
    }

    static List<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }
}
