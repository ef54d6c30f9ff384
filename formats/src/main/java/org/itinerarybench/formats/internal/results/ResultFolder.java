package org.itinerarybench.formats.internal.results;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;

/** Where things are in a result folder. */
public record ResultFolder(Path root) {
    public Path manifest() {
        return root.resolve("manifest.json");
    }

    public Path experiment() {
        return root.resolve("experiment.yaml");
    }

    public Path samples() {
        return root.resolve("samples.csv");
    }

    public Path traces() {
        return root.resolve("traces.csv");
    }

    public Path series() {
        return root.resolve("series.csv");
    }

    public Path places() {
        return root.resolve("places.csv");
    }

    public Path jmh() {
        return root.resolve("jmh.json");
    }

    public Path forks() {
        return root.resolve("forks");
    }

    public Path problems() {
        return root.resolve("problems");
    }

    public Path report() {
        return root.resolve("report");
    }

    /** What a run writes beside its manifest. */
    public List<Path> contents() {
        return List.of(samples(), jmh(), traces(), series(), places(), forks(), experiment());
    }

    public Optional<Manifest> readManifest() {
        return Files.exists(manifest()) ? Optional.of(Manifest.read(manifest())) : Optional.empty();
    }

    public List<Sample> readSamples() {
        if (!Files.exists(samples())) {
            return List.of();
        }
        SamplesReader reader = new SamplesReader(WholeFile.wholeLines(samples()), ImportRules.OWN);
        if (!reader.damage.isEmpty()) {
            throw new BadInputException(reader.damage);
        }
        return reader.samples;
    }

    /** A path as it is stored, with forward slashes on any system. */
    public static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** A stored path with forward slashes. Version 2 wrote those of its input copies with backslashes on Windows. */
    public static String portable(String path) {
        return path.matches("inputs\\\\\\p{XDigit}{16}\\\\.*") ? path.replace('\\', '/') : path;
    }
}
