package org.itinerarybench.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Period;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealFilesTest {
    private static final DatasetOptions NONE = DatasetOptions.NONE;
    private static final String PLACES = "id,name,rating,duration\n0,Hotel,,\n1,A,4,60\n2,B,5,90\n3,C,3,30\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Dataset load(String text, DatasetOptions options) throws IOException {
        return Datasets.load(file("places.csv", text).toString(), options);
    }

    private Problem venue(String headers, String cells, DatasetOptions options) throws IOException {
        return load("name,lat,lon," + headers + "\nHotel,0,0\nA,0.01,0," + cells + "\n", options)
                .problem();
    }

    private Problem commutes(String name, String matrix, DatasetOptions options) throws IOException {
        return load(
                        PLACES,
                        options.with(
                                "commute", file(name, matrix.replace('/', '\n')).toString()))
                .problem();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Dauer (Stunden) # 2.5 # 150",
                "Durée en heures # 2 # 120",
                "duration (часы) # 2 # 120",
                "Duración (segundos) # 5400 # 90",
                "duration # < 1 hour # 30",
                "duration # More than 3 hours # 180",
                "duration # 2+ hours # 120",
                "duration # about 1½ hours # 90",
                "duration # Half day # 240",
                "duration # PT1H30M # 90",
                "duration # 1 Std. 30 Min. # 90",
                "duration # 1-2小时 # 90"
            })
    void durations(String header, String cell, double minutes) throws IOException {
        Problem problem = venue("rating," + header, "4," + cell, NONE);
        assertThat(problem.minutes(problem.duration(1))).isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Rating 2023/24 # 4.5 # 4.5",
                "Rating (1/6/2024) # 4.5 # 4.5",
                "Rating /10 # 9 # 4.5",
                "rating # ★★★★☆ # 4",
                "rating # ⭐⭐⭐½ # 3.5",
                "rating # 90% # 4.5",
                "rating # 4.5 (1234 reviews) # 4.5",
                "rating # Rated 9 out of 10 # 4.5",
                "rating # 4.5 von 5 Sternen # 4.5"
            })
    void ratings(String header, String cell, double rating) throws IOException {
        assertThat(venue("duration," + header, "60," + cell, NONE).rating(1)).isEqualTo(rating);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "\"lon,lat\" # \"12.5,57.1\"",
                "LngLat # \"[12.5, 57.1]\"",
                "Lat/Long # 57.1 12.5",
                "geom # POINT (12.5 57.1)",
                "WKT # Point Z(12.5 57.1 3)"
            })
    void pairs(String header, String cell) throws IOException {
        assertThat(load("name,rating,duration," + header + "\nHotel,,," + cell + "\n", NONE)
                        .places()
                        .get(0)
                        .position())
                .isEqualTo(new Position(12.5, 57.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Average,4.1,60,0,0", "Gesamt,,300,,", "Keskiarvo,3.88,67.5,0.02,0.02"})
    void aClosingRowThatSumsUpIsNoPlace(String row) throws IOException {
        assertThat(load(
                                "name,rating,duration,lat,lon\nHotel,,,0,0\nA,4,60,0.01,0.04\nB,5,90,0.02,0.03\nC,3,30,0.03,0.02\nD,3.5,90,0.04,0.01\n"
                                        + row,
                                NONE)
                        .problem()
                        .venues())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "t.csv # 0,6,7,8/6,0,9,10/7,9,0,11/8,10,11,0",
                "t.txt # 0.0e+00 6.0e+00 7 8/6 0 9 10/7 9 0 11/8 10 11 0",
                "t.json # [[0,6,7,8],[6,0,9,10],[7,9,0,11],[8,10,11,0]]",
                "t.json # {\"code\":\"Ok\",\"durations\":[[0,360,420,null],[360,0,540,600],[420,540,0,660],[480,600,660,0]]}",
                "t.csv # Distance (metres),0,1,2,3/0,0,2000 m,1,1/1,2 km,0,3000 m,1/2,1,3000,0,1/3,1,1,1,0",
                "distances_km.csv # ,0,1,2,3/0,0,2,1,1/1,2,0,3,1/2,1,3,0,1/3,1,1,1,0",
                "t.csv # ,0,1,2,3/0,0,2 km,1 km,1 km/1,2 km,0,3000 m,1 km/2,1 km,3 km,0,1 km/3,1 km,1 km,1 km,0"
            })
    void matrices(String name, String matrix) throws IOException {
        Problem problem = commutes(name, matrix, NONE);
        assertThat(Stream.of(problem.commute(0, 1), problem.commute(1, 2)).map(problem::minutes))
                .containsExactly(6.0, 9.0);
    }

    /** Follows the advice in each error: the option must be named there, and must then work. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                ",0,1,2,3/0,0,6,7,8/1,0,0,9,10/2,0,0,0,11/3,0,0,0,0 # missing-links reverse # 9",
                ",0,1,2,3/0,0,6,7,8/1,6,0,9,10/2,7,0,0,11/3,8,10,11,0 # missing-links free # 0",
                ",0,1,2,3/0,0,360,420,480/1,360,0,540,600/2,420,540,0,660/3,480,600,660,0 # commute-unit seconds # 9",
                ",0,1,2,3/0,0,1 m,1 m,1 m/1,1 m,0,3000 m,1 m/2,1 m,3000 m,0,1 m/3,1 m,1 m,1 m,0 # commute-unit minutes # 3000"
            })
    void aDoubtfulMatrixIsRefusedWithAdviceThatWorks(String matrix, String advice, double minutes) throws IOException {
        assertThatThrownBy(() -> commutes("t.csv", matrix, NONE)).hasMessageContaining("--" + advice);
        Problem problem = commutes("t.csv", matrix, NONE.with(advice.split(" ", -1)[0], advice.split(" ", -1)[1]));
        assertThat(problem.minutes(problem.commute(2, 1))).isEqualTo(minutes);
    }

    @Test
    void visitsOfTwoMinutesNeedAUnitAndALateHeaderIsToldTheLimit() throws IOException {
        assertThatThrownBy(() -> venue("rating,duration", "4,2", NONE)).hasMessageContaining("--duration-unit hours");
        assertThat(venue("rating,duration", "4,2", NONE.with("duration-unit", "hours"))
                        .duration(1))
                .isEqualTo(120);
        assertThatThrownBy(() -> load("title\n".repeat(100) + PLACES, NONE)).hasMessageContaining("first 100 rows");
        assertThat(venue(
                                "note",
                                "",
                                NONE.with("default-rating", "4")
                                        .with("default-duration", "60")
                                        .with("return", "Yes"))
                        .returns())
                .isTrue();
    }

    @Test
    void hoursForSomeWeekdaysOnlyAreAClearError() {
        assertThatThrownBy(() ->
                        venue("rating,duration,Weekday Hours", "4,60,9 AM - 5 PM", NONE.with("date", "2027-05-31")))
                .hasMessageContaining("no column of hours for Saturday");
    }

    @Test
    void aWorkbooksTimesAndPercentagesAreAsShown() throws IOException {
        String book = Forms.workbook(
                        folder.resolve("w.xlsx"),
                        List.of(
                                List.of("name", "rating", "duration", "open", "close", "lat", "lon"),
                                List.of("Hotel", "", "", "", "", "0", "0"),
                                List.of("A", "0.9@2", "0.0625@1", "0.5@1", "0.625@1", "0", "0.01"),
                                List.of("B", "4", "1.5@3", "", "", "0", "0.01")))
                .toString();
        assertThatThrownBy(() -> Datasets.load(book)).hasMessageContaining("--sheet");
        Problem problem = Datasets.load(book, NONE.with("sheet", "places")).problem();
        assertThat(List.of(problem.rating(1), problem.duration(1), problem.duration(2), problem.periods(0, 1)))
                .isEqualTo(List.of(4.5, 90L, 90L, List.of(new Period(180, 360))));
    }

    @Test
    void whatIsPastALimitIsToldSo() throws IOException {
        Path bomb = Forms.workbook(folder.resolve("w.xlsx"), List.of(List.of("x".repeat(2 << 20))));
        assertThat(List.of(bomb, file("deep.json", "[{\"a\":".repeat(5000))))
                .allSatisfy(path -> assertThatThrownBy(() -> Datasets.load(path.toString()))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("limit of"));
    }

    @Test
    void anAreaCountsAsItsCentreAndADepotKeepsItsScore() throws IOException {
        assertThat(load(
                                "{\"features\": [{\"type\": \"Feature\", \"properties\": {\"name\": \"Hotel\"}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[0,0],[1,0],[2,0],[3,0],[4,0],[4,2],[0,2],[0,0]]]}}]}",
                                NONE.with("default-rating", "4").with("default-duration", "9"))
                        .places()
                        .get(0)
                        .position())
                .isEqualTo(new Position(2, 1));
        Datasets.save(
                Datasets.load(file(
                                "d.oplib",
                                "DIMENSION : 2\nCOST_LIMIT : 9\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\nNODE_SCORE_SECTION\n1 7\n2 5\nEOF")
                        .toString()),
                folder.resolve("saved"));
        assertThat(Datasets.load(folder.resolve("saved").toString(), NONE.with("objective", "score"))
                        .problem()
                        .evaluate(1)
                        .value())
                .isEqualTo(12);
    }

    @Test
    void randomDatasetsReadBackEqualFromEveryForm() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            List<List<String>> rows = new ArrayList<>(
                    List.of(List.of("id", "name", "rating", "duration", "opening_hours", "latitude", "longitude")));
            for (int id = 0, last = 2 + random.nextInt(12); id <= last; id++) {
                rows.add(List.of(
                        "" + id,
                        id == 0
                                ? "Hotel"
                                : List.of("Café, \"Ü\"", "東京 <&>", "a;b").get(random.nextInt(3)) + id,
                        id == 0 ? "" : "" + (1 + random.nextInt(40)) / 10.0,
                        id == 0 ? "" : "" + (20 + random.nextInt(100)),
                        id == 0 || (id > 1 && random.nextBoolean()) ? "" : (10 + random.nextInt(3)) + ":00-16:30",
                        "" + (57_000 + random.nextInt(50)) / 1000.0,
                        "" + (-12_000 - random.nextInt(50)) / 1000.0));
            }
            Dataset clean = load(Forms.csv(rows, ','), NONE);
            Path saved = folder.resolve("saved" + seed);
            Datasets.save(clean, saved);
            List<List<String>> points = rows.stream()
                    .map(row -> Stream.concat(
                                    row.stream().limit(5),
                                    Stream.of(
                                            row.get(0).equals("id")
                                                    ? "WKT"
                                                    : "POINT (" + row.get(6) + " " + row.get(5) + ")"))
                            .toList())
                    .toList();
            for (Path form : List.of(
                    file("a.csv", "\ufeff" + Forms.csv(rows, ';')),
                    file("b.tsv", Forms.csv(points, '\t')),
                    file("c.json", Forms.json(rows, false)),
                    file("d.geojson", Forms.json(rows, true)),
                    Forms.workbook(folder.resolve("e.xlsx"), rows),
                    saved)) {
                Dataset read = Datasets.load(form.toString(), NONE.with("sheet", "2"));
                assertThat(List.of(read.checksum(), read.places()))
                        .as("%s, seed %d", form, seed)
                        .isEqualTo(List.of(clean.checksum(), clean.places()));
            }
            IntFunction<List<List<String>>> legs = factor -> IntStream.range(0, rows.size() - 1)
                    .mapToObj(from -> IntStream.range(0, rows.size() - 1)
                            .mapToObj(to -> "" + factor * clean.problem().commute(from, to))
                            .toList())
                    .toList();
            for (Path matrix : List.of(
                    file("m.csv", Forms.csv(legs.apply(1), ',')),
                    file("m.json", "{\"durations\": " + legs.apply(60) + "}"),
                    Forms.workbook(folder.resolve("m.xlsx"), legs.apply(1)))) {
                assertThat(load(
                                        Forms.csv(rows, ','),
                                        NONE.with("commute", matrix.toString()).with("commute-sheet", "2"))
                                .checksum())
                        .as("%s, seed %d", matrix, seed)
                        .isEqualTo(clean.checksum());
            }
        }
    }
}
