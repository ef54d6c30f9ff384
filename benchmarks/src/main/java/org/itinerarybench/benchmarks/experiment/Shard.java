package org.itinerarybench.benchmarks.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Part {@code index} of {@code count}, from 1. A unit's shard never changes when the experiment grows. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        int index = form.matches() ? Integer.parseInt(form.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(form.group(2))) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a shard. Shards count from 1, as in 1/3, 2/3 and 3/3.");
        }
        return new Shard(index, Integer.parseInt(form.group(2)));
    }

    /** Refuses an experiment whose rounds depend on each other. */
    public static void requireDivisible(Experiment experiment) {
        if (experiment.get(Setting.PRECISION) > 0 && experiment.get(Setting.FORKS) > 0) {
            throw new BadInputException(
                    "A precision needs all rounds in one place, so it cannot be split into shards. Give --precision none and a number of --forks, or use run without --shard.");
        }
    }

    public boolean hasRun(Cell cell, int run) {
        return has(cell.key(), run);
    }

    /** One round of forks on one dataset stays together, so that the cells compared take turns on one machine. */
    public boolean hasFork(Cell cell, int fork) {
        return has(cell.dataset(), fork);
    }

    private boolean has(String key, int number) {
        return Math.floorMod((long) key.hashCode() + number, count) == index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
