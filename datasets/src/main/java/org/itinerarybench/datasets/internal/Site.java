package org.itinerarybench.datasets.internal;

import java.util.List;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.Suggestions;
import org.jspecify.annotations.Nullable;

/** A place with its rating, its duration in minutes, and its opening hours unless it is always open. */
public record Site(
        Place place,
        double rating,
        double duration,
        @Nullable Hours hours) {
    public Site(Place place, double rating, double duration) {
        this(place, rating, duration, null);
    }

    public Site withHours(@Nullable Hours other) {
        return new Site(place, rating, duration, other);
    }

    /** Its name, for a message. */
    public String title() {
        return Suggestions.quote(place.name());
    }

    public static boolean allLocated(List<Site> sites) {
        return sites.stream().allMatch(site -> site.place.position() != null);
    }
}
