package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.Suggestions;

/** Text for plain pdflatex, and how wide it will be. */
final class LatexText {
    /** The accents and letters that LaTeX's default font encoding has. */
    private static final Pattern TYPESETTABLE =
            Pattern.compile("[ -~]|[A-Za-z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]|[ßæÆøØœŒłŁ–—‘’“”]");

    private static final Pattern PIECE = Pattern.compile("(?s)[ -~]{1,7}?[:,=/._-]|[ -~]{1,7}|.\\p{M}*");
    private static final Map<String, Double> WIDTHS = Map.of(
            ".,:;'[]il",
            2.3,
            " -fj",
            2.7,
            "()rst",
            3.2,
            "cez",
            3.6,
            "0123456789/*ago",
            4.0,
            "bdhknpquvxy",
            4.45,
            "MW",
            8.1);
    private static final double LONG_WORD = 54;

    private LatexText() {}

    static String escape(String text) {
        return Normalizer.normalize(Suggestions.oneLine(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::escape)
                .collect(joining())
                // Ligatures would turn these pairs into other characters.
                .replaceAll("([-',])(?=\\1)", "$1{}");
    }

    private static String escape(int character) {
        String text = Character.toString(character);
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '`' -> "\\`{}";
            case '[', ']', '*' -> "{" + text + "}";
            case '†' -> "\\dag{}";
            default -> character < 0x180 || character >= 0x2000 ? typesettable(text, character) : codePoint(character);
        };
    }

    private static String typesettable(String text, int character) {
        return TYPESETTABLE
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .matches()
                ? text
                : codePoint(character);
    }

    private static String codePoint(int character) {
        return String.format(Locale.ROOT, "{[}U+%04X{]}", character);
    }

    /** As {@link #escape(String)}, with places to break each long word. */
    static String breakable(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .map(word -> width(word) < LONG_WORD
                        ? escape(word)
                        : PIECE.matcher(word)
                                .results()
                                .map(MatchResult::group)
                                .map(LatexText::escape)
                                .collect(joining("\\allowbreak{}")))
                .collect(joining(" "));
    }

    /** No less than its width in Computer Modern at 7 pt, in points. */
    static double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> c > '~' && escape(c).startsWith("{[}")
                        ? 42
                        : WIDTHS.entrySet().stream()
                                .filter(kind -> kind.getKey().indexOf(c) >= 0)
                                .mapToDouble(Map.Entry::getValue)
                                .findFirst()
                                .orElse(6.7))
                .sum();
    }
}
