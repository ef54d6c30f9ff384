package org.itinerarybench.formats.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.itinerarybench.inputs.BadInputException;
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
import org.itinerarybench.inputs.internal.Lists;

/** The runs in a CSV file: our own {@code samples.csv}, or any table with dataset, algorithm and fitness columns. */
public final class SamplesReader {
    private static final List<String> COSTS = List.of("cost", "length", "distance", "error", "loss", "makespan");
    static final List<String> SECONDS = List.of("s", "sec", "secs", "seconds");
    static final Field DATASET = Field.value("dataset", "instance problem function", "");
    static final Field ALGORITHM = Field.value("algorithm", "algo method", "solver");
    static final Field FITNESS = Field.value(
            "fitness", "score value objectivevalue quality " + String.join(" ", COSTS), "fitness objective");
    public static final Field RUNTIME = Field.value("runtime", "time elapsed seconds ms walltime", "");
    private static final Set<String> FINE = Set.of(
            "", "ok", "success", "valid", "feasible", "optimal", "solved", "done", "finished", "completed", "true");

    public final List<Sample> samples = new ArrayList<>();
    public final Map<String, DatasetFacts> datasets = new LinkedHashMap<>();
    public final List<String> warnings = new ArrayList<>();
    public final boolean minimised;

    /** Why the seeds of our own file cannot be trusted, or empty. A spreadsheet keeps only their first digits. */
    public String damage = "";

    private final Set<List<Object>> ownSeeds = new HashSet<>();

    private final Table table;
    private final Faults faults = new Faults();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<Cell, Cell> cells = new HashMap<>();
    private final Map<Cell, Set<String>> runsSeen = new HashMap<>();
    private final boolean own;
    private final ToDoubleFunction<String> numbers;
    private final double millisPerUnit;

    /** Also reads a table with a column for each algorithm. */
    public static SamplesReader of(TextFile file, ImportRules rules) {
        return file.readBy(unused ->
                WideTable.of(file, rules).map(wide -> of(wide, rules)).orElseGet(() -> new SamplesReader(file, rules)));
    }

    private static SamplesReader of(WideTable wide, ImportRules rules) {
        ImportRules asRuns =
                new ImportRules(rules.minimised(), rules.bestKnown(), TableOptions.parse(null, "point"), Map.of());
        SamplesReader reader = new SamplesReader(wide.asRuns(), asRuns);
        reader.warnings.add(wide.reading());
        wide.table().file().warning().ifPresent(reader.warnings::add);
        return reader;
    }

    public SamplesReader(TextFile file, ImportRules rules) {
        List<Field> fields = List.of(DATASET, ALGORITHM, FITNESS, RUNTIME);
        Set<String> names = new LinkedHashSet<>(Lists.map(fields, Field::name));
        // Our own columns' fields are named without units and underscores.
        SamplesWriter.NAMES.forEach(name -> names.add(name.replaceAll("_ms$|_", "")));
        names.add(Measures.SPLIT);
        for (String name : Lists.filter(rules.columns().keySet(), typed -> !names.contains(typed))) {
            faults.add("--column " + name + ": samples have no such field. " + Suggestions.choose(name, names));
        }
        table = Table.open(file, rules.tables(), row -> Columns.recognised(row, fields, rules.columns()));
        own = table.header().cells().contains("samples_format");
        Map<String, String> chosen = new HashMap<>(own ? Map.of() : rules.columns());
        boolean pooled = chosen.remove(Measures.SPLIT, "none");
        Columns finder = new Columns(table, chosen, faults);
        fields.forEach(field ->
                columns.put(field.name(), field.equals(RUNTIME) ? finder.find(field) : finder.require(field, "")));
        names.forEach(name -> columns.computeIfAbsent(name, unused -> finder.find(Field.label(name, ""))));
        faults.throwIfAny();
        List<String> amounts = List.of("fitness", "runtime", "evaluations", "reference");
        numbers = own ? Numbers::parseSmall : table.numbers(Lists.map(amounts, this::column))::parse;
        minimised = !own && direction(rules);
        millisPerUnit = runtimeUnit(table, column("runtime"), warnings::add);
        file.warning().ifPresent(warnings::add);
        if (!own && !pooled && column(Measures.SPLIT) == Columns.ABSENT) {
            Measures.check(table, columns).ifPresent(warnings::add);
        }
        table.forEachRow(this::add);
        faults.throwIfAny();
    }

    private boolean direction(ImportRules rules) {
        if (rules.minimised() != null) {
            return rules.minimised();
        }
        if (!Collections.disjoint(table.words(column("fitness")), COSTS)) {
            throw new BadInputException(table.at(table.header(), column("fitness"))
                    + ": is lower better here? Give --minimise or --maximise.");
        }
        warnings.add("Higher values in " + table.path().getFileName()
                + " are taken as better. Give --minimise or --maximise to settle that.");
        return false;
    }

    /** The milliseconds in a unit of a column of runtimes, or NaN if it is absent or names none. */
    public static double runtimeUnit(Table table, int column, Consumer<String> warn) {
        List<String> words = table.words(column);
        if (words.contains("ms")) {
            return 1;
        }
        if (!Collections.disjoint(words, SECONDS)) {
            return 1000;
        }
        if (column != Columns.ABSENT) {
            warn.accept(table.at(table.header(), column)
                    + ": runtimes are left out, as their unit is not clear. Call the column runtime_ms or runtime_s.");
        }
        return Double.NaN;
    }

    private void add(Row row) {
        if (!table.aligned(row, faults)) {
            return;
        }
        if (own) {
            double version = number(row, "samplesformat");
            if (!(version >= 1)) {
                faults.add("cut", table.at(row) + ": the row is cut short. Delete it.");
                return;
            }
            SamplesWriter.FORMAT.requireKnown(table.path(), (long) version);
        }
        Cell cell = cellOf(row);
        String status = text(row, "status").toLowerCase(Locale.ROOT);
        double fitness = number(row, "fitness");
        if (FINE.contains(status) && Numbers.blank(text(row, "fitness"))) {
            String advice = "Fill it in, or mark the run as failed in a column called status.";
            faults.add("blank", table.at(row, column("fitness")) + ": the value is missing. " + advice);
        }
        String seed = text(row, "seed");
        boolean seeded = own && damage.isEmpty() && !text(row, "solver").equals(Sample.RESCORED);
        if (seeded && !(seed.matches("-?\\d+") && ownSeeds.add(List.of(cell, seed)))) {
            damage = table.at(row, column("seed")) + ": " + Suggestions.quote(seed)
                    + " is not this run's seed, as happens when a spreadsheet saves the file. Restore it, or repeat the folder into a new one: run FOLDER --out NEW.";
        }
        Set<String> seen = runsSeen.computeIfAbsent(cell, unused -> new HashSet<>());
        if (!seen.add(own || !seed.isEmpty() ? seed + " " + text(row, "run") : "line " + row.line())) {
            String advice = "Delete one row, or number the runs in a column called run.";
            faults.add("twice", table.at(row) + ": " + cell.describe() + " has this seed twice. " + advice);
        }
        // Texts that many rows repeat are held once.
        samples.add(new Sample(
                cell,
                own ? (int) number(row, "run") : seen.size(),
                seed,
                FINE.contains(status) ? Status.OK : new Status(status.intern()),
                fitness,
                number(row, "evaluations"),
                Double.isNaN(millisPerUnit) ? Double.NaN : millisPerUnit * number(row, "runtime"),
                text(row, "stops"),
                own && text(row, "optimal").equalsIgnoreCase("true"),
                text(row, "solver").intern(),
                own ? (int) number(row, "threads") : 1,
                text(row, "machine").intern(),
                text(row, "message"),
                own ? number(row, "cpu") : Double.NaN));
        datasets.put(cell.dataset(), facts(row));
    }

    private Cell cellOf(Row row) {
        for (String name : List.of("dataset", "algorithm")) {
            if (text(row, name).isEmpty()) {
                faults.add("no " + name, table.at(row, column(name)) + ": the " + name + " is missing. Fill it in.");
            }
        }
        double population = number(row, "population");
        String split = text(row, Measures.SPLIT);
        String dataset = text(row, "dataset") + (split.isEmpty() ? "" : " (" + split + ")");
        Integer size = Double.isNaN(population) ? null : Integer.valueOf((int) population);
        Cell cell = new Cell(dataset, text(row, "algorithm"), size, text(row, "budget"), text(row, "jvm"));
        return cells.computeIfAbsent(cell, unused -> cell);
    }

    private DatasetFacts facts(Row row) {
        Reference reference = null;
        for (Reference.Kind kind : Reference.Kind.values()) {
            double value = kind.code.equals(text(row, "referencekind")) ? number(row, "reference") : Double.NaN;
            reference = Double.isNaN(value) ? reference : new Reference(value, kind);
        }
        String objective = own ? text(row, "objective") : Suggestions.oneLine(table.header(column("fitness")));
        return new DatasetFacts("", (int) number(row, "venues"), objective, reference);
    }

    private int column(String name) {
        return columns.getOrDefault(name, Columns.ABSENT);
    }

    private String text(Row row, String name) {
        String cell = row.cell(column(name));
        return Suggestions.oneLine(own ? SpreadsheetText.unguard(cell) : cell);
    }

    private double number(Row row, String name) {
        return Numbers.blank(row.cell(column(name))) ? Double.NaN : table.read(row, column(name), numbers, faults);
    }
}
