package org.itinerarybench.reports.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.statistics.Contrast;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.SignedRank;
import org.itinerarybench.reports.internal.tables.Digits;

/** Verdicts on what a seed decides: the quality of the itineraries, and the evaluations that they took. */
public final class RunChecks {
    /** Quality that differs counts as unchanged when its interval lies within this share. */
    private static final double QUALITY_MARGIN = 0.01;

    private static final int MIN_AGREEING = 4;
    private static final double LARGE_CHANGE = 0.05;

    private final String name;
    private final double alpha;
    private final List<Sample> old;
    private final List<Sample> now;
    private final boolean paired;

    private RunChecks(String name, List<Sample> before, List<Sample> after, double alpha) {
        Map<String, Sample> bySeed = new HashMap<>();
        before.stream().filter(run -> run.ok() && !run.seed().isEmpty()).forEach(run -> bySeed.put(run.seed(), run));
        List<Sample> shared = after.stream()
                .filter(run -> run.ok() && bySeed.containsKey(run.seed()))
                .toList();
        this.name = name;
        this.alpha = alpha;
        this.paired = !shared.isEmpty();
        this.now = paired ? shared : after.stream().filter(Sample::ok).toList();
        this.old = paired
                ? shared.stream()
                        .map(run -> requireNonNull(bySeed.get(run.seed())))
                        .toList()
                : before.stream().filter(Sample::ok).toList();
    }

    /** Checks one cell of {@code cells}. Where a seed fixes the result, any significant loss of quality is a regression. */
    public static List<Comparison> of(Cell cell, List<Sample> before, List<Sample> after, double threshold, int cells) {
        String name = Comparison.nameOf(cell);
        long failedBefore = before.stream().filter(run -> !run.ok()).count();
        List<Sample> failed = after.stream().filter(run -> !run.ok()).toList();
        if (!failed.isEmpty() && failed.size() * (long) before.size() > failedBefore * after.size()) {
            return List.of(Comparison.bare(
                    name,
                    Comparison.QUALITY,
                    Verdict.REGRESSED,
                    failed.size() + " of " + after.size() + " runs failed ("
                            + failed.get(0).status() + "). " + failed.get(0).message()));
        }
        RunChecks checks = new RunChecks(name, before, after, Judge.STORED_ALPHA / cells);
        if (checks.old.isEmpty() || checks.now.isEmpty()) {
            return List.of(
                    Comparison.bare(name, Comparison.QUALITY, Verdict.INCONCLUSIVE, "One side has no valid run."));
        }
        // Under a time budget, quality and evaluations follow the speed of the machine and the JVM, which all of a
        // side's runs share.
        boolean clocked = Cell.isTime(cell.budget());
        Comparison quality = checks.compare(
                Comparison.QUALITY,
                Sample::fitness,
                true,
                clocked ? threshold : 0,
                clocked ? threshold : QUALITY_MARGIN);
        boolean counted = !clocked
                && Stream.concat(checks.old.stream(), checks.now.stream())
                        .allMatch(run -> Double.isFinite(run.evaluations()));
        return counted
                ? List.of(
                        quality,
                        checks.compare(Comparison.EVALUATIONS, Sample::evaluations, false, threshold, threshold))
                : List.of(quality);
    }

    /** Ranks ignore size, so on a few seeds they cannot find even a collapse. */
    private static boolean beyondChance(double[] differences, Estimate ratio, double margin) {
        long rises = Arrays.stream(differences).filter(change -> change > 0).count();
        long falls = Arrays.stream(differences).filter(change -> change < 0).count();
        return Math.min(rises, falls) == 0
                && rises + falls >= MIN_AGREEING
                && (ratio.high() < 1 - margin
                        || ratio.low() > 1 + margin
                        || (rises + falls < differences.length / 2 && Math.abs(ratio.value() - 1) > LARGE_CHANGE));
    }

    private Comparison compare(
            String metric, ToDoubleFunction<Sample> measure, boolean higherIsBetter, double threshold, double margin) {
        double[] before = old.stream().mapToDouble(measure).toArray();
        double[] after = now.stream().mapToDouble(measure).toArray();
        double base = StatUtils.mean(before);
        if (paired && Arrays.equals(before, after)) {
            return new Comparison(
                    name,
                    metric,
                    Verdict.UNCHANGED,
                    new Estimate(1, 1, 1),
                    base,
                    base,
                    "",
                    threshold,
                    "Identical on " + Digits.count(before.length, "seed") + ".");
        }
        double[] differences = paired
                ? IntStream.range(0, before.length)
                        .mapToDouble(i -> after[i] - before[i])
                        .toArray()
                : new double[0];
        Difference difference = paired ? Difference.paired(differences) : Difference.unpaired(before, after);
        double p;
        double lean;
        if (paired) {
            SignedRank ranks = SignedRank.of(differences);
            p = ranks.p();
            lean = ranks.lean();
        } else {
            Contrast ranks = Contrast.ofRanks(before, after);
            p = ranks.p();
            lean = 0.5 - ranks.effect();
        }
        Estimate ratio = difference.interval(alpha).map(change -> 1 + change / Math.abs(base));
        boolean shifted = (p < alpha && lean * difference.mean() > 0) || beyondChance(differences, ratio, margin);
        Verdict verdict = shifted && Math.abs(difference.mean()) > threshold * Math.abs(base)
                ? (difference.mean() > 0 == higherIsBetter ? Verdict.IMPROVED : Verdict.REGRESSED)
                : ratio.low() >= 1 - margin && ratio.high() <= 1 + margin ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
        String basis = paired
                ? "Differs on "
                        + Arrays.stream(differences)
                                .filter(change -> change != 0)
                                .count() + " of " + before.length + " seeds; signed-rank p "
                : "No seeds in common; Mann-Whitney p ";
        return new Comparison(
                name,
                metric,
                verdict,
                ratio,
                base,
                StatUtils.mean(after),
                "",
                threshold,
                basis + Digits.p(p) + "." + (verdict == Verdict.INCONCLUSIVE ? " More --runs would settle it." : ""));
    }
}
