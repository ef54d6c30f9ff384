package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Timing;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Digits;

/** Plain sentences on what was found. A winner is named only where the tests separate it from every other. */
final class Findings {
    private static final int MAX_BLOCKS_IN_FULL = 4;

    private static final int MAX_WINNERS = 3;

    static List<String> of(Evidence evidence, List<Block> blocks, List<Ranking> rankings) {
        List<String> findings = new ArrayList<>();
        if (!evidence.missing.isEmpty()) {
            findings.add("These results are partial, so what follows may change.");
        }
        long failed = evidence.allSamples().filter(sample -> !sample.ok()).count();
        if (failed > 0) {
            findings.add(failed + " of " + Digits.count(evidence.allSamples().count(), "run")
                    + " failed. On a dataset, an algorithm with failed runs is ranked below those with fewer.");
        }
        rankings.forEach(ranking -> findings.add(new RankingParts(ranking).finding()));
        if (blocks.size() <= MAX_BLOCKS_IN_FULL) {
            Outline.largestFirst(blocks).forEach(block -> findings.add(new BlockFindings(block).inBrief()));
        } else {
            for (Ranking ranking : rankings) {
                String under = rankings.size() > 1 ? ranking.budget.clause() : "";
                findings.add(tally("quality" + under, ranking.blocks, block -> block.accuracy));
                findings.add(tally("spread" + under, ranking.blocks, block -> block.steadiness));
                List<Block> timed = Lists.filter(ranking.blocks, block -> !block.budget.isTime());
                findings.add(tally("runtime" + under, timed, block -> block.speed));
            }
        }
        String same =
                "An algorithm counts once for quality, so tests and ranks leave out its copies on other JVMs or machines that gave the same results: %s.";
        findings.add(Phrases.about(same, blocks.stream().flatMap(block -> block.copies.keySet().stream()))
                .strip());
        findings.add(corrections(blocks));
        findings.removeIf(String::isEmpty);
        return findings;
    }

    private static String corrections(List<Block> blocks) {
        List<String> corrected = new ArrayList<>();
        for (Block block : blocks) {
            for (Treatment own : block.treatments) {
                JmhRow row = block.timing(own).row();
                if (row != null && block.timing(own).muchCorrected()) {
                    corrected.add(own.cell.describe() + " (" + Digits.fixed(100 * row.correction(), 1) + "%)");
                }
            }
        }
        String sentence = "Taking off the JIT's time and waits for a core lowered the mean runtime by over "
                + Math.round(100 * Timing.NOTABLE_CORRECTION) + "% for %s. jmh.json also has JMH's own scores.";
        return Phrases.about(sentence, corrected.stream()).strip();
    }

    static String setting(Block block) {
        return ((block.facts.venues() > 0 ? Digits.count(block.facts.venues(), "venue") + ". " : "")
                        + (!block.budget.known() ? "" : "Runs" + block.budget.clause() + ". ")
                        + (block.hasValues() ? "Gaps are measured from the " + Phrases.reference(block) + "." : "")
                        + Phrases.populations(block))
                .strip();
    }

    private static String tally(String merit, List<Block> blocks, Function<Block, PairwiseTests> measure) {
        Map<String, Integer> wins = new TreeMap<>();
        for (Block block : blocks) {
            PairwiseTests tests = measure.apply(block);
            tests.winner()
                    .filter(unused -> tests.anyTested())
                    .ifPresent(winner -> wins.merge(block.labels().get(winner), 1, Integer::sum));
        }
        List<String> names = Lists.sorted(wins.keySet(), Comparator.comparingInt(name -> -wins.getOrDefault(name, 0)));
        String of = " of " + Digits.count(blocks.size(), "dataset") + ".";
        List<String> most = names.stream().limit(MAX_WINNERS).toList();
        String counts = Lists.join(most, name -> name + " beats every other on " + wins.get(name) + of, " ");
        return Phrases.when(!wins.isEmpty(), "In " + merit + ", " + counts);
    }
}
