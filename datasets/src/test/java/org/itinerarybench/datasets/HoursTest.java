package org.itinerarybench.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Period;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
    private static final DatasetOptions MONDAY = DatasetOptions.NONE.with("date", "2027-05-31");

    @TempDir
    Path folder;

    private Dataset load(String headers, String cells, DatasetOptions options) throws IOException {
        return Datasets.load(
                Files.writeString(
                                folder.resolve("p.csv"),
                                "name,rating,duration,lat,lon," + headers + "\nHotel,,,0,0\nA,4,60,0.01,0," + cells
                                        + "\n")
                        .toString(),
                options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "9 AM–5 PM # 09:00-17:00",
                "9:00AM - 5:00PM # 09:00-17:00",
                "6 a.m. to 5:30 p.m. # 06:00-17:30",
                "9 AM to 2 PM, 5 to 8 PM # 09:00-14:00,17:00-20:00",
                "11-2 PM # 11:00-14:00",
                "6 PM - 2 AM # 18:00-26:00",
                "10:00-23:59 # 10:00-24:00",
                "noon - midnight # 12:00-24:00",
                "Open 24 hours # 00:00-24:00",
                "All Day # 00:00-24:00",
                "24/7 # 00:00-24:00",
                "Closed # off",
                "9h30-18h # 09:30-18:00",
                "Mo-Su 11:00-17:00; Tu off; Sa 10:00-18:00 # Mo 11:00-17:00; Tu off; We-Fr 11:00-17:00; Sa 10:00-18:00; Su 11:00-17:00",
                "09:00-18:00; 12:00-13:00 off; PH off # 09:00-12:00,13:00-18:00",
                "Nov-Mar 10:00-16:00; Apr-May 09:00-18:00 # Mo 09:00-18:00; Tu-Su off",
                "Fr-Mo 22:00-02:00 # Mo 22:00-26:00; Tu-Th off; Fr-Su 22:00-26:00",
                "Daily 10:00 - 18:00 (Wed/Fri till 21:00) # Mo-Tu 10:00-18:00; We 10:00-21:00; Th 10:00-18:00; Fr 10:00-21:00; Sa-Su 10:00-18:00",
                "Tue-Fri 09:00 - 18:00, Mon Closed # Mo off; Tu-Fr 09:00-18:00; Sa-Su off",
                "9am-5pm, closed on Mondays and Tuesdays # Mo-Tu off; We-Su 09:00-17:00",
                "9am-5pm Mon-Fri, 10am-2pm Sat # Mo-Fr 09:00-17:00; Sa 10:00-14:00; Su off",
                "Monday: Closed; Tuesday: 9:00 AM – 5:00 PM # Mo off; Tu 09:00-17:00; We-Su off",
                "Apr-Oct Daily 10:00 - 17:00 # 10:00-17:00",
                "{\"mon\":[[\"10:00\",\"12:00\"],[\"14:00\",\"18:00\"]],\"tue\":[]} # Mo 10:00-12:00,14:00-18:00; Tu-Su off"
            })
    void hoursAreReadAsPeopleWriteThem(String written, String week) {
        assertThat(Hours.parse(written).week(LocalDate.of(2027, 5, 31))).isEqualTo(week);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Varies",
                "dawn to dusk",
                "sunrise-sunset",
                "17:00-09:00",
                "9:00-5:00",
                "9-1",
                "Mo-Fr",
                "10:00+",
                "Closed Mondays",
                "Daily 10:00 - 18:00 (in season)",
                "\"by appointment\"",
                "Mon-Fri 06:00 - 18:30/21:00",
                "25:00-26:00"
            })
    void whatIsNotClearIsRefused(String written) {
        assertThatThrownBy(() -> Hours.parse(written)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Open,Close # 10:00,15:00",
                "opening,closing # 10,15",
                "open_min,close_min # 600,900",
                "Start,End # 10:00:00,15:00:00",
                "Open Time,Closed Time # 10 AM,3 PM",
                "Hours # 10 am - 3 pm",
                "Aukioloajat # 10:00-15:00",
                "Mon,Tue,Wed,Thu,Fri,Sat,Sun # 10:00-15:00,Closed,,,,,",
                "Weekday Hours,Weekend Hours # 10:00-15:00,Closed"
            })
    void columnsOfHoursAreFound(String headers, String cells) throws IOException {
        assertThat(load(headers, cells, MONDAY).problem().periods(0, 1)).containsExactly(new Period(60, 360));
    }

    @Test
    void everyAdviceOnHoursWorks() throws IOException {
        assertThatThrownBy(() -> load("opening_hours", "Tu 10:00-15:00", DatasetOptions.NONE))
                .hasMessageContaining("--date");
        assertThat(load("opening_hours", "Tu 10:00-15:00", MONDAY).warnings())
                .anyMatch(warning -> warning.contains("never open"));
        assertThatThrownBy(() -> load("opening_hours", "Varies", MONDAY))
                .hasMessageContainingAll(
                        "line 3", "--unreadable-hours skip", "--unreadable-hours open", "--ignore-hours");
        assertThat(load("opening_hours", "Varies", MONDAY.with("unreadable-hours", "skip"))
                        .problem()
                        .venues())
                .isZero();
        assertThat(Stream.of(
                        MONDAY.with("unreadable-hours", "open"),
                        MONDAY.with("ignore-hours", "true"),
                        MONDAY.with("reading", "1")))
                .allSatisfy(options -> assertThat(
                                load("opening_hours", "Varies", options).checksum())
                        .isEqualTo(load("note", "", MONDAY).checksum()));
        assertThatThrownBy(() -> load("auki,kiinni", "10:00,15:00", MONDAY))
                .hasMessageContaining("--column open=HEADER");
        assertThat(load(
                                "auki,kiinni",
                                "10:00,15:00",
                                MONDAY.with("column", "open=auki").with("column", "close=kiinni"))
                        .problem()
                        .hasHours())
                .isTrue();
    }

    @Test
    void eachVisitMustBeginByTheLastAdmissionAndEndByClosing() throws IOException {
        String hours = "10:00-16:00 (last entry 14:30)";
        Dataset dataset = load("Hours", hours + "\nB,4,15,0.02,0," + hours + "\nC,4,120,0.03,0," + hours, MONDAY);
        assertThat(Stream.of(1, 2, 3)
                        .map(venue -> dataset.problem().periods(0, venue).get(0)))
                .containsExactly(new Period(60, 330 + 60), new Period(60, 330 + 15), new Period(60, 420));
        Datasets.save(dataset, folder.resolve("saved"));
        assertThat(Datasets.load(folder.resolve("saved").toString(), MONDAY).checksum())
                .isEqualTo(dataset.checksum());
    }

    @Test
    void lastNightsHoursReachIntoAnEarlyDay() throws IOException {
        assertThat(load("opening_hours", "Su 20:00-03:00", MONDAY.with("depart", "01:00"))
                        .problem()
                        .periods(0, 1))
                .containsExactly(new Period(0, 120));
    }

    @Test
    void aSavedTripReadsBackEqual() throws IOException {
        DatasetOptions options = MONDAY.with("days", "3").with("end", "5");
        Dataset trip = Datasets.load("toronto-hours", options);
        Datasets.save(trip, folder);
        assertThat(Datasets.load(folder.toString(), options).checksum()).isEqualTo(trip.checksum());
    }

    @Test
    void classicFilesAreKnownByContentAndACutOneIsRefused() throws IOException {
        Function<String, Problem> read = text -> {
            try {
                return Datasets.load(
                                Files.writeString(folder.resolve("x"), text).toString())
                        .problem();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        assertThat(read.apply("10\t1\r\n0 0 0\r\n6 0 0\r\n3 4 7\r\n")
                        .evaluate(1)
                        .value())
                .isEqualTo(7);
        assertThat(read.apply("n 3\nm 2\ntmax 9.99\n0 0 0\n3 4 7\n6 0 0"))
                .matches(problem -> problem.days() == 2
                        && !problem.evaluate(1).feasible()
                        && problem.evaluate().feasible());
        assertThat(read.apply("4 1 1 1\n0 200\n0 0 0 0 0 0 0 0 100\n1 1 1 30 9 1 1 1 5 6\n"))
                .matches(problem -> problem.minutes(problem.commute(0, 1)) == 1.4
                        && problem.evaluate(1).value() == 9);
        assertThatThrownBy(() -> read.apply("n 3\nm 2\ntmax 10\n0 0 0\n3 4 7\n"))
                .hasMessageContainingAll("line 5", "cut off");
    }

    @Test
    void severalVehiclesAreDays() throws IOException {
        String file = Files.writeString(
                        folder.resolve("t.oplib"),
                        "TYPE : TOP\nVEHICLES : 2\nDIMENSION : 2\nCOST_LIMIT : 9\nNODE_SCORE_SECTION\n1 0\n2 5\nEDGE_WEIGHT_SECTION\n3\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : UPPER_ROW\nEOF\n")
                .toString();
        assertThat(Datasets.load(file).problem()).matches(problem -> problem.days() == 2 && problem.commute(1, 0) == 3);
        DatasetOptions first = DatasetOptions.NONE.with("reading", "1");
        assertThat(Datasets.load(file, first).problem().days()).isOne();
        assertThat(Datasets.load(file, first.with("days", "3")).problem().days())
                .isEqualTo(3);
    }

    @Test
    void everyPublishedClassicRouteHasItsScore() throws IOException {
        Path classic = Path.of(System.getProperty("project.root"), "../shared/data/classic");
        assumeTrue(Files.exists(classic), "../shared/data is absent");
        for (String[] row : Files.readAllLines(classic.resolve("routes.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList()) {
            Dataset dataset = Datasets.load(
                    classic.resolve(row[0] + "/" + row[1] + ".txt").toString(),
                    DatasetOptions.NONE.with("days", row[2]));
            assertThat(dataset.problem()
                            .evaluate(dataset.stopsOf(List.of(row[4].strip().split(" +"))))
                            .value())
                    .as(row[1])
                    .isEqualTo(Double.parseDouble(row[3]));
        }
    }
}
