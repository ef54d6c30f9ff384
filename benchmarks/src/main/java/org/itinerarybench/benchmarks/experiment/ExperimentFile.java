package org.itinerarybench.benchmarks.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.ALGORITHMS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BUDGETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.POPULATIONS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.datasets.internal.DatasetKeys;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.files.YamlValue;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;

/** Reads experiment files and the presets, which are such files. Paths are relative to the file. */
public final class ExperimentFile {
    public static final int FORMAT = 4;
    public static final List<String> PRESETS = List.of("quick", "study", "ci");

    private static final int MAX_GRID = 10_000;
    private static final List<String> OF_ONE_DATASET = Lists.filter(DatasetOptions.KEYS, key -> !key.equals("days"));

    private final Path folder;
    private final Experiment experiment = new Experiment();
    private final Map<ProgramCopy, Path> standIns = new HashMap<>();
    private final Map<String, Consumer<YamlValue>> keys = new LinkedHashMap<>();

    /** For the datasets that do not give their own. */
    private List<String> allDays = List.of();

    private ExperimentFile(Path folder, List<Path> morePlugins) {
        this.folder = folder;
        experiment.plugins = morePlugins;
        // In this order: the version decides what the rest means, and algorithms need their plug-ins.
        keys.put("format", value -> value.as(ExperimentFile::format));
        keys.put("name", value -> experiment.name = label(value));
        keys.put(PLUGINS.key(), value -> experiment.plugins = Lists.concat(value.each(this::path), morePlugins));
        keys.put(ALGORITHMS.key(), value -> {
            Catalog catalog = new Catalog(experiment.plugins);
            experiment.algorithms = Lists.flatMap(value.items(), item -> algorithms(item, catalog).stream());
        });
        keys.put(POPULATIONS.key(), value -> experiment.populations = value.each(Amounts::population));
        keys.put("days", value -> allDays = dayCounts(value));
        keys.put(DATASETS.key(), value -> experiment.datasets = Lists.flatMap(value.items(), this::datasets));
        keys.put(BUDGETS.key(), value -> experiment.budgets = value.each(Amounts::budget));
        keys.put(BEST_KNOWN.key(), value -> experiment.bestKnown = value.as(this::path));
        keys.put("jvms", value -> experiment.jvms = Lists.map(value.items(), this::jvm));
        List<String> choices = Declaration.keys(ReportChoices.OPTIONS);
        keys.put("report", value -> value.entries(choices).forEach(this::choose));
        Map<String, Consumer<YamlValue>> jmh = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            setting.putIn(keys, jmh, value -> experiment.set(setting, value.as(setting::checked)));
        }
        keys.put("jmh", value -> apply(value, jmh));
    }

    /** Reads a preset, a file, or the experiment of a result folder. */
    public static Experiment load(String name, List<Path> morePlugins) {
        if (PRESETS.contains(name)) {
            URL preset = requireNonNull(ExperimentFile.class.getResource(name + ".yaml"));
            String text = Uncheck.get(() -> IOUtils.toString(preset, UTF_8));
            return read(TextFile.inMemory(Path.of(name), text), Path.of(""), morePlugins);
        }
        Path file = Files.isDirectory(Path.of(name)) ? new ResultFolder(Path.of(name)).experiment() : Path.of(name);
        if (!Files.exists(Path.of(name)) && !name.matches(".*[./\\\\].*")) {
            throw new BadInputException(
                    Suggestions.quote(name) + " is not a preset or a file. " + Suggestions.choose(name, PRESETS));
        }
        return read(TextFile.of(file, null), Objects.requireNonNullElse(file.getParent(), Path.of("")), morePlugins);
    }

    /** The same, or the defaults if none is named. */
    public static Experiment loadAny(@Nullable String name, List<Path> morePlugins) {
        return name == null ? new ExperimentFile(Path.of(""), morePlugins).experiment : load(name, morePlugins);
    }

    private static YamlValue parse(TextFile file) {
        String empty = file.path() + " is empty. An experiment needs at least \"datasets: [study-9]\".";
        return YamlValue.parseAny(file).orElseThrow(() -> new BadInputException(empty));
    }

    private static Experiment read(TextFile file, Path folder, List<Path> morePlugins) {
        ExperimentFile reader = new ExperimentFile(folder, morePlugins);
        YamlValue root = parse(file);
        Map<String, YamlValue> entries = root.entries(null);
        long format = entries.containsKey("format") ? entries.get("format").as(ExperimentFile::format) : 1;
        entries.forEach((key, value) -> {
            if (OF_ONE_DATASET.contains(key)) {
                throw value.fault("this belongs to a dataset, as in datasets: [{source: study-9, " + key + ": ...}].");
            }
        });
        apply(root, reader.keys);
        boolean stored = file.path().endsWith(new ResultFolder(Path.of("")).experiment())
                && Files.exists(new ResultFolder(folder).manifest());
        if (stored) {
            Experiment experiment = reader.experiment;
            experiment.datasets = Lists.map(experiment.datasets, entry -> MeasuredDataset.asReadBy(format, entry));
            try {
                experiment.measured = measuredIn(folder, format);
            } catch (BadInputException e) {
                // Running the folder again is a way to replace a damaged manifest.
                experiment.warnings.add(
                        "The datasets are read anew and cannot be checked, so results may differ. " + e.getMessage());
            }
        }
        return reader.experiment;
    }

    /** As the manifest has them, since the file beside it may have been edited to ask for others. */
    private static List<MeasuredDataset> measuredIn(Path folder, long format) {
        Path file = new ResultFolder(folder).manifest();
        Manifest manifest = Manifest.read(file);
        List<MeasuredDataset> measured = new ArrayList<>();
        for (JsonNode item : manifest.design().experiment().path(DATASETS.key())) {
            TextFile yaml = TextFile.inMemory(file, new Yaml().dump(Json.MAPPER.convertValue(item, Map.class)));
            for (DatasetEntry entry :
                    new ExperimentFile(folder, List.of()).datasets(parse(yaml)).toList()) {
                Optional.ofNullable(manifest.datasets().get(entry.label()))
                        .ifPresent(facts -> measured.add(new MeasuredDataset(
                                folder, format, MeasuredDataset.asReadBy(format, entry), facts.checksum())));
            }
        }
        return measured;
    }

    private static void apply(YamlValue map, Map<String, Consumer<YamlValue>> readers) {
        Map<String, YamlValue> entries = map.entries(readers.keySet());
        readers.forEach((key, reader) -> Optional.ofNullable(entries.get(key)).ifPresent(reader));
    }

    private static long format(String text) {
        long format = Amounts.whole(text, 1, Integer.MAX_VALUE);
        if (format > FORMAT) {
            throw new BadInputException("version " + format + " is from a newer itinerary-bench. Upgrade to read it.");
        }
        return format;
    }

    /** An algorithm, or one for each point of its parameter grid. */
    private List<AlgorithmEntry> algorithms(YamlValue item, Catalog catalog) {
        Map<String, YamlValue> entry = item.isMap()
                ? item.entries(List.of("solver", "label", "parameters", "command", "directory", "files", "copy"))
                : Map.of("solver", item);
        Program program = entry.containsKey("command") ? program(item, entry) : null;
        YamlValue solver = required(item, entry, program == null ? "solver" : "label");
        SolverSpec base = program == null ? solver.as(Catalog::parse) : new SolverSpec(Sample.PROGRAM, Map.of());
        Algorithm defaults = solver.as(text ->
                catalog.algorithm(entry.containsKey("parameters") ? new SolverSpec(base.name(), Map.of()) : base));
        Optional<String> label = Optional.ofNullable(entry.get("label")).map(ExperimentFile::label);
        Set<String> known = program == null ? defaults.values().keySet() : null;
        YamlValue given = entry.get("parameters");
        Map<String, YamlValue> parameters = given == null ? Map.of() : given.entries(known);
        // A result folder's file lists each point of a grid under its full label.
        Set<String> names = known == null ? parameters.keySet() : known;
        String family =
                label.map(text -> Manifest.AlgorithmFacts.familyOf(text, names)).orElse(base.name());
        List<AlgorithmEntry> grid =
                List.of(new AlgorithmEntry(label.orElse(AlgorithmEntry.of(base).label()), family, base, program));
        for (YamlValue list : parameters.values()) {
            String name = list.key();
            if (program == null) {
                list.items().forEach(value -> value.as(text -> defaults.with(name, text)));
            }
            List<String> values = list.each(text -> text);
            if (values.isEmpty() || (long) values.size() * grid.size() > MAX_GRID) {
                throw list.fault("a grid needs from 1 to " + MAX_GRID + " points.");
            }
            boolean inLabel =
                    (program != null || !name.equals(Parameter.POPULATION)) && (label.isEmpty() || values.size() > 1);
            grid = Lists.flatMap(
                    grid,
                    point -> values.stream()
                            .map(value -> new AlgorithmEntry(
                                    point.label() + (inLabel ? ":" + name + "=" + value : ""),
                                    family,
                                    point.spec().with(name, value),
                                    program)));
        }
        grid.forEach(point -> solver.as(unused -> catalog.algorithm(point.spec())));
        return grid;
    }

    private Program program(YamlValue item, Map<String, YamlValue> entry) {
        List<String> command = required(item, entry, "command").each(word -> word);
        if (command.isEmpty() || entry.containsKey("solver")) {
            throw item.fault("give either a solver or a command, as in command: [python3, solver.py, \"{instance}\"].");
        }
        Function<String, Optional<Path>> place = key -> Optional.ofNullable(entry.get(key))
                .map(value -> value.as(this::path).toAbsolutePath().normalize());
        Path directory = place.apply("directory").orElse(folder.toAbsolutePath().normalize());
        List<String> files = optionalList(entry, "files", ExperimentFile::glob);
        Program original = new Program(command, directory, files, "");
        Optional<ProgramCopy> copy =
                place.apply("copy").filter(Files::isDirectory).map(ProgramCopy::new);
        // The original may have more than was copied, so it is used for as long as it is the same.
        if (copy.isEmpty()
                || (Files.isDirectory(directory)
                        && copy.get().changedIn(directory).isEmpty())) {
            copy.flatMap(held -> held.warningOfNewFiles(label(required(item, entry, "label")), original))
                    .ifPresent(experiment.warnings::add);
            return original;
        }
        return new Program(command, standIns.computeIfAbsent(copy.get(), ProgramCopy::inScratch), files, "");
    }

    private static String glob(String text) {
        try {
            FileSystems.getDefault().getPathMatcher("glob:" + text);
            return text;
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a glob such as lib/*.py. Check its brackets.", e);
        }
    }

    private Stream<DatasetEntry> datasets(YamlValue item) {
        Map<String, YamlValue> entry = item.isMap()
                ? item.entries(Lists.concat(List.of("source", "label"), DatasetOptions.KEYS))
                : Map.of("source", item);
        List<DatasetOptions> options = new ArrayList<>();
        entry.forEach((key, value) -> options.addAll(OF_ONE_DATASET.contains(key) ? options(key, value) : List.of()));
        DatasetOptions all = options.stream().reduce(DatasetOptions.NONE, DatasetOptions::with);
        List<DatasetEntry> found = required(item, entry, "source")
                .as(source -> DatasetEntry.of(Datasets.builtIn(source) ? source : located(source), all));
        YamlValue label = entry.get("label");
        List<String> days = entry.containsKey("days") ? dayCounts(entry.get("days")) : allDays;
        return found.stream().flatMap(dataset -> {
            String name =
                    label == null ? dataset.label() : label(label) + (found.size() > 1 ? " " + dataset.label() : "");
            return new DatasetEntry(name, dataset.source(), all).over(days).stream();
        });
    }

    private static List<String> dayCounts(YamlValue list) {
        return list.each(
                text -> DatasetOptions.NONE.with("days", text).get("days").orElseThrow());
    }

    private List<DatasetOptions> options(String key, YamlValue value) {
        Kind kind = DatasetKeys.named(key).kind();
        if (!kind.takesSeveral()) {
            DatasetOptions one = value.as(text -> DatasetOptions.NONE.with(key, resolved(kind, text)));
            return List.of(one);
        }
        Map<String, YamlValue> pairs = kind == Kind.PAIRS && value.isMap() ? value.entries(null) : Map.of("", value);
        List<DatasetOptions> all = new ArrayList<>();
        pairs.forEach((name, list) -> all.addAll(
                list.each(text -> DatasetOptions.NONE.with(key, (name.isEmpty() ? "" : name + "=") + text))));
        return all;
    }

    private JvmEntry jvm(YamlValue item) {
        Map<String, YamlValue> entry = item.entries(List.of("label", "java", "flags"));
        String java = Optional.ofNullable(entry.get("java"))
                .map(value -> value.as(this::path).toAbsolutePath())
                .map(path -> Files.isDirectory(path) ? path.resolve("bin/java") : path)
                .map(Path::toString)
                .orElse("");
        return new JvmEntry(label(required(item, entry, "label")), java, optionalList(entry, "flags", text -> text));
    }

    private void choose(String key, YamlValue value) {
        Kind kind = ReportChoices.option(key).kind();
        Stream<String> words = value.items().stream().map(item -> switch (key) {
            case "plots" -> item.isMap() ? String.join(" ", pairs(item)) : item.text();
            case "style" ->
                item.isMap()
                        ? Style.inline(item)
                        : item.as(text -> resolved(text.startsWith("{") ? kind : Kind.PATH, text));
            default -> item.as(text -> resolved(kind, text));
        });
        List<String> chosen = kind == Kind.PAIRS && value.isMap() ? pairs(value) : words.toList();
        try {
            experiment.report = experiment.report.with(key, chosen);
        } catch (BadInputException e) {
            throw value.fault(String.valueOf(e.getMessage()));
        }
    }

    private static List<String> pairs(YamlValue map) {
        return Lists.map(map.entries(null).values(), value -> value.key() + "=" + value.text());
    }

    private String resolved(Kind kind, String text) {
        return kind == Kind.PATH ? path(text).toString() : text;
    }

    /** As {@link #path}, for text that may be a glob, which some systems refuse as a path. */
    private String located(String written) {
        String source = ResultFolder.portable(written);
        return new File(source).isAbsolute() || folder.toString().isEmpty() ? source : folder + "/" + source;
    }

    private Path path(String text) {
        return folder.resolve(ResultFolder.portable(text));
    }

    private static String label(YamlValue value) {
        String label = Suggestions.label(value.text());
        if (label.isEmpty()) {
            throw value.fault("a label cannot be blank.");
        }
        return label;
    }

    private static YamlValue required(YamlValue map, Map<String, YamlValue> entries, String key) {
        return Optional.ofNullable(entries.get(key))
                .orElseThrow(() -> map.fault("this entry needs \"" + key + ": ...\"."));
    }

    private static List<String> optionalList(Map<String, YamlValue> entries, String key, UnaryOperator<String> reader) {
        return entries.containsKey(key) ? entries.get(key).each(reader) : List.of();
    }
}
