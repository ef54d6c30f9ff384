package org.itinerarybench.reports.internal.content;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.analysis.StudyVerdict;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** What spans the datasets: the main table, failures, the study's verdicts and ranks. */
record Overview(Evidence evidence, List<Block> blocks, List<Ranking> rankings, Results results, Looks looks) {
    /** A longer main table takes several pages, so the paper has the groups instead. */
    private static final int MAX_ROWS = 50;

    /** What carries the findings, which goes into the paper, and then the rest. It adds a finding, which may be empty. */
    List<Section> sections(List<String> findings) {
        Section main = new Section("Overview");
        Section more = new Section("Across datasets");
        if (blocks.size() > 1) {
            List<String> partial =
                    Lists.flatMap(rankings, own -> own.leftOut().stream().filter(label -> !own.quoted(label)));
            findings.add(new Effects(results, looks, main).summarise(partial, !evidence.published.isEmpty()));
            main.leading = main.figures.size();
        }
        for (Ranking ranking : rankings) {
            boolean several = ranking.blocks.size() > 1;
            boolean chosen = evidence.choices.get("table-columns").isPresent();
            if (several || chosen || !evidence.published.isEmpty()) {
                InstanceTables tables = new InstanceTables(ranking, evidence.choices.tableColumns());
                boolean brief = ranking.blocks.size() <= MAX_ROWS;
                (brief ? main : more).tables.add(tables.byInstance(chosen));
                tables.byGroup(evidence.groups, chosen)
                        .ifPresent((brief && evidence.groups.isEmpty() ? more : main).tables::add);
            }
            new RankingParts(ranking).add(looks, main);
            if (several || !evidence.choices.targets().isEmpty()) {
                new AcrossFigures(ranking, looks, more).add(evidence.choices.targets());
            }
        }
        failures(main);
        if (evidence.hasStudy()) {
            verdicts(main);
        }
        new Effects(results, looks, main).addDesigned();
        main.inPaper = main.tables.size() + main.figures.size();
        new Effects(results, looks, more).addSizes();
        (blocks.size() > Outline.MAX_OPEN ? more.details : more.tables).add(leaders());
        if (main.inPaper == 0) {
            more.omissions.addAll(main.omissions);
        }
        return main.inPaper == 0 ? List.of(more) : List.of(main, more);
    }

    private void failures(Section section) {
        String caption = "Failed runs and timing forks, with the first message of each kind.";
        DataTable table = DataTable.of("failures", caption, "Configuration", "Status", "Count", "Message");
        evidence.samples.forEach((cell, runs) -> {
            List<Sample> failed = runs.stream().filter(run -> !run.ok()).toList();
            new TreeMap<>(Lists.groups(failed, run -> run.status().word()))
                    .forEach((status, own) -> table.add(
                            cell.describe(), status, own.size(), own.get(0).message()));
        });
        Lists.groups(evidence.failedForks, ForkRecord::cell)
                .forEach((cell, forks) -> table.add(
                        cell.describe(), "not timed", forks.size(), forks.get(0).failure()));
        table.addTo(section.tables);
    }

    private void verdicts(Section section) {
        String caption =
                "The study's conclusions. One held if its algorithm is significantly beyond all four others, did not hold if another is significantly beyond it, and is otherwise undecided at the 5% level after Holm's correction.";
        DataTable table =
                DataTable.of("study-verdicts", caption, Column.subject("Setting"), "Conclusion", "Verdict", "Evidence");
        blocks.forEach(block -> StudyVerdict.of(block)
                .forEach(verdict -> table.add(block.subject, verdict.claim(), verdict.verdict(), verdict.evidence())));
        table.addTo(section.tables);
    }

    private DataTable leaders() {
        String caption = "The leaders on each dataset, of the algorithms that have runs"
                + (blocks.get(0).control.isPresent()
                        ? ". Only the control was tested against the others, so no other can be named."
                        : ": the best estimate first, then those that the data cannot separate from it.");
        Object[] columns = {
            Column.subject("Dataset"), "Reference", "Reference is the", "Best quality", "Steadiest", "Fastest"
        };
        DataTable table = DataTable.of("overview", caption, columns);
        for (Block block : blocks) {
            Entry reference = Phrases.resultEntry(block, block.reference.value());
            String kind = block.hasValues() ? block.reference.kind().words : Digits.NONE;
            String best = block.hasValues() ? names(block, block.accuracy) : Digits.NONE;
            String fastest = block.budget.isTime() ? Digits.NONE : names(block, block.speed);
            table.add(block.subject, reference, kind, best, names(block, block.steadiness), fastest);
        }
        return table;
    }

    private static String names(Block block, PairwiseTests tests) {
        List<String> labels = Lists.map(block.treatments, Treatment::flaggedLabel);
        if (tests.order().isEmpty() || tests.winner().isPresent()) {
            return tests.winner().map(labels::get).orElse(Digits.NONE);
        }
        if (!tests.anyTested()) {
            return "not tested";
        }
        if (block.control.isPresent()) {
            long wins = tests.order().stream().filter(tests::behind).count();
            long losses = tests.order().stream().filter(tests::ahead).count();
            int others = tests.order().size() - 1;
            return block.control.get() + " beats " + wins + " and loses to " + losses + " of " + others;
        }
        if (tests.order().stream().anyMatch(tests::ahead) || tests.leaders().isEmpty()) {
            return "estimates and tests disagree";
        }
        int top = tests.leaders().get(0);
        Predicate<Integer> tested = other -> other == top || tests.tested(top, other);
        List<String> level = Lists.map(Lists.filter(tests.leaders(), tested), labels::get);
        Stream<String> untested =
                tests.leaders().stream().filter(tested.negate()).map(labels::get);
        boolean none = tests.all().stream().allMatch(test -> test.better().isEmpty());
        return (none ? "none separated" : Phrases.list(level)) + Phrases.about("(not tested: %s)", untested);
    }
}
