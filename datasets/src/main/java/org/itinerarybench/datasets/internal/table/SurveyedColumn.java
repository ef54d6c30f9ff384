package org.itinerarybench.datasets.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.CellKind;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.datasets.internal.hours.Weekdays;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/**
 * A column of a venue table, with what its cells look like to the readers of hours.
 *
 * @param cells the first different ones that are not blank, from anywhere in the table
 * @param kinds of each of those cells
 * @param weekdays those that its header names, as bits from Monday; 0 for none or all
 */
record SurveyedColumn(int index, Heading heading, List<String> cells, List<CellKind> kinds, int weekdays) {
    private static final int SAMPLED = 100;
    private static final int LONGEST_KEPT = 8001;

    /** What a header says of a column. The cells decide whether it is about hours at all. */
    enum Hint {
        OPENS(
                "open opens opening opened opentime openingtime opensat timeopen offnet offnung ouverture apertura abertura abre otwarcie buka jambuka earliest ready readytime twstart windowstart",
                "open opens opening opentime offnet offnung ouverture apertura abertura abre otwarcie buka earliest открытие открытия"),
        CLOSES(
                "close closes closing closed closetime closingtime closesat timeclose schließt schliesst schließung fermeture cierre chiusura cierra fechamento zamkniecie tutup jamtutup latest due duedate twend windowend",
                "close closes closing closed closetime schließt schliesst schließung fermeture cierre chiusura cierra fechamento zamkniecie tutup latest закрытие закрытия"),
        STARTS("start", "start starts from begin begins von desde inicio debut"),
        ENDS("end", "end ends to until till bis hasta fin"),
        HOURS(
                "hours openinghours openhours opening openingtimes open business working operating operation visiting hoursofoperation offnungszeiten oeffnungszeiten horaires horaire horairesdouverture horario horarios orari orario openingstijden godzinyotwarcia timings jambuka openingsuren 営業時間 开放时间 营业时间 운영시간",
                "hours opening open timings timing schedule openingsuren openingstijden 営業時間 开放时间 营业时间 운영시간 offnungszeiten horaires horario horarios orari orario godziny jam работы"),
        CLOSED_DAYS(
                "closed closeddays closedday closedon closingday closingdays dayoff daysoff weeklyoff weeklyholiday ruhetag ruhetage geschlossen ferme cerrado chiuso fechado",
                "closed closing close closure closures off rest holiday ruhetag ruhetage schließtag schließtage geschlossen ferme fermeture cerrado cierre chiuso chiusura fechado libur tutup gesloten выходнои выходные 定休日 休館日 闭馆日 휴무일 휴관일"),
        OPEN_DAYS(
                "days opendays daysopen openingdays dias jours tage giorni hari dni",
                "open opening operating operation working business funcionamento funcionamiento ouverture apertura abierto aberto offnungstage geoffnet buka работы"),
        /** Times and days that are not those of opening. */
        OTHER(
                "other",
                "best peak busy busiest popular quiet break lunch happy ideal recommended suggested show shows feeding free planned booked holidays last not summer winter season"),
        /** Hours of something else than the place, as exports have beside its own. */
        SIDELINE("secondary", "current covid service collection kitchen delivery takeaway drive happy"),
        /** The other words of a header of days. */
        DAY_WORDS(
                "day",
                "day days weekday weekdays weekly week on of the de di du per dias dia jour jours tag tage giorno giorni hari dni месяцы дни день months month dates"),
        /** What tells a second period of the day from the first. */
        PERIODS(
                "period",
                "am pm morning afternoon evening first second st nd matin apres midi soir vormittag nachmittag manana tarde mattina pomeriggio"),
        /** Ranges such as 10-18 that are no times. */
        AMOUNTS(
                "price",
                "price prices cost fee fees ticket tickets fare age ages budget eur usd preis prix precio temperature size people adult child housenumber floor built year years reviews photos count");

        @SuppressWarnings("ImmutableEnumChecker") // Its lists cannot be changed.
        private final Field field;

        Hint(String synonyms, String hints) {
            this.field = new Field(name(), Columns.words(synonyms), Columns.words(hints), false);
        }

        private boolean has(String word) {
            return field.hints().contains(word);
        }
    }

    /** A header with what it says, which is worked out once. Numbers are left out of its words. */
    record Heading(Row headers, List<String> words, List<Hint> meant, List<Hint> suggested) {
        static Heading of(Row headers, String text) {
            String plain = text.replaceAll("\\d+", " ");
            List<Hint> hints = List.of(Hint.values());
            List<Hint> meant = Lists.filter(hints, hint -> Columns.means(text, hint.field));
            List<Hint> suggested = Lists.filter(hints, hint -> Columns.suggests(plain, hint.field));
            return new Heading(headers, Columns.words(plain), meant, suggested);
        }
    }

    String header() {
        return heading.headers.cell(index);
    }

    /** Reads the whole table, since a sparse column may begin anywhere. */
    static List<SurveyedColumn> of(Table table, List<Integer> columns) {
        List<Set<String>> cells = Lists.map(columns, unused -> new LinkedHashSet<>());
        if (!columns.isEmpty()) {
            table.forEachRow(row -> {
                // A row with too many cells may have shifted them.
                boolean aligned = row.width() <= table.header().cells().size();
                for (int i = 0; aligned && i < columns.size(); i++) {
                    String cell = row.cell(columns.get(i));
                    if (!cell.isEmpty() && cells.get(i).size() < SAMPLED && !Hours.blank(cell)) {
                        cells.get(i).add(cell.length() > LONGEST_KEPT ? cell.substring(0, LONGEST_KEPT) : cell);
                    }
                }
            });
        }
        List<String> headers = Lists.map(columns, table::header);
        List<Integer> weekdays = Weekdays.ofAll(headers, 2);
        Map<String, CellKind> known = new HashMap<>();
        List<SurveyedColumn> surveyed = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            List<String> own = List.copyOf(cells.get(i));
            List<CellKind> kinds = Lists.map(own, cell -> known.computeIfAbsent(cell, CellKind::of));
            Heading heading = Heading.of(table.header(), headers.get(i));
            surveyed.add(new SurveyedColumn(columns.get(i), heading, own, kinds, weekdays.get(i) % Weekdays.ALL));
        }
        return surveyed;
    }

    /** What a third of its cells or more look like. Those that fit any column of times don't count. */
    CellKind kind() {
        long telling = cells.size() - count(CellKind.WHOLE_DAY);
        long ranges = count(CellKind.HOURS) + count(CellKind.MAYBE_HOURS);
        if (telling == 0) {
            return CellKind.WHOLE_DAY;
        }
        if (3 * ranges >= telling && ranges > count(CellKind.CLOCK)) {
            return count(CellKind.HOURS) > 0 ? CellKind.HOURS : CellKind.MAYBE_HOURS;
        }
        if (3 * (count(CellKind.DAYS) + count(CellKind.CLOSURE)) >= telling) {
            return count(CellKind.DAYS) > 0 ? CellKind.DAYS : CellKind.CLOSURE;
        }
        return Stream.of(CellKind.CLOCK, CellKind.DATES, CellKind.NUMBER, CellKind.FLAG)
                .filter(kind -> 3 * count(kind) >= telling)
                .findFirst()
                .orElse(CellKind.OTHER);
    }

    long count(CellKind kind) {
        return Collections.frequency(kinds, kind);
    }

    /** Whether its header is just a name for this. */
    boolean is(Hint hint) {
        return heading.meant.contains(hint);
    }

    boolean suggests(Hint... anyOf) {
        return !Collections.disjoint(heading.suggested, List.of(anyOf));
    }

    boolean anyCell(String pattern) {
        return cells.stream().anyMatch(cell -> cell.matches(pattern));
    }

    boolean allCells(String pattern) {
        return cells.stream().allMatch(cell -> cell.matches(pattern));
    }

    /** Whether its header is nothing but some weekdays. */
    boolean namedAfterDays() {
        return weekdays != 0 && (header().length() == 1 || Weekdays.named(header()) != 0);
    }

    boolean mentions(Hint... anyOf) {
        return !words(anyOf).equals(heading.words);
    }

    /** Its header's words, but for numbers and the hints of some kinds. */
    List<String> words(Hint... without) {
        return Lists.filter(heading.words, word -> Stream.of(without).noneMatch(hint -> hint.has(word)));
    }

    /** Whether its header says "closed" or "open", with nothing that might change the sense, as "late" or "not" would. */
    boolean namesDays(Hint hint) {
        return is(hint) || (mentions(hint) && words(hint, Hint.DAY_WORDS).isEmpty());
    }

    /** Whether its header names this end of a range of times. The last word decides, as in opening_hours.close. */
    boolean names(Hint end) {
        List<Hint> sides = List.of(Hint.OPENS, Hint.CLOSES, Hint.STARTS, Hint.ENDS);
        List<Hint> named = Lists.flatMap(words(), word -> sides.stream().filter(side -> side.has(word)));
        return named.isEmpty() ? Lists.filter(sides, this::is).indexOf(end) == 0 : named.get(named.size() - 1) == end;
    }

    String title() {
        return header().isEmpty() ? "column " + (index + 1) : Suggestions.quote(header());
    }

    /** How to name it in an option. Its number stands in for a header that a shell would change, or --where split. */
    String typed() {
        boolean plain = Suggestions.typable(header()) && Collections.frequency(heading.headers.cells(), header()) == 1;
        return plain && !header().matches(".*[<=>].*") ? header() : "#" + (index + 1);
    }
}
