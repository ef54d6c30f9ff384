package org.itinerarybench.formats.internal.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Derived: the fork's mean, shared out among its seeds in proportion to their shortest runs, in milliseconds. */
public record SeedTimes(SeedSample sample, List<Double> millis) {
    public SeedTimes {
        millis = List.copyOf(millis);
        if (millis.size() != sample.count() || sample.pool() < 1) {
            throw new IllegalArgumentException("There must be a time for each seed");
        }
    }

    /** By the number of the seed's run, from 0. */
    public Map<Integer, Double> byRun() {
        Map<Integer, Double> byRun = new TreeMap<>();
        IntStream.range(0, millis.size()).forEach(i -> byRun.put((sample.first() + i) % sample.pool(), millis.get(i)));
        return byRun;
    }
}
