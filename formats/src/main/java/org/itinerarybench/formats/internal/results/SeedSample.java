package org.itinerarybench.formats.internal.results;

/** The seeds that one fork times: {@code count} runs from {@code first} on, of the first {@code pool}, counted from 0. */
public record SeedSample(int first, int count, int pool) {}
