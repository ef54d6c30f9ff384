package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles are drawn from methods whose true times are known, as a sampling recorder would see them. */
class ExplanationTest {
    private final Random random = new Random(5);

    /** So many milliseconds of a fork that runs at its own speed. {@code times} are for one call. */
    private ForkProfile profile(double[] times, int millis, double speed) {
        double call = Arrays.stream(times).sum();
        Map<String, Double> samples = new HashMap<>();
        for (int i = 0; i < millis; i++) {
            int method = 0;
            for (double left = random.nextDouble() * call - times[0]; left > 0; left -= times[method]) {
                method++;
            }
            samples.merge("m" + method, 1.0, Double::sum);
        }
        return new ForkProfile(samples, Map.of(), Map.of(), speed * millis / call, millis, 0);
    }

    private Explanation explain(double[] old, double[] now, int millis) {
        double[] speeds = random.doubles(4, 0.7, 1.3).toArray();
        Function<double[], List<ForkProfile>> side = times -> Arrays.stream(speeds)
                .mapToObj(speed -> profile(times, millis, speed))
                .toList();
        return Explanation.ofTime(
                found(Arrays.stream(old).sum(), Arrays.stream(now).sum()), side.apply(old), side.apply(now));
    }

    private static Comparison found(double old, double now) {
        return new Comparison(
                new Aspect(new Factors.Named("cart"), Measure.TIME),
                Verdict.REGRESSED,
                Estimate.bare(now / old),
                old,
                now,
                "ms/op",
                0.05,
                "");
    }

    @ParameterizedTest
    @CsvSource({"1000, 200", "100, 100", "5, 0"})
    void theGuiltyMethodComesFirstOrNoneDoes(int millis, int leastNamed) {
        int named = 0;
        int wrong = 0;
        for (int trial = 0; trial < 200; trial++) {
            double[] old = random.doubles(2 + random.nextInt(20))
                    .map(share -> share * share)
                    .toArray();
            double[] now = old.clone();
            int guilty = random.nextInt(old.length);
            now[guilty] += 0.1 * Arrays.stream(old).sum();
            Explanation explanation = explain(old, now, millis);
            if (explanation.rises().isEmpty()) {
                assertThat(explanation.note()).startsWith("Too few samples");
            } else if (explanation.rises().get(0).where().equals("m" + guilty)) {
                named++;
            } else {
                wrong++;
            }
        }
        assertThat(named).isGreaterThanOrEqualTo(leastNamed);
        assertThat(wrong).isLessThanOrEqualTo(4);
    }

    @Test
    void aProfileThatDoesNotShowTheRegressionExplainsNothing() {
        List<ForkProfile> same = Stream.generate(() -> profile(new double[] {1, 2}, 1000, 1))
                .limit(4)
                .toList();
        assertThat(Explanation.ofTime(found(3, 4), same, same))
                .matches(found -> found.rises().isEmpty() && found.note().contains("would not explain"));
    }

    @Test
    void everyFormatHasTheMethodsAsText() throws IOException {
        Comparison row = found(3, 4).explained(new Explanation(List.of(new Explanation.Rise("Cart.<init>", 1, 2)), ""));
        OutcomeFormats formats = new OutcomeFormats(
                new Outcome("a", "b", List.of(row), List.of(), false), false, OutcomeFormats.Blame.NONE);
        assertThat(formats.as("text")).contains("Cart.<init>  1.000 ms/op  2.000 ms/op");
        assertThat(List.of(formats.as("markdown"), formats.as("junit")))
                .allMatch(text -> text.contains("Cart.&lt;init&gt;"));
        assertThat(Json.MAPPER.readTree(formats.as("json")).at("/comparisons/0/methods/0"))
                .hasToString("{\"method\":\"Cart.<init>\",\"old\":1.0,\"new\":2.0}");
    }

    @Test
    void sitesShareTheBytesThatTheGateCounted() {
        Function<Map<String, Double>, List<ForkProfile>> side =
                sites -> List.of(new ForkProfile(Map.of(), Map.of(), sites, 1, 1, 0));
        assertThat(Explanation.ofAllocation(
                                found(100, 400), side.apply(Map.of("a", 7.0)), side.apply(Map.of("a", 10.0, "b", 30.0)))
                        .rises())
                .containsExactly(new Explanation.Rise("b", 0, 300));
    }
}
