package org.itinerarybench.reports.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;

class DigitsTest {
    @Test
    void noValueIsShownAsZeroOrWithMoreDigitsThanItHas() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            double value = (1 + 9 * random.nextDouble()) * Math.pow(10, random.nextInt(400) - 200);
            Entry withInterval = Entry.significant(new Estimate(value, 0.9 * value, 1.1 * value));
            for (String text : List.of(Digits.significant(value, 3), withInterval.text())) {
                assertThat(Double.parseDouble(text) / value).as(text).isBetween(0.99, 1.01);
            }
            assertThat(withInterval.interval() + Digits.fixed(value, random.nextInt(30)))
                    .doesNotContainPattern("\\d{16}");
        }
    }
}
