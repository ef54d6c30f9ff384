package org.itinerarybench.datasets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VenueFilesTest {
    static final String CLEAN =
            "id,name,rating,duration,latitude,longitude\n0,Hotel,,,0,0\n1,Museum,4.5,90,0.1,0\n2,Park,4,150,0,0.05\n";

    @TempDir
    Path folder;

    private Dataset load(String text, String... options) throws IOException {
        DatasetOptions settings = DatasetOptions.NONE;
        for (int i = 0; i < options.length; i += 2) {
            settings = settings.with(options[i], options[i + 1]);
        }
        return Datasets.load(
                Files.writeString(folder.resolve("venues.csv"), text).toString(), settings);
    }

    private Dataset withCommute(String commute, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("times.csv"), commute).toString();
        return load(
                "id,name,rating,duration\n0,Hotel,,\n1,Museum,4.5,90\n2,Park,4,150\n",
                Stream.concat(Stream.of("commute", file), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void commutesFollowTheSpeedAndDetourModel() throws IOException {
        // 0.1 degrees are 11.12 km; x 1.3 at 20 km/h is 43.4 minutes.
        assertThat(load(CLEAN).problem().commute(0, 1)).isEqualTo(44);
        assertThat(load(CLEAN, "speed", "60", "detour", "1").problem().commute(0, 1))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1:30",
                "01:30:00",
                "1h 30m",
                "1h30",
                "1.5 hours",
                "\"1,5 h\"",
                "1-2 hours",
                "1 to 2 hrs",
                "90 min",
                "60-120",
                "1 hour and 30 minutes",
                "5400 s",
                "30 min - 2.5 h"
            })
    void durationsInAnyUsualForm(String duration) throws IOException {
        assertThat(load(CLEAN.replace(",90,", "," + duration + ",")).checksum())
                .isEqualTo(load(CLEAN).checksum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.5 stars", "4.5/5", "9/10", "\"4,5\"", "4.5 out of 5"})
    void ratingsInAnyUsualForm(String rating) throws IOException {
        assertThat(load(CLEAN.replace("4.5", rating)).checksum())
                .isEqualTo(load(CLEAN).checksum());
    }

    @Test
    void aSpreadsheetExportGivesTheSameProblem() throws IOException {
        String export = """
                Weekend;;;;;;
                ;;;;;;
                LNG;Place_Id;Notes;Place Name;Stars (out of 10);Time (hours);Lat
                0;0;;Hotel;;;0
                0;1;"two
                lines";Museum;9;1,5;0,1
                ;;;;;;
                0,05;2;;Park;8;2,5;0
                """;
        assertThat(load(export).checksum()).isEqualTo(load(CLEAN).checksum());
    }

    @Test
    void allFaultsAreReportedAtOnceWithTheirFixes() {
        assertThatThrownBy(
                        () -> load(
                                "id,name,rating,duration,lat,lon\n1,A,812,60,0,0\n1,B,4,,0,0\n3,C,4,soon,95,0\n4,D,4,5,60,0,0\n"))
                .hasMessageContainingAll(
                        "no row is a hotel",
                        "--start",
                        "line 2, column \"rating\"",
                        "--column rating=HEADER",
                        "line 3, column \"id\"",
                        "--default-duration",
                        "line 4, column \"duration\"",
                        "line 4, column \"lat\"",
                        "line 5: the row has 7 cells");
    }

    @Test
    void twoRatingColumnsNeedAChoice() throws IOException {
        String text = "name,rating,stars,lat,lon\nA,4,3,0,0\n";
        assertThatThrownBy(() -> load(text)).hasMessageContainingAll("\"rating\" and \"stars\"", "no duration column");
        assertThat(load(text, "column", "rating=Stars", "default-duration", "1h", "start", "0.01,0")
                        .problem()
                        .rating(1))
                .isEqualTo(3);
    }

    @Test
    void rowsLeftOutCannotFailTheFile() throws IOException {
        String text = "name,city,rating,duration,lat,lon\nA,Rome,4,60,0,0\nB,Oslo,many,,999,0,extra\nC,rome,5,30,0,0\n";
        assertThat(load(text, "where", "City=Rome", "start", "a").places())
                .extracting(Place::id)
                .containsExactly("1", "3");
        assertThatThrownBy(() -> load(text, "where", "City=Roma", "start", "a"))
                .hasMessageContaining("Did you mean \"Rome\"");
    }

    @Test
    void matricesAndLinksInAnyOrderAgree() throws IOException {
        String expected =
                withCommute("id,0,1,2\n0,0,1.5,2\n1,3,0,inf\n2,5,6,0\n").checksum();
        assertThat(withCommute(";Park;hotel;Museum\nMuseum;;3;0\nPark;0;5;6\nHotel;2;0;1,5\n")
                        .checksum())
                .isEqualTo(expected);
        Dataset links = withCommute("From,To,Seconds\n0,1,90\n0,2,120\nMuseum,0,180\n2,0,300\n2,1,360\n");
        assertThat(links.checksum()).isEqualTo(expected);
        assertThat(links.problem().evaluate(1, 2).flaw()).isEqualTo(Evaluation.Flaw.MISSING_LINK);
        assertThat(links.warnings()).singleElement().asString().contains("1 of its legs");
    }

    @Test
    void unclearCommutesAreRefused() throws IOException {
        String oneWay = "from,to,minutes\n0,1,5\n0,2,6\n1,2,7\n";
        assertThatThrownBy(() -> withCommute(oneWay)).hasMessageContaining("--missing-links");
        assertThat(withCommute(oneWay, "missing-links", "reverse").problem().commute(2, 1))
                .isEqualTo(7);
        assertThatThrownBy(() -> withCommute("id,0,1\n0,0,1\n1,1,0\n")).hasMessageContaining("no row for \"Park\"");
        String kilometres = Files.writeString(folder.resolve("legs.csv"), ",0,1,2\n0,0,11,6\n1,11,0,12\n2,6,12,0\n")
                .toString();
        assertThatThrownBy(() -> load(CLEAN, "commute", kilometres)).hasMessageContaining("--commute-unit km");
        assertThat(load(CLEAN, "commute", kilometres, "commute-unit", "km")
                        .problem()
                        .commute(0, 1))
                .isEqualTo(33);
    }

    @Test
    void twentyThousandPlacesLoadAndTooManyAreRefused() throws IOException {
        IntFunction<String> file = rows -> CLEAN
                + IntStream.range(3, rows)
                        .mapToObj(id -> id + ",V,4,60,0." + id + ",0\n")
                        .collect(joining());
        assertThat(load(file.apply(20_000)).places()).hasSize(20_000);
        assertThatThrownBy(() -> load(file.apply(50_001))).hasMessageContaining("limit of 50000");
    }

    @ParameterizedTest
    @CsvSource({"name!=Park, 1", "rating>=4.5, 1", "rating<4.5, 2", "duration>2h, 2", "latitude<=0, 2", "name==park, 2"
    })
    void whereAlsoExcludesAndCompares(String where, String venue) throws IOException {
        assertThat(load(CLEAN, "where", where).places()).extracting(Place::id).containsExactly("0", venue);
    }

    @ParameterizedTest
    @CsvSource({
        "'from,to,Distance (miles)', 10, 48.28",
        "'from,to,Distance (meters)', 1000, 3",
        "'Times in seconds\nfrom,to,time', 120, 2"
    })
    void aCommuteUnitIsTakenFromTheHeaderOrTheTitle(String header, String value, double minutes) throws IOException {
        Problem problem = withCommute(
                        header + "\n0.0,1.0," + value + "\n0,2,1\n1,2,1\n",
                        "missing-links",
                        "reverse",
                        "column",
                        "commute=" + header.replaceFirst("(?s).*,", ""))
                .problem();
        assertThat(problem.minutes(problem.commute(0, 1))).isCloseTo(minutes, within(0.01));
    }

    @Test
    void aDistanceWithoutAUnitIsRefused() {
        assertThatThrownBy(() -> withCommute("from,to,Distance (m)\n0,1,200\n", "column", "commute=Distance (m)"))
                .hasMessageContaining("--commute-unit");
    }

    @Test
    void coordinatesMayHaveSidesOrShareAColumn() throws IOException {
        String expected = load(CLEAN.replace("0.1,0\n", "-0.1,0\n")).checksum();
        assertThat(load(CLEAN.replace("0.1,0\n", "0.1° S,0 E\n"))
                        .places()
                        .get(1)
                        .position())
                .isEqualTo(new Position(0, -0.1));
        assertThat(load(
                                "id,name,rating,duration,at\n0,Hotel,,,\"0.0, 0.0\"\n1,Museum,4.5,90,\"-0.1,0.0\"\n2,Park,4,150,\"0.0, 0.05\"\n",
                                "column",
                                "lat=at",
                                "column",
                                "lon=at")
                        .checksum())
                .isEqualTo(expected);
    }

    @Test
    void whatIsReadableButUnlikelyGetsAWarning() throws IOException {
        assertThat(load(CLEAN).warnings()).isEmpty();
        assertThat(load(CLEAN.replace(",90,", ",9 hours,")).warnings())
                .anyMatch(warning -> warning.contains("1 of 2 venues"));
        assertThat(load(CLEAN + "3,Park,4,150,0,0.05\n").warnings())
                .anyMatch(warning -> warning.contains("listed twice"));
        assertThat(withCommute("from,to,minutes\n0,Musem,5\n0,2,6\n1,2,7\n", "missing-links", "reverse")
                        .warnings())
                .anyMatch(warning -> warning.contains("Musem"));
    }
}
