package org.itinerarybench.reports.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void aLabelLosesNothingAndBreaksOnlyBetweenWordsThatFit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> words = random.ints(1 + random.nextInt(12), 1, 8)
                    .mapToObj(size -> "aB.=".repeat(size))
                    .toList();
            String label = String.join(" ", words);
            double width = Lettering.widest(words.stream()) + random.nextInt(60);
            List<String> lines = Lettering.wrap(label, width);
            assertThat(String.join(" ", lines)).isEqualTo(label);
            assertThat(Lettering.widest(lines.stream())).isLessThanOrEqualTo(width);
        }
    }

    @Test
    void aNameThatNoLineHoldsBreaksAtItsJoints() {
        assertThat(Lettering.wrap("OrderBook.matchLimitOrders", Lettering.width("matchLimitOrders")))
                .containsExactly("OrderBook.", "matchLimitOrders");
    }

    @Test
    void aRowsLongNameStaysWhole() throws IOException {
        String name = "matchLimitOrdersAgainstTheWholeBook";
        Plot plot = Plot.ofRows(Axis.linear("ms", DoubleStream.of(0, 1)), List.of(name + " depth=10"));
        assertThat(new Drawing(List.of(plot), 220).svg()).contains(name + " depth=10");
    }
}
