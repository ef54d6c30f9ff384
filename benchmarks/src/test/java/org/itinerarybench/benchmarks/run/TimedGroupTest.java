package org.itinerarybench.benchmarks.run;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.rounds.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimedGroupTest {
    private static final List<Cell> CELLS = IntStream.range(0, 40)
            .mapToObj(i -> new Cell("d", "a" + i, null, "native", ""))
            .toList();

    private static ForkResult.Measurement measured(int firstSeed, Double... millis) {
        List<Double> nanos = Stream.of(millis).map(each -> 1e6 * each).toList();
        double mean = nanos.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return new ForkResult.Measurement(
                new ForkResult.Setting(
                        TimingMethod.ONE_CORE,
                        OptionalInt.of(1),
                        new Jvm("java", List.of(), "", Path.of("")),
                        new Fork.Versions("", "", "", ""),
                        1,
                        1,
                        1),
                List.of(new ForkResult.Value(mean, mean, 0)),
                new ForkResult.Seeds(firstSeed, nanos),
                new ForkResult.Turns(1, new ForkResult.Retaken(0, 0, 0), 0, 0, 0),
                new Turn.Memory(0, 0, 0),
                true);
    }

    private static ForkRecord stored(Cell cell, ForkResult.Measurement measured, double pace) {
        return new ForkRecord(cell, 1, "m", JmhRows.of(cell, measured, 1, pace), "", JmhRows.seeds(measured, 9));
    }

    @Test
    void aLaterGroupsPaceComesFromTheSeedsThatItsSharedCellTimedTwiceAndLeavesTheTimesAlone() {
        TimedGroup group =
                TimedGroup.next(CELLS.subList(1, 2), List.of(stored(CELLS.get(0), measured(0, 1.0, 3.0), 1.5)), 2);
        assertThat(group.pace(List.of(measured(0, 20.0), measured(1, 6.0, 99.0))))
                .isEqualTo(3);
        assertThat(group.pace(List.of(measured(0, 20.0), measured(5, 6.0)))).isNaN();
        assertThat(group.pace(List.of(measured(0, 20.0), new ForkResult.Failure(ForkResult.Failure.Kind.DIED, ""))))
                .isNaN();
        assertThat(JmhWriter.rowOf(List.of(stored(CELLS.get(1), measured(0, 20.0), 3)))
                        .primary()
                        .score())
                .isEqualTo(20);
    }

    @Test
    void groupsHoldEveryCellOnceAndNeverMoreThanFit() {
        for (int capacity = 1; capacity <= 17; capacity++) {
            for (int cells = 1; cells <= CELLS.size(); cells += 3) {
                List<Cell> left = new ArrayList<>(CELLS.subList(0, cells));
                List<ForkRecord> timed = new ArrayList<>();
                while (!left.isEmpty()) {
                    TimedGroup group =
                            TimedGroup.next(left, timed.stream().limit(1).toList(), capacity);
                    assertThat(group.all()).hasSizeBetween(1, capacity).doesNotHaveDuplicates();
                    assertThat(group.anchor() != null).isEqualTo(capacity > 1 && !timed.isEmpty());
                    group.cells().forEach(cell -> timed.add(stored(cell, measured(0, 1.0), 1)));
                    left.removeAll(group.cells());
                }
                assertThat(timed).hasSize(cells);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void everyCellComesFirstAndLastInItsShareOfTheRounds(int cells) {
        for (long seed = 1; seed <= 5; seed++) {
            long own = seed;
            for (int place : List.of(0, cells - 1)) {
                assertThat(IntStream.rangeClosed(1, 100 * cells)
                                .mapToObj(round -> TimedCells.shuffled(CELLS.subList(0, cells), own, round)
                                        .get(place))
                                .collect(groupingBy(cell -> cell, Collectors.counting()))
                                .values())
                        .hasSize(cells)
                        .allMatch(count -> count > 65 && count < 135);
            }
        }
    }
}
