package org.itinerarybench.benchmarks.worker;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;

/**
 * A problem as bare numbers. A fork reads it in a hundredth of the time that compiling the dataset's readers would take.
 * It holds only what the first release's builder knew, since a gate's older build must read it too.
 */
public final class ProblemFile {
    /** Beyond this, a table of commutes is slower to read than most sources. */
    private static final int MAX_VENUES = 500;

    /** The file's content, if reading it gives exactly this problem. */
    public static Optional<byte[]> of(Problem problem) {
        if (problem.venues() > MAX_VENUES || problem.days() > 1 || problem.hasHours() || problem.endsElsewhere()) {
            return Optional.empty();
        }
        byte[] bytes = numbers(problem);
        Problem copy = problem(bytes);
        boolean alike = copy.minutes(1) == problem.minutes(1) && copy.symmetric() == problem.symmetric();
        return alike && Arrays.equals(numbers(copy), bytes) ? Optional.of(bytes) : Optional.empty();
    }

    private static byte[] numbers(Problem problem) {
        int places = problem.venues() + 1;
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (4 + places * (2 + places)));
        bytes.putDouble(places).putDouble(problem.minutes(problem.day()));
        bytes.putDouble(problem.returns() ? 1 : 0).putDouble(problem.objective() == Objective.SCORE ? 1 : 0);
        for (int from = 0; from < places; from++) {
            bytes.putDouble(problem.rating(from)).putDouble(problem.minutes(problem.duration(from)));
            for (int to = 0; to < places; to++) {
                long ticks = problem.commute(from, to);
                bytes.putDouble(ticks == Problem.NO_LINK ? Double.POSITIVE_INFINITY : problem.minutes(ticks));
            }
        }
        return bytes.array();
    }

    static Problem problem(byte[] bytes) {
        DoubleBuffer numbers = ByteBuffer.wrap(bytes).asDoubleBuffer();
        int places = (int) numbers.get();
        Problem.Builder builder = Problem.builder()
                .day(numbers.get())
                .returns(numbers.get() == 1)
                .objective(numbers.get() == 1 ? Objective.SCORE : Objective.FITNESS);
        double[][] commutes = new double[places][places];
        for (int from = 0; from < places; from++) {
            double rating = numbers.get();
            double minutes = numbers.get();
            if (from == 0) {
                builder.startScore(rating);
            } else {
                builder.venue(rating, minutes);
            }
            numbers.get(commutes[from]);
        }
        return builder.commutes(commutes).build();
    }
}
