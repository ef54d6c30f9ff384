package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.ForkHealth;
import org.itinerarybench.reports.internal.tables.Digits;

/** Reasons to doubt a report's numbers. */
record Warnings(List<Block> blocks, List<String> warnings) {
    private static final int FEW_FORKS = 3;
    private static final double NOTABLE_WANDER = 0.1;
    private static final double NOTABLE_WAITS = 0.1;

    static List<String> of(Evidence evidence, List<Block> blocks, List<Ranking> rankings) {
        Warnings all = new Warnings(blocks, new ArrayList<>(evidence.missing));
        all.warnings.addAll(evidence.warnings);
        Stream<Cell> failed = evidence.allSamples().filter(run -> !run.ok()).map(Sample::cell);
        all.add("Runs failed for %s. Means leave those runs out; the overview lists them.", failed.map(Cell::describe));
        Predicate<Sample> noted = run -> run.ok() && !run.message().isEmpty() && evidence.ranHere.contains(run.cell());
        List<Sample> notes = evidence.allSamples().filter(noted).toList();
        all.warnings.addAll(Lists.keys(notes, run -> run.cell().algorithm() + ": " + run.message()));
        all.ofTreatments(
                "JMH did not time %s. Those are the times of the quality runs, with the start-up of any program in them, and are not ranked against JMH's.",
                Block::wallClockBesideJmh, Treatment::label);
        all.ofTreatments(
                Phrases.COLD + " To compare times, give --warmup.", (block, own) -> own.cold(), Treatment::label);
        Stream<Cell> untimed = evidence.failedForks.stream().map(ForkRecord::cell);
        all.add("Timing failed or was skipped for %s.", untimed.map(Cell::describe));
        List<Map.Entry<String, JmhRow>> rows = new ArrayList<>();
        evidence.timings.forEach((cell, own) -> own.values().forEach(row -> rows.add(Map.entry(cell.describe(), row))));
        evidence.otherBenchmarks.forEach(
                row -> rows.add(Map.entry(row.cell().map(Cell::describe).orElse(row.shortName()), row)));
        all.forks(rows);
        all.ofTreatments(
                "The quality runs and JMH's forks are far apart for %s. Forks solve the same seeds many times, so a solver that keeps state between runs, such as a cache or a rate limit, gets wrong runtimes and curves. Otherwise the quality runs were cold (raise warmup), or the machine was busy.",
                (block, own) -> own.farFromForks().isPresent(),
                own -> own.cell.describe() + " (a quality run took "
                        + Digits.significant(own.farFromForks().orElseThrow(), 2) + " times as long)");
        all.ofTreatments(
                "JMH timed only some seeds of %s, and by the quality runs the mean of all is far from theirs. To time them all, set jmh.seeds to the number of runs.",
                (block, own) -> own.timedOddSeeds(), own -> own.cell.describe());
        double wander = StatUtils.max(blocks.stream().mapToDouble(Block::wander).toArray());
        if (wander > NOTABLE_WANDER) {
            all.warnings.add("The machine's speed wandered by " + Math.round(100 * wander)
                    + "% between rounds. That widens the intervals of the mean runtimes, but cancels in their ratios.");
        }
        all.ofBlocks(
                "The timings on %s were taken in different ways, or only some were corrected, so no ratio is given between those. Time them anew in one experiment to compare them.",
                Block::timedUnlike);
        for (PrecisionOutcome missed : Lists.filter(PrecisionOutcome.of(evidence, blocks), own -> !own.reached())) {
            all.warnings.add(missed.sentence() + " The same command with the same --out adds more rounds.");
        }
        int threads = evidence.allSamples().mapToInt(Sample::threads).max().orElse(1);
        if (threads > 1) {
            all.warnings.add(
                    "Up to " + threads
                            + " quality runs went on at once. That lengthens their recorded runtimes, and lowers quality under a time budget. JMH timings are not affected.");
        }
        all.ofBlocks(
                "Results for %s come from several machines. Their timings are shown apart, and algorithms are tested on one machine only; quality under a time budget depends on the machine too.",
                block -> block.machines.size() > 1);
        all.ofBlocks(
                "Runs beat the reference on %s, so some gaps are negative. Check that the reference is for the same day, objective and start.",
                block -> block.values()
                        .anyMatch(value -> block.reference.gap(value, block.minimised) < -Treatment.TOLERANCE));
        all.ofBlocks(
                "Imported runs on %s state no budget, so they may not have had the same one.",
                block -> block.treatments.stream()
                        .anyMatch(own -> !own.cell.budget().equals(block.budget)));
        all.ofTreatments(
                "On average, %s ran over the time budget by more than a tenth.",
                (block, own) ->
                        block.budget.isTime() && block.timing(own).mean().value() > 1.1 * block.budget.millis(),
                own -> own.cell.describe());
        all.comparisons(evidence, rankings);
        return Lists.filter(all.warnings, text -> !text.isEmpty());
    }

    private void comparisons(Evidence evidence, List<Ranking> rankings) {
        Predicate<Block> beaten =
                block -> block.summaries.values().stream().anyMatch(own -> own.quoted() && own.beatsReference());
        add(
                "A quoted value beats the reference on %s. The reference stands: check both for a slip, or correct --best-known.",
                blocks.stream().filter(beaten).map(block -> block.dataset));
        evidence.choices.get("control").ifPresent(control -> {
            boolean tested = rankings.stream().anyMatch(ranking -> ranking.tests.anyTested());
            String across = " Nor can it be tested across datasets, which takes its means on " + Ranking.FEWEST
                    + " or more. Give those, or another --control.";
            Stream<Block> lacking = blocks.stream()
                    .filter(own -> own.hasValues() && own.find(control).isEmpty());
            add(
                    "The control has no runs on %s, so quality was not tested there." + (tested ? "" : across),
                    lacking.map(own -> own.subject));
        });
        Function<Ranking, Stream<String>> partial =
                own -> own.leftOut().stream().filter(label -> !own.quoted(label));
        String left =
                "Some datasets have no runs of %s. Ranks, averages and figures over all datasets leave those algorithms out.";
        add(left, rankings.stream().flatMap(partial));
        List<Block> invalid =
                Lists.filter(blocks, own -> blocks.size() > 1 && !own.hasValues() && !own.summaries.isEmpty());
        add(
                "No run is valid on %s, so the tables across datasets leave that out.",
                invalid.stream().map(own -> own.subject));
        boolean timeToBest = evidence.choices.tableColumns().contains("time-to-best");
        ofTreatments(
                "Time to best needs the improvements in traces.csv, and there are none for %s.",
                (block, own) -> timeToBest && !own.traced(true), Treatment::label);
    }

    private void forks(List<Map.Entry<String, JmhRow>> rows) {
        BiConsumer<String, Predicate<JmhRow>> warn = (sentence, test) -> add(
                sentence, rows.stream().filter(row -> test.test(row.getValue())).map(Map.Entry::getKey));
        // Within and between rounds, a change of speed is the machine's, and is stated once.
        warn.accept(
                "Forks disagree by more than " + Math.round(100 * (ForkHealth.DISAGREEMENT - 1))
                        + "% for %s. Use more forks or a quieter machine.",
                row -> row.rounds().isEmpty()
                        && ForkHealth.disagree(row.primary().observations()));
        warn.accept(
                "A fork had not settled for %s: its iterations trend by more than " + Math.round(100 * ForkHealth.DRIFT)
                        + "%. Use a longer warm-up or a quieter machine.",
                row -> row.measured() == TimingMethod.PLAIN_JMH
                        && row.primary().forks().stream().anyMatch(ForkHealth::unsettled));
        warn.accept(
                "A fork had not settled for %s: its speed or its code was still changing while it was measured. Use a longer warm-up (jmh.warmup-time) or a quieter machine.",
                row -> row.score(OwnMetric.UNSETTLED) > 0);
        warn.accept(
                "The core was seldom free for %s, so most of those times are corrected for the waits, and are not JMH's own scores.",
                row -> 2 * (row.score(OwnMetric.CORRECTED) - row.score(OwnMetric.CORRECTED_FOR_JIT))
                        > row.score(OwnMetric.TURNS)
                                - row.score(OwnMetric.CONTENDED)
                                - (row.basis().current() ? row.score(OwnMetric.COMPILING) : 0));
        warn.accept(
                "Over " + Math.round(100 * NOTABLE_WAITS)
                        + "% of the times of %s are waits for a core, which could not be taken off with certainty. Their means and ratios show the machine's load, so time them on a quieter one.",
                row -> row.score(OwnMetric.WAIT_SHARE) > NOTABLE_WAITS);
        warn.accept(
                "The forks of %s were not held to one core. They still took turns, but that is less sharp.",
                row -> row.measured() == TimingMethod.ANY_CORE);
        warn.accept(
                "An earlier release timed %s mostly by CPU time, and not in JMH forks. The methods say how. To time them anew, use run FOLDER --out NEW.",
                row -> row.measured() == TimingMethod.CPU_TURNS);
        warn.accept(
                "An earlier release pooled turns and forks for %s. To time them anew in one way, use run FOLDER --out NEW.",
                row -> row.measured() == TimingMethod.POOLED);
        warn.accept(
                "Some rounds of %s were timed in another way than the others. They are listed apart, and left out of the means and ratios.",
                row -> row.cell().isPresent() && row.params().containsKey("timed"));
        warn.accept(
                "There are fewer than " + FEW_FORKS
                        + " forks for %s. One fork gives no interval, and two give a very wide one.",
                row -> !row.primary().forkMeans().isEmpty()
                        && row.primary().forkMeans().size() < FEW_FORKS);
    }

    private void ofBlocks(String sentence, Predicate<Block> test) {
        add(sentence, blocks.stream().filter(test).map(block -> block.title));
    }

    private void ofTreatments(String sentence, BiPredicate<Block, Treatment> test, Function<Treatment, String> name) {
        Function<Block, Stream<Treatment>> found =
                block -> block.treatments.stream().filter(own -> test.test(block, own));
        add(sentence, blocks.stream().flatMap(found).map(name));
    }

    private void add(String sentence, Stream<String> subjects) {
        warnings.add(Phrases.about(sentence, subjects).strip());
    }
}
