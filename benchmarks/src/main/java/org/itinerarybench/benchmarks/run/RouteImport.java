package org.itinerarybench.benchmarks.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SamplesReader;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.SpreadsheetText;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;

/** Makes a result folder of routes that were found elsewhere, each scored by the plain evaluator. */
public final class RouteImport {
    private static final List<Field> FIELDS = List.of(
            Field.value("dataset", "instance problem", ""),
            Field.value("algorithm", "algo method solver", ""),
            Field.value("stops", "route routes tour itinerary solution", ""),
            Field.value("fitness", "score value objectivevalue profit", ""),
            SamplesReader.RUNTIME,
            Field.label("days", ""),
            Field.label("seed", ""),
            Field.label("budget", ""));

    private final ExperimentPlan plan;
    private final Table table;
    private final Faults faults = new Faults();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<Cell, Integer> counts = new HashMap<>();
    private final List<Sample> samples = new ArrayList<>();
    private final Consumer<String> warn;
    private final double millisPerUnit;

    private RouteImport(Path file, TableOptions options, ExperimentPlan plan, Consumer<String> warn) {
        this.plan = plan;
        this.warn = warn;
        this.table =
                Table.open(TextFile.ofTable(file, options), options, row -> Columns.recognised(row, FIELDS, Map.of()));
        Columns finder = new Columns(table, Map.of(), new Faults());
        FIELDS.forEach(field -> columns.put(field.name(), finder.find(field)));
        if (Stream.of("dataset", "algorithm", "stops").anyMatch(name -> column(name) == Columns.ABSENT)) {
            throw new BadInputException(table.at(table.header())
                    + ": routes need one column each called dataset, algorithm and stops. Rename the headers.");
        }
        millisPerUnit = SamplesReader.runtimeUnit(table, column("runtime"), warn);
    }

    /** Returns how many routes are infeasible. Those, and the rows whose stated value is wrong, are named to {@code warn}. */
    public static long run(Path file, TableOptions options, ExperimentPlan plan, Path out, Consumer<String> warn)
            throws IOException {
        RouteImport routes = new RouteImport(file, options, plan, warn);
        routes.table.forEachRow(routes::add);
        routes.faults.throwIfAny();
        if (routes.samples.isEmpty()) {
            throw new BadInputException(file + " has no routes below its header. Add a row for each.");
        }
        Store.writeImported(out, plan, routes.samples, Campaign.places(plan));
        return routes.samples.stream().filter(sample -> !sample.ok()).count();
    }

    private void add(Row row) {
        String name = text(row, "dataset").replaceFirst("\\.(oplib|txt|csv)$", "");
        String days = text(row, "days");
        String withDays = days.matches("\\d{1,2}") ? BestKnown.withDays(name, Integer.parseInt(days)) : name;
        String label = plan.facts.containsKey(withDays) ? withDays : name;
        DatasetFacts facts = plan.facts.get(label);
        if (facts == null) {
            String fault = Suggestions.quote(label) + " is not among --datasets. ";
            faults.add("unknown", table.at(row) + ": " + fault + Suggestions.choose(label, plan.facts.keySet()));
        } else if (text(row, "algorithm").isEmpty()) {
            faults.add("unknown", table.at(row) + ": the algorithm is missing. Fill it in.");
        } else if (!days.isEmpty() && !days.equals(Integer.toString(facts.days()))) {
            String fault = ": the route is for " + days + " days, and " + label + " has " + facts.days() + ". ";
            faults.add("days", table.at(row) + fault + "List the numbers of days with --days, as in --days 1,2,3,4.");
        } else if (table.aligned(row, faults)) {
            samples.add(scored(row, new Cell(label, text(row, "algorithm"), null, text(row, "budget"), "")));
        }
    }

    private Sample scored(Row row, Cell cell) {
        Dataset dataset = plan.dataset(cell.dataset());
        String flaw;
        double value = Double.NaN;
        String stops = "";
        try {
            Journey journey = Journey.parse(dataset, withoutDepots(text(row, "stops"), dataset));
            flaw = journey.evaluation().feasible() ? "" : "The route is infeasible: " + journey.reason() + ".";
            value = flaw.isEmpty() ? journey.evaluation().value() : Double.NaN;
            stops = Sample.joinStops(journey.stored());
        } catch (BadInputException e) {
            flaw = String.valueOf(e.getMessage());
        }
        String stated = text(row, "fitness");
        // A stated value is right if it is the true one, rounded to its own digits.
        double tolerance =
                0.5 * Math.pow(10, -stated.replaceFirst("^[^.,]*[.,]?", "").length()) + 1e-9 * Math.abs(value);
        String message = Math.abs(number(row, "fitness") - value) > tolerance
                ? "The stated value " + stated + " is wrong: the route is worth "
                        + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + "."
                : flaw;
        if (!message.isEmpty()) {
            warn.accept(table.at(row) + " (" + cell.describe() + "): " + message);
        }
        int run = counts.merge(cell, 1, Integer::sum);
        String seed = text(row, "seed");
        Status status = flaw.isEmpty() ? Status.OK : Status.INVALID;
        double runtime = number(row, "runtime") * millisPerUnit;
        double none = Double.NaN;
        return new Sample(
                cell, run, seed, status, value, none, runtime, stops, false, Sample.RESCORED, 1, "", message, none);
    }

    /** Papers often print a route with its start and end. */
    private static String withoutDepots(String stops, Dataset dataset) {
        String start = "(^|\\|) *" + Pattern.quote(dataset.places().get(0).id()) + "([ ,]+|(?=\\|)|$)";
        String end = "[ ,]+" + Pattern.quote(dataset.end().id()) + " *(?=\\||$)";
        return stops.replaceAll(start, "$1 ").replaceAll(end, " ").strip();
    }

    private double number(Row row, String name) {
        Numbers amounts = table.numbers(List.of(column("fitness"), column("runtime")));
        return Numbers.blank(text(row, name)) ? Double.NaN : table.read(row, column(name), amounts::parse, faults);
    }

    private String text(Row row, String name) {
        return Suggestions.label(SpreadsheetText.unguard(row.cell(column(name))));
    }

    private int column(String name) {
        return columns.getOrDefault(name, Columns.ABSENT);
    }
}
