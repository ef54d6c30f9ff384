package org.itinerarybench.solvers.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleTest {
    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static int[] venues(String text) {
        return Arrays.stream(numbers(text)).mapToInt(number -> (int) number).toArray();
    }

    /** Tables 15 and 17 to 20, a particle to a row. */
    @ParameterizedTest
    @CsvSource({
        "1 2, .958, .830, -.83 -.83 .83 0 0 0 0 .83 0, .304 .304 .696 .5 .5 .5 .5 .696 .5, .477 .724 .875 .654 .088 .089 .853 .925 .528, 5 6",
        "3 8, 1.347, 1.517, 0 0 0 0 0 0 0 0 0, .5 .5 .5 .5 .5 .5 .5 .5 .5, .673 .530 .438 .785 .218 .763 .838 .749 .590, 3 5",
        "2 5, 1.320, 1.649, 0 -1.649 1.649 0 -1.649 0 0 1.649 0, .5 .161 .839 .5 .161 .5 .5 .839 .5, .534 .086 .301 .763 .653 .754 .809 .974 .763, 2 3",
        "1 7, .757, .678, -.678 0 .678 0 0 0 -.678 .678 0, .337 .5 .663 .5 .5 .5 .337 .663 .5, .218 .697 .875 .854 .116 .941 .678 .742 .965, 1 5"
    })
    void workedFirstIteration(
            String start, double phi1, double phi2, String velocities, String sigmoids, String draws, String moved) {
        Selection swarmBest = new Selection(9);
        swarmBest.set(new int[] {3, 8}, 2, 2.405);
        Particle particle = new Particle(9, Double.POSITIVE_INFINITY);
        particle.start(venues(start), 2, 0);

        particle.accelerate(phi1, phi2, swarmBest);
        particle.move(Arrays.stream(numbers(draws)).iterator()::nextDouble);

        assertThat(Arrays.copyOfRange(particle.velocity, 1, 10)).containsExactly(numbers(velocities), within(5e-4));
        assertThat(Arrays.copyOfRange(particle.probability, 1, 10)).containsExactly(numbers(sigmoids), within(5e-4));
        int[] chosen = new int[9];
        assertThat(Arrays.copyOf(chosen, particle.position.list(chosen))).isEqualTo(venues(moved));
    }

    @Test
    void theClampLimitsVelocityBothWays() {
        Selection swarmBest = new Selection(70);
        swarmBest.set(new int[] {70}, 1, 1);
        Particle particle = new Particle(70, 0.5);
        particle.start(new int[] {64}, 1, 0);
        particle.accelerate(2, 2, swarmBest);
        assertThat(List.of(particle.velocity[64], particle.velocity[70])).containsExactly(-0.5, 0.5);
    }
}
