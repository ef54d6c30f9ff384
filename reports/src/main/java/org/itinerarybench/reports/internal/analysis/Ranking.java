package org.itinerarybench.reports.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.itinerarybench.formats.internal.results.CellBudget;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.Friedman;
import org.itinerarybench.reports.internal.statistics.Loss;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.statistics.SignedRank;

/** The algorithms compared across the datasets of one budget, by their means. They are numbered as in {@link #labels}. */
public final class Ranking {
    /** On two datasets, a rank says no more than their own tables do. */
    public static final int FEWEST = 3;

    /** On fewer, no signed-rank test can be significant. */
    public static final int FEWEST_FOR_PAIRS = 6;

    public final CellBudget budget;
    public final List<Block> blocks;

    /** Ours, then the quoted. */
    public final List<String> labels;

    /** The same with their copies on other JVMs and machines, which differ only in time. */
    public final List<String> withCopies;

    /** Only where three or more are ranked. Two need no test of all together. */
    public final Optional<Friedman> friedman;

    public final Optional<String> control;
    public final PairwiseTests tests;

    /** Those that have a result on every dataset. */
    private final List<String> ranked;

    private final Map<Block, double[]> ranks = new HashMap<>();

    private Ranking(CellBudget budget, List<Block> blocks, Optional<String> control) {
        this.budget = budget;
        this.blocks = blocks;
        this.control = control;
        List<Map.Entry<String, Summary>> all = Lists.flatMap(blocks, block -> block.summaries.entrySet().stream());
        Comparator<Map.Entry<String, Summary>> quotedLast =
                Comparator.comparing(own -> own.getValue().quoted());
        this.withCopies = Lists.keys(Lists.sorted(all, quotedLast), Map.Entry::getKey);
        Predicate<String> copy = label ->
                summaries(blocks, label).allMatch(own -> own.block().copies.containsKey(label));
        this.labels = Lists.filter(withCopies, copy.negate());
        this.ranked = Lists.filter(
                labels,
                label -> blocks.stream().allMatch(block -> loss(block, label).isPresent()));
        for (Block block : ranked.isEmpty() ? List.<Block>of() : blocks) {
            List<Loss> losses = Lists.map(ranked, label -> loss(block, label).orElseThrow());
            ranks.put(block, new NaturalRanking().rank(Loss.places(losses)));
        }
        boolean enough = blocks.size() >= FEWEST;
        this.friedman = enough && ranked.size() > 2
                ? Optional.of(Friedman.of(blocks.stream().map(ranks::get).toArray(double[][]::new)))
                : Optional.empty();
        // Comparisons with a control were planned, so they need no overall difference, and only the datasets that both
        // have.
        this.tests = new PairwiseTests(
                Lists.doubles(labels, label -> -meanRank(blocks, label)),
                treatment -> enough && (control.isPresent() || ranked.contains(labels.get(treatment))),
                control.map(labels::indexOf),
                (first, second) -> SignedRank.of(leads(first, second)),
                control.isEmpty()
                        && friedman.filter(test -> test.p() >= Estimates.ALPHA).isPresent());
    }

    /** One for each budget, of the datasets that have a valid run. Budgets that were scaled to each dataset count as one. */
    public static List<Ranking> of(List<Block> all, Optional<String> control) {
        Collection<List<Block>> uses = Lists.groups(all, block -> block.budget).values();
        boolean scaled = uses.size() >= FEWEST
                && uses.stream().allMatch(blocks -> blocks.size() < FEWEST_FOR_PAIRS)
                && Lists.keys(all, block -> block.dataset).size() == all.size();
        Map<CellBudget, List<Block>> byBudget = Lists.groups(
                Lists.filter(all, Block::hasValues), block -> scaled ? CellBudget.BY_DATASET : block.budget);
        return Lists.map(byBudget.entrySet(), own -> new Ranking(own.getKey(), own.getValue(), control));
    }

    /** Whether there are ranks worth showing. */
    public boolean ranks() {
        return blocks.size() >= FEWEST && ranked.size() > 1;
    }

    /** Those that lack a mean on some dataset, and so are not ranked. */
    public List<String> leftOut() {
        return labels.stream().filter(label -> !ranked.contains(label)).toList();
    }

    public boolean quoted(String label) {
        return summaries(blocks, label).allMatch(Summary::quoted);
    }

    /** Whether it is quoted from a paper that has no means. */
    public boolean givesOnlyBests(String label) {
        return summaries(blocks, label).allMatch(own -> own.loss().isEmpty());
    }

    /** On some of the datasets. NaN if it is not ranked. */
    public double meanRank(List<Block> some, String label) {
        int index = ranked.indexOf(label);
        DoubleStream places = some.stream().mapToDouble(block -> requireNonNull(ranks.get(block))[index]);
        return index < 0 ? Double.NaN : places.sum() / some.size();
    }

    /** For each dataset that both have, a number that is above 0 if the first is better, and larger for a larger lead in gap. */
    public double[] leads(int first, int second) {
        List<Loss> leads = new ArrayList<>();
        for (Block block : blocks) {
            Optional<Loss> lead = loss(block, labels.get(second))
                    .flatMap(other -> loss(block, labels.get(first)).map(other::minus));
            lead.ifPresent(found -> leads.add(found.times(1 / scale(block))));
        }
        return Loss.signedPlaces(leads);
    }

    public Stream<Treatment> treatments() {
        return blocks.stream().flatMap(block -> block.treatments.stream());
    }

    public Stream<Summary> summaries(List<Block> some, String label) {
        return some.stream().flatMap(block -> Stream.ofNullable(block.summaries.get(label)));
    }

    /** NaN unless every dataset has the value, since averages over different datasets would not compare. */
    public double average(List<Block> some, String label, ToDoubleFunction<Summary> value) {
        return summaries(some, label).count() < some.size()
                ? Double.NaN
                : summaries(some, label).mapToDouble(value).average().orElse(Double.NaN);
    }

    /** Over those of the datasets that have gaps. */
    public double averageGap(List<Block> some, String label, ToDoubleFunction<Summary> gap) {
        return average(Lists.filter(some, block -> block.reference.value() != 0), label, gap);
    }

    /** Two, or enough for two digits of the widest gap. */
    public int gapDecimals() {
        Stream<Summary> all = blocks.stream().flatMap(block -> block.summaries.values().stream());
        DoubleStream gaps = all.mapToDouble(own -> Math.abs(own.gap()));
        double widest = gaps.filter(gap -> gap > 1e-9).max().orElse(1);
        return (int) Math.max(2, 1 - Math.floor(Math.log10(widest)));
    }

    public boolean hasFailures() {
        return labels.stream().anyMatch(label -> failures(blocks, label) > 0);
    }

    public int failures(List<Block> some, String label) {
        return summaries(some, label).mapToInt(Summary::failures).sum();
    }

    private static Optional<Loss> loss(Block block, String label) {
        return Optional.ofNullable(block.summaries.get(label)).flatMap(Summary::loss);
    }

    /** What a gap is a share of. From a reference of 0, that is the mean farthest from it. */
    private static double scale(Block block) {
        DoubleStream sizes = block.treatments.stream().mapToDouble(own -> Math.abs(own.mean.value()));
        double reference = Math.abs(block.reference.value());
        return reference != 0 ? reference : sizes.filter(size -> size > 0).max().orElse(1);
    }
}
