package org.itinerarybench.benchmarks.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Budget;

/**
 * A solver that is a program of its own. Its command meets no shell.
 *
 * @param files globs for what it needs of its directory, or none for all of it
 * @param copy where a result folder keeps those, or empty
 */
public record Program(List<String> command, Path directory, List<String> files, String copy) {
    public static final List<String> PLACEHOLDERS =
            List.of("instance", "source", "seed", "seed32", "seconds", "evaluations", "iterations");

    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z][a-z0-9-]*)}");

    public Program copiedTo(String folder) {
        return new Program(command, directory, files, folder);
    }

    public boolean uses(String placeholder) {
        return command.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
    }

    /** The words to run. Braces round any other name stay as they are, since they may be a script's own. */
    public List<String> words(Map<String, String> values) {
        Function<MatchResult, String> value =
                name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), name.group()));
        Stream<String> arguments =
                command.stream().skip(1).map(word -> PLACEHOLDER.matcher(word).replaceAll(value));
        return Stream.concat(Stream.of(executable().toString()), arguments).toList();
    }

    /** Refuses what could only fail: a missing program or script, a misspelt placeholder, or a budget that it is not told. */
    public void check(String label, Set<String> parameters, Budget budget) {
        executable();
        List<String> known = Lists.concat(PLACEHOLDERS, parameters);
        for (String word : command.subList(1, command.size())) {
            Matcher name = Pattern.compile("(?:-[\\w-]+=)?" + PLACEHOLDER).matcher(word);
            if (name.matches() && !known.contains(name.group(1))) {
                throw new BadInputException(label + ": " + word + " is no placeholder, and none of its parameters. "
                        + Suggestions.choose(name.group(1), known));
            }
        }
        String script = command.size() > 1 ? command.get(1) : "";
        if (script.matches("[^\\s{=-][^\\s{=]*\\.(py|R|jl|js|rb|pl|sh|lua)")
                && !Files.exists(directory.resolve(script))) {
            throw new BadInputException(label + ": the script " + directory.resolve(script)
                    + " does not exist. Paths are relative to the experiment file.");
        }
        String counted = budget.kind().name().toLowerCase(Locale.ROOT);
        if (known.contains(counted) && !uses(counted)) {
            throw new BadInputException(label + " is a program, whose " + counted
                    + " cannot be counted here. Use a budget such as time=1s, or pass it {" + counted
                    + "} to keep to.");
        }
    }

    /** A hash of the command and of the files that it names. An interpreter on the PATH may differ between nodes, and is left out. */
    public String build() {
        return hash(command, directory);
    }

    /** Of the words, each with the content of the file that it names, if it names one. */
    public static String hash(Collection<String> words, Path directory) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        for (String word : words) {
            digest.update((word + "\n").getBytes(UTF_8));
            File file = fileOf(word, directory.toFile());
            if (file.isFile()) {
                Digests.add(file.toPath(), digest);
            }
        }
        return Digests.shortHex(digest.digest());
    }

    /** A word need not be a path that this system allows, so it makes no {@link Path}. */
    static File fileOf(String word, File folder) {
        return new File(word).isAbsolute() ? new File(word) : new File(folder, word);
    }

    private Path executable() {
        String name = command.get(0);
        List<File> places = name.contains("/") || name.contains(File.separator)
                ? List.of(directory.toFile())
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                        .map(place -> new File(place.replace("\"", "")))
                        .toList();
        for (String fileName : fileNames(name, File.separatorChar == '\\')) {
            for (File place : places) {
                File file = fileOf(fileName, place.getAbsoluteFile());
                if (file.isFile() && file.canExecute()) {
                    return file.toPath();
                }
            }
        }
        throw new BadInputException(
                "The program " + Suggestions.quote(name)
                        + " is not there, or may not be run. Install it on the PATH, or give its path from the experiment file, as in ./solver. A command is a list of words.");
    }

    /** Windows leaves a program's ending out of its name, and calls Python 3 python. */
    static List<String> fileNames(String name, boolean windows) {
        if (!windows || name.matches("(?i).*\\.(exe|com|cmd|bat)")) {
            return List.of(name);
        }
        List<String> stems = name.equals("python3") ? List.of(name, "python") : List.of(name);
        return Lists.flatMap(
                stems, stem -> Stream.of(".exe", ".com", ".cmd", ".bat").map(stem::concat));
    }
}
