package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNullElse;
import static org.itinerarybench.datasets.internal.hours.OsmRules.all;
import static org.itinerarybench.datasets.internal.hours.OsmRules.has;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.Rule;
import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Hours as version 2 read them, mistakes and all, so that its result folders repeat. Never change what it accepts. It rewrites prose
 * into OpenStreetMap's notation.
 */
public final class FrozenProse {
    private static final int MAX_LENGTH = 1000;
    private static final List<String> NAMES = List.of(
            "mo mon monday mondays montag lundi lunes lunedi maandag segunda poniedzialek senin",
            "tu tue tues tuesday tuesdays di dienstag mardi martes martedi dinsdag terca wtorek selasa",
            "we wed weds wednesday wednesdays mi mittwoch mercredi miercoles mercoledi woensdag quarta sroda rabu",
            "th thu thur thurs thursday thursdays do donnerstag jeudi jueves giovedi donderdag quinta czwartek kamis",
            "fr fri friday fridays freitag vendredi viernes venerdi vrijdag sexta piatek jumat",
            "sa sat saturday saturdays samstag samedi sabado sabato zaterdag sobota sabtu",
            "su sun sunday sundays so sonntag dimanche domingo domenica zondag niedziela minggu");

    private static final String TIME = "(\\d{1,2})(?:[:.h](\\d\\d)(?::\\d\\d)?)?(?: ?([ap])m\\b| ?h\\b)?";
    private static final Pattern TOKEN = Pattern.compile("\\G[ ,;&/|():.]*+(?:" + TIME + " ?- ?" + TIME
            + "|(?:till|until) " + TIME + "|(\\p{L}++)(?:\\.? ?- ?(\\p{L}++))?|$)");
    private static final Set<String> FILLERS = Set.of("open", "hours", "from", "on", "and", "uhr");
    private static final Set<String> CLOSED =
            Set.of("closed", "off", "geschlossen", "ruhetag", "ferme", "cerrado", "chiuso", "fechado", "gesloten");

    /** Each is replaced by what follows it, in this order. The first three are for JSON. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = Stream.of(
                    Map.entry(
                            "\\[ ?\"([\\d: apm]++)\" ?, ?\"([\\d: apm]++)\" ?]|\"(?:open|opens|from|start)\" ?: ?\"([\\d: apm]++)\" ?, ?\"(?:close|closes|to|end)\" ?: ?\"([\\d: apm]++)\"",
                            "$1$3-$2$4"),
                    Map.entry("\\[ ?]|\\bnull\\b", "closed"),
                    Map.entry("[\\[\\]{}\"]", " "),
                    Map.entry("([ap])\\. ?m\\.?", "$1m"),
                    Map.entry(
                            "\\b(?:24 ?/ ?7|24x7|24 ?(?:hours|hrs?|h)(?! ?-)(?: a day)?|all day|always open)\\b(?<!-24h)(?: public (?:park|space))?",
                            "0:00-24:00"),
                    Map.entry("\\b(?:12 )?noon\\b", "12pm"),
                    Map.entry("\\b(?:12 )?midnight\\b", "12am"),
                    Map.entry("\\b(?:daily|every ?day|all days|taglich|tous les jours|todos los dias)\\b", "mo-su"),
                    Map.entry("\\b(?:public )?holidays\\b", "ph"),
                    Map.entry("[‐-―−~]| (?:to|through|thru|bis|a) |(?<=[\\dm]) (?:till|until) (?=\\d)", "-"),
                    Map.entry(" ++", " "))
            .map(rewrite -> Map.entry(Pattern.compile(rewrite.getKey()), rewrite.getValue()))
            .toList();

    private final List<String> rules = new ArrayList<>();
    private final List<String> days = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private String months = "";
    private int lastOpening = -1;
    private boolean closed;

    /** Whether the days of this rule follow its hours, as in "closed on Monday" or "9:00-17:00 daily". */
    private boolean daysFollow;

    public static Hours parse(String text) {
        String written = Numbers.blank(text.strip()) ? "24/7" : text.strip();
        Optional<Hours> hours = text.length() > MAX_LENGTH
                ? Optional.empty()
                : osm(written).or(() -> toOsm(written).flatMap(FrozenProse::osm));
        return hours.orElseThrow(
                () -> new BadInputException(Suggestions.quote(text) + " cannot be read as opening hours."));
    }

    /** The days that a word in lower case and without accents means, as bits from Monday; none if it is another word. */
    public static int weekdays(String word) {
        IntPredicate named = day -> (" " + NAMES.get(day) + " ").contains(" " + word + " ");
        return switch (word) {
            case "weekday", "weekdays" -> 0x1f;
            case "weekend", "weekends" -> 0x60;
            default -> IntStream.range(0, 7).filter(named).map(day -> 1 << day).sum();
        };
    }

    private static Optional<Hours> osm(String text) {
        return OsmRules.parse(text, true)
                .filter(rules -> rules.stream().allMatch(FrozenProse::known))
                .map(OsmRules::meaning);
    }

    private static boolean known(Rule rule) {
        try {
            OsmRules.requireDefinite(rule);
        } catch (Unclear e) {
            return false;
        }
        boolean offset = all(rule.getDays()).stream().anyMatch(range -> range.getOffset() != 0);
        Predicate<DateRange> plain =
                range -> range.getInterval() == 0 && range.getStartDate().getMonth() != null && OsmDays.plain(range);
        boolean unknown = rule.isEmpty() || rule.isFallBack() || has(rule.getYears()) || has(rule.getWeeks());
        return !unknown && !offset && all(rule.getDates()).stream().allMatch(plain);
    }

    private static Optional<String> toOsm(String written) {
        String bare = Normalizer.normalize(written, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String text = bare.replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
        for (Map.Entry<Pattern, String> rewrite : REWRITES) {
            text = rewrite.getKey().matcher(text).replaceAll(rewrite.getValue());
        }
        FrozenProse prose = new FrozenProse();
        Matcher token = TOKEN.matcher(text);
        for (int end = 0; end < text.length(); end = token.end()) {
            if (!token.find() || !prose.take(token)) {
                return Optional.empty();
            }
        }
        // Closed days alone say nothing of the other days' hours.
        boolean opens = prose.endRule() && prose.rules.stream().anyMatch(rule -> !rule.endsWith(" off"));
        return opens ? Optional.of(String.join("; ", prose.rules)) : Optional.empty();
    }

    private boolean take(MatchResult token) {
        if (token.group(10) != null) {
            return word(token);
        }
        boolean range = token.group(1) != null;
        if (!range && token.group(7) == null) {
            return true;
        }
        if ((closed || daysFollow) && !endRule()) {
            return false;
        }
        int closes = minutes(token, range ? 4 : 7, null);
        int opens = range ? minutes(token, 1, token.group(6)) : lastOpening;
        if (range && token.group(3) == null && "p".equals(token.group(6)) && opens > closes) {
            // In "9-5 PM" the opening is before noon, and in "5-8 PM" after.
            opens -= 720;
        }
        boolean unmarked = range && token.group(6) == null;
        // "9-1" means the afternoon more often than the night, and nothing here says which.
        boolean twelveHour = unmarked && token.group(4).matches("[1-9]") && closes < opens && opens <= 720;
        // Nor is "1-5" likely to be the small hours.
        boolean smallHours = unmarked && token.group(1).matches("[1-4]");
        if (opens < 0 || closes < 0 || opens >= Span.DAY || twelveHour || smallHours) {
            return false;
        }
        lastOpening = opens;
        times.add(Span.of(opens, closes).toString());
        return true;
    }

    private boolean word(MatchResult token) {
        String first = token.group(10);
        String last = requireNonNullElse(token.group(11), first);
        if (FILLERS.contains(first) && token.group(11) == null) {
            return true;
        }
        if (CLOSED.contains(last) && (first.equals(last) || select(first, first, false))) {
            boolean ended = times.isEmpty() || endRule();
            closed = true;
            return ended;
        }
        return select(first, last, token.group().matches("[ .]*\\p{L}.*"));
    }

    /** Takes a range of weekdays or months. {@code adjoining} is whether no punctuation comes before it. */
    private boolean select(String first, String last, boolean adjoining) {
        boolean stated = closed || !times.isEmpty();
        daysFollow |= stated && days.isEmpty() && (closed || adjoining);
        if (stated && !daysFollow && !endRule()) {
            return false;
        }
        int from = weekdays(first);
        int to = weekdays(last);
        if (from != 0 && to != 0) {
            days.add(Weekdays.code(Integer.numberOfTrailingZeros(from), 31 - Integer.numberOfLeadingZeros(to)));
        } else if (first.equals("ph") && last.equals("ph")) {
            days.add("PH");
        } else if (month(first).isEmpty()
                || month(last).isEmpty()
                || (days.isEmpty() && !stated && !months.isEmpty() && rules.isEmpty())) {
            return false;
        } else {
            months = month(first) + (first.equals(last) ? "" : "-" + month(last));
        }
        return true;
    }

    /** False if it has days but no hours, or a second rule gives hours without saying when. */
    private boolean endRule() {
        boolean placed = rules.isEmpty() || !rules.get(rules.size() - 1).startsWith(months);
        boolean whole = (closed || !times.isEmpty()) && (placed || !days.isEmpty());
        days.sort(Comparator.comparing("PH"::equals));
        String rule = months + " " + String.join(",", days) + " " + (closed ? "off" : String.join(",", times));
        rules.add(rule.replaceAll(" +", " ").strip());
        days.clear();
        times.clear();
        closed = false;
        daysFollow = false;
        return whole;
    }

    private static String month(String word) {
        for (Month month : Month.values()) {
            if (word.length() >= 3 && month.name().toLowerCase(Locale.ROOT).startsWith(word)) {
                return month.getDisplayName(TextStyle.SHORT, Locale.US);
            }
        }
        return "";
    }

    /** The time whose hour is this group; -1 if it is none. Without its own AM or PM, it takes {@code borrowed}. */
    private static int minutes(MatchResult token, int group, @Nullable String borrowed) {
        int hour = Integer.parseInt(token.group(group));
        int minute = Integer.parseInt(requireNonNullElse(token.group(group + 1), "0"));
        // A closing in the morning says nothing of the opening: "9-2 AM" is not clear.
        String own = token.group(group + 2);
        String half = own == null && hour <= 12 && "p".equals(borrowed) ? borrowed : own;
        if (minute > 59 || hour > (half == null ? 47 : 12)) {
            return -1;
        }
        return 60 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + minute;
    }
}
