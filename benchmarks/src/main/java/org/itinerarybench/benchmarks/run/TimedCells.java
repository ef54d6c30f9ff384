package org.itinerarybench.benchmarks.run;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Precision;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Platform;

/** The cells of one dataset and budget, which are compared with each other, and so are all timed in one way. */
record TimedCells(List<Cell> cells, ExperimentPlan plan, Store store) {
    /** Those of any of the cells. */
    List<String> flags() {
        return cells.stream().map(plan::flags).flatMap(List::stream).distinct().toList();
    }

    /** The measurements that new ones will be pooled with. */
    List<ForkRecord> timedHere() {
        List<ForkRecord> forks = Lists.flatMap(cells, cell -> store.forks(cell).stream());
        return Lists.filter(forks, fork -> fork.ok() && fork.machine().equals(store.machine));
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
        return Lists.filter(cells, cell -> store.forks(cell).stream().allMatch(ForkRecord::ok));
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
        return timed.size() < sound.size() || !Precision.reached(Lists.map(timed.values(), JmhWriter::rowOf), target);
    }

    /** The way that the folder has timed them, or else the best that is possible. It refuses to pool two. */
    MethodChoice method(Platform platform) {
        TimingMethod asked = store.manifest().design().timing().method();
        boolean clocked = cells.get(0).budget().isTime();
        MethodChoice possible = asked == TimingMethod.FORKS && plan.experiment.timing() == TimingMethod.ONE_CORE
                ? new MethodChoice(TimingMethod.FORKS, "this folder was started that way")
                : MethodChoice.of(asked, TimingMethod.FORKS, flags(), clocked, platform);
        List<ForkRecord> timed = timedHere();
        if (timed.isEmpty()) {
            return possible;
        }
        TimingMethod held = Collections.min(Lists.map(timed, fork -> TimingMethod.of(fork.result())));
        Path root = store.folder.root();
        if (!timed.stream().allMatch(fork -> TimingBasis.of(fork.result()).current())) {
            throw Store.timedByEarlierRelease(root);
        }
        if (held.compareTo(possible.method()) < 0) {
            throw new BadInputException(
                    root + " was timed " + held.phrase + ", which is not possible now: " + possible.reason()
                            + ". Two ways of timing are never pooled, so remove that cause or choose another folder with --out.");
        }
        return held == possible.method() ? possible : new MethodChoice(held, "the earlier rounds were timed that way");
    }
}
