package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.internal.hours.Language.Kind;
import org.itinerarybench.datasets.internal.hours.Token.Gap;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Gathers the words of some hours into parts. Every word must belong to one. */
final class Parts {
    private static final Token END = new Token(Kind.UNKNOWN, 0, null, Gap.SEMICOLON, false, "");
    private static final int LAST_DAY = 31;

    private final List<Token> tokens;
    private final List<Part> parts = new ArrayList<>();
    private final boolean fullClock;
    private final boolean twelveHours;
    private int at;

    /** The month of the last date that was written as "Dec 24", which a following "25" shares. */
    private int sharedMonth;

    private Parts(List<Token> tokens) {
        this.tokens = tokens;
        this.twelveHours = tokens.stream()
                .anyMatch(token -> token.clock() != null
                        && token.clock().half() != Clock.NO_HALF
                        && Character.isDigit(token.text().charAt(0)));
        this.fullClock = tokens.stream().anyMatch(token -> token.is(Clock.Form.TERSE));
    }

    /** In English if it is that. Otherwise all the languages that know every word must agree. */
    static List<Part> of(String written) {
        String text = Language.plain(written);
        List<Token> english = Token.split(text, Language.ENGLISH, false);
        if (known(english)) {
            return new Parts(english).read();
        }
        Set<List<Part>> readings = new HashSet<>();
        List<Token> furthest = english;
        Unclear failure = null;
        for (Language language : Language.Others.ALL) {
            List<Token> tokens = Token.split(text, language, false);
            furthest = tokens.size() > furthest.size() ? tokens : furthest;
            try {
                if (known(tokens)) {
                    readings.add(new Parts(tokens).read());
                }
            } catch (Unclear e) {
                failure = e;
            }
        }
        if (readings.isEmpty()) {
            String unknown = furthest.get(furthest.size() - 1).text();
            throw requireNonNullElse(failure, new Unclear(Suggestions.quote(unknown) + " is not understood"));
        }
        Unclear.unless(readings.size() == 1, "its abbreviations mean other days in other languages");
        return readings.iterator().next();
    }

    static String shape(List<Part> parts) {
        return Lists.join(parts, part -> String.valueOf(part.symbol()), "");
    }

    static <T extends Part> List<T> all(List<Part> parts, Class<T> kind) {
        return Lists.map(Lists.filter(parts, kind::isInstance), kind::cast);
    }

    /** The bits of the weekdays that each one names. */
    static IntStream weekdays(List<Part> parts) {
        return parts.stream().mapToInt(part -> part instanceof Part.Days days ? days.bits() : 0);
    }

    private static boolean known(List<Token> tokens) {
        return tokens.isEmpty() || tokens.get(tokens.size() - 1).kind() != Kind.UNKNOWN;
    }

    private List<Part> read() {
        while (at < tokens.size()) {
            Gap gap = peek(0).gap();
            char last = parts.isEmpty() ? ' ' : parts.get(parts.size() - 1).symbol();
            // A dash may stand for a colon or a comma, but "Mon-Wed-Fri" is not clear.
            if (kind(0) == Kind.DASH
                    && !((last == 'w' || last == 'd')
                            && (kind(1) == Kind.DAYS || kind(1) == Kind.MONTH)
                            && gap.weakerThan(Gap.BREAK))) {
                gap = gap.or(last == 'h' ? Gap.COMMA : Gap.NONE);
                at++;
            }
            parts.add(next(gap));
        }
        return parts;
    }

    private Part next(Gap gap) {
        Kind kind = kind(0);
        if (kind == Kind.DAYS) {
            return days(gap);
        }
        if (kind == Kind.MONTH || (kind == Kind.NUMBER && beginsDate())) {
            return dates(gap);
        }
        Token token = peek(0);
        at++;
        Clock clock = token.clock();
        if (clock != null && peek(0).joins() && adjoins(1, Kind.NUMBER)) {
            Clock end = requireNonNull(peek(1).clock());
            at += 2;
            Span span = clock.until(end, fullClock);
            // In "9-12, 5-8" and "6-10pm, Sun 5-9", the second pair is hardly the early morning.
            boolean halfLeftOut = !fullClock && clock.half() == Clock.NO_HALF && end.half() == Clock.NO_HALF;
            boolean backwards = !parts.isEmpty()
                    && parts.get(parts.size() - 1) instanceof Part.Times earlier
                    && span.closes() <= earlier.span().opens();
            boolean doubtful = backwards || (twelveHours && !clock.padded());
            Unclear.unless(!(halfLeftOut && doubtful && clock.hour() > 0 && end.hour() <= 12), Clock.NO_HALVES);
            return new Part.Times(gap, span, clock.clear() || end.clear());
        }
        if (kind == Kind.ALL_DAY
                || (clock != null && clock.equals(new Clock(24, 0, Clock.Form.WORDED, Clock.NO_HALF, false)))) {
            return new Part.Times(gap, new Span(0, Span.DAY), token.text().endsWith("7"));
        }
        if (kind == Kind.TO && kind(0) == Kind.NUMBER) {
            return new Part.Until(gap, requireNonNull(tokens.get(at++).clock()));
        }
        if (kind == Kind.LAST_ENTRY && (token.value() > 0 || kind(0) == Kind.NUMBER)) {
            Clock time = token.value() > 0 ? null : tokens.get(at++).clock();
            return new Part.LastEntry(gap, 'l', time, token.value());
        }
        if (kind == Kind.CLOSED || kind == Kind.EXCEPT) {
            return new Part.Keyword(gap, kind == Kind.CLOSED ? 'c' : 'x');
        }
        String complaint = clock == null ? " is out of place" : " is not one of two times";
        throw new Unclear(Suggestions.quote(token.text()) + complaint);
    }

    private Part days(Gap gap) {
        int bits = peek(0).value() & 0xff;
        int last = peek(2).value() & 0xff;
        if (!peek(1).joins() || kind(2) != Kind.DAYS) {
            Unclear.unless(!peek(0).from(), "it says from which day, but not to which");
            at++;
            return new Part.Days(gap, bits);
        }
        boolean single = Integer.bitCount(bits) == 1 && Integer.bitCount(last) == 1;
        Unclear.unless(single && bits != last && (bits | last) < Language.HOLIDAYS, "a range of days is not clear");
        at += 3;
        return new Part.Days(gap, Weekdays.between(bits, last));
    }

    /** Whether a number is a day of the month: "25 Dec", "24 and 25 Dec", the 25 of "Dec 24, 25", or "closed 24-26 Dec". */
    private boolean beginsDate() {
        if (!isDay(0)) {
            return false;
        }
        return peek(1).joins()
                ? isDay(2) && isNearMonth(3) && !peek(4).joins() && aboutClosing(4)
                : monthAhead() > 0 || (sharedMonth > 0 && parts.get(parts.size() - 1) instanceof Part.Dates);
    }

    private Part dates(Gap gap) {
        boolean open = peek(0).from();
        boolean dayFirst = kind(0) == Kind.NUMBER;
        int month = dayFirst
                ? (peek(1).joins() ? peek(3).value() : monthAhead() > 0 ? monthAhead() : sharedMonth)
                : peek(0).value();
        int day = dayFirst ? dayAt(0) : 0;
        boolean shares = !dayFirst || (monthAhead() == 0 && !peek(1).joins());
        at += dayFirst && kind(1) == Kind.MONTH ? 2 : 1;
        // In "Dec 10-18" the numbers are hours, unless hours follow or it is about closing.
        if (!dayFirst
                && isDay(0)
                && peek(0).gap() == Gap.NONE
                && (!peek(1).joins()
                        || kind(2) == Kind.MONTH
                        || (isDay(2) && (aboutClosing(3) || (adjoins(3, Kind.NUMBER) && !isDay(3)))))) {
            day = dayAt(0);
            at++;
        }
        int lastMonth = month;
        int lastDay = day;
        if (peek(0).joins() && kind(1) == Kind.MONTH) {
            lastMonth = peek(1).value();
            at += 2;
            lastDay = isDay(0) && peek(0).gap() == Gap.NONE && (day > 0 || !peek(1).joins()) ? dayAt(0) : 0;
            at += lastDay > 0 ? 1 : 0;
        } else if (peek(0).joins() && isDay(1) && !peek(2).joins() && (day > 0 || kind(2) == Kind.MONTH)) {
            lastDay = dayAt(1);
            at += 2;
            if (kind(0) == Kind.MONTH && (dayFirst || day == 0)) {
                lastMonth = tokens.get(at++).value();
            }
            Unclear.unless(lastMonth != month || lastDay > day, "a range of dates runs backwards");
        } else {
            Unclear.unless(!open, "it says from which date, but not to which");
        }
        sharedMonth = shares && day > 0 ? lastMonth : 0;
        int last = DaySet.dayOfYear(lastMonth, lastDay == 0 ? LAST_DAY : lastDay);
        return new Part.Dates(gap, DaySet.dayOfYear(month, Math.max(1, day)), last, day == 0 && lastDay == 0);
    }

    /** Whether "closed" or "except" leads the list that is being read, or "closed" comes so far ahead. */
    private boolean aboutClosing(int ahead) {
        String shape = shape(parts);
        boolean led = shape.matches("(.*[^wd])?[cx][wd]*") && shape.contains("h");
        return adjoins(ahead, Kind.CLOSED) || (led && peek(0).gap().weakerThan(Gap.BREAK));
    }

    private boolean adjoins(int ahead, Kind kind) {
        return kind(ahead) == kind && peek(ahead).gap() == Gap.NONE;
    }

    /** The month after a list of days, or 0. */
    private int monthAhead() {
        int ahead = 0;
        while (isDay(ahead)) {
            ahead++;
        }
        return isNearMonth(ahead) && peek(ahead).gap() != Gap.AND ? peek(ahead).value() : 0;
    }

    private boolean isNearMonth(int ahead) {
        Token token = peek(ahead);
        return token.kind() == Kind.MONTH && token.gap() != Gap.COMMA && token.gap() != Gap.SEMICOLON;
    }

    private boolean isDay(int ahead) {
        return peek(ahead).mayBeDayOfMonth();
    }

    private int dayAt(int ahead) {
        return requireNonNull(peek(ahead).clock()).hour();
    }

    private Kind kind(int ahead) {
        return peek(ahead).kind();
    }

    /** A word that is both a weekday and a month is the one that it is joined to, or else a weekday if no month is named. */
    private Token peek(int ahead) {
        Token token = raw(at + ahead);
        if (token.kind() != Kind.DAY_OR_MONTH) {
            return token;
        }
        int index = at + ahead;
        Kind partner = raw(index + 1).joins() ? raw(index + 2).kind() : Kind.UNKNOWN;
        if (partner != Kind.DAYS && partner != Kind.MONTH && raw(index - 1).joins()) {
            partner = raw(index - 2).kind();
        }
        boolean joined = partner == Kind.DAYS || partner == Kind.MONTH;
        if (!joined && tokens.stream().anyMatch(other -> other.kind() == Kind.MONTH)) {
            throw new Unclear(Suggestions.quote(token.text()) + " may be a weekday or a month");
        }
        return partner == Kind.MONTH
                ? new Token(partner, token.value() >> Byte.SIZE, null, token.gap(), token.from(), token.text())
                : new Token(Kind.DAYS, token.value() & 0xff, null, token.gap(), token.from(), token.text());
    }

    private Token raw(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : END;
    }
}
