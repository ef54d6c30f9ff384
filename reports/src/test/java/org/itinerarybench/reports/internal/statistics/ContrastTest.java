package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ContrastTest {
    @Test
    void twoValuesASideCompareMeansAndGiveTheDirection() {
        double[] low = {1, 3};
        double[] high = {6, 10};
        // SciPy: ttest_ind(low, high, equal_var=False).
        assertThat(Contrast.ofMeans(low, high).p()).isCloseTo(0.15796345394903624, within(1e-9));
        assertThat(Contrast.ofMeans(low, high).effect()).isZero();
        assertThat(Contrast.ofMeans(high, low).effect()).isEqualTo(1);
    }

    @Test
    void spreadsAreComparedFromFiveValuesASide() {
        double[] wide = {1, 5, 10, 14, 22};
        // SciPy: ttest_ind of the distances from the medians, which are both 10, with equal_var=False.
        Contrast spreads = Contrast.ofSpreads(wide, new double[] {8, 9, 10, 12, 13});
        assertThat(spreads.p()).isCloseTo(0.10086673968876751, within(1e-9));
        assertThat(spreads.effect()).isEqualTo(1);
        assertThat(Contrast.ofSpreads(wide, new double[] {8, 9, 10, 12})).isEqualTo(Contrast.UNTESTED);
    }
}
