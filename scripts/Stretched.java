import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;
import org.jspecify.annotations.NullMarked;

/** Runs a tabu search, then waits or works on so that its mean time is longer by a known share. Its jar's stretch.properties says how. */
@NullMarked
@SuppressWarnings("DefaultPackage") // It is compiled as a single source file.
public final class Stretched implements Solver {
    private static final ResourceBundle STRETCH = ResourceBundle.getBundle("stretch");
    private static final String WHEN = STRETCH.getString("when");
    private static final Parameter<Double> SHARE =
            Parameter.decimal("share", Double.parseDouble(STRETCH.getString("share")), 0, 1, "Added to the mean time");
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    /** The seeds of the ci preset, and how many of them are the slow ones. */
    private static final int RUNS = 100;

    private static final long SLOW_SEEDS = IntStream.rangeClosed(1, RUNS)
            .filter(run -> slow(new Rng(Seeds.of(1, run))))
            .count();

    private final Algorithm work = Algorithm.named("ts");
    private int calls;

    @Override
    public String name() {
        return "stretched";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARE);
    }

    @Override
    public void solve(Problem problem, Search search) {
        if (WHEN.equals("work")) {
            // Waiting changes how fast the work after it is, by a percent or two. More of the same work does not.
            for (long left = Math.round(10 * (1 + search.get(SHARE))); left > 0; left--) {
                search.evaluate(work.run(problem, Budget.evaluations(2000), 1).stops());
            }
            search.finish();
            return;
        }
        double weight = switch (WHEN) {
            case "seed" -> slow(search.random()) ? RUNS / (double) SLOW_SEEDS : 0;
            case "call" -> ++calls % 7 == 0 ? 7 : 0;
            default -> 1;
        };
        // The thread's own clock, so that a wait for the core is not stretched too.
        long start = CLOCK.getCurrentThreadCpuTime();
        search.evaluate(work.run(problem, Budget.evaluations(20_000), 1).stops());
        long now = CLOCK.getCurrentThreadCpuTime();
        long end = now + (long) (weight * search.get(SHARE) * (now - start));
        while (now < end) {
            now = CLOCK.getCurrentThreadCpuTime();
        }
        search.finish();
    }

    private static boolean slow(Rng random) {
        return random.nextInt(12) == 0;
    }
}
