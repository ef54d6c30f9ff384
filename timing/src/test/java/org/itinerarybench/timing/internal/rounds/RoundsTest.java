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
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.rounds.ForkResult.Failure;
import org.itinerarybench.timing.internal.rounds.ForkResult.Measurement;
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

    private Rounds rounds(TimingMethod wanted, TimingMethod forThreads) {
        return machine.rounds(EFFORT, wanted, forThreads, PAIR);
    }

    private static List<ForkResult.Setting> settings(List<ForkResult> outcomes) {
        return outcomes.stream()
                .map(outcome -> ((Measurement) outcome).setting())
                .toList();
    }

    @Test
    void forksAreWarmedAndMeasuredLikeTurnsButOneAtATime() throws IOException {
        List<ForkResult> forks = rounds(TimingMethod.FORKS, TimingMethod.FORKS).run(1, PAIR);
        assertThat(machine.mostAlive).isOne();
        List<ForkResult> turns =
                rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS).run(1, PAIR);
        assertThat(forks)
                .usingRecursiveComparison()
                .ignoringFields("setting.method", "setting.core", "setting.jvm")
                .ignoringFieldsMatchingRegexes("setting.warm.*")
                .isEqualTo(turns);
        assertThat(settings(forks))
                .allMatch(setting ->
                        setting.method() == TimingMethod.FORKS && setting.core().isEmpty());
        assertThat(settings(turns)).allMatch(setting -> setting.core().equals(OptionalInt.of(7)));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 20, 70})
    void aForkThatDiesGetsOneMoreTryInCompany(long call) throws IOException {
        second.lostAt = call;
        second.losses = 1;
        assertThat(rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS).run(1, PAIR))
                .allMatch(Measurement.class::isInstance);
        assertThat(machine.started).hasSize(4);

        second.losses = 99;
        List<ForkResult> again =
                rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS).run(1, PAIR);
        assertThat(((Measurement) again.get(0)).nanos()).isEqualTo(MS);
        assertThat(again.get(1)).isEqualTo(new Failure(Failure.Kind.DIED, "lost"));
        assertThat(machine.started).hasSize(8);
        assertThat(machine.alive()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"THREW", "HUNG", "OUT_OF_MEMORY"})
    void aBenchmarksOwnFaultIsNotTriedAgainEvenIfNoForkIsLeft(Failure.Kind kind) throws IOException {
        for (ScriptedMachine.Script script : List.of(first, second)) {
            script.lostAt = 5;
            script.loss = kind;
        }
        assertThat(rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS).run(1, PAIR))
                .containsOnly(new Failure(kind, "lost"));
        assertThat(machine.started).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"false, FORKS", "true, FORKS", "false, ANY_CORE", "true, ANY_CORE"})
    void workOnOtherThreadsIsNeverTimedOnOneCoreNorCorrected(boolean late, TimingMethod forThreads) throws IOException {
        second.parallel = fork -> !late || fork.pinned;
        machine.rivalry = unused -> 1;
        Rounds rounds = rounds(TimingMethod.ONE_CORE, forThreads);
        List<ForkResult> outcomes = rounds.run(1, PAIR);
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
        Rounds rounds = rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS);
        rounds.fix();
        second.parallel = fork -> fork.calls > 0;
        List<ForkResult> outcomes = rounds.run(2, PAIR);
        assertThat(((Measurement) outcomes.get(0)).setting().method()).isEqualTo(TimingMethod.ONE_CORE);
        assertThat(((Failure) outcomes.get(1)).kind()).isEqualTo(Failure.Kind.PARALLEL);

        machine.pinWorks = false;
        assertThatThrownBy(() -> rounds.run(3, PAIR)).hasMessageContaining("taskset");
        assertThat(machine.alive()).isZero();
    }

    @Test
    void forksThatCannotBePinnedStillTakeTurns() throws IOException {
        machine.pinWorks = false;
        assertThat(settings(rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS).run(1, PAIR)))
                .allMatch(setting -> setting.method() == TimingMethod.ANY_CORE);
        machine.linux = false;
        Rounds rounds = rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS);
        assertThat(rounds.choice().notice().orElseThrow()).contains("less sharp");
        assertThat(settings(rounds.run(1, PAIR))).allMatch(setting -> setting.method() == TimingMethod.ANY_CORE);
    }

    @Test
    void aStallIsNotTakenFromARunThatEndsAtADeadline() throws IOException {
        machine.rivalry = unused -> 1;
        List<Benchmark> clocked =
                List.of(new Benchmark("a", PAIR.get(0).jvm(), "b", Map.of(), 2, true, Duration.ZERO, null));
        Measurement found = (Measurement) machine.rounds(EFFORT, TimingMethod.ONE_CORE, TimingMethod.ANY_CORE, clocked)
                .run(1, clocked)
                .get(0);
        assertThat(found.setting().method()).isEqualTo(TimingMethod.FORKS);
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
    void memoryAndTheCollectorLimitARound(int room, String flag, TimingMethod method, int capacity) {
        machine.room = room;
        List<Benchmark> benchmarks = List.of(benchmark("a", 1), benchmark("b", 1, flag));
        Rounds rounds = machine.rounds(EFFORT, TimingMethod.ONE_CORE, TimingMethod.ANY_CORE, benchmarks);
        assertThat(rounds.choice().method()).isEqualTo(method);
        assertThat(rounds.capacity(List.of(flag))).isEqualTo(capacity);
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_CORE", "FORKS"})
    void aSuspensionCostsItsTurnAndEndlessOnesTheFork(TimingMethod method) throws IOException {
        first.suspended = call -> call % 60 == 59 ? 3000 : 0;
        second.suspended = call -> 3000;
        List<ForkResult> outcomes = rounds(method, TimingMethod.FORKS).run(1, PAIR);
        assertThat(((Measurement) outcomes.get(0)).values()).allMatch(value -> value.scored() == MS);
        assertThat(((Failure) outcomes.get(1)).message()).contains("suspended");
    }

    @ParameterizedTest
    @CsvSource({"ONE_CORE, 0", "ONE_CORE, 110", "ANY_CORE, 0"})
    void aBenchmarkThatWorksWhileItWaitsTakesNoTurns(TimingMethod wanted, long fromCall) throws IOException {
        first.worksWhileWaiting = fork -> fork.calls > fromCall;
        Rounds rounds = rounds(wanted, TimingMethod.ANY_CORE);
        assertThat(settings(rounds.run(1, PAIR))).allMatch(setting -> setting.method() == TimingMethod.FORKS);
        assertThat(rounds.choice().reason()).isEqualTo("a has threads or processes that work between its turns");
    }

    @Test
    void theCompanyOfAForkThatIsTurnedAwayLateIsMeasuredAgain() throws IOException {
        Rounds rounds = rounds(TimingMethod.ONE_CORE, TimingMethod.FORKS);
        rounds.fix();
        second.worksWhileWaiting = fork -> fork.pinned;
        machine.slowness = unused -> machine.started.get(1).pinned && machine.alive() == 2 ? 1.5 : 1;
        List<ForkResult> outcomes = rounds.run(2, PAIR);
        assertThat(((Measurement) outcomes.get(0)).nanos()).isEqualTo(MS);
        assertThat(((Failure) outcomes.get(1)).kind()).isEqualTo(Failure.Kind.PARALLEL);
    }

    @Test
    void forksThatRunOneAfterAnotherAreTreatedAlikeWhateverTheirCollectors() throws IOException {
        machine.rivalry = unused -> 1;
        machine.script("serial", (call, seed) -> 0.1);
        machine.script("g1", (call, seed) -> 0.1);
        List<Benchmark> both = List.of(benchmark("serial", 3), benchmark("g1", 3, "-XX:+UseG1GC"));
        List<ForkResult> outcomes = machine.rounds(EFFORT, TimingMethod.ONE_CORE, TimingMethod.FORKS, both)
                .run(1, both);
        assertThat(((Measurement) outcomes.get(0)).nanos() / ((Measurement) outcomes.get(1)).nanos())
                .isBetween(0.95, 1.05);
        assertThat(settings(outcomes))
                .noneMatch(setting -> setting.jvm().flags().contains("-Xbatch"));
    }
}
