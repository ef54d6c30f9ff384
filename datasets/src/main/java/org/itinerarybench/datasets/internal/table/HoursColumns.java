package org.itinerarybench.datasets.internal.table;

import static org.itinerarybench.datasets.internal.table.ColumnRoles.ignoring;
import static org.itinerarybench.datasets.internal.table.ColumnRoles.titles;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.hours.CellKind;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.datasets.internal.hours.Marks;
import org.itinerarybench.datasets.internal.hours.Weekdays;
import org.itinerarybench.datasets.internal.table.ColumnRoles.Times;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** A venue table's opening hours, found by what its cells hold. */
final class HoursColumns extends HoursLayout {
    private static final List<String> FIELDS = List.of("hours", "open", "close", "days", "closed");
    private static final int MAX_COLUMNS = 100;
    private static final int MOST_PERIODS = 3;
    private static final int MOST_FILTERS = 10;
    private static final int MAX_REMEMBERED = 10_000;

    /** What a column of closing days says of a place that has none. */
    private static final Pattern NO_DAYS = Pattern.compile(
            "(?iu)no|nil|never|open|no (closing days?|holidays?)|keiner?|aucun|ninguno|nenhum|nessuno|geen|нет|无|なし");

    private final Faults faults;
    private final ColumnRoles roles;
    private final Map<List<?>, Hours> known = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int withBlankDays;
    private int withUnreadRival;

    /** What some columns say of one place. */
    private record Stated(Times times, Hours hours) {}

    HoursColumns(Table table, Columns columns, ParsedOptions settings, Set<Integer> ignored, Faults faults) {
        super(table, Hours::blank);
        this.faults = faults;
        Map<String, Integer> chosen = new HashMap<>();
        settings.columns()
                .forEach((field, header) ->
                        chosen.put(field, FIELDS.contains(field) ? columns.named(header) : columns.lookUp(header)));
        this.roles = new ColumnRoles(candidates(chosen, ignored), chosen);
        claimed.addAll(roles.claimed);
        roles.times.forEach(times -> used.addAll(times.indices()));
        roles.days.forEach(days -> used.add(days.column().index()));
        Collections.sort(used);
        if (settings.ignoresHours()) {
            return;
        }
        if (used.size() > MAX_COLUMNS) {
            throw new BadInputException(table.atHeader() + ": more than the limit of " + MAX_COLUMNS
                    + " columns hold hours or days. Keep the ones that you need, or give --ignore-hours.");
        }
        notes.addAll(roles.notes);
        roles.remarks.forEach(column -> watched.add(column.index()));
        refuseWhatIsLeft();
    }

    private List<SurveyedColumn> candidates(Map<String, Integer> chosen, Set<Integer> ignored) {
        IntPredicate named = column -> FIELDS.stream().anyMatch(field -> Objects.equals(chosen.get(field), column));
        // A header such as "Hours" or "Time" may be the duration's or the opening hours'. No other field's is in doubt.
        IntPredicate free = named.or(column -> VenueTable.FIELDS.stream()
                .noneMatch(
                        field -> !chosen.containsKey(field.name()) && Columns.suggests(table.header(column), field)));
        IntPredicate shared = column -> !Collections.disjoint(table.words(column), List.of("hours", "time", "visit"));
        IntPredicate left = column -> !ignored.contains(column) && !chosen.containsValue(column);
        IntStream surveyed =
                IntStream.range(0, table.header().cells().size()).filter(named.or(left.and(free.or(shared))));
        Predicate<SurveyedColumn> calledHours = column -> column.header().equalsIgnoreCase("hours")
                && (column.kind() == CellKind.MAYBE_HOURS || column.cells().isEmpty());
        return Lists.filter(
                SurveyedColumn.of(table, surveyed.boxed().toList()),
                calledHours.or(column -> free.test(column.index()) || column.kind() == CellKind.HOURS));
    }

    private void refuseWhatIsLeft() {
        Map<String, List<SurveyedColumn>> byAdvice = Lists.groups(roles.unplaced, HoursColumns::advice);
        byAdvice.forEach((advice, columns) ->
                faults.add(table.atHeader() + ": " + titles(columns) + advice + ignoring(columns) + "."));
        // Under one header, or numbered up to seven, they are hardly periods of one day.
        for (Times some : roles.times) {
            List<SurveyedColumn> alike = Lists.map(Lists.filter(roles.times, some::addsTo), Times::first);
            List<String> headers = Lists.filter(Lists.map(alike, SurveyedColumn::header), header -> !header.isEmpty());
            if (alike.size() > MOST_PERIODS || Set.copyOf(headers).size() < headers.size()) {
                faults.add(table.atHeader() + ": " + titles(alike) + " hold hours, but do not say for which days."
                        + " Put each weekday's name in its header, join them into one column, or give --ignore-hours.");
                break;
            }
        }
        int covered = roles.times.stream().mapToInt(Times::weekdays).reduce(0, (a, b) -> a | b);
        if (covered != 0 && covered != Weekdays.ALL) {
            DayOfWeek day = DayOfWeek.of(1 + Integer.numberOfTrailingZeros(~covered));
            faults.add(table.atHeader() + ": there is no column of hours for "
                    + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                    + ". Add one, choose one for all days with --column hours=HEADER, or give --ignore-hours.");
        }
    }

    private static String advice(SurveyedColumn column) {
        return switch (column.kind()) {
            case HOURS, MAYBE_HOURS -> " may hold opening hours. If so, give --column hours=HEADER; if not,";
            case DAYS, DATES, CLOSURE ->
                " may hold the days when places are open or closed. If so, give --column days=HEADER or --column closed=HEADER; if not,";
            default ->
                column.weekdays() != 0 && column.kind() != CellKind.CLOCK
                        ? " may say on which days places are open. If so, write hours or Closed in the cells; if not, give"
                        : " may hold times of day. If places open and close then, give --column open=HEADER --column close=HEADER; if not,";
        };
    }

    @Override
    Hours of(Row row, int visit) {
        List<Stated> stated = new ArrayList<>();
        Map<Times, BadInputException> unread = new LinkedHashMap<>();
        for (Times times : roles.times) {
            if (times.indices().stream().anyMatch(column -> !Hours.blank(row.cell(column)))) {
                try {
                    stated.add(new Stated(times, inColumns(times.columns(), () -> parse(row, times, visit))));
                } catch (BadInputException e) {
                    unread.put(times, e);
                }
            }
        }
        // Exports give the same hours in several forms, and one that can be read will do.
        unread.forEach((times, failure) -> {
            Predicate<Times> standsIn =
                    other -> other.known() && other.weekdays() == times.weekdays() && !other.addsTo(times);
            if (stated.stream().map(Stated::times).noneMatch(standsIn)) {
                throw failure;
            }
        });
        withUnreadRival += unread.isEmpty() ? 0 : 1;
        Hours hours = stated.isEmpty() ? Hours.ALWAYS : week(row, stated);
        for (ColumnRoles.Days days : roles.days) {
            String cell = row.cell(days.column().index());
            if (!Hours.blank(cell) && !(days.closing() && NO_DAYS.matcher(cell).matches())) {
                hours = hours.during(inColumns(List.of(days.column()), () -> Hours.parseDays(cell, days.closing())));
            }
        }
        return hours;
    }

    /** Each weekday goes by the filled columns that are about the fewest days. With none, it is closed. */
    private Hours week(Row row, List<Stated> stated) {
        stated.sort(Comparator.comparingInt(some -> Integer.bitCount(some.times.weekdays())));
        List<Hours> week = new ArrayList<>();
        boolean blankDays = false;
        for (int day = 0; day < 7; day++) {
            Times first = null;
            Hours hours = Hours.NEVER;
            for (Stated next : stated) {
                if (first == null && (next.times.weekdays() >> day & 1) != 0) {
                    first = next.times;
                    hours = next.hours;
                } else if (first != null && next.times.weekdays() == first.weekdays() && !next.hours.sameAs(hours)) {
                    if (!next.times.addsTo(first) || next.hours.overlaps(hours)) {
                        disagree(row, first.columns(), next.times.columns());
                        return Hours.NEVER;
                    }
                    hours = hours.plus(next.hours);
                }
            }
            blankDays |= first == null;
            week.add(hours);
        }
        withBlankDays += blankDays ? 1 : 0;
        return week.stream().allMatch(week.get(0)::equals) ? week.get(0) : Hours.byWeekday(week);
    }

    private void disagree(Row row, List<SurveyedColumn> first, List<SurveyedColumn> second) {
        String rivals = table.at(row) + ": " + titles(first) + ", and also " + titles(second);
        String fix = "Give" + ignoring(second) + " or" + ignoring(first) + ".";
        faults.add("rival hours", rivals + ", could each be the opening hours, and they differ. " + fix);
    }

    /** Where several columns are read, a complaint says which it is about. */
    private Hours inColumns(List<SurveyedColumn> columns, Supplier<Hours> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            String advised = e.getMessage() + " To do without " + titles(columns) + ", give" + ignoring(columns) + ".";
            boolean plain = used.size() == columns.size() || columns.get(0).weekdays() != 0;
            throw plain ? e : new BadInputException(advised, e);
        }
    }

    /** All the numbers of a table have one unit. */
    private Stream<String> pairedCells() {
        List<Times> pairs = Lists.filter(roles.times, times -> times.columns().size() == 2);
        return pairs.stream().flatMap(pair -> pair.columns().stream()).flatMap(column -> column.cells().stream());
    }

    private Hours parse(Row row, Times times, int visit) {
        if (known.size() > MAX_REMEMBERED) {
            known.clear();
        }
        String text = text(row, times.indices(), this::pairedCells);
        return known.computeIfAbsent(List.of(text, visit), unused -> Hours.parse(text, visit));
    }

    @Override
    List<String> warnings(List<Row> venues) {
        roles.remarks.forEach(column -> warnOfRemarks(column, Lists.map(venues, row -> row.cell(column.index()))));
        if (withBlankDays > 0) {
            notes.add(withBlankDays + " of its places have hours for some weekdays and a blank for others."
                    + " A blank day is taken as closed.");
        }
        if (withUnreadRival > 0) {
            notes.add(withUnreadRival + " of its places have hours in several columns, of which one cannot be read."
                    + " The others are used.");
        }
        return Lists.map(notes, note -> table.path() + ": " + note);
    }

    /** Only the venues' cells count, so the warning lasts until {@code --where} has left out every shut place. */
    private void warnOfRemarks(SurveyedColumn column, List<String> cells) {
        long timed = Lists.count(cells, cell -> CellKind.of(cell).mentionsHours());
        if (timed > 0) {
            notes.add(column.title() + " mentions hours or closing days for " + timed + " of " + cells.size()
                    + " places. It is not read: to plan by them, copy them to a column of hours.");
        }
        List<String> marks = Lists.filter(cells, cell -> Marks.shut(column.header(), cell));
        if (!marks.isEmpty()) {
            List<String> filters = Lists.keys(marks, mark -> " --where \"" + column.typed() + "!=" + mark + '"');
            boolean typable = filters.size() <= MOST_FILTERS && marks.stream().allMatch(Suggestions::typable);
            notes.add(column.title() + " marks " + marks.size() + " of " + cells.size()
                    + " places as closed, and they may be planned. "
                    + (typable ? "Leave them out with" + String.join("", filters) : "Delete their rows") + ".");
        }
    }
}
