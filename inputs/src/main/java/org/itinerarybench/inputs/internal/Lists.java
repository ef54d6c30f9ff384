package org.itinerarybench.inputs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams of a single step. They keep the order, and their lists cannot be changed, but for those of {@link #groups}. */
public final class Lists {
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

    /** Equal ones keep their order. */
    public static <T> List<T> sorted(Collection<T> items, Comparator<T> order) {
        return items.stream().sorted(order).toList();
    }

    /** The numbers from 0 to just below {@code size}. */
    public static List<Integer> indices(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }

    public static <T> String join(Collection<T> items, Function<T, String> text, String separator) {
        return String.join(separator, map(items, text));
    }

    public static <T> Optional<T> first(Collection<T> items, Predicate<T> test) {
        return items.stream().filter(test).findFirst();
    }

    public static <T> long count(Collection<T> items, Predicate<T> test) {
        return items.stream().filter(test).count();
    }

    /** The different values, in the order in which they first occur. */
    public static <T, K> List<K> keys(Collection<T> items, Function<T, K> key) {
        return items.stream().map(key).distinct().toList();
    }

    public static <T, K> Map<K, List<T>> groups(Collection<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>())
                .add(item));
        return groups;
    }
}
