package org.itinerarybench.datasets.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** The paths of a dataset's files. */
public final class Sources {
    public static final String VENUES = "venues.csv";
    public static final String COMMUTE = "commute.csv";

    public static Path path(String source) {
        try {
            if (source.isBlank()) {
                throw new BadInputException("A dataset's name is empty. Look for a stray comma.");
            }
            return Path.of(source);
        } catch (InvalidPathException e) {
            String why = e.getReason() + ". If it is not ASCII, use a UTF-8 locale.";
            throw new BadInputException(Suggestions.quote(source) + " is not a path on this system: " + why, e);
        }
    }
}
