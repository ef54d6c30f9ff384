package org.itinerarybench.benchmarks.run;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.Measured;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.analysis.Precision;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.timing.internal.rounds.Method;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Platform;

/** The cells of one dataset and budget, which are compared with each other, and so are all timed in one way. */
final class TimedCells {
    final List<Cell> cells;

    private final ExperimentPlan plan;
    private final Store store;

    TimedCells(List<Cell> cells, ExperimentPlan plan, Store store) {
        this.cells = cells;
        this.plan = plan;
        this.store = store;
    }

    /** The stored forks, failed ones too. */
    List<ForkRecord> forks() {
        return cells.stream().flatMap(cell -> store.forks(cell).stream()).toList();
    }

    /** The measurements that new ones will be pooled with. */
    List<ForkRecord> timedHere() {
        return forks().stream()
                .filter(fork -> fork.failure().isEmpty() && fork.machine().equals(store.machine()))
                .toList();
    }

    int lastRound() {
        return forks().stream().mapToInt(ForkRecord::fork).max().orElse(0);
    }

    /** The cells that a round lacks, in an order of its own. */
    List<Cell> missing(int round) {
        List<Cell> order = shuffled(cells, plan.experiment.get(Setting.SEED), round);
        order.removeIf(cell -> store.forks(cell).stream().anyMatch(fork -> fork.fork() == round));
        return order;
    }

    static List<Cell> shuffled(List<Cell> cells, long seed, int round) {
        List<Cell> order = new ArrayList<>(cells);
        // Generators whose seeds are neighbours begin alike, so the seed is mixed first.
        Collections.shuffle(order, new Random(new Rng(Seeds.of(seed, round)).nextLong()));
        return order;
    }

    /** The cells that no fork has failed for. */
    List<Cell> sound() {
        return cells.stream()
                .filter(cell -> store.forks(cell).stream()
                        .allMatch(fork -> fork.failure().isEmpty()))
                .toList();
    }

    /** Whether a precision was asked for that the ratios do not have yet. */
    boolean blunt() {
        double target = store.manifest().design().askedPrecision().orElse(Double.POSITIVE_INFINITY);
        List<Cell> sound = sound();
        if (Double.isInfinite(target) || plan.experiment.get(Setting.FORKS) == 0 || sound.size() < 2) {
            return false;
        }
        Map<Cell, List<ForkRecord>> timed =
                timedHere().stream().filter(fork -> sound.contains(fork.cell())).collect(groupingBy(ForkRecord::cell));
        return timed.size() < sound.size()
                || !Precision.reached(
                        timed.values().stream().map(JmhWriter::rowOf).toList(), target);
    }

    /** The way that the folder has timed them, or else the best that is possible. It refuses to pool two. */
    MethodChoice method(Platform platform) {
        boolean inForks = store.manifest().design().timing().method() == TimingMethod.FORKS;
        MethodChoice possible = inForks && plan.experiment.timing() == TimingMethod.TURNS
                ? new MethodChoice(Method.FORKS, "this folder was started that way")
                : MethodChoice.of(
                        inForks ? Method.FORKS : Method.ONE_CORE,
                        Method.FORKS,
                        cells.stream()
                                .flatMap(cell -> plan.flags(cell).stream())
                                .distinct()
                                .toList(),
                        Cell.isTime(cells.get(0).budget()),
                        platform);
        Measured earlier = timedHere().stream()
                .map(fork -> Measured.of(fork.result()))
                .min(Comparator.naturalOrder())
                .orElse(null);
        if (earlier == null) {
            return possible;
        }
        Path root = store.folder.root();
        Method held = Stream.of(Method.values())
                .filter(method -> JmhRows.WAYS.get(method) == earlier)
                .findFirst()
                .orElseThrow(() -> Store.timedByEarlierRelease(root));
        if (held.compareTo(possible.method()) < 0) {
            throw new BadInputException(
                    root + " was timed " + earlier.phrase + ", which is not possible now: " + possible.reason()
                            + ". Two ways of timing are never pooled, so remove that cause or choose another folder with --out.");
        }
        return held == possible.method() ? possible : new MethodChoice(held, "the earlier rounds were timed that way");
    }
}
