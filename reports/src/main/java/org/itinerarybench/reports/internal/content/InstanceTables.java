package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Summary;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.LatexTable;

/**
 * A paper's main table, with a row for each dataset of one budget, and the same by group.
 *
 * @param chosen the author's columns
 */
record InstanceTables(Ranking ranking, List<String> chosen) {
    static final String FAILED = " * leaves out failed runs, and ranks below any mean with a smaller share of them.";

    private static final List<String> NARROWER = List.of("mean, std, gap, time", "best, gap, time", "gap, time", "gap");
    private static final List<String> WITHOUT_GAPS = List.of("mean, std", "mean");
    private static final int[] SIZES = {25, 50, 100, 200, 500, 1000, 5000, Integer.MAX_VALUE};

    /** A column that each algorithm may have. */
    private enum Measure {
        BEST("best", Summary::best),
        MEAN("mean", Summary::mean),
        STD("sd", Summary::deviation),
        GAP("gap (%)", Summary::gap),
        TIME("time (ms)", Summary::time),
        TIME_TO_BEST("time to best (ms)", Summary::timeToBest);

        final String header;

        @SuppressWarnings("ImmutableEnumChecker") // They are method references.
        final ToDoubleFunction<Summary> value;

        Measure(String header, ToDoubleFunction<Summary> value) {
            this.header = header;
            this.value = value;
        }
    }

    /** One algorithm's column. */
    private record Field(String label, boolean quoted, Measure measure) {
        String header() {
            return quoted ? measure.header.replace("(ms)", "(s)") : measure.header;
        }
    }

    private List<Measure> measures() {
        return Lists.map(
                chosen, name -> Measure.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    /** The column that carries the marks of tests and failures. */
    private Measure marked() {
        Measure first = measures().get(0);
        return has(Measure.MEAN) ? Measure.MEAN : has(Measure.GAP) ? Measure.GAP : first;
    }

    private boolean ofMean(Measure measure) {
        return measure == marked() && (measure == Measure.MEAN || measure == Measure.GAP);
    }

    /** With a view for each measure. */
    DataTable byInstance(boolean fixed) {
        DataTable table = fitted(InstanceTables::byInstance, fixed);
        for (String measure : Lists.concat(chosen, ReportChoices.NONE.tableColumns())) {
            DataTable view = new InstanceTables(ranking, List.of(measure)).byInstance();
            if (view.shown().values().stream().allMatch(own -> own.grouped())) {
                table.views().putIfAbsent(measure, view);
            }
        }
        return table;
    }

    /** Its files keep every column. Unless the author fixed them, its first view has those that fit one float. */
    private DataTable fitted(Function<InstanceTables, DataTable> kind, boolean fixed) {
        DataTable table = kind.apply(this);
        // From a reference of 0, or from one far below the means, a gap says nothing.
        boolean gaps = ranking.treatments().allMatch(own -> own.values.length == 0 || Math.abs(own.gap.value()) < 1e4);
        for (String columns : Lists.concat(List.of(String.join(", ", chosen)), gaps ? NARROWER : WITHOUT_GAPS)) {
            DataTable view = kind.apply(new InstanceTables(ranking, List.of(columns.split(", ", -1))));
            table.views().clear();
            table.views().put(columns, view);
            if (fixed || LatexTable.fits(view)) {
                break;
            }
        }
        return table;
    }

    private DataTable byInstance() {
        List<Field> fields = new ArrayList<>();
        ranking.withCopies.forEach(label ->
                measures().forEach(measure -> fields.add(new Field(label, ranking.quoted(label), measure))));
        fields.removeIf(
                field -> field.quoted && (field.measure == Measure.STD || field.measure == Measure.TIME_TO_BEST));
        List<Column> headers = Lists.map(fields, field -> column(field).in(field.label));
        Object[] columns = row(Column.subject("Dataset"), "Reference", headers);
        DataTable table = DataTable.of("instances-" + ranking.budget, caption(), columns);
        for (Block block : ranking.blocks) {
            Entry reference = Phrases.resultEntry(block, block.reference.value());
            table.add(row(block.name, reference, Lists.map(fields, field -> cell(block, field))));
        }
        table.close(row("Average", "", Lists.map(fields, this::average)));
        table.close(row("Best results", "", Lists.map(fields, this::bests)));
        List<Block> known = Lists.filter(ranking.blocks, block -> block.reference.kind() == Reference.Kind.BEST_KNOWN);
        if (has(Measure.BEST) && !known.isEmpty()) {
            Function<Field, Object> records = field -> field.measure == Measure.BEST && !field.quoted
                    ? count(known, field.label, Summary::beatsReference)
                    : "";
            table.close(row("New best known", "", Lists.map(fields, records)));
        }
        return table;
    }

    private Column column(Field field) {
        if (field.measure != marked() || field.quoted) {
            return Column.of(field.header());
        }
        return ofMean(field.measure)
                ? Column.of(field.header(), Column.Extra.DIRECTION, Column.Extra.FAILURES)
                : Column.of(field.header(), Column.Extra.FAILURES);
    }

    private Object bests(Field field) {
        Predicate<Summary> best = field.measure == Measure.BEST ? Summary::hasBestRun : Summary::hasBestMean;
        return field.measure == Measure.BEST || ofMean(field.measure) ? count(ranking.blocks, field.label, best) : "";
    }

    private String caption() {
        String mean = marked() == Measure.GAP ? "gap" : "mean";
        String text = "Results on each dataset" + ranking.budget.clause() + ", over " + Phrases.runs(ranking)
                + " of each algorithm.";
        text += Phrases.when(has(Measure.GAP), " The gap is the mean's, from the reference.");
        String toBest =
                " Time to best is the mean wall time until a quality run's last improvement, scaled to JMH's time for that run if there is one.";
        text += Phrases.when(has(Measure.TIME_TO_BEST), toBest);
        if (!ofMean(marked())) {
            return text + Phrases.when(has(Measure.BEST), " Bold marks a row's best result.") + notes();
        }
        text += " Bold marks a row's " + Phrases.when(has(Measure.BEST), "best result and ") + "best " + mean;
        text += ranking.hasFailures() ? ", the latter among those with the fewest failed runs." : ".";
        String best = (ranking.hasFailures() ? "the first-ranked " : "the best ")
                + mean
                + Phrases.when(quotes(), " that is not quoted");
        Stream<PairwiseTests> tests = ranking.blocks.stream().map(own -> own.accuracy);
        return text + Verdicts.legend(ranking.control, best, tests) + notes();
    }

    private boolean has(Measure measure) {
        return measures().contains(measure);
    }

    private boolean quotes() {
        return ranking.labels.stream().anyMatch(ranking::quoted);
    }

    private Entry cell(Block block, Field field) {
        Summary own = block.summaries.get(field.label);
        if (own == null) {
            return Entry.of(Double.NaN, 0);
        }
        double value = field.measure.value.applyAsDouble(own);
        Entry entry = switch (field.measure) {
            case BEST -> Phrases.resultEntry(block, value).bold(own.hasBestRun());
            case MEAN, STD -> Phrases.entry(block, Estimate.bare(value));
            case GAP -> Entry.of(value, ranking.gapDecimals());
            case TIME, TIME_TO_BEST -> Entry.significant(Estimate.bare(value));
        };
        if (ofMean(field.measure)) {
            Entry.Mark mark = own.quoted() ? Entry.Mark.NONE : Entry.Mark.of(block.accuracy, block.tested(field.label));
            entry = entry.bold(own.hasBestMean()).marked(mark);
        }
        return field.measure == marked() ? entry.despite(own.failures()) : entry;
    }

    private Entry average(Field field) {
        double value = ranking.average(ranking.blocks, field.label, field.measure.value);
        // A decimal would widen a column of large whole numbers.
        boolean whole = field.measure == Measure.BEST
                && ranking.summaries(ranking.blocks, field.label).allMatch(own -> own.best() == Math.rint(own.best()));
        Entry entry = switch (field.measure) {
            case BEST, MEAN, STD ->
                Math.abs(value) >= 1000 && !whole
                        ? Entry.of(value, 1)
                        : Entry.of(Estimate.bare(value), number -> Digits.significant(number, 4));
            case GAP -> Entry.of(ranking.averageGap(ranking.blocks, field.label, Summary::gap), ranking.gapDecimals());
            case TIME, TIME_TO_BEST -> averageTime(ranking.blocks, field);
        };
        return field.measure == marked() ? entry.despite(ranking.failures(ranking.blocks, field.label)) : entry;
    }

    /** By the user's groups, or else by size if that is known and varies. */
    Optional<DataTable> byGroup(Map<String, String> named, boolean fixed) {
        Map<String, List<Block>> groups = new LinkedHashMap<>();
        named.values().forEach(group -> groups.put(group, new ArrayList<>()));
        List<Block> bySize = Lists.sorted(ranking.blocks, Comparator.comparingInt(block -> block.facts.venues()));
        Function<Block, String> groupOf =
                own -> named.isEmpty() ? size(own.facts.venues()) : named.getOrDefault(own.dataset, "ungrouped");
        groups.putAll(Lists.groups(bySize, groupOf));
        groups.values().removeIf(List::isEmpty);
        if (named.isEmpty() && (groups.size() < 2 || groups.size() == ranking.blocks.size())) {
            return Optional.empty();
        }
        return Optional.of(fitted(tables -> tables.grouped(groups, named.isEmpty()), fixed));
    }

    private DataTable grouped(Map<String, List<Block>> groups, boolean bySize) {
        String caption = "Results by " + (bySize ? "size" : "group") + ranking.budget.clause()
                + ". Gaps are in percent. Each value is an average over the datasets"
                + Phrases.when(
                        has(Measure.BEST), ", except bests, which counts those on which no other had a better run")
                + ". Ranks are by the mean, among the algorithms that have every dataset. Bold is a row's lowest mean gap and rank."
                + notes();
        Set<Column> each = groupCells(ranking.blocks).keySet();
        DataTable table =
                DataTable.of("groups-" + ranking.budget, caption, row(bySize ? "Venues" : "Group", "Datasets", each));
        groups.forEach((group, blocks) ->
                table.add(row(group, blocks.size(), groupCells(blocks).values())));
        table.close(row("All", ranking.blocks.size(), groupCells(ranking.blocks).values()));
        return table;
    }

    private Map<Column, Object> groupCells(List<Block> blocks) {
        boolean best = has(Measure.BEST);
        Map<Column, Object> cells = new LinkedHashMap<>();
        for (String label : ranking.labels) {
            if (best) {
                Entry bestGap = Entry.of(ranking.averageGap(blocks, label, Summary::bestGap), 2);
                cells.put(Column.of("best gap").in(label), bestGap);
            }
            Entry gap = lowest(label, each -> ranking.averageGap(blocks, each, Summary::gap));
            Column meanGap = Column.of("mean gap", Column.Extra.FAILURES).in(label);
            cells.put(meanGap, gap.despite(ranking.failures(blocks, label)));
            if (best) {
                cells.put(Column.of("bests").in(label), count(blocks, label, Summary::hasBestRun));
            }
            for (Measure time : measures()) {
                if (time == Measure.TIME || (time == Measure.TIME_TO_BEST && !ranking.quoted(label))) {
                    Field field = new Field(label, ranking.quoted(label), time);
                    cells.put(Column.of(field.header()).in(label), averageTime(blocks, field));
                }
            }
            cells.put(Column.of("rank").in(label), lowest(label, each -> ranking.meanRank(blocks, each)));
        }
        return cells;
    }

    private Entry averageTime(List<Block> blocks, Field field) {
        Stream<String> names = ranking.summaries(blocks, field.label).map(Summary::machine);
        long machines = names.distinct().count();
        double average = ranking.average(blocks, field.label, field.measure.value);
        return Entry.significant(Estimate.bare(machines > 1 ? Double.NaN : average));
    }

    private Entry lowest(String label, ToDoubleFunction<String> value) {
        double least = StatUtils.min(ranking.labels.stream().mapToDouble(value).toArray());
        return Entry.of(value.applyAsDouble(label), 2).bold(value.applyAsDouble(label) <= 1e-9 + least);
    }

    private String notes() {
        boolean timed = has(Measure.TIME) || has(Measure.TIME_TO_BEST);
        List<Summary> all = Lists.flatMap(ranking.blocks, block -> block.summaries.values().stream());
        List<String> machines = Lists.filter(Lists.keys(all, Summary::machine), name -> !name.isEmpty());
        String text = Phrases.when(timed, Phrases.startUp(ranking.treatments()));
        if (timed && machines.size() > 1) {
            text += Phrases.about("Times are from %s, and are never averaged over machines.", machines.stream());
        }
        Predicate<Block> mixed = block -> block.treatments.stream().anyMatch(block::wallClockBesideJmh);
        if (has(Measure.TIME) && ranking.blocks.stream().anyMatch(mixed)) {
            text += " Some times are JMH's and some the wall clock's, which are not like for like.";
        }
        text += Phrases.when(quotes(), " Quoted results are from the literature.");
        text += Phrases.when(
                quotes() && timed, " Their times are from other machines, and cannot be compared with ours.");
        Predicate<String> partial =
                label -> ranking.summaries(ranking.blocks, label).count() < ranking.blocks.size();
        Stream<String> lacking = ranking.labels.stream().filter(partial);
        text += Phrases.about("An average needs every dataset, and %s did not have all.", lacking);
        Stream<Block> zero = ranking.blocks.stream().filter(block -> block.reference.value() == 0);
        String noGap = "From a reference of 0 there is no gap, so average gaps leave out %s.";
        return text + Phrases.when(ranking.hasFailures(), FAILED) + Phrases.about(noGap, zero.map(own -> own.dataset));
    }

    private static Object[] row(Object first, Object second, Collection<?> rest) {
        return Stream.concat(Stream.of(first, second), rest.stream()).toArray();
    }

    private long count(List<Block> blocks, String label, Predicate<Summary> test) {
        return ranking.summaries(blocks, label).filter(test).count();
    }

    private static String size(int venues) {
        int bin = (int) Arrays.stream(SIZES).filter(top -> top < venues).count();
        int below = bin == 0 ? 0 : SIZES[bin - 1];
        return venues == 0 ? "unknown" : bin == SIZES.length - 1 ? "over " + below : (below + 1) + " to " + SIZES[bin];
    }
}
