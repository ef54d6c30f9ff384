package org.itinerarybench.datasets.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;

/** Finds where a JSON file keeps its places: in an array or an object under any key, or one to a line. */
final class JsonLists {
    private static final List<String> USUAL =
            Columns.words("features places venues attractions pois results elements items data businesses");
    private static final int MAX_DEPTH = 4;
    private static final int MAX_NOTED = 50;

    enum Shape {
        ARRAY,
        KEYED,
        LINES
    }

    /** A list, with the keys that lead to it from the root. */
    record Found(List<String> keys, Shape shape) {
        String name() {
            return String.join(".", keys);
        }

        boolean usual() {
            String last = keys.isEmpty() ? "" : keys.get(keys.size() - 1);
            return shape == Shape.ARRAY && USUAL.contains(last.toLowerCase(Locale.ROOT));
        }
    }

    /** Every list of objects, the outer ones first. */
    static List<Found> in(TextFile file) {
        List<Found> found = new ArrayList<>();
        JsonPlaces.parse(file, parser -> {
            boolean object = parser.isExpectedStartObjectToken();
            if (object) {
                scan(parser, List.of(), found);
            } else {
                parser.skipChildren();
                found.add(new Found(List.of(), Shape.ARRAY));
            }
            if (parser.nextToken() != null) {
                if (!object) {
                    throw new BadInputException(file.path()
                            + " has more after its JSON ends. Put all places in one array, or one on each line.");
                }
                found.clear();
                found.add(new Found(List.of(), Shape.LINES));
            }
        });
        found.sort(Comparator.comparingInt(list -> list.keys.size()));
        return found;
    }

    /** The list that the user named, or one with a usual name, or the only one. */
    static Found choose(Path path, List<Found> lists, Optional<String> named) {
        List<String> names = Lists.filter(Lists.map(lists, Found::name), name -> !name.isEmpty());
        if (lists.isEmpty()) {
            throw JsonPlaces.empty(path);
        }
        boolean byName = named.isPresent() && lists.size() > 1;
        Optional<Found> wanted = Lists.first(lists, list -> byName ? named.get().equals(list.name()) : list.usual());
        if (wanted.isPresent()) {
            return wanted.get();
        }
        if (byName) {
            throw new BadInputException(path + " has no list " + Suggestions.quote(named.get()) + ". "
                    + Suggestions.choose(named.get(), names));
        }
        List<Found> others = besides(lists.get(0), lists);
        if (!others.isEmpty()) {
            throw new BadInputException(path + " has several lists, such as "
                    + Suggestions.quote(lists.get(0).name()) + " and "
                    + Suggestions.quote(others.get(0).name()) + ". Choose the one of places with --sheet NAME.");
        }
        return lists.get(0);
    }

    /** The lists that neither hold the chosen one nor lie within it. */
    static List<Found> besides(Found chosen, List<Found> lists) {
        BiPredicate<Found, Found> within = (inner, outer) -> Collections.indexOfSubList(inner.keys, outer.keys) == 0;
        return Lists.filter(lists, list -> !within.test(list, chosen) && !within.test(chosen, list));
    }

    /** Returns the first keys of the object. It is a keyed list if its values are objects that share a key. */
    private static Set<String> scan(JsonParser parser, List<String> keys, List<Found> found) throws IOException {
        Set<String> own = new HashSet<>();
        Set<String> seen = new HashSet<>();
        boolean keyed = true;
        boolean shared = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            List<String> inner = Lists.concat(keys, List.of(parser.currentName()));
            if (own.size() < MAX_NOTED) {
                own.add(parser.currentName());
            }
            JsonToken value = parser.nextToken();
            keyed &= value == JsonToken.START_OBJECT;
            if (value == JsonToken.START_OBJECT && keys.size() < MAX_DEPTH && !shared) {
                Set<String> members = scan(parser, inner, found);
                shared = !Collections.disjoint(seen, members);
                seen.addAll(members);
            } else if (value == JsonToken.START_ARRAY) {
                if (parser.nextToken() == JsonToken.START_OBJECT && found.size() < MAX_NOTED) {
                    found.add(new Found(inner, Shape.ARRAY));
                }
                for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                    parser.skipChildren();
                }
            } else {
                parser.skipChildren();
            }
        }
        if (keyed && shared) {
            found.add(new Found(keys, Shape.KEYED));
        }
        return own;
    }
}
