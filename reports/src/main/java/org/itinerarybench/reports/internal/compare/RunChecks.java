package org.itinerarybench.reports.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Contrast;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.SignedRank;
import org.itinerarybench.reports.internal.tables.Digits;

/** Verdicts on what a seed decides: the quality of the itineraries, and the evaluations that they took. */
record RunChecks(Cell cell, List<Sample> old, List<Sample> now, boolean paired, double alpha) {
    /** Quality that differs counts as unchanged when its interval lies within this share. */
    private static final double QUALITY_MARGIN = 0.01;

    private static final int MIN_AGREEING = 4;
    private static final double LARGE_CHANGE = 0.05;

    /** With the valid runs of the seeds that both sides have, or all valid runs if they share none. */
    private static RunChecks pairing(Cell cell, List<Sample> before, List<Sample> after, double alpha) {
        Map<String, Sample> bySeed = new HashMap<>();
        before.stream().filter(run -> run.ok() && !run.seed().isEmpty()).forEach(run -> bySeed.put(run.seed(), run));
        List<Sample> shared = Lists.filter(after, run -> run.ok() && bySeed.containsKey(run.seed()));
        List<Sample> matching = Lists.map(shared, run -> requireNonNull(bySeed.get(run.seed())));
        return shared.isEmpty()
                ? new RunChecks(cell, Lists.filter(before, Sample::ok), Lists.filter(after, Sample::ok), false, alpha)
                : new RunChecks(cell, matching, shared, true, alpha);
    }

    /** Checks one cell of {@code cells}. Where a seed fixes the result, any significant loss of quality is a regression. */
    static List<Comparison> of(Cell cell, List<Sample> before, List<Sample> after, double threshold, int cells) {
        long failedBefore = Lists.count(before, run -> !run.ok());
        List<Sample> failed = after.stream().filter(run -> !run.ok()).toList();
        if (!failed.isEmpty() && failed.size() * (long) before.size() > failedBefore * after.size()) {
            Sample first = failed.get(0);
            String why =
                    failed.size() + " of " + after.size() + " runs failed (" + first.status() + "). " + first.message();
            return List.of(Comparison.bare(cell, Measure.QUALITY, Verdict.REGRESSED, why));
        }
        RunChecks checks = pairing(cell, before, after, Judge.STORED_ALPHA / cells);
        if (checks.old.isEmpty() || checks.now.isEmpty()) {
            return List.of(Comparison.bare(cell, Measure.QUALITY, Verdict.INCONCLUSIVE, "One side has no valid run."));
        }
        List<Measure> measures =
                Lists.filter(Measure.in(Lists.concat(checks.old, checks.now)), own -> own.appliesTo(cell));
        return Lists.map(measures, measure -> checks.compare(measure, measure.threshold(cell, threshold)));
    }

    /** Failed runs of the new side leave it unjudged. Those of the old alone must not block the change that mends them. */
    static Optional<Comparison> failures(Cell cell, List<Sample> before, List<Sample> after) {
        boolean inNew = !after.stream().allMatch(Sample::ok);
        List<Sample> runs = inNew ? after : before;
        List<Sample> failed = runs.stream().filter(run -> !run.ok()).toList();
        if (failed.isEmpty()) {
            return Optional.empty();
        }
        Sample first = failed.get(0);
        String why = failed.size() + " of " + Digits.count(runs.size(), "run") + " failed in the "
                + (inNew ? "new" : "old") + " build (" + first.status() + "). " + first.message();
        return Optional.of(Comparison.bare(cell, Measure.FAILURES, inNew ? Verdict.MISSING : Verdict.IMPROVED, why));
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

    private Comparison compare(Measure measure, double threshold) {
        Aspect aspect = new Aspect(cell, measure);
        double margin = measure == Measure.QUALITY && aspect.exact() ? QUALITY_MARGIN : threshold;
        double[] before = old.stream().mapToDouble(measure::of).toArray();
        double[] after = now.stream().mapToDouble(measure::of).toArray();
        double base = StatUtils.mean(before);
        if (paired && Arrays.equals(before, after)) {
            String note = "Identical on " + Digits.count(before.length, "seed") + ".";
            return new Comparison(aspect, Verdict.UNCHANGED, new Estimate(1, 1, 1), base, base, "", threshold, note);
        }
        double[] differences = paired ? MathArrays.ebeSubtract(after, before) : new double[0];
        Difference difference = paired ? Difference.paired(differences) : Difference.unpaired(before, after);
        Contrast ranks = paired ? SignedRank.of(differences) : Contrast.ofRanks(after, before);
        double p = ranks.p();
        double lean = ranks.effect() - 0.5;
        Estimate ratio = difference.interval(alpha).map(change -> 1 + change / Math.abs(base));
        boolean shifted = (p < alpha && lean * difference.mean() > 0) || beyondChance(differences, ratio, margin);
        Verdict verdict = shifted && Math.abs(difference.mean()) > threshold * Math.abs(base)
                ? (difference.mean() > 0 == measure.higherIsBetter ? Verdict.IMPROVED : Verdict.REGRESSED)
                : ratio.low() >= 1 - margin && ratio.high() <= 1 + margin ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
        long differing =
                Arrays.stream(differences).filter(change -> change != 0).count();
        String basis = paired
                ? "Differs on " + differing + " of " + before.length + " seeds; signed-rank p "
                : "No seeds in common; Mann-Whitney p ";
        String note =
                basis + Digits.p(p) + "." + (verdict == Verdict.INCONCLUSIVE ? " More --runs would settle it." : "");
        return new Comparison(aspect, verdict, ratio, base, StatUtils.mean(after), "", threshold, note);
    }
}
