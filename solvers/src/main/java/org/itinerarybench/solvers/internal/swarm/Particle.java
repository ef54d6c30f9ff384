package org.itinerarybench.solvers.internal.swarm;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.itinerarybench.solvers.internal.route.Exponential;

/** A position, a velocity for each venue and a personal best (5.4.1.1). */
final class Particle {
    final Selection position;
    final Selection best;
    final double[] velocity;
    /** The sigmoid of each velocity. Few velocities change in a step, so it pays to keep these. */
    final double[] probability;

    private final double maxVelocity;

    Particle(int venues, double maxVelocity) {
        this.position = new Selection(venues);
        this.best = new Selection(venues);
        this.velocity = new double[venues + 1];
        this.probability = new double[venues + 1];
        this.maxVelocity = maxVelocity;
    }

    void start(int[] venues, int count, double fitness) {
        position.set(venues, count, fitness);
        best.set(venues, count, fitness);
        Arrays.fill(velocity, 0);
        Arrays.fill(probability, 0.5);
    }

    /** Section 5.4.1.4. A venue on which the position agrees with both bests feels no pull. */
    void accelerate(double phi1, double phi2, Selection swarmBest) {
        for (int word = 0; word < position.bits.length; word++) {
            long pulled = (position.bits[word] ^ best.bits[word]) | (position.bits[word] ^ swarmBest.bits[word]);
            for (; pulled != 0; pulled &= pulled - 1) {
                int venue = word * Long.SIZE + Long.numberOfTrailingZeros(pulled);
                int here = position.bit(venue);
                double speed = velocity[venue] + phi1 * (best.bit(venue) - here) + phi2 * (swarmBest.bit(venue) - here);
                velocity[venue] = Math.abs(speed) > maxVelocity ? Math.copySign(maxVelocity, speed) : speed;
                probability[venue] = 1 / (1 + Exponential.of(-velocity[venue]));
            }
        }
    }

    /** Takes each venue whose draw is below its probability. */
    void move(DoubleSupplier draws) {
        for (int word = 0; word < position.bits.length; word++) {
            long bits = 0;
            int end = Math.min(probability.length, (word + 1) * Long.SIZE);
            for (int venue = Math.max(1, word * Long.SIZE); venue < end; venue++) {
                // The sign of the difference, since a branch here is often guessed wrong.
                bits |= (Double.doubleToRawLongBits(draws.getAsDouble() - probability[venue]) >>> 63) << venue;
            }
            position.bits[word] = bits;
        }
    }
}
