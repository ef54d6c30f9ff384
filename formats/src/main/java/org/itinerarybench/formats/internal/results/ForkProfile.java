package org.itinerarybench.formats.internal.results;

import java.util.Map;

/**
 * One profiled fork: so many calls in so many milliseconds, without stalls.
 *
 * @param samples by method, as are the milliseconds {@code waited}
 * @param allocated bytes by site
 */
public record ForkProfile(
        Map<String, Double> samples,
        Map<String, Double> waited,
        Map<String, Double> allocated,
        double calls,
        double millis,
        double collectionMillis) {}
