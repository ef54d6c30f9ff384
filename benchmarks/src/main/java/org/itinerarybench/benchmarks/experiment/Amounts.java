package org.itinerarybench.benchmarks.experiment;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Budget;

/** Reads the numbers, times and sizes in options and experiment files. */
public final class Amounts {
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,6}) ?([mg])b?");

    public static long whole(String text, long min, long max) {
        if (text.matches("[+-]?\\d{1,40}")) {
            BigDecimal number = new BigDecimal(text);
            if (number.compareTo(BigDecimal.valueOf(min)) >= 0 && number.compareTo(BigDecimal.valueOf(max)) <= 0) {
                return number.longValue();
            }
        }
        throw new BadInputException(Suggestions.quote(text) + " is not a whole number"
                + (min == Long.MIN_VALUE ? " of 64 bits." : " from " + min + " to " + max + "."));
    }

    public static int population(String text) {
        return (int) whole(text, 1, 1_000_000);
    }

    public static Duration time(String text) {
        try {
            return text.matches("0 ?(ms|s)?")
                    ? Duration.ZERO
                    : Duration.ofNanos(Budget.parse("time=" + text).amount());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a time. Times look like 200ms, 30s or 5min.", e);
        }
    }

    public static Duration positiveTime(String text) {
        Duration time = time(text);
        if (time.toMillis() < 1) {
            throw new BadInputException(Suggestions.quote(text) + " is too short. Give at least 1ms.");
        }
        return time;
    }

    public static String text(Duration time) {
        return time.isZero() ? "0ms" : Budget.time(time).toString().substring("time=".length());
    }

    public static int megabytes(String text) {
        Matcher size = SIZE.matcher(text);
        int megabytes = size.matches()
                ? Integer.parseInt(size.group(1)) * (size.group(2).equalsIgnoreCase("g") ? 1024 : 1)
                : 0;
        if (megabytes < 32) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a heap size. Sizes look like 512m or 2g, from 32m up.");
        }
        return megabytes;
    }

    public static Budget budget(String text) {
        try {
            return Budget.parse(text.strip());
        } catch (IllegalArgumentException e) {
            String kind = text.replaceFirst("=.*", "").strip();
            List<String> kinds = List.of("native", "evaluations", "iterations", "time");
            String nearest =
                    Suggestions.choose(kind.replaceFirst("s$", ""), kinds).replaceFirst("\\?.*", "?");
            boolean misspelt = !kinds.contains(kind) && kind.matches("\\p{L}+");
            throw new BadInputException(e.getMessage() + (misspelt ? " " + nearest : ""), e);
        }
    }

    /** A rough time in words. */
    public static String roughly(double seconds) {
        return seconds < 100
                ? Math.max(1, Math.round(seconds)) + " s"
                : seconds < 6000 ? Math.round(seconds / 60) + " min" : Digits.fixed(seconds / 3600, 1) + " h";
    }
}
