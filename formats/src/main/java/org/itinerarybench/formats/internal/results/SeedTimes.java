package org.itinerarybench.formats.internal.results;

import java.util.List;

/** The milliseconds that a run of each seed of a sample takes. Their mean is the fork's. */
public record SeedTimes(SeedSample sample, List<Double> millis) {
    public SeedTimes {
        millis = List.copyOf(millis);
        if (millis.size() != sample.count() || sample.pool() < 1) {
            throw new IllegalArgumentException("There must be a time for each seed");
        }
    }

    /** Shares a total out in proportion to each seed's shortest run, which no stall of the machine has lengthened. */
    public static List<Double> share(double total, List<Double> shortest) {
        double sum = shortest.stream().mapToDouble(Double::doubleValue).sum();
        return shortest.stream()
                .map(own -> sum == 0 ? total / shortest.size() : total * own / sum)
                .toList();
    }
}
