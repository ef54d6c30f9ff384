package org.itinerarybench.benchmarks.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** The settings of an experiment that are single values. Files and options set them by the same rules. */
// The readings are pure functions.
@SuppressWarnings("ImmutableEnumChecker")
public enum Setting {
    RUNS("runs", "30", text -> Amounts.whole(text, 1, 10_000_000)),
    SEED("seed", "1", text -> Amounts.whole(text, Long.MIN_VALUE, Long.MAX_VALUE)),
    THREADS("threads", "1", text -> Amounts.whole(text, 1, 1024)),
    WARMUP("warmup", "1s", text -> Amounts.time(text).toNanos()),
    TIMEOUT("timeout", "2min", text -> Amounts.positiveTime(text).toNanos()),
    HEAP("heap", "auto", text -> text.equals("auto") ? 0 : Amounts.megabytes(text)),
    TIMING("timing", "turns", Setting::method),
    PRECISION("precision", "none", Setting::millionths),
    MAX_TIME("max-time", "10min", text -> Amounts.positiveTime(text).toNanos()),
    FORKS("jmh.forks", "3", text -> Amounts.whole(text, 0, 10_000)),
    WARMUP_ITERATIONS("jmh.warmup-iterations", "4", text -> Amounts.whole(text, 0, 10_000)),
    WARMUP_TIME("jmh.warmup-time", "200ms", text -> Amounts.positiveTime(text).toNanos()),
    ITERATIONS("jmh.iterations", "5", text -> Amounts.whole(text, 1, 10_000)),
    TIME("jmh.time", "200ms", text -> Amounts.positiveTime(text).toNanos()),
    SEEDS("jmh.seeds", "auto", text -> text.equals("auto") ? 0 : Amounts.whole(text, 1, 100_000));

    /** What the keys of JMH's settings start with. */
    static final String JMH = "jmh.";

    final String key;
    final String defaultText;
    private final Reading reading;

    private interface Reading {
        long of(String text);
    }

    Setting(String key, String defaultText, Reading reading) {
        this.key = key;
        this.defaultText = defaultText;
        this.reading = reading;
    }

    /** The text, if it is a valid value. */
    public String checked(String text) {
        read(text);
        return text;
    }

    /** A count, nanoseconds, megabytes, millionths or the number of a choice; 0 for "auto" and "none". */
    long read(String text) {
        return reading.of(text);
    }

    private static long millionths(String text) {
        long share = text.matches("\\d{1,2}(\\.\\d{1,4})?%")
                ? Math.round(1e4 * Double.parseDouble(text.replace("%", "")))
                : 0;
        if (share == 0 && !text.equals("none")) {
            throw new BadInputException(Suggestions.quote(text)
                    + " is not a precision. Give a percentage above 0 and below 100, such as 2% or 0.5%, or none.");
        }
        return share;
    }

    private static long method(String text) {
        List<String> words =
                Stream.of(TimingMethod.values()).map(TimingMethod::word).toList();
        if (!words.contains(text)) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a way of timing. " + Suggestions.choose(text, words));
        }
        return words.indexOf(text);
    }
}
