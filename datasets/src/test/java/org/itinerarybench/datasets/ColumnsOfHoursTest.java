package org.itinerarybench.datasets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.RandomWeek;
import org.itinerarybench.datasets.internal.hours.Span;
import org.itinerarybench.inputs.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No column that could change the plan goes unnoticed. */
class ColumnsOfHoursTest {
    private static final DatasetOptions WEEK = DatasetOptions.NONE
            .with("date", "2027-05-31")
            .with("days", "7")
            .with("depart", "00:00")
            .with("day", "1440");

    @TempDir
    Path folder;

    private Dataset load(List<String> headers, List<List<String>> places, DatasetOptions options) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("name", "rating", "duration", "lat", "lon"), headers.stream())
                .toList());
        rows.add(List.of("Hotel", "", "", "0", "0"));
        places.forEach(cells ->
                rows.add(Stream.concat(Stream.of("Place " + rows.size(), "4", "30", "0.01", "0"), cells.stream())
                        .toList()));
        return Datasets.load(
                Files.writeString(folder.resolve("p.csv"), Forms.csv(rows, ',')).toString(), options);
    }

    private Dataset load(String headers, String cells, DatasetOptions options) throws IOException {
        return load(List.of(headers.split("\\|", -1)), List.of(List.of(cells.split("\\|", -1))), options);
    }

    private static String week(Dataset dataset, int venue) {
        return IntStream.range(0, 7)
                .mapToObj(day -> dataset.problem().periods(day, venue).stream()
                        .filter(period -> period.opens() < period.closes())
                        .map(period -> hours(period.opens()) + "-" + hours(period.closes()))
                        .collect(joining(",")))
                .collect(joining("/"));
    }

    private static String hours(long minutes) {
        return String.valueOf(minutes / 60.0).replace(".0", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Timings                         @ 9:00 to 17:00                @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Jam Buka                        @ 09.00 - 17.00                @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Horaires d'ouverture            @ 9h - 17h                     @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Hours                           @ 9-17                         @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            time_open|time_close            @ 9|17                         @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            hours.open|hours.close          @ 9|17                         @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Opening Hours|Closed            @ 09:00-17:00|Monday           @ /9-17/9-17/9-17/9-17/9-17/9-17
            Open|Close|Closed Days          @ 09:00|17:00|Mon, Tue         @ //9-17/9-17/9-17/9-17/9-17
            Open|Close|dias_funcionamento   @ 09:00|17:00|Ter-Dom          @ /9-17/9-17/9-17/9-17/9-17/9-17
            Hours|Ruhetag                   @ 09:00-17:00|Mo               @ /9-17/9-17/9-17/9-17/9-17/9-17
            Hours|Closed dates              @ 09:00-17:00|May 31           @ /9-17/9-17/9-17/9-17/9-17/9-17
            Open (AM)|Close (PM)            @ 8|10                         @ 8-22/8-22/8-22/8-22/8-22/8-22/8-22
            opening_hours|service_times     @ 09:00-17:00|Su 10:00-11:00   @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Open|Close|text                 @ 9:00|17:00|9:00-17:00 or so  @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Hours|Weekly Off                @ 09:00-17:00|None             @ 9-17/9-17/9-17/9-17/9-17/9-17/9-17
            Notes                           @ Closed on Sundays            @ 0-24/0-24/0-24/0-24/0-24/0-24/
            open1|close1|open2|close2       @ 9:00|12:00|14:00|18:00       @ 9-12,14-18/9-12,14-18/9-12,14-18/9-12,14-18/9-12,14-18/9-12,14-18/9-12,14-18
            Пн|Вт|Ср|Чт|Пт|Сб|Вс            @ 15-18|9-17|9-17|9-17|9-17||-  @ 15-18/9-17/9-17/9-17/9-17//
            Hours|Sunday hours              @ 9:00-17:00|10:00-14:00       @ 9-17/9-17/9-17/9-17/9-17/9-17/10-14
            Mon-Fri|Sat-Sun                 @ 9:00-17:00|                  @ 9-17/9-17/9-17/9-17/9-17//
            """)
    void columnsAreFoundByTheirCells(String headers, String cells, String week) throws IOException {
        assertThat(week(load(headers, cells, WEEK), 1)).isEqualTo(week);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Start|End                                           @ 540|1020                @ --column open=
            Hours|Best day                                      @ 9:00-17:00|Tuesday      @ --column days=
            Hours|Lunch break                                   @ 9:00-17:00|12:00-13:00  @ --column hours=
            Summer open|Summer close|Winter open|Winter close   @ 9:00|18:00||            @ --column open=
            Hours|Restaurant hours                              @ 9:00-17:00|18:00-22:00  @ they differ
            Hours|Non-working days                              @ 9:00-17:00|Monday       @ --column closed=
            Hours|Late opening                                  @ 9:00-17:00|Thursday     @ --column days=
            Working time                                        @ 10 to 5                 @ --ignore-column
            Hours|Season                                        @ 9:00-17:00|Jul-Aug      @ --column days=
            Hours|Closed days                                   @ 9:00-17:00|First Monday @ cannot be read as days
            Hours|closed_day                                    @ 9:00-17:00|1            @ cannot be read as days
            Monday|Tuesday                                      @ no|yes                  @ on which days
            |$HOME                                              @ 9:00|17:00              @ column 6
            """)
    void whatIsLeftOverIsRefusedWithAdviceThatWorks(String headers, String cells, String advice) throws IOException {
        String message = String.valueOf(catchThrowableOfType(BadInputException.class, () -> load(headers, cells, WEEK))
                .getMessage());
        assertThat(message).contains(advice);
        DatasetOptions options = WEEK;
        for (MatchResult column : Pattern.compile("--ignore-column \"(.*?)\"")
                .matcher(message.replaceFirst(" or --ignore-column.*", ""))
                .results()
                .toList()) {
            options = options.with("ignore-column", column.group(1));
        }
        assertThat(load(headers, cells, options).problem().venues()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Price|Ages             @ 10-20|5-14
            Country|State          @ FR|MO
            Opened|Closest station @ 1895|Main Street
            open_now|Updated       @ true|2024-05-01 10:00:00-05:00
            Business|Edited        @ Museum|Mon, 05 Feb 2024 10:30:00 GMT
            reviews|x              @ [{"text": "We came 10:00-12:00 on Sunday"}]|y
            Zone|Owner             @ +05:30|Tom
            Min price|Max price    @ 10|20
            Category|Best months   @ Museum|Apr-Oct
            """)
    void otherColumnsAreNoHours(String headers, String cells) throws IOException {
        assertThat(load(headers, cells, WEEK))
                .matches(dataset ->
                        !dataset.problem().hasHours() && dataset.warnings().isEmpty());
    }

    @Test
    void thousandsOfColumnsOfHoursAreRefused() {
        assertThatThrownBy(() -> load("open|close|".repeat(1000), "9:00|17:00|".repeat(1000), WEEK))
                .hasMessageContaining("limit of 100 columns");
    }

    @Test
    void numberedDaysAreNotAddedUp() {
        assertThatThrownBy(() -> load(
                        "hours_0|hours_1|hours_2|hours_3|hours_4",
                        "|9:00-17:00|9:00-17:00|9:00-17:00|9:00-17:00",
                        WEEK))
                .hasMessageContaining("for which days");
        assertThatThrownBy(() -> load("Open|Close|Open|Close", "9:00|12:00|14:00|17:00", WEEK))
                .hasMessageContaining("for which days");
    }

    @Test
    void aColumnThatBeginsLateIsFound() throws IOException {
        List<List<String>> places = new ArrayList<>(Collections.nCopies(400, List.of("")));
        places.add(List.of("10:00-12:00"));
        Dataset dataset = load(List.of("x"), places, WEEK);
        assertThat(week(dataset, 401)).startsWith("10-12/");
        assertThat(dataset.warnings()).anyMatch(warning -> warning.contains("\"x\" is taken for the opening hours"));
    }

    @Test
    void placesThatAreMarkedClosedAndBlankWeekdaysAreNamed() throws IOException {
        assertThat(load("business_status|Mon-Sat|Sun", "CLOSED_PERMANENTLY|9:00-17:00|", WEEK)
                        .warnings())
                .anyMatch(warning -> warning.contains("business_status"))
                .anyMatch(warning -> warning.contains("blank day is taken as closed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Apr-Oct: Tu-Fr 09:00-17:00, Sa 10:00-17:00         @ all year
            Apr-Oct: Tu-Fr 9:00-17:00, Sa 10:00-17:00          @ in the season
            Apr-Oct: Tu-Fr 09:00 - 17:00, Sa 10:00 - 17:00     @ all year
            May 15-Sep 15: Mo 08:00-15:00, Sa 18:00-20:00      @ all year
            May-Sep Mo-We 08:00-15:00; Sa,Su 11:00-15:00       @ all year
            Apr-Oct: Th off; Fr-Su 11:30-22:00                 @ all year
            Jul Mo-We 08:00-15:00, Sa 11:00-15:00              @ all year
            Su 11:00-15:00; May-Sep: Mo-We 08:00-15:00         @
            May-Sep: Mo 08:00-15:00; May-Sep: Su 11:00-15:00   @
            May-Sep: 08:00-15:00; Su off                       @
            Dec 24 08:00-12:00; Sa 11:00-15:00                 @
            May-Sep 08:00-15:00; Su 12:00-13:00 off            @
            Jan-Feb off; Sa 11:00-15:00                        @
            May-Sep Mon-Wed 8-15, Sun 11-15                    @
            """)
    void weekdaysAfterASeasonInOpenStreetMapsNotationGetAWarningThatSaysHowTheyAreRead(String hours, String taken)
            throws IOException {
        Dataset winter = load("opening_hours", hours, WEEK.with("date", "2027-01-11"));
        assertThat(winter.warnings())
                .filteredOn(warning -> warning.contains("weekdays after a season"))
                .hasSize(taken == null ? 0 : 1)
                .allMatch(warning -> warning.contains("taken to hold " + taken));
        if (taken != null) {
            assertThat(winter.problem().periods(5, 1).isEmpty()).isEqualTo(taken.equals("in the season"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'2027-06-02'", "{'year': 2027, 'month': 6, 'day': 2}"})
    void googlesDatedPeriodsAreThoseOfOneWeek(String date) throws IOException {
        String periods =
                "'periods': [{'open': {'day': 3, 'time': '0800', 'date': D}, 'close': {'day': 3, 'time': '1100', 'date': D}}]"
                        .replace("D", date);
        List<List<String>> places = Collections.nCopies(2, List.of("{" + periods + "}"));
        assertThat(load(List.of("Hours"), places, WEEK).warnings())
                .singleElement()
                .asString()
                .contains("one dated week", "Place 2", "regular hours");
        assertThat(load("Hours", "{" + periods.replace(date, "None") + "}", WEEK)
                        .warnings())
                .isEmpty();
    }

    private static List<List<String>> column(String cells) {
        return Stream.of(cells.split("\\|", -1)).map(List::of).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Status                @ in Betrieb|Umbau geplant|neu  @ Dauerhaft geschlossen|Vorübergehend geschlossen
            business_status       @ OPERATIONAL                   @ CLOSED_TEMPORARILY|CLOSED_PERMANENTLY
            État                  @ Ouvert|                       @ Fermé définitivement|Fermé|Fermée pour travaux
            Estado                @ Abierto                       @ Cerrado temporalmente
            Stato                 @ Aperto                        @ Chiuso
            Статус                @ работает                      @ Закрыт навсегда
            状態                  @ 営業中                        @ 閉業
            状态                  @ 正常                          @ 永久关闭
            상태                  @ 영업중                        @ 폐업
            Notes                 @ Closed in winter|Steep|Shady  @ Permanently closed (2019)
            Dauerhaft geschlossen @ nein|                         @ ja|x|✓
            Fechado               @ não                           @ sim
            Geöffnet              @ WAHR                          @ FALSCH
            permanently_closed    @ 0.0                           @ 1.0
            isOpen                @ true                          @ false
            date_closed           @ |NaN                          @ 2019-03-01|2021-07-15|2022-01-09
            Status                @ Open                          @ Closed until March 2028|Closed (renovation)|Temp. closed|This place is permanently closed
            Status (x=shut)       @ fine                          @ closed
            """)
    void placesThatAreShutAreNoticedInAnyLanguageAndTheAdviceLeavesOutJustThose(String header, String open, String shut)
            throws IOException {
        List<List<String>> places = column(open + "|" + shut);
        DatasetOptions options = WEEK.with("where", "name!=Nobody");
        List<String> warnings = load(List.of(header), places, options).warnings();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("marks " + column(shut).size() + " of " + places.size());
        for (MatchResult filter : Pattern.compile("--where \"(.*?)\"")
                .matcher(warnings.get(0))
                .results()
                .toList()) {
            options = options.with("where", filter.group(1));
        }
        Dataset filtered = load(List.of(header), places, options);
        assertThat(filtered.problem().venues()).isEqualTo(column(open).size());
        assertThat(filtered.warnings()).isEmpty();
    }

    @Test
    void aFilterThatLeavesShutPlacesInDoesNotEndTheWarning() throws IOException {
        List<List<String>> places = column("fine|Permanently closed|Temporarily closed");
        assertThat(load(List.of("Status"), places, WEEK.with("where", "Status!=Permanently closed"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("marks 1 of 2", "--where \"Status!=Temporarily closed\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Closed Mondays",
                "Closed Mon",
                "Montags geschlossen",
                "Fermé le lundi",
                "周一闭馆",
                "Closed for lunch",
                "Closed 25 December 2027",
                "Closed on holidays",
                "Never closed",
                "Ruhetag",
                "Closed shoes only",
                "Temporarily closed on Sundays",
                "close",
                "off"
            })
    void whatIsClosedAtTimesIsNotShut(String note) throws IOException {
        assertThat(load(List.of("Remarks"), column("Steep|Shady|Noisy|" + note), WEEK)
                        .warnings())
                .noneMatch(warning -> warning.contains("as closed"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Open 10:00-15:30",
                "A former granary with a fine view of the river, whose keeper shows visitors round from 10:00 to 15:30 and then sells them honey from the hives on the roof of the old barn"
            })
    void hoursAmongNotesAreCountedByPlace(String note) throws IOException {
        assertThat(load(List.of("Remarks"), column("Steep|Shady|Noisy" + ("|" + note).repeat(12)), WEEK)
                        .warnings())
                .singleElement()
                .asString()
                .contains("for 12 of 15 places");
    }

    @Test
    void randomWeeksInColumnsAreReadBackEqualOrRefused() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomWeek week = new RandomWeek(seed);
            List<Integer> order = new ArrayList<>(IntStream.range(0, 7).boxed().toList());
            Collections.rotate(order, seed);
            boolean blanks = seed % 2 == 0;
            List<String> cells = order.stream()
                    .map(day -> blanks && week.days.get(day).isEmpty() ? "" : week.times(day))
                    .toList();
            try {
                Dataset read = load(order.stream().map(week::name).toList(), List.of(cells), WEEK);
                assertThat(week(read, 1))
                        .as("%s %s", week.name(0), cells)
                        .isEqualTo(week(load("opening_hours", notation(week), WEEK), 1));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(30);
    }

    private static String notation(RandomWeek week) {
        return IntStream.range(0, 7)
                .mapToObj(day -> "MoTuWeThFrSaSu".substring(2 * day, 2 * day + 2) + " "
                        + (week.days.get(day).isEmpty()
                                ? "off"
                                : week.days.get(day).stream()
                                        .map(Span::toString)
                                        .collect(joining(","))))
                .collect(joining("; "));
    }

    @Test
    void underAnyHeaderHoursAreUsedOrRefused() throws IOException {
        Random random = new Random(24);
        Supplier<String> header = () -> random.ints(random.nextInt(9), 0, 30)
                .mapToObj(i -> "abcdefghijklmnopqrstuvwxyzäж_ ".substring(i, i + 1))
                .collect(joining());
        List<String> forms = List.of(
                "%d:00|%d:30", "%d|%d", "%d00|%d00", "%d.00|%d.30", "%dh|%dh", "%d-%d", "%d:00 to %d:00 in season");
        int used = 0;
        for (int seed = 0; seed < 400; seed++) {
            String form = forms.get(seed / 2 % forms.size());
            boolean prose = seed % 2 == 0;
            List<List<String>> places = LongStream.range(3L * seed, 3L * seed + 1 + seed % 3)
                    .mapToObj(place -> prose
                            ? List.of(new RandomWeek(place).prose())
                            : List.of(form.formatted(7 + random.nextInt(4), 15 + random.nextInt(7))
                                    .split("\\|", -1)))
                    .toList();
            List<String> headers =
                    Stream.generate(header).limit(places.get(0).size()).toList();
            try {
                assertThat(load(headers, places, WEEK).problem().hasHours())
                        .as("%s %s", headers, places)
                        .isTrue();
                used++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("--ignore-");
            }
        }
        assertThat(used).isGreaterThan(100);
    }

    @Test
    void aFolderOfVersionTwoIsReadAsItWasRun() throws IOException {
        DatasetOptions earlier = WEEK.with("reading", "2");
        assertThat(week(
                        load(
                                "Mon|Tue|Wed|Thu|Fri|Sat|Sun|Closed Days",
                                "|9-17|9-17|9-17|9-17|9-17|9-17|Tuesday",
                                earlier),
                        1))
                .startsWith("0-24/9-17/");
        assertThat(week(load("Hours", "Montag Ruhetag, täglich 10:00-18:00 Uhr", earlier), 1))
                .startsWith("10-18/");
        assertThat(load("opening_hours", "Mo-Su 10:00-18:00; easter off", earlier.with("unreadable-hours", "skip"))
                        .problem()
                        .venues())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "Last entry, 16:30",
        "last_ticket, 1 hour before closing",
        "Letzter Einlass, 16 Uhr",
        "Last admission (min before closing), 60"
    })
    void aColumnOfLastAdmissionsIsNotDroppedInSilence(String header, String cell) throws IOException {
        assertThat(load("Hours|" + header, "9:00-17:00|" + cell, WEEK).warnings())
                .anyMatch(warning -> warning.contains(header + "\" is not read"));
    }
}
