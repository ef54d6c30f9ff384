package org.itinerarybench.benchmarks.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The files that a program needs, by their paths from its directory. A folder's path ends with a slash.
 *
 * @param lacking what a copy of them would lack, in words, or empty
 */
public record ProgramSources(SortedSet<String> files, String lacking) {
    private static final long MAX_BYTES = 20L << 20;
    private static final int MAX_FILES = 2000;

    /** Hidden files, caches, logs and documents, which change without changing the program. */
    private static final Pattern UNNEEDED =
            Pattern.compile("(?i)\\..*|__pycache__|logs|.*~|.*\\.(pyc|log|out|err|md|tex|pdf|png|svg)");

    private static final Pattern CODE =
            Pattern.compile("(?i).*\\.(py|r|jl|m?js|rb|pl|pm|sh|lua|java|class|so|dll|dylib)");
    private static final Pattern ALGORITHMS = Pattern.compile("(?m)(^|[{,] *)algorithms *:");
    private static final int LONGEST_EXPERIMENT = 1 << 20;

    /** All of its directory if that is small. Otherwise the files that its command names, and the code beside them. */
    public static ProgramSources of(Program program) {
        Path root = program.directory();
        SortedSet<String> named = new TreeSet<>();
        String lacking = "";
        for (String word : program.command()) {
            File file = Program.fileOf(word, root.toFile());
            boolean absolute = new File(word).isAbsolute();
            boolean interpreter = absolute && word.equals(program.command().get(0));
            if (file.isFile() && !absolute && file.toPath().normalize().startsWith(root)) {
                named.add(name(root, file));
            } else if (file.isFile() && lacking.isEmpty() && !interpreter) {
                lacking = word + " is not copied, since the command does not name it by a path within " + root + ".";
            }
        }
        List<PathMatcher> listed =
                Lists.map(program.files(), glob -> root.getFileSystem().getPathMatcher("glob:" + glob));
        SortedSet<String> all = new TreeSet<>(named);
        if (collect(root, root.toFile(), listed, all, new int[] {0}) && fits(root, all)) {
            for (int i = 0; i < listed.size(); i++) {
                if (all.stream().map(Path::of).noneMatch(listed.get(i)::matches)) {
                    return new ProgramSources(
                            all, "nothing matches " + program.files().get(i) + " under files:.");
                }
            }
            return new ProgramSources(all, lacking);
        }
        SortedSet<String> code = new TreeSet<>(named);
        named.stream()
                .flatMap(name ->
                        children(requireNonNull(root.resolve(name).toFile().getParentFile())))
                .filter(file -> file.isFile() && isCode(file.getName()))
                .forEach(file -> code.add(name(root, file)));
        return new ProgramSources(
                fits(root, code) ? code : fits(root, named) ? named : new TreeSet<>(),
                root + " holds more than " + (MAX_BYTES >> 20) + " MB or " + MAX_FILES
                        + " files, so at most the command's own files and the code beside them are copied. List what it needs under files:.");
    }

    /** Whether a file is code, which no program is expected to rewrite. */
    static boolean isCode(String name) {
        return CODE.matcher(name).matches();
    }

    /** False if there is too much to look at. Result folders and tunings are known by their locks and manifests. */
    private static boolean collect(Path root, File folder, List<PathMatcher> listed, Set<String> found, int[] seen) {
        for (File file : children(folder).toList()) {
            boolean usual = !UNNEEDED.matcher(file.getName()).matches()
                    || (file.getName().equals("a.out") && file.isFile());
            if (++seen[0] > (listed.isEmpty() ? 2 : 100) * MAX_FILES) {
                return false;
            }
            if (file.isDirectory()) {
                boolean results = new File(file, ".lock").exists()
                        || (new File(file, "manifest.json").exists() && new File(file, "samples.csv").exists());
                if (listed.isEmpty() && !results && !file.getName().matches("\\..*|__pycache__")) {
                    // A program may expect to write there.
                    found.add(name(root, file) + "/");
                }
                boolean entered =
                        !results && (listed.isEmpty() ? usual : !file.getName().equals(".git"));
                if (entered && !collect(root, file, listed, found, seen)) {
                    return false;
                }
            } else if (file.isFile()
                    && file.canRead()
                    && (listed.isEmpty()
                            ? usual && !isExperiment(file)
                            : listed.stream().anyMatch(glob -> glob.matches(root.relativize(file.toPath()))))) {
                found.add(name(root, file));
            }
        }
        return true;
    }

    /** It is edited to ask for more runs, and the folder has its own. */
    private static boolean isExperiment(File file) {
        boolean yaml = file.getName().matches("(?i).*\\.ya?ml") && file.length() < LONGEST_EXPERIMENT;
        Path path = file.toPath();
        String text = yaml ? WholeFile.reading(path, () -> Files.readString(path, ISO_8859_1)) : "";
        return ALGORITHMS.matcher(text).find();
    }

    private static boolean fits(Path root, Set<String> names) {
        LongStream sizes =
                names.stream().mapToLong(name -> root.resolve(name).toFile().length());
        return names.size() <= MAX_FILES && sizes.sum() <= MAX_BYTES;
    }

    private static Stream<File> children(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream);
    }

    static String name(Path root, File file) {
        return ResultFolder.slashed(root.relativize(file.toPath().normalize()));
    }
}
