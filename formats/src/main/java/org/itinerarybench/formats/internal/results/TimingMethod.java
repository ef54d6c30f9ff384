package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How the JVMs of a round are timed. */
public enum TimingMethod {
    /** All alive at once, in short turns on one core. */
    TURNS,
    /** One after another. */
    FORKS;

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
