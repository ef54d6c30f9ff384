package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DifferenceTest {
    @Test
    void unpairedSamplesGetWelchsDegrees() {
        // Both means have a variance of 1, so there are (1 + 1)^2 / (1/1 + 1/2) degrees.
        assertThat(Difference.unpaired(new double[] {0, 2}, new double[] {3, 3, 6}))
                .isEqualTo(new Difference(3, Math.sqrt(2), 4 / 1.5));
    }

    @Test
    void constantSamplesDifferForCertainOrNotAtAll() {
        Difference apart = Difference.unpaired(new double[] {1, 1}, new double[] {4, 4, 4});
        assertThat(apart).isEqualTo(new Difference(3, 0, 3));
        assertThat(apart.p()).isZero();
        assertThat(Difference.paired(new double[] {0, 0}).p()).isEqualTo(1);
    }

    @Test
    void pairsHaveOneDegreeLessThanTheirCount() {
        assertThat(Difference.paired(new double[] {0, 0, 3})).isEqualTo(new Difference(1, 1, 2));
    }

    @Test
    void oneValueProvesNothing() {
        Difference single = Difference.paired(new double[] {5});
        assertThat(single.p()).isEqualTo(1);
        assertThat(single.interval(0.05)).isEqualTo(Estimate.bare(5));
    }
}
