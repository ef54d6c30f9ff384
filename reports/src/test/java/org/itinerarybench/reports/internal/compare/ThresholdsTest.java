package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.itinerarybench.formats.internal.results.Factors;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
    @Test
    void theLastMatchingPatternWinsOverEarlierOnesAndTheGeneralShare() {
        Thresholds thresholds = new Thresholds(List.of("aco*=10%", "city-200=20%", "2.5%"));
        assertThat(thresholds.of(new Factors.Named("aco on city-200"))).isEqualTo(0.2);
        assertThat(thresholds.of(new Factors.Named("aco on study-9"))).isEqualTo(0.1);
        assertThat(thresholds.of(new Factors.Named("ts on study-9"))).isEqualTo(0.025);
    }

    @Test
    void aRepeatedPatternCountsWhereItWasGivenLast() {
        assertThat(new Thresholds(List.of("aco*=1%", "city-200=2%", "aco*=3%"))
                        .of(new Factors.Named("aco on city-200")))
                .isEqualTo(0.03);
    }
}
