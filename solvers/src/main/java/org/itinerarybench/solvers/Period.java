package org.itinerarybench.solvers;

/** A time during which a venue is open, in ticks from the start of a day. */
public record Period(long opens, long closes) {}
