package org.itinerarybench.benchmarks.worker;

import java.util.List;
import org.itinerarybench.formats.internal.results.Status;

/** One line from a worker. */
public record Reply(Kind kind, List<String> words) {
    /** How a request ended. */
    public enum Kind {
        /** The words are what the request asked for. */
        DONE,
        /** The worker has no such solver. */
        ABSENT,
        /** The words are a status and an encoded message. */
        FAILED
    }

    static Reply done(Object words) {
        return new Reply(Kind.DONE, List.of(words.toString()));
    }

    public static Reply parse(String line) {
        List<String> words = Wire.words(line);
        return new Reply(Kind.valueOf(words.get(0)), words.subList(1, words.size()));
    }

    public Status status() {
        return kind == Kind.FAILED ? new Status(words.get(0)) : Status.OK;
    }

    public String message() {
        return kind == Kind.FAILED ? Wire.text(words.get(1)) : "";
    }

    public double number(int word) {
        return Double.parseDouble(words.get(word));
    }

    String line() {
        return (kind + " " + String.join(" ", words)).stripTrailing();
    }
}
