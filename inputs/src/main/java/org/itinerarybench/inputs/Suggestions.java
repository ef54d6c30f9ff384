package org.itinerarybench.inputs;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words for error messages. */
public final class Suggestions {
    private static final int MAX_LISTED = 24;
    private static final int MAX_QUOTED = 60;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFFFE\\uFFFF]+");

    private Suggestions() {}

    /** A sentence that names the valid choice nearest to {@code word}, then lists the choices. */
    public static String choose(String word, Collection<String> choices) {
        if (choices.isEmpty()) {
            return "There is none to choose from.";
        }
        String typed = word.substring(0, Math.min(word.length(), MAX_QUOTED)).toLowerCase(Locale.ROOT);
        String nearest = choices.stream()
                .min(Comparator.comparingDouble(choice -> distance(typed, choice.toLowerCase(Locale.ROOT))))
                .orElseThrow();
        String question = "Did you mean " + quote(nearest) + "?";
        boolean listed = choices.size() > 1 && choices.size() <= MAX_LISTED;
        return listed ? question + " The choices are " + String.join(", ", choices) + "." : question;
    }

    /** A user's text in quotes, cut short and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return '"' + oneLine(shown) + '"';
    }

    /** Whether the text, in {@link #quote}s, gets through a shell unchanged and is not taken for an option. */
    public static boolean typable(String text) {
        return text.matches("(?![-@])[^\"$`\\\\!%\\p{Cntrl}]{1,51}");
    }

    /** Replaces line breaks and other control characters, which could garble a terminal or a row. */
    public static String oneLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return CONTROL.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    /** A name as a table gives it back: on one line, with its spaces made plain and trimmed. */
    public static String label(String text) {
        return oneLine(text).replaceAll("[\\p{Z}\\u200b]", " ").strip();
    }

    /** Edit distance in which swapping two neighbours is cheap. A choice that starts with the word, or starts it, is near. */
    private static double distance(String a, String b) {
        double[][] cost = new double[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                double replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1.1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 0.9);
                }
            }
        }
        return cost[a.length()][b.length()] / (a.startsWith(b) || b.startsWith(a) ? 3 : 1);
    }
}
