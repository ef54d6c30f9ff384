package org.itinerarybench.datasets.internal;

import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.internal.hours.Hours;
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
}
