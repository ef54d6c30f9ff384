package org.itinerarybench.datasets.internal.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.itinerarybench.inputs.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
    private static final LocalDate WINTER = LocalDate.of(2027, 1, 11);
    private static final LocalDate SUMMER = LocalDate.of(2027, 7, 19);
    private static final LocalDate CHRISTMAS = LocalDate.of(2027, 12, 20);

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Martes a domingo de 10 a 17 hrs.                     @ Mo off; Tu-Su 10:00-17:00
            du mercredi au lundi de 9h30 à 18h                   @ Mo 09:30-18:00; Tu off; We-Su 09:30-18:00
            Tous les jours sauf le mardi, 9 h 30 - 18 h          @ Mo 09:30-18:00; Tu off; We-Su 09:30-18:00
            Dienstag Ruhetag, täglich 10-18 Uhr                  @ Mo 10:00-18:00; Tu off; We-Su 10:00-18:00
            Di-So 10-18 Uhr, Do bis 21 Uhr                       @ Mo off; Tu-We 10:00-18:00; Th 10:00-21:00; Fr-Su 10:00-18:00
            mar-dom 10:00-14:00 y 16:00-20:00                    @ Mo off; Tu-Su 10:00-14:00,16:00-20:00
            De terça-feira a domingo, das 10h às 17h             @ Mo off; Tu-Su 10:00-17:00
            со вторника по воскресенье с 10:00 до 18:00          @ Mo off; Tu-Su 10:00-18:00
            9:00-17:00（周一闭馆）                                @ Mo off; Tu-Su 09:00-17:00
            ma t/m vr 09.00-17.00 uur                            @ Mo-Fr 09:00-17:00; Sa-Su off
            Closed Mon, Tue-Sun 10:00-18:00                      @ Mo off; Tu-Su 10:00-18:00
            Closed Mon and Tue, Wed-Sun 10-18                    @ Mo-Tu off; We-Su 10:00-18:00
            10:00-18:00 (Tue-Sun)                                @ Mo off; Tu-Su 10:00-18:00
            10-18, Mon, Tue closed                               @ Mo-Tu off; We-Su 10:00-18:00
            Daily 10:00-18:00 except Monday                      @ Mo off; Tu-Su 10:00-18:00
            Daily 10-18 except Sun 10-14                         @ Mo-Sa 10:00-18:00; Su 10:00-14:00
            Mon-Sat 9-12, Mon-Fri 14-18                          @ Mo-Fr 09:00-12:00,14:00-18:00; Sa 09:00-12:00; Su off
            Mon-Fri 10:00-18:00, Fri 20:00-02:00                 @ Mo-Th 10:00-18:00; Fr 10:00-18:00,20:00-26:00; Sa-Su off
            Sat 10-14, daily 9-18                                @ Mo-Fr 09:00-18:00; Sa 10:00-14:00; Su 09:00-18:00
            Mon-Fri 9:00-12:00; 14:00-18:00                      @ Mo-Fr 09:00-12:00,14:00-18:00; Sa-Su off
            9-18 (closed 12-13)                                  @ 09:00-12:00,13:00-18:00
            Mon - closed | Tue - Sun - 10am to 5pm               @ Mo off; Tu-Su 10:00-17:00
            12:00 – 2:00 AM, 5:00 PM – 12:00 AM                  @ 00:00-02:00,17:00-24:00
            11:00 AM – 5:00 AM                                   @ 11:00-29:00
            0900-1730                                            @ 09:00-17:30
            10:00-12:00; 14:00-18:00                             @ 10:00-12:00,14:00-18:00
            ['Monday: Closed', 'Tuesday: 9:00 AM – 5:00 PM']     @ Mo off; Tu 09:00-17:00; We-Su off
            {'Tuesday': '9:0-18:30', 'Friday': '0:0-0:0', 'Sunday': '11:30-2:0'} @ Mo off; Tu 09:00-18:30; We-Th off; Fr 00:00-24:00; Sa off; Su 11:30-26:00
            [{"day": "tue", "open": "09:00", "close": "18:00"}]  @ Mo off; Tu 09:00-18:00; We-Su off
            [{"day": "Monday", "hours": "Closed"}, {"day": "Sunday", "hours": "9 AM to 6 PM"}] @ Mo-Sa off; Su 09:00-18:00
            [{"dayOfWeek": ["Saturday", "Sunday"], "opens": "10:00", "closes": "16:00"}] @ Mo-Fr off; Sa-Su 10:00-16:00
            {"periods": [{"open": {"day": 6, "time": "2000"}, "close": {"day": 0, "time": "0200"}}]} @ Mo-Fr off; Sa 20:00-24:00; Su 00:00-02:00
            {"periods": [{"open": {"day": 0, "hour": 0, "minute": 0}}]} @ 00:00-24:00
            [{"open": [{"day": 0, "start": "1000", "end": "1800", "is_overnight": false}], "hours_type": "REGULAR"}] @ Mo 10:00-18:00; Tu-Su off
            {"Mo": "10-18", "Di": "geschlossen", "Do": "10-20"}  @ Mo 10:00-18:00; Tu-We off; Th 10:00-20:00; Fr-Su off
            9:00-17:00 (Mon, Tue closed)                         @ Mo-Tu off; We-Su 09:00-17:00
            9am-5pm (Fri, Sat 9am-9pm)                           @ Mo-Th 09:00-17:00; Fr-Sa 09:00-21:00; Su 09:00-17:00
            10:00 - 22:00 (Fri & Sat until 1:00)                 @ Mo-Th 10:00-22:00; Fr-Sa 10:00-25:00; Su 10:00-22:00
            Daily 7am-3pm, Sun until 11:30                       @ Mo-Sa 07:00-15:00; Su 07:00-11:30
            Mon-Sat 9-12 except Sat 14-17                        @ Mo-Fr 09:00-12:00; Sa 14:00-17:00; Su off
            M-F 9am-5pm                                          @ Mo-Fr 09:00-17:00; Sa-Su off
            9時～17時                                            @ 09:00-17:00
            {"daily": "10:00-17:00", "monday": "closed"}         @ Mo off; Tu-Su 10:00-17:00
            ["Mo-Fr 09:00-12:00", "Mo-Fr 14:00-18:00"]           @ Mo-Fr 09:00-12:00,14:00-18:00; Sa-Su off
            {"open": "09:00", "close": "17:00"}                  @ 09:00-17:00
            []                                                   @ 00:00-24:00
            """)
    void weeks(String written, String week) {
        assertThat(Hours.parse(written).week(WINTER)).isEqualTo(week);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Apr-Oct 9:00-18:00, Nov-Mar 10:00-16:00, closed Mon           @ Mo off; Tu-Su 10:00-16:00          @ Mo off; Tu-Su 09:00-18:00
            Daily 10:00-18:00, closed January and February                @ off                                @ 10:00-18:00
            Tue-Sun 10-18, Jun-Aug daily 9-20                             @ Mo off; Tu-Su 10:00-18:00          @ 09:00-20:00
            Daily 10-16, Jul-Aug 10-20                                    @ 10:00-16:00                        @ 10:00-20:00
            Tue-Sun: Apr-Oct 10-18, Nov-Mar 10-16                         @ Mo off; Tu-Su 10:00-16:00          @ Mo off; Tu-Su 10:00-18:00
            Apr-Oct Mon-Fri 9-18, Sat 10-14; Nov-Mar Mon-Fri 10-16        @ Mo-Fr 10:00-16:00; Sa-Su off       @ Mo-Fr 09:00-18:00; Sa 10:00-14:00; Su off
            Apr-Oct daily 9-18; Nov-Mar 10-16, closed Mon                 @ Mo off; Tu-Su 10:00-16:00          @ 09:00-18:00
            10-18, closed Mon except Jul-Aug                              @ Mo off; Tu-Su 10:00-18:00          @ 10:00-18:00
            10-18, closed Mondays Nov-Mar                                 @ Mo off; Tu-Su 10:00-18:00          @ 10:00-18:00
            1. April bis 31. Oktober 9-18 Uhr                             @ off                                @ 09:00-18:00
            Apr 1 - Jul 20: 9am-6pm                                       @ off                                @ Mo-Tu 09:00-18:00; We-Su off
            10-18 (Apr-Oct), 10-16 (Nov-Mar)                              @ 10:00-16:00                        @ 10:00-18:00
            """)
    void seasons(String written, String winter, String summer) {
        assertThat(Stream.of(WINTER, SUMMER).map(Hours.parse(written)::week)).containsExactly(winter, summer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10-18, closed Mon and Dec 24-25",
                "Tue-Sun 10-18, closed 24 and 25 December",
                "Tue-Sun 10-18; Dec 24, 25 closed",
                "10-18, closed Mondays, Jan 1, Dec 24 and 25",
                "Di-So 10-18 Uhr, 24. und 25. Dezember geschlossen",
                "Tu-Su 10:00-18:00; Dec 24,25,31,Jan 01 off"
            })
    void closedDates(String written) {
        assertThat(Hours.parse(written).week(CHRISTMAS))
                .isEqualTo("Mo off; Tu-Th 10:00-18:00; Fr-Sa off; Su 10:00-18:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Mo-Su 09:00-17:00; Nov Th[4] off                 @ 2027-11-25 @ 2027-11-18
            Mo-Su 09:00-17:00; easter off                    @ 2027-03-28 @ 2028-03-28
            Mo-Su 09:00-17:00; easter -2 days off            @ 2038-04-23 @ 2038-04-25
            Mo-Su 09:00-17:00; 2020 Jan 12 off               @ 2020-01-12 @ 2027-01-12
            Mo-Su 09:00-17:00; 2026 Dec 24-2027 Jan 03 off   @ 2027-01-03 @ 2028-01-03
            week 02-52/2 Tu 09:00-17:00                      @ 2027-01-19 @ 2027-01-12
            Mo-Sa 09:00-17:00 || Su 10:00-16:00; Mo[-1] off  @ 2027-05-31 @ 2027-05-30
            Mo-Su 09:00-17:00; Jun Su[-1]-Sep Mo[1]: Su off  @ 2027-06-27 @ 2027-06-20
            """)
    void openStreetMapsDates(String written, LocalDate closed, LocalDate open) {
        assertThat(Hours.parse(written).on(closed)).isEmpty();
        assertThat(Hours.parse(written).on(open)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Closed Mon, Tue, Wed-Sun 10-18",
                "Mo-Fr 09:00-12:00; 14:00-18:00",
                "Daily 9-12, Sun 14-17",
                "Daily 10-18, Thu 17-21",
                "Tue-Sun 10-18; Nov-Mar 10-16",
                "Apr-Oct 9-18, closed Mon, Nov-Mar 10-16",
                "Apr-Oct 9-18, Nov-Mar 10-16, Sat 9-20",
                "Do 10-18",
                "Mon-Wed-Fri 9-17",
                "from April 10-18",
                "9-12, 5-8",
                "Mon-Fri 9:00-5:00",
                "01.05-15.10",
                "2020-2025",
                "Daily 10-18 except Sat, Sun 10-14",
                "10-18, last entry 18:30",
                "10-18, last entry 30 metres before",
                "10-15, last entry 1 hour",
                "10-18, last entry",
                "Mon 10-18, closed Mon",
                "10-18 Sat, Sun closed",
                "Mon-Sat 9-18, Sat until 11:30",
                "Tue-Sat 6-10pm, Sun 5-9",
                "09:30-12:30, 02:00-05:30",
                "10-18, closed first Monday of the month",
                "[{\"day\": 1, \"open\": \"09:00\", \"close\": \"18:00\"}]",
                "[{\"day\": \"mon\", \"open\": \"09:00\", \"close\": \"18:00\", \"season\": \"summer\"}]"
            })
    void whatCanBeReadInTwoWaysIsRefused(String written) {
        assertThatThrownBy(() -> Hours.parse(written)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            08:30-19:00 (last admission 17:45)                              @ 08:30-18:05
            9am-6pm, last entry at 4:30                                     @ 09:00-16:50
            10am-10pm, last entry 9:30                                      @ 10:00-21:50
            Lunes a sábado de 10 a 20 h, domingos de 10 a 19 h. Último acceso 30 minutos antes del cierre @ Mo-Sa 10:00-19:50; Su 10:00-18:50
            9am-6pm; Last admission: 5 pm                                   @ 09:00-17:20
            9-18, last entry 17:50                                          @ 09:00-18:00
            9-18. Last entry is one hour before closing.                    @ 09:00-17:20
            20:00-02:00 (last entry 01:00)                                  @ 20:00-25:20
            9-12 (last entry 11:00), 14-18 (last entry 17:00)               @ 09:00-11:20,14:00-17:20
            9-18, closed 12-13, last entry 17:00                            @ 09:00-12:00,13:00-17:20
            9am-5pm daily (last entry 4pm)                                  @ 09:00-16:20
            10-18 (last entry 17:00), Mon closed                            @ Mo off; Tu-Su 10:00-17:20
            Tue-Sun 10-18, closed Mon, last entry 17:00                     @ Mo off; Tu-Su 10:00-17:20
            10am-5pm, closed Mondays. Last entry 4pm                        @ Mo off; Tu-Su 10:00-16:20
            Mon-Fri 9-18, Sat-Sun 10-18, last entry 17:00                   @ Mo-Fr 09:00-17:20; Sa-Su 10:00-17:20
            Last entry 17:00; Mon-Fri 9-18; Sat-Sun 10-18                   @ Mo-Fr 09:00-17:20; Sa-Su 10:00-17:20
            Mon-Fri 10-18 (last entry 17:00), Sat-Sun 10-14                 @ Mo-Fr 10:00-17:20; Sa-Su 10:00-14:00
            Sat-Sun 10-14, Mon-Fri 10-18 (last entry 17:00)                 @ Mo-Fr 10:00-17:20; Sa-Su 10:00-14:00
            Mon-Fri 9am-6pm, Sat-Sun 9am-4pm. Last entry 45 min before close @ Mo-Fr 09:00-17:35; Sa-Su 09:00-15:35
            Daily 10-18 (last entry 17:00), Sun till 21 (last entry 20:00)  @ Mo-Sa 10:00-17:20; Su 10:00-20:20
            Di-So 10-18 Uhr, letzter Einlass 17 Uhr                         @ Mo off; Tu-Su 10:00-17:20
            9h-18h, dernière entrée 1h avant la fermeture                   @ 09:00-17:20
            9:00～17:00（最終入館16:00）                                      @ 09:00-16:20
            {"daily": "10:00-17:00 (last entry 16:00)"}                     @ 10:00-16:20
            """)
    void aVisitOfTwentyMinutesMustBeginByTheLastAdmission(String written, String week) {
        assertThat(Hours.parse(written, 20).week(WINTER)).isEqualTo(week);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mon-Fri 10-18 (last entry 17:00), Sat-Sun 10-18",
                "Sat-Sun 10-18, Mon-Fri 10-18 (last entry 17:00)",
                "Mon-Fri 10-18; Sat-Sun 10-18, last entry 17:00",
                "Mon-Fri 10-18 (last entry 1 hour before closing), Sat 10-16",
                "Sat 10-16, Mon-Fri 10-18 (last entry 1 hour before closing)",
                "Mon-Fri 10-17, Sat 10-20, last entry 16:30",
                "Mon-Sat 10am-5pm, Sun 12pm-5pm (last entry 2pm)",
                "Mon 10-18 (last entry 17:00), Tue 10-16, Wed 10-16 (last entry 15:00)",
                "10-18, last entry 17:00 Mon-Fri",
                "10-18 (last entry 17:00, Mon-Fri)",
                "10-18 (last entry 17:00) Mon-Fri, Sat 10-14",
                "Tue-Sun 10-18 (last entry 17:00, Apr-Oct)",
                "Tue-Sun 10-18 (last entry 17:00, Apr-Oct), closed Dec 25",
                "Tue-Sun 10-18 (Apr-Oct, last entry 17:00)",
                "Daily 10-18, last entry 17:00, except Fri",
                "10-18, Fri last entry 16:00",
                "10-18; Fri (last entry 16:00)"
            })
    void aLastAdmissionWhoseDaysAreInDoubtIsRefusedWhereverItStands(String written) {
        assertThatThrownBy(() -> Hours.parse(written)).hasMessageContaining("Put one after each");
    }

    @Test
    void aLastAdmissionThatIsOpenInBothHalvesOfTheDayIsRefused() {
        assertThatThrownBy(() -> Hours.parse("6:00-23:00 (last entry 10:30)")).hasMessageContaining("AM and PM");
    }

    @Test
    void aRefusalNamesTheWord() {
        assertThatThrownBy(() -> Hours.parse("Di-So 10-18 Uhr im Sommer"))
                .hasMessageContaining("\"sommer\" is not understood");
    }

    @Test
    void randomWeeksAreReadBackEqualOrRefused() {
        int refused = 0;
        int trials = 6000;
        for (int seed = 0; seed < trials; seed++) {
            RandomWeek week = new RandomWeek(seed);
            String written = week.prose();
            try {
                Hours hours = Hours.parse(written);
                assertThat(IntStream.range(0, 7).mapToObj(day -> hours.on(WINTER.plusDays(day))))
                        .as(written)
                        .containsExactlyElementsOf(week.days);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(trials / 8);
    }

    @Test
    void realValuesMeanWhatTheyDoToOpenStreetMapsEvaluator() throws IOException {
        Path file = Path.of(System.getProperty("project.root"), "../shared/cases/hours/osm-values/values.csv");
        assumeTrue(Files.exists(file), "../shared/cases is absent");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .parse(new StringReader(Files.readString(file)))
                .getRecords();
        int refused = 0;
        for (CSVRecord row : rows.subList(1, rows.size())) {
            try {
                Hours hours = Hours.parse(row.get(0));
                for (int column = 1; column < row.size(); column++) {
                    LocalDate date = LocalDate.parse(rows.get(0).get(column));
                    BitSet open = Span.minutes(hours.on(date));
                    open.or(Span.minutes(hours.on(date.minusDays(1))).get(Span.DAY, 2 * Span.DAY));
                    BitSet expected = Span.minutes(Pattern.compile("(\\d+)-(\\d+)")
                            .matcher(row.get(column))
                            .results()
                            .map(span -> new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2))))
                            .toList());
                    assertThat(open.get(8 * 60, 23 * 60)).as(row.get(0)).isEqualTo(expected.get(8 * 60, 23 * 60));
                }
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(rows.size() / 50);
    }
}
