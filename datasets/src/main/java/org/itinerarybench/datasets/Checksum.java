package org.itinerarybench.datasets;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.itinerarybench.solvers.Problem;

/** Digests a problem's content. Result folders store it, so what goes in must never change. */
final class Checksum {
    /** Above this, commutes can only come from positions, so those and a sample of legs stand for all of them. */
    private static final int MAX_PLACES_IN_FULL = 5000;

    private static final int SAMPLED_LEGS = 16;

    static String of(Problem problem, List<Place> places) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        long tick = Double.doubleToLongBits(problem.minutes(1));
        DigestUtils.updateDigest(
                digest, problem.objective() + " " + problem.returns() + " " + problem.day() + " " + tick);
        int count = places.size();
        boolean inFull = count <= MAX_PLACES_IN_FULL;
        ByteBuffer row = ByteBuffer.allocate(Long.BYTES * (count + 4));
        for (int from = 0; from < count; from++) {
            DigestUtils.updateDigest(digest, places.get(from).id() + "\n");
            row.clear().putLong(problem.points(from)).putLong(problem.duration(from));
            for (int step = 0; step < (inFull ? count : SAMPLED_LEGS); step++) {
                row.putInt((int) problem.commute(from, (from + step) % count));
            }
            Position position = places.get(from).position();
            if (!inFull && position != null) {
                row.putDouble(position.x()).putDouble(position.y());
            }
            digest.update(row.flip());
        }
        // A problem that version 1 could hold adds nothing here.
        if (problem.days() > 1 || problem.endsElsewhere()) {
            long[] finalLegs =
                    IntStream.range(0, count).mapToLong(problem::finalLeg).toArray();
            DigestUtils.updateDigest(digest, problem.days() + " days " + Arrays.toString(finalLegs));
        }
        for (int i = 0; problem.hasHours() && i < problem.days() * count; i++) {
            int day = i / count;
            int place = i % count;
            String periods = problem.periods(day, place).stream()
                    .map(period -> period.opens() + "-" + period.closes() + "/"
                            + problem.latestStart(day, place, period.closes()))
                    .collect(joining(",", "", ";"));
            DigestUtils.updateDigest(digest, periods);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
