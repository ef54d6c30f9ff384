package org.itinerarybench.inputs.internal;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Streams of a single step. They keep the order, and their lists cannot be changed. */
public final class Lists {
    private Lists() {}

    /** The parts one after the other. */
    @SafeVarargs
    public static <T> List<T> concat(Collection<T>... parts) {
        return Stream.of(parts).flatMap(Collection::stream).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T, R> List<R> map(Collection<T> items, Function<T, R> part) {
        return items.stream().map(part).toList();
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<T, Stream<R>> parts) {
        return items.stream().flatMap(parts).toList();
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }

    public static <T> String join(Collection<T> items, Function<T, String> text, String separator) {
        return String.join(separator, map(items, text));
    }
}
