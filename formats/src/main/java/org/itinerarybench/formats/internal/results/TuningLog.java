package org.itinerarybench.formats.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.inputs.BadInputException;

/** A tuning's folder. A tuning follows from its settings and its runs' values, so it resumes by going over those again. */
public final class TuningLog implements Closeable {
    private static final Format FORMAT = Format.FIRST;

    private final Map<List<String>, Double> values = new LinkedHashMap<>();
    private final Path folder;
    private final Writer out;

    /** Starts a folder, or takes up one that has these settings. */
    public TuningLog(Path folder, TuningSettings settings) throws IOException {
        this.folder = folder;
        Path settingsFile = folder.resolve("tuning.json");
        Path runs = folder.resolve("tuning.csv");
        if (Files.exists(settingsFile)) {
            TuningSettings.read(settingsFile).difference(settings).ifPresent(what -> {
                throw new BadInputException(folder + " holds a tuning with another " + what
                        + (what.equals("solver build") ? ". Go back to that code" : ". Give the same options")
                        + ", or choose another folder with --out.");
            });
        } else if (Files.exists(runs)) {
            throw new BadInputException(
                    runs + " exists, but the folder has no tuning.json. Choose another folder with --out.");
        }
        TuningSettings.FORMAT.write(settingsFile, settings);
        Csv.read(runs, FORMAT, row -> {
            List<String> key = List.of(Csv.text(row, "algorithm"), Csv.text(row, "dataset"), row.get("run"));
            values.put(key, row.get("fitness").isEmpty() ? Double.NaN : Csv.number(row, "fitness"));
        });
        // Written anew, to lose a line that a crash cut short.
        String header = Csv.line(List.of("algorithm", "dataset", "run", "fitness"));
        Csv.write(runs, header, values.entrySet(), run -> line(run.getKey(), run.getValue()));
        out = Files.newBufferedWriter(runs, StandardOpenOption.APPEND);
    }

    /** NaN for a run that failed. */
    public Optional<Double> get(String algorithm, String dataset, int run) {
        return Optional.ofNullable(values.get(List.of(algorithm, dataset, Integer.toString(run))));
    }

    public void add(String algorithm, String dataset, int run, double fitness) throws IOException {
        List<String> key = List.of(algorithm, dataset, Integer.toString(run));
        values.put(key, fitness);
        out.append(line(key, fitness)).flush();
    }

    /** Where a folder keeps its program's files, if it does. */
    public static Optional<String> programCopy(Path folder) {
        Path file = folder.resolve("tuning.json");
        String copy = Files.exists(file) ? TuningSettings.read(file).programCopy() : "";
        return copy.isEmpty() ? Optional.empty() : Optional.of(copy);
    }

    public void writeResult(Record verdict) throws IOException {
        TuningSettings.FORMAT.write(folder.resolve("result.json"), verdict);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private static String line(List<String> key, double fitness) {
        return Csv.line(List.of(key.get(0), key.get(1), key.get(2), fitness));
    }
}
