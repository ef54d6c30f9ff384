package org.itinerarybench.timing.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.itinerarybench.timing.internal.rounds.Turn;
import org.itinerarybench.timing.internal.system.WatchedThread.Scheduled;
import org.junit.jupiter.api.Test;

class StallsTest {
    private static final long MS = 1_000_000;
    private static final Scheduled IDLE = new Scheduled(0, 0);

    /** The worker ran for 10 ms. The JVM has two other threads. */
    private static Turn.Stalls stalls(long wakings, Scheduled busy, Scheduled timer, long compiled, long collected) {
        return ForkThreads.stalls(
                new ForkThreads.Reading(IDLE, 0, List.of(IDLE, IDLE)),
                new ForkThreads.Reading(new Scheduled(10 * MS, MS), wakings, List.of(busy, timer)),
                new long[] {10 * MS, compiled, Math.min(1, collected), collected, 0});
    }

    @Test
    void aCollectionIsTheSolversAndATimersWaitIsNobodys() {
        assertThat(stalls(2, new Scheduled(4 * MS + 300, 2 * MS), new Scheduled(50, 3 * MS), 0, 4))
                .isEqualTo(new Turn.Stalls(10e6, true, 3e6, 0));
    }

    @Test
    void theJitsTimeIsItsThreadsEvenBelowAMillisecondOrOnABusyCore() {
        assertThat(stalls(2, new Scheduled(600_000, 0), IDLE, 0, 0).compiling()).isEqualTo(600_000);
        assertThat(stalls(2, new Scheduled(20 * MS, 20 * MS), IDLE, 40, 0))
                .isEqualTo(new Turn.Stalls(10e6, true, 21e6, 20e6));
    }

    @Test
    void aTurnWithBothKeepsItsCollection() {
        assertThat(stalls(3, new Scheduled(5 * MS, 0), new Scheduled(4 * MS, 0), 9, 4)
                        .compiling())
                .isEqualTo(5e6);
    }

    @Test
    void wakingToBeginIsNoSleep() {
        assertThat(stalls(1, IDLE, IDLE, 0, 0).slept()).isFalse();
    }

    @Test
    void withoutTheSchedulersCountersOnlyTheJitIsKnown() {
        assertThat(ForkThreads.stalls(null, null, new long[] {MS, 3, 0, 0, 0}))
                .isEqualTo(new Turn.Stalls(1e6, true, 0, 3e6));
    }
}
