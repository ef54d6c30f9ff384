package org.itinerarybench.benchmarks.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.ProgramSources;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.ResultFolder;

/** Copies an experiment's input files into its folder, so that the folder is enough to run it again and edits cannot reach a running experiment. */
public final class InputCopies {
    public static final String FOLDER = "inputs";

    private final Path root;
    private final Map<Path, Path> places = new LinkedHashMap<>();

    /** The original of each copy. */
    private final Map<Path, Path> programFiles = new LinkedHashMap<>();

    public InputCopies(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    /** Where an input's copy goes, relative to the result folder. The name holds a hash of the content, so nothing is ever replaced. */
    public synchronized String relative(String source) {
        Path original = Path.of(source).toAbsolutePath().normalize();
        if (!places.containsKey(original) && !Files.exists(original)) {
            // A problem that was kept runs without its source.
            return ResultFolder.slashed(original);
        }
        return ResultFolder.slashed(places.computeIfAbsent(original, path -> {
            MessageDigest digest = DigestUtils.getSha256Digest();
            Datasets.filesOf(path.toString()).forEach(file -> Digests.add(file, digest));
            return Path.of(FOLDER, Digests.shortHex(digest.digest()), String.valueOf(path.getFileName()));
        }));
    }

    /** As for a file, where the copies of a program's files go. */
    synchronized String relative(Path directory, ProgramSources sources) {
        String folder = FOLDER + "/" + Program.hash(sources.files(), directory) + "/program";
        sources.files().forEach(name -> programFiles.put(root.resolve(folder).resolve(name), directory.resolve(name)));
        return folder;
    }

    /** The inputs that have been named and lie in a directory, by their paths from it. */
    synchronized List<String> within(Path directory) {
        return places.keySet().stream()
                .flatMap(source -> Datasets.filesOf(source.toString()).stream())
                .filter(file -> file.startsWith(directory))
                .map(file -> ResultFolder.slashed(directory.relativize(file)))
                .toList();
    }

    public String absolute(String source) {
        return root.resolve(relative(source)).toString();
    }

    /** Makes the copies that have been named so far. */
    public synchronized void write() throws IOException {
        for (Map.Entry<Path, Path> file : programFiles.entrySet()) {
            copy(file.getValue(), file.getKey());
        }
        for (Map.Entry<Path, Path> place : places.entrySet()) {
            for (Path file : Datasets.filesOf(place.getKey().toString())) {
                copy(file, root.resolve(place.getValue()).resolve(place.getKey().relativize(file)));
            }
        }
    }

    static void copy(Path file, Path target) throws IOException {
        if (Files.isDirectory(file)) {
            Files.createDirectories(target);
        } else if (!Files.exists(target)) {
            Files.createDirectories(requireNonNull(target.getParent()));
            WholeFile.make(target, partial -> Files.copy(file, partial, StandardCopyOption.REPLACE_EXISTING));
        }
    }
}
