package org.itinerarybench.datasets.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.CellKind;
import org.itinerarybench.datasets.internal.hours.Marks;
import org.itinerarybench.datasets.internal.hours.Weekdays;
import org.itinerarybench.datasets.internal.table.SurveyedColumn.Hint;
import org.itinerarybench.inputs.internal.Lists;

/** Gives a role to every column that looks like times or days. One that gets none is a fault, with the options that settle it. */
final class ColumnRoles {
    /**
     * One column of hours, or an opening and a closing column.
     *
     * @param weekdays a bit for each that it is about
     * @param known whether its header says what it is
     */
    record Times(List<SurveyedColumn> columns, int weekdays, boolean known) {
        Times(boolean known, SurveyedColumn... columns) {
            this(List.of(columns), columns[0].weekdays() == 0 ? Weekdays.ALL : columns[0].weekdays(), known);
        }

        SurveyedColumn first() {
            return columns.get(0);
        }

        List<Integer> indices() {
            return Lists.map(columns, SurveyedColumn::index);
        }

        /** Whether the two are periods of one day, as open1 and open2 are. */
        boolean addsTo(Times other) {
            return weekdays == other.weekdays
                    && columns.size() == other.columns.size()
                    && first().words(Hint.PERIODS).equals(other.first().words(Hint.PERIODS));
        }
    }

    record Days(SurveyedColumn column, boolean closing) {}

    private static final String RANGE = "([6-9]|1[0-2])(:\\d\\d)? ?(-|–|to) ?\\d\\d?(:\\d\\d)?|\\[\\d+, ?\\d+]";
    private static final String SIDELINE = " may hold hours of something else than the place, and is not read.";

    final List<Times> times = new ArrayList<>();
    final List<Days> days = new ArrayList<>();
    final List<SurveyedColumn> unplaced = new ArrayList<>();
    final List<SurveyedColumn> remarks = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Set<Integer> claimed = new HashSet<>();

    private final List<SurveyedColumn> free;

    /** @param chosen the columns that the user named, by field */
    ColumnRoles(List<SurveyedColumn> columns, Map<String, Integer> chosen) {
        this.free = new ArrayList<>(columns);
        Function<String, Optional<SurveyedColumn>> take =
                field -> Lists.first(columns, column -> Objects.equals(chosen.get(field), column.index()))
                        .filter(free::remove);
        take.apply("days").ifPresent(column -> days.add(new Days(column, false)));
        take.apply("closed").ifPresent(column -> days.add(new Days(column, true)));
        take.apply("hours").ifPresent(column -> times.add(new Times(List.of(column), Weekdays.ALL, true)));
        Optional<SurveyedColumn> opens = take.apply("open");
        Optional<SurveyedColumn> closes = take.apply("close");
        if (times.isEmpty() && (opens.isPresent() || closes.isPresent())) {
            List<SurveyedColumn> pair = new ArrayList<>();
            Function<Hint, Optional<SurveyedColumn>> partner =
                    end -> sides(end).stream().findFirst().filter(free::remove);
            opens.or(() -> partner.apply(Hint.OPENS)).ifPresent(pair::add);
            closes.or(() -> partner.apply(Hint.CLOSES)).ifPresent(pair::add);
            // A lone one cannot be read, and its rows will say so.
            times.add(new Times(pair, Weekdays.ALL, true));
        }
        boolean named = !times.isEmpty();
        takeDays();
        List<Times> found = Lists.concat(takePairs(), takeRanges());
        boolean own = named
                || found.stream().anyMatch(some -> some.known && !some.first().suggests(Hint.SIDELINE));
        for (Times other : found) {
            if (own && other.first().suggests(Hint.SIDELINE)) {
                notes.add(titles(other.columns) + SIDELINE);
            } else if (named
                    && (chosen.containsKey("hours") || other.columns.size() == 1 || other.weekdays != Weekdays.ALL)) {
                notes.add(titles(other.columns) + " may also hold opening hours, but the named ones are used.");
            } else {
                times.add(other);
            }
        }
        Lists.concat(times, found).forEach(some -> claimed.addAll(some.indices()));
        if (times.size() == 1 && !times.get(0).known) {
            notes.add(titles(times.get(0).columns) + " is taken for the opening hours. If it is something else, give"
                    + ignoring(times.get(0).columns) + ".");
        }
        lookAtTheRest(own);
        days.forEach(list -> claimed.add(list.column.index()));
        unplaced.forEach(column -> claimed.add(column.index()));
    }

    static String titles(List<SurveyedColumn> columns) {
        return Lists.join(columns, SurveyedColumn::title, " and ");
    }

    static String ignoring(List<SurveyedColumn> columns) {
        return Lists.join(columns, column -> " --ignore-column \"" + column.typed() + '"', "");
    }

    private void takeDays() {
        // "Closed" may also be the closing time that an opening time lacks.
        List<SurveyedColumn> closings = sides(Hint.CLOSES);
        boolean paired = sides(Hint.OPENS).size() >= closings.size();
        for (SurveyedColumn column : List.copyOf(free)) {
            boolean closing = column.namesDays(Hint.CLOSED_DAYS);
            boolean ticked = closing && Marks.ticked(column.header(), column.cells());
            boolean plainly = column.mentions(Hint.DAY_WORDS)
                    && (closing || (column.mentions(Hint.OPEN_DAYS) && column.namesDays(Hint.OPEN_DAYS)));
            boolean holds = switch (column.kind()) {
                case DAYS, DATES -> closing || column.namesDays(Hint.OPEN_DAYS);
                case CLOSURE ->
                    column.count(CellKind.CLOSURE) == column.cells().size()
                            && !column.suggests(Hint.OTHER, Hint.SIDELINE);
                case OTHER -> plainly || (closing && !ticked && !(paired && closings.contains(column)));
                case NUMBER -> plainly && column.allCells("[0-7]+");
                default -> false;
            };
            if (holds && column.weekdays() == 0 && column.count(CellKind.HOURS) == 0) {
                free.remove(column);
                days.add(new Days(column, closing));
            }
        }
    }

    private List<Times> takePairs() {
        List<Times> pairs = new ArrayList<>();
        List<SurveyedColumn> closings = new ArrayList<>(sides(Hint.CLOSES));
        for (SurveyedColumn opens : sides(Hint.OPENS)) {
            boolean known = opens.suggests(Hint.OPENS, Hint.HOURS) || opens.is(Hint.OPENS) || opens.weekdays() != 0;
            Lists.first(closings, closes -> closes.weekdays() == opens.weekdays())
                    .ifPresent(closes -> {
                        closings.remove(closes);
                        free.removeAll(List.of(opens, closes));
                        if (!opens.cells().isEmpty() || !closes.cells().isEmpty() || opens.weekdays() != 0) {
                            pairs.add(new Times(known, opens, closes));
                        }
                    });
        }
        return pairs;
    }

    /** The columns that hold one end of a range of times. "Start" may be anything, so its cells must be times of day. */
    private List<SurveyedColumn> sides(Hint sure) {
        return Lists.filter(free, column -> isSide(column, sure));
    }

    private static boolean isSide(SurveyedColumn column, Hint sure) {
        Hint vague = sure == Hint.OPENS ? Hint.STARTS : Hint.ENDS;
        boolean clear = column.names(sure)
                || (column.names(vague) && (column.weekdays() != 0 || column.suggests(Hint.HOURS, sure)));
        return !column.suggests(Hint.OTHER)
                && switch (column.kind()) {
                    case CLOCK -> clear || column.names(vague);
                    case NUMBER ->
                        clear
                                && !column.allCells("[01](\\.0)?")
                                && (column.is(sure) || !column.anyCell("\\d{5,}.*"))
                                && !(sure == Hint.OPENS
                                        && column.allCells("(1[5-9]|20)\\d\\d(\\.0)?")
                                        && !column.allCells("..[03]0.*"));
                    case WHOLE_DAY -> clear && (column.weekdays() != 0 || column.is(sure));
                    case OTHER -> column.is(sure) && (column.words().contains("time") || !column.anyCell("\\d{4}.*"));
                    default -> false;
                };
    }

    private List<Times> takeRanges() {
        List<Times> ranges = new ArrayList<>();
        for (SurveyedColumn column : List.copyOf(free)) {
            boolean known = column.weekdays() != 0 || column.suggests(Hint.HOURS);
            boolean announced = column.suggests(Hint.HOURS) && (column.weekdays() != 0 || column.is(Hint.HOURS));
            boolean holds = switch (column.kind()) {
                case HOURS -> true;
                case MAYBE_HOURS -> known;
                case WHOLE_DAY -> column.namedAfterDays() || (column.cells().isEmpty() ? announced : known);
                case OTHER, DAYS, CLOSURE ->
                    column.namedAfterDays()
                            || (column.is(Hint.HOURS)
                                    && (column.mentions(Hint.HOURS)
                                            || column.words().size() > 1))
                            || (known && (column.count(CellKind.HOURS) > 0 || column.allCells(RANGE)));
                default -> false;
            };
            if (holds && (column.is(Hint.HOURS) || !column.suggests(Hint.OTHER, Hint.AMOUNTS, Hint.CLOSED_DAYS))) {
                free.remove(column);
                ranges.add(new Times(known, column));
            }
        }
        // An empty column of one weekday says nothing by itself.
        Predicate<Times> silent = range -> range.first().cells().isEmpty() && range.weekdays != Weekdays.ALL;
        return ranges.stream().allMatch(silent) ? List.of() : ranges;
    }

    /** @param own whether the place's own hours have been found */
    private void lookAtTheRest(boolean own) {
        for (SurveyedColumn column : free) {
            boolean doubtful = switch (column.kind()) {
                case HOURS -> !column.suggests(Hint.AMOUNTS) || column.anyCell("(?s).*:.*");
                case CLOCK, MAYBE_HOURS -> !column.suggests(Hint.AMOUNTS);
                case DAYS, CLOSURE ->
                    column.count(CellKind.CLOSURE) > 0
                            || column.cells().size() < 2 * column.count(CellKind.DAYS)
                            || column.cells().stream()
                                    .anyMatch(cell -> cell.length() > 3 && CellKind.of(cell) == CellKind.DAYS);
                case DATES ->
                    column.words().equals(List.of("season")) || column.mentions(Hint.CLOSED_DAYS, Hint.OPEN_DAYS);
                case NUMBER ->
                    isSide(column, Hint.OPENS)
                            || isSide(column, Hint.CLOSES)
                            || marksDays(column)
                            || free.stream()
                                    .anyMatch(other -> numbersOfTimes(column, other) || numbersOfTimes(other, column));
                case FLAG -> marksDays(column);
                case OTHER -> !Collections.disjoint(column.words(), List.of("time", "times")) && column.allCells(RANGE);
                default -> false;
            };
            if (!column.cells().isEmpty() && Marks.lastEntry(column.header())) {
                notes.add(column.title() + " is not read. Add it to the hours, as in 10-18 (last entry 17:00).");
            } else if (doubtful && own && column.suggests(Hint.SIDELINE)) {
                notes.add(column.title() + SIDELINE);
            } else if (doubtful) {
                unplaced.add(column);
            } else if (column.kinds().stream().anyMatch(CellKind::mentionsHours)
                    || column.cells().stream().anyMatch(cell -> Marks.shut(column.header(), cell))) {
                remarks.add(column);
            }
        }
    }

    private static boolean marksDays(SurveyedColumn column) {
        return column.namedAfterDays() || (column.weekdays() != 0 && column.suggests(Hint.OPENS, Hint.CLOSES));
    }

    /** Under unknown headers, only neighbours are doubted. */
    private static boolean numbersOfTimes(SurveyedColumn opens, SurveyedColumn closes) {
        return (closes.index() == opens.index() + 1 || (opens.suggests(Hint.STARTS) && closes.suggests(Hint.ENDS)))
                && Stream.of(opens, closes)
                        .allMatch(column -> (column.kind() == CellKind.NUMBER || column.kind() == CellKind.CLOCK)
                                && !column.suggests(Hint.AMOUNTS))
                && TimePair.plausible(opens.cells(), closes.cells());
    }
}
