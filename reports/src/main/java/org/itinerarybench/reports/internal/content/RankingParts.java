package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Summary;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.RankDiagram;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.Friedman;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** The verdict across datasets: in words, as tables and as a critical-difference diagram. */
record RankingParts(Ranking ranking) {
    private Verdicts verdicts() {
        return new Verdicts(ranking.tests, ranking.labels, "datasets");
    }

    private String across() {
        return ranking.blocks.size() + " datasets" + ranking.budget.clause();
    }

    /** Empty if nothing can be said. */
    String finding() {
        PairwiseTests tests = ranking.tests;
        String untested = " The control, " + ranking.control.orElse("") + ", could not be tested.";
        boolean controlled = ranking.control.isPresent() && ranking.blocks.size() >= Ranking.FEWEST;
        String control = !controlled ? "" : tests.anyTested() ? " " + verdicts().ofControl() : untested;
        if (!ranking.ranks()) {
            return control.isEmpty()
                    ? ""
                    : "Across " + across() + ", too few algorithms have every dataset to be ranked." + control;
        }
        List<Integer> tops = tests.tops();
        return "Across " + across() + ", " + verdicts().names(tops, -1) + (tops.size() == 1 ? " ranks" : " rank")
                + " first, with a mean rank of " + Digits.fixed(rank(tops.get(0)), 2) + "."
                + (ranking.control.isPresent() ? control : lead()) + disagreements() + leftOut();
    }

    private String lead() {
        PairwiseTests tests = ranking.tests;
        double p = ranking.friedman.map(Friedman::p).orElse(Double.NaN);
        String found = p < Estimates.ALPHA ? "that the ranks differ" : "no difference";
        String overall = Phrases.when(!Double.isNaN(p), " Friedman's test finds " + found + " (" + Phrases.p(p) + ").");
        if (tests.winner().isPresent()) {
            return " " + ranking.labels.get(tests.winner().get()) + " is significantly ahead of every other"
                    + (ranking.leftOut().isEmpty() ? "." : " that is ranked.") + overall;
        }
        if (tests.all().stream().allMatch(test -> test.decision() == PairwiseTest.Decision.TOO_FEW)) {
            return " These are too few datasets to tell any two apart.";
        }
        String level = verdicts()
                .names(tests.leaders().stream().skip(1).toList(), tests.tops().get(0));
        String alone = " It is not significantly ahead of " + level + ".";
        return (tests.tops().size() > 1 ? " None is significantly ahead of every other." : alone) + overall;
    }

    private String disagreements() {
        List<Integer> order = ranking.tests.order();
        double first =
                ranking.tests.tops().stream().mapToDouble(this::gap).min().orElseThrow();
        double lowest = StatUtils.min(order.stream().mapToDouble(this::gap).toArray());
        Stream<Integer> lower = order.stream().filter(own -> gap(own) <= lowest + 1e-9 && gap(own) < first - 1e-9);
        String sentence = "By the mean gap, however, the best is %s.";
        return verdicts().disputes("mean rank") + Phrases.about(sentence, lower.map(ranking.labels::get));
    }

    DataTable ranks() {
        boolean failed = ranking.tests.order().stream().anyMatch(own -> failures(own) > 0);
        String legend = Verdicts.legend(ranking.control, "it", Stream.of(ranking.tests));
        String caption = basis() + " Bold is the best rank." + legend + Phrases.when(failed, InstanceTables.FAILED);
        Column ranks = Column.of("Mean rank", Column.Extra.DIRECTION);
        Column gaps = Column.of("Mean gap (%)", Column.Extra.FAILURES);
        DataTable table = DataTable.of("ranks-" + ranking.budget, caption, "Algorithm", ranks, gaps);
        for (int own : ranking.tests.order()) {
            Entry rank = Entry.of(rank(own), 2).bold(ranking.tests.tops().contains(own));
            Entry gap = Entry.of(gap(own), ranking.gapDecimals()).despite(failures(own));
            table.add(ranking.labels.get(own), rank.marked(Entry.Mark.of(ranking.tests, own)), gap);
        }
        return table;
    }

    private String basis() {
        Optional<String> overall =
                ranking.friedman.map(test -> " Friedman " + Phrases.p(test.p()) + " (" + test.method() + ").");
        return "Mean ranks across " + across() + ", by the means of " + Phrases.runs(ranking) + "." + overall.orElse("")
                + (ranking.tests.anyTested() ? " Pairs are compared by signed-rank tests." : "")
                + verdicts().disputes("mean rank") + zero() + leftOut();
    }

    private String zero() {
        String note =
                " Where the reference is 0, there is no gap: the test takes differences in percent of the mean farthest from 0, and the mean gap leaves the dataset out.";
        return ranking.blocks.stream().anyMatch(block -> block.reference.value() == 0) ? note : "";
    }

    void add(Looks looks, Section section) {
        if (ranking.blocks.size() < Ranking.FEWEST) {
            String reason = "there are too few datasets (" + ranking.blocks.size() + ranking.budget.clause()
                    + "). Ranks need " + Ranking.FEWEST + ", and a significant difference at least "
                    + Ranking.FEWEST_FOR_PAIRS;
            section.omit("Ranks, tests across datasets and the performance profile", reason);
            return;
        }
        if (ranking.ranks()) {
            section.tables.add(ranks());
        }
        if (ranking.tests.anyTested()) {
            (ranking.control.isPresent() ? section.tables : section.details).add(versus());
        }
        if (!ranking.ranks()) {
            section.omit("Ranks", "they need two algorithms with a mean on each of the " + across());
        } else if (ranking.blocks.size() < Ranking.FEWEST_FOR_PAIRS) {
            String reason = "there are too few datasets to tell any two apart, which takes at least ";
            section.omit("Critical difference", reason + Ranking.FEWEST_FOR_PAIRS);
        } else {
            diagram(looks, section);
        }
    }

    private void diagram(Looks looks, Section section) {
        boolean controlled = ranking.control.isPresent();
        // A bar would join pairs that the control's family never tested.
        List<RankDiagram.Item> items = new ArrayList<>();
        for (int own : ranking.tests.order()) {
            String label = ranking.labels.get(own);
            String sign = Phrases.when(controlled || ranking.tests.ahead(own), Entry.Mark.of(ranking.tests, own).sign);
            Optional<Look> look = ranking.blocks.get(0).find(label).map(treatment -> looks.of(treatment.cell));
            items.add(new RankDiagram.Item(
                    label + sign, rank(own), look.orElse(Look.plain(Look.GREY, Symbol.Form.CIRCLE, 2))));
        }
        boolean overtaken = ranking.tests.order().stream().anyMatch(ranking.tests::ahead);
        String legend = controlled
                ? Verdicts.legend(ranking.control, "", Stream.of(ranking.tests)) + " Other pairs were not tested."
                : " A bar joins algorithms of which no two differ significantly (5% level, "
                        + Verdicts.correction(ranking.control) + ")."
                        + unjoined() + Phrases.when(overtaken, " ‡ is significantly better than the first.");
        DataTable data = ranks().as("critical-difference-" + ranking.budget, basis() + legend);
        List<RankDiagram.Bar> bars = controlled ? List.of() : bars(ranking.tests);
        section.add("Critical difference", data, RankDiagram.of(items, bars, looks.layout));
    }

    private DataTable versus() {
        boolean failed = ranking.hasFailures();
        String caption = ranking.control.map("Each algorithm against "::concat).orElse("All pairs") + ", across "
                + (ranking.leftOut().isEmpty() || ranking.control.isEmpty() ? "" : "up to ") + across()
                + ". Wins, ties and losses are the first column's, by the mean on each dataset that both have. p is from the two-sided signed-rank test on the gaps, which weighs the size of each win. Bold is significant after "
                + Verdicts.correction(ranking.control) + "." + zero()
                + (failed ? " A larger share of failed runs is a loss, as large as the difference in that share." : "");
        String name = "versus-" + ranking.budget;
        DataTable table = DataTable.of(
                name, caption, "Algorithm", "Wins", "Ties", "Losses", "p", "Holm p", "Against", "Better", "Note");
        // Pairs go by their ranks, except those with a control.
        List<Integer> order = ranking.control.isPresent() ? List.of() : ranking.tests.order();
        ToIntFunction<PairwiseTest> subject =
                test -> order.indexOf(test.second()) < order.indexOf(test.first()) ? test.second() : test.first();
        ToIntFunction<PairwiseTest> place = test -> order.indexOf(subject.applyAsInt(test));
        ToIntFunction<PairwiseTest> otherPlace = test -> order.indexOf(test.other(subject.applyAsInt(test)));
        Comparator<PairwiseTest> byRanks = Comparator.comparingInt(place).thenComparingInt(otherPlace);
        for (PairwiseTest test : Lists.sorted(ranking.tests.all(), byRanks)) {
            int own = subject.applyAsInt(test);
            int[] signs = new int[3];
            Arrays.stream(ranking.leads(own, test.other(own))).forEach(lead -> signs[1 - (int) Math.signum(lead)]++);
            Entry p = Entry.of(Estimate.bare(test.contrast().p()), Digits::p);
            Entry holm = Entry.of(Estimate.bare(test.adjustedP()), Digits::p)
                    .bold(test.better().isPresent());
            String rival = ranking.labels.get(test.other(own));
            String better = verdicts().better(test);
            Stream<String> meanless = Stream.of(ranking.labels.get(own), rival)
                    .filter(label -> !test.contrast().tested() && ranking.givesOnlyBests(label));
            String note = meanless.findFirst()
                    .map(label -> label + " gives no means")
                    .orElse(verdicts().note(test, "mean rank"));
            table.add(ranking.labels.get(own), signs[0], signs[1], signs[2], p, holm, rival, better, note);
        }
        return table;
    }

    /** The longest stretches in which no pair is separated. */
    static List<RankDiagram.Bar> bars(PairwiseTests tests) {
        List<Integer> order = tests.order();
        List<RankDiagram.Bar> bars = new ArrayList<>();
        int covered = 0;
        for (int first = 0; first < order.size(); first++) {
            int last = Math.max(first, covered);
            while (last + 1 < order.size() && !separated(tests, order.subList(first, last + 1), order.get(last + 1))) {
                last++;
            }
            if (last > Math.max(first, covered)) {
                bars.add(new RankDiagram.Bar(first, last));
                covered = last;
            }
        }
        return bars;
    }

    /** Names every pair that is not separated but has no bar, since one between them differs from either. */
    private String unjoined() {
        List<Integer> order = ranking.tests.order();
        List<RankDiagram.Bar> bars = bars(ranking.tests);
        List<String> pairs = new ArrayList<>();
        for (int place = 0; place < order.size(); place++) {
            int at = place;
            List<RankDiagram.Bar> begun = Lists.filter(bars, bar -> bar.first() <= at);
            int reach = begun.stream().mapToInt(RankDiagram.Bar::last).reduce(at, Math::max);
            List<Integer> level = Lists.filter(
                    order.subList(reach + 1, order.size()),
                    other -> !separated(ranking.tests, List.of(order.get(at)), other));
            if (!level.isEmpty()) {
                pairs.add(ranking.labels.get(order.get(at)) + " from "
                        + String.join(", ", Lists.map(level, ranking.labels::get)));
            }
        }
        return Phrases.when(!pairs.isEmpty(), " Not separated either: " + String.join("; ", pairs) + ".");
    }

    private static boolean separated(PairwiseTests tests, List<Integer> stretch, int next) {
        return stretch.stream().anyMatch(own -> tests.beats(own, next) || tests.beats(next, own));
    }

    double rank(int treatment) {
        return ranking.meanRank(ranking.blocks, ranking.labels.get(treatment));
    }

    double gap(int treatment) {
        return ranking.averageGap(ranking.blocks, ranking.labels.get(treatment), Summary::gap);
    }

    int failures(int treatment) {
        return ranking.failures(ranking.blocks, ranking.labels.get(treatment));
    }

    private String leftOut() {
        return Phrases.about(
                "The ranking leaves out %s, for lack of a mean on some datasets.", ranking.leftOut().stream());
    }
}
