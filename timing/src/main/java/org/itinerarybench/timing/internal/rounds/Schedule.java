package org.itinerarybench.timing.internal.rounds;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Gives warm forks their turns. Each fork's are spread evenly over the round, in random order among the others', so that
 * whatever the machine does, it does to all of them.
 *
 * <p>Every few turns, those that another process disturbed are taken again until they are clean. So a round waits out a
 * burst of noise. So are those that the JIT held up.
 */
final class Schedule {
    /**
     * A fork's turns between two looks back. With fewer, a cost that comes every so many calls would fall in step with
     * the second tries. With more, the machine's speed would change before them.
     */
    private static final int STRETCH = 10;

    /** Turns are taken again for this long, but at least for the round's own length and at most for eight. */
    private static final double PATIENCE_NANOS = 5e9;

    private static final int MOST_LENGTHS = 8;

    /** Noise has slowed a turn nearly this much. Two turns that are further apart did different work. */
    private static final double SAME_WORK = 2;

    /** Rare code is what the JIT still compiles, so a turn with the JIT in it gives way only to a try that is this close. */
    private static final double SAME_CODE = 1.3;

    private static final int MOST_TRIES_AFTER_JIT = 3;

    private final Queue<Disturbed> disturbed = new ArrayDeque<>();
    private double patience;

    record Due(RoundFork fork, Tally tally, int number, double position) {
        Optional<Turn> take() throws IOException {
            return fork.take(tally.order(number));
        }
    }

    private record Disturbed(Due due, Turn turn, int tries) {}

    private Schedule(double length) {
        this.patience = Math.max(length, Math.min(MOST_LENGTHS * length, PATIENCE_NANOS));
    }

    /** All planned turns, in the order of taking. */
    static List<Due> spread(Map<RoundFork, Tally> tallies, Random random) {
        List<Due> all = new ArrayList<>();
        tallies.forEach((fork, tally) -> IntStream.range(0, tally.turns())
                .forEach(turn -> all.add(new Due(fork, tally, turn, (turn + random.nextDouble()) / tally.turns()))));
        all.sort(Comparator.comparingDouble(Due::position));
        return all;
    }

    /** Fills the tallies of all forks that last. If it {@code mayGiveUp}, it returns false once one has compiled much. */
    static boolean run(Map<RoundFork, Tally> tallies, Random random, boolean mayGiveUp) throws IOException {
        List<Due> all = spread(tallies, random);
        Schedule schedule = new Schedule(
                tallies.values().stream().mapToDouble(Tally::plannedNanos).sum());
        int stretch = STRETCH * tallies.size();
        for (int taken = 1; taken <= all.size(); taken++) {
            Due due = all.get(taken - 1);
            Optional<Turn> turn = due.take();
            turn.ifPresent(own -> schedule.keep(due, own));
            boolean burst =
                    turn.filter(own -> due.tally.isMuch(own.compiling())).isPresent();
            if (burst || taken % stretch == 0 || taken == all.size()) {
                schedule.takeAgain();
                if (mayGiveUp && tallies.values().stream().anyMatch(Tally::compiledMuch)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void keep(Due due, Turn turn) {
        due.tally.keep(due.number, turn);
        if (!turn.clean()) {
            disturbed.add(new Disturbed(due, turn, 0));
        } else if (!due.fork.corrected && !due.fork.benchmark.singleShot()) {
            due.tally.addCompiling(turn.stalls().compiling());
        }
    }

    private void takeAgain() throws IOException {
        for (Disturbed first = disturbed.poll(); first != null; first = disturbed.poll()) {
            Turn again = first.turn.score() > patience ? null : first.due.take().orElse(null);
            if (again == null) {
                continue;
            }
            Tally tally = first.due.tally;
            tally.retaken(first.turn);
            patience -= again.score();
            double ratio = again.own() / again.calls() / (first.turn.own() / first.turn.calls());
            double apart = Math.max(ratio, 1 / ratio);
            // Beginning anew after the JIT's work on a rare cost would leave that cost out.
            if (apart < SAME_WORK) {
                tally.addCompiling(again.compiling() + (first.tries == 0 ? first.turn.compiling() : 0));
            }
            // Long turns are disturbed more often, so a rare cost would get lost if any turn could replace one.
            if (again.clean() && apart < (first.turn.compiled() ? SAME_CODE : SAME_WORK)) {
                tally.keep(first.due.number, again);
            } else if (first.turn.compiled() ? first.tries + 1 < MOST_TRIES_AFTER_JIT : !again.clean()) {
                disturbed.add(new Disturbed(first.due, first.turn, first.tries + 1));
            }
        }
    }
}
