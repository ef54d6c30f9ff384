package org.itinerarybench.reports.internal.content;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.StudyVerdict;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** Words that several captions share. */
final class Phrases {
    static final String COLD = "Times of %s are from a JVM that was not warmed up, so the first runs paid for the JIT.";
    static final int MAX_LISTED = 6;
    private static final int MAX_LIST_LENGTH = 300;

    /** The objective as an axis names it. */
    static String objective(Block block) {
        return capitalised(block.facts.objective().isEmpty() ? "fitness" : block.facts.objective());
    }

    static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** With four digits of the block's scale. A value that this would round away keeps two of its own. */
    static String value(Block block, double value) {
        double scale = block.reference.value() != 0
                ? block.reference.value()
                : block.values().map(Math::abs).max().orElse(0);
        int decimals = Math.max(1, Digits.decimals(scale, 4));
        // Digits of a scale that is far below the value would be noise.
        if (decimals > Digits.decimals(value, 8) && Math.abs(scale) < 1e-3) {
            return Digits.significant(value, 4);
        }
        return Digits.decimals(value, 1) > decimals || (Digits.decimals(value, 2) > decimals && Math.abs(scale) < 1)
                ? Digits.significant(value, 2)
                : Digits.fixed(value, decimals);
    }

    /** As {@link #value}, for what a single run gave. Where all such values are whole, they have no decimals. */
    static String result(Block block, double value) {
        return value == Math.rint(value) && block.values().allMatch(run -> run == Math.rint(run))
                ? Digits.fixed(value, 0)
                : value(block, value);
    }

    static Entry entry(Block block, Estimate estimate) {
        return Entry.of(estimate, value -> value(block, value));
    }

    static Entry resultEntry(Block block, double result) {
        return Entry.of(Estimate.bare(result), value -> result(block, value));
    }

    static String reference(Block block) {
        return block.reference.kind().words + ", " + result(block, block.reference.value());
    }

    /** Such as "30 runs each". */
    static String runs(Block block) {
        String noun = block.hasFailures() ? "valid run" : "run";
        return Digits.counts(block.ran().stream().mapToInt(own -> own.values.length), noun) + " each";
    }

    /** Such as "12 to 30 runs". */
    static String runs(Ranking ranking) {
        return Digits.counts(ranking.treatments().mapToInt(treatment -> treatment.runs.size()), "run");
    }

    static String populations(Block block) {
        boolean sized = block.treatments.stream().anyMatch(own -> own.cell.population() != null);
        return when(sized, " Population sizes are in brackets.");
    }

    /** Such as "a, b and c". A long list is cut short. */
    static String list(List<String> items) {
        int shown = items.size() > MAX_LISTED ? MAX_LISTED - 1 : items.size();
        while (shown > 1 && String.join("", items.subList(0, shown)).length() > MAX_LIST_LENGTH) {
            shown--;
        }
        if (shown < items.size()) {
            return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
        }
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }

    static String p(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Digits.p(p);
    }

    /** An estimate's value and both ends, for an axis. */
    static DoubleStream span(Stream<Estimate> estimates) {
        return estimates.flatMapToDouble(
                estimate -> DoubleStream.of(estimate.value(), estimate.low(), estimate.high()));
    }

    /** A sentence about some things, with a leading space, or nothing if there is none. */
    static String about(String sentence, Stream<String> subjects) {
        List<String> names = subjects.distinct().toList();
        return names.isEmpty() ? "" : " " + sentence.replace("%s", list(names));
    }

    /** Names the times that include the start of a process or of a JVM's work. */
    static String startUp(Stream<Treatment> timed) {
        List<Treatment> all = timed.toList();
        Stream<String> programs = all.stream().filter(Treatment::program).map(Treatment::label);
        Stream<String> cold = all.stream().filter(Treatment::cold).map(Treatment::label);
        return about("Times of %s include the start of a process.", programs) + about(COLD, cold);
    }

    /** What the times within these treatments' runs are. */
    static String clock(List<Treatment> timed) {
        Stream<String> own = timed.stream().filter(one -> !one.scaled()).map(Treatment::label);
        String derived = " Times are derived: each run's are scaled so that it lasts as long as JMH measured."
                + about("Those of %s are the runs' own.", own);
        return when(timed.stream().anyMatch(Treatment::scaled), derived) + startUp(timed.stream());
    }

    /** A column of means, whose CSV form counts the failed runs. */
    static Column means(String name) {
        return Column.withIntervals(name, Column.Extra.FAILURES);
    }

    static Entry valid(Estimate estimate, Treatment treatment) {
        return Entry.significant(estimate).despite(treatment.failures());
    }

    /** A part of a caption that is there only if it applies. */
    static String when(boolean applies, String text) {
        return applies ? text : "";
    }

    /** Which of the study's figures one reproduces, if the block has the study's algorithms. */
    static String study(Block block, String figure) {
        return when(StudyVerdict.hasTheFive(block) && !figure.isEmpty(), " It reproduces the study's " + figure + ".");
    }
}
