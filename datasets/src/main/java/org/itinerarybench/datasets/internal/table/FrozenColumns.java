package org.itinerarybench.datasets.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.hours.FrozenProse;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.datasets.internal.hours.Weekdays;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** Finds opening hours as version 2 did, by their headers, so that its result folders repeat. Never change what it finds. */
final class FrozenColumns extends HoursLayout {
    private static final Pattern OPENS = Pattern.compile(
            "(open|opens|opening|opened|offnet|offnung|ouverture|apertura|abre|otwarcie|buka|jambuka|earliest|ready|twstart|windowstart)(at|times?|hours?|h|mins?|minutes)?");
    private static final Pattern CLOSES = Pattern.compile(
            "(close|closes|closing|closed|schließt|schliesst|schließung|fermeture|cierre|chiusura|cierra|zamkniecie|tutup|jamtutup|latest|due|twend|windowend)(at|times?|hours?|h|mins?|minutes)?");
    private static final Pattern STARTS = Pattern.compile("(start|from|begin|von|desde)(times?|hours?)?");
    private static final Pattern ENDS = Pattern.compile("(end|to|until|till|bis|hasta)(times?|hours?)?");
    private static final Pattern WHOLE = Pattern.compile(
            "(opening|open|business|working|operating|operation|visiting)(hours?|times)|hoursofoperation|offnungszeiten|oeffnungszeiten|horaires?|horarios?|orari|orario|openingstijden|godzinyotwarcia");
    private static final Pattern LIKE_HOURS = Pattern.compile(
            "(?is).*(\\d\\h?[ap]\\.?m\\b|24/7|open 24|\\b(0?[6-9]|1\\d|2[0-4])[:h][0-5]\\d\\W{1,5}\\d\\d?[:h][0-5]\\d|\\b0?0:00\\W{1,5}2[34]:).*");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(0?[5-9]|1\\d|2[0-4]):[0-5]\\d(:\\d\\d)?|\\d\\d?([:.]\\d\\d)?\\h?[ap]\\.?m\\.?");

    /** For each weekday from Monday, its one column, its two or none. */
    private final List<List<Integer>> byWeekday = new ArrayList<>();

    private final Map<String, Hours> known = new HashMap<>();

    FrozenColumns(Table table, Columns columns, ParsedOptions settings) {
        super(table, Numbers::blank);
        Map<String, Integer> named = new HashMap<>();
        settings.columns().forEach((field, header) -> named.put(field, columns.lookUp(header)));
        List<String> fields = Lists.filter(List.of("hours", "open", "close"), named::containsKey);
        List<Integer> chosen =
                Lists.map(fields, field -> columns.named(settings.columns().getOrDefault(field, "")));
        IntPredicate free = column -> !named.containsValue(column) || chosen.contains(column);
        List<Integer> general = table.columns(free.and(column -> weekdays(column) == 0));
        List<Integer> usual = named.containsKey("hours") ? chosen.subList(0, 1) : find(general, named, false);
        for (int day = 0; day < 7; day++) {
            int bit = 1 << day;
            List<Integer> ofDay = table.columns(free.and(column -> (weekdays(column) & bit) != 0));
            List<Integer> own = chosen.isEmpty() ? find(ofDay, Map.of(), true) : List.of();
            byWeekday.add(own.isEmpty() ? usual : own);
        }
        byWeekday.stream().flatMap(List::stream).distinct().forEach(used::add);
        claimed.addAll(used);
        general.stream().filter(this::holdsHours).forEach(claimed::add);
    }

    @Override
    Hours of(Row row, int visit) {
        Map<List<Integer>, Hours> read = new HashMap<>();
        byWeekday.forEach(own ->
                read.computeIfAbsent(own, unused -> known.computeIfAbsent(text(row, own), FrozenProse::parse)));
        return Hours.byWeekday(Lists.map(byWeekday, read::get));
    }

    private String text(Row row, List<Integer> own) {
        String text = own.isEmpty()
                ? ""
                : text(row, own, () -> own.stream().map(table::sample).flatMap(List::stream));
        if (own.size() == 1 && text.matches("[-–—]") && weekdays(own.get(0)) != 0) {
            return "\"" + text + "\"";
        }
        return table.file().origin().isPresent() ? Suggestions.oneLine(text) : text;
    }

    /** An opening and a closing column among these, else one that holds both, else nothing. */
    private List<Integer> find(List<Integer> candidates, Map<String, Integer> named, boolean ofWeekday) {
        Optional<Integer> opens = Optional.ofNullable(named.get("open")).or(() -> side(candidates, OPENS, STARTS));
        Optional<Integer> closes = Optional.ofNullable(named.get("close")).or(() -> side(candidates, CLOSES, ENDS));
        List<Integer> pair = Stream.concat(opens.stream(), closes.stream()).toList();
        if (pair.size() == 2) {
            return pair;
        }
        Predicate<Integer> whole = column -> holdsHours(column)
                || (ofWeekday
                        && squashed(column).matches("|hours|times?")
                        && table.sample(column).stream()
                                .noneMatch(cell -> cell.matches("(?i)[\\d.,]+|yes|no|true|false|x")));
        // A lone opening or closing time cannot be read, and its rows will say so.
        Predicate<Integer> lone = column -> named.containsValue(column)
                || (mostly(column, CLOCK) && !called(column, STARTS) && !called(column, ENDS));
        List<Integer> found = Lists.concat(Lists.filter(candidates, whole), Lists.filter(pair, lone));
        return found.subList(0, Math.min(1, found.size()));
    }

    private Optional<Integer> side(List<Integer> candidates, Pattern sure, Pattern vague) {
        Pattern other = Pattern.compile("(?i)yes|no|true|false|(1[5-9]|20)\\d\\d-\\d\\d.*");
        Predicate<Integer> fits = column ->
                called(column, sure) ? !mostly(column, other) : called(column, vague) && mostly(column, CLOCK);
        return candidates.stream().filter(fits).findFirst();
    }

    private boolean holdsHours(int column) {
        return !mostly(column, CLOCK)
                && ((called(column, WHOLE) && !mostly(column, TimePair.BARE)) || mostly(column, LIKE_HOURS));
    }

    /** Whether at least half of the sampled cells that are not blank match. Long ones are descriptions. */
    private boolean mostly(int column, Pattern pattern) {
        List<String> cells = Lists.filter(table.sample(column), cell -> !Numbers.blank(cell));
        Predicate<String> fits =
                cell -> cell.length() < 600 && pattern.matcher(cell).matches();
        return !cells.isEmpty() && 2 * cells.stream().filter(fits).count() >= cells.size();
    }

    private boolean called(int column, Pattern names) {
        return names.matcher(squashed(column)).matches();
    }

    /** Two-letter names are too like other words to count, unless they are the whole header. */
    private int weekdays(int column) {
        List<String> words = table.words(column);
        List<String> telling = Lists.filter(words, word -> word.length() > 2 || words.size() == 1);
        List<Integer> named = Lists.filter(Lists.map(telling, FrozenProse::weekdays), days -> days != 0);
        return named.size() == 2 && table.header(column).matches(".*\\p{L} ?[-–] ?\\p{L}.*")
                ? Weekdays.between(named.get(0), named.get(1))
                : named.stream().reduce(0, (a, b) -> a | b);
    }

    /** The header's words, without any weekday. */
    private String squashed(int column) {
        return String.join("", Lists.filter(table.words(column), word -> FrozenProse.weekdays(word) == 0));
    }
}
