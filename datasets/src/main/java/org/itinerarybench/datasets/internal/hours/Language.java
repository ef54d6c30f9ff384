package org.itinerarybench.datasets.internal.hours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.net.URL;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The words that hours are written with in one language. */
final class Language {
    /** No date is taken for a holiday, so this bit selects none. */
    static final int HOLIDAYS = 0x80;

    private static final Properties WORDS = load();
    static final Language ENGLISH = new Language("en");

    /** Its value has a bit for each weekday from Monday, or is a month from 1. */
    record Word(Kind kind, int value) {}

    enum Kind {
        DAYS,
        MONTH,
        /** As "mar" is Tuesday and March in Spanish. Its value has the month above the days' bits. */
        DAY_OR_MONTH,
        NUMBER,
        DASH,
        TO,
        FROM,
        AND,
        CLOSED,
        EXCEPT,
        ALL_DAY,
        /** Its value is the minutes before closing, if the words give those. */
        LAST_ENTRY,
        OCLOCK,
        AM,
        PM,
        NOON,
        MIDNIGHT,
        FILLER,
        UNKNOWN
    }

    /** They take a while to load, and most files need none. */
    static final class Others {
        static final List<Language> ALL = WORDS.stringPropertyNames().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .filter(tag -> !tag.equals("en"))
                .distinct()
                .sorted()
                .map(Language::new)
                .toList();
    }

    private final Map<String, Word> words = new HashMap<>();

    /** How the phrases of several words begin. */
    private final Set<String> beginnings = new HashSet<>();

    private Language(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        addKeywords("en");
        Map<String, Integer> days = names(DayOfWeek.values(), (day, style) -> day.getDisplayName(style, locale), 2);
        listed(tag + ".names")
                .map(entry -> entry.split(":", -1))
                .forEach(entry -> days.put(entry[0], Integer.parseInt(entry[1])));
        days.forEach((name, day) -> put(name, Kind.DAYS, 1 << day));
        Map<String, Integer> months = names(Month.values(), (month, style) -> month.getDisplayName(style, locale), 3);
        months.forEach((name, month) -> {
            Integer day = days.get(name);
            int value = day == null ? month + 1 : (month + 1) << Byte.SIZE | 1 << day;
            put(name, day == null ? Kind.MONTH : Kind.DAY_OR_MONTH, value);
        });
        addKeywords(tag);
    }

    /** English first. The others are loaded only if the stream gets to them. */
    static Stream<Language> all() {
        return Stream.<Supplier<List<Language>>>of(() -> List.of(ENGLISH), () -> Others.ALL)
                .flatMap(some -> some.get().stream());
    }

    /** In lower case and without accents, with plain spaces and apostrophes. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (char c : decomposed.toLowerCase(Locale.ROOT).toCharArray()) {
            int type = Character.getType(c);
            boolean again = c == ' ' && !plain.isEmpty() && plain.charAt(plain.length() - 1) == ' ';
            if (type != Character.NON_SPACING_MARK && type != Character.FORMAT && !again) {
                plain.append(c == '’' ? '\'' : c == 'ı' ? 'i' : c);
            }
        }
        return plain.toString();
    }

    /** The longest phrase of this language that the plain text has at a position, or "". */
    String phraseAt(String text, int start) {
        String longest = "";
        for (int end = endOfWord(text, start); ; end = endOfWord(text, end)) {
            String phrase = text.substring(start, end);
            longest = words.containsKey(phrase) ? phrase : longest;
            if (end == text.length() || !beginnings.contains(phrase)) {
                return longest;
            }
        }
    }

    Word meaning(String phrase) {
        return words.getOrDefault(phrase, new Word(Kind.UNKNOWN, 0));
    }

    /** In a script without spaces, a word may end after any character. */
    static int endOfWord(String text, int start) {
        int end = start + 1;
        while (end < text.length()
                && (spelt(text.charAt(start))
                        ? spelt(text.charAt(end))
                        : Character.isDigit(text.charAt(start)) && Character.isDigit(text.charAt(end)))) {
            end++;
        }
        return end;
    }

    private static boolean spelt(char c) {
        return Character.isLetter(c) && c < '\u2e80';
    }

    /** Each name, its plural and every abbreviation that fits no other, with the position of what it names. */
    private static <T> Map<String, Integer> names(T[] values, BiFunction<T, TextStyle, String> naming, int shortest) {
        Map<String, Integer> names = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            String name = plain(naming.apply(values[i], TextStyle.FULL_STANDALONE));
            for (int length = shortest; length < name.length(); length++) {
                names.merge(name.substring(0, length), i, (one, other) -> -1);
            }
            names.put(name + "s", i);
        }
        for (int i = 0; i < values.length; i++) {
            for (TextStyle style :
                    List.of(TextStyle.SHORT, TextStyle.SHORT_STANDALONE, TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
                names.put(plain(naming.apply(values[i], style)).replaceFirst("\\.$", ""), i);
            }
        }
        names.values().removeIf(position -> position < 0);
        names.keySet().removeIf(name -> !Character.isLetter(name.charAt(0)));
        names.keySet().removeIf(name -> !Character.isLetterOrDigit(name.charAt(name.length() - 1)));
        return names;
    }

    private void addKeywords(String tag) {
        for (Kind kind : Kind.values()) {
            listed(tag + "." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .forEach(phrase -> put(phrase, kind, 0));
        }
        Map.of("daily", Weekdays.ALL, "weekdays", 0x1f, "weekend", 0x60, "holidays", HOLIDAYS)
                .forEach((key, days) -> listed(tag + "." + key).forEach(phrase -> put(phrase, Kind.DAYS, days)));
    }

    private void put(String phrase, Kind kind, int value) {
        words.put(phrase, new Word(kind, value));
        for (int end = endOfWord(phrase, 0); end < phrase.length(); end = endOfWord(phrase, end)) {
            beginnings.add(phrase.substring(0, end));
        }
    }

    /** What any language lists under the keys that match a pattern. */
    static Stream<String> inAll(String keys) {
        Stream<String> names = WORDS.stringPropertyNames().stream();
        return names.filter(name -> name.matches("\\w+\\.(" + keys + ")")).flatMap(Language::listed);
    }

    private static Stream<String> listed(String key) {
        return Stream.ofNullable(WORDS.getProperty(key))
                .flatMap(list -> Stream.of(plain(list).split(", ", -1)));
    }

    private static Properties load() {
        URL resource = requireNonNull(Language.class.getResource("words.properties"));
        Properties words = new Properties();
        Uncheck.run(() -> words.load(new StringReader(IOUtils.toString(resource, UTF_8))));
        return words;
    }
}
