package org.itinerarybench.benchmarks.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Scratch;

/** A stored copy of a program's files. A list beside it names those whose changes don't count, such as the program's own output. */
public record ProgramCopy(Path folder) {
    /** Its files that a directory lacks, or has with other content. */
    public List<String> changedIn(Path directory) {
        Set<String> unchecked = unchecked();
        Collection<File> files =
                Files.isDirectory(folder) ? FileUtils.listFiles(folder.toFile(), null, true) : List.of();
        return files.stream()
                .sorted()
                .map(file -> ProgramSources.name(folder, file))
                .filter(name -> !unchecked.contains(name) && !name.endsWith(WholeFile.PARTIAL))
                .filter(name -> differ(folder.resolve(name), directory.resolve(name)))
                .toList();
    }

    /** The files that a program has got since. They may be its output, or new input. */
    public List<String> addedTo(Program program) {
        Set<String> unchecked = unchecked();
        return ProgramSources.of(program).files().stream()
                .filter(name -> !name.endsWith("/") && !unchecked.contains(name) && !Files.exists(folder.resolve(name)))
                .toList();
    }

    /** What to tell the user of {@link #addedTo}. */
    public Optional<String> warningOfNewFiles(String label, Program program) {
        Optional<Path> added = addedTo(program).stream().findFirst().map(program.directory()::resolve);
        return added.map(file -> label + " has files that its earlier runs lacked, such as " + file
                + ". If it reads them, its results are not those of one program.");
    }

    /** Call right after a program's first run. What has changed since the command began is taken for its output, unless it is code. */
    public void noteOutput(Program program, List<String> changedBefore) throws IOException {
        List<String> names = new ArrayList<>(Lists.concat(changedIn(program.directory()), addedTo(program)));
        names.removeAll(Lists.concat(program.command(), changedBefore));
        leaveUnchecked(Lists.filter(names, name -> !ProgramSources.isCode(name)));
    }

    public void leaveUnchecked(List<String> names) throws IOException {
        Set<String> all = new TreeSet<>(unchecked());
        if (Files.isDirectory(folder) && all.addAll(names)) {
            WholeFile.write(list(), out -> out.write(String.join("\n", all) + "\n"));
        }
    }

    /** Refuses a directory whose files have changed. The sentence's {@code start} says what holds the copy. */
    public void requireSame(String start, String label, Path directory) {
        changedIn(directory).stream().findFirst().ifPresent(name -> {
            throw new BadInputException(
                    start + ": " + label + " was run with another " + name + ". Restore it from " + folder
                            + ", or choose another folder with --out. If the program never reads it, add its name as a line of "
                            + list() + ".");
        });
    }

    /** Somewhere to run it without changing it. That goes when this JVM ends. */
    Path inScratch() {
        Path scratch = Uncheck.get(Scratch::new).root;
        Uncheck.run(() -> PathUtils.copyDirectory(folder, scratch));
        return scratch;
    }

    private Path list() {
        return folder.resolveSibling("unchecked.txt");
    }

    private Set<String> unchecked() {
        return WholeFile.reading(
                list(), () -> Files.exists(list()) ? Set.copyOf(Files.readAllLines(list())) : Set.of());
    }

    private static boolean differ(Path copy, Path original) {
        return !Files.isRegularFile(original) || WholeFile.reading(original, () -> Files.mismatch(copy, original)) >= 0;
    }
}
