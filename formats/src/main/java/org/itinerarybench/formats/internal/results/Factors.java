package org.itinerarybench.formats.internal.results;

import java.util.Map;
import java.util.function.UnaryOperator;

/** What a result is known by. Two results are of one benchmark if their factors are equal. */
public sealed interface Factors permits Cell, JmhFactors, Factors.Named {
    /** Its label: for people, and for the patterns that they type. Nothing reads it back. */
    String describe();

    /** A label for a chart, where room is short. */
    default String brief() {
        return describe();
    }

    /** The value of each factor, by the name that {@code --factor} has for it. */
    Map<String, String> values();

    /** With each name and value as {@code rename} gives it. */
    Factors with(UnaryOperator<String> rename);

    /** Whether a deadline ends its work. */
    default boolean clocked() {
        return false;
    }

    /** Something of which only a name is known, such as a solver that is gone. */
    record Named(String describe) implements Factors {
        @Override
        public Map<String, String> values() {
            return Map.of();
        }

        @Override
        public Named with(UnaryOperator<String> rename) {
            return new Named(rename.apply(describe));
        }
    }
}
