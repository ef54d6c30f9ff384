package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;

/** Random designs with holes, against a plain recomputation. */
class ProjectionTest {
    static final Result.Quantity GAP = new Result.Quantity("gap", "Gap", "%", -1, false);
    static final Result.Quantity TIME = new Result.Quantity("runtime", "Runtime", "ms", -1, true);

    /** Up to three values of each factor. One result in twelve is missing, and one in thirty has no value. */
    static Results design(Random random, Result.Quantity kind) {
        List<Map<String, String>> cells = List.of(Map.of());
        for (String factor : List.of("solver", "accepts", "cooling", "machine", "dataset")) {
            List<Map<String, String>> more = new ArrayList<>();
            for (int value = random.nextInt(3); value >= 0; value--) {
                for (Map<String, String> cell : cells) {
                    more.add(new LinkedHashMap<>(cell));
                    more.get(more.size() - 1)
                            .put(factor, (List.of("accepts", "cooling").contains(factor) ? "" : "v") + value);
                }
            }
            cells = more;
        }
        return new Results(cells.stream()
                .filter(unused -> random.nextInt(12) > 0)
                .map(cell -> new Result(
                        cell,
                        kind,
                        Estimate.bare(random.nextInt(30) == 0 ? Double.NaN : 1 + 9 * random.nextDouble()),
                        Result.Basis.RUNS,
                        List.of(),
                        null,
                        Timing.NONE))
                .toList());
    }

    @Test
    void everyValueIsAPlainMeanOverTheSameDatasetsAndNothingIsLostInSilence() {
        Random random = new Random(33);
        int means = 0;
        for (int trial = 0; trial < 400; trial++) {
            Result.Quantity kind = random.nextBoolean() ? GAP : TIME;
            Results results = design(random, kind);
            List<String> factors = new ArrayList<>(List.of("solver", "accepts", "cooling", "machine", "dataset", ""));
            Collections.shuffle(factors, random);
            Projection view = Projection.of(
                    results,
                    factors.get(0),
                    Projection.join(factors.subList(1, 2), List.of()),
                    Projection.join(factors.subList(2, 3), List.of()),
                    Projection.DATASET);
            List<Result> named =
                    view.leftOut().values().stream().flatMap(List::stream).toList();
            List<Result> seen = new ArrayList<>(named);
            for (Point point : view.points()) {
                List<Result> alike = results.all().stream()
                        .filter(one -> !named.contains(one)
                                && view.placed().stream()
                                        .allMatch(factor -> one.get(factor)
                                                .equals(point.first().get(factor))))
                        .toList();
                DoubleStream values =
                        alike.stream().mapToDouble(one -> one.estimate().value());
                double mean = kind.geometric()
                        ? Math.exp(values.map(Math::log).average().orElseThrow())
                        : values.average().orElseThrow();
                assertThat(point.value()).isCloseTo(mean, withinPercentage(1e-9));
                assertThat(new Results(alike).varying()).isSubsetOf("dataset");
                seen.addAll(point.members().all());
                means += alike.size() > 1 ? 1 : 0;
            }
            assertThat(seen).containsExactlyInAnyOrderElementsOf(results.all());
            assertThat(Lists.keys(view.points(), point -> List.of(point.panel(), point.line(), point.x())))
                    .hasSameSizeAs(view.points());
            for (List<Point> panel : Lists.groups(view.points(), Point::panel).values()) {
                if (!view.placed().contains("dataset")) {
                    assertThat(Lists.keys(
                                    panel, point -> Set.copyOf(point.members().values("dataset"))))
                            .hasSize(1);
                }
            }
        }
        assertThat(means).isGreaterThan(300);
    }

    @Test
    void aMeanOverDatasetsHasThemAsItsUnit() {
        List<Result> all = Stream.of(1.0, 2.0, 6.0)
                .map(time -> new Result(
                        Map.of("dataset", "d" + time),
                        TIME,
                        Estimate.bare(time),
                        Result.Basis.FORKS,
                        List.of(time),
                        null,
                        Timing.NONE))
                .toList();
        Point point = Projection.of(new Results(all), "", List.of(), List.of(), Projection.DATASET)
                .points()
                .get(0);
        // 12^(1/3) x exp(4.303 x sd(log) / sqrt(3))
        assertThat(point.estimate().high()).isCloseTo(21.6, withinPercentage(0.1));
    }
}
