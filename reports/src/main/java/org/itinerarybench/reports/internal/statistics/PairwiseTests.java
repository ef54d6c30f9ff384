package org.itinerarybench.reports.internal.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.PairwiseTest.Decision;

/** One family of tests on one measure, with Holm's correction: all pairs, or each against a control. Treatments are numbered from 0. */
public final class PairwiseTests {
    /** What all others are tested against, unless all pairs are. It is negative if it has no results here. */
    public final Optional<Integer> control;

    private final double[] merit;
    private final Map<List<Integer>, PairwiseTest> tests = new LinkedHashMap<>();

    /** What marks and findings compare the others with: the control, or else the best estimate. */
    private final List<Integer> baselines;

    /**
     * Tests the treatments that have a merit.
     *
     * @param merit each one's estimate, higher being better; NaN for one that cannot be ranked
     * @param test its effect is above one half when the first is better
     */
    public PairwiseTests(double[] merit, Optional<Integer> control, BiFunction<Integer, Integer, Contrast> test) {
        this(merit, treatment -> !Double.isNaN(merit[treatment]), control, test, false);
    }

    /** With {@code vetoed}, a test of all treatments together has found no difference. */
    public PairwiseTests(
            double[] merit,
            Predicate<Integer> testable,
            Optional<Integer> control,
            BiFunction<Integer, Integer, Contrast> test,
            boolean vetoed) {
        this.merit = merit.clone();
        this.control = control;
        List<Integer> members = Lists.filter(Lists.indices(merit.length), testable);
        List<List<Integer>> pairs = new ArrayList<>();
        for (int first : members) {
            for (int second : members) {
                if (control.isPresent() ? second == control.get() && first != second : first < second) {
                    pairs.add(List.of(first, second));
                }
            }
        }
        List<Contrast> contrasts = Lists.map(pairs, pair -> test.apply(pair.get(0), pair.get(1)));
        List<Contrast> made = Lists.filter(contrasts, Contrast::tested);
        boolean tooFew = made.stream().allMatch(contrast -> made.size() * contrast.leastP() >= Estimates.ALPHA);
        double[] adjusted = Holm.adjust(Lists.doubles(contrasts, Contrast::p));
        for (int i = 0; i < adjusted.length; i++) {
            tests.put(pairs.get(i), decided(pairs.get(i), contrasts.get(i), adjusted[i], tooFew, vetoed));
        }
        List<Integer> unbeaten = Lists.filter(tops(), top -> tops().stream().noneMatch(other -> beats(other, top)));
        List<Integer> best = unbeaten.isEmpty() ? tops() : unbeaten;
        this.baselines = control.map(own -> Lists.filter(members, own::equals)).orElse(best);
    }

    private PairwiseTest decided(
            List<Integer> pair, Contrast contrast, double adjustedP, boolean tooFew, boolean vetoed) {
        Decision decision;
        if (!contrast.tested()) {
            decision = Decision.UNTESTED;
        } else if (adjustedP >= Estimates.ALPHA) {
            decision = tooFew || contrast.leastP() >= Estimates.ALPHA ? Decision.TOO_FEW : Decision.NOT_SEPARATED;
        } else if (vetoed) {
            decision = Decision.NO_OVERALL_DIFFERENCE;
        } else {
            decision = contrast.effect() > 0.5 ? Decision.FIRST_BETTER : Decision.SECOND_BETTER;
        }
        double lead = merit[pair.get(0)] - merit[pair.get(1)];
        boolean disputed =
                decision == Decision.FIRST_BETTER ? lead < 0 : decision == Decision.SECOND_BETTER && lead > 0;
        return new PairwiseTest(pair.get(0), pair.get(1), contrast, adjustedP, decision, disputed);
    }

    public List<PairwiseTest> all() {
        return List.copyOf(tests.values());
    }

    public boolean anyTested() {
        return tests.values().stream().anyMatch(test -> test.contrast().tested());
    }

    public Optional<PairwiseTest> between(int a, int b) {
        return Optional.ofNullable(tests.getOrDefault(List.of(a, b), tests.get(List.of(b, a))));
    }

    public boolean beats(int a, int b) {
        return between(a, b).flatMap(PairwiseTest::better).equals(Optional.of(a));
    }

    public boolean tested(int a, int b) {
        return between(a, b).filter(test -> test.contrast().tested()).isPresent();
    }

    /** The ranked treatments, the best estimate first. */
    public List<Integer> order() {
        List<Integer> ranked = Lists.filter(Lists.indices(merit.length), i -> !Double.isNaN(merit[i]));
        return Lists.sorted(ranked, Comparator.comparingDouble(i -> 0 - merit[i]));
    }

    /** Those with the best estimate. */
    public List<Integer> tops() {
        List<Integer> order = order();
        return Lists.filter(order, treatment -> merit[treatment] == merit[order.get(0)]);
    }

    public boolean behind(int treatment) {
        return baselines.stream().anyMatch(baseline -> beats(baseline, treatment));
    }

    public boolean ahead(int treatment) {
        return !behind(treatment) && baselines.stream().anyMatch(baseline -> beats(treatment, baseline));
    }

    /** The ranked treatments that are not behind, the best estimate first. */
    public List<Integer> leaders() {
        return order().stream().filter(treatment -> !behind(treatment)).toList();
    }

    /** The one that has the best estimate, and beats every other that is ranked. */
    public Optional<Integer> winner() {
        Predicate<Integer> beatsAll = top -> order().stream().allMatch(other -> other.equals(top) || beats(top, other));
        return tops().stream().filter(beatsAll).findFirst();
    }
}
