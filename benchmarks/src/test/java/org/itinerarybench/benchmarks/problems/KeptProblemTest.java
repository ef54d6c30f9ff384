package org.itinerarybench.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptProblemTest {
    @TempDir
    Path folder;

    @Test
    void everyKindOfProblemComesBackExactly() throws IOException {
        DatasetOptions none = DatasetOptions.NONE;
        Path windows = Files.writeString(folder.resolve("windows.txt"), """
                4 1 3 1
                0 200
                0 10.25 10.5 0 0 0 0 0 150
                1 14.75 13.5 9 20 1 1 1 12 15
                2 3.5 19.25 7 30 1 1 1 40 90
                3 21 4.75 5 10 1 1 1 0 60
                """);
        for (String source : List.of("study-9", "toronto-hours", "city-hours-40@3", windows.toString())) {
            comesBack(source, none);
            comesBack(source, none.with("days", "3").with("end", "2").with("objective", "score"));
        }
        comesBack("city-30@2", none.with("return", "true").with("day", "123.456"));
    }

    @Test
    void oneWayLegsGapsAndFineFractionsComeBackWithAnyEnd() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            StringBuilder venues = new StringBuilder("id,name,rating,duration\n0,Inn,,\n");
            StringBuilder legs = new StringBuilder("from,to,minutes\n");
            for (int from = 0; from < 5; from++) {
                venues.append(
                        from == 0
                                ? ""
                                : from + ",V" + from + "," + (1 + 4 * random.nextDouble()) + ","
                                        + (20 + 40 * random.nextDouble()) + "\n");
                for (int to = 0; to < 5; to++) {
                    // Every other trial is symmetric but for a leg that an end of its own hides.
                    double minutes = trial % 2 == 0 ? 1 + 30 * random.nextDouble() : from == 4 && to == 1 ? 9 : 7;
                    boolean gap = from == to || (trial % 2 == 0 && from > 0 && to > 0 && random.nextInt(6) == 0);
                    legs.append(gap ? "" : from + "," + to + "," + minutes + "\n");
                }
            }
            Files.writeString(folder.resolve("venues.csv"), venues);
            Files.writeString(folder.resolve("commute.csv"), legs);
            DatasetOptions options = DatasetOptions.NONE.with("missing-links", "closed");
            comesBack(folder.toString(), trial % 3 == 0 ? options : options.with("end", "4"));
        }
    }

    @Test
    void aLargeProblemIsKeptByItsRuleAndNotAsATable() throws IOException {
        assertThat(comesBack(
                        "city-6000@2", DatasetOptions.NONE.with("speed", "31.5").with("end", "17")))
                .isLessThan(400_000);
        Random random = new Random(2);
        StringBuilder points = new StringBuilder();
        StringBuilder scores = new StringBuilder();
        for (int node = 1; node <= 900; node++) {
            points.append(node + " " + random.nextInt(9000) + ".5 " + random.nextInt(9000) + "\n");
            scores.append(node + " " + (1 + random.nextInt(50)) + "\n");
        }
        for (String weight : List.of("EUC_2D", "ATT")) {
            Path file = Files.writeString(
                    folder.resolve("wide.oplib"),
                    "NAME : wide\nTYPE : OP\nDIMENSION : 900\nCOST_LIMIT : 20000\nEDGE_WEIGHT_TYPE : " + weight
                            + "\nNODE_COORD_SECTION\n" + points + "NODE_SCORE_SECTION\n" + scores
                            + "DEPOT_SECTION\n1\n-1\nEOF\n");
            assertThat(comesBack(file.toString(), DatasetOptions.NONE)).isLessThan(40_000);
        }
    }

    /** Returns the file's size. */
    private long comesBack(String source, DatasetOptions options) throws IOException {
        Dataset read = Datasets.load(source, options);
        Path file = folder.resolve("kept" + KeptProblem.ENDING);
        Files.deleteIfExists(file);
        KeptProblem.write(read, options, read.checksum(), file);
        Dataset kept = KeptProblem.read(file);
        assertThat(kept)
                .usingRecursiveComparison()
                .comparingOnlyFields("name", "departure")
                .isEqualTo(read);
        assertThat(List.of(
                        kept.checksum(),
                        kept.places(),
                        kept.end(),
                        kept.geographic(),
                        kept.warnings(),
                        kept.problem().symmetric()))
                .isEqualTo(List.of(
                        read.checksum(),
                        read.places(),
                        read.end(),
                        read.geographic(),
                        read.warnings(),
                        read.problem().symmetric()));
        if (read.problem().venues() < 100) {
            assertThat(kept.problem())
                    .usingRecursiveComparison()
                    .ignoringFields("commutes.function")
                    .isEqualTo(read.problem());
        }
        return Files.size(file);
    }
}
