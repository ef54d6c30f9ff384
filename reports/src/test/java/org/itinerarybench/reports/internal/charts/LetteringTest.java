package org.itinerarybench.reports.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void longLabelsKeepWhatTellsThemApart() {
        List<String> labels = Stream.of("small", "large")
                .map(size -> "option ".repeat(40) + size + " more".repeat(40))
                .toList();
        assertThat(Lettering.toldApart(labels).get(1)).contains("large").hasSizeLessThan(70);
    }
}
