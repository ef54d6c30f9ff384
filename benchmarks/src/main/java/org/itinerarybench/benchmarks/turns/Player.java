package org.itinerarybench.benchmarks.turns;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Reply;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.benchmarks.worker.Turn;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.timing.internal.system.SystemThreads;
import org.jspecify.annotations.Nullable;

/** The JVM in one seat. Once it has failed it ignores all requests, so that the round goes on without it. */
final class Player implements AutoCloseable {
    private static final Duration STARTING = Duration.ofMinutes(10);
    private static final double WARM_TURN_NANOS = 40e6;

    /** The warm-up goes on until the JIT has been all but idle for this long, or for three times its planned length. */
    private static final double QUIET_NANOS = 100e6;

    private static final double QUIET_COMPILING_NANOS = 3e6;

    /** HotSpot's threads and JMH's, which solves. Linux cuts their names to 15 characters. */
    private static final String OWN_THREADS =
            "java|VM .*|C[12] Compiler.*|JVMCI.*|Sweeper.*|Service Thread|Monitor Defl.*|Reference Hand.*|Notification.*|org.itinerary.*|"
                    + WorkerMain.LISTENER;

    /** A process's CPU time comes in steps of 10 ms, for user and system each. */
    private static final double CPU_CLOCK_ERROR = 30e6;

    private static final double HELPERS_SHARE = 0.05;

    private final Seat seat;
    private final WorkerProcess worker;
    private WorkerProcess.@Nullable Lost failure;
    private List<String> versions = List.of();
    private double othersAtStart;
    private double solving;

    private int warmFrom;
    private int warmRuns;
    private double runNanos = Double.NaN;
    private double warmed;
    private double quiet;
    private double compiledSinceQuiet;

    /** {@code warmFrom} is the run that the warm-up starts with. It shapes the JIT's profile. */
    Player(Seat seat, int warmFrom, Consumer<String> echo) throws IOException {
        this.seat = seat;
        this.warmFrom = warmFrom % seat.pool();
        this.worker = new WorkerProcess(seat.command(), echo);
        worker.send(Request.JOB, seat.job().encode());
        worker.send(Request.JMH, seat.pool());
        // An empty turn, in which JMH sets the benchmark up.
        worker.send(Request.TURN, 0, 0, 0);
    }

    void awaitStart() {
        hear(STARTING);
        versions = hear(STARTING)
                .map(reply -> reply.words().stream().map(Wire::text).toList())
                .orElse(List.of());
        hear(STARTING);
        othersAtStart = helpersCpu();
    }

    /** Whether it needs more than it has had of a warm-up of so many nanoseconds of its own. */
    boolean cold(double nanos) {
        return failure == null
                && (Double.isNaN(runNanos) || warmed < nanos || (quiet < QUIET_NANOS && warmed < 3 * nanos));
    }

    void startWarming() {
        warmRuns = Double.isNaN(runNanos) ? 1 : (int) Math.max(1, WARM_TURN_NANOS / runNanos);
        int passes = Math.max(1, warmRuns / seat.pool());
        int count = Math.min(seat.pool(), warmRuns);
        warmRuns = count * passes;
        worker.send(Request.TURN, warmFrom, count, passes);
        warmFrom = (warmFrom + count) % seat.pool();
    }

    /** All {@code players} warm up at once, so a run may take that many times as long. */
    void finishWarming(int players) {
        hearTurn(players).ifPresent(turn -> {
            runNanos = Double.isNaN(runNanos) ? turn.own() / warmRuns : (runNanos + 2 * turn.own() / warmRuns) / 3;
            warmed += turn.own() + Math.min(turn.compiling(), Math.max(0, turn.score() - turn.waited() - turn.own()));
            quiet += turn.own();
            compiledSinceQuiet += turn.compiling();
            if (compiledSinceQuiet > QUIET_COMPILING_NANOS) {
                quiet = 0;
                compiledSinceQuiet = 0;
            }
        });
    }

    /** An empty tally whose turns take about so many nanoseconds. */
    Tally tally(double turnNanos, int round) {
        return new Tally(SeedSample.of(seat.pool(), runNanos, seat.passNanos(), round), turnNanos / runNanos);
    }

    /** How long its turns take, if they are meant to take so long. */
    double turnNanos(double planned) {
        return Math.max(planned, runNanos);
    }

    Optional<Turn> take(Tally.Batch batch) {
        worker.send(Request.TURN, batch.first(), batch.count(), batch.passes());
        return hearTurn(1);
    }

    /** Whether threads other than the solver's own and the JVM's have done a real part of the work. */
    boolean hasHelpers() {
        return failure == null
                && SystemThreads.counted()
                && helpersCpu() - othersAtStart > HELPERS_SHARE * solving + CPU_CLOCK_ERROR;
    }

    WorkerProcess.@Nullable Lost failure() {
        return failure;
    }

    /** JMH's version, then Java's, then the JVM's name and version. */
    List<String> versions() {
        return versions;
    }

    long pid() {
        return worker.pid();
    }

    @Override
    public void close() {
        worker.close();
    }

    private double helpersCpu() {
        return (double) (ProcessHandle.of(pid())
                        .flatMap(process -> process.info().totalCpuDuration())
                        .orElse(Duration.ZERO)
                        .toNanos()
                - SystemThreads.ranNanos(SystemThreads.named(pid(), OWN_THREADS)));
    }

    private Optional<Turn> hearTurn(int sharers) {
        Optional<Turn> turn = hear(seat.timeout().multipliedBy(sharers)).map(Turn::of);
        solving += turn.map(Turn::cpu).orElse(0.0);
        return turn;
    }

    private Optional<Reply> hear(Duration timeout) {
        try {
            return failure == null ? Optional.of(worker.answer(timeout)) : Optional.empty();
        } catch (WorkerProcess.Lost lost) {
            failure = lost;
            return Optional.empty();
        }
    }
}
