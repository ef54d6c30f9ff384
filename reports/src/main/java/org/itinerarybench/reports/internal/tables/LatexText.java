package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;

/** Text for plain pdflatex, and how wide it will be. */
public final class LatexText {
    /** The accents and letters that LaTeX's default font encoding has. */
    private static final Pattern TYPESETTABLE =
            Pattern.compile("[ -~]|[A-Za-z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]|[ßæÆøØœŒłŁ–—‘’“”]");

    /** A long name may break after a mark, but not at a decimal point. */
    private static final Pattern JOINT = Pattern.compile("(?<=[:,=/._-])(?=\\p{L})|(?<=[:=/_-])(?=\\d)");

    private static final Pattern CHUNK = Pattern.compile("[ -~]{1,7}(?!\\p{M})|\\X");

    /** Half of a column's line. No word of a language is this wide. */
    private static final double LONG_WORD = 90;

    private final Formulas formulas;

    /** A word, of which a formula may be part with all its spaces. */
    private final Pattern wordPattern;

    public LatexText(Formulas chosen) {
        this.formulas = chosen;
        this.wordPattern = Pattern.compile("(?:" + chosen.pattern + "|[^ ])++");
    }

    /** The author's formulas stay as they are. */
    String escape(String text) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (MatchResult formula : formulas.pattern.matcher(text).results().toList()) {
            out.append(literal(text.substring(done, formula.start())));
            for (int own : formula.group().codePoints().toArray()) {
                out.append(
                        own < 128 ? Character.toString(own) : "{" + literal(own).replace("$", "") + "}");
            }
            done = formula.end();
        }
        return out + literal(text.substring(done));
    }

    private static String literal(String text) {
        String whole = Normalizer.normalize(Suggestions.oneLine(text), Normalizer.Form.NFC);
        String escaped = whole.codePoints().mapToObj(LatexText::literal).collect(joining());
        // Ligatures would turn these pairs into other characters.
        return escaped.replaceAll("([-',])(?=\\1)", "$1{}");
    }

    private static String literal(int character) {
        String text = Character.toString(character);
        return switch (character) {
            case '&', '%', '#', '_', '{', '}' -> "\\" + text;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '`' -> "\\`{}";
            case '[', ']', '*' -> "{" + text + "}";
            // The text font's own dollar is often a bitmap.
            case '$' -> "$\\$$";
            default ->
                typesettable(character) ? text : Formulas.symbol(character).orElse(code(character));
        };
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, "{[}U+%04X{]}", character);
    }

    private static boolean typesettable(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        return (character < 0x180 || character >= 0x2000)
                && TYPESETTABLE.matcher(parts).matches();
    }

    /** Running text, in which only a name that is too long for a line has places to break. */
    public String prose(String text) {
        return breakable(text, LONG_WORD);
    }

    public String caption(String text) {
        return "\\sloppy\\caption{" + prose(text) + "}\n";
    }

    String breakable(String text, double limit) {
        return words(text)
                .map(own -> pieces(own, limit).map(this::escape).collect(joining("\\allowbreak{}")))
                .collect(joining(" "));
    }

    double widestPiece(String text, double limit) {
        Stream<String> all = words(text).flatMap(own -> pieces(own, limit));
        return all.mapToDouble(this::width).reduce(0, Math::max);
    }

    private Stream<String> words(String text) {
        return wordPattern.matcher(text).results().map(MatchResult::group);
    }

    private Stream<String> pieces(String word, double limit) {
        return width(word) <= limit || formulas.pattern.matcher(word).find()
                ? Stream.of(word)
                : JOINT.splitAsStream(word)
                        .flatMap(piece -> width(piece) <= LONG_WORD
                                ? Stream.of(piece)
                                : CHUNK.matcher(piece).results().map(MatchResult::group));
    }

    /** No less than its width in Computer Modern at 7 pt, in points. */
    double width(String text) {
        String plain = Normalizer.normalize(formulas.plain(text), Normalizer.Form.NFKC);
        return plain.codePoints().mapToDouble(LatexText::advance).sum();
    }

    private static double advance(int character) {
        return switch (character) {
            case '.', ',', ':', ';', '\'', '[', ']', 'i', 'l' -> 2.3;
            case ' ', '-', 'f', 'j' -> 2.7;
            case '(', ')', 'r', 's', 't' -> 3.2;
            case 'c', 'e', 'z' -> 3.6;
            case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '/', '*', 'a', 'g', 'o' -> 4.0;
            case 'b', 'd', 'h', 'k', 'n', 'p', 'q', 'u', 'v', 'x', 'y' -> 4.45;
            case 'M', 'W' -> 8.1;
            default -> character > '~' && literal(character).startsWith("{[}") ? 42 : 6.7;
        };
    }
}
