package org.itinerarybench.benchmarks.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;

class ProblemFileTest {
    @Test
    void aProblemComesBackExactlyOrGetsNoFile() {
        Random random = new Random(1);
        int written = 0;
        for (int trial = 0; trial < 300; trial++) {
            double grain = new double[] {1, 0.5, 1 / 3.0, 1e-7}[random.nextInt(4)];
            int venues = 1 + random.nextInt(12);
            Problem.Builder builder = Problem.builder()
                    .day(30 + grain * random.nextInt(500))
                    .returns(random.nextBoolean())
                    .objective(random.nextBoolean() ? Objective.SCORE : Objective.FITNESS)
                    .startScore(random.nextInt(3));
            if (random.nextInt(5) == 0) {
                builder.resolution(7);
            }
            IntStream.range(0, venues)
                    .forEach(unused -> builder.venue(5 * random.nextDouble(), grain * random.nextInt(99)));
            double[][] minutes = new double[venues + 1][venues + 1];
            for (double[] row : minutes) {
                Arrays.setAll(
                        row, unused -> random.nextInt(9) == 0 ? Double.POSITIVE_INFINITY : grain * random.nextInt(40));
            }
            Problem problem = builder.commutes(minutes).build();
            Problem copy = ProblemFile.of(problem).map(ProblemFile::problem).orElse(null);
            if (copy != null) {
                written++;
                assertThat(copy)
                        .usingRecursiveComparison()
                        .ignoringFields("commutes.function")
                        .isEqualTo(problem);
            }
        }
        assertThat(written).isBetween(200, 299);
    }

    @Test
    void theDefaultDatasetsHaveFilesAndWhatAFileCannotHoldHasNone() {
        assertThat(Stream.of("study-9", "toronto-75", "city-500"))
                .allMatch(name -> ProblemFile.of(Datasets.load(name).problem()).isPresent());
        assertThat(Stream.of(
                        Datasets.load("toronto-hours", DatasetOptions.NONE.with("days", "1")),
                        Datasets.load("study-9", DatasetOptions.NONE.with("days", "2")),
                        Datasets.load("study-9", DatasetOptions.NONE.with("end", "3")),
                        Datasets.load("city-501")))
                .allMatch(dataset -> ProblemFile.of(dataset.problem()).isEmpty());
    }
}
