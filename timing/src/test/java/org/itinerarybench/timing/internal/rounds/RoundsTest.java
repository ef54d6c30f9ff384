package org.itinerarybench.timing.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.itinerarybench.timing.internal.rounds.ScriptedMachine.MS;
import static org.itinerarybench.timing.internal.rounds.ScriptedMachine.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.itinerarybench.timing.internal.rounds.Outcome.Failure;
import org.itinerarybench.timing.internal.rounds.Outcome.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which method rounds use, and what they do when a fork is lost. */
class RoundsTest {
    private static final Effort EFFORT = new Effort(100 * MS, 100 * MS, 5000 * MS, 2);
    private static final List<Benchmark> PAIR = List.of(benchmark("a", 3), benchmark("b", 3));

    private final ScriptedMachine machine = new ScriptedMachine(1);
    private final ScriptedMachine.Script first = machine.script("a", (call, seed) -> 1);
    private final ScriptedMachine.Script second = machine.script("b", (call, seed) -> 2);

    private Rounds rounds(Method wanted, Method forThreads) {
        return machine.rounds(EFFORT, wanted, forThreads, PAIR);
    }

    private static List<Outcome.Setting> settings(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> ((Measurement) outcome).setting())
                .toList();
    }

    @Test
    void forksAreWarmedAndMeasuredLikeTurnsButOneAtATime() throws IOException {
        List<Outcome> forks = rounds(Method.FORKS, Method.FORKS).run(1, PAIR);
        assertThat(machine.mostAlive).isOne();
        List<Outcome> turns = rounds(Method.ONE_CORE, Method.FORKS).run(1, PAIR);
        assertThat(forks)
                .usingRecursiveComparison()
                .ignoringFields("setting.method", "setting.core")
                .ignoringFieldsMatchingRegexes("setting.warm.*")
                .isEqualTo(turns);
        assertThat(settings(forks))
                .allMatch(setting ->
                        setting.method() == Method.FORKS && setting.core().isEmpty());
        assertThat(settings(turns)).allMatch(setting -> setting.core().equals(OptionalInt.of(7)));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 20, 70})
    void aForkThatDiesGetsOneMoreTryInCompany(long call) throws IOException {
        second.lostAt = call;
        second.losses = 1;
        assertThat(rounds(Method.ONE_CORE, Method.FORKS).run(1, PAIR)).allMatch(Measurement.class::isInstance);
        assertThat(machine.started).hasSize(4);

        second.losses = 99;
        List<Outcome> again = rounds(Method.ONE_CORE, Method.FORKS).run(1, PAIR);
        assertThat(((Measurement) again.get(0)).nanos()).isEqualTo(MS);
        assertThat(again.get(1)).isEqualTo(new Failure(Failure.Kind.DIED, "lost"));
        assertThat(machine.started).hasSize(8);
        assertThat(machine.alive()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"THREW", "HUNG"})
    void aBenchmarksOwnFaultIsNotTriedAgainEvenIfNoForkIsLeft(Failure.Kind kind) throws IOException {
        for (ScriptedMachine.Script script : List.of(first, second)) {
            script.lostAt = 5;
            script.loss = kind;
        }
        assertThat(rounds(Method.ONE_CORE, Method.FORKS).run(1, PAIR)).containsOnly(new Failure(kind, "lost"));
        assertThat(machine.started).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"false, FORKS", "true, FORKS", "false, ANY_CORE", "true, ANY_CORE"})
    void workOnOtherThreadsIsNeverTimedOnOneCoreNorCorrected(boolean late, Method forThreads) throws IOException {
        second.parallel = fork -> !late || fork.pinned;
        machine.rivalry = unused -> 1;
        Rounds rounds = rounds(Method.ONE_CORE, forThreads);
        List<Outcome> outcomes = rounds.run(1, PAIR);
        assertThat(rounds.choice()).isEqualTo(new MethodChoice(forThreads, "b works on several threads or processes"));
        assertThat(settings(outcomes))
                .allMatch(setting ->
                        setting.method() == forThreads && setting.core().isEmpty());
        assertThat(((Measurement) outcomes.get(1)).values()).allMatch(value -> value.nanos() == value.scored());
        assertThat(settings(outcomes).get(1).jvm().flags()).doesNotContain("-Xbatch");
        assertThat(machine.started.stream().anyMatch(fork -> fork.pinned)).isEqualTo(late);
    }

    @Test
    void onceThereAreMeasurementsTheMethodNeverChanges() throws IOException {
        Rounds rounds = rounds(Method.ONE_CORE, Method.FORKS);
        rounds.fix();
        second.parallel = fork -> fork.calls > 0;
        List<Outcome> outcomes = rounds.run(2, PAIR);
        assertThat(((Measurement) outcomes.get(0)).setting().method()).isEqualTo(Method.ONE_CORE);
        assertThat(((Failure) outcomes.get(1)).kind()).isEqualTo(Failure.Kind.PARALLEL);

        machine.pinWorks = false;
        assertThatThrownBy(() -> rounds.run(3, PAIR)).hasMessageContaining("taskset");
        assertThat(machine.alive()).isZero();
    }

    @Test
    void forksThatCannotBePinnedStillTakeTurns() throws IOException {
        machine.pinWorks = false;
        assertThat(settings(rounds(Method.ONE_CORE, Method.FORKS).run(1, PAIR)))
                .allMatch(setting -> setting.method() == Method.ANY_CORE);
        machine.linux = false;
        Rounds rounds = rounds(Method.ONE_CORE, Method.FORKS);
        assertThat(rounds.choice().notice().orElseThrow()).contains("less sharp");
        assertThat(settings(rounds.run(1, PAIR))).allMatch(setting -> setting.method() == Method.ANY_CORE);
    }

    @Test
    void aStallIsNotTakenFromARunThatEndsAtADeadline() throws IOException {
        machine.rivalry = unused -> 1;
        List<Benchmark> clocked = List.of(new Benchmark("a", PAIR.get(0).jvm(), "b", Map.of(), 2, true, Duration.ZERO));
        Measurement found = (Measurement) machine.rounds(EFFORT, Method.ONE_CORE, Method.ANY_CORE, clocked)
                .run(1, clocked)
                .get(0);
        assertThat(found.setting().method()).isEqualTo(Method.FORKS);
        assertThat(found.nanos()).isEqualTo(4 * MS);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -Xss1m, FORKS, 1",
        "1, -Xss1m, FORKS, 1",
        "2, -Xss1m, ONE_CORE, 2",
        "9999, -XX:+UseSerialGC, ONE_CORE, 16",
        "5, -XX:+UseZGC, ANY_CORE, 5"
    })
    void memoryAndTheCollectorLimitARound(int room, String flag, Method method, int capacity) {
        machine.room = room;
        List<Benchmark> benchmarks = List.of(benchmark("a", 1), benchmark("b", 1, flag));
        Rounds rounds = machine.rounds(EFFORT, Method.ONE_CORE, Method.ANY_CORE, benchmarks);
        assertThat(rounds.choice().method()).isEqualTo(method);
        assertThat(rounds.capacity(List.of(flag))).isEqualTo(capacity);
    }
}
