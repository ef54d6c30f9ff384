package org.itinerarybench.formats.internal.results;

/** How a run ended, as {@code samples.csv} has it. It is no enum, because imported runs bring words of their own. */
public record Status(String word) {
    public static final Status OK = new Status("ok");
    public static final Status ERROR = new Status("error");
    public static final Status INVALID = new Status("invalid");
    public static final Status OVERRUN = new Status("overrun");
    public static final Status TIMEOUT = new Status("timeout");
    public static final Status OUT_OF_MEMORY = new Status("out-of-memory");
    public static final Status CRASHED = new Status("crashed");

    @Override
    public String toString() {
        return word;
    }
}
