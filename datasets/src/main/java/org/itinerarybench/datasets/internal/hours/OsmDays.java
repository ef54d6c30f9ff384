package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNullElse;
import static org.itinerarybench.datasets.internal.hours.OsmRules.all;
import static org.itinerarybench.datasets.internal.hours.OsmRules.has;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDay;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dates that a rule in OpenStreetMap's notation is about. No day is taken to be a holiday. */
final class OsmDays {
    /** Whether the rule names any days. */
    static boolean chosen(Rule rule) {
        return seasonal(rule) || has(rule.getDays()) || has(rule.getHolidays());
    }

    static boolean seasonal(Rule rule) {
        boolean counted = all(rule.getDays()).stream().anyMatch(days -> has(days.getNths()));
        return counted || has(rule.getDates()) || has(rule.getYears()) || has(rule.getWeeks());
    }

    static void requireDefinite(Rule rule) {
        DateWithOffset before = null;
        for (DateRange range : all(rule.getDates())) {
            DateWithOffset first = range.getStartDate();
            Unclear.unless(first.getMonth() != null || first.getVarDate() != null, "a date has no month");
            DateWithOffset last = requireNonNullElse(range.getEndDate(), first);
            boolean years = first.getYear() > 0 || (!first.isOpenEnded() && last.getYear() < 0);
            boolean ends = last.getMonth() != null
                    || last.getVarDate() != null
                    || (first.getMonth() != null && last.getDay() >= first.getDay());
            Unclear.unless(range.getInterval() == 0 && years && ends, "a range of dates is not clear");
            boolean alike = before == null || first.getYear() > 0 || before.getYear() < 0;
            Unclear.unless(alike, "only some dates of a list have a year");
            before = first;
        }
        for (WeekRange weeks : all(rule.getWeeks())) {
            boolean clear = weeks.getInterval() == 0 || weeks.getEndWeek() >= weeks.getStartWeek();
            Unclear.unless(clear, "a range of weeks is not clear");
        }
    }

    static boolean cover(Rule rule, LocalDate date) {
        boolean holidays = has(rule.getHolidays());
        return any(rule.getYears(), range -> covers(range, date.getYear()))
                && any(rule.getWeeks(), range -> covers(range, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                && any(rule.getDates(), range -> covers(range, date))
                && (!holidays
                        || (has(rule.getDays()) && rule.getHolidays().get(0).getUseAsWeekDay()))
                && any(rule.getDays(), range -> covers(range, date.minusDays(range.getOffset())));
    }

    /** A rule that lists nothing of a kind is not limited by it. */
    private static <T> boolean any(@Nullable List<T> ranges, Predicate<T> covers) {
        return all(ranges).isEmpty() || all(ranges).stream().anyMatch(covers);
    }

    private static boolean covers(YearRange range, int year) {
        return year >= range.getStartYear()
                && (range.isOpenEnded() || year <= Math.max(range.getStartYear(), range.getEndYear()))
                && (year - range.getStartYear()) % Math.max(1, range.getInterval()) == 0;
    }

    private static boolean covers(WeekRange range, int week) {
        return between(range.getStartWeek(), week, range.getEndWeek() < 0 ? range.getStartWeek() : range.getEndWeek())
                && (week - range.getStartWeek()) % Math.max(1, range.getInterval()) == 0;
    }

    private static boolean covers(WeekDayRange range, LocalDate date) {
        int fromStart = (date.getDayOfMonth() + 6) / 7;
        int fromEnd = -1 - (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
        int first = day(range.getStartDay()).getValue();
        int last = range.getEndDay() == null ? first : day(range.getEndDay()).getValue();
        Predicate<Nth> counted = nth -> nth.getStartNth() == fromEnd
                || (nth.getStartNth() > 0
                        && nth.getStartNth() <= fromStart
                        && fromStart <= Math.max(nth.getStartNth(), nth.getEndNth()));
        return between(first, date.getDayOfWeek().getValue(), last) && any(range.getNths(), counted);
    }

    private static boolean covers(DateRange range, LocalDate date) {
        DateWithOffset first = range.getStartDate();
        DateWithOffset last = requireNonNullElse(range.getEndDate(), first);
        if (plain(range)) {
            return between(
                    100 * month(first) + Math.max(1, first.getDay()),
                    100 * date.getMonthValue() + date.getDayOfMonth(),
                    100 * month(last.getMonth() == null ? first : last) + (last.getDay() < 1 ? 31 : last.getDay()));
        }
        IntStream years = first.getYear() > 0
                ? IntStream.of(first.getYear())
                : IntStream.rangeClosed(date.getYear() - 1, date.getYear() + 1);
        return years.anyMatch(year -> {
            LocalDate start = resolve(first, first, year, false);
            LocalDate end = resolve(last, first, last.getYear() > 0 ? last.getYear() : year, true);
            end = end.isBefore(start) && last.getYear() < 0 ? resolve(last, first, year + 1, true) : end;
            return !date.isBefore(start) && (first.isOpenEnded() || !date.isAfter(end));
        });
    }

    /** Whether it is the same days in every year. */
    static boolean plain(DateRange range) {
        return Stream.of(range.getStartDate(), requireNonNullElse(range.getEndDate(), range.getStartDate()))
                .allMatch(date -> date.getYear() < 0
                        && date.getVarDate() == null
                        && !date.isOpenEnded()
                        && date.getDayOffset() == 0
                        && date.getWeekDayOffset() == null
                        && date.getNthWeekDay() == null);
    }

    private static LocalDate resolve(DateWithOffset written, DateWithOffset first, int year, boolean end) {
        LocalDate date;
        if (written.getVarDate() != null) {
            date = easter(year);
        } else {
            YearMonth month = YearMonth.of(year, month(written.getMonth() == null ? first : written));
            int day = written.getDay() > 0 ? written.getDay() : end ? 31 : 1;
            date = month.atDay(Math.min(month.lengthOfMonth(), day));
            if (written.getNthWeekDay() != null) {
                date = date.with(TemporalAdjusters.dayOfWeekInMonth(written.getNth(), day(written.getNthWeekDay())));
            }
        }
        if (written.getWeekDayOffset() != null) {
            DayOfWeek weekday = day(written.getWeekDayOffset());
            boolean later = written.isWeekDayOffsetPositive();
            date = date.with(later ? TemporalAdjusters.next(weekday) : TemporalAdjusters.previous(weekday));
        }
        return date.plusDays(written.getDayOffset());
    }

    /** Western Easter Sunday, by Gauss's formula as Lichtenberg (1997) completed it. */
    static LocalDate easter(int year) {
        int century = year / 100;
        int leaps = (3 * century + 3) / 4;
        int seed = (19 * (year % 19) + 15 + leaps - (8 * century + 13) / 25) % 30;
        int fullMoonInMarch = 21 + seed - (seed + year % 19 / 11) / 29;
        return LocalDate.of(year, 3, 1).plusDays(fullMoonInMarch - 1L).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }

    private static DayOfWeek day(WeekDay day) {
        return DayOfWeek.of(1 + Weekdays.CODES.indexOf(day.toString()));
    }

    @SuppressWarnings("EnumOrdinal") // The library's months are in the calendar's order.
    private static int month(DateWithOffset date) {
        return date.getMonth().ordinal() + 1;
    }

    /** The range may wrap round. */
    private static boolean between(int first, int value, int last) {
        return first <= last ? first <= value && value <= last : first <= value || value <= last;
    }
}
