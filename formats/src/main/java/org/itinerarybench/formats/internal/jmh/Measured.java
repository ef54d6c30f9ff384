package org.itinerarybench.formats.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;

/** How the times of a row were taken. Times that were taken in two ways are never pooled. */
public enum Measured {
    ONE_CORE("turns", "in turns on one core"),
    ANY_CORE("unpinned-turns", "in turns on all cores"),
    ONE_BY_ONE("forks", "in forks one after another"),
    /** By release 26fb1f4: inside JVMs that JMH had not forked, mostly by the thread's CPU time, with made-up iterations. */
    CPU_TURNS("", "in turns"),
    /** By release 26fb1f4, which could put {@link #CPU_TURNS} and {@link #PLAIN_JMH} into one row. */
    POOLED("", "partly in turns and partly in forks"),
    /** By JMH's own schedule, as in other projects and the forks of earlier releases. */
    PLAIN_JMH("", "in forks");

    /** The key of a row that names the way. Only the first three have it. */
    static final String KEY = "timing";

    final String word;

    /** To follow the word "timed". History's series are stored under these, so they stay. */
    public final String phrase;

    Measured(String word, String phrase) {
        this.word = word;
        this.phrase = phrase;
    }

    public static Measured of(JsonNode row) {
        JsonNode rounds = row.path("secondaryMetrics").path(OwnMetric.ROUND.key).path("rawData");
        return Stream.of(values())
                .filter(way -> way.named() && way.word.equals(row.path(KEY).asText()))
                .findFirst()
                .orElse(
                        rounds.isEmpty()
                                ? PLAIN_JMH
                                : rounds.size()
                                                < row.at("/primaryMetric/rawData")
                                                        .size()
                                        ? POOLED
                                        : CPU_TURNS);
    }

    /** Whether it is one of today's, in which every value is a sum of JMH's scores or marked as corrected. */
    public boolean named() {
        return !word.isEmpty();
    }
}
