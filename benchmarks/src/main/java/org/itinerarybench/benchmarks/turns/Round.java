package org.itinerarybench.benchmarks.turns;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Turn;
import org.itinerarybench.timing.internal.system.Affinity;
import org.jspecify.annotations.Nullable;

/**
 * Fresh JVMs that warm up together, and then take short turns in random order on one core. Whatever the machine does,
 * it does to all of them. One turn of each is a sweep.
 */
public final class Round implements AutoCloseable {
    private static final double TURN_NANOS = 5e6;

    /** A sweep is contended if the scheduler took more than this share of it. */
    private static final double CONTENDED = 0.03;

    /** A round waits for the core to come free, for this long or its own length, but eight lengths at most. */
    private static final double PATIENCE_NANOS = 5e9;

    private final List<Player> players = new ArrayList<>();
    private final Random random = new Random();

    /** What became of a seat: its score, or why it has none. {@code versions} are JMH's, Java's, and the JVM's name and version. */
    public record Result(Tally.@Nullable Score score, WorkerProcess.@Nullable Lost failure, List<String> versions) {}

    /** Starts the JVMs, and warms each up for at least so many nanoseconds of its own. */
    public Round(List<Seat> seats, double warmNanos, Consumer<String> echo) throws IOException {
        try {
            int warmFrom = random.nextInt(1 << 30);
            for (Seat seat : seats) {
                players.add(new Player(seat, warmFrom, echo));
            }
            players.forEach(Player::awaitStart);
            for (List<Player> cold = cold(warmNanos); !cold.isEmpty(); cold = cold(warmNanos)) {
                cold.forEach(Player::startWarming);
                cold.forEach(player -> player.finishWarming(seats.size()));
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The first seat whose solver has worked on more than one thread so far. One core would misrepresent it. */
    public OptionalInt multiThreaded() {
        return IntStream.range(0, players.size())
                .filter(seat -> players.get(seat).hasHelpers())
                .findFirst();
    }

    /** Holds all JVMs to one core, and tells whether that worked. */
    public boolean pin() {
        return Affinity.pin(alive().stream().map(Player::pid).toList());
    }

    /**
     * Sweeps until the JVMs have had {@code nanos} each on average, and each has solved all its seeds.
     *
     * @param number the round's, from 1, which picks the sample of seeds where runs are slow
     * @param pinned without it, a wait for a core may be the solver's own doing, so JMH's scores stand as they are
     */
    public List<Result> measure(int number, double nanos, int iterations, boolean pinned) {
        Map<Player, Tally> tallies = new HashMap<>();
        alive().forEach(player -> tallies.put(player, player.tally(TURN_NANOS, number)));
        double wanted = nanos * tallies.size();
        double limit = wanted + Math.min(8 * wanted, Math.max(wanted, PATIENCE_NANOS));
        // Beside a cell with long runs there are few sweeps, so the quick ones take several turns in each.
        double sweeps = Math.max(
                tallies.values().stream().mapToInt(Tally::batches).max().orElse(1),
                wanted
                        / tallies.keySet().stream()
                                .mapToDouble(player -> player.turnNanos(TURN_NANOS))
                                .sum());
        ToIntFunction<Player> turnsEach = player -> (int) Math.max(1, nanos / sweeps / player.turnNanos(TURN_NANOS));
        double all = 0;
        double calm = 0;
        while (!tallies.isEmpty()
                && (!tallies.values().stream().allMatch(Tally::hasEverySeed)
                        || all < wanted
                        || (calm < wanted / 2 && all < limit))) {
            List<Map.Entry<Player, Turn>> turns = sweep(tallies, turnsEach);
            double took =
                    turns.stream().mapToDouble(turn -> turn.getValue().score()).sum();
            double lost = turns.stream()
                    .map(Map.Entry::getValue)
                    .filter(turn -> turn.compiling() == 0)
                    .mapToDouble(turn -> turn.score() - turn.own())
                    .sum();
            boolean contended = pinned && lost > CONTENDED * took;
            turns.forEach(turn -> requireNonNull(tallies.get(turn.getKey()))
                    .add(
                            turn.getValue(),
                            pinned ? turn.getValue().own() : turn.getValue().score(),
                            contended));
            tallies.keySet().removeIf(player -> player.failure() != null);
            all += took;
            calm += contended ? 0 : took;
        }
        boolean calmEnough = calm >= wanted / 4;
        return players.stream()
                .map(player -> new Result(
                        Optional.ofNullable(tallies.get(player))
                                .map(tally -> tally.score(iterations, calmEnough))
                                .orElse(null),
                        player.failure(),
                        player.versions()))
                .toList();
    }

    @Override
    public void close() {
        players.forEach(Player::close);
    }

    /** A player's turns follow each other, so that only the first finds its caches cold. */
    private List<Map.Entry<Player, Turn>> sweep(Map<Player, Tally> tallies, ToIntFunction<Player> turnsEach) {
        List<Player> order = new ArrayList<>(tallies.keySet());
        Collections.shuffle(order, random);
        List<Map.Entry<Player, Turn>> turns = new ArrayList<>();
        for (Player player : order) {
            for (int ahead = 0; ahead < turnsEach.applyAsInt(player); ahead++) {
                player.take(requireNonNull(tallies.get(player)).next(ahead))
                        .ifPresent(turn -> turns.add(Map.entry(player, turn)));
            }
        }
        return turns;
    }

    private List<Player> cold(double nanos) {
        return players.stream().filter(player -> player.cold(nanos)).toList();
    }

    private List<Player> alive() {
        return players.stream().filter(player -> player.failure() == null).toList();
    }
}
