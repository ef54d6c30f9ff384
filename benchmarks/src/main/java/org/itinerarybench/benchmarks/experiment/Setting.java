package org.itinerarybench.benchmarks.experiment;

import static org.itinerarybench.inputs.internal.Purpose.MEASURING;
import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.inputs.internal.Purpose;

/** The settings of an experiment that are single values. Files and options set them by the same rules. */
// The readings are pure functions.
@SuppressWarnings("ImmutableEnumChecker")
public enum Setting {
    RUNS(WHAT_TO_RUN.option("runs", "N", "Quality runs for each cell."), "30", whole(1, 10_000_000)),
    SEED(WHAT_TO_RUN.option("seed", "S", "The experiment's seed."), "1", whole(Long.MIN_VALUE, Long.MAX_VALUE)),
    THREADS(
            MEASURING.option(
                    "threads", "N", "Quality runs at once (default: 1, since more distort runtimes and time budgets)."),
            "1",
            whole(1, 1024)),
    WARMUP(
            MEASURING.option(
                    "warmup",
                    "TIME",
                    "Warm-up before the quality runs (default: 1s), or of each fork of gate --benchmarks."),
            "1s",
            text -> Amounts.time(text).toNanos()),
    TIMEOUT(
            MEASURING.option("timeout", "TIME", "When a run counts as hung, beyond any time budget (default: 2min)."),
            "2min",
            text -> Amounts.positiveTime(text).toNanos()),
    HEAP(
            MEASURING.option(
                    "heap", "SIZE", "Heap of the measuring JVMs, such as 2g (default: sized for the dataset)."),
            "auto",
            text -> text.equals("auto") ? 0 : Amounts.megabytes(text)),
    TIMING(
            MEASURING.option(
                    "timing",
                    "turns|forks",
                    "Time the cells in short turns on one core (the default), or in forks one after another."),
            "turns",
            Setting::method),
    PRECISION(
            MEASURING.option(
                    "precision",
                    "PERCENT",
                    "For run: add rounds until every runtime ratio's interval is this narrow, such as 2%."),
            "none",
            Setting::millionths),
    MAX_TIME(
            MEASURING.option(
                    "max-time",
                    "TIME",
                    "When --precision stops adding rounds, counted from the start (default: 10min)."),
            "10min",
            text -> Amounts.positiveTime(text).toNanos()),
    FORKS(
            MEASURING
                    .option("forks", "N", "Rounds of timing. Each gives every cell a fresh JVM.")
                    .inFilesAs("jmh.forks"),
            "3",
            whole(0, 10_000)),
    WARMUP_ITERATIONS("jmh.warmup-iterations", "4", whole(0, 10_000)),
    WARMUP_TIME("jmh.warmup-time", "200ms", text -> Amounts.positiveTime(text).toNanos()),
    ITERATIONS("jmh.iterations", "5", whole(1, 10_000)),
    TIME("jmh.time", "200ms", text -> Amounts.positiveTime(text).toNanos()),
    SEEDS("jmh.seeds", "auto", text -> text.equals("auto") ? 0 : Amounts.whole(text, 1, 100_000));

    /** What the keys of JMH's settings start with. */
    private static final String JMH = "jmh.";

    public final Declaration option;
    final String defaultText;
    private final ToLongFunction<String> reading;

    Setting(String keyInFilesOnly, String defaultText, ToLongFunction<String> reading) {
        this(Purpose.FILE_ONLY.option(keyInFilesOnly, "", ""), defaultText, reading);
    }

    Setting(Declaration option, String defaultText, ToLongFunction<String> reading) {
        this.option = option;
        this.defaultText = defaultText;
        this.reading = reading;
    }

    /** Puts a value under its key, at the top of a file or among JMH's settings. */
    <T> void putIn(Map<String, T> top, Map<String, T> jmh, T value) {
        (option.key().startsWith(JMH) ? jmh : top).put(option.key().replace(JMH, ""), value);
    }

    /** The text, if it is a valid value. */
    public String checked(String text) {
        read(text);
        return text;
    }

    /** A count, nanoseconds, megabytes, millionths or the number of a choice; 0 for "auto" and "none". */
    long read(String text) {
        return reading.applyAsLong(text);
    }

    private static ToLongFunction<String> whole(long min, long max) {
        return text -> Amounts.whole(text, min, max);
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
        List<String> words = Lists.map(TimingMethod.CHOICES, TimingMethod::word);
        if (!words.contains(text)) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a way of timing. " + Suggestions.choose(text, words));
        }
        return words.indexOf(text);
    }
}
