package org.itinerarybench.datasets.internal.hours;

import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.ParseException;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rules in OpenStreetMap's notation. A library parses them; this works out what they mean on a date. */
final class OsmRules {
    private static final String DAY = "(?:Mo|Tu|We|Th|Fr|Sa|Su)";
    private static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

    /** What is not made of these is not in the notation, which spares the parser most prose. */
    private static final Pattern NOTATION = Pattern.compile("(?:[\\d\\s:;,|/+()\\[\\]-]++|(?:PH|SH|" + DAY + "|" + MONTH
            + "|off|closed|open|unknown|easter|week|days?|sunrise|sunset|dawn|dusk)\\b|\"[^\"]*+\")++");

    private static final Pattern DAYS_AFTER_A_SEASON = Pattern.compile("(?s)(?>.*?(?:- ?" + MONTH + "|" + MONTH
            + "(?! \\d\\d(?!:\\d)))[^;]*?(?:\\d:\\d\\d|" + DAY + "))" // Apr-Oct: Tu
            + ".*(?:;|(?:\\d|off|closed) ?,)\\s*(?:PH,)?" + DAY // -Fr 09:00-17:00, Sa
            + "(?:(?!" + MONTH + "|off|closed)[^;])*?\\d:\\d\\d[\\d:, -]*+(?!off|closed).*"); // 10:00-17:00
    private static final Pattern ONE_DIGIT_HOUR = Pattern.compile("(?<!\\d)\\d:");
    private static final Pattern DAYS_OF_A_MONTH =
            Pattern.compile("(?<!\\d{4} )([A-Z][a-z]{2} )\\d\\d(?:-\\d\\d)?(?:,\\d\\d(?:-\\d\\d)?(?!:?\\d))++");

    /** In "Apr-Oct: Tu-Fr 09:00-17:00, Sa 10:00-17:00" the notation opens on Saturdays all year, and prose does not. */
    static boolean seasonMayRunOn(String text) {
        return NOTATION.matcher(text).matches()
                && DAYS_AFTER_A_SEASON.matcher(text).matches();
    }

    /** Nothing if the text is not in the notation. Times alone, and hours of one digit, are left to the reader of prose, which doubts 9:00-5:00. */
    static Optional<List<Rule>> parse(String text) {
        if (!NOTATION.matcher(text).matches()
                || text.chars().noneMatch(Character::isLetter)
                || ONE_DIGIT_HOUR.matcher(text).find()) {
            return Optional.empty();
        }
        // The library reads only some lists such as "Dec 24,25,31", so each day is given its month.
        return parse(
                DAYS_OF_A_MONTH.matcher(text).replaceAll(list -> list.group().replace(",", "," + list.group(1))),
                false);
    }

    /** @param sameDay whether to refuse times past midnight */
    static Optional<List<Rule>> parse(String text, boolean sameDay) {
        try {
            return Optional.of(new OpeningHoursParser(new StringReader(text)).rules(true, sameDay))
                    .filter(rules -> !rules.isEmpty());
        } catch (ParseException | TokenMgrError | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static Hours read(List<Rule> parsed) {
        List<Rule> rules = parsed.stream().filter(rule -> !rule.isEmpty()).toList();
        Unclear.unless(!rules.isEmpty(), "it has no times");
        boolean dated = false;
        for (Rule rule : rules) {
            requireDefinite(rule);
            OsmDays.requireDefinite(rule);
            if (!OsmDays.chosen(rule) && !closes(rule) && !rule.isAdditive() && !rule.isFallBack()) {
                // The notation has such times hold on every day, but their author mostly meant the days before.
                Unclear.unless(!dated, "the times after a semicolon have no days");
                rule.setAdditive(true);
            }
            dated |= OsmDays.chosen(rule) && !closes(rule);
        }
        return meaning(rules);
    }

    static Hours meaning(List<Rule> rules) {
        // A closing before the opening is refused now, whichever date is asked for later.
        rules.forEach(OsmRules::spans);
        boolean holidays = rules.stream().anyMatch(rule -> has(rule.getHolidays()));
        return Hours.of(date -> on(rules, date), rules.stream().anyMatch(OsmDays::seasonal))
                .with(Caveat.HOLIDAYS, holidays);
    }

    /** A later rule replaces the earlier ones, unless it follows a comma or two bars, or closes only some hours. */
    private static BitSet on(List<Rule> rules, LocalDate date) {
        BitSet open = new BitSet();
        for (Rule rule : rules) {
            boolean closes = closes(rule);
            if (OsmDays.cover(rule, date) && !(closes && rule.isFallBack())) {
                if (closes ? !has(rule.getTimes()) : !rule.isAdditive() && !rule.isFallBack()) {
                    open.clear();
                }
                spans(rule).forEach(span -> open.set(span.opens(), span.closes(), !closes));
            }
        }
        return open;
    }

    private static boolean closes(Rule rule) {
        return rule.getModifier() != null && rule.getModifier().getModifier() != RuleModifier.Modifier.OPEN;
    }

    private static List<Span> spans(Rule rule) {
        Stream<Span> spans = all(rule.getTimes()).stream().map(time -> Span.of(time.getStart(), time.getEnd()));
        return has(rule.getTimes()) ? spans.toList() : Hours.ALL_DAY;
    }

    /** Refuses what a date cannot settle. */
    static void requireDefinite(Rule rule) {
        RuleModifier modifier = rule.getModifier();
        boolean definite = modifier == null
                || (modifier.getModifier() != null && modifier.getModifier() != RuleModifier.Modifier.UNKNOWN);
        Unclear.unless(definite && rule.getComment() == null, "a comment leaves it open whether the place is open");
        Unclear.unless(modifier != null || rule.isTwentyfourseven() || has(rule.getTimes()), "some days have no times");
        for (TimeSpan time : all(rule.getTimes())) {
            Unclear.unless(time.getStartEvent() == null && time.getEndEvent() == null, "it depends on the sun");
            Unclear.unless(time.getEnd() != TimeSpan.UNDEFINED_TIME && time.getInterval() == 0, "a time has no end");
        }
    }

    static boolean has(@Nullable List<?> list) {
        return !all(list).isEmpty();
    }

    static <T> List<T> all(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
