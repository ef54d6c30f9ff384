package org.itinerarybench.benchmarks.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RacingTest {
    @Test
    void itFindsTheTopOfANoisyHillWithinItsRuns() throws IOException {
        List<Dimension> space = List.of(
                new Dimension("size", 1, 1000, true, true, List.of()),
                new Dimension("kind", 0, 0, false, false, List.of("a", "b", "c")));
        Random noise = new Random(1);
        AtomicInteger runs = new AtomicInteger();
        Map<String, String> best = new Racing(
                        space,
                        configuration -> true,
                        (configuration, instance) -> {
                            runs.incrementAndGet();
                            return instance % 7
                                    - Math.abs(Math.log(Integer.parseInt(configuration.get("size")) / 200.0))
                                    + (configuration.get("kind").equals("c") ? 1 : 0)
                                    + 0.3 * noise.nextGaussian();
                        },
                        1,
                        600)
                .best(Map.of("size", "2", "kind", "a"));
        assertThat(best).containsEntry("kind", "c");
        assertThat(Integer.parseInt(best.get("size"))).isBetween(150, 270);
        assertThat(runs.get()).isLessThanOrEqualTo(600);
    }
}
