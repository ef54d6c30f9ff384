package org.itinerarybench.solvers.internal.lns;

import java.util.stream.IntStream;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;

/** A score over long days without opening hours. A day's limit becomes a price on its time, so that a small local change can be judged by itself. */
final class PricedDays extends RunPart implements Annealed {
    private static final int NEIGHBOURS = 16;
    private static final double FINAL_SHARE = 0.35;

    /** A change reckons with prices that are off by up to this share. */
    private static final double JITTER = 0.15;

    /** What time to spare adds to a start's merit, as a share of what that time would earn. */
    private static final double SPARE_WORTH = 0.01;

    /** A shorter day is more a matter of packing than of routing, and a price says little of what will fit. */
    private static final double LONG_DAY = 25;

    /** With fewer, a search that keeps every day feasible is quick enough, and ends nearer the best. */
    private static final int FEWEST_VENUES = 120;

    private static final int SAMPLED_VENUES = 24;

    /** Rough costs of an iteration, which only decide how many starts the budget can afford. */
    private static final double NANOS_PER_ITERATION = 4000;

    private static final double EVALUATIONS_PER_ITERATION = 30;

    /** Building a start is quadratic. At this many venues, it costs as much as its share of the iterations. */
    private static final double COSTLY_START = 2000;

    private final Temper temper = Temper.of(problem, search);
    private final Ring ring = new Ring(problem);
    private final Prices prices = new Prices(problem, ring, temper);
    private final GreedyStart start;
    private final RingMoves moves;

    PricedDays(Problem problem, Search search) {
        super(problem, search);
        Neighbours neighbours = new Neighbours(problem, NEIGHBOURS);
        RingEditor editor = new RingEditor(problem, search, ring, prices, neighbours, temper.reach());
        this.start = new GreedyStart(problem, search, ring, editor, neighbours);
        this.moves = new RingMoves(problem, search, ring, editor, neighbours, temper);
    }

    /** Whether days hold many stops, going by some venues' visits and their nearest legs. */
    static boolean suit(Problem problem) {
        int venues = problem.venues();
        if (problem.hasHours() || venues < FEWEST_VENUES) {
            return false;
        }
        double each = IntStream.range(0, SAMPLED_VENUES)
                .map(i -> 1 + (int) ((long) i * venues / SAMPLED_VENUES))
                .mapToLong(venue -> problem.duration(venue)
                        + IntStream.rangeClosed(1, venues)
                                .filter(other -> other != venue)
                                .mapToLong(other -> problem.commute(venue, other))
                                .min()
                                .orElseThrow())
                .average()
                .orElseThrow();
        return problem.day() >= LONG_DAY * each;
    }

    @Override
    public Race.Terms terms(Race race) {
        double each = temper.effort() * (problem.venues() * (1 + problem.venues() / COSTLY_START));
        double affordable =
                (1 - FINAL_SHARE) * race.expectedIterations(NANOS_PER_ITERATION, EVALUATIONS_PER_ITERATION) / each;
        int starts = 1;
        while (starts < Race.MOST_STARTS && 2.0 * starts * Integer.numberOfTrailingZeros(2 * starts) <= affordable) {
            starts *= 2;
        }
        double points = RuinAndRecreate.meanPoints(problem);
        double hot = points * search.get(RuinAndRecreate.HOT);
        return new Race.Terms(starts, FINAL_SHARE, hot, points * search.get(RuinAndRecreate.COLD), 1);
    }

    @Override
    public void build(int number) {
        start.build(number > 0);
        prices.start();
    }

    @Override
    public void load(int[] plan, int length) {
        ring.load(plan, length);
        prices.start();
    }

    @Override
    public int write(int[] plan) {
        return ring.write(plan);
    }

    @Override
    public void change(double needed) {
        moves.change(1 + JITTER * (2 * random.nextDouble() - 1));
    }

    @Override
    public void settle(boolean kept) {
        if (kept) {
            ring.commit();
        } else {
            ring.undo();
        }
        prices.adapt();
    }

    @Override
    public double energy() {
        return ring.points() - prices.total();
    }

    /** Of two equal scores, the one with more time to spare is better. */
    @Override
    public double merit() {
        long spare = 0;
        for (int day = 0; day < problem.days(); day++) {
            if (ring.overtime(day) > 0) {
                return Double.NEGATIVE_INFINITY;
            }
            spare -= ring.overtime(day);
        }
        return ring.points() * (1 + SPARE_WORTH * spare / problem.day() / problem.days());
    }

    @Override
    public double value() {
        return problem.value(0, ring.points(), 0, 0);
    }
}
