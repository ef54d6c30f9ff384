package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.GateJudge;

/**
 * Gives pairs of forks to the benchmarks that are undecided, until every verdict is clear or the time is up.
 *
 * <p>Against the limit, time counts divided by the slowdown that it was spent on. A worse build would otherwise get fewer
 * pairs, a wider interval, and a better chance to pass. The default limit leaves out the plain pairs that a verdict needs.
 */
final class Scheduler {
    static final String TOO_LATE = "The --deadline came before it had the pairs that a verdict needs.";

    private final Terms terms;
    private final LongSupplier clock;
    private final BooleanSupplier overdue;
    private final Progress progress;
    private final Map<List<Object>, Double> lastCost = new HashMap<>();
    private double extra;
    private double left;

    /** {@code clock} gives nanoseconds. */
    Scheduler(Terms terms, LongSupplier clock, BooleanSupplier overdue, Progress progress) {
        this.terms = terms;
        this.clock = clock;
        this.overdue = overdue;
        this.progress = progress;
    }

    /** Each gets a first pair, in their order, before any gets a second. */
    void run(List<Contest> all, GateJudge judge) throws IOException {
        Duration limit = terms.limitFor(all.size());
        long start = clock.getAsLong();
        left = (double) limit.toNanos();
        List<Contest> contests = begin(all);
        for (Optional<Contest> next = neediest(contests);
                next.isPresent() && !overdue.getAsBoolean();
                next = neediest(contests)) {
            estimate(contests);
            addPair(next.get());
        }
        double took = (clock.getAsLong() - start) / 1e9;
        Lists.filter(contests, Scheduler::owed).forEach(contest -> contest.row.isMissing(TOO_LATE));
        contests.forEach(Contest::end);
        if (!overdue.getAsBoolean() && took - extra / 1e9 > 1.05 * limit.toMillis() / 1000) {
            judge.warn(
                    "The gate took " + Amounts.roughly(took) + ", which is past its --max-time of "
                            + Amounts.text(limit)
                            + ". Every benchmark gets enough pairs for an interval and a check by plain forks, and a slower build gets as many as an unchanged one.");
        }
        progress.phase("", 0, 0, 0);
        for (Contest contest : terms.explain() && !overdue.getAsBoolean() ? contests : List.<Contest>of()) {
            contest.explain(progress::say);
        }
    }

    /** Returns those that were begun in time. */
    private List<Contest> begin(List<Contest> contests) throws IOException {
        List<Contest> begun = new ArrayList<>();
        progress.phase("benchmarks begun", contests.size(), 0, 0);
        for (Contest contest : contests) {
            if (overdue.getAsBoolean()) {
                contest.row.isMissing(TOO_LATE);
                continue;
            }
            progress.working(contest.row.name);
            long start = clock.getAsLong();
            double slowdown = contest.begin();
            charge(start, slowdown);
            if (open(contest)) {
                addPair(contest);
            }
            begun.add(contest);
            progress.step();
        }
        return begun;
    }

    private static boolean open(Contest contest) {
        return contest.timed() && !contest.row.settled();
    }

    private static boolean owed(Contest contest) {
        return open(contest) && contest.row.owed();
    }

    /** The open one with the fewest pairs, among those that are owed a pair or whose next should end in time. */
    private Optional<Contest> neediest(List<Contest> contests) {
        return contests.stream()
                .filter(contest ->
                        open(contest) && (contest.row.owed() || lastCost.getOrDefault(nextOf(contest), 0.0) < left))
                .min(Comparator.comparingInt(contest -> contest.row.pairs() + contest.row.plainPairs()));
    }

    private void estimate(List<Contest> contests) {
        double owed = 0;
        for (Contest contest : Lists.filter(contests, Scheduler::owed)) {
            double cost = lastCost.getOrDefault(nextOf(contest), 0.0) * Math.max(1, contest.row.ratio());
            owed += Double.isFinite(cost) ? cost * Math.max(1, 3 - contest.row.pairs()) : 0;
        }
        int undecided = Lists.filter(contests, Scheduler::open).size();
        progress.remaining(Math.max(left, owed) / 1e9, undecided + " of " + contests.size() + " undecided, ");
    }

    /** The contest and the kind of its next pair, whose cost the last of that kind tells. */
    private static List<Object> nextOf(Contest contest) {
        return List.of(contest, contest.row.needsPlain());
    }

    private void addPair(Contest contest) throws IOException {
        GateJudge.Row row = contest.row;
        List<Object> kind = nextOf(contest);
        boolean free = terms.limit() == null && row.needsPlain() && row.owed();
        String pair = row.needsPlain() ? "plain pair " + (row.plainPairs() + 1) : "pair " + (row.pairs() + 1);
        progress.working(pair + " of " + row.name);
        long start = clock.getAsLong();
        contest.addPair();
        double cost = charge(start, row.ratio());
        lastCost.put(kind, cost);
        if (free) {
            left += cost;
            extra += (double) (clock.getAsLong() - start);
        }
    }

    private double charge(long start, double slowdown) {
        double cost = (clock.getAsLong() - start) / (slowdown > 1 ? slowdown : 1);
        left -= cost;
        return cost;
    }
}
