package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.internal.hours.Language.Kind;
import org.itinerarybench.datasets.internal.hours.Language.Word;
import org.itinerarybench.inputs.Units;
import org.jspecify.annotations.Nullable;

/**
 * A word or a number of some hours.
 *
 * @param gap the punctuation before it
 * @param from whether a word for "from" comes before it
 */
record Token(Kind kind, int value, @Nullable Clock clock, Gap gap, boolean from, String text) {
    private static final Pattern NUMBER = Pattern.compile(
            "(\\d\\d)(\\d\\d)(?!\\d)|(\\d\\d?)(?:(:)(\\d\\d?)(?::\\d\\d)?|([.h]| h (?=(?:00|15|30|45)(?! ?[h:])))(\\d\\d)|(st|nd|rd|th|er)\\b)?(?!\\d)");

    /** What follows "last entry": words that lead to a time of day, or a length of time before closing. */
    private static final Pattern AFTER_LAST_ENTRY = Pattern.compile(
            "(?:[ :–-]|(?:is|at|by|before|until|um|bis|a las|alle|ore|as|a|om|o)\\b(?! hour)|は)*+"
                    + "(?:(\\d{1,3}(?:\\.5)?|half an|eine halbe|an|one|eine|une|una|un') ?-?(\\p{L}+)\\.? (?:before|prior to|vor|avant|antes|prima|voor|przed)"
                    + "(?: (?:the|la|der|de|del|do|della|clos(?:e|ing|ure)|time|schließung|schluss|fermeture|cierre|chiusura|fecho|encerramento|sluiting(?:stijd)?|zamknieciem)\\b)*)?");

    /** How strongly punctuation keeps two things apart. */
    enum Gap {
        NONE(0, " "),
        AND(2, "&"),
        BRACKET(3, "("),
        COMMA(4, ","),
        BREAK(8, "."),
        SEMICOLON(10, ";");

        final int strength;
        final String mark;

        Gap(int strength, String mark) {
            this.strength = strength;
            this.mark = mark;
        }

        boolean weakerThan(Gap other) {
            return strength < other.strength;
        }

        Gap or(Gap other) {
            return weakerThan(other) ? other : this;
        }
    }

    /** Splits plain text. Unless it is {@code lenient}, it ends at the first word that the language lacks. */
    static List<Token> split(String text, Language language, boolean lenient) {
        List<Token> tokens = new ArrayList<>();
        Matcher number = NUMBER.matcher(text);
        Gap gap = Gap.NONE;
        boolean from = false;
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at);
            Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
            boolean ordinal = last != null
                    && last.mayBeDayOfMonth()
                    && !(tokens.size() > 1 && tokens.get(tokens.size() - 2).joins());
            Gap mark = punctuation(c, ordinal || (last != null && Character.isLetter(text.charAt(at - 1))));
            if (mark != null) {
                gap = gap.or(mark);
                at++;
                continue;
            }
            String phrase = language.phraseAt(text, at);
            Word word = language.meaning(phrase);
            Clock clock = null;
            if (phrase.isEmpty() && number.region(at, text.length()).lookingAt()) {
                phrase = number.group();
                clock = clock(number);
            } else if (phrase.isEmpty()) {
                phrase = text.substring(at, Language.endOfWord(text, at));
            } else if (word.kind() == Kind.NOON || word.kind() == Kind.MIDNIGHT) {
                clock = new Clock(12, 0, Clock.Form.WORDED, word.kind() == Kind.NOON ? Clock.NOON : 0, false);
            } else if (word.kind() == Kind.LAST_ENTRY) {
                Matcher note = AFTER_LAST_ENTRY.matcher(text).region(at + phrase.length(), text.length());
                phrase += note.lookingAt() ? note.group() : "";
                word = note.group(1) == null ? word : new Word(word.kind(), minutes(note.group(1), note.group(2)));
            }
            at += phrase.length();
            boolean dash = Character.getType(c) == Character.DASH_PUNCTUATION || c == '~' || c == '−';
            Kind kind = clock != null ? Kind.NUMBER : dash ? Kind.DASH : word.kind();
            Clock before = last == null || gap != Gap.NONE ? null : last.clock;
            if (last != null && before != null && (kind == Kind.OCLOCK || kind == Kind.AM || kind == Kind.PM)) {
                Clock marked = before.with(kind == Kind.OCLOCK ? before.half() : kind == Kind.AM ? 0 : Clock.NOON);
                tokens.set(tokens.size() - 1, new Token(last.kind, 0, marked, last.gap, last.from, last.text));
            } else if (kind == Kind.AND) {
                gap = gap.or(Gap.AND);
            } else if (kind == Kind.FROM) {
                from = true;
            } else if (kind != Kind.FILLER && kind != Kind.OCLOCK) {
                tokens.add(new Token(kind, word.value(), clock, gap, from, phrase));
                gap = Gap.NONE;
                from = false;
                if (kind == Kind.UNKNOWN && !lenient) {
                    break;
                }
            }
        }
        return tokens;
    }

    /** 0 if the unit is none of time. */
    private static int minutes(String amount, String unit) {
        double count = amount.matches("[\\d.]+") ? Double.parseDouble(amount) : amount.contains("hal") ? 0.5 : 1;
        return (int) (count * Units.minutesIn(unit).orElse(0));
    }

    /** Null for what is no punctuation. A full stop may only end an abbreviation, or make an ordinal. */
    private static @Nullable Gap punctuation(char c, boolean shortened) {
        return switch (c) {
            case ' ', ':', '\t' -> Gap.NONE;
            case '.' -> shortened ? Gap.NONE : Gap.BREAK;
            case '&', '/', '+', '・' -> Gap.AND;
            case '(' -> Gap.BRACKET;
            case ',', '、' -> Gap.COMMA;
            case '\n', '\r', ')', '。' -> Gap.BREAK;
            case ';', '|', '•', '·' -> Gap.SEMICOLON;
            default -> null;
        };
    }

    private static Clock clock(Matcher number) {
        boolean packed = number.group(1) != null;
        String hour = number.group(packed ? 1 : 3);
        String minute = packed ? number.group(2) : number.group(4) != null ? number.group(5) : number.group(7);
        Clock.Form form = switch (requireNonNullElse(number.group(4), requireNonNullElse(number.group(6), ""))) {
            case "" -> packed ? Clock.Form.PACKED : number.group(8) == null ? Clock.Form.BARE : Clock.Form.ORDINAL;
            case ":" -> number.group(5).length() == 1 ? Clock.Form.TERSE : Clock.Form.COLON;
            case "." -> Clock.Form.DOTTED;
            default -> Clock.Form.WORDED;
        };
        // 3:2 is a ratio.
        boolean ratio = minute != null && form == Clock.Form.TERSE && !minute.matches("[05]");
        int minutes = ratio ? 99 : Integer.parseInt(requireNonNullElse(minute, "0"));
        return new Clock(
                Integer.parseInt(hour), minutes, form, Clock.NO_HALF, hour.length() == 2 && hour.charAt(0) == '0');
    }

    /** Whether one of them is a word for some weekdays, of so many letters or more. */
    static boolean namesDay(List<Token> tokens, int letters) {
        return tokens.stream().anyMatch(token -> token.kind == Kind.DAYS && token.text.length() >= letters);
    }

    /** Whether it is a number in this form. */
    boolean is(Clock.Form form) {
        return clock != null && clock.form() == form;
    }

    boolean mayBeDayOfMonth() {
        boolean whole = is(Clock.Form.BARE) || is(Clock.Form.ORDINAL);
        return whole && clock != null && clock.hour() >= 1 && clock.hour() <= 31;
    }

    boolean joins() {
        return kind == Kind.DASH || kind == Kind.TO;
    }
}
