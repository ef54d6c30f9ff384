package org.itinerarybench.datasets.internal.hours;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.internal.hours.Language.Kind;
import org.itinerarybench.inputs.internal.Lists;

/** Finds weekdays in headers and keys. A set of them has a bit for each, from Monday. */
public final class Weekdays {
    public static final int ALL = 0x7f;
    static final List<String> CODES = List.of("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su");

    /** A shorter name among other words may be anything. */
    private static final int SHORTEST_AMONG_WORDS = 3;

    /** From the first day of one set to the first of another, which may be in the next week. */
    public static int between(int first, int last) {
        int from = Integer.lowestOneBit(first);
        int past = 2 * Integer.lowestOneBit(last);
        return from < past ? past - from : ALL - (from - past);
    }

    /** As in Mo or Mo-Fr. Monday is 0. */
    static String code(int first, int last) {
        return CODES.get(first) + (last == first ? "" : "-" + CODES.get(last));
    }

    /** The weekdays that all of a text names, or none. */
    public static int named(String text) {
        String plain = Language.plain(text);
        IntStream found = Language.all().mapToInt(language -> in(plain, language, true));
        return found.filter(days -> days != 0).findFirst().orElse(0);
    }

    /** The weekdays in each of some headers, by the language that finds the most. In another than English, {@code tooFew} abbreviations may be chance. */
    public static List<Integer> ofAll(List<String> headers, int tooFew) {
        String breaks = "(?i:weekday_?(text|descriptions))|(?<=\\p{Ll})(?=\\p{Lu})|_";
        List<String> plain = Lists.map(headers, header -> Language.plain(header.replaceAll(breaks, " ")));
        List<String> shortened = Lists.map(plain, header -> header.length() == 2 ? header.substring(0, 1) : header);
        int initials = Collections.indexOfSubList(shortened, List.of("m", "t", "w", "t", "f", "s", "s"));
        if (initials >= 0) {
            return IntStream.range(-initials, headers.size() - initials)
                    .mapToObj(day -> day >= 0 && day < 7 ? 1 << day : 0)
                    .toList();
        }
        List<Integer> best = List.of();
        long most = -1;
        for (Language language : (Iterable<Language>) Language.all()::iterator) {
            List<Integer> found = Lists.map(plain, header -> in(header, language, false));
            long count = found.stream().filter(days -> days != 0).distinct().count();
            boolean spelt = IntStream.range(0, found.size())
                    .anyMatch(i -> found.get(i) != 0 && Token.namesDay(Token.split(plain.get(i), language, true), 5));
            if (count > most && (most < 0 || count > Math.min(2, tooFew) || spelt)) {
                most = count;
                best = found;
            }
            if (most >= Math.min(7, headers.size())) {
                break;
            }
        }
        return best;
    }

    private static int in(String text, Language language, boolean alone) {
        List<Token> tokens = Token.split(text, language, !alone);
        boolean others = tokens.stream().anyMatch(token -> !isDay(token) && !token.joins());
        boolean unknown = tokens.stream().anyMatch(token -> token.kind() == Kind.UNKNOWN);
        int days = 0;
        for (int i = 0; i < tokens.size() && !(alone && others); i++) {
            Token token = tokens.get(i);
            int bits = token.value() & ALL;
            boolean range = i >= 2 && tokens.get(i - 1).joins() && isDay(tokens.get(i - 2)) && isDay(token);
            int first = range ? tokens.get(i - 2).value() & ALL : 0;
            boolean chance =
                    unknown && token.text().length() < SHORTEST_AMONG_WORDS && language.equals(Language.ENGLISH);
            if (first != 0 && bits != 0) {
                days |= between(first, bits);
            } else if (isDay(token) && !chance) {
                days |= bits;
            }
        }
        return days;
    }

    private static boolean isDay(Token token) {
        return token.kind() == Kind.DAYS || token.kind() == Kind.DAY_OR_MONTH;
    }
}
