package org.itinerarybench.reports.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Digits;

/** What is known of one block, then what is not and why: the difference is small, the runs are too few, or there was no test. */
final class BlockFindings {
    // In percent. A wider bound says too little to be worth stating.
    private static final double SMALL_IN_QUALITY = 2;
    private static final double SMALL_IN_TIME = 10;

    private final Block block;
    private final List<String> known = new ArrayList<>();
    private final List<String> open = new ArrayList<>();
    private final List<String> untested = new ArrayList<>();
    private final List<String> openInQuality;

    /** The largest difference between two that the data allows, in percent; NaN if it is not small. */
    private interface Bound {
        double between(Treatment first, Treatment second);
    }

    BlockFindings(Block block) {
        this.block = block;
        if (block.treatments.stream().anyMatch(treatment -> treatment.failures() == 0 && treatment.values.length > 0)) {
            String merit = "the best mean " + block.facts.objective()
                    + Phrases.when(block.hasFailures(), " among those without failed runs");
            add(block.accuracy, "quality", merit, this::quality, BlockFindings::qualityBound);
        }
        this.openInQuality = List.copyOf(open);
        if (!block.timeBudget()) {
            Function<Treatment, String> time =
                    own -> Digits.significant(block.timing(own).mean().value(), 3) + " ms";
            add(block.speed, "runtime", "the shortest runtime", time, (first, second) -> {
                Estimate ratio = block.timing(second).ratioTo(block.timing(first));
                return small(100 * (Math.max(ratio.high(), 1 / ratio.low()) - 1), SMALL_IN_TIME);
            });
        }
        Function<Treatment, String> spread = own -> "standard deviation " + Phrases.value(block, own.deviation.value());
        Bound bothSteady = (first, second) -> second.deviation.value() == 0 ? 0 : Double.NaN;
        add(block.steadiness, "spread", "the least spread", spread, bothSteady);
    }

    private String quality(Treatment own) {
        String gap = ", a gap of " + Digits.fixed(own.gap.value(), 2) + "% from the "
                + block.reference.kind().words();
        return Phrases.value(block, own.mean.value()) + Phrases.when(own.gap.known(), gap);
    }

    private static double qualityBound(Treatment first, Treatment second) {
        Estimate difference = Difference.unpaired(first.values, second.values).interval(Estimates.ALPHA);
        double percent = 100 * Math.max(-difference.low(), difference.high()) / Math.abs(first.mean.value());
        return second.failures() > 0 ? Double.NaN : small(percent, SMALL_IN_QUALITY);
    }

    String inBrief() {
        return text(openInQuality.stream()) + doubts();
    }

    String inFull() {
        Stream<String> rest = Stream.of("differences in " + Phrases.list(untested) + " were not tested");
        return text(untested.isEmpty() ? open.stream() : Stream.concat(open.stream(), rest)) + doubts();
    }

    private String doubts() {

        return new Verdicts(block.accuracy, block.labels(), "runs")
                        .disputes(block.hasFailures() ? "order by failures and means" : "mean")
                + block.control
                        .filter(label -> block.find(label).isEmpty())
                        .map(label -> " The control, " + label + ", has no runs here, so quality was not tested.")
                        .orElse("");
    }

    private String text(Stream<String> rest) {
        List<String> sentences = new ArrayList<>(known.isEmpty() ? List.of() : List.of(String.join("; ", known)));
        rest.forEach(sentence -> sentences.add(sentences.isEmpty() ? sentence : Phrases.capitalised(sentence)));
        String nothing = block.hasValues() || !block.machines.isEmpty()
                ? "no difference was tested"
                : "no algorithm ran without failures";
        return "On " + block.subject + ", " + (sentences.isEmpty() ? nothing : String.join(". ", sentences)) + ".";
    }

    private void add(PairwiseTests tests, String topic, String merit, Function<Treatment, String> figure, Bound bound) {
        if (tests.order().isEmpty()) {
            return;
        }
        int top = tests.winner().orElse(tests.tops().get(0));
        Treatment first = block.treatments.get(top);
        String best = merit + " (" + figure.apply(first) + ")";
        String units = topic.equals("runtime") ? "rounds" : "runs";
        List<Integer> level = Lists.filter(tests.leaders(), other -> !tests.ahead(other));
        if (tests.winner().isPresent()) {
            String lead =
                    tests.order().size() == 1 ? "only " + first.label() + " is ranked for " : first.label() + " has ";
            known.add(lead + best);
        } else if (!tests.anyTested()) {
            untested.add(topic);
        } else if (block.control.isPresent()) {
            List<String> labels = new ArrayList<>(block.labels());
            labels.replaceAll(label -> !tests.equals(block.speed) && block.copies.containsKey(label) ? "" : label);
            open.add("in " + topic + ", " + new Verdicts(tests, labels, units).ofControl());
        } else if (!level.equals(tests.leaders()) || !level.contains(top)) {
            open.add("for " + merit + ", no winner is named, since the estimates and the tests disagree");
        } else if (level.stream().noneMatch(other -> tests.tested(top, other))) {
            untested.add(topic);
        } else {
            double largest = level.stream()
                    .filter(other -> other != top)
                    .mapToDouble(other -> bound.between(first, block.treatments.get(other)))
                    .max()
                    .orElseThrow();
            // Two of the others may differ from each other, and then it is only the first that they cannot be told
            // from.
            boolean apart = level.stream().anyMatch(one -> level.stream().anyMatch(other -> tests.beats(one, other)));
            String names = Phrases.names(block.labels(), level.stream());
            String verdict;
            if (apart) {
                Stream<Integer> rest = level.stream().filter(other -> other != top && !tests.beats(top, other));
                verdict = first.label() + " is not separated from " + Phrases.names(block.labels(), rest);
            } else if (Double.isNaN(largest)) {
                verdict = "there are too few " + units + " to tell " + names + " apart";
            } else {
                BigDecimal most = BigDecimal.valueOf(largest).round(new MathContext(2, RoundingMode.UP));
                verdict = names
                        + (largest == 0 ? " tie" : " show no difference larger than " + most.toPlainString() + "%");
            }
            open.add("for " + best + ", " + verdict);
        }
    }

    private static double small(double percent, double limit) {
        return percent <= limit ? percent : Double.NaN;
    }
}
