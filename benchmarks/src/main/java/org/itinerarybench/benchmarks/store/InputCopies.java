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
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.internal.Lists;

/** Copies an experiment's input files into its folder, so that the folder is enough to run it again and edits cannot reach a running experiment. */
public final class InputCopies {
    public static final String FOLDER = "inputs";

    private final Path root;
    private final Map<Path, Path> places = new LinkedHashMap<>();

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

    /** The inputs that have been named and lie in a directory, by their paths from it. */
    synchronized List<String> within(Path directory) {
        List<Path> files = Lists.flatMap(places.keySet(), source -> Datasets.filesOf(source.toString()).stream());
        List<Path> inside = Lists.filter(files, file -> file.startsWith(directory));
        return Lists.map(inside, file -> ResultFolder.slashed(directory.relativize(file)));
    }

    public String absolute(String source) {
        return root.resolve(relative(source)).toString();
    }

    /** Makes the copies that have been named so far. */
    public synchronized void write() throws IOException {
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
