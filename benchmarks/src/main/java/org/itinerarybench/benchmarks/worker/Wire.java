package org.itinerarybench.benchmarks.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;

/** The lines that the harness and a worker exchange: words separated by spaces. A reply is a status, then what was asked for or else a message. */
public final class Wire {
    public static String word(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public static String text(String word) {
        return URLDecoder.decode(word, UTF_8);
    }

    public static String line(Object first, List<?> rest) {
        StringBuilder line = new StringBuilder().append(first);
        rest.forEach(word -> line.append(' ').append(word));
        return line.append('\n').toString();
    }

    public static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }
}
