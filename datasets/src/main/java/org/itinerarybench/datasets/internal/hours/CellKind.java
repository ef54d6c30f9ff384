package org.itinerarybench.datasets.internal.hours;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.internal.hours.Language.Kind;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

/** What a cell looks like to the readers of hours. */
public enum CellKind {
    /** Opening hours, whether they can be read or not. */
    HOURS,
    /** Such as 10-18, which may also be a price. */
    MAYBE_HOURS,
    /** One time of day. */
    CLOCK,
    /** Weekdays without times. */
    DAYS,
    /** Months or dates without times. */
    DATES,
    /** Days with a word for "closed". */
    CLOSURE,
    /** "Closed" or "all day", which fit in any column of times. The latter may also be the length of a visit. */
    WHOLE_DAY,
    NUMBER,
    /** Yes or no. */
    FLAG,
    /** A description that has hours somewhere in it. */
    NOTE,
    OTHER;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?");
    private static final Pattern FLAGS = Pattern.compile("(?iu)yes|no|y|n|true|false|x|ja|nein|oui|non|s[ií]|[✓✔✗]");
    private static final Pattern DATE = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d|\\d/\\d\\d?/\\d\\d|\\d\\.\\d\\d?\\.\\d{4}|\\b(19|20)\\d\\d,? \\d\\d?:\\d\\d|:\\d\\d:\\d\\d( \\w+)? (19|20)\\d\\d");

    private static final Pattern LIKE_JSON = Pattern.compile(
            "(?is).*\\b(opens?|periods|hours)['\"] ?:.*\\d.*|[\\[\\]'\", ]*[^{]{0,30}\\d:\\d\\d[^{]*|.{0,20}(?:mon|tues)day.*\\d:\\d.*");
    private static final Pattern WORDED =
            Pattern.compile("(?i)(sunrise|dawn)\\W+(to\\W+)?(sunset|dusk)|.{0,20}(午前|上午|오전) ?\\d.{0,40}");

    /** A longer text for each time that it mentions is a description. */
    private static final int CHARACTERS_FOR_A_TIME = 50;

    public static CellKind of(String cell) {
        if (cell.length() > Hours.MAX_LENGTH) {
            return OTHER;
        }
        if (PLAIN_NUMBER.matcher(cell).matches()) {
            return NUMBER;
        }
        if (FLAGS.matcher(cell).matches()) {
            return FLAG;
        }
        try {
            if (JsonHours.begins(cell)) {
                JsonHours.read(cell, 0);
                return HOURS;
            }
            CellKind kind = of(Parts.of(cell), cell);
            return kind == OTHER ? unread(cell) : kind;
        } catch (Unclear | BadInputException e) {
            return unread(cell);
        }
    }

    public boolean mentionsHours() {
        return this == HOURS || this == CLOSURE || this == NOTE;
    }

    private static CellKind of(List<Part> parts, String cell) {
        String shape = Parts.shape(parts);
        if (shape.contains("h")) {
            List<Part.Times> times = Parts.all(parts, Part.Times.class);
            boolean worded = shape.matches(".*[wl].*") || cell.matches("(?is)open .*|.*\\d:\\d\\d.*24:00");
            boolean clear = worded || times.stream().anyMatch(Part.Times::clear);
            List<Span> spans = Lists.map(times, Part.Times::span);
            boolean late = spans.stream().anyMatch(span -> span.closes() > Clock.NOON);
            return clear ? HOURS : spans.equals(Hours.ALL_DAY) ? WHOLE_DAY : late ? MAYBE_HOURS : OTHER;
        }
        if (shape.contains("c") && !shape.contains("l")) {
            return shape.length() == 1 ? WHOLE_DAY : CLOSURE;
        }
        if (shape.matches("d+")) {
            return DATES;
        }
        // FR and TH are also countries.
        boolean country = cell.matches("\\p{IsLatin}{1,2}|\\p{Lu}{3}(?<!MON|TUE|WED|THU|FRI|SAT|SUN)");
        return shape.matches("[^l]*w[^l]*") && !country ? DAYS : OTHER;
    }

    private static CellKind unread(String cell) {
        if (JsonHours.begins(cell)) {
            return LIKE_JSON.matcher(cell).matches() ? HOURS : OTHER;
        }
        List<Token> tokens = Token.split(Language.plain(cell), Language.ENGLISH, true);
        List<Token> clear = Lists.filter(
                tokens, token -> token.clock() != null && token.clock().clear());
        long times = clear.size();
        if (tokens.size() == 1 && tokens.get(0).clock() != null) {
            return times == 1 && !cell.startsWith("+") ? CLOCK : NUMBER;
        }
        boolean telling = clear.stream().anyMatch(token -> !token.is(Clock.Form.DOTTED));
        boolean ranged = IntStream.range(2, tokens.size())
                .anyMatch(i -> tokens.get(i - 1).joins()
                        && tokens.get(i).clock() != null
                        && tokens.get(i - 2).clock() != null);
        boolean weekdays = Token.namesDay(tokens, 3);
        boolean timed = (telling ? times > 1 || ranged || weekdays : ranged && weekdays)
                && !DATE.matcher(cell).find();
        if ((timed && cell.length() <= CHARACTERS_FOR_A_TIME * (times + 1))
                || OsmRules.parse(cell).orElse(List.of()).stream().anyMatch(rule -> rule.getTimes() != null)
                || WORDED.matcher(cell).matches()) {
            return HOURS;
        }
        List<Kind> words = Lists.map(tokens, Token::kind);
        boolean closure = weekdays && words.contains(Kind.CLOSED) && cell.length() <= 2 * CHARACTERS_FOR_A_TIME;
        return closure ? CLOSURE : timed || words.contains(Kind.LAST_ENTRY) ? NOTE : OTHER;
    }
}
