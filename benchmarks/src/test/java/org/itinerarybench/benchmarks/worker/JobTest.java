package org.itinerarybench.benchmarks.worker;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobTest {
    private static final List<String> PIECES = List.of("", "a", ",", "=", " ", "%", "+", "\n", "é", "option", "C:\\");

    @Test
    void anyJobSurvivesAsOneAsciiWord() {
        Random random = new Random(1);
        Supplier<String> text = () -> random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
        for (int i = 0; i < 500; i++) {
            Map<String, String> parameters = new LinkedHashMap<>();
            Stream.generate(text).limit(random.nextInt(3)).forEach(name -> parameters.put(name, text.get()));
            Job job = new Job(
                    text.get(),
                    Stream.generate(() -> Map.entry(text.get(), text.get()))
                            .limit(random.nextInt(3))
                            .toList(),
                    text.get(),
                    parameters,
                    Stream.generate(text).limit(random.nextInt(3)).toList(),
                    text.get(),
                    random.nextLong(),
                    text.get());
            assertThat(job.encode()).matches("[!-~]+");
            assertThat(Job.decode(job.encode())).isEqualTo(job);
        }
    }
}
