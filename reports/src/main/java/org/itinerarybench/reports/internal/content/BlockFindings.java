package org.itinerarybench.reports.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Digits;

/** What is known of one block, and what is not and why: the difference is small, the runs are too few, or there was no test. */
final class BlockFindings {
    // In percent. A wider bound says too little to be worth stating.
    private static final double SMALL_IN_QUALITY = 2;
    private static final double SMALL_IN_TIME = 10;

    private final Block block;
    private final List<Said> said = new ArrayList<>();
    private final List<String> untested = new ArrayList<>();

    /** Some sentences. The first is in lower case, and keeps that if it starts with a {@code name}. */
    private record Said(String text, boolean name, boolean inBrief) {}

    /** The largest difference between two that the data allows, in percent; NaN if it is not small. */
    private interface Bound {
        double between(Treatment first, Treatment second);
    }

    BlockFindings(Block block) {
        this.block = block;
        if (block.treatments.stream().anyMatch(treatment -> treatment.failures() == 0 && treatment.values.length > 0)) {
            String merit = "the best mean " + block.facts.objective()
                    + Phrases.when(block.hasFailures(), " of those without failed runs");
            add(block.accuracy, "quality", merit, this::quality, BlockFindings::qualityBound);
        }
        if (!block.budget.isTime()) {
            Function<Treatment, String> time =
                    own -> Digits.significant(block.timing(own).mean().value(), 3) + " ms";
            add(block.speed, "runtime", "the shortest runtime", time, (first, second) -> {
                Estimate ratio = block.timing(second).ratioTo(block.timing(first));
                return small(100 * (Math.max(ratio.high(), 1 / ratio.low()) - 1), SMALL_IN_TIME);
            });
        }
        Function<Treatment, String> spread = own -> Phrases.value(block, own.deviation.value());
        Bound bothSteady = (first, second) -> second.deviation.value() == 0 ? 0 : Double.NaN;
        add(block.steadiness, "spread", "the least standard deviation", spread, bothSteady);
    }

    private String quality(Treatment own) {
        String gap = ". That is " + Digits.fixed(own.gap.value(), 2) + "% from the " + block.reference.kind().words;
        return Phrases.value(block, own.mean.value()) + Phrases.when(own.gap.known() && own.gap.value() != 0, gap);
    }

    private static double qualityBound(Treatment first, Treatment second) {
        Estimate difference = Difference.unpaired(first.values, second.values).interval(Estimates.ALPHA);
        double percent = 100 * Math.max(-difference.low(), difference.high()) / Math.abs(first.mean.value());
        return second.failures() > 0 ? Double.NaN : small(percent, SMALL_IN_QUALITY);
    }

    /** The winners, and what is open in quality. */
    String inBrief() {
        return text(Lists.filter(said, Said::inBrief)) + doubts();
    }

    String inFull() {
        return text(said) + Phrases.about("Differences in %s were not tested.", untested.stream()) + doubts();
    }

    private String doubts() {
        String estimate = block.hasFailures() ? "order by failures and means" : "mean";
        Optional<String> absent =
                block.control.filter(label -> block.find(label).isEmpty());
        return new Verdicts(block.accuracy, block.labels(), "runs").disputes(estimate)
                + Phrases.about("The control, %s, has no runs here, so quality was not tested.", absent.stream());
    }

    private String text(List<Said> some) {
        String nothing = !block.hasValues() && block.machines.isEmpty()
                ? "no algorithm ran without failures."
                : said.isEmpty() ? "no difference was tested." : "no algorithm is a clear winner.";
        Stream<String> rest = some.stream().skip(1).map(own -> own.name ? own.text : Phrases.capitalised(own.text));
        String first = "On " + block.subject + ", " + (some.isEmpty() ? nothing : some.get(0).text);
        return rest.reduce(first, (text, next) -> text + " " + next);
    }

    private void add(PairwiseTests tests, String topic, String merit, Function<Treatment, String> figure, Bound bound) {
        if (tests.order().isEmpty()) {
            return;
        }
        int top = tests.winner().orElse(tests.tops().get(0));
        Treatment first = block.treatments.get(top);
        List<String> labels =
                Lists.map(block.treatments, own -> !tests.equals(block.speed) && block.isCopy(own) ? "" : own.label());
        Verdicts verdicts = new Verdicts(tests, labels, tests.equals(block.speed) ? "rounds" : "runs");
        String best = merit + " is " + figure.apply(first) + ".";
        boolean main = tests.equals(block.accuracy);
        if (tests.order().size() == 1) {
            said.add(new Said(best + " Only " + first.label() + " is ranked in " + topic + ".", false, true));
        } else if (tests.winner().isPresent()) {
            said.add(new Said(first.label() + " has " + merit + ", " + figure.apply(first) + ".", true, true));
        } else if (!tests.anyTested()) {
            untested.add(topic);
        } else {
            String standing = block.control.isPresent() ? verdicts.ofControl() : level(verdicts, top, bound);
            said.add(new Said(best + " In " + topic + ", " + standing, false, main));
        }
    }

    /** How those stand that the best estimate does not beat. */
    private String level(Verdicts verdicts, int top, Bound bound) {
        PairwiseTests tests = verdicts.tests();
        List<Integer> level = tests.leaders();
        if (!level.contains(top) || level.stream().anyMatch(tests::ahead)) {
            return "no winner is named, since the estimates and the tests disagree.";
        }
        List<Integer> rest = Lists.filter(tests.order(), other -> other != top && !tests.beats(top, other));
        // A bound is stated for the group only if the tests part no two of it.
        BiPredicate<Integer, Integer> close = (a, b) -> a.equals(b) || (tests.tested(a, b) && !tests.beats(a, b));
        boolean together = level.stream().allMatch(one -> level.stream().allMatch(own -> close.test(one, own)));
        List<Treatment> others = Lists.map(Lists.filter(level, own -> own != top), block.treatments::get);
        DoubleStream bounds = others.stream().mapToDouble(own -> bound.between(block.treatments.get(top), own));
        double largest = bounds.max().orElse(Double.NaN);
        if (!together || Double.isNaN(largest)) {
            return verdicts.standing(top, rest);
        }
        BigDecimal most = BigDecimal.valueOf(largest).round(new MathContext(2, RoundingMode.UP));
        return verdicts.names(level, -1)
                + (largest == 0 ? " tie." : " are within " + most.toPlainString() + "% of the best.");
    }

    private static double small(double percent, double limit) {
        return percent <= limit ? percent : Double.NaN;
    }
}
