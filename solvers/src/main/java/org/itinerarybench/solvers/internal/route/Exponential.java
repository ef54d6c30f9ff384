package org.itinerarybench.solvers.internal.route;

import java.util.stream.IntStream;

/** A quick e^x in plain arithmetic, which gives the same bits on every machine. Math.exp does not, and StrictMath is slow. */
public final class Exponential {
    private static final int STEPS = 256;
    private static final double STEP = StrictMath.log(2) / STEPS;
    private static final double[] POWERS =
            IntStream.range(0, STEPS).mapToDouble(i -> StrictMath.exp(i * STEP)).toArray();
    private static final double LIMIT = 700;

    /** Right to 12 digits. Beyond e^700 and e^-700 it stays at those. */
    public static double of(double x) {
        double held = x < -LIMIT ? -LIMIT : x > LIMIT ? LIMIT : x;
        int steps = (int) (held * (1 / STEP));
        double rest = held - steps * STEP;
        double twos = Double.longBitsToDouble((long) ((steps >> 8) + Double.MAX_EXPONENT) << 52);
        return twos
                * POWERS[steps & (STEPS - 1)]
                * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24)))));
    }
}
