package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;

class RatiosTest {
    @Test
    void everyRatioIsOverTheBestAtTheSamePlace() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            Results results =
                    ProjectionTest.design(random, random.nextBoolean() ? ProjectionTest.GAP : ProjectionTest.TIME);
            Projection view = Projection.of(results, "accepts", List.of("solver"), List.of(), Projection.DATASET);
            List<Point> ratios = view.against("", Point::over).points();
            for (int i = 0; i < ratios.size(); i++) {
                Point own = view.points().get(i);
                double best = view.points().stream()
                        .filter(other -> other.panel().equals(own.panel()) && other.x() == own.x())
                        .mapToDouble(Point::value)
                        .min()
                        .orElseThrow();
                assertThat(ratios.get(i).value()).isCloseTo(own.value() / best, withinPercentage(1e-9));
            }
        }
    }

    @Test
    void theSameDatasetsArePaired() {
        List<Result> all = new ArrayList<>();
        for (double time : List.of(1.0, 30.0, 900.0)) {
            Map.of("a", time, "b", 2 * time)
                    .forEach((solver, own) -> all.add(new Result(
                            Map.of("solver", solver, "dataset", "d" + time),
                            ProjectionTest.TIME,
                            Estimate.bare(own),
                            Result.Basis.FORKS,
                            List.of(own),
                            null,
                            Timing.NONE)));
        }
        Projection view = Projection.of(new Results(all), "", List.of("solver"), List.of(), Projection.DATASET);
        Point twice = view.against("a", Point::over).points().stream()
                .filter(point -> point.line().equals("b"))
                .findFirst()
                .orElseThrow();
        assertThat(twice.estimate().high()).isCloseTo(2, withinPercentage(1e-6));
    }
}
