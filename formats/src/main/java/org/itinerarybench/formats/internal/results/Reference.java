package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** The value that gaps are measured from. */
public record Reference(double value, Kind kind) {
    /** Where the value comes from, the most trusted first. */
    public enum Kind {
        PROVEN("proven", "proven optimum"),
        BEST_KNOWN("best-known", "best known value"),
        BEST_FOUND("best-found", "best value found");

        @JsonValue
        public final String code;

        public final String words;

        Kind(String code, String words) {
            this.code = code;
            this.words = words;
        }
    }

    /** How much worse a value is, in percent of the reference. It is undefined (NaN) from a reference of 0. */
    public double gap(double other, boolean minimised) {
        if (other == value) {
            return 0;
        }
        return value == 0 ? Double.NaN : 100 * (minimised ? other - value : value - other) / Math.abs(value);
    }
}
