package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the forks of a round share the machine, from the sharpest way to the one that is always possible, and then the ways
 * that only stored rows have. Times that were taken in two ways are never pooled.
 */
public enum TimingMethod {
    /** All alive at once, in short turns on one core. */
    ONE_CORE("turns", "in turns on one core"),
    /** The same, on whichever cores the system gives them. */
    ANY_CORE("unpinned-turns", "in turns on all cores"),
    FORKS("forks", "in forks one after another"),
    /** By release 26fb1f4: inside JVMs that JMH had not forked, mostly by the thread's CPU time, with made-up iterations. */
    CPU_TURNS("", "in turns"),
    /** By release 26fb1f4, which could put {@link #CPU_TURNS} and {@link #PLAIN_JMH} into one row. */
    POOLED("", "partly in turns and partly in forks"),
    /** By JMH's own schedule, as in other projects and the forks of earlier releases. */
    PLAIN_JMH("", "in forks");

    /** Those that a user can ask for. */
    public static final List<TimingMethod> CHOICES = List.of(ONE_CORE, FORKS);

    /** The key of a JMH row that names the way. Only the first three have it. */
    public static final String KEY = "timing";

    /** To follow the word "timed". History's series are stored under these, so they stay. */
    public final String phrase;

    private final String word;

    TimingMethod(String word, String phrase) {
        this.word = word;
        this.phrase = phrase;
    }

    /** Of a JMH row. */
    public static TimingMethod of(JsonNode row) {
        JsonNode rounds = row.at("/secondaryMetrics/turns.round/rawData");
        TimingMethod earlier = rounds.size() < row.at("/primaryMetric/rawData").size() ? POOLED : CPU_TURNS;
        String stated = row.path(KEY).asText();
        Stream<TimingMethod> found = Stream.of(values()).filter(way -> way.named() && way.word.equals(stated));
        return found.findFirst().orElse(rounds.isEmpty() ? PLAIN_JMH : earlier);
    }

    @JsonValue
    public String word() {
        return word;
    }

    /** Whether it is one of today's, in which every value is a sum of JMH's scores or marked as corrected. */
    public boolean named() {
        return !word.isEmpty();
    }
}
